package hookline.figure;

import hookline.base.Words;
import hookline.base.lattice.Box;
import hookline.base.lattice.Point;
import hookline.design.Code;
import hookline.design.LogicalQubit;
import hookline.design.Patches;
import hookline.design.compiler.Channel;
import hookline.figure.Surface.Font;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Marks each patch with the numbers or labels that the logical action uses for it. */
public final class PatchTags {
    private PatchTags() {}

    /** Inputs and outputs are numbered apart, so a patch shows both where they differ. */
    public static void draw(CodeDrawing drawing, Channel channel, Code code) {
        if (Math.max(channel.inputBasis().size(), channel.outputBasis().size()) < 2) {
            return;
        }
        Map<Box, String> inputs = names(channel.realized().drawn().input(), channel.inputBasis());
        Map<Box, String> outputs = names(channel.realized().drawn().output(), channel.outputBasis());
        Stream.concat(inputs.keySet().stream(), outputs.keySet().stream())
                .distinct()
                .filter(box -> code.qubits().contains(box.topLeft()))
                .forEach(box -> {
                    String in = inputs.getOrDefault(box, "");
                    String out = outputs.getOrDefault(box, "");
                    String text =
                            in.equals(out) ? in : (in.isEmpty() ? "new" : in) + " → " + (out.isEmpty() ? "end" : out);
                    double x = drawing.view().pixelX(box.left() - 0.45);
                    double y = drawing.view().pixelY(box.top() - 0.6) - 8;
                    drawing.surface()
                            .rectangle(
                                    x - 4,
                                    y - 8,
                                    8 + 7.2 * text.length(),
                                    16,
                                    Palette.faded(drawing.palette().paper(), 0.8));
                    drawing.surface()
                            .text(
                                    x,
                                    y,
                                    text,
                                    Font.leftAligned(12).inBold(),
                                    drawing.palette().ink());
                });
    }

    private static Map<Box, String> names(Code code, List<LogicalQubit> basis) {
        Map<Box, String> names = new HashMap<>();
        for (Set<Point> patch : Patches.connected(code.qubits())) {
            IntStream.range(0, basis.size())
                    .filter(i -> !Collections.disjoint(patch, basis.get(i).x()))
                    .forEach(i -> names.merge(
                            Box.around(patch).orElseThrow(),
                            basis.get(i).label().isEmpty()
                                    ? Integer.toString(i + 1)
                                    : Words.oneLine(basis.get(i).label()),
                            (first, second) -> first + ", " + second));
        }
        return names;
    }
}
