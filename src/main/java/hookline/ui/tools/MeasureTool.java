package hookline.ui.tools;

import hookline.base.algebra.Basis;
import hookline.base.algebra.Letter;
import hookline.base.lattice.Place;
import hookline.base.lattice.Point;
import hookline.design.Code;
import hookline.design.Design;
import hookline.design.Patch;
import hookline.design.Patches;
import hookline.figure.CodeDrawing;
import hookline.synthesis.surgery.PatchOperation;
import hookline.ui.paint.Controls;
import hookline.ui.state.Editor;
import hookline.ui.state.Operating;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;

/** Picks the patches of a product measurement, and redraws its route. Each change takes the place of the last. */
final class MeasureTool implements OperationTool {
    private final Editor editor;
    private final Operating operating;
    /** The basis of the whole product, or empty if each patch gets its own letter. */
    private final Optional<Basis> basis;

    /** What the next click gives a patch. */
    private final ObjectProperty<Letter> letter;

    /** The letter of the selected patch, which waits for a second one. */
    private Letter first;

    private final List<Node> settings;

    /** What was there when the tool was taken up, which is not this tool's to change. */
    private final Optional<PatchOperation> earlier;

    MeasureTool(Editor editor, Operating operating, Optional<Basis> basis) {
        this.editor = editor;
        this.operating = operating;
        this.basis = basis;
        earlier = operating.last();
        first = basis.map(Letter::of).orElse(Letter.X);
        letter = new SimpleObjectProperty<>(first);
        Node letters = Controls.segments(List.of(Letter.values()), Letter::name, letter, letter::set);
        letters.setId("letters");
        settings = basis.isPresent() ? List.of() : List.of(letters);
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
        return "Measure " + basis.map(each -> each.name().repeat(2)).orElse("Any");
    }

    @Override
    public List<Node> settings() {
        return settings;
    }

    @Override
    public String hint() {
        if (Patches.of(editor.design().codeAt(editor.design().stages().size())).size() < 2) {
            return "A product needs two patches, with a free row or column between them. Draw them with the Patch tool (P).";
        }
        if (made().isPresent()) {
            return "Click another patch to add it"
                    + (basis.isPresent() ? "" : ", or one of these to give it the chosen letter")
                    + ". Drag on the free lattice to redraw the route through there. Esc ends.";
        }
        return basis.map(each -> "Click the patches whose " + each
                        + " is to be measured together. The route meets them at their " + each.other()
                        + " sides, which pointing marks.")
                .orElse("Choose a letter and click a patch, for each patch of the product.");
    }

    @SuppressWarnings("ReferenceEquality") // an equal measurement may be made twice in a row
    private Optional<PatchOperation.Measure> made() {
        return operating
                .last()
                .filter(last -> earlier.filter(other -> other == last).isEmpty())
                .filter(PatchOperation.Measure.class::isInstance)
                .map(PatchOperation.Measure.class::cast);
    }

    /** The product so far: a letter for each of its patches. */
    private Map<Point, Letter> factors() {
        Map<Point, Letter> factors = new LinkedHashMap<>();
        made().ifPresentOrElse(
                        measure -> IntStream.range(0, measure.patches().size())
                                .forEach(i -> factors.put(
                                        measure.patches().get(i),
                                        measure.letters().get(i))),
                        () -> operating.selected().forEach(patch -> factors.put(patch, first)));
        return factors;
    }

    private Optional<Code> patchAt(Point qubit) {
        Design design = editor.design();
        return design.codeAt(design.stages().size()).qubits().contains(qubit)
                ? operating.patchAt(qubit)
                : Optional.empty();
    }

    @Override
    public Optional<Operating.Intent> intentOf(Gesture gesture) {
        Map<Point, Letter> factors = factors();
        Stream.of(gesture.start(), gesture.end())
                .flatMap(spot -> patchAt(spot.point()).stream())
                .forEach(patch -> {
                    Optional<Point> known = factors.keySet().stream()
                            .filter(patch.qubits()::contains)
                            .findFirst();
                    // A drag from a patch of the product leaves its letter as it is.
                    if (known.isEmpty() || gesture.isClick()) {
                        factors.put(known.orElseGet(() -> Operating.nameOf(patch)), letter.get());
                    }
                });
        List<Point> via = made().map(PatchOperation.Measure::via).orElse(List.of());
        if (factors.equals(factors())) {
            if (gesture.isClick() || patchAt(gesture.end().point()).isPresent()) {
                return Optional.empty();
            }
            via = Stream.concat(
                            gesture.alternative() ? via.stream() : Stream.empty(),
                            Stream.of(gesture.end().point()))
                    .toList();
        }
        return factors.size() < 2
                ? Optional.empty()
                : Optional.of(new Operating.Intent(
                        new PatchOperation.Measure(List.copyOf(factors.keySet()), List.copyOf(factors.values()), via),
                        made().isPresent()));
    }

    @Override
    public void finish(Gesture gesture, int clicks) {
        intentOf(gesture)
                .ifPresentOrElse(
                        operating::apply,
                        () -> patchAt(gesture.end().point())
                                .filter(patch -> factors().size() < 2)
                                .ifPresent(patch -> {
                                    first = letter.get();
                                    editor.selection().selectPatch(Operating.nameOf(patch));
                                }));
    }

    @Override
    public void drawGuides(Gesture gesture, CodeDrawing drawing) {
        basis.ifPresentOrElse(each -> markSides(each, gesture, drawing), () -> markLetters(drawing));
    }

    private void markLetters(CodeDrawing drawing) {
        factors()
                .forEach((patch, own) -> drawing.badge(
                        Place.of(patch), 13, own.name(), drawing.palette().accent()));
    }

    private void markSides(Basis measured, Gesture gesture, CodeDrawing drawing) {
        Stream.concat(
                        made().isPresent() ? Stream.empty() : factors().keySet().stream(),
                        Stream.of(gesture.end().point()))
                .flatMap(qubit -> patchAt(qubit).stream())
                .flatMap(code -> Patch.of(code).stream())
                .forEach(patch -> patch.sidesOf(measured.other())
                        .forEach(side -> drawing.badge(
                                patch.box().beyond(side).middle(),
                                measured.other().name(),
                                drawing.palette().accent())));
    }
}
