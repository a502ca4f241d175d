package hookline.ui;

import hookline.base.lattice.Corner;
import hookline.design.Stage;
import hookline.design.edit.Edit;
import hookline.design.edit.StageEdits;
import hookline.ui.paint.Controls;
import hookline.ui.state.Session;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Spinner;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The settings of the card on show, above the lattice. */
final class StageBar extends HBox {
    StageBar(Session session) {
        super(8);
        setAlignment(Pos.CENTER_LEFT);
        setMinWidth(USE_PREF_SIZE);
        Node rounds = rounds(session);
        Node moves = Controls.row(Controls.label("Moves", "muted"), move(session, true), move(session, false));
        Button layers = new Button("", new FontIcon(Feather.SKIP_FORWARD));
        layers.setId("next-layer");
        layers.getStyleClass().addAll("flat", "button-icon");
        layers.setFocusTraversable(false);
        layers.setTooltip(Controls.tooltip(
                "Step through the round's CNOT layers, with the selected fault spreading (Shift+E, Shift+Q)"));
        layers.setOnAction(event -> session.viewpoint().stepLayer(1));
        getChildren().addAll(rounds, moves, layers);
        Stream.of(session.document().content(), session.viewpoint().slice())
                .forEach(value -> value.subscribe(now -> {
                    Controls.show(rounds, session.editor().rounds().isPresent());
                    layers.setVisible(
                            rounds.isVisible() || session.document().text().isPresent());
                    Controls.show(moves, shift(session).isPresent());
                }));
    }

    private static Node rounds(Session session) {
        Spinner<Integer> spinner = new Spinner<>(1, Stage.Rounds.MOST_ROUNDS, 1);
        spinner.setId("rounds");
        spinner.setEditable(true);
        spinner.setPrefWidth(78);
        // What is typed counts at once, so that it cannot be left behind or reach another card.
        spinner.getEditor().textProperty().subscribe((before, now) -> {
            if (spinner.isFocused() && now.matches("[1-9]\\d{0,4}")) {
                spinner.getValueFactory().setValue(Integer.parseInt(now));
            }
        });
        spinner.getEditor()
                .setTextFormatter(new javafx.scene.control.TextFormatter<>(
                        change -> change.getControlNewText().matches("\\d{0,6}") ? change : null));
        Runnable show = () -> spinner.getValueFactory()
                .setValue(session.editor().rounds().map(Stage.Rounds::rounds).orElse(1));
        Stream.of(session.document().content(), session.viewpoint().slice())
                .forEach(value -> value.subscribe(now -> show.run()));
        spinner.valueProperty().subscribe((before, now) -> {
            if (now == null) {
                Platform.runLater(show);
            } else if (session.editor()
                    .rounds()
                    .filter(stage -> stage.rounds() != now)
                    .isPresent()) {
                session.editor().apply(StageEdits.setRounds(session.viewpoint().card(), now));
            }
        });
        spinner.setTooltip(Controls.tooltip("Rounds of this stage"));
        return Controls.row(Controls.label("×", "muted"), spinner);
    }

    private static Optional<Stage.Shift> shift(Session session) {
        return session.editor().stage().filter(Stage.Shift.class::isInstance).map(Stage.Shift.class::cast);
    }

    private static Node move(Session session, boolean first) {
        ObservableValue<Corner> current = Bindings.createObjectBinding(
                () -> shift(session)
                        .map(shift -> first ? shift.first() : shift.second())
                        .orElse(Corner.NW),
                session.document().content(),
                session.viewpoint().slice());
        Node box = Controls.choice(
                Corner.ALL,
                Corner::name,
                current,
                corner -> shift(session).ifPresent(shift -> {
                    Stage changed = new Stage.Shift(
                            shift.name(),
                            shift.qubits(),
                            first ? corner : shift.first(),
                            first ? shift.second() : corner);
                    session.editor()
                            .apply(new Edit(
                                    "Change Shift",
                                    design -> StageEdits.replace(
                                            design, session.viewpoint().card(), changed)));
                }));
        box.setId(first ? "first-move" : "second-move");
        return box;
    }
}
