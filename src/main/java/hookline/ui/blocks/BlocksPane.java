package hookline.ui.blocks;

import hookline.design.blocks.Blueprint;
import hookline.design.blocks.Diagram;
import hookline.figure.BlockVolume;
import hookline.ui.commands.Dialogs;
import hookline.ui.paint.Controls;
import hookline.ui.paint.FigurePane;
import hookline.ui.paint.Orbit;
import hookline.ui.state.Drafting;
import hookline.ui.state.Session;
import hookline.ui.state.ViewSettings;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Spinner;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** The settings of a diagram, above its layer, its volume and its flows. */
public final class BlocksPane extends BorderPane {
    static final String USUAL_HINT =
            "Click to add a cube, and drag to add a pipe. A cube's triangles add pipes in time. Q and E change the layer.";

    private final StringProperty hint = new SimpleStringProperty(USUAL_HINT);

    public BlocksPane(Session session, Dialogs dialogs) {
        Drafting drafting = session.drafting();
        DiagramCommands commands = new DiagramCommands(drafting, dialogs);
        LayerView layer = new LayerView(session, commands, hint);
        Label help = Controls.paragraph("", "muted");
        help.textProperty().bind(hint);
        help.setPadding(new Insets(6, 12, 6, 12));
        help.setMinHeight(46);
        VBox left = new VBox(layer, help);
        VBox right = new VBox(volume(session), new FlowList(drafting));
        Stream.of(left, right).forEach(side -> {
            side.setMinWidth(250);
            VBox.setVgrow(side.getChildren().get(0), Priority.ALWAYS);
        });
        SplitPane split = new SplitPane(left, right);
        split.setDividerPositions(0.55);
        setTop(bar(drafting, commands));
        setCenter(split);
        Stream.of(drafting.shown, drafting.layer)
                .forEach(value -> value.subscribe(now -> {
                    if (drafting.shown.get()) {
                        Platform.runLater(layer::requestFocus);
                    }
                }));
    }

    private static Node volume(Session session) {
        Drafting drafting = session.drafting();
        ViewSettings view = session.settings();
        ObservableValue<BlockVolume> volume = drafting.blueprint.map(blueprint -> new BlockVolume(blueprint.asBuilt()));
        FigurePane pane = FigurePane.of(
                view.palette,
                100,
                (surface, self) -> volume.getValue()
                        .draw(
                                surface,
                                view.camera.get(),
                                self.getWidth(),
                                self.getHeight(),
                                view.palette.get(),
                                drafting.selected.get()));
        Stream.of(volume, view.camera, drafting.selected).forEach(value -> value.subscribe(now -> pane.repaint()));
        pane.setAccessibleText("The block diagram in 3D");
        Orbit.install(pane, view.camera);
        return pane;
    }

    private static Node bar(Drafting drafting, DiagramCommands commands) {
        Node layer = spinner(
                "layer-number",
                -Diagram.LARGEST_COORDINATE,
                Diagram.LARGEST_COORDINATE,
                1,
                drafting.layer,
                drafting.layer::set);
        Node distance = spinner(
                "blocks-distance",
                3,
                Blueprint.LARGEST_DISTANCE,
                2,
                drafting.blueprint.map(Blueprint::distance),
                chosen -> commands.change("Change Distance", old -> new Blueprint(old.diagram(), chosen, old.ports())));
        Node ports = Controls.segments(
                Blueprint.PORT_CHOICES,
                basis -> basis.map(each -> "Closed in " + each).orElse("Open"),
                drafting.blueprint.map(Blueprint::ports),
                chosen -> commands.change("Change Ports", old -> new Blueprint(old.diagram(), old.distance(), chosen)));
        ports.disableProperty()
                .bind(drafting.blueprint.map(
                        blueprint -> blueprint.diagram().ports().isEmpty()));
        HBox bar = new HBox(
                Controls.label("Layer", "muted", "first"),
                layer,
                Controls.label("Distance", "muted", "group-label"),
                distance,
                Controls.label("Ports", "muted", "group-label"),
                ports);
        bar.getStyleClass().add("operations");
        return bar;
    }

    /** It goes back to the current value if a change is not made. */
    private static Node spinner(
            String id, int least, int most, int step, ObservableValue<? extends Number> current, IntConsumer choose) {
        Spinner<Integer> spinner = new Spinner<>(least, most, least, step);
        spinner.setId(id);
        spinner.setPrefWidth(78);
        Runnable show =
                () -> spinner.getValueFactory().setValue(current.getValue().intValue());
        current.subscribe(now -> show.run());
        spinner.valueProperty().subscribe((before, now) -> {
            if (now != current.getValue().intValue()) {
                Platform.runLater(() -> {
                    choose.accept(now);
                    show.run();
                });
            }
        });
        return spinner;
    }
}
