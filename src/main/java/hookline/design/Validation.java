package hookline.design;

import hookline.base.Cancellation;
import hookline.base.Words;
import hookline.base.lattice.Corner;
import hookline.base.lattice.Place;
import hookline.base.lattice.Point;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Finds the problems that can be seen in a design without following its stabilizers. */
public final class Validation {
    private final List<Problem> problems = new ArrayList<>();
    private int stageIndex;

    private Validation() {}

    public static List<Problem> problemsOf(Design design) {
        Validation validation = new Validation();
        Code code = design.input();
        validation.checkPairs(code, false);
        for (Stage stage : design.stages()) {
            Cancellation.check();
            validation.stageIndex++;
            validation.checkStage(stage, code.qubits());
            code = stage.codeAfter(code);
        }
        validation.stageIndex++;
        validation.checkOutput(design.output(), code.qubits());
        return validation.problems;
    }

    public static boolean commutes(Code code) {
        Validation validation = new Validation();
        validation.checkPairs(code, false);
        return validation.problems.isEmpty();
    }

    /** Whether rounds of these checks measure what they should. */
    public static boolean isValidRound(Code code) {
        Validation validation = new Validation();
        validation.checkRound(code);
        return validation.problems.isEmpty();
    }

    private void checkStage(Stage stage, Set<Point> before) {
        if (stage instanceof Stage.Rounds rounds) {
            checkLifetimes(rounds, before);
            checkRound(rounds.ordinaryChecks(0));
            rounds.gatesOfRound(0).ifPresent(gates -> checkGates(rounds, gates));
        } else if (stage instanceof Stage.Hadamard hadamard) {
            report(
                    hadamard.qubits(),
                    q -> !before.contains(q),
                    "H acts where there is no qubit:",
                    "Take these places out of the layer.");
        } else if (stage instanceof Stage.Shift shift) {
            report(
                    shift.qubits(),
                    q -> !before.contains(q),
                    "The shift starts where there is no qubit:",
                    "Take these places out of the shift.");
            report(
                    shift.qubits(),
                    q -> before.contains(shift.destination(q))
                            && !shift.qubits().contains(shift.destination(q)),
                    "These qubits would land on qubits that stay:",
                    "Shift those too, or measure them first.");
        }
    }

    /** Whether the gates measure what they should is known only once the stabilizers have been followed. */
    private void checkGates(Stage.Rounds stage, GateRound gates) {
        Code ordinary = stage.ordinaryChecks(0);
        if (ordinary.checks().size() < stage.code().checks().size() && problems.isEmpty()) {
            checkPairs(stage.code(), false);
        }
        GateRound checks = GateRound.measuring(ordinary);
        int count = Math.max(checks.layers().size(), gates.layers().size());
        for (int layer = 0; layer < count; layer++) {
            Set<Place> busy = checks.stretched(layer, count).stream()
                    .flatMap(gate -> gate.qubits().stream())
                    .collect(Collectors.toSet());
            report(
                    gates.stretched(layer, count).stream()
                            .flatMap(gate -> gate.qubits().stream())
                            .filter(busy::contains)
                            .map(Place::point)
                            .toList(),
                    qubit -> true,
                    "In layer " + (layer + 1) + ", both a gate and a check use",
                    "Move the gate to another layer, or change the check's order.");
        }
    }

    private void checkLifetimes(Stage.Rounds stage, Set<Point> before) {
        // Gates may prepare and measure qubits themselves.
        Set<Place> leftToGates = stage.gatesOfRound(0).map(GateRound::qubits).orElse(Set.of());
        Set<Point> now = stage.code().qubits();
        Predicate<Point> stays =
                qubit -> before.contains(qubit) && !stage.measured().containsKey(qubit);
        report(
                stage.measured().keySet(),
                q -> !before.contains(q),
                "There is no qubit to measure at",
                "Remove the measurement.");
        report(
                stage.prepared().keySet(),
                stays,
                "Qubits that hold data are prepared again:",
                "Measure them first, or remove the preparation.");
        report(
                stage.prepared().keySet(),
                q -> !now.contains(q),
                "Prepared qubits are not part of the stage:",
                "Add them, or remove the preparation.");
        report(
                now,
                q -> !stays.test(q) && !stage.prepared().containsKey(q) && !leftToGates.contains(Place.of(q)),
                "Qubits are used but never prepared:",
                "Prepare them in X or Z.");
        report(
                before,
                q -> stays.test(q) && !now.contains(q) && !leftToGates.contains(Place.of(q)),
                "Qubits vanish without being measured:",
                "Measure them in X or Z.");
    }

    private void checkOutput(Code output, Set<Point> before) {
        report(
                output.qubits(),
                q -> !before.contains(q),
                "The output has qubits that the last stage lacks:",
                "Remove them, or prepare them in a stage.");
        report(
                before,
                q -> !output.qubits().contains(q),
                "The output lacks qubits of the last stage:",
                "Add them, or measure them in a stage.");
        checkPairs(output, false);
    }

    private void report(Collection<Point> candidates, Predicate<Point> wrong, String message, String advice) {
        List<Point> qubits = candidates.stream().filter(wrong).toList();
        if (!qubits.isEmpty()) {
            problems.add(
                    new Problem(stageIndex, message + " " + Words.some(qubits, 3) + ".", advice, qubits, List.of()));
        }
    }

    private void checkRound(Code code) {
        for (Check check : code.checks()) {
            List<Corner> corners = check.order().corners();
            for (int i = 1; i < corners.size(); i++) {
                int step = check.order().step(corners.get(i));
                if (step == check.order().step(corners.get(i - 1))) {
                    problems.add(new Problem(
                            stageIndex,
                            "The ancilla of " + check.name() + " is used twice in step " + step + ".",
                            "Give its " + corners.get(i - 1) + " and " + corners.get(i) + " corners different steps.",
                            List.of(),
                            List.of(check.site())));
                }
            }
        }
        checkPairs(code, true);
    }

    private void checkPairs(Code code, boolean scheduled) {
        for (Check first : code.checks()) {
            for (Check second : code.neighbours(first.site())) {
                if (first.site().compareTo(second.site()) < 0) {
                    checkPair(first, second, scheduled);
                }
            }
        }
    }

    private void checkPair(Check first, Check second, boolean scheduled) {
        List<Point> clashes = first.clashesWith(second);
        if (clashes.size() % 2 == 1 && (first.isMixed() || second.isMixed())) {
            report(
                    first,
                    second,
                    clashes,
                    "anticommute: their letters differ only on qubit " + clashes.get(0) + ".",
                    "Make their letters differ on two qubits or on none.");
            return;
        }
        if (clashes.size() % 2 == 1) {
            report(
                    first,
                    second,
                    clashes,
                    "anticommute: they share only qubit " + clashes.get(0) + ".",
                    "Remove one of them, or make them share two qubits or none.");
            return;
        }
        if (!scheduled) {
            return;
        }
        for (Corner corner : Corner.ALL) {
            Point qubit = first.site().corner(corner);
            int step = first.order().step(corner);
            if (step > 0 && step == second.stepAt(qubit)) {
                report(
                        first,
                        second,
                        List.of(qubit),
                        "both use qubit " + qubit + " in step " + step + ".",
                        "Move one of the two CNOTs, or give the whole diagonal line the same orders.");
                return;
            }
        }
        if (clashes.size() == 2
                && goesFirst(first, second, clashes.get(0)) != goesFirst(first, second, clashes.get(1))) {
            report(
                    first,
                    second,
                    clashes,
                    "interleave their CNOTs, so both outcomes are random.",
                    "Let the same check go first on both " + clashes.get(0) + " and " + clashes.get(1) + ".");
        }
    }

    private static boolean goesFirst(Check first, Check second, Point qubit) {
        return first.stepAt(qubit) < second.stepAt(qubit);
    }

    private void report(Check first, Check second, List<Point> qubits, String message, String advice) {
        problems.add(new Problem(
                stageIndex,
                first.name() + " and " + second.name() + " " + message,
                advice,
                qubits,
                List.of(first.site(), second.site())));
    }
}
