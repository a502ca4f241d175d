package hookline.ui.views;

import hookline.base.lattice.Box;
import hookline.design.Code;
import hookline.design.Design;
import hookline.design.edit.Pieces;
import hookline.figure.ChangeDrawing;
import hookline.figure.ChipFigure;
import hookline.figure.ChipPart;
import hookline.figure.CodeDrawing;
import hookline.figure.EditMarks;
import hookline.figure.HookDirections;
import hookline.figure.Overlay;
import hookline.figure.Palette;
import hookline.figure.PatchTags;
import hookline.figure.Pen;
import hookline.figure.Picture;
import hookline.figure.PlaceRates;
import hookline.figure.RoundFigure;
import hookline.figure.SliceFaults;
import hookline.figure.SliceFigure;
import hookline.figure.SupportFigure;
import hookline.figure.Surface;
import hookline.figure.Viewport;
import hookline.synthesis.surgery.Plan;
import hookline.ui.paint.FigurePane;
import hookline.ui.state.Findings;
import hookline.ui.state.Fixing;
import hookline.ui.state.GateEditing;
import hookline.ui.state.Operating;
import hookline.ui.state.Selection;
import hookline.ui.state.Session;
import hookline.ui.tools.Gesture;
import hookline.ui.tools.Spot;
import hookline.ui.tools.Toolbox;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import javafx.geometry.Point2D;
import javafx.scene.Cursor;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;

/** One slice of the design, with pan and zoom. Gestures go to the tool in hand. */
public final class LatticeView extends FigurePane {
    private static final Box BLANK = new Box(0, 0, 10, 10);
    private static final double MARGIN = 1.6;

    private final Session session;
    private final Toolbox tools;
    private final GestureTracker gestures;
    private Viewport view = Viewport.fitting(BLANK, MARGIN, 100, 100);
    /** The box that is kept in view as the window changes size, until the user pans or zooms. */
    private Optional<Box> fitted = Optional.of(BLANK);

    private Optional<Point2D> panFrom = Optional.empty();

    public LatticeView(Session session, Toolbox tools) {
        super(session.settings().palette);
        this.session = session;
        this.tools = tools;
        gestures = new GestureTracker(session, tools, this::repaint);
        setId("lattice");
        setFocusTraversable(true);
        setAccessibleText("The lattice");
        repaintOn(
                session.document().content(),
                session.viewpoint().slice(),
                session.live().findings(),
                session.fixing().proposal,
                session.fixing().pointedAt,
                session.settings().shownOverlays,
                session.settings().layer,
                session.details().heat.property(),
                session.details().forecast.property(),
                session.details().supports.property(),
                session.settings().filter,
                tools.current);
        repaintOn(
                session.selection().sites,
                session.selection().highlight,
                session.selection().problem,
                session.selection().patches,
                session.operating().preview(),
                session.selection().warning,
                session.selection().hovered,
                session.live().stale());
        GateEditing gates = session.gates();
        repaintOn(
                session.live().sketch(),
                session.live().blame(),
                session.settings().editsGates,
                gates.selected,
                gates.scope,
                gates.trace.property());
        session.viewpoint().freshStarts().subscribe(count -> fit());
        session.live().sketch().subscribe(found -> {
            if (session.document().text().isPresent() && fitted.isPresent()) {
                fit();
            }
        });
        session.document().content().subscribe((before, now) -> keepInView());
        setOnMouseMoved(this::hover);
        // A parity is chosen in the Stim tab, where the keys that step through its layers would be typed.
        setOnMouseEntered(event -> gates.followed.get().ifPresent(any -> requestFocus()));
        setOnMouseExited(event -> gestures.leave());
        setOnMousePressed(this::press);
        setOnMouseDragged(this::drag);
        setOnMouseReleased(this::release);
        setOnScroll(event -> move(view.zoomed(Math.pow(1.004, event.getDeltaY()), event.getX(), event.getY())));
        setOnZoom(event -> move(view.zoomed(event.getZoomFactor(), event.getX(), event.getY())));
        setOnKeyPressed(this::type);
        setOnKeyReleased(event -> tools.current.get().handle(event));
    }

    public void fit() {
        fitted = Optional.of(session.viewpoint().onShow().extent().orElse(BLANK));
        repaint();
    }

    /** An operation may reach beyond the edge. A view that the user has moved is left alone. */
    private void keepInView() {
        fitted = fitted.map(box -> session.viewpoint()
                .onShow()
                .extent()
                .filter(any -> session.document().design().isPresent())
                .filter(extent -> view.pixelX(extent.left() - 0.7) < 0
                        || view.pixelY(extent.top() - 0.7) < 0
                        || view.pixelX(extent.right() + 0.7) > getWidth()
                        || view.pixelY(extent.bottom() + 0.7) > getHeight())
                .map(box::union)
                .orElse(box));
    }

    public void zoom(double factor) {
        move(view.zoomed(factor, getWidth() / 2, getHeight() / 2));
    }

    public void pan(double dx, double dy) {
        move(view.panned(dx, dy));
    }

    private void move(Viewport moved) {
        view = moved;
        fitted = Optional.empty();
        repaint();
    }

    public Viewport viewport() {
        return view;
    }

    /** The faults as they are drawn now. */
    public Optional<SliceFaults> faults() {
        return session.live()
                .layout()
                .map(layout -> new SliceFaults(
                        layout,
                        session.viewpoint().currentSlice(),
                        session.settings().filter.get(),
                        view,
                        session.settings().palette.get()));
    }

    private OptionalInt edgeAt(MouseEvent event) {
        return faults().filter(shown -> tools.current.get().picksEdges()
                        && !event.isShiftDown()
                        && session.viewpoint().layer() == 0)
                .map(shown -> shown.edgeAt(
                        event.getX(),
                        event.getY(),
                        session.document().text().isPresent()
                                ? Set.of(Overlay.GRAPH)
                                : session.settings().shownOverlays.getValue()))
                .orElse(OptionalInt.empty());
    }

    private Gesture gestureAt(MouseEvent event) {
        Spot spot = new Spot(view.latticeX(event.getX()), view.latticeY(event.getY()));
        return Gesture.at(spot, event.isShiftDown() || event.isSecondaryButtonDown());
    }

    private void hover(MouseEvent event) {
        OptionalInt edge = edgeAt(event);
        session.selection().hovered.set(edge);
        setCursor(
                edge.isPresent() ? Cursor.HAND : tools.current.get().picksEdges() ? Cursor.DEFAULT : Cursor.CROSSHAIR);
        gestures.hover(gestureAt(event));
    }

    private void press(MouseEvent event) {
        requestFocus();
        boolean pans = event.isMiddleButtonDown()
                || event.isShortcutDown()
                || (event.isSecondaryButtonDown() && tools.current.get().picksEdges());
        if (pans) {
            panFrom = Optional.of(new Point2D(event.getX(), event.getY()));
        } else {
            gestures.press(gestureAt(event));
        }
    }

    private void drag(MouseEvent event) {
        if (panFrom.isPresent()) {
            move(view.panned(
                    event.getX() - panFrom.get().getX(),
                    event.getY() - panFrom.get().getY()));
            panFrom = Optional.of(new Point2D(event.getX(), event.getY()));
        } else {
            gestures.drag(gestureAt(event).start());
        }
    }

    private void release(MouseEvent event) {
        OptionalInt edge = panFrom.isEmpty() && event.isStillSincePress() && event.getClickCount() == 1
                ? edgeAt(event)
                : OptionalInt.empty();
        panFrom = Optional.empty();
        if (edge.isPresent()) {
            gestures.abandon();
            session.inspect().pick(edge.getAsInt());
        } else {
            gestures.release(event.getClickCount());
        }
    }

    private void type(KeyEvent event) {
        KeyCode key = event.getCode();
        if (key == KeyCode.ESCAPE && gestures.abandon()) {
            event.consume();
        } else if (tools.current.get().handle(event)) {
            event.consume();
        } else if (key.isArrowKey() && !event.isShortcutDown() && !event.isAltDown()) {
            double dx = key == KeyCode.LEFT ? 1 : key == KeyCode.RIGHT ? -1 : 0;
            double dy = key == KeyCode.UP ? 1 : key == KeyCode.DOWN ? -1 : 0;
            pan(60 * dx, 60 * dy);
            event.consume();
        } else if (key.isDigitKey() && !event.isShortcutDown()) {
            int step = key.getName().charAt(key.getName().length() - 1) - '0';
            gestures.spot()
                    .filter(spot -> step > 0)
                    .ifPresent(spot -> session.editor()
                            .apply(session.editor()
                                    .orderEdit(
                                            "Set Step",
                                            code -> Pieces.moveStep(code, spot.site(), spot.corner(), step))));
        }
    }

    @Override
    protected void paint(Surface surface, Palette palette) {
        view = fitted.map(box -> Viewport.fitting(box, MARGIN, getWidth(), getHeight()))
                .orElse(view.resized(getWidth(), getHeight()));
        CodeDrawing drawing = new CodeDrawing(surface, view, palette);
        Selection selection = session.selection();

        // The hooks belong to the present orders, so they give way while others are on offer.
        Optional<Design> offered = session.fixing().previewed();
        Optional<Design> instead = offered.filter(
                other -> !Fixing.changesOnlyOrders(session.editor().design(), other));
        Picture.Subject subject = instead.map(session.viewpoint()::subjectOf)
                .orElseGet(() -> session.viewpoint().subject(offered.isEmpty()));
        RoundFigure figure = new RoundFigure(subject, drawing);
        if (session.document().text().isEmpty()) {
            drawing.grid();
        }
        subject.bareCircuit()
                .ifPresent(circuit -> session.details()
                        .supports
                        .get()
                        .ifPresent(supports ->
                                new SupportFigure(drawing, circuit.layout()).draw(supports.at(subject.layer()))));
        figure.drawGround();
        Code code = session.editor().code();
        selection
                .sites
                .get()
                .forEach(site ->
                        code.checkAt(site).filter(any -> instead.isEmpty()).ifPresent(drawing::selected));
        subject.design()
                .ifPresent(design -> new SliceFigure(design, subject.slice(), Set.of(), drawing)
                        .drawProblems(
                                offered.isPresent()
                                        ? List.of()
                                        : session.live().findings().get().problems(),
                                selection.problem.get()));
        session.details()
                .heat
                .get()
                .ifPresent(heat -> heat.draw(drawing, session.viewpoint().card()));

        faults().filter(faults -> session.viewpoint().layer() == 0)
                .ifPresent(faults -> selection.hovered.get().ifPresent(edge -> faults.drawHover(surface, edge)));
        figure.drawFaults();
        selection
                .warning
                .get()
                .filter(warning -> warning.round() == subject.slice().round())
                .ifPresent(
                        warning -> warning.places().forEach(place -> drawing.badge(place, "!", palette.hazardous())));
        drawEditing(drawing, subject);
        figure.legend().draw(surface, getWidth(), getHeight() - 18, palette);
        session.live()
                .channel()
                .filter(channel -> !session.live().stale().get() && instead.isEmpty())
                .ifPresent(channel -> PatchTags.draw(drawing, channel, code));
        drawOperation(drawing);
        offered.filter(any -> instead.isEmpty()).ifPresent(other -> drawOffered(drawing, other));
        session.fixing()
                .place()
                .ifPresent(chosen -> PlaceRates.draw(
                        drawing, session.fixing().ranking.get().orElseThrow().places(), chosen));
        gestures.draw(drawing);
        session.details().forecast.get().ifPresent(forecast -> HookDirections.drawForecast(drawing, forecast));
        gestures.spot()
                .filter(spot ->
                        !gestures.isDragging() && selection.hovered.get().isEmpty())
                .ifPresent(spot -> subject.design()
                        .ifPresent(design -> new ChipFigure(drawing)
                                .drawTag(design.settings().chip(), ChipPart.near(spot.x(), spot.y()))));
        if (session.document().isBlank() && !gestures.isDragging()) {
            surface.text(
                    getWidth() / 2,
                    getHeight() / 2,
                    "Drag with the Patch tool to draw a patch",
                    Surface.Font.centred(16),
                    palette.faint());
        }
    }

    private void drawEditing(CodeDrawing drawing, Picture.Subject subject) {
        GateEditing gates = session.gates();
        Findings findings = session.live().stale().get()
                ? new Findings.Pending()
                : session.live().findings().get();
        int round = subject.slice().round();
        session.live()
                .blame()
                .get()
                .filter(any -> subject.timeline().roundCount(subject.slice().stageIndex()) > 0)
                .ifPresent(blame ->
                        new EditMarks(drawing, blame.sketch()).drawBreakage(blame.breakage(), round, subject.layer()));
        session.viewpoint()
                .sketch()
                .map(sketch -> new EditMarks(drawing, sketch))
                .ifPresent(marks -> {
                    if (findings instanceof Findings.Broken broken) {
                        marks.drawBreakage(broken.breakage(), round, subject.layer());
                    }
                    if (tools.current.get().equals(tools.gate)) {
                        marks.drawSelected(gates.selected.get());
                    }
                });
        gates.trace
                .get()
                .ifPresent(trace -> session.viewpoint()
                        .sketchWithParities()
                        .ifPresent(sketch -> new EditMarks(drawing, sketch.get()).drawTrace(trace)));
    }

    private void drawOperation(CodeDrawing drawing) {
        Operating operating = session.operating();
        Palette palette = drawing.palette();
        Optional<Plan> plan = operating.preview().get().map(Operating.Preview::plan);
        (plan.isPresent() ? operating.selected() : session.selection().patches.get())
                .stream()
                        .flatMap(qubit -> operating.patchAt(qubit).stream())
                        .filter(patch -> session.editor().code().qubits().containsAll(patch.qubits()))
                        .forEach(patch -> drawing.region(patch.qubits(), 0, Pen.solid(palette.accent(), 2)));
        plan.ifPresent(each -> {
            if (each instanceof Plan.Ready ready) {
                drawing.region(ready.footprint(), 0.16, Pen.dashed(palette.accent(), 1.5));
            } else if (each instanceof Plan.Refused refused) {
                refused.places().forEach(place -> drawing.badge(place, "!", palette.brazen()));
            }
        });
    }

    /** The design on offer has the same rounds, but may have more stages. */
    private void drawOffered(CodeDrawing drawing, Design offered) {
        Design design = session.editor().design();
        design.roundsAt(session.viewpoint().card()).ifPresent(stage -> {
            Code code = offered.codeAt(
                    offered.stageOfRound(session.viewpoint().currentSlice().round()));
            ChangeDrawing.draw(
                    drawing,
                    design,
                    design.withStage(session.viewpoint().card(), stage.withCode(code)),
                    session.viewpoint().card(),
                    Set.of(Overlay.HOOK_DIRECTIONS));
            code.without(Set.copyOf(stage.code().checks())::contains).checks().forEach(drawing::selected);
        });
    }
}
