package hookline.ui.state;

import static java.util.stream.Collectors.toSet;

import hookline.app.Repairs;
import hookline.app.sources.DesignSource;
import hookline.app.sources.Source;
import hookline.base.Cancellation;
import hookline.base.Words;
import hookline.base.lattice.Site;
import hookline.circuit.extraction.Reordering;
import hookline.design.Check;
import hookline.design.Chip;
import hookline.design.Code;
import hookline.design.Design;
import hookline.design.Validation;
import hookline.synthesis.orders.Assessment;
import hookline.synthesis.orders.LocalFixes;
import hookline.synthesis.orders.OrderSearch;
import hookline.synthesis.orders.Proposal;
import hookline.synthesis.orders.Request;
import hookline.synthesis.orders.StyleSearch;
import hookline.synthesis.placing.Ranking;
import hookline.synthesis.placing.Tried;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.function.Function;
import java.util.stream.IntStream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;

/** A search for CNOT orders in the background, and what it offers until that is applied or discarded. */
public final class Fixing {
    /** While parts are marked faster than this, the cores stay free for the quick answer. */
    private static final long PAUSE_MILLIS = 1_500;

    private static final double SECONDS_UNASKED = 20;

    /** Whether the mouse is on the offer. */
    public final BooleanProperty pointedAt = new SimpleBooleanProperty();

    /** What the search is doing; empty when none is running. */
    public final ObjectProperty<Optional<String>> working = new SimpleObjectProperty<>(Optional.empty());

    public final ObjectProperty<Optional<Proposal<? extends Source>>> proposal =
            new SimpleObjectProperty<>(Optional.empty());

    /** The places on the chip that were tried, while one of them is on offer. */
    public final ObjectProperty<Optional<Ranking>> ranking = new SimpleObjectProperty<>(Optional.empty());

    /** For a file, whether a search could start. */
    public final Derived<Boolean> reorderable;

    private final Document document;
    private final Editor editor;
    private final LiveAnalysis live;
    private final Background searcher = new Background("search for orders");
    private String editName = "";
    private boolean asked = true;
    private Optional<Tried> place = Optional.empty();

    Fixing(Document document, Viewpoint viewpoint, Editor editor, LiveAnalysis live) {

        this.document = document;
        this.editor = editor;
        this.live = live;
        document.content().subscribe((before, now) -> {
            cancel();
            if (before instanceof Document.Drawn old
                    && now instanceof Document.Drawn drawn
                    && meetsOtherParts(old.history().present(), drawn.history().present())) {
                fitUnasked();
            }
        });
        document.opened().subscribe((before, now) -> cancel());
        reorderable = new Derived<>(
                "reordering",
                () -> live.diagnosis()
                        .map(found -> found.analysis().circuit())
                        .filter(circuit -> !circuit.schedule().isDeclared())
                        .map(circuit -> () -> circuit.program().observableCount() > 0
                                && Reordering.of(circuit).whyNot().isEmpty()),
                viewpoint.notice()::set,
                live.findings());
    }

    /** Whether the dead parts have changed, or the design has moved among them, and it has no fit to them yet. */
    private static boolean meetsOtherParts(Design before, Design now) {
        Chip chip = now.settings().chip();
        return chip.hinders(now)
                && now.settings().fit().isEmpty()
                && !now.hasGates()
                && now.extent().isPresent()
                && (!before.settings().chip().with(chip.gates()).equals(chip)
                        || !before.extent().equals(now.extent()));
    }

    /** Nobody waits for this search, so it says nothing unless it has something to offer. */
    private void fitUnasked() {
        Source source = document.source();
        asked = false;
        editName = "Fit to the Chip";
        searcher.start(
                window -> {
                    Cancellation.sleep(PAUSE_MILLIS);
                    window.execute(() -> working.set(Optional.of("Starting")));
                    Proposal<Source> result = Repairs.of(
                            source, StyleSearch.Style.AUTO, Request.within(SECONDS_UNASKED), listenerFor(window));
                    window.execute(result.result().equals(source) ? this::cancel : () -> finish(result));
                },
                message -> cancel());
    }

    /** Whether the user started the search, and not a change to the chip. */
    public boolean wasAsked() {
        return asked;
    }

    /** Not for a file that is known to have no gates to reorder, or no observable to protect. */
    public boolean canFixHooks() {
        return document.design().flatMap(Design::extent).isPresent()
                || (document.text().filter(text -> !text.errorModel()).isPresent()
                        && reorderable.get().orElse(live.diagnosis().isPresent()));
    }

    public void fixHooks(Request request) {
        Source source = document.source();
        start("Fix Hooks", listener -> Repairs.of(source, StyleSearch.Style.AUTO, request, listener));
    }

    public void findBestPlace(Request request) {
        Design design = editor.design();
        begin("Move to the Place", window -> {
            Ranking found = Repairs.bestPlace(design, StyleSearch.Style.AUTO, request, listenerFor(window));
            window.execute(() -> {
                ranking.set(Optional.of(found));
                working.set(Optional.empty());
                choose(found.places().get(0));
            });
        });
    }

    /** Puts the design on offer as it is at one of the places of the ranking. */
    public void choose(Tried chosen) {
        ranking.get().ifPresent(found -> {
            place = Optional.of(chosen);
            Proposal<Design> offer = chosen.equals(found.places().get(0))
                    ? found.best()
                    : new Proposal<>(
                            chosen.design(),
                            Optional.empty(),
                            Proposal.Finding.FOUND,
                            new Assessment(
                                    true,
                                    "Distance " + chosen.distance() + " at " + chosen.position() + "."
                                            + (chosen.fitted()
                                                    ? ""
                                                    : " This place was only screened: its rate is rough, and a fit may lower it.")));
            proposal.set(Optional.of(offer.map(DesignSource::new)));
        });
    }

    /** The place of the ranking that is on offer. */
    public Optional<Tried> place() {
        return place;
    }

    /** For the selected hook. */
    public void suggestSafeOrder() {
        editor.selection()
                .focus
                .get()
                .filter(focus -> !live.stale().get())
                .flatMap(Focus::harmfulCheck)
                .ifPresent(story -> startOnDesign(
                        "Safe Order",
                        design -> LocalFixes.safeOrder(
                                design,
                                story.moment().stageIndex(),
                                story.place().site())));
    }

    /** A stage whose checks commute, and whose orders clash. The one on show comes first. */
    public Optional<Integer> cardToRepair() {
        return document.design()
                .flatMap(design -> IntStream.concat(
                                IntStream.of(editor.card()), IntStream.range(1, design.outputIndex()))
                        .filter(card -> design.roundCount(card) > 0
                                && Validation.commutes(design.codeAt(card))
                                && !Validation.isValidRound(design.codeAt(card)))
                        .boxed()
                        .findFirst());
    }

    /** Keeps the checks whose orders were edited since the stage was last valid. */
    public void repair() {
        cardToRepair().ifPresent(card -> {
            Code code = editor.design().codeAt(card);
            Set<Site> edited = document.history()
                    .orElseThrow()
                    .earlier()
                    .filter(before -> card < before.outputIndex() && Validation.isValidRound(before.codeAt(card)))
                    .findFirst()
                    .map(before -> code.checks().stream()
                            .filter(check -> before.codeAt(card)
                                    .checkAt(check.site())
                                    .filter(old -> !old.equals(check))
                                    .isPresent())
                            .map(Check::site)
                            .collect(toSet()))
                    .orElse(Set.of());
            startOnDesign("Repair Orders", design -> LocalFixes.repair(design, card, edited));
        });
    }

    private void startOnDesign(String name, Function<Design, Proposal<Design>> fix) {
        Design design = editor.design();
        start(name, listener -> fix.apply(design).map(DesignSource::new));
    }

    private void start(String name, Function<OrderSearch.Listener<Source>, Proposal<Source>> search) {
        begin(name, window -> {
            Proposal<Source> result = search.apply(listenerFor(window));
            window.execute(() -> finish(result));
        });
    }

    private void begin(String name, Background.Job search) {
        Source source = document.source();
        cancel();
        asked = true;
        editName = name;
        working.set(Optional.of("Starting"));
        editor.selection().clearFindings();
        searcher.start(
                search,
                message -> finish(Proposal.unchanged(
                        source,
                        Proposal.Finding.NONE_IN_THESE_LAYERS,
                        Words.capitalized(message) + (message.endsWith(".") ? "" : "."))));
    }

    private OrderSearch.Listener<Source> listenerFor(Executor window) {
        return OrderSearch.Listener.of(
                step -> window.execute(() -> working.set(Optional.of(step))),
                sofar -> window.execute(() -> proposal.set(Optional.of(sofar))));
    }

    private void finish(Proposal<Source> result) {
        working.set(Optional.empty());
        proposal.set(Optional.of(result));
    }

    /** What is on offer, if it differs from what is open. */
    private Optional<Source> offer() {
        return proposal.get().<Source>map(Proposal::result).filter(result -> !result.equals(document.source()));
    }

    public Optional<Design> offered() {
        return offer().flatMap(Source::drawn);
    }

    /** What the views show of it. An offer that nobody asked for leaves them alone until it is pointed at. */
    public Optional<Design> previewed() {
        return offered().filter(any -> asked || pointedAt.get());
    }

    /** Whether an offer can be compared with the design check by check. */
    public static boolean changesOnlyOrders(Design design, Design offered) {
        return !design.runsMidCycle()
                && design.settings().fit().equals(offered.settings().fit())
                && design.input().equals(offered.input())
                && design.output().equals(offered.output())
                && design.extent().equals(offered.extent());
    }

    public boolean hasOffer() {
        return offer().isPresent();
    }

    /** Reordered text holds any noise and detectors that were added to the old one. */
    public void apply() {
        offer().flatMap(Source::stimText).ifPresent(reordered -> document.changeText(editName, old -> reordered));
        boolean fitted = place.map(Tried::fitted).orElse(true);
        offered().ifPresent(design -> editor.replace(editName, design));
        if (fitted) {
            // A design that has moved sets off a search for its fit, which this one has had.
            cancel();
        }
    }

    public void cancel() {
        searcher.cancel();
        place = Optional.empty();
        ranking.set(Optional.empty());
        working.set(Optional.empty());
        proposal.set(Optional.empty());
    }
}
