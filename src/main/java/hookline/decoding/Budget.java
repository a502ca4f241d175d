package hookline.decoding;

import hookline.base.Deadline;
import hookline.base.algebra.Bits;
import hookline.base.algebra.Partition;
import hookline.circuit.Gate;
import hookline.circuit.Instruction;
import hookline.circuit.Noise;
import hookline.circuit.Program;
import hookline.circuit.annotated.Schedule;
import hookline.engine.faults.Edges;
import hookline.engine.faults.ErrorModel;
import hookline.engine.faults.MatchingModel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Where the failures come from. In a failed run, the faults and the decoder's correction add up to a logical string.
 * The faults on that string share the blame equally, and those elsewhere were corrected and get none.
 *
 * @param byEdge each edge's share; these and the shares by kind each add up to 1
 * @param typical a failure with the most common number of faults on its string
 * @param failures how many were looked at
 */
public record Budget(Map<Integer, Double> byEdge, Map<Noise.Place, Double> byKind, Mistake typical, int failures) {
    private static final int ENOUGH_FAILURES = 1_000;

    /** The two parts of a logical string, as edges of the circuit. */
    public record Mistake(Bits faults, Bits correction) {}

    /** Empty if no failure turns up in time. */
    public static Optional<Budget> of(RateModel model, Estimate estimate, Schedule schedule, Deadline deadline) {
        Sampler sampler = Estimator.samplerFor(model, estimate);
        SplittableRandom random = new SplittableRandom(0);
        List<Map.Entry<Mistake, Double>> found = new ArrayList<>();
        while (found.size() < ENOUGH_FAILURES && !deadline.passed()) {
            sampler.next(random)
                    .ifPresent(failure ->
                            found.add(Map.entry(mistakeOf(model, sampler.shot, failure.graph()), failure.score())));
        }
        double total = found.stream().mapToDouble(Map.Entry::getValue).sum();
        Map<Integer, Double> byEdge = new HashMap<>();
        Map<Integer, Double> bySize = new HashMap<>();
        found.forEach(each -> {
            Bits faults = each.getKey().faults();
            faults.stream().forEach(edge -> byEdge.merge(edge, each.getValue() / total / faults.size(), Double::sum));
            bySize.merge(faults.size(), each.getValue(), Double::sum);
        });
        // A piece of a split fault may be no edge of the circuit, and then has no place or story.
        int drawable = model.separation().edges().count();
        Map<Integer, Double> ofCircuit = new HashMap<>(byEdge);
        ofCircuit.keySet().removeIf(edge -> edge >= drawable);
        return found.stream()
                .map(Map.Entry::getKey)
                .filter(each -> each.faults().plus(each.correction()).stream().allMatch(edge -> edge < drawable))
                .max(Comparator.comparingDouble((Mistake each) ->
                                bySize.getOrDefault(each.faults().size(), 0.0))
                        .thenComparingInt(each -> -each.correction().size()))
                .map(typical -> new Budget(ofCircuit, byKind(model, schedule, byEdge), typical, found.size()));
    }

    /** The connected pieces of faults plus correction that flip an observable. */
    private static Mistake mistakeOf(RateModel model, Shot shot, int graph) {
        Edges edges = model.edges();
        Bits numbers = model.graphs.get(graph).edges();
        Bits faults = Bits.of(shot.flippedEdges(graph).toArray()).map(numbers::get);
        Bits sum = faults.plus(shot.correction(graph).map(numbers::get));
        Partition pieces = edges.components(sum.toArray());
        Bits string = sum.stream()
                .boxed()
                .collect(Collectors.groupingBy(
                        edge -> edges.size(edge) == 0 ? -1 : pieces.find(edges.detector(edge, 0)),
                        Collectors.reducing(Bits.ZERO, edge -> Bits.of(edge), Bits::plus)))
                .values()
                .stream()
                .filter(piece -> edges.effect(piece).isLogical())
                .reduce(Bits.ZERO, Bits::plus);
        return new Mistake(string.filter(faults::contains), string.filter(edge -> !faults.contains(edge)));
    }

    /** An edge's share goes to the kinds of instruction behind it, by their probabilities. */
    private static Map<Noise.Place, Double> byKind(RateModel model, Schedule schedule, Map<Integer, Double> byEdge) {
        Program program = model.separation().faults().program();
        List<Noise.Place> kinds = List.of(Noise.Place.values());
        IdentityHashMap<Instruction, Integer> kindOf = new IdentityHashMap<>();
        IntStream.range(0, program.length())
                .filter(position -> program.instruction(position).faultSites() > 0)
                .forEach(position -> kindOf.putIfAbsent(
                        program.instruction(position), kinds.indexOf(kindAt(program, schedule, position))));
        Map<Integer, double[]> chances = new HashMap<>();
        for (ErrorModel.Mechanism mechanism : MatchingModel.of(
                        model.separation(), instruction -> kindOf.getOrDefault(instruction, 0))
                .mechanisms()) {
            for (int edge : mechanism.edges().toArray()) {
                if (byEdge.containsKey(edge)) {
                    chances.computeIfAbsent(edge, key -> new double[kinds.size()])[
                                    kindOf.getOrDefault(mechanism.first(), 0)] +=
                            mechanism.probability();
                }
            }
        }
        Map<Noise.Place, Double> shares = new EnumMap<>(Noise.Place.class);
        chances.forEach((edge, byKind) -> IntStream.range(0, byKind.length)
                .filter(kind -> byKind[kind] > 0)
                .forEach(kind -> shares.merge(
                        kinds.get(kind),
                        byEdge.getOrDefault(edge, 0.0)
                                * byKind[kind]
                                / Arrays.stream(byKind).sum(),
                        Double::sum)));
        return shares;
    }

    /** Noise on one qubit belongs to the instruction beside it, if that acts on all its qubits. */
    private static Noise.Place kindAt(Program program, Schedule schedule, int position) {
        Instruction noise = program.instruction(position);
        Function<Integer, Optional<Gate>> beside = at -> Optional.of(at)
                .filter(each -> 0 <= each && each < program.length())
                .map(program::instruction)
                .filter(other -> other.gate().isQuantum()
                        && Arrays.stream(noise.qubits())
                                .allMatch(qubit -> other.nextUse(qubit, 0) < other.targetCount()))
                .map(Instruction::gate);
        if (!noise.gate().isNoise()
                || beside.apply(position + 1).filter(Gate::isMeasurement).isPresent()) {
            return noise.gate().isNoise() && schedule.isDeclared() ? Noise.Place.DATA : Noise.Place.MEASUREMENT;
        }
        if (noise.gate().arity() != 1) {
            return Noise.Place.TWO_QUBIT_GATE;
        }
        return beside.apply(position - 1)
                .map(gate -> gate.kind() == Gate.Kind.UNITARY
                        ? Noise.Place.ONE_QUBIT_GATE
                        : gate.kind() == Gate.Kind.MEASURE ? Noise.Place.MEASUREMENT : Noise.Place.RESET)
                .orElse(
                        schedule.isDeclared() && !schedule.moment(position).isGateLayer()
                                ? Noise.Place.DATA
                                : Noise.Place.IDLE);
    }

    /** The shares added up by something that each edge has, such as its stage. */
    public <K extends Comparable<K>> SortedMap<K, Double> by(IntFunction<K> key) {
        SortedMap<K, Double> shares = new TreeMap<>();
        byEdge.forEach((edge, share) -> shares.merge(key.apply(edge), share, Double::sum));
        return shares;
    }
}
