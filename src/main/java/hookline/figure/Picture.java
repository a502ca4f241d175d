package hookline.figure;

import hookline.base.InputException;
import hookline.base.lattice.Box;
import hookline.circuit.annotated.AnnotatedCircuit;
import hookline.circuit.annotated.Timeline;
import hookline.design.Design;
import hookline.design.GateRound;
import hookline.design.midcycle.MidCycleRounds;
import hookline.engine.detectors.DetectorSupports;
import hookline.engine.hooks.Hook;
import hookline.figure.Surface.Font;
import hookline.synthesis.orders.HookForecast;
import java.util.Comparator;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** A whole picture of a fixed size, to be saved as SVG or PNG. */
public record Picture(String title, int width, int height, Consumer<Surface> content) {
    private static final int TITLE_HEIGHT = 40;
    private static final int LARGEST_SIDE = 3000;
    private static final Box BLANK = new Box(0, 0, 2, 2);
    private static final Font TITLE = Font.leftAligned(14).inBold();

    /** The views that can be exported. */
    public enum View {
        SLICE,
        STAGES,
        GRAPH,
        VOLUME
    }

    /**
     * What to show. What has problems has no layout.
     * @param midCycle the design's mid-cycle rounds, which are drawn in place of its checks
     * @param bareCircuit the circuit, if there is no design to draw in its place
     * @param gates a design's round, if its layers are shown gate by gate and not as the CNOT steps of checks
     */
    public record Subject(
            Optional<Design> design,
            Optional<MidCycleRounds> midCycle,
            Optional<AnnotatedCircuit> bareCircuit,
            Optional<GraphLayout> layout,
            Slice slice,
            int layer,
            Optional<GateRound> gates,
            Set<Overlay> overlays,
            EdgeFilter filter,
            Highlight highlight,
            Camera camera) {
        /** The round of the first harmful hook of the worst class, or else the first round. */
        public static Subject of(Optional<Design> design, Optional<GraphLayout> layout) {
            int round = layout.flatMap(each -> each.analysis().hooks().all().stream()
                            .filter(Hook::isHarmful)
                            .min(Comparator.comparing((Hook hook) -> !hook.isBrazen())
                                    .thenComparingInt(hook -> each.round(hook.edge())))
                            .map(hook -> each.round(hook.edge())))
                    .orElse(1);
            Optional<AnnotatedCircuit> circuit = layout.filter(each -> design.isEmpty())
                    .map(each -> each.analysis().circuit());
            return new Subject(
                    design,
                    design.flatMap(MidCycleRounds::of),
                    circuit,
                    layout,
                    Slice.ofRound(timelineOf(design, circuit), round),
                    0,
                    Optional.empty(),
                    Overlay.USUAL,
                    EdgeFilter.DEFAULT,
                    Highlight.NONE,
                    Camera.OBLIQUE);
        }

        public Subject at(Slice other) {
            return new Subject(
                    design,
                    midCycle,
                    bareCircuit,
                    layout,
                    other,
                    0,
                    Optional.empty(),
                    overlays,
                    filter,
                    highlight,
                    camera);
        }

        public Subject with(Set<Overlay> shown) {
            return new Subject(
                    design, midCycle, bareCircuit, layout, slice, layer, gates, shown, filter, highlight, camera);
        }

        Optional<HeatMap> heat() {
            return layout.filter(each -> overlays.contains(Overlay.HEAT)).map(HeatMap::new);
        }

        /** A file that has not been read yet has one round, so that there is one to show. */
        public static Timeline timelineOf(Optional<Design> design, Optional<AnnotatedCircuit> circuit) {
            return design.<Timeline>map(each -> each)
                    .or(() -> circuit.map(AnnotatedCircuit::timeline))
                    .orElse(new Timeline.OneStage("Circuit", 1));
        }

        public Timeline timeline() {
            return timelineOf(design, bareCircuit);
        }

        public String title() {
            return slice.title(timeline())
                    + (layer > 0
                            ? " · layer " + layer
                                    + gates.map(round -> " of " + round.layers().size())
                                            .orElse("")
                            : "");
        }

        /** With the whole of a chip that has an outline. */
        public Optional<Box> extent() {
            return design.flatMap(each -> Stream.of(
                                    each.extent(),
                                    each.settings().chip().outline().flatMap(Box::around))
                            .flatMap(Optional::stream)
                            .reduce(Box::union))
                    .or(() -> bareCircuit().map(circuit -> circuit.layout().extent()));
        }
    }

    /** Pictures are for paper, so they are always light. */
    public static Picture of(View view, Subject subject) {
        return switch (view) {
            case SLICE -> slice(subject, Palette.LIGHT);
            case STAGES -> stages(subject, Palette.LIGHT);
            case GRAPH, VOLUME -> spacetime(subject, view == View.VOLUME, Palette.LIGHT);
        };
    }

    private static Picture slice(Subject subject, Palette palette) {
        Box box = subject.extent().orElse(BLANK);
        double scale = Math.min(72, LARGEST_SIDE / (Math.max(box.width(), box.height()) + 1.0));
        int width = (int) Math.max(500, scale * (box.width() + 1));
        int height = (int) (scale * (box.height() + 1)) + 2 * TITLE_HEIGHT;
        Viewport view =
                Viewport.fitting(box, 1, width, height - 2.0 * TITLE_HEIGHT).resized(width, height);
        String title = subject.title();
        Legend legend =
                new RoundFigure(subject, new CodeDrawing(new SvgSurface(width, height, title), view, palette)).legend();
        int withLegend = height + legend.extraHeight(width);
        return new Picture(title, width, withLegend, surface -> {
            CodeDrawing drawing = new CodeDrawing(surface, view, palette);
            RoundFigure figure = new RoundFigure(subject, drawing);
            subject.bareCircuit()
                    .ifPresent(circuit -> new SupportFigure(drawing, circuit.layout())
                            .draw(DetectorSupports.of(circuit, subject.slice().round())
                                    .at(subject.layer())));
            figure.drawGround();
            subject.heat().ifPresent(heat -> heat.draw(drawing, subject.slice().stageIndex()));
            subject.layout()
                    .filter(layout -> subject.overlays().contains(Overlay.HOOK_DIRECTIONS))
                    .ifPresent(layout -> subject.design()
                            .ifPresent(design -> HookDirections.drawForecast(
                                    drawing,
                                    HookForecast.of(
                                            layout.analysis(),
                                            design,
                                            subject.slice().round()))));
            figure.drawFaults();
            decorate(surface, title, width, withLegend, legend, palette);
        });
    }

    private static Picture spacetime(Subject subject, boolean volume, Palette palette) {
        if (volume && subject.design().isEmpty()) {
            throw new InputException("only a design has a volume to draw");
        }
        if (volume && !Volume.existsFor(subject.design().orElseThrow())) {
            throw new InputException("this design has gates and no code, so it has no volume to draw");
        }
        GraphLayout layout =
                subject.layout().orElseThrow(() -> new InputException("a design with problems has no decoding graph"));
        int side = 760;
        String title = layout.analysis().circuit().name() + (volume ? "" : " · decoding graph, time upwards");
        return new Picture(title, side, side, surface -> {
            GraphFigure figure = new GraphFigure(
                    layout,
                    subject.design().map(Volume::of),
                    new GraphFigure.Style(subject.filter(), palette, subject.heat(), volume));
            figure.seenBy(subject.camera().panned(0, TITLE_HEIGHT), side, side - 2.0 * TITLE_HEIGHT)
                    .draw(surface, Optional.of(subject.slice()).filter(slice -> !volume), subject.highlight());
            decorate(surface, title, side, side, figure.legend(subject.highlight()), palette);
        });
    }

    private static void decorate(Surface surface, String title, int width, int height, Legend legend, Palette palette) {
        surface.text(16, TITLE_HEIGHT / 2.0, title, TITLE, palette.ink());
        legend.draw(surface, width, height - TITLE_HEIGHT / 2.0, palette);
    }

    private static Picture stages(Subject subject, Palette palette) {
        Design design = subject.design().orElseThrow(() -> new InputException("only a design has stages to draw"));
        Box box = subject.extent().orElse(BLANK);
        int cards = design.outputIndex() + 1;
        int columns = cards <= 5 ? cards : Math.max(4, (int) Math.ceil(Math.sqrt(cards)));
        int cardWidth = Math.min(box.width() > box.height() ? 380 : 240, LARGEST_SIDE / columns);
        int cardHeight = Math.min(2 * cardWidth, cardWidth * (box.height() + 1) / (box.width() + 1)) + TITLE_HEIGHT;
        return new Picture(
                design.name(), columns * cardWidth, (cards + columns - 1) / columns * cardHeight, surface -> {
                    for (int card = 0; card < cards; card++) {
                        int left = card % columns * cardWidth;
                        int top = card / columns * cardHeight;
                        Viewport view = Viewport.fitting(box, 1, cardWidth, cardHeight - TITLE_HEIGHT);
                        Viewport placed = new Viewport(
                                view.scale(),
                                view.originX() + left,
                                view.originY() + top + TITLE_HEIGHT,
                                Double.MAX_VALUE,
                                Double.MAX_VALUE);
                        CodeDrawing drawing = new CodeDrawing(surface, placed, palette);
                        Slice slice = Slice.of(design, card);
                        new ChipFigure(drawing).drawBoard(design.settings().chip());
                        subject.midCycle()
                                .ifPresentOrElse(
                                        run -> new MidCycleFigure(drawing, run, design, slice)
                                                .draw(subject.overlays(), true),
                                        new SliceFigure(design, slice, subject.overlays(), drawing)::drawCode);
                        new ChipFigure(drawing).drawDead(design, card);
                        String rounds = design.roundCount(card) > 0 ? " × " + design.roundCount(card) : "";
                        surface.text(
                                left + 16,
                                top + TITLE_HEIGHT * 0.6,
                                design.nameOf(card) + rounds,
                                TITLE,
                                palette.ink());
                    }
                });
    }

    public String svg() {
        SvgSurface surface = new SvgSurface(width, height, title);
        drawOn(surface);
        return surface.finish();
    }

    public byte[] png() {
        PngSurface surface = new PngSurface(width, height);
        drawOn(surface);
        return surface.finish();
    }

    private void drawOn(Surface surface) {
        surface.rectangle(0, 0, width, height, Palette.LIGHT.paper());
        content.accept(surface);
    }
}
