package hookline.synthesis.placing;

import hookline.base.Deadline;
import hookline.base.InputException;
import hookline.base.Words;
import hookline.base.Workers;
import hookline.circuit.Noise;
import hookline.decoding.Conditions;
import hookline.decoding.Estimator;
import hookline.decoding.Rate;
import hookline.decoding.RateModel;
import hookline.decoding.RateRequest;
import hookline.design.Design;
import hookline.design.Fit;
import hookline.design.compiler.Channel;
import hookline.design.compiler.Compiled;
import hookline.engine.Analysis;
import hookline.engine.distance.Distance;
import hookline.synthesis.midcycle.MidCycleFitting;
import hookline.synthesis.orders.Assessment;
import hookline.synthesis.orders.OrderSearch;
import hookline.synthesis.orders.Proposal;
import hookline.synthesis.orders.Request;
import hookline.synthesis.orders.StyleSearch;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;

/**
 * Finds the place on its chip where a design has the lowest logical error rate.
 *
 * <p><b>Idea.</b> A fit and a precise rate take seconds, and a chip has hundreds of {@link Positions}. So each is first screened:
 * it gets the quickest fit there is, and is ranked by the path sum, which needs no sampling. Only the best few are fitted in
 * earnest, and their sampled rates decide.
 */
public final class BestPlace {
    private static final int FINALISTS = 3;

    /** A shorter limit has fewer finalists, since a fit that is cut off is worth no more than a screening. */
    private static final double SECONDS_FOR_A_FINALIST = 7;

    /** A result with no rate cannot be compared, so sampling may begin this late. */
    private static final double GRACE_SECONDS = 2;

    private static final double PRECISION = 0.05;
    private static final double ROUGH_PRECISION = 0.15;
    private static final double SHORTEST_SAMPLING = 0.1;
    private static final double LONGEST_ROUGH_SAMPLING = 1;

    // Each is a share of the time that is left when its step begins.
    private static final double SHARE_FOR_ONE_SCREENING = 0.1;
    private static final double SHARE_FOR_SCREENING = 0.35;
    private static final double SHARE_FOR_ROUGH_RATES = 0.25;
    private static final double SHARE_FOR_A_FIT = 0.6;
    private static final double SHARE_FOR_ITS_RATE = 0.8;

    private record Screened(Tried tried, OptionalDouble pathSum) {}

    private final Design design;
    private final StyleSearch.Style style;
    private final Request request;
    private final OrderSearch.Listener<? super Design> listener;
    private final Deadline end;
    private final Noise noise;
    private final Map<Position, Proposal<Design>> proposals = new HashMap<>();

    /** By its turn in the screening, why a kind of position is ruled out. */
    private final Map<Integer, String> refusals = new ConcurrentSkipListMap<>();

    private final AtomicInteger screenedSoFar = new AtomicInteger();
    private final AtomicInteger unfit = new AtomicInteger();

    private BestPlace(
            Design design, StyleSearch.Style style, Request request, OrderSearch.Listener<? super Design> listener) {
        this.design = design.withFit(Optional.empty());
        this.style = style == StyleSearch.Style.AUTO && design.settings().chip().isHexagonal() && !design.hasGates()
                ? StyleSearch.Style.MID_CYCLE
                : style;
        this.request = request;
        this.listener = listener;
        end = request.end();
        noise = design.settings().noise().withCircuitFaults();
    }

    public static Ranking of(
            Design design, StyleSearch.Style style, Request request, OrderSearch.Listener<? super Design> listener) {
        return new BestPlace(design, style, request, listener).run();
    }

    private Ranking run() {
        Positions positions = new Positions(design, end);
        int all = positions.kinds().stream().mapToInt(Positions.Kind::alike).sum() + positions.untried();
        listener.working("Screening " + Words.count(all, "position") + ", of which "
                + positions.kinds().size() + " differ");
        List<Screened> screened = screenAll(positions.kinds());
        if (screened.isEmpty()) {
            throw new InputException(refusals.values().stream()
                    .findFirst()
                    .map(why -> "the design fits at none of the " + Words.count(unfit.get(), "position")
                            + " that were tried. " + why)
                    .orElse("the time did not suffice to try one place"));
        }
        List<Tried> places = new ArrayList<>(roughlyRated(screened));
        fitBest(places);
        places.sort(Comparator.comparing((Tried each) -> !each.fitted()).thenComparingDouble(Tried::rateOrWorst));

        int untried = all - unfit.get() - places.stream().mapToInt(Tried::alike).sum();
        Optional<Conditions> conditions = places.stream()
                .filter(each -> each.rate().isPresent())
                .findFirst()
                .map(each ->
                        Conditions.of(Compiled.require(each.design(), noise).annotated()));
        return new Ranking(proposalFor(places, all, untried), List.copyOf(places), unfit.get(), untried, conditions);
    }

    /** The design's own position comes first, so that the list shows what the move gains. */
    private List<Screened> screenAll(List<Positions.Kind> kinds) {
        Position own = Position.of(design);
        List<Positions.Kind> ordered = kinds.stream()
                .sorted(Comparator.comparing(kind -> !kind.position().equals(own)))
                .toList();
        Deadline deadline = end.share(SHARE_FOR_SCREENING);
        AtomicBoolean anyFits = new AtomicBoolean();
        return Workers.map(IntStream.range(0, ordered.size()).boxed().toList(), turn -> {
                    // Without one place that fits there is nothing to spend the remaining time on.
                    boolean due = !(anyFits.get() ? deadline : end).passed();
                    Optional<Screened> found =
                            due ? screen(ordered.get(turn), turn, ordered.size()) : Optional.<Screened>empty();
                    found.ifPresent(each -> anyFits.set(true));
                    return found;
                })
                .stream()
                .flatMap(Optional::stream)
                .toList();
    }

    private Optional<Screened> screen(Positions.Kind kind, int turn, int count) {
        try {
            return Workers.within(end, () -> {
                Channel channel = quickFit(kind.position().place(design));
                Tried tried = new Tried(
                        kind.position(),
                        kind.alike(),
                        channel.realized().drawn(),
                        false,
                        distanceOf(channel),
                        Optional.empty());
                return new Screened(
                        tried, modelOf(channel).map(RateModel::pathSum).orElse(OptionalDouble.empty()));
            });
        } catch (InputException refused) {
            refusals.put(turn, "At " + kind.position() + ": " + refused.getMessage());
            unfit.addAndGet(kind.alike());
            return Optional.empty();
        } finally {
            int done = screenedSoFar.incrementAndGet();
            if (Integer.bitCount(done) == 1 && done >= 16) {
                listener.working("Screened " + done + " of " + count);
            }
        }
    }

    /** With the design's own orders where they run, and otherwise in the first mid-cycle rounds that are found. */
    private Channel quickFit(Design placed) {
        if (style == StyleSearch.Style.ANCILLAS) {
            return Compiled.require(placed, noise);
        }
        if (style == StyleSearch.Style.AUTO && Channel.compile(placed, noise) instanceof Channel channel) {
            return channel;
        }
        boolean mayFold = style == StyleSearch.Style.MID_CYCLE
                || Fit.MidCycle.whyNotFor(placed).isEmpty();
        return Compiled.require(
                mayFold
                        ? MidCycleFitting.first(placed, end.share(SHARE_FOR_ONE_SCREENING))
                                .design()
                        : placed,
                noise);
    }

    private Distance distanceOf(Channel channel) {
        return Analysis.distanceOf(channel, end.share(SHARE_FOR_ONE_SCREENING));
    }

    private static Optional<RateModel> modelOf(Channel channel) {
        try {
            return Optional.of(RateModel.of(channel));
        } catch (InputException notMatchable) {
            return Optional.empty();
        }
    }

    /** The most promising first. */
    private List<Tried> roughlyRated(List<Screened> screened) {
        boolean summed = screened.stream().allMatch(each -> each.pathSum().isPresent());
        List<Tried> ranked = screened.stream()
                .sorted(Comparator.comparingDouble(each -> summed
                        ? each.pathSum().orElseThrow()
                        : -each.tried().distance().lower()))
                .map(Screened::tried)
                .toList();
        listener.working("Sampling rough rates at " + Words.count(ranked.size(), "place"));
        Deadline deadline = end.share(SHARE_FOR_ROUGH_RATES);
        double seconds = Math.max(
                SHORTEST_SAMPLING,
                Math.min(LONGEST_ROUGH_SAMPLING, deadline.secondsLeft() * Workers.COUNT / ranked.size() / 2));
        Position own = Position.of(design);
        List<Tried> rated = Workers.map(
                ranked,
                each -> deadline.passed() && !each.position().equals(own)
                        ? each
                        : each.with(rateOf(
                                each.design(),
                                new RateRequest(RateRequest.Method.AUTO, ROUGH_PRECISION, seconds, 0, 1))));
        return summed
                ? rated
                : rated.stream()
                        .sorted(Comparator.comparingDouble(Tried::rateOrWorst))
                        .toList();
    }

    private Optional<Rate> rateOf(Design fitted, RateRequest how) {
        return Workers.within(
                        Deadline.inSeconds(Math.max(GRACE_SECONDS, end.secondsLeft())),
                        () -> modelOf(Compiled.require(fitted, noise))
                                .map(model ->
                                        Estimator.run(model, how, sofar -> {}).rate()))
                .flatMap(rate -> rate);
    }

    /** A place where the search fails stays in the list as it was screened. */
    private void fitBest(List<Tried> places) {
        int finalists = Math.min(
                Math.min(FINALISTS, places.size()), Math.max(1, (int) (end.secondsLeft() / SECONDS_FOR_A_FINALIST)));
        for (int i = 0; i < finalists && !end.passed(); i++) {
            Tried screened = places.get(i);
            Deadline own = end.share(1.0 / (finalists - i));
            listener.working("Fitting the design at " + screened.position());
            try {
                Proposal<Design> found = StyleSearch.run(
                        screened.position().place(design),
                        style,
                        request.until(own.share(SHARE_FOR_A_FIT)),
                        OrderSearch.Listener.SILENT);
                Distance distance = Analysis.distanceOf(Compiled.require(found.result(), noise), own.share(0.5));
                Optional<Rate> rate = rateOf(
                        found.result(),
                        RateRequest.DEFAULT.within(
                                PRECISION,
                                Math.max(
                                        SHORTEST_SAMPLING,
                                        own.share(SHARE_FOR_ITS_RATE).secondsLeft())));
                places.set(i, new Tried(screened.position(), screened.alike(), found.result(), true, distance, rate));
                proposals.put(screened.position(), found);
                places.stream()
                        .filter(Tried::fitted)
                        .min(Comparator.comparingDouble(Tried::rateOrWorst))
                        .filter(best -> best.position().equals(screened.position()))
                        .ifPresent(best ->
                                listener.found(told(found, "The best place so far is " + best.position() + ".")));
            } catch (InputException noFit) {
                listener.working("No fit was found there: " + noFit.getMessage());
            }
        }
    }

    private Proposal<Design> proposalFor(List<Tried> places, int all, int untried) {
        Tried best = places.get(0);
        Proposal<Design> found = proposals.getOrDefault(
                best.position(),
                new Proposal<>(
                        best.design(),
                        Optional.empty(),
                        Proposal.Finding.OUT_OF_TIME,
                        new Assessment(
                                false,
                                "Distance " + best.distance()
                                        + ". It was only screened, since no search for a better fit came to an end.")));
        String where = best.position().equals(Position.of(design)) ? "where the design lies, at " : "at ";
        String rivals = Words.some(
                places.stream()
                        .skip(1)
                        .filter(other -> other.fitted()
                                && other.rate()
                                        .flatMap(rate -> best.rate().flatMap(rate::comparedWith))
                                        .isEmpty())
                        .map(Tried::position)
                        .toList(),
                FINALISTS,
                " or at ");
        return told(
                found,
                "The best of " + Words.count(all - untried, "position") + " is " + where + best.position()
                        + best.rate()
                                .map(rate -> ", with a rate of " + rate.brief())
                                .orElse("") + "."
                        + (rivals.isEmpty()
                                ? ""
                                : " The rates do not show it to be better than the place at " + rivals + ".")
                        + (untried == 0 ? "" : " The time did not suffice for " + Words.count(untried, "other") + "."));
    }

    private static Proposal<Design> told(Proposal<Design> found, String place) {
        Assessment own = found.assessment();
        return found.with(
                new Assessment(own.meetsTarget(), own.loss(), place + " " + own.findings(), own.rate(), own.remedy()));
    }
}
