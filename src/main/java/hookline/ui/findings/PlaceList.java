package hookline.ui.findings;

import hookline.decoding.Rate;
import hookline.synthesis.placing.Ranking;
import hookline.synthesis.placing.Tried;
import hookline.ui.paint.Controls;
import hookline.ui.state.Fixing;
import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** The places on the chip that were tried, the best first. The chosen one is on offer. */
final class PlaceList extends ListView<Tried> {
    private static final double ROW_HEIGHT = 40;

    PlaceList(Fixing fixing) {
        setId("places");
        setFixedCellSize(ROW_HEIGHT);
        setFocusTraversable(false);
        setMinHeight(2 * ROW_HEIGHT);
        setPrefHeight(2 * ROW_HEIGHT);
        VBox.setVgrow(this, Priority.ALWAYS);
        setCellFactory(list -> new ListCell<>() {
            @Override
            protected void updateItem(@Nullable Tried place, boolean empty) {
                super.updateItem(place, empty);
                setPrefWidth(0); // so that the text is cut to the list's width
                setGraphic(place == null || empty ? null : describe(place));
            }
        });
        fixing.ranking.subscribe(ranking -> {
            getItems().setAll(ranking.map(Ranking::places).orElse(List.of()));
            getSelectionModel().selectFirst();
            scrollTo(0);

            Controls.show(this, ranking.isPresent());
        });
        getSelectionModel()
                .selectedItemProperty()
                .subscribe(place -> Optional.ofNullable(place).ifPresent(fixing::choose));
    }

    private static Node describe(Tried place) {
        return new VBox(
                Controls.label(
                        "At " + place.position() + (place.alike() > 1 ? " and " + (place.alike() - 1) + " alike" : ""),
                        "small"),
                Controls.label(
                        "Distance " + place.distance() + " · "
                                + place.rate().map(Rate::brief).orElse("not sampled")
                                + (place.fitted() ? "" : " · screened"),
                        "muted",
                        "small"));
    }
}
