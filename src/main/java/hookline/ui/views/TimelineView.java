package hookline.ui.views;

import hookline.circuit.annotated.Timeline;
import hookline.ui.state.Session;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;

/** The input, the stages and the output, as a row of cards. */
public final class TimelineView extends ScrollPane {
    private final Session session;
    private final HBox row = new HBox();
    private final Node addButton;
    private final ContextMenu stageMenu;
    private List<StageCard> cards = List.of();

    public TimelineView(Session session, Node addButton, ContextMenu stageMenu) {
        this.session = session;
        this.addButton = addButton;
        this.stageMenu = stageMenu;
        getStyleClass().add("timeline");
        row.getStyleClass().add("cards");
        setContent(row);
        setVbarPolicy(ScrollBarPolicy.NEVER);
        setFitToHeight(true);
        session.viewpoint().timelineProperty().subscribe(timeline -> rebuild());
        session.live().findings().subscribe(found -> cards.forEach(StageCard::refresh));
        Stream.of(session.fixing().proposal, session.fixing().pointedAt)
                .forEach(value -> value.subscribe(now -> cards.forEach(StageCard::refresh)));
        session.viewpoint().slice().subscribe(slice -> {
            cards.forEach(StageCard::refresh);
            reveal();
        });
        // New cards have no place until they are laid out.
        row.widthProperty().subscribe(width -> Platform.runLater(this::reveal));
        setOnScroll(event -> setHvalue(getHvalue() - event.getDeltaY() / Math.max(1, row.getWidth() - getWidth())));
    }

    private void rebuild() {
        cards = IntStream.rangeClosed(
                        Timeline.INPUT, session.viewpoint().timeline().outputIndex())
                .mapToObj(card -> new StageCard(session, card))
                .toList();
        cards.forEach(card ->
                card.setOnContextMenuRequested(event -> stageMenu.show(this, event.getScreenX(), event.getScreenY())));
        row.getChildren().setAll(cards);
        row.getChildren().add(addButton);
    }

    /** Scrolls just far enough to show the current card. */
    private void reveal() {
        double hidden = row.getWidth() - getViewportBounds().getWidth();
        if (hidden > 0
                && session.viewpoint().card() < cards.size()
                && cards.get(session.viewpoint().card()).getWidth() > 0) {
            Bounds card = cards.get(session.viewpoint().card()).getBoundsInParent();
            double left = Math.min(
                    card.getMinX() - 12,
                    Math.max(
                            getHvalue() * hidden,
                            card.getMaxX() + 12 - getViewportBounds().getWidth()));
            setHvalue(left / hidden);
        }
    }
}
