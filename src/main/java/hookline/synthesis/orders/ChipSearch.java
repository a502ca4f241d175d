package hookline.synthesis.orders;

import hookline.base.Deadline;
import hookline.base.Words;
import hookline.base.lattice.Site;
import hookline.circuit.FaultSet;
import hookline.circuit.Noise;
import hookline.circuit.NoiseModel;
import hookline.design.Chip;
import hookline.design.Cycles;
import hookline.design.Design;
import hookline.design.compiler.Channel;
import hookline.design.compiler.Compiled;
import hookline.design.edit.StageEdits;
import hookline.design.hardware.Realized;
import hookline.engine.Analysis;
import hookline.engine.distance.Distance;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Finds orders for a design with a chip, cycles or gauge checks. The search itself knows only plain stages of CX gates.
 * So it orders the intact design first, which stays what the user edits. Only if the dead parts then still lose distance
 * to hooks are the rounds ordered as they run, and that builds the dead parts into the stages.
 */
final class ChipSearch {
    private static final Noise PHENOMENOLOGICAL = Noise.DEFAULT.withModel(NoiseModel.PHENOMENOLOGICAL);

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
        Optional<Analysis> own = Channel.compile(design, Noise.DEFAULT) instanceof Channel channel
                ? Optional.of(Analysis.of(channel, Context.optionsWithin(deadline)))
                : Optional.empty();
        boolean fits = own.isPresent() && request.allows(layersOf(design));
        Design ordered = design;
        if (!fits || own.get().distance().lower() < limit(design, own.get(), deadline)) {
            Realized intact = Realized.of(design.withChip(Chip.PERFECT));
            ordered = search(
                    intact.problems().isEmpty()
                            ? intact
                            : new Realized(design, Cycles.unfolded(design), List.of(), Map.of(), List.of()),
                    request,
                    deadline.share(chip.deadParts() > 0 ? 0.4 : 0.8),
                    quiet);
            ordered = (design.hasCycles() ? Cycles.folded(ordered) : ordered).withChip(chip);
        }
        int rounds = ordered.totalRounds();
        Lengthened longer = lengthened(ordered, deadline);
        ordered = longer.design();
        String remark = ordered.totalRounds() == rounds
                ? ""
                : " Checks around the dead parts take turns, so " + Words.count(ordered.totalRounds() - rounds, "round")
                        + " were added.";
        Channel channel = Compiled.require(ordered, Noise.DEFAULT);
        Analysis analysis = Analysis.of(channel, Context.optionsWithin(deadline));
        int limit = Math.max(limit(ordered, analysis, deadline), longer.ceiling());
        int target = request.distance().orElse(limit);
        boolean tooDeep = !request.allows(layersOf(ordered));
        if (!channel.realized().superstabilizers().isEmpty()
                && (tooDeep || analysis.distance().lower() < Math.min(target, limit))) {
            Design built = Cycles.folded(search(channel.realized(), request, deadline.share(0.8), quiet))
                    .withChip(chip);
            Analysis better = Context.analyze(built, deadline);
            if (request.allows(layersOf(built))
                    && (tooDeep
                            || better.distance().lower() > analysis.distance().lower())) {
                ordered = built;
                analysis = better;
                remark +=
                        " The rounds around the dead parts needed orders of their own, so they are now built into the stages.";
            }
        }
        if (own.isPresent()
                && (!request.allows(layersOf(ordered))
                        || (fits
                                && analysis.distance().lower()
                                        < own.get().distance().lower()))) {
            ordered = design;
            analysis = own.get();
            remark = " Nothing better was found, so the design is left as it is.";
        }
        Distance reached = analysis.distance();
        boolean meets = reached.lower() >= target && request.allows(layersOf(ordered));
        Assessment assessment = new Assessment(
                meets,
                "Distance " + reached + " in " + Words.count(layersOf(ordered), "layer")
                        + (chip.deadParts() > 0 ? ", with " + Words.count(chip.deadParts(), "dead part") : "")
                        + (limit == Distance.INFINITE
                                ? "."
                                : "; the phenomenological distance is "
                                        + (reached.lower() >= limit
                                                        || analysis.solution(FaultSet.PHENOMENOLOGICAL)
                                                                .distance()
                                                                .exact()
                                                                .equals(OptionalInt.of(limit))
                                                ? ""
                                                : "at most ")
                                        + limit + ".")
                        + remark + " Memory rounds around it were not checked.");
        return new Proposal(
                ordered,
                meets
                        ? Proposal.Finding.FOUND
                        : limit < target
                                ? Proposal.Finding.PHENOMENOLOGICAL_TOO_LOW
                                : deadline.passed()
                                        ? Proposal.Finding.OUT_OF_TIME
                                        : Proposal.Finding.NONE_IN_THESE_LAYERS,
                assessment.losing(own.map(before -> Referee.fall(before.distance(), reached))
                        .orElse("")));
    }

    private static int layersOf(Design design) {
        return Realized.of(design).running().layers();
    }

    /** {@code ceiling} bounds the phenomenological distance that more rounds can give, or is 0 if they are no help. */
    private record Lengthened(Design design, int ceiling) {}

    /** Gives the stages in which checks take turns as many turns as they had rounds, wherever that wins distance. */
    private static Lengthened lengthened(Design design, Deadline deadline) {
        Realized realized = Realized.of(design);
        Function<Design, Distance> distance = each -> Channel.compile(each, PHENOMENOLOGICAL) instanceof Channel channel
                ? Analysis.distanceOf(channel, deadline.within(2))
                : new Distance(0, 0, "the design is not valid");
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
        if (alternating.isEmpty()) {
            return new Lengthened(design, 0);
        }
        Distance best = distance.apply(longer);
        if (best.upper() <= distance.apply(design).lower()) {
            return new Lengthened(design, 0);
        }
        for (int stageIndex : alternating) {
            for (int rounds = longer.roundCount(stageIndex) - 2;
                    rounds >= design.roundCount(stageIndex) && !deadline.passed();
                    rounds -= 2) {
                Design shorter =
                        StageEdits.setRounds(stageIndex, rounds).change().apply(longer);
                if (distance.apply(shorter).lower() < best.upper()) {
                    break;
                }
                longer = shorter;
            }
        }
        return new Lengthened(longer, best.upper());
    }

    private static int limit(Design design, Analysis analysis, Deadline deadline) {
        return Ceiling.of(analysis, () -> Compiled.require(design, PHENOMENOLOGICAL), deadline.share(0.2))
                .upper();
    }

    /** Orders for the running design, on a perfect chip. Only a plain one is also held between memory rounds. */
    private static Design search(Realized realized, Request request, Deadline deadline, OrderSearch.Listener listener) {
        Design plain = realized.running().withChip(Chip.PERFECT);
        boolean asDrawn = realized.superstabilizers().isEmpty()
                && plain.stages().size() == realized.drawn().stages().size();
        BiPredicate<Integer, Site> mayChange = (stageIndex, site) ->
                request.mayChange().test(realized.stageOfRound(plain.roundsBefore(stageIndex) + 1), site);
        return OrderSearch.find(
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
