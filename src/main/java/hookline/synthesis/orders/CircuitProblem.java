package hookline.synthesis.orders;

import static java.util.Objects.requireNonNull;

import hookline.base.Deadline;
import hookline.base.algebra.Partition;
import hookline.circuit.Circuit;
import hookline.circuit.Fault;
import hookline.circuit.Gate;
import hookline.circuit.Instruction;
import hookline.circuit.Noise;
import hookline.circuit.annotated.AnnotatedCircuit;
import hookline.circuit.extraction.Contact;
import hookline.circuit.extraction.Coupling;
import hookline.circuit.extraction.Extraction;
import hookline.circuit.extraction.ExtractionWriter;
import hookline.circuit.extraction.Round;
import hookline.circuit.inference.Inference;
import hookline.engine.Analysis;
import hookline.engine.faults.Effect;
import hookline.engine.faults.Faults;
import hookline.synthesis.orders.TimeBudget.Share;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The {@link OrderProblem} of a circuit from a file. Rounds that follow each other, and are alike, stay alike. */
final class CircuitProblem {
    /** By round, the new step of each coupling. */
    record Orders(List<Map<Coupling, Integer>> steps) implements ExtractionWriter.Steps {
        @Override
        public int of(int round, Coupling coupling) {
            return steps.get(round).getOrDefault(coupling, coupling.step());
        }
    }

    private final Formula formula = new Formula();
    private final Extraction extraction;
    private final List<PossibleEdges.Run> runs = new ArrayList<>();
    private final OrderProblem<Orders> problem;

    CircuitProblem(AnnotatedCircuit circuit, Extraction extraction, Attempt attempt) {
        this.extraction = extraction;
        List<Set<Coupling>> shapes = extraction.rounds().stream()
                .map(round -> Set.copyOf(round.couplings()))
                .toList();
        for (int first = 0, last = 0; first < shapes.size(); first = ++last) {
            while (last + 1 < shapes.size() && shapes.get(last + 1).equals(shapes.get(first))) {
                last++;
            }
            runs.add(new PossibleEdges.Run(
                    new RoundVariables(
                            formula,
                            extraction.rounds().get(first).couplings(),
                            ancilla -> true,
                            attempt.layers(),
                            true),
                    first,
                    last));
        }
        Faults phenomenological =
                Faults.of(circuit.withNoise(Target.PHENOMENOLOGICAL).program());
        problem = new OrderProblem<>(
                formula,
                new PossibleEdges(
                        formula,
                        PossibleEdges.alwaysThere(phenomenological),
                        new CircuitEffects(extraction),
                        runs,
                        attempt.allowsWideHooks()),
                attempt.distance(),
                new Orders(Collections.nCopies(shapes.size(), Map.of())),
                this::read,
                (orders, deadline) -> analyze(ExtractionWriter.write(extraction, orders), deadline));
    }

    /** Under circuit noise, whatever noise the circuit has. */
    static Analysis analyze(Circuit circuit, Deadline deadline) {
        return Analysis.of(Inference.ofCircuit("", circuit).withNoise(Noise.DEFAULT), Context.optionsWithin(deadline));
    }

    private Orders read() {
        List<Map<Coupling, Integer>> steps = new ArrayList<>();
        for (PossibleEdges.Run run : runs) {
            steps.addAll(Collections.nCopies(
                    run.lastRound() - run.firstRound() + 1,
                    run.variables().checks().stream()
                            .flatMap(List::stream)
                            .collect(Collectors.toMap(each -> each, run.variables()::stepOf))));
        }
        return new Orders(steps);
    }

    Orders solution() {
        return problem.solution();
    }

    /** Prefers orders that leave the H gates alone, and that permute whole layers. Then as few checks as it can are changed. */
    Formula.Answer solve(Deadline deadline) {
        int framed = keepsHadamards();
        int regular = permutesLayers();
        boolean preferred = problem.requireIfPossible(Share.PREFERENCE.of(deadline), false, framed, regular)
                || problem.requireIfPossible(Share.PREFERENCE.of(deadline), false, regular)
                || problem.requireIfPossible(Share.PREFERENCE.of(deadline), false, framed);
        Formula.Answer answer = preferred ? Formula.Answer.YES : problem.solve(deadline, Formula.ANY_EFFORT);
        for (PossibleEdges.Run run : answer == Formula.Answer.YES ? runs : List.<PossibleEdges.Run>of()) {
            Consumer<List<Coupling>> keep = couplings -> problem.requireIfPossible(
                    deadline,
                    couplings.stream().allMatch(each -> solution().of(run.firstRound(), each) == each.step()),
                    run.variables().has(couplings));
            keep.accept(run.variables().checks().stream().flatMap(List::stream).toList());
            run.variables().checks().forEach(keep);
        }
        return answer;
    }

    /** A literal that keeps each gate to the steps in which the file's H gates give its qubits the right bases. */
    private int keepsHadamards() {
        int switchedOn = formula.variable(false);
        for (PossibleEdges.Run run : runs) {
            Round round = extraction.rounds().get(run.firstRound());
            round.contacts()
                    .forEach(contact -> IntStream.rangeClosed(1, run.variables().layers())
                            .filter(step -> !round.suits(contact, step))
                            .forEach(step -> formula.require(
                                    -switchedOn, -run.variables().isAt(contact.coupling(), step))));
        }
        return switchedOn;
    }

    /** A literal that makes the gates of one layer, of one type of check in one patch, move together. */
    private int permutesLayers() {
        int switchedOn = formula.variable(false);
        for (PossibleEdges.Run run : runs) {
            RoundVariables round = run.variables();
            Partition types = typesOf(round);
            Map<List<Integer>, Coupling> leaders = new HashMap<>();
            for (Coupling coupling :
                    round.checks().stream().flatMap(List::stream).toList()) {
                Coupling leader = leaders.computeIfAbsent(
                        List.of(types.find(2 * coupling.ancilla()), coupling.step()), key -> coupling);
                IntStream.rangeClosed(1, round.layers())
                        .forEach(step ->
                                formula.require(-switchedOn, -round.isAt(leader, step), round.isAt(coupling, step)));
            }
        }
        return switchedOn;
    }

    /** Element 2a stands for the type of ancilla a, and 2a + 1 for the other type. H gates can hide which is X. */
    private static Partition typesOf(RoundVariables round) {
        Partition types = new Partition(2
                * round.checks().stream()
                        .mapToInt(check -> check.get(0).ancilla() + 1)
                        .max()
                        .orElse(0));
        for (List<Coupling> check : round.checks()) {
            round.clashes(check)
                    .keySet()
                    .forEach(other -> types.join(2 * check.get(0).ancilla(), 2 * other + 1));
        }
        return types;
    }

    /** Read off a copy of the circuit that has noise on every qubit of a round, just before it. */
    private static final class CircuitEffects implements PossibleEdges.Effects {
        private final Faults faults;
        private final List<Instruction> marks = new ArrayList<>();
        private final List<Map<Integer, Integer>> ancillaAxes = new ArrayList<>();
        private final IdentityHashMap<Instruction, Integer> positions = new IdentityHashMap<>();

        CircuitEffects(Extraction extraction) {
            for (Round round : extraction.rounds()) {
                marks.add(new Instruction(
                        Gate.DEPOLARIZE1,
                        round.couplings().stream()
                                .flatMapToInt(each -> IntStream.of(each.ancilla(), each.qubit()))
                                .distinct()
                                .toArray(),
                        Noise.DEFAULT_PROBABILITY));
                ancillaAxes.add(round.contacts().stream()
                        .collect(Collectors.toMap(
                                each -> each.coupling().ancilla(), Contact::ancillaAxis, (first, same) -> first)));
            }
            faults = Faults.of(ExtractionWriter.marked(extraction, marks));
            IntStream.range(0, faults.program().length())
                    .forEach(position -> positions.put(faults.program().instruction(position), position));
        }

        @Override
        public Effect onData(int round, int qubit, int axis) {
            Instruction mark = marks.get(round);
            return faults.effectOf(
                    new Fault(mark, requireNonNull(positions.get(mark)), 0, mark.nextUse(qubit, 0), axis));
        }

        /** An error along the ancilla's own axis passes all its gates, and flips only its outcome. */
        @Override
        public Effect ofOutcome(int round, int ancilla) {
            return onData(round, ancilla, requireNonNull(ancillaAxes.get(round).get(ancilla)));
        }
    }
}
