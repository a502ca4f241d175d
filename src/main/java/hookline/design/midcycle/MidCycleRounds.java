package hookline.design.midcycle;

import hookline.base.InputException;
import hookline.base.algebra.Basis;
import hookline.base.lattice.Box;
import hookline.base.lattice.Corner;
import hookline.base.lattice.Place;
import hookline.base.lattice.Point;
import hookline.base.lattice.Regions;
import hookline.circuit.Gate;
import hookline.design.Code;
import hookline.design.Design;
import hookline.design.Fit;
import hookline.design.GateRound;
import hookline.design.Patches;
import hookline.design.PlacedGate;
import hookline.design.Stage;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A design, as it runs in mid-cycle rounds. Each round folds, measures, resets and unfolds. Stages meet in the unfolded state, where
 * qubits come and go in the bases in which the design prepares and reads its data.
 */
public final class MidCycleRounds {
    /**
     * One round of all the patches.
     *
     * @param leaving the qubits that are read out before it
     * @param arriving those that are then prepared
     */
    record Round(
            int number, int stageIndex, Map<Place, Basis> leaving, Map<Place, Basis> arriving, List<PatchPlan> plans) {
        /** In the order of the record. */
        List<Map.Entry<Place, Basis>> roots() {
            return byBasis(plans.stream().flatMap(plan -> plan.foldOf(number).roots().entrySet().stream()));
        }
    }

    private final Design drawn;
    private final List<List<PatchPlan>> plans = new ArrayList<>();
    private final List<Round> rounds = new ArrayList<>();

    /** The fit must suit the design. The error says what is wrong with a plan. */
    public MidCycleRounds(Design drawn, Fit.MidCycle fit) {
        this.drawn = drawn;
        Map<Box, PatchPlan> byBox = new HashMap<>();
        fit.plans()
                .forEach((box, plan) -> byBox.put(
                        box, InputException.naming("the plan for " + Regions.text(box), () -> new PatchPlan(plan))));
        for (int stageIndex = Design.INPUT; stageIndex <= drawn.outputIndex(); stageIndex++) {
            plans.add(Patches.connected(drawn.codeAt(stageIndex).qubits()).stream()
                    .map(qubits ->
                            Objects.requireNonNull(byBox.get(Box.around(qubits).orElseThrow())))
                    .toList());
            requireApart(plansAt(stageIndex));
        }
        for (int stageIndex = 1; stageIndex < drawn.outputIndex(); stageIndex++) {
            Stage.Rounds stage = drawn.roundsAt(stageIndex).orElseThrow();
            List<PatchPlan> now = plansAt(stageIndex);
            addFirstRound(stage, stageIndex, plansAt(stageIndex - 1), now);
            for (int round = 1; round < stage.rounds(); round++) {
                rounds.add(new Round(rounds.size() + 1, stageIndex, Map.of(), Map.of(), now));
            }
        }
    }

    /** Those of a design's fit, if it has such a fit and that can be read. Whether they work is left to the compiler. */
    public static Optional<MidCycleRounds> of(Design design) {
        try {
            return design.settings().fit().orElse(null) instanceof Fit.MidCycle fit && fit.suits(design)
                    ? Optional.of(new MidCycleRounds(design, fit))
                    : Optional.empty();
        } catch (InputException unreadable) {
            return Optional.empty();
        }
    }

    /** Counted from 1 through the whole design. */
    public GateRound gatesOfRound(int round) {
        return gatesOf(rounds.get(round - 1));
    }

    /** In the reading order of the patches. */
    public List<PatchPlan> plansAt(int stageIndex) {
        return plans.get(stageIndex);
    }

    /**
     * A qubit is renewed if it lies among data that is, or if it comes to lie on a boundary. One that a boundary pins is prepared and
     * read in that basis, and any other as the nearest data qubit is.
     */
    private void addFirstRound(Stage.Rounds stage, int stageIndex, List<PatchPlan> before, List<PatchPlan> after) {
        Set<Place> old = qubitsOf(before);
        Set<Place> now = qubitsOf(after);
        Map<Place, Basis> wasPinned = pinnedIn(before);
        Map<Place, Basis> isPinned = pinnedIn(after);
        Set<Point> staying = new HashSet<>(drawn.codeAt(stageIndex - 1).qubits());
        staying.removeAll(stage.measured().keySet());
        Predicate<Place> stays = qubit -> old.contains(qubit)
                && now.contains(qubit)
                && dataAround(qubit).anyMatch(staying::contains)
                && (!isPinned.containsKey(qubit) || isPinned.get(qubit) == wasPinned.get(qubit));
        Map<Place, Basis> leaving = new HashMap<>();
        Map<Place, Basis> arriving = new HashMap<>();
        for (Place qubit : old.stream().filter(stays.negate()).toList()) {
            leaving.put(qubit, wasPinned.getOrDefault(qubit, nearest(qubit, stage.measured(), isPinned)));
        }
        for (Place qubit : now.stream().filter(stays.negate()).toList()) {
            arriving.put(qubit, isPinned.getOrDefault(qubit, nearest(qubit, stage.prepared(), wasPinned)));
        }
        rounds.add(new Round(rounds.size() + 1, stageIndex, leaving, arriving, after));
    }

    private static void requireApart(List<PatchPlan> patches) {
        Set<Place> taken = new HashSet<>();
        patches.stream()
                .flatMap(plan -> plan.code().qubits().stream())
                .filter(qubit -> !taken.add(qubit))
                .findFirst()
                .ifPresent(qubit -> {
                    throw new InputException("two patches use qubit " + qubit);
                });
    }

    private static Stream<Point> dataAround(Place qubit) {
        return qubit.isPoint() ? Stream.of(qubit.point()) : Corner.ALL.stream().map(qubit.site()::corner);
    }

    private static Basis nearest(Place qubit, Map<Point, Basis> data, Map<Place, Basis> otherwise) {
        return data.entrySet().stream()
                .min(Comparator.comparingDouble(each ->
                        Math.hypot(each.getKey().x() - qubit.x(), each.getKey().y() - qubit.y())))
                .map(Map.Entry::getValue)
                .orElse(otherwise.getOrDefault(qubit, Basis.Z));
    }

    private static Set<Place> qubitsOf(List<PatchPlan> patches) {
        return patches.stream().flatMap(plan -> plan.code().qubits().stream()).collect(Collectors.toSet());
    }

    private static Map<Place, Basis> pinnedIn(List<PatchPlan> patches) {
        Map<Place, Basis> pinned = new HashMap<>();
        patches.forEach(plan -> pinned.putAll(plan.code().pinned()));
        return pinned;
    }

    static List<Map.Entry<Place, Basis>> byBasis(Stream<Map.Entry<Place, Basis>> qubits) {
        return qubits.sorted(Map.Entry.<Place, Basis>comparingByValue().thenComparing(Map.Entry.comparingByKey()))
                .toList();
    }

    Design drawn() {
        return drawn;
    }

    List<Round> rounds() {
        return rounds;
    }

    /** Those of all stages. */
    public Set<Place> qubits() {
        return qubitsOf(plans.stream().flatMap(List::stream).distinct().toList());
    }

    /** The qubits that hold the codes of a stage of the drawn design. */
    public Set<Place> qubitsAt(int stageIndex) {
        return qubitsOf(plansAt(stageIndex));
    }

    public List<Piece> stabilizersAt(int stageIndex) {
        return plansAt(stageIndex).stream()
                .flatMap(plan -> plan.code().stabilizers().stream().map(plan.code()::product))
                .toList();
    }

    /** The X or Z of a logical qubit, by its place in a symplectic vector. */
    public Piece logicalAt(int stageIndex, int bit) {
        return plansAt(stageIndex).get(bit / 2).logical(Basis.ofBit(bit));
    }

    /** How many distinct stabilizers are products of several pieces. */
    public int superstabilizers() {
        return (int) IntStream.range(1, drawn.outputIndex())
                .boxed()
                .flatMap(stageIndex -> plansAt(stageIndex).stream())
                .flatMap(plan -> plan.code().stabilizers().stream()
                        .filter(each -> each.size() > 1)
                        .map(plan.code()::product))
                .distinct()
                .count();
    }

    /** Each round as a stage of gates, with no code. */
    public List<Stage> stages() {
        return rounds.stream()
                .<Stage>map(round -> new Stage.Rounds(drawn.nameOf(round.stageIndex()), 1, Code.EMPTY)
                        .withGates(List.of(gatesOf(round))))
                .toList();
    }

    private static GateRound gatesOf(Round round) {
        List<List<PlacedGate>> layers = new ArrayList<>();
        List<PlacedGate> change = Stream.concat(
                        gates(byBasis(round.leaving().entrySet().stream()), Gate::measure).stream(),
                        gates(byBasis(round.arriving().entrySet().stream()), Gate::reset).stream())
                .toList();
        if (!change.isEmpty() || round.plans().isEmpty()) {
            layers.add(change);
        }
        List<Fold> folds =
                round.plans().stream().map(plan -> plan.foldOf(round.number())).toList();
        int depth = folds.stream().mapToInt(fold -> fold.layers().size()).max().orElse(0);
        List<List<PlacedGate>> folding = IntStream.range(0, depth)
                .mapToObj(layer -> folds.stream()
                        .filter(fold -> layer < fold.layers().size())
                        .flatMap(fold -> fold.layers().get(layer).stream())
                        .toList())
                .toList();
        if (!folds.isEmpty()) {
            layers.addAll(folding);
            layers.add(gates(round.roots(), Gate::measure));
            layers.add(gates(round.roots(), Gate::reset));
            IntStream.range(0, depth).forEach(layer -> layers.add(folding.get(depth - 1 - layer)));
        }
        return new GateRound(layers);
    }

    private static List<PlacedGate> gates(List<Map.Entry<Place, Basis>> qubits, Function<Basis, Gate> gate) {
        return qubits.stream()
                .map(each -> new PlacedGate(gate.apply(each.getValue()), each.getKey()))
                .toList();
    }
}
