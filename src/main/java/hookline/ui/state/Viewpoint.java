package hookline.ui.state;

import static java.util.stream.Collectors.toSet;

import hookline.circuit.annotated.Timeline;
import hookline.circuit.edit.Sketch;
import hookline.design.Code;
import hookline.design.Design;
import hookline.design.GateRound;
import hookline.design.Stage;
import hookline.design.hardware.Realized;
import hookline.design.midcycle.MidCycleRounds;
import hookline.figure.Highlight;
import hookline.figure.Picture;
import hookline.figure.Slice;
import hookline.figure.Volume;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyIntegerWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;

/** Where the user is looking: the slice on show, the selection and how things are drawn. None of it changes the document. */
public final class Viewpoint {
    /** Beyond this, the whole graph is a haze. */
    private static final int MOST_DETECTORS_AS_A_GRAPH = 400;

    private final Document document;
    private final LiveAnalysis live;
    private final ViewSettings settings = new ViewSettings();
    private final Selection selection = new Selection();
    private final ObjectProperty<Slice> slice = new SimpleObjectProperty<>(new Slice(1, 1));
    private final StringProperty notice = new SimpleStringProperty("");
    private final ReadOnlyIntegerWrapper freshStarts = new ReadOnlyIntegerWrapper();
    private final ReadOnlyObjectWrapper<Timeline> timeline = new ReadOnlyObjectWrapper<>();

    private Optional<Map.Entry<String, Integer>> awaited = Optional.empty();

    /** A round gate by gate. It is kept, since every repaint asks for it. */
    private record Opened(Stage.Rounds stage, int round, GateRound gates) {}

    private Optional<Opened> opened = Optional.empty();

    /** By design, its mid-cycle rounds: for the open one, and for one that is on offer. */
    private final IdentityHashMap<Design, Optional<MidCycleRounds>> midCycles = new IdentityHashMap<>();

    /** By design on offer, what would run around the dead parts. */
    private final IdentityHashMap<Design, Design> running = new IdentityHashMap<>();

    Viewpoint(Document document, LiveAnalysis live) {
        this.document = document;
        this.live = live;
        timeline.set(timeline());
        document.content().subscribe((before, now) -> followEdit());
        document.opened().subscribe((before, now) -> followOpening());
        live.findings().subscribe(found -> {
            selection.clearFindings();
            timeline.set(timeline());
        });
        live.sketch().subscribe(this::followSketch);
        // A design that can still be analyzed has no list of problems to name the cause in.
        live.blame()
                .subscribe(now -> now.flatMap(Blame::problem)
                        .filter(any -> live.diagnosis().isPresent())
                        .ifPresent(cause -> notice.set(cause.message() + " " + cause.advice())));
        settings.editsGates.subscribe((before, now) -> followTool(now));
        slice.subscribe((before, now) -> {
            if (before.stageIndex() != now.stageIndex()) {
                settings.layer.set(0);
                selection.sites.set(Set.of());
            }
        });
    }

    /** Gate by gate, a round of checks has its resets as one more layer before the CNOTs. */
    private void followTool(boolean editsGates) {
        document.design().ifPresent(design -> {
            boolean ofChecks = !design.runsMidCycle()
                    && design.roundsAt(card())
                            .filter(stage -> !stage.hasGates())
                            .isPresent();
            int layer = settings.layer.get();
            settings.layer.set(!editsGates ? 0 : ofChecks && layer > 0 ? layer + 1 : layer);
        });
    }

    /** When the stage on show goes, its neighbour is a safer place to be than the output. */
    private void followEdit() {
        midCycles.clear();
        running.clear();
        boolean wasOnStage = slice.get().stageIndex() < timeline.get().outputIndex();
        timeline.set(timeline());
        document.design().ifPresent(design -> {
            if (settings.editsGates.get() && design.totalRounds() > 0) {
                // An edit of one round cuts its stage, and undoing it joins the parts again.
                int layer = settings.layer.get();
                showRound(Math.max(1, Math.min(slice.get().round(), design.totalRounds())));
                settings.layer.set(layer);
            } else {
                slice.set(
                        wasOnStage && card() == design.outputIndex()
                                ? Slice.of(design, design.stages().size())
                                : currentSlice());
            }
            Code code = design.codeAt(card());
            selection.sites.set(selection.sites.get().stream()
                    .filter(site -> code.checkAt(site).isPresent())
                    .collect(toSet()));
        });
        notice.set("");
    }

    /** An edit can change where rounds begin, so the layer on show is kept by its number in the whole circuit. */
    private void followSketch(Optional<LiveAnalysis.Sketched> before, Optional<LiveAnalysis.Sketched> now) {
        Optional<Integer> tick = awaited.filter(each ->
                        now.filter(read -> read.text().equals(each.getKey())).isPresent())
                .map(Map.Entry::getValue)
                .or(() -> before.filter(old -> settings.layer.get() > 0)
                        .map(old -> old.sketch().tickOf(slice.get().round(), settings.layer.get())));
        awaited = Optional.empty();
        timeline.set(timeline());
        tick.ifPresent(this::showTick);
    }

    /** The layers of Stim text, or those of a design while the Gate tool is in hand. */
    public Optional<Sketch> sketch() {
        return sketchOfText().or(() -> layered().map(design -> design.layers().sketch()));
    }

    /** The same layers, to follow a Pauli through. A design has to be compiled for this, so ask first in the background. */
    public Optional<Supplier<Sketch>> sketchWithParities() {
        return sketchOfText()
                .<Supplier<Sketch>>map(sketch -> () -> sketch)
                .or(() -> layered().map(design -> design::withParities));
    }

    Optional<LayeredDesign> layered() {
        return live.layered().filter(any -> settings.editsGates.get());
    }

    /** The layers of Stim text, as last read. */
    public Optional<Sketch> sketchOfText() {
        return live.sketch().get().filter(any -> document.text().isPresent()).map(LiveAnalysis.Sketched::sketch);
    }

    /** In the sketch, the number of TICKs before the layer on show. */
    public Optional<Integer> tick() {
        return sketch().filter(any -> layer() > 0)
                .map(sketch -> sketch.tickOf(currentSlice().round(), layer()));
    }

    /** For a layer that only a text which is still being read has under this number. */
    void showTickOnceRead(int tick, String text) {
        awaited = Optional.of(Map.entry(text, tick));
    }

    /** Or the nearest layer that there is. */
    public void showTick(int tick) {
        sketch().map(sketch -> sketch.moment(Math.max(0, Math.min(tick, sketch.layerCount() - 1))))
                .ifPresent(moment -> {
                    showRound(moment.round());
                    settings.layer.set(moment.step());
                });
    }

    private void followOpening() {
        settings.layer.set(0);
        selection.clear();
        slice.set(Slice.of(timeline(), 1));
        settings.filter.set(settings.filter.get().withRounds(0, Integer.MAX_VALUE));
        startAfresh();
    }

    /** Tells the views that what they show has little to do with what they showed. */
    public void startAfresh() {
        freshStarts.set(freshStarts.get() + 1);
    }

    public ReadOnlyIntegerProperty freshStarts() {
        return freshStarts.getReadOnlyProperty();
    }

    public ViewSettings settings() {
        return settings;
    }

    public Selection selection() {
        return selection;
    }

    public ObjectProperty<Slice> slice() {
        return slice;
    }

    /** A line for the status bar, until the next edit. */
    public StringProperty notice() {
        return notice;
    }

    /** A design's stages, or the rounds that were found in a file. */
    public Timeline timeline() {
        return Picture.Subject.timelineOf(document.design(), sketchOfText().map(Sketch::circuit));
    }

    public ReadOnlyObjectProperty<Timeline> timelineProperty() {
        return timeline.getReadOnlyProperty();
    }

    /** Always a slice that the timeline has, even in the middle of a change to either. */
    public Slice currentSlice() {
        return slice.get().within(timeline());
    }

    public int card() {
        return currentSlice().stageIndex();
    }

    public void showCard(int card) {
        slice.set(Slice.of(timeline(), card));
    }

    public void showRound(int round) {
        slice.set(Slice.ofRound(timeline(), round).within(timeline()));
    }

    /** One layer later (1) or earlier (-1). Past either end of the round, the whole round shows again. */
    public void stepLayer(int direction) {
        settings.layer.set(Math.floorMod(layer() + direction, layers() + 1));
    }

    /** Those of the open design. */
    public Optional<MidCycleRounds> midCycle() {
        return document.design().flatMap(this::midCycleOf);
    }

    private Optional<MidCycleRounds> midCycleOf(Design design) {
        return design.runsMidCycle() ? midCycles.computeIfAbsent(design, MidCycleRounds::of) : Optional.empty();
    }

    /** A design's round on show, if it has gates or mid-cycle rounds, or the Gate tool is in hand. */
    private Optional<GateRound> gates() {
        if (midCycle().isPresent()) {
            return midCycle()
                    .filter(any -> timeline().roundCount(card()) > 0)
                    .map(rounds -> rounds.gatesOfRound(currentSlice().round()));
        }
        return document.design()
                .flatMap(design -> design.roundsAt(card())
                        .filter(stage -> stage.hasGates() || settings.editsGates.get())
                        .map(stage -> {
                            int round = currentSlice().roundOfStage(design);
                            opened = opened.filter(last -> last.round() == round
                                            && last.stage().equals(stage))
                                    .or(() -> Optional.of(new Opened(stage, round, stage.wholeRound(round))));
                            return opened.orElseThrow().gates();
                        }));
    }

    private int layers() {
        return gates().map(round -> round.layers().size())
                .or(() -> document.design()
                        .map(design -> design.roundsAt(card())
                                .map(stage -> stage.code().layers())
                                .orElse(0)))
                .or(() -> sketch().map(
                                sketch -> sketch.circuit().layers(currentSlice().round())))
                .orElse(0);
    }

    /** The layer on show, or 0 for the whole round. */
    public int layer() {
        return settings.layer.get() == 0 ? 0 : Math.min(settings.layer.get(), layers());
    }

    public boolean showsVolume() {
        return live.channel()
                .filter(channel -> Volume.existsFor(channel.design()))
                .filter(channel ->
                        settings.volume.get().orElse(channel.program().detectorCount() > MOST_DETECTORS_AS_A_GRAPH))
                .isPresent();
    }

    /** What the views draw, even if the findings are stale. */
    public Picture.Subject onShow() {
        return subject(true);
    }

    /** What an export draws, which never mixes the document with older findings. */
    public Picture.Subject subject() {
        return subject(!live.stale().get());
    }

    /** Another design in place of the open one, as it would run at the same round of the same card. */
    public Picture.Subject subjectOf(Design other) {
        Slice first = Slice.of(other, Math.min(card(), other.outputIndex()));
        Slice drawn =
                new Slice(first.stageIndex(), first.round() + currentSlice().roundOfStage(timeline())).within(other);
        boolean asDrawn = other.runsMidCycle() || other.roundCount(drawn.stageIndex()) == 0;
        Design shown = asDrawn
                ? other
                : running.computeIfAbsent(other, design -> Realized.of(design).running());
        return new Picture.Subject(
                Optional.of(shown),
                midCycleOf(other),
                Optional.empty(),
                Optional.empty(),
                asDrawn ? drawn : Slice.ofRound(shown, drawn.round()),
                0,
                Optional.empty(),
                settings.shownOverlays.getValue(),
                settings.filter.get(),
                Highlight.NONE,
                settings.camera.get());
    }

    public Picture.Subject subject(boolean withFindings) {
        return new Picture.Subject(
                document.design(),
                midCycle(),
                sketchOfText().map(Sketch::circuit),
                live.layout().filter(layout -> withFindings),
                currentSlice(),
                layer(),
                gates(),
                settings.shownOverlays.getValue(),
                settings.filter.get(),
                withFindings ? selection.highlight.getValue() : Highlight.NONE,
                settings.camera.get().fitted());
    }
}
