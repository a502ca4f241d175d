package hookline.schedule;

import hookline.analysis.Analysis;
import hookline.channel.Channel;
import hookline.channel.Compiled;
import hookline.circuit.FaultSet;
import hookline.circuit.Noise;
import hookline.circuit.NoiseModel;
import hookline.design.Chip;
import hookline.design.Cycles;
import hookline.design.Design;
import hookline.design.Order;
import hookline.design.edit.StageEdits;
import hookline.hardware.Realized;
import hookline.lattice.Site;
import hookline.support.Deadline;
import hookline.support.Words;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.BiPredicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/**
 * Finds orders for a design with a chip, cycles or gauge checks. The search itself knows only plain stages of CX gates.
 * So it orders the intact design first, which stays what the user edits. Only if the dead parts then still lose distance
 * to hooks are the rounds ordered as they run, and that builds the dead parts into the stages.
 */
final class ChipSearch {
    private ChipSearch() {}

    static boolean isNeeded(Design design) {
        return !design.settings().chip().equals(Chip.PERFECT) || design.hasCycles();
    }

    static Proposal run(Design design, Request request, OrderSearch.Listener listener) {
        Deadline deadline = Deadline.inSeconds(request.seconds());
        Chip chip = design.settings().chip();
        // What is found on the way has no chip, so it is not offered.
        @SuppressWarnings("UnnecessaryMethodReference")
        OrderSearch.Listener quiet = listener::working;
        Design ordered = design;
        if (!holds(design, request, deadline)) {
            Realized intact = Realized.of(design.withChip(Chip.PERFECT));
            ordered = search(
                    intact.problems().isEmpty()
                            ? intact
                            : new Realized(design, Cycles.unfolded(design), List.of(), Map.of(), List.of()),
                    request,
                    deadline.share(chip.deadParts() > 0 ? 0.4 : 0.9),
                    quiet);
            ordered = (design.hasCycles() ? Cycles.folded(ordered) : ordered).withChip(chip);
        }
        int rounds = ordered.totalRounds();
        ordered = lengthened(ordered, deadline);
        String remark = ordered.totalRounds() == rounds
                ? ""
                : " Checks around the dead parts take turns, so " + Words.count(ordered.totalRounds() - rounds, "round")
                        + " were added.";
        Channel channel = Compiled.require(ordered, Noise.DEFAULT);
        Analysis analysis = Analysis.of(channel, Context.optionsWithin(deadline));
        int target = request.distance().orElse(limit(analysis));
        if (!channel.realized().superstabilizers().isEmpty()
                && analysis.distance().lower() < Math.min(target, limit(analysis))) {
            Design built = Cycles.folded(search(channel.realized(), request, deadline.share(0.9), quiet))
                    .withChip(chip);
            Analysis better = Context.analyze(built, deadline);
            if (better.distance().lower() > analysis.distance().lower()) {
                ordered = built;
                analysis = better;
                remark +=
                        " The rounds around the dead parts needed orders of their own, so they are now built into the stages.";
            }
        }
        boolean meets = analysis.distance().lower() >= target;
        return new Proposal(
                ordered,
                meets
                        ? Proposal.Finding.FOUND
                        : limit(analysis) < target
                                ? Proposal.Finding.PHENOMENOLOGICAL_TOO_LOW
                                : Proposal.Finding.OUT_OF_TIME,
                meets,
                "Distance " + analysis.distance() + " in "
                        + Words.count(Realized.of(ordered).running().layers(), "layer")
                        + (chip.deadParts() > 0 ? ", with " + Words.count(chip.deadParts(), "dead part") : "")
                        + "; the phenomenological distance is " + limit(analysis) + "." + remark
                        + " Memory rounds around it were not checked."
                        + (request.polish()
                                ? RateChange.of(design, ordered, deadline.within(OrderSearch.SECONDS_FOR_RATES))
                                : ""));
    }

    /** Gives the stages in which checks take turns as many turns as they had rounds, wherever that wins distance. */
    private static Design lengthened(Design design, Deadline deadline) {
        Realized realized = Realized.of(design);
        ToIntFunction<Design> distance = each ->
                Channel.compile(each, Noise.DEFAULT.withModel(NoiseModel.PHENOMENOLOGICAL)) instanceof Channel channel
                        ? Analysis.distanceOf(channel, deadline.within(2)).lower()
                        : 0;
        List<Integer> alternating = IntStream.range(1, design.outputIndex())
                .filter(stageIndex -> design.roundCount(stageIndex) > 1
                        && !realized.superstabilizers()
                                .getOrDefault(stageIndex, List.of())
                                .isEmpty())
                .boxed()
                .toList();
        Design longer = design;
        for (int stageIndex : alternating) {
            longer = StageEdits.setRounds(stageIndex, 2 * design.roundCount(stageIndex) - 1)
                    .change()
                    .apply(longer);
        }
        int best = alternating.isEmpty() ? 0 : distance.applyAsInt(longer);
        if (best == 0 || best <= distance.applyAsInt(design)) {
            return design;
        }
        for (int stageIndex : alternating) {
            for (int rounds = longer.roundCount(stageIndex) - 2;
                    rounds >= design.roundCount(stageIndex) && !deadline.passed();
                    rounds -= 2) {
                Design shorter =
                        StageEdits.setRounds(stageIndex, rounds).change().apply(longer);
                if (distance.applyAsInt(shorter) < best) {
                    break;
                }
                longer = shorter;
            }
        }
        return longer;
    }

    private static int limit(Analysis analysis) {
        return analysis.solution(FaultSet.PHENOMENOLOGICAL).distance().lower();
    }

    private static boolean holds(Design design, Request request, Deadline deadline) {
        if (!(Channel.compile(design, Noise.DEFAULT) instanceof Channel channel)) {
            return false;
        }
        Analysis analysis = Analysis.of(channel, Context.optionsWithin(deadline));
        return analysis.distance().lower() >= limit(analysis)
                && channel.design().layers() <= request.layers().orElse(Order.MOST_STEPS);
    }

    /** Orders for the running design, on a perfect chip. Only a plain one is also held between memory rounds. */
    private static Design search(Realized realized, Request request, Deadline deadline, OrderSearch.Listener listener) {
        Design plain = realized.running().withChip(Chip.PERFECT);
        boolean asDrawn = realized.superstabilizers().isEmpty()
                && plain.stages().size() == realized.drawn().stages().size();
        BiPredicate<Integer, Site> mayChange = (stageIndex, site) ->
                request.mayChange().test(realized.stageOfRound(plain.roundsBefore(stageIndex) + 1), site);
        return OrderSearch.run(
                        plain,
                        new Request(
                                asDrawn && realized.drawn().settings().chip().deadParts() == 0
                                        ? request.distance()
                                        : OptionalInt.empty(),
                                request.layers(),
                                mayChange,
                                request.inContext() && asDrawn,
                                false,
                                deadline.secondsLeft()),
                        listener)
                .design();
    }
}
