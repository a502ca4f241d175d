package hookline.ui.tools;

import hookline.app.sources.Import;
import hookline.base.algebra.Basis;
import hookline.figure.Overlay;
import hookline.synthesis.surgery.PatchOperation;
import hookline.ui.state.Operating;
import hookline.ui.state.Session;
import hookline.ui.state.Viewpoint;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;

/** All the tools, and the one in hand. */
public final class Toolbox {
    public final List<Tool> all;
    public final ObjectProperty<Tool> current;

    private final Session session;

    /** The last of {@link #all} that was in hand. */
    private Tool usual;

    public final GateTool gate;

    public Toolbox(Session session) {
        gate = new GateTool(session);
        all = List.of(
                new SelectTool(session.editor()),
                new PatchTool(session.editor()),
                new QubitTool(session.editor()),
                new CheckTool(session.editor()),
                new BoundaryTool(session.editor()),
                new OrderTool(session.editor()),
                new LogicalTool(session.editor()),
                new DeadTool(session.editor()),
                gate);
        current = new SimpleObjectProperty<>(all.get(0));
        this.session = session;
        usual = all.get(0);
        current.subscribe(tool -> {
            usual = all.contains(tool) ? tool : usual;
            session.operating().considered.set(Optional.empty());
            session.settings().editsGates.set(tool.equals(gate));
        });
        // Gates are edited one layer at a time.
        Stream.of(current, session.live().sketch()).forEach(value -> value.subscribe(now -> showALayer(true)));
        session.viewpoint().slice().subscribe(slice -> Platform.runLater(() -> showALayer(false)));
        // An error model has no checks to look at, so its round's graph always shows.
        Stream.of(current, session.document().content())
                .forEach(value -> value.subscribe(now -> session.settings()
                        .toolOverlays
                        .set(
                                session.document()
                                                .text()
                                                .filter(Import::errorModel)
                                                .isPresent()
                                        ? Set.of(Overlay.GRAPH)
                                        : current.get().overlays())));
        session.viewpoint()
                .freshStarts()
                .subscribe(count -> current.set(all.get(session.document().isBlank() ? 1 : 0)));
    }

    private void showALayer(boolean justTaken) {
        Viewpoint viewpoint = session.viewpoint();
        // A design's cards that have no rounds can still be looked at.
        boolean hasLayers = session.document().text().isPresent()
                || justTaken
                || session.editor().rounds().isPresent();
        if (current.get().equals(gate) && hasLayers && viewpoint.layer() == 0) {
            // A layer shows no edges, so the one under the mouse would hide the tool's hint for nothing.
            session.selection().hovered.set(OptionalInt.empty());
            viewpoint
                    .sketch()
                    .ifPresentOrElse(
                            sketch -> viewpoint.showTick(sketch.tickOf(
                                    Math.max(1, viewpoint.currentSlice().round()), 1)),
                            () -> session.document()
                                    .design()
                                    .ifPresent(design -> session.tell(
                                            design.totalRounds() == 0
                                                    ? "The design has no round whose gates could be edited."
                                                    : "The design has too many rounds to be edited gate by gate.")));
        }
    }

    /** Whether it can be used on what is open. */
    public boolean applies(Tool tool) {
        return tool.equals(gate)
                ? session.document().text().filter(Import::errorModel).isEmpty()
                : tool.picksEdges() || session.document().design().isPresent();
    }

    public void startPasting() {
        current.set(new PasteTool(session.editor(), () -> current.set(all.get(0))));
    }

    /** With two or more patches selected, the measurement is made at once, and the tool is left to change it. */
    public void startMeasuring(Basis basis) {
        Operating operating = session.operating();
        current.set(new MeasureTool(session.editor(), operating, Optional.of(basis)));
        if (operating.selected().size() > 1) {
            operating.apply(
                    new Operating.Intent(new PatchOperation.Measure(operating.selected(), basis, List.of()), false));
        }
    }

    /** Each patch gets its own letter, so the product starts with none. */
    public void startMeasuringAnyProduct() {
        session.selection().clear();
        current.set(new MeasureTool(session.editor(), session.operating(), Optional.empty()));
    }

    public void startPlacing(boolean resizes) {
        session.viewpoint().showCard(session.editor().design().stages().size());
        current.set(new PlacingTool(session.editor(), session.operating(), resizes));
    }

    /** Goes back from a tool that was taken up for one job. */
    public void putDown() {
        current.set(usual);
    }
}
