package hookline.ui.commands;

import hookline.design.Design;
import hookline.design.Template;
import hookline.design.file.Sample;
import hookline.figure.CodeDrawing;
import hookline.figure.Palette;
import hookline.figure.Viewport;
import hookline.synthesis.diagrams.DiagramSample;
import hookline.ui.paint.Controls;
import hookline.ui.paint.FigurePane;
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
    private static final int COLUMNS = 6;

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

    private static TilePane tiles() {
        TilePane tiles = new TilePane(8, 8);
        tiles.setPrefColumns(COLUMNS);
        return tiles;
    }

    private Node tile(String name, Design shown, Supplier<Design> make) {
        ObjectProperty<Palette> palette = dialogs.palette();
        FigurePane picture = FigurePane.of(
                palette,
                50,
                (surface, pane) -> new CodeDrawing(
                                surface,
                                Viewport.fitting(shown.extent().orElseThrow(), 0.7, pane.getWidth(), pane.getHeight()),
                                palette.get())
                        .thumbnail(shown.codeAt(1)));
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
