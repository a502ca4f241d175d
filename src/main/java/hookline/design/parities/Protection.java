package hookline.design.parities;

import hookline.base.Cancellation;
import hookline.base.Lazy;
import hookline.base.Words;
import hookline.base.algebra.Bits;
import hookline.base.algebra.Commutation;
import hookline.base.algebra.Pauli;
import hookline.base.algebra.Span;
import hookline.base.lattice.Place;
import hookline.base.lattice.Point;
import hookline.circuit.annotated.Warning;
import hookline.design.Check;
import hookline.design.Code;
import hookline.design.Design;
import hookline.engine.parities.DetectingRegions;
import hookline.engine.parities.Layer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;

/** Finds what a design leaves unprotected, or creates without being asked: things that are valid, but seldom meant. */
final class Protection {
    private final DesignMeasurements measurements;
    private final DetectingRegions regions;
    private final StageGroups groups;
    private final Design design;
    private final List<Warning> warnings = new ArrayList<>();

    /** The wires that a warning has spoken of. */
    private final BitSet named = new BitSet();

    private Protection(DesignMeasurements measurements, DetectingRegions regions, StageGroups groups) {
        this.measurements = measurements;
        this.regions = regions;
        this.groups = groups;
        design = measurements.design();
    }

    static List<Warning> warningsOf(DesignMeasurements measurements, DetectingRegions regions, StageGroups groups) {
        Protection protection = new Protection(measurements, regions, groups);
        List<Layer> rounds = measurements.rounds().stream()
                .filter(round -> !measurements.repeats(round))
                .toList();
        protection.findUncheckedQubits(rounds.get(0));
        for (int i = 1; i < rounds.size(); i++) {
            Cancellation.check();
            Layer round = rounds.get(i);
            List<Bits> generators = groups.generators(round);
            protection.findUncheckedQubits(round);
            protection.findUnprotected(round, generators);
            protection.findUnread(round);
            if (!protection.continues(rounds.get(i - 1), round)) {
                protection.findIdlePatches(round);
                protection.findCreated(rounds.get(i - 1), round, generators);
            }
        }
        return protection.warnings;
    }

    /** Whether a stage has the qubits and the checks of the one before. */
    private boolean continues(Layer before, Layer round) {
        return measurements.wires(before.stageIndex()).equals(measurements.wires(round.stageIndex()))
                && before.measurements()
                        .mapToObj(measurements::pauli)
                        .toList()
                        .equals(round.measurements()
                                .mapToObj(measurements::pauli)
                                .toList());
    }

    private void warn(Warning.Kind kind, Layer round, List<Point> qubits, String message) {
        warnings.add(new Warning(
                kind,
                Words.capitalized(message),
                round.round(),
                qubits.stream().map(Place::of).toList()));
    }

    private List<Point> qubitsOn(Layer round, IntPredicate wire) {
        Wires wires = measurements.wires(round.stageIndex());
        return design.codeAt(round.stageIndex()).qubits().stream()
                .filter(qubit -> wire.test(wires.wireOf(qubit)))
                .toList();
    }

    /** Those that pass the test and have not been named in a warning yet. */
    private List<Point> newlyNamed(Layer round, IntPredicate test) {
        List<Point> qubits = qubitsOn(round, wire -> !named.get(wire) && test.test(wire));
        qubits.forEach(qubit -> named.set(measurements.wires(round.stageIndex()).wireOf(qubit)));
        return qubits;
    }

    private void findUncheckedQubits(Layer round) {
        List<Point> qubits = newlyNamed(round, wire -> !regions.isChecked(wire));
        if (!qubits.isEmpty()) {
            String them = qubits.size() == 1 ? "it" : "them";
            warn(
                    Warning.Kind.UNCHECKED_QUBIT,
                    round,
                    qubits,
                    design.labelOf(round.stageIndex()) + " has " + Words.count(qubits.size(), "qubit")
                            + " in no check: " + Words.some(qubits, 3) + ". Remove " + them + ", or add checks on "
                            + them + ".");
        }
    }

    /** An error on one qubit is a logical operator if no generator sees it, and it is no product of them. */
    private void findUnprotected(Layer round, List<Bits> generators) {
        BitSet held = bitsOf(generators);
        Lazy<Span> span = new Lazy<>(() -> Span.of(generators));
        IntPredicate logical = bit -> !held.get(bit ^ 1) && !span.get().contains(Bits.of(bit));
        List<Point> qubits = newlyNamed(round, wire -> logical.test(2 * wire) || logical.test(2 * wire + 1));
        if (!qubits.isEmpty()) {
            warn(
                    Warning.Kind.UNPROTECTED_LOGICAL_QUBIT,
                    round,
                    qubits,
                    design.labelOf(round.stageIndex())
                            + " leaves a logical qubit unprotected: no check sees a single error on "
                            + Words.some(qubits, 3)
                            + ". Put each qubit in both an X check and a Z check.");
        }
    }

    /** A wrong gate often disturbs a check before it is measured. The check is then known afterwards, but one detector is lost. */
    private void findUnread(Layer round) {
        if (!measurements.isLeftByGates(round)) {
            return;
        }
        Set<Place> read = measurements
                .readIn(round)
                .measurements()
                .mapToObj(check -> measurements.get(check).place())
                .collect(Collectors.toSet());
        Code code = design.codeAt(round.stageIndex());
        Set<Check> changed = Set.copyOf(code.checksNotIn(design.codeAt(round.stageIndex() - 1)));
        List<Check> unread = round.measurements()
                .mapToObj(check -> measurements.get(check).place())
                .filter(place -> !read.contains(place))
                .flatMap(place -> code.checkAt(place.site()).stream())
                .filter(check -> !changed.contains(check))
                .toList();
        if (!unread.isEmpty() && warnings.stream().noneMatch(each -> each.kind() == Warning.Kind.UNREAD_CHECK)) {
            warnings.add(new Warning(
                    Warning.Kind.UNREAD_CHECK,
                    "The gates of round " + round.round() + " disturb "
                            + Words.some(unread.stream().map(Check::name).toList(), 3)
                            + " before they measure " + (unread.size() == 1 ? "it" : "them")
                            + ", so no detector compares that with the round before. Look for a wrong gate there.",
                    round.round(),
                    unread.stream().map(check -> Place.of(check.site())).toList()));
        }
    }

    private void findIdlePatches(Layer round) {
        BitSet held = bitsOf(round.measurements().mapToObj(measurements::pauli).toList());
        for (BitSet patch : groups.patches(round)) {
            if (patch.stream().noneMatch(wire -> held.get(2 * wire) || held.get(2 * wire + 1))) {
                List<Point> qubits = qubitsOn(round, patch::get);
                warn(
                        Warning.Kind.UNPROTECTED_LOGICAL_QUBIT,
                        round,
                        qubits,
                        design.labelOf(round.stageIndex()) + " leaves the patch at " + qubits.get(0)
                                + " unprotected: it measures none of its checks, so errors there pile up.");
            }
        }
    }

    /** A patch is expected to hold as many logical qubits as the design means it to, or as the patches that it comes from. */
    private void findCreated(Layer before, Layer round, List<Bits> generators) {
        Lazy<List<BitSet>> earlier = new Lazy<>(() -> groups.patches(before));
        for (BitSet patch : groups.patches(round)) {
            int count = logicalQubits(patch, generators);
            int expected = count <= 1
                    ? 1
                    : Math.max(
                            1,
                            earlier.get().stream()
                                    .filter(patch::intersects)
                                    .mapToInt(each -> logicalQubits(
                                            each,
                                            before.measurements()
                                                    .mapToObj(measurements::pauli)
                                                    .toList()))
                                    .sum());
            if (count > Math.max(expected, design.logicalQubitsMeantFor(patch.cardinality()))) {
                Point first = qubitsOn(round, patch::get).get(0);
                warn(
                        Warning.Kind.NEW_LOGICAL_QUBIT,
                        round,
                        List.of(first),
                        design.labelOf(round.stageIndex()) + " creates "
                                + Words.count(count - expected, "logical qubit") + ": the patch at " + first + " holds "
                                + count
                                + " there. Look for a missing check, or for patches that do not join.");
            }
        }
    }

    /** Two generators that anticommute take up one gauge qubit between them, and each other takes up one qubit. */
    private static int logicalQubits(BitSet wires, List<Bits> generators) {
        List<Bits> own =
                generators.stream().filter(each -> wires.get(each.get(0) / 2)).toList();
        int unfixed = wires.cardinality() - Span.of(own).rank();
        Commutation commutation =
                new Commutation(own.stream().map(Pauli::positive).toList());
        return unfixed
                + Span.of(own.stream()
                                        .map(each -> commutation.syndrome(Pauli.positive(each)))
                                        .toList())
                                .rank()
                        / 2;
    }

    private static BitSet bitsOf(List<Bits> paulis) {
        BitSet bits = new BitSet();
        for (Bits pauli : paulis) {
            for (int i = 0; i < pauli.size(); i++) {
                bits.set(pauli.get(i));
            }
        }
        return bits;
    }
}
