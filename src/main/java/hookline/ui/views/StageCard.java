package hookline.ui.views;

import hookline.base.Words;
import hookline.circuit.annotated.Timeline;
import hookline.design.Code;
import hookline.design.Design;
import hookline.design.edit.Edit;
import hookline.design.edit.StageEdits;
import hookline.design.midcycle.MidCycleRounds;
import hookline.engine.hooks.Hook;
import hookline.figure.CircuitFigure;
import hookline.figure.CodeDrawing;
import hookline.figure.GateRoundFigure;
import hookline.figure.MidCycleFigure;
import hookline.figure.Palette;
import hookline.figure.Slice;
import hookline.figure.Surface;
import hookline.figure.Viewport;
import hookline.synthesis.orders.Changes;
import hookline.ui.paint.Controls;
import hookline.ui.paint.FigurePane;
import hookline.ui.state.Fixing;
import hookline.ui.state.Session;
import java.util.List;
import java.util.Optional;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** One card of the timeline: a name, a small picture, and a mark for each round. */
final class StageCard extends VBox {
    private static final javafx.css.PseudoClass CURRENT = javafx.css.PseudoClass.getPseudoClass("current");
    private static final javafx.css.PseudoClass FAULTY = javafx.css.PseudoClass.getPseudoClass("faulty");
    private static final double PICTURE_HEIGHT = 42;
    private static final double MARKS_HEIGHT = 16;
    private static final double WIDEST_MARK = 26;

    private final Session session;
    private final Timeline timeline;
    private final Optional<Design> design;
    private final int card;
    private final FigurePane picture;
    private final FigurePane marks;
    private double grip;

    StageCard(Session session, int card) {
        this.session = session;
        this.card = card;
        timeline = session.viewpoint().timeline();
        design = session.document().design();
        getStyleClass().add("stage-card");
        setId("card-" + card);
        Label rounds = Controls.label(
                timeline.roundCount(card) > 0
                        ? (design.flatMap(each -> each.roundsAt(card))
                                                .filter(stage -> !stage.cycle().isEmpty()
                                                        || stage.gates().size() > 1)
                                                .isPresent()
                                        ? "↻ "
                                        : "× ")
                                + timeline.roundCount(card)
                        : "",
                "muted");
        rounds.setMinWidth(USE_PREF_SIZE);
        HBox title =
                Controls.row(Controls.label(Words.oneLine(timeline.nameOf(card)), "strong"), Controls.spring(), rounds);
        title.setSpacing(2);
        marks = FigurePane.of(session.settings().palette, MARKS_HEIGHT, (surface, pane) -> drawMarks(surface));
        picture = FigurePane.of(session.settings().palette, PICTURE_HEIGHT, this::drawPicture);
        // A tooltip costs more to make than the rest of the card, and every edit makes all the cards anew.
        title.setOnMouseEntered(event -> {
            title.setOnMouseEntered(null);
            Tooltip.install(title, Controls.tooltip(timeline.nameOf(card)));
        });
        getChildren().addAll(title, picture, marks);
        setOnMousePressed(event -> {
            grip = event.getSceneX();
            setViewOrder(-1);
            double x = marks.sceneToLocal(event.getSceneX(), event.getSceneY()).getX();
            Slice first = Slice.of(timeline, card);
            if (marks.getBoundsInParent().contains(event.getX(), event.getY())) {
                session.viewpoint().slice().set(new Slice(card, first.round() + (int) (x / pitch())).within(timeline));
            } else if (session.viewpoint().card() != card) {
                session.viewpoint().slice().set(first);
            }
        });
        setOnMouseDragged(event -> setTranslateX(
                design.flatMap(each -> each.stageAt(card)).isPresent() && !event.isStillSincePress()
                        ? event.getSceneX() - grip
                        : 0));
        setOnMouseReleased(event -> drop());
        refresh();
    }

    /** A stage that has been dragged along the timeline takes the nearest place. */
    private void drop() {
        int to = Math.max(
                1, Math.min(timeline.outputIndex() - 1, card + (int) Math.round(getTranslateX() / getWidth())));
        boolean moved = getTranslateX() != 0 && to != card;
        setTranslateX(0);
        setViewOrder(0);
        if (moved) {
            session.editor().apply(new Edit("Move Stage", before -> StageEdits.move(before, card, to)));
            session.viewpoint().showCard(to);
        }
    }

    void refresh() {
        pseudoClassStateChanged(CURRENT, session.viewpoint().card() == card);
        pseudoClassStateChanged(FAULTY, hasProblems());
        marks.repaint();
        if (session.document().text().isPresent()) {
            picture.repaint();
        }
    }

    private boolean hasProblems() {
        return design.flatMap(Design::extent).isPresent()
                && session.live().findings().get().problems().stream()
                        .anyMatch(problem -> problem.stageIndex() == card);
    }

    private void drawPicture(Surface surface, FigurePane pane) {
        session.viewpoint()
                .onShow()
                .bareCircuit()
                .ifPresent(circuit -> new CircuitFigure(
                                new CodeDrawing(
                                        surface,
                                        Viewport.fitting(
                                                circuit.layout().extent(), 0.7, pane.getWidth(), PICTURE_HEIGHT),
                                        session.settings().palette.get()),
                                circuit)
                        .drawQubits(1));
        design.flatMap(Design::extent).ifPresent(box -> {
            CodeDrawing drawing = new CodeDrawing(
                    surface,
                    Viewport.fitting(box, 0.7, pane.getWidth(), PICTURE_HEIGHT),
                    session.settings().palette.get());
            Optional<MidCycleRounds> midCycle = session.viewpoint()
                    .midCycle()
                    .filter(any -> design.equals(session.document().design()));
            if (midCycle.isPresent()) {
                new MidCycleFigure(drawing, midCycle.get(), design.orElseThrow(), Slice.of(timeline, card))
                        .drawThumbnail();
                return;
            }
            Code code = design.orElseThrow().codeAt(card);
            drawing.thumbnail(code);
            design.orElseThrow()
                    .roundsAt(card)
                    .flatMap(stage -> stage.gatesOfRound(0))
                    .ifPresent(round -> {
                        new GateRoundFigure(drawing, round, code).drawCouplings();
                        surface.text(
                                0,
                                6,
                                "gates",
                                Surface.Font.leftAligned(10),
                                drawing.palette().faint());
                    });
        });
    }

    private Optional<String> changeBy(Design offered) {
        Design own = design.orElseThrow();
        if (!Fixing.changesOnlyOrders(own, offered)) {
            return Optional.of(offered.extent().equals(own.extent()) ? "would change" : "would move")
                    .filter(any -> own.roundCount(card) > 0);
        }
        return Optional.of(Changes.changedChecks(own, offered, card))
                .filter(count -> count > 0)
                .map(count -> count + " would change");
    }

    private double pitch() {
        return Math.min(WIDEST_MARK, marks.getWidth() / Math.max(1, timeline.roundCount(card)));
    }

    /** A round with a brazen hook has a tall mark, one with a hazardous hook a half one, and the rest a flat one. */
    private void drawMarks(Surface surface) {
        Palette palette = session.settings().palette.get();
        if (hasProblems()) {
            surface.text(
                    0,
                    MARKS_HEIGHT / 2,
                    "! has problems",
                    new Surface.Font(11, true, Surface.Anchor.START),
                    palette.brazen());
            return;
        }
        Optional<String> change = session.fixing()
                .previewed()
                .filter(offered -> design.equals(session.document().design()))
                .flatMap(this::changeBy);
        if (change.isPresent()) {
            surface.text(
                    0,
                    MARKS_HEIGHT / 2,
                    change.get(),
                    new Surface.Font(11, true, Surface.Anchor.START),
                    palette.accent());
            return;
        }
        int first = Slice.of(timeline, card).round();
        double width = Math.max(1, pitch() - Math.min(3, pitch() / 4));
        for (int i = 0; i < timeline.roundCount(card); i++) {
            int round = first + i;
            List<Hook> hooks = session.live()
                    .layout()
                    .map(layout -> layout.harmfulHooksIn(round))
                    .orElse(List.of());
            boolean brazen = hooks.stream().anyMatch(Hook::isBrazen);
            double height = brazen ? 10 : hooks.isEmpty() ? 4 : 7;
            int colour = brazen
                    ? palette.brazen()
                    : hooks.isEmpty() ? Palette.faded(palette.faint(), 0.4) : palette.hazardous();
            surface.rectangle(i * pitch(), 11 - height, width, height, colour);
            if (session.viewpoint().currentSlice().equals(new Slice(card, round))) {
                surface.rectangle(i * pitch(), 13, Math.max(2, width), 3, palette.accent());
            }
        }
    }
}
