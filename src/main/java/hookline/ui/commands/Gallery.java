package hookline.ui.commands;

import hookline.design.Design;
import hookline.design.Template;
import hookline.design.Transition;
import hookline.design.file.Sample;
import hookline.figure.CodeDrawing;
import hookline.figure.Palette;
import hookline.figure.TransitionFigure;
import hookline.figure.Viewport;
import hookline.synthesis.diagrams.DiagramSample;
import hookline.ui.paint.Controls;
import hookline.ui.paint.FigurePane;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.Spinner;
import javafx.scene.layout.TilePane;
import javafx.scene.layout.VBox;

/** Templates and samples to start from, each with a picture. */
final class Gallery {
    private static final int COLUMNS = 7;

    private final Dialogs dialogs;
    private final Dialog<Supplier<Design>> dialog = new Dialog<>();
    private final Label description = Controls.paragraph("", "muted");

    Gallery(Dialogs dialogs) {
        this.dialogs = dialogs;
    }

    /** The chosen design, which can still refuse to be made, as a Hadamard of even distance does. */
    Optional<Supplier<Design>> choose() {
        Spinner<Integer> distance = new Spinner<>(2, Template.LARGEST_DISTANCE, 5);
        distance.setPrefWidth(80);
        TilePane templates = tiles();
        for (Template template : Template.values()) {
            Design shown = template.at(3);
            templates
                    .getChildren()
                    .add(tile(shown.name().replaceFirst(", d = 3", ""), shown, () -> template.at(distance.getValue())));
        }
        for (DiagramSample sample : DiagramSample.ALL) {
            Design shown = sample.at(3);
            templates
                    .getChildren()
                    .add(tile(shown.name() + ", as blocks", shown, () -> sample.at(distance.getValue())));
        }
        TilePane samples = tiles();
        Sample.ALL.stream()
                .map(Sample::design)
                .forEach(design -> samples.getChildren().add(tile(design.name(), design, () -> design)));
        description.setMinHeight(38);
        description.setPrefWidth(0);
        description.setMaxWidth(Double.MAX_VALUE);
        dialog.getDialogPane()
                .setContent(new VBox(
                        8,
                        Controls.row(
                                Controls.label("Templates", "title"),
                                Controls.spring(),
                                new Label("Distance"),
                                distance),
                        templates,
                        Controls.label("Samples and lessons", "title", "section"),
                        samples,
                        description));
        dialog.getDialogPane().getButtonTypes().add(ButtonType.CANCEL);
        dialog.setResultConverter(button -> null);
        return dialogs.show(dialog, "Gallery");
    }

    /** The first stage, unless it is the Y transitions that set the design apart. */
    private static void draw(Design design, CodeDrawing drawing) {
        List<Transition> transitions = Transition.of(design);
        drawing.thumbnail(
                design.codeAt(transitions.isEmpty() ? 1 : transitions.get(0).stageIndex()));
        transitions.forEach(each -> new TransitionFigure(each, drawing).drawTwist());
        transitions.forEach(each -> new TransitionFigure(each, drawing).drawLetter());
    }

    private static TilePane tiles() {
        TilePane tiles = new TilePane(6, 6);
        tiles.setPrefColumns(COLUMNS);
        return tiles;
    }

    private Node tile(String name, Design shown, Supplier<Design> make) {
        ObjectProperty<Palette> palette = dialogs.palette();
        FigurePane picture = FigurePane.of(
                palette,
                44,
                (surface, pane) -> draw(
                        shown,
                        new CodeDrawing(
                                surface,
                                Viewport.fitting(shown.extent().orElseThrow(), 0.7, pane.getWidth(), pane.getHeight()),
                                palette.get())));
        picture.setPrefWidth(130);
        Button tile = new Button(name, picture);
        tile.getStyleClass().add("tile-button");
        tile.setOnAction(event -> dialog.setResult(make));
        Stream.of(tile.hoverProperty(), tile.focusedProperty())
                .forEach(property -> property.subscribe(on -> {
                    if (on) {
                        description.setText(shown.description());
                    }
                }));
        return tile;
    }
}
