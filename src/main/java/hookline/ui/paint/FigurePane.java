package hookline.ui.paint;

import hookline.figure.Palette;
import hookline.figure.Surface;
import java.util.Arrays;
import java.util.function.BiConsumer;
import javafx.beans.InvalidationListener;
import javafx.beans.value.ObservableValue;
import javafx.scene.canvas.Canvas;
import javafx.scene.layout.Region;

/** A region that draws a figure. Any number of requests to repaint merge into one for the next frame. */
public abstract class FigurePane extends Region {
    private final Canvas canvas = new Canvas();
    private final Hairlines hairlines = new Hairlines();
    private final ObservableValue<Palette> palette;
    private final InvalidationListener repainter = changed -> repaint();
    private boolean dirty = true;

    protected FigurePane(ObservableValue<Palette> palette) {
        this.palette = palette;
        canvas.setManaged(false);
        hairlines.image.setManaged(false);
        getChildren().addAll(hairlines.image, canvas);
        // Weak, since cards and diagrams come and go while the palette stays.
        palette.addListener(new javafx.beans.WeakInvalidationListener(repainter));
    }

    protected abstract void paint(Surface surface, Palette colours);

    protected final void repaintOn(ObservableValue<?>... values) {
        Arrays.stream(values).forEach(value -> value.subscribe(now -> repaint()));
    }

    public final void repaint() {
        dirty = true;

        requestLayout();
    }

    @Override
    protected final void layoutChildren() {
        if (!dirty && canvas.getWidth() == getWidth() && canvas.getHeight() == getHeight()) {
            return;
        }
        dirty = false;
        canvas.setWidth(getWidth());
        canvas.setHeight(getHeight());
        canvas.getGraphicsContext2D().clearRect(0, 0, getWidth(), getHeight());
        double density = getScene() == null || getScene().getWindow() == null
                ? 1
                : getScene().getWindow().getOutputScaleX();
        hairlines.startFrame(
                getWidth(), getHeight(), density, palette.getValue().paper());
        if (getWidth() > 0 && getHeight() > 0) {
            paint(new CanvasSurface(canvas.getGraphicsContext2D(), hairlines), palette.getValue());
        }
    }

    /** A pane of a fixed height that draws one thing. */
    public static FigurePane of(
            ObservableValue<Palette> palette, double height, BiConsumer<Surface, FigurePane> painter) {
        FigurePane pane = new FigurePane(palette) {
            @Override
            protected void paint(Surface surface, Palette colours) {
                painter.accept(surface, this);
            }
        };
        pane.setMinHeight(height);
        pane.setPrefHeight(height);
        return pane;
    }
}
