package hookline.ui.blocks;

import hookline.base.lattice.Box;
import hookline.design.blocks.Axis;
import hookline.design.blocks.Cell;
import hookline.figure.BlockLayer;
import hookline.figure.Palette;
import hookline.figure.Surface;
import hookline.figure.Viewport;
import hookline.ui.paint.FigurePane;
import hookline.ui.state.Drafting;
import hookline.ui.state.Session;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.StringProperty;
import javafx.event.EventHandler;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;

/** One layer of the diagram, to draw on. It keeps a ring of free cells in view. */
public final class LayerView extends FigurePane {
    private static final Box BLANK = new Box(0, 0, 2, 2);

    private final Drafting drafting;
    private final List<Cell> path = new ArrayList<>();
    private Optional<BlockLayer.Hit> hovered = Optional.empty();
    private Box area = BLANK;

    LayerView(Session session, DiagramCommands commands, StringProperty hint) {
        super(session.settings().palette);
        drafting = session.drafting();
        setId("layer");
        setAccessibleText("One layer of the block diagram");
        setFocusTraversable(true);
        repaintOn(drafting.blueprint, drafting.layer, drafting.outlook(), drafting.selected);
        session.viewpoint().freshStarts().subscribe(count -> {
            area = drafting.blueprint.getValue().diagram().footprint().orElse(BLANK);
            repaint();
        });
        drafting.blueprint.subscribe(
                now -> area = now.diagram().footprint().map(area::union).orElse(area));
        EventHandler<MouseEvent> hover = event -> {
            hovered = Optional.of(figure().hit(event.getX(), event.getY()));
            hint.set(commands.hint(hovered.get()));
            repaint();
        };
        setOnMouseMoved(hover);
        setOnMouseExited(event -> {
            hovered = Optional.empty();
            hint.set(BlocksPane.USUAL_HINT);
            repaint();
        });
        setOnMousePressed(event -> {
            requestFocus();
            path.clear();
            path.add(figure().cellAt(event.getX(), event.getY()));
        });
        setOnMouseDragged(event -> extendPath(figure().cellAt(event.getX(), event.getY())));
        setOnMouseReleased(event -> {
            List<Cell> drawn = List.copyOf(path);
            path.clear();
            if (event.getButton() == MouseButton.SECONDARY) {
                commands.remove(figure().hit(event.getX(), event.getY()));
            } else if (drawn.size() > 1) {
                commands.draw(drawn);
            } else {
                commands.click(figure().hit(event.getX(), event.getY()), event.isShiftDown());
            }
            hover.handle(event);
        });
        setOnKeyPressed(event -> {
            int step = switch (event.getCode()) {
                case E, PAGE_UP -> 1;
                case Q, PAGE_DOWN -> -1;
                default -> 0;
            };
            if (step != 0 && !event.isShortcutDown()) {
                drafting.layer.set(drafting.layer.get() + step);
                event.consume();
            }
        });
    }

    /** A fast drag skips cells, which are filled in. Going back takes the last step away. */
    private void extendPath(Cell to) {
        while (!path.isEmpty() && !path.get(path.size() - 1).equals(to)) {
            Cell last = path.get(path.size() - 1);
            Cell next = last.x() != to.x()
                    ? last.step(Axis.X, Integer.signum(to.x() - last.x()))
                    : last.y() != to.y()
                            ? last.step(Axis.Y, Integer.signum(to.y() - last.y()))
                            : last.step(Axis.TIME, Integer.signum(to.layer() - last.layer()));
            if (path.size() > 1 && path.get(path.size() - 2).equals(next)) {
                path.remove(path.size() - 1);
            } else {
                path.add(next);
            }
        }
        repaint();
    }

    /** The layer as it is drawn now. */
    public BlockLayer figure() {
        return new BlockLayer(
                drafting.blueprint.getValue().diagram(),
                drafting.layer.get(),
                Viewport.fitting(area, 1.5, getWidth(), getHeight()));
    }

    @Override
    protected void paint(Surface surface, Palette palette) {
        BlockLayer figure = figure();
        figure.draw(surface, palette, drafting.problems(), drafting.selected.get());
        (path.size() > 1 ? path.stream().map(cell -> new BlockLayer.Hit(cell, Optional.empty())) : hovered.stream())
                .forEach(hit -> figure.drawHit(surface, palette, hit));
    }
}
