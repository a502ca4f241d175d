package hookline.decoding;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntIntHashMap;
import hookline.base.InputException;
import hookline.base.Words;
import hookline.base.algebra.Bits;
import hookline.base.algebra.Partition;
import hookline.circuit.Gate;
import hookline.circuit.annotated.CircuitSource;
import hookline.decoding.matching.MatchingGraph;
import hookline.engine.faults.Edges;
import hookline.engine.faults.ErrorModel;
import hookline.engine.faults.Faults;
import hookline.engine.faults.IndependentFaults;
import hookline.engine.faults.MatchingHazards;
import hookline.engine.faults.MatchingModel;
import hookline.engine.faults.Separation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * A circuit's faults as a decoder sees them: independent mechanisms, each of which flips some edges. An edge has the probability that an odd number of its mechanisms happen.
 */
public final class RateModel {
    /** A connected graph.
     * @param edges by its own edge number, that of the circuit
     * @param observables by bit, the circuit's number */
    record Graph(MatchingGraph matching, Bits edges, Bits observables) {}

    final List<Graph> graphs = new ArrayList<>();

    /** By edge of the circuit: its graph, its number there, and its mechanisms. */
    final int[] graphOf;

    final int[] numberInGraph;
    final int[][] mechanismsOf;

    /** By mechanism. */
    final int[][] edgesOf;

    final double[] probabilities;

    private final CircuitSource source;
    private final Conditions conditions;
    private final MatchingModel split;
    private final Separation separation;

    /** Refuses faults to which matching does not apply, and says why. */
    public RateModel(CircuitSource source, Separation separation) {
        this.source = source;
        this.separation = separation;
        conditions = Conditions.of(source.annotated());
        source.program().whyNothingCanFail().ifPresent(why -> {
            throw new InputException(why).with(source.program().remedy());
        });
        split = MatchingModel.of(separation);
        split.whyUnmatchable().ifPresent(why -> {
            throw new InputException("matching does not apply, because " + why);
        });
        Edges edges = split.edges();
        List<ErrorModel.Mechanism> mechanisms = split.mechanisms();
        edgesOf = mechanisms.stream().map(each -> each.edges().toArray()).toArray(int[][]::new);
        probabilities = mechanisms.stream()
                .mapToDouble(ErrorModel.Mechanism::probability)
                .toArray();
        mechanismsOf = Bits.transposed(Arrays.stream(edgesOf).map(Bits::of).toList(), edges.count()).stream()
                .map(Bits::toArray)
                .toArray(int[][]::new);
        graphOf = new int[edges.count()];
        numberInGraph = new int[edges.count()];
        int[] possible = Arrays.stream(edges.all())
                .filter(edge -> mechanismsOf[edge].length > 0)
                .toArray();
        Partition connected = edges.components(possible);
        Map<Integer, IntArrayList> groups = new LinkedHashMap<>();
        Arrays.stream(possible)
                .forEach(edge -> groups.computeIfAbsent(
                                edges.size(edge) == 0 ? -1 - edge : connected.find(edges.detector(edge, 0)),
                                key -> new IntArrayList())
                        .add(edge));
        double[] chances = split.edgeProbabilities();
        groups.values().forEach(group -> addGraph(Bits.of(group.toArray()), chances));
        if (graphs.stream().allMatch(graph -> graph.observables().isZero())) {
            throw new InputException("no fault flips an observable, so there is no rate");
        }
    }

    public static RateModel of(CircuitSource circuit) {
        return new RateModel(circuit, Separation.of(Faults.of(circuit.program())));
    }

    public Conditions conditions() {
        return conditions;
    }

    private void addGraph(Bits own, double[] chances) {
        Edges edges = edges();
        Bits observables = Bits.of(own.stream()
                .map(edges::logical)
                .distinct()
                .flatMap(logical -> edges.logicals().observables(logical).stream())
                .distinct());
        if (observables.size() > Long.SIZE) {
            throw new InputException("a rate can be found for at most " + Long.SIZE
                    + " observables in one connected graph, and one has " + observables.size());
        }
        IntIntHashMap detectors = new IntIntHashMap();
        List<MatchingGraph.Edge> list = new ArrayList<>();
        for (int edge : own.toArray()) {
            int[] ends = {MatchingGraph.BOUNDARY, MatchingGraph.BOUNDARY};
            for (int i = 0; i < edges.size(edge); i++) {
                detectors.putIfAbsent(edges.detector(edge, i), detectors.size());
                ends[i] = detectors.get(edges.detector(edge, i));
            }
            double probability = chances[edge];
            if (probability > 0.5 + 1e-12 || probability == 0) {
                throw new InputException("matching needs probabilities above 0 and at most 1/2, and "
                        + edges.effect(edge) + " has " + Words.number(probability));
            }
            Bits flipped = edges.logicals().observables(edges.logical(edge));
            graphOf[edge] = graphs.size();
            numberInGraph[edge] = list.size();
            list.add(new MatchingGraph.Edge(
                    ends[0],
                    ends[1],
                    flipped.isZero()
                            ? 0
                            : IntStream.range(0, observables.size())
                                    .filter(bit -> flipped.contains(observables.get(bit)))
                                    .mapToLong(bit -> 1L << bit)
                                    .sum(),
                    Math.min(0.5, probability)));
        }
        graphs.add(new Graph(new MatchingGraph(detectors.size(), list), own, observables));
    }

    /** The circuit's edges, and then any other pieces of its faults. */
    Edges edges() {
        return split.edges();
    }

    /** A fault that is several edges of one graph, if there is one. The edges of a path then do not flip independently. */
    Optional<String> faultOnSeveralEdges() {
        return IntStream.range(0, edgesOf.length)
                .filter(mechanism -> edgesOf[mechanism].length > 1
                        && Bits.of(edgesOf[mechanism])
                                        .map(edge -> graphOf[edge])
                                        .size()
                                < edgesOf[mechanism].length)
                .mapToObj(mechanism -> split.nameOf(split.mechanisms().get(mechanism)))
                .findFirst();
    }

    Separation separation() {
        return separation;
    }

    int[] observables() {
        return separation.faults().program().observables();
    }

    /** What the model assumes beyond the circuit. */
    List<String> assumptions() {
        List<String> notes = new ArrayList<>(source.notes());
        if (!IndependentFaults.isExact(source.program())) {
            notes.add(
                    "Cases of one channel that exclude each other are sampled as independent, which is right to first order in their probabilities.");
        }
        if (source.program().instructions().stream()
                .anyMatch(each -> each.gate().kind() == Gate.Kind.HERALDED)) {
            notes.add(
                    "The decoder does not use heralds to lower the weights of erased qubits. One that does will do better.");
        }
        notes.addAll(MatchingHazards.of(split, separation.faults()));
        return notes;
    }

    /** Z, the sum over logical paths of the product of 2√(p(1 − p)). It ranks circuits smoothly, but is no rate. */
    public OptionalDouble pathSum() {
        double sum = 0;
        for (Graph graph : graphs) {
            Optional<Boundaries> boundaries = Boundaries.of(graph.matching());
            if (boundaries.isEmpty()) {
                return OptionalDouble.empty();
            }
            sum += graph.matching().detectorCount() == 0
                    ? boundaries.get().weights[0]
                    : Descents.of(boundaries.get(), 0, false).total();
        }
        return OptionalDouble.of(sum);
    }
}
