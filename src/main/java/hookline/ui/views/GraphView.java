package hookline.ui.views;

import hookline.figure.Camera;
import hookline.figure.GraphFigure;
import hookline.figure.GraphLayout;
import hookline.figure.Highlight;
import hookline.figure.Palette;
import hookline.figure.Surface;
import hookline.figure.Volume;
import hookline.ui.paint.FigurePane;
import hookline.ui.paint.Orbit;
import hookline.ui.state.Session;
import hookline.ui.state.ViewSettings;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import javafx.beans.property.ObjectProperty;
import javafx.scene.Cursor;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;

/** The decoding graph in 3D. Dragging turns it, right-dragging pans, and the wheel zooms. */
public final class GraphView extends FigurePane {

    private static final double LEGEND_HEIGHT = 40;

    private final Session session;
    private @Nullable GraphFigure figure;

    public GraphView(Session session) {
        super(session.settings().palette);
        this.session = session;
        ObjectProperty<Camera> camera = session.settings().camera;
        setId("graph");
        setAccessibleText("The decoding graph");
        repaintOn(
                session.live().findings(),
                session.viewpoint().slice(),
                camera,
                session.settings().volume,
                session.settings().filter,
                session.selection().highlight,
                session.selection().hovered,
                session.details().heat.property());
        session.viewpoint().freshStarts().subscribe(count -> camera.set(Camera.OBLIQUE));
        Orbit.install(this, camera);
        setOnMouseMoved(event -> {
            session.selection().hovered.set(edgeAt(event));
            setCursor(session.selection().hovered.get().isPresent() ? Cursor.HAND : Cursor.OPEN_HAND);
        });
        setOnMouseExited(event -> session.selection().hovered.set(OptionalInt.empty()));
        setOnMouseClicked(event -> {
            if (event.isStillSincePress() && event.getButton() == MouseButton.PRIMARY) {
                edgeAt(event).ifPresentOrElse(session.inspect()::pick, session.selection()::clearFindings);
            }
        });
    }

    private OptionalInt edgeAt(MouseEvent event) {
        return seen().map(graph -> graph.edgeAt(event.getX(), event.getY())).orElse(OptionalInt.empty());
    }

    /** The graph as it is drawn now. */
    public Optional<GraphFigure.Seen> seen() {
        Optional<GraphLayout> layout = session.live().layout();
        if (layout.isEmpty()) {
            figure = null;
            return Optional.empty();
        }
        ViewSettings view = session.settings();
        GraphFigure.Style style = new GraphFigure.Style(
                view.filter.get(),
                view.palette.get(),
                session.details().heat.get(),
                session.viewpoint().showsVolume());
        if (figure == null || !figure.isOf(layout.get(), style)) {
            figure = new GraphFigure(
                    layout.get(),
                    session.live()
                            .channel()
                            .map(channel -> channel.realized().drawn())
                            .map(Volume::of),
                    style);
        }
        return Optional.of(figure.seenBy(view.camera.get(), getWidth(), getHeight() - LEGEND_HEIGHT));
    }

    @Override
    protected void paint(Surface surface, Palette palette) {
        seen().ifPresentOrElse(
                        graph -> {
                            Highlight highlight = session.selection().highlight.getValue();
                            graph.draw(surface, Optional.of(session.viewpoint().currentSlice()), highlight);
                            Objects.requireNonNull(figure)
                                    .legend(highlight)
                                    .draw(surface, getWidth(), getHeight() - 12, palette);
                            session.selection().hovered.get().stream()
                                    .filter(edge -> !highlight.isFocus(edge))
                                    .forEach(edge -> graph.drawHover(surface, edge));
                        },
                        () -> surface.text(
                                getWidth() / 2,
                                getHeight() / 2,
                                "Shown once the analysis can run",
                                Surface.Font.centred(13),
                                palette.faint()));
    }
}
