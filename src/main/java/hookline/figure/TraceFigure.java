package hookline.figure;

import hookline.base.lattice.DataPauli;
import hookline.base.lattice.PauliTrace;
import hookline.base.lattice.Point;
import hookline.base.lattice.Site;
import hookline.design.Code;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/** Draws what a parity is made of: the Pauli that it carries, and the checks whose outcomes it takes. */
public final class TraceFigure {
    /** Beyond this many qubits over all rounds, the 3D view draws only some of the rounds. */
    private static final int MOST_MARKS = 1_500;

    private TraceFigure() {}

    /** On the lattice, as it enters one round. */
    static void drawInRound(CodeDrawing drawing, Code code, PauliTrace trace, int round) {
        Viewport view = drawing.view();
        int colour = drawing.palette().replaced();
        for (PauliTrace.Piece piece :
                trace.pieces().stream().filter(each -> each.holds(round)).toList()) {
            piece.checks().stream().flatMap(site -> code.checkAt(site).stream()).forEach(check -> {
                drawing.surface().fill(drawing.outline(check), Palette.faded(colour, 0.22));
                drawing.outline(check, Pen.dashed(colour, 2));
            });
            Pen band = Pen.solid(colour, view.size(0.1, 2, 9)).faded(0.55);
            links(piece.carried(), (from, to) -> drawing.path(band, from.x(), from.y(), to.x(), to.y()));
            drawing.letters(piece.carried(), colour);
        }
    }

    /** As a sheet through the rounds. */
    static void drawInSpace(
            Surface surface, Projection projection, Palette palette, PauliTrace trace, int firstRound, int lastRound) {
        int colour = palette.replaced();
        long marks = trace.pieces().stream()
                .mapToLong(piece -> piece.carried().letters().size())
                .sum();
        int stride = (int) (1 + marks / MOST_MARKS);
        for (int i = 0; i < trace.pieces().size(); i += stride) {
            PauliTrace.Piece piece = trace.pieces().get(i);
            double bottom = Math.max(firstRound, piece.firstRound() - 1);
            double top = Math.min(lastRound, piece.lastRound());
            if (bottom > top) {
                continue;
            }
            links(
                    piece.carried(),
                    (from, to) -> surface.fill(
                            projection.wall(from.x(), from.y(), to.x(), to.y(), bottom, top),
                            Palette.faded(colour, 0.2)));
            for (Point qubit : piece.carried().letters().keySet()) {
                double[] ends = projection.pixels(qubit.x(), qubit.y(), bottom, qubit.x(), qubit.y(), top);
                surface.stroke(ends, false, Pen.solid(colour, 2));
            }
            for (Site site : piece.checks()) {
                surface.ring(
                        projection.x(site.x(), site.y()),
                        projection.y(site.x(), site.y(), top),
                        4.5,
                        Pen.solid(colour, 2));
            }
        }
    }

    /** Each two of its qubits that lie side by side, or corner to corner with none between. */
    private static void links(DataPauli pauli, BiConsumer<Point, Point> link) {
        Set<Point> qubits = pauli.letters().keySet();
        for (Point qubit : qubits) {
            Stream.of(qubit.plus(1, 0), qubit.plus(0, 1))
                    .filter(qubits::contains)
                    .forEach(next -> link.accept(qubit, next));
            Stream.of(-1, 1)
                    .filter(dx -> qubits.contains(qubit.plus(dx, 1))
                            && !qubits.contains(qubit.plus(dx, 0))
                            && !qubits.contains(qubit.plus(0, 1)))
                    .forEach(dx -> link.accept(qubit, qubit.plus(dx, 1)));
        }
    }
}
