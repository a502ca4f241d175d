package hookline.figure;

import hookline.base.algebra.Bits;
import hookline.base.lattice.DataPauli;
import hookline.base.lattice.PauliTrace;
import hookline.engine.Analysis;
import hookline.engine.faults.Edges;
import hookline.engine.faults.Story;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The selection, as every view draws it.
 *
 * @param focus the edge that was clicked
 * @param configuration the edges of a logical configuration, in the order in which they are numbered
 * @param replaced those of them that are drawn dashed, such as the part that the focused hook can replace
 * @param dashedAs what the dashed edges are, for the legend
 * @param paulis errors or operators on data qubits
 * @param trace an observable or a superstabilizer, through the rounds
 */
public record Highlight(
        OptionalInt focus,
        List<Integer> configuration,
        Bits replaced,
        String dashedAs,
        List<Placed> paulis,
        PauliTrace trace) {
    public static final Highlight NONE =
            new Highlight(OptionalInt.empty(), List.of(), Bits.ZERO, "", List.of(), PauliTrace.NONE);

    /** A Pauli just before a round. */
    public record Placed(DataPauli pauli, int round) {}

    public Highlight dashing(Bits edges, String meaning) {
        return new Highlight(focus, configuration, edges, meaning, paulis, trace);
    }

    public Highlight withPaulis(List<Placed> shown) {
        return new Highlight(focus, configuration, replaced, dashedAs, shown, trace);
    }

    public static Highlight of(PauliTrace trace) {
        return new Highlight(OptionalInt.empty(), List.of(), Bits.ZERO, "", List.of(), trace);
    }

    /** Numbers the edges along the string that they form, starting from an end of it. */
    public static Highlight of(Edges edges, OptionalInt focus, Bits configuration) {
        List<Integer> rest = new ArrayList<>(configuration.toList());
        List<Integer> ordered = new ArrayList<>();
        Bits open = Bits.ZERO;
        while (!rest.isEmpty()) {
            Bits loose = open;
            Integer next = Collections.min(
                    rest,
                    Comparator.comparingInt(
                            edge -> edges.effect(edge).detectors().plus(loose).size()));
            rest.remove(next);
            ordered.add(next);
            open = open.plus(edges.effect(next).detectors());
        }
        return new Highlight(focus, List.copyOf(ordered), Bits.ZERO, "", List.of(), PauliTrace.NONE);
    }

    public boolean isEmpty() {
        return focus.isEmpty() && configuration.isEmpty() && paulis.isEmpty() && trace.isEmpty();
    }

    /** By edge of the configuration, a fault; all of them can happen together. */
    public Map<Integer, Story> stories(Analysis analysis) {
        Bits edges = Bits.of(configuration.stream().mapToInt(edge -> edge).toArray());
        List<Story> stories = analysis.storiesOf(edges);
        return IntStream.range(0, edges.size()).boxed().collect(Collectors.toMap(edges::get, stories::get));
    }

    public boolean isFocus(int edge) {
        return focus.isPresent() && focus.getAsInt() == edge;
    }

    /** The focused hook keeps its class's colour, the part that it replaces is dashed, and the rest is teal. */
    public Pen pen(Analysis analysis, int edge, Palette palette, double width) {
        if (replaced.contains(edge)) {
            return new Pen(palette.replaced(), width, 1.2 * width, 1.8 * width);
        }
        return analysis.hooks()
                .at(edge)
                .filter(hook -> isFocus(edge))
                .map(hook -> Pen.solid(
                        hook.isBrazen() ? palette.brazen() : hook.isHazardous() ? palette.hazardous() : palette.ink(),
                        1.4 * width))
                .orElse(Pen.solid(palette.configuration(), width));
    }
}
