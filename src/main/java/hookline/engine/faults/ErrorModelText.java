package hookline.engine.faults;

import static java.util.stream.Collectors.joining;

import hookline.base.Words;
import hookline.circuit.Instruction;
import hookline.circuit.Program;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;

/** Writes a circuit's faults as a detector error model: one independent error for each distinct effect and tag. */
public final class ErrorModelText {
    private ErrorModelText() {}

    /** Errors are split with "^" as Hookline's own decoder splits them. {@code warn} is told what could mislead another. */
    public static String of(Faults faults, Consumer<String> warn) {
        Program program = faults.program();
        MatchingModel model = MatchingModel.of(Separation.of(faults), kinds());
        Optional<String> unmatchable = model.whyUnmatchable();
        unmatchable.ifPresentOrElse(
                why -> warn.accept("A matching decoder cannot use this model, because " + why + "."),
                () -> MatchingHazards.of(model, faults).forEach(warn));
        BitSet lesser = MatchingHazards.lesserParallelEdges(model);
        StringBuilder text = new StringBuilder();
        model.mechanisms().stream()
                .sorted(Comparator.comparing(
                        each -> Arrays.stream(each.edges().toArray()).anyMatch(lesser::get)))
                .forEach(each -> line(
                        text,
                        "error",
                        each.first(),
                        new double[] {each.probability()},
                        unmatchable.isEmpty()
                                ? model.piecesOf(each).stream()
                                        .map(Effect::toString)
                                        .collect(joining(" ^ "))
                                : unsplit(model, each)));
        for (int detector = 0; detector < program.detectorCount(); detector++) {
            line(
                    text,
                    "detector",
                    program.instruction(program.detectorPosition(detector)),
                    program.coordinates(detector),
                    "D" + detector);
        }
        for (int observable : program.observables()) {
            line(
                    text,
                    "logical_observable",
                    program.instruction(program.observablePosition(observable)),
                    new double[0],
                    "L" + observable);
        }
        return text.toString();
    }

    /** Pieces would only mislead where no matcher can use them, so an error has those that its file gave it, or none. */
    private static String unsplit(MatchingModel model, ErrorModel.Mechanism mechanism) {
        String given = mechanism.first().origin().parts();
        return given.isEmpty() ? mechanism.effectIn(model.edges()).toString() : given;
    }

    /** Two errors that are certain would cancel and vanish, and change the distance, so each stands alone. */
    private static ToIntFunction<Instruction> kinds() {
        Map<List<Object>, Integer> kinds = new HashMap<>();
        return instruction -> {
            boolean certain = instruction.argumentCount() > 0
                    && Arrays.stream(instruction.arguments()).sum() >= 1;
            return kinds.computeIfAbsent(
                    List.of(instruction.origin().tag(), instruction.origin().parts(), certain ? kinds.size() : -1),
                    key -> kinds.size());
        };
    }

    private static void line(StringBuilder text, String name, Instruction source, double[] arguments, String targets) {
        String tag = source.origin().tag();
        text.append(name).append(tag.isEmpty() ? "" : "[" + tag + "]");
        if (arguments.length > 0) {
            text.append(Arrays.stream(arguments).mapToObj(Words::number).collect(joining(", ", "(", ")")));
        }
        text.append(' ').append(targets).append('\n');
    }
}
