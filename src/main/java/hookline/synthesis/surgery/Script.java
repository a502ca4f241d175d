package hookline.synthesis.surgery;

import hookline.base.algebra.Basis;
import hookline.base.lattice.Box;
import hookline.base.lattice.Point;
import hookline.design.Code;
import hookline.design.Design;
import hookline.design.Patches;
import hookline.design.Stage;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The stages that an operation gives its own patches, while the rest idle. */
record Script(Code start, Code end, List<Stage> stages) {
    static Script from(Code start) {
        return new Script(start, start, List.of());
    }

    /** Rounds of another code. Qubits that it lacks are read in one basis, and those that it adds are prepared in another. */
    Script then(String name, int rounds, Basis leaving, Basis arriving, Code code) {
        return then(new Stage.Rounds(name, rounds, code)
                .measuring(Patches.all(end.qubitsNotIn(code), leaving))
                .preparing(Patches.all(code.qubitsNotIn(end), arriving)));
    }

    Script then(Stage stage) {
        return new Script(
                start,
                stage.codeAfter(end),
                Stream.concat(stages.stream(), Stream.of(stage)).toList());
    }

    Script then(List<Stage.Rounds> more) {
        Script script = this;
        for (Stage stage : more) {
            script = script.then(stage);
        }
        return script;
    }

    Set<Point> footprint() {
        Design alone = alone();
        return IntStream.rangeClosed(1, stages.size())
                .boxed()
                .flatMap(stageIndex -> alone.codeAt(stageIndex).qubitsNotIn(start).stream())
                .collect(Collectors.toSet());
    }

    /** Whether it keeps one free row between itself and the others, as their ancillas need. */
    boolean avoids(Code others) {
        return footprint().stream()
                .noneMatch(qubit ->
                        Box.spanning(qubit, qubit).grown(1).points().stream().anyMatch(others.qubits()::contains));
    }

    /** As a channel of its own. */
    Design alone() {
        return Design.empty().withParts(start, stages, end);
    }

    Design appendedTo(Design design, Code others) {
        Design longer = design.withParts(
                design.input(),
                Stream.concat(
                                design.stages().stream(),
                                stages.stream()
                                        .map(stage -> stage instanceof Stage.Rounds rounds
                                                ? rounds.withCode(Patches.union(rounds.code(), others))
                                                : stage))
                        .toList(),
                Patches.union(end, others).withGauge(design.output().gauge()));
        return longer.output().equals(design.output())
                ? longer
                : longer.withDrawnBasis(longer.outputIndex(), List.of());
    }
}
