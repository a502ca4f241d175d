package hookline.synthesis.orders;

import hookline.base.Deadline;
import hookline.base.InputException;
import hookline.base.Words;
import hookline.circuit.Noise;
import hookline.design.Design;
import hookline.design.Fit;
import hookline.design.Problem;
import hookline.design.compiler.Channel;
import hookline.engine.Analysis;
import hookline.engine.distance.Distance;
import hookline.synthesis.midcycle.MidCycleFitting;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;

/** Fits a design to its chip with an ancilla for each check, or in mid-cycle rounds, whichever is better. */
public final class StyleSearch {
    /** How a round measures its checks. */
    public enum Style {
        /** On a chip with dead parts, the style with the higher distance, and then the lower rate. */
        AUTO,
        ANCILLAS,
        MID_CYCLE
    }

    private static final int MID_CYCLE_LAYERS = 4;
    private static final double SHARE_FOR_ANCILLAS = 0.35;
    private static final double SHARE_FOR_MID_CYCLE = 0.8;
    private static final double SECONDS_FOR_RATES = 6;
    private static final double PRECISION = 0.05;

    private final Design design;
    private final Request request;
    private final OrderSearch.Listener<? super Design> listener;
    private final Deadline end;

    /** Why a style has no result, in a sentence for each. */
    private final List<String> failures = new ArrayList<>();

    private StyleSearch(Design design, Request request, OrderSearch.Listener<? super Design> listener) {
        this.design = design;
        this.request = request;
        this.listener = listener;
        end = request.end();
    }

    public static Proposal<Design> run(
            Design design, Style style, Request request, OrderSearch.Listener<? super Design> listener) {
        Design bare = design.withFit(design.settings().fit().filter(fit -> !(fit instanceof Fit.MidCycle)));
        boolean eitherWay = design.settings().chip().hinders(design) || !bare.equals(design);
        if (style == Style.ANCILLAS || (style == Style.AUTO && !(eitherWay && request.allows(MID_CYCLE_LAYERS)))) {
            return OrderSearch.run(bare, request, listener);
        }
        StyleSearch search = new StyleSearch(bare, request, listener);
        if (style == Style.MID_CYCLE) {
            return search.proposal(search.improved(search.firstFit(0), search.end), "");
        }
        Optional<Problem> unsuited = Fit.MidCycle.whyNotFor(design);
        if (unsuited.isPresent()) {
            Proposal<Design> only = OrderSearch.run(bare, request, listener);
            return only.with(only.assessment()
                    .adding("It keeps its ancillas. " + unsuited.get().message()));
        }
        return search.better();
    }

    private Proposal<Design> better() {
        int present = distanceOf(design).map(Distance::lower).orElse(0);
        Optional<MidCycleFitting.Fitted> first = attempt("Mid-cycle rounds do not fit", () -> firstFit(present));
        // An offer with ancillas must not take the place of a better one.
        boolean offered = first.filter(fit -> fit.distance().lower() > present).isPresent();
        OrderSearch.Listener<? super Design> hearing =
                offered ? OrderSearch.Listener.of(listener::working, sofar -> {}) : listener;
        Optional<Proposal<Design>> ancillas =
                first.isPresent() && design.settings().chip().isHexagonal()
                        ? Optional.empty()
                        : attempt(
                                "Rounds with ancillas do not fit",
                                () -> OrderSearch.run(
                                        design,
                                        request.until(first.isPresent() ? end.share(SHARE_FOR_ANCILLAS) : end),
                                        hearing));
        Optional<Distance> theirs = ancillas.map(Proposal::result).flatMap(this::distanceOf);
        Optional<MidCycleFitting.Fitted> midCycle = first.map(quick -> improved(quick, end.share(SHARE_FOR_MID_CYCLE)));
        if (midCycle.isEmpty()) {
            Proposal<Design> only = ancillas.orElseThrow(() -> new InputException(String.join("\n", failures)));
            return only.with(only.assessment().adding(String.join(" ", failures)));
        }
        if (theirs.isEmpty()) {
            return proposal(
                    midCycle.get(),
                    ancillas.isEmpty()
                            ? " Rounds with ancillas do not fit this chip."
                            : " No rounds with ancillas were found in time.");
        }
        Distance ours = midCycle.get().distance();
        Optional<RateChange> rates = ours.lower() == theirs.get().lower()
                ? ratesOf(ancillas.get().result(), midCycle.get().design())
                : Optional.empty();
        OptionalDouble ratio = rates.flatMap(change -> change.before()
                        .filter(rate -> rate.value().isPresent()
                                && change.after().value().isPresent())
                        .map(rate -> OptionalDouble.of(change.after().value().orElseThrow()
                                / rate.value().orElseThrow())))
                .orElse(OptionalDouble.empty());
        String sampled = rates.filter(change -> change.before().isPresent())
                .map(change -> " The rate is " + change.after().brief() + " in mid-cycle rounds and "
                        + change.before().orElseThrow().brief() + " with ancillas ("
                        + change.conditions().describe() + ").")
                .orElse(
                        ours.lower() == theirs.get().lower()
                                ? " The time did not suffice to compare their rates."
                                : "");
        if (ours.lower() > theirs.get().lower() || ratio.orElse(1) < 1) {
            return proposal(midCycle.get(), " Rounds with ancillas reach " + theirs.get() + "." + sampled);
        }
        Proposal<Design> kept = ancillas.get();
        return kept.with(
                kept.assessment().adding("It keeps its ancillas; mid-cycle rounds reach " + ours + "." + sampled));
    }

    private <T> Optional<T> attempt(String failure, Supplier<T> search) {
        try {
            return Optional.of(search.get());
        } catch (InputException refused) {
            failures.add(failure + ": " + refused.getMessage()
                    + (String.valueOf(refused.getMessage()).endsWith(".") ? "" : "."));
            return Optional.empty();
        }
    }

    private Optional<Distance> distanceOf(Design candidate) {
        return Channel.compile(candidate, Noise.DEFAULT) instanceof Channel channel
                ? Optional.of(Analysis.distanceOf(channel, Deadline.inSeconds(Math.max(1, end.secondsLeft() / 10))))
                : Optional.empty();
    }

    private MidCycleFitting.Fitted improved(MidCycleFitting.Fitted quick, Deadline deadline) {
        return MidCycleFitting.improved(design.withFit(Optional.empty()), quick, deadline, listener::working);
    }

    /** It is offered at once if it beats the distance that there is. */
    private MidCycleFitting.Fitted firstFit(int toBeat) {
        if (!request.allows(MID_CYCLE_LAYERS)) {
            throw new InputException("mid-cycle rounds take " + MID_CYCLE_LAYERS + " layers");
        }
        listener.working("Laying out mid-cycle rounds");
        MidCycleFitting.Fitted first = MidCycleFitting.first(design.withFit(Optional.empty()), end);
        if (first.distance().lower() > toBeat) {
            listener.found(proposal(first, ""));
        }
        return first;
    }

    private Optional<RateChange> ratesOf(Design ancillas, Design midCycle) {
        listener.working("Sampling the rates of the two styles");
        Deadline deadline = end.within(SECONDS_FOR_RATES);
        return RateComparison.of(ancillas, midCycle).atGivenNoise(PRECISION, deadline);
    }

    private Proposal<Design> proposal(MidCycleFitting.Fitted fitted, String comparison) {
        int added = fitted.design().totalRounds() - design.totalRounds();

        Distance distance = fitted.distance();
        boolean holds = fitted.betweenMemories().lower() >= distance.lower();
        String findings = "Distance " + distance + " in mid-cycle rounds of " + MID_CYCLE_LAYERS + " layers"
                + design.settings().chip().lossesOf(design) + "."
                + (added > 0
                        ? " A check is not measured in every round, so " + Words.count(added, "round")
                                + (added == 1 ? " was" : " were") + " added."
                        : "")
                + (holds ? "" : " Between memory rounds it is " + fitted.betweenMemories() + ".")
                + comparison;
        boolean meets = distance.isExact()
                && distance.lower() >= request.distance().orElse(1)
                && (holds || !request.inContext());
        return new Proposal<>(
                fitted.design(), Optional.empty(), Proposal.Finding.FOUND, new Assessment(meets, findings));
    }
}
