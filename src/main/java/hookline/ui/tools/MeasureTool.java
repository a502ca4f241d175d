package hookline.ui.tools;

import hookline.base.algebra.Basis;
import hookline.base.lattice.Point;
import hookline.design.Code;
import hookline.design.Design;
import hookline.design.Patch;
import hookline.figure.CodeDrawing;
import hookline.synthesis.surgery.PatchOperation;
import hookline.ui.state.Editor;
import hookline.ui.state.Operating;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Picks the patches of a product measurement, and redraws its route. Each change takes the place of the last. */
final class MeasureTool implements OperationTool {
    private final Editor editor;
    private final Operating operating;
    private final Basis basis;

    /** What was there when the tool was taken up, which is not this tool's to change. */
    private final Optional<PatchOperation> earlier;

    MeasureTool(Editor editor, Operating operating, Basis basis) {
        this.editor = editor;
        this.operating = operating;
        this.basis = basis;
        earlier = operating.last();
    }

    @Override
    public Editor editor() {
        return editor;
    }

    @Override
    public Operating operating() {
        return operating;
    }

    @Override
    public String name() {
        return "Measure " + basis;
    }

    @Override
    public String hint() {
        if (operating.subjects().size() < 2) {
            return "A product needs two patches, with a free row or column between them. Draw them with the Patch tool (P).";
        }
        return made().isPresent()
                ? "Click another patch to add it. Drag on the free lattice to redraw the route through there. Esc ends."
                : "Click the patches whose " + basis + " is to be measured together. The route meets them at their "
                        + basis.other() + " sides, which pointing marks.";
    }

    @SuppressWarnings("ReferenceEquality") // an equal measurement may be made twice in a row
    private Optional<PatchOperation.Measure> made() {
        return operating
                .last()
                .filter(last -> earlier.filter(other -> other == last).isEmpty())
                .filter(PatchOperation.Measure.class::isInstance)
                .map(PatchOperation.Measure.class::cast);
    }

    private List<Point> patches() {
        return made().map(PatchOperation.Measure::patches).orElseGet(operating::selected);
    }

    private Optional<Code> patchAt(Point qubit) {
        Design design = editor.design();
        return design.codeAt(design.stages().size()).qubits().contains(qubit)
                ? operating.patchAt(qubit)
                : Optional.empty();
    }

    @Override
    public Optional<Operating.Intent> intentOf(Gesture gesture) {
        List<Point> patches = new ArrayList<>(patches());
        int known = patches.size();
        Stream.of(gesture.start(), gesture.end())
                .flatMap(spot -> patchAt(spot.point()).stream())
                .filter(patch -> Collections.disjoint(patch.qubits(), patches))
                .map(Operating::nameOf)
                .forEach(patches::add);
        List<Point> via = made().map(PatchOperation.Measure::via).orElse(List.of());
        if (patches.size() == known) {
            if (gesture.isClick() || patchAt(gesture.end().point()).isPresent()) {
                return Optional.empty();
            }
            via = Stream.concat(
                            gesture.alternative() ? via.stream() : Stream.empty(),
                            Stream.of(gesture.end().point()))
                    .toList();
        }
        return patches.size() < 2
                ? Optional.empty()
                : Optional.of(
                        new Operating.Intent(new PatchOperation.Measure(patches, basis, via), made().isPresent()));
    }

    @Override
    public void finish(Gesture gesture, int clicks) {
        intentOf(gesture)
                .ifPresentOrElse(
                        operating::apply,
                        () -> patchAt(gesture.end().point())
                                .filter(patch -> patches().isEmpty())
                                .map(Operating::nameOf)
                                .ifPresent(editor.selection()::selectPatch));
    }

    @Override
    public void drawGuides(Gesture gesture, CodeDrawing drawing) {
        Stream.concat(
                        made().isPresent() ? Stream.empty() : patches().stream(),
                        Stream.of(gesture.end().point()))
                .flatMap(qubit -> patchAt(qubit).stream())
                .flatMap(code -> Patch.of(code).stream())
                .forEach(patch -> patch.sidesOf(basis.other())
                        .forEach(side -> drawing.badge(
                                patch.box().beyond(side).middle(),
                                basis.other().name(),
                                drawing.palette().accent())));
    }
}
