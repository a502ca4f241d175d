package hookline.ui;

import static java.util.stream.Collectors.toSet;

import hookline.figure.Overlay;
import hookline.figure.Palette;
import hookline.ui.state.Remembered;
import hookline.ui.state.ViewSettings;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.geometry.Rectangle2D;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.control.SplitPane;

/** Gives the window the size, dividers, theme and overlays that it last had, and remembers them when it closes. */
record WindowLayout(javafx.stage.Stage stage, List<SplitPane> splits, ViewSettings view, Remembered remembered) {
    private static final double LEAST_WIDTH = 1230;
    private static final double LEAST_HEIGHT = 640;
    private static final double TITLE_BAR = 30;

    static Palette paletteIn(Remembered remembered) {
        return remembered.text("theme", "").equals("dark") ? Palette.DARK : Palette.LIGHT;
    }

    void show(Parent root) {
        Rectangle2D screen = javafx.stage.Screen.getPrimary().getVisualBounds();
        stage.setScene(new Scene(
                root,
                Math.min(Math.max(LEAST_WIDTH, remembered.number("width", 1600)), screen.getWidth()),
                Math.min(Math.max(LEAST_HEIGHT, remembered.number("height", 960)), screen.getHeight() - TITLE_BAR)));
        stage.setMinWidth(Math.min(LEAST_WIDTH, screen.getWidth()));
        stage.setMinHeight(Math.min(LEAST_HEIGHT, screen.getHeight()));
        view.palette.set(paletteIn(remembered));
        String overlays = remembered.text("overlays", view.overlays.get().toString());
        view.overlays.set(Arrays.stream(Overlay.values())
                .filter(overlay -> overlays.contains(overlay.name()))
                .collect(toSet()));
        List<Double> dividers = IntStream.range(0, splits.size())
                .mapToObj(i -> remembered.number("divider" + i, splits.get(i).getDividerPositions()[0]))
                .toList();
        Runnable placeDividers = () ->
                IntStream.range(0, splits.size()).forEach(i -> splits.get(i).setDividerPositions(dividers.get(i)));
        placeDividers.run();
        stage.setOnHiding(event -> remember());
        stage.show();
        holdSize(placeDividers);
        stage.setMaximized(Boolean.parseBoolean(remembered.text("maximized", "")));
    }

    /** Under some window managers GTK shrinks a new window once its frame arrives, so the size is asked for again. */
    private void holdSize(Runnable placeDividers) {
        double width = stage.getWidth();
        double height = stage.getHeight();
        javafx.util.Subscription watch = stage.getScene()
                .widthProperty()
                .subscribe((before, now) -> Platform.runLater(() -> {
                    if (now.doubleValue() <= stage.getMinWidth()) {
                        stage.setWidth(width);
                        stage.setHeight(height);
                    }
                    stage.getScene().getRoot().layout();
                    placeDividers.run();
                }));
        PauseTransition settling = new PauseTransition(javafx.util.Duration.seconds(2));
        settling.setOnFinished(event -> watch.unsubscribe());
        settling.play();
    }

    private void remember() {
        if (!stage.isMaximized()) {
            remembered.put("width", stage.getScene().getWidth());
            remembered.put("height", stage.getScene().getHeight());
        }
        remembered.put("maximized", stage.isMaximized());
        remembered.put("theme", view.palette.get().equals(Palette.DARK) ? "dark" : "light");
        remembered.put("overlays", view.overlays.get());
        IntStream.range(0, splits.size())
                .forEach(i -> remembered.put("divider" + i, splits.get(i).getDividerPositions()[0]));
        remembered.save();
    }
}
