package hookline.synthesis.midcycle;

import hookline.base.Cancellation;
import hookline.base.Deadline;
import hookline.base.Workers;
import hookline.design.Chip;
import hookline.design.Patch;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Finds mid-cycle rounds for one patch on a chip.
 *
 * <p><b>Idea.</b> Each code and period starts from the best of many repaired {@link Stripes}. The plans then compete in heats: each is
 * annealed for a while on one core, with the moves of {@link Folding} and the score of {@link WalkSum}, and the better half goes on.
 * The number of moves is set by the patch, so the result does not depend on the machine unless the time runs out.
 */
final class PlanSearch {
    /** Two rounds cannot get around a dead qubit in the bulk, and four have always been enough. */
    private static final int[] PERIODS = {2, 3, 4};

    private static final int STARTS_OF_A_KIND = 3;
    private static final int MOST_IN_A_HEAT = 12;
    private static final int MOVES_FOR_A_PIECE = 40;

    /** Divided by the number of pieces, since one move changes a share of the sum that falls with the size of the patch. */
    private static final double FIRST_TEMPERATURE = 0.1;

    /** A plan, with its score. */
    record Found(Folding plan, WalkSum.Score score) {
        double cost() {
            return score.cost();
        }
    }

    private record Entry(Found found, int seed) {}

    private final Patch patch;
    private final Chip chip;
    private final double probability;

    PlanSearch(Patch patch, Chip chip, double probability) {
        this.patch = patch;
        this.chip = chip;
        this.probability = probability;
    }

    /** The best first; none if no code is left, or it has no plan. It goes on past both limits until it has one. */
    List<Found> starts(int tries, Deadline deadline) {
        PieceCodes codes = new PieceCodes(patch, chip);
        List<Folding> kinds = codes.all().stream()
                .map(code -> new Trees(code, codes::areLinked))
                .flatMap(trees -> Arrays.stream(PERIODS).mapToObj(period -> new Folding(trees, period)))
                .toList();
        List<List<Found>> found =
                kinds.stream().<List<Found>>map(kind -> new ArrayList<>()).toList();
        List<WalkSum> scores = kinds.stream().map(this::scoreFor).toList();
        // Every kind gets a few tries before any gets many. The odd step goes through all choices in a mixed order.
        for (int tried = 0;
                tried < Stripes.COUNT
                        && ((tried < tries && !deadline.passed())
                                || found.stream().allMatch(List::isEmpty));
                tried += 8) {
            int first = tried;
            Workers.map(
                    IntStream.range(0, kinds.size()).boxed().toList(),
                    kind -> found.get(kind)
                            .addAll(IntStream.range(first, first + 8)
                                    .boxed()
                                    .flatMap(attempt ->
                                            start(kinds.get(kind), scores.get(kind), attempt * 157 % Stripes.COUNT)
                                                    .stream())
                                    .toList()));
        }
        return found.stream()
                .flatMap(own -> own.stream()
                        .sorted(Comparator.comparingDouble(Found::cost))
                        .limit(STARTS_OF_A_KIND))
                .filter(each -> each.score().shorter() > 0)
                .sorted(Comparator.comparingDouble(Found::cost))
                .toList();
    }

    private static Optional<Found> start(Folding kind, WalkSum score, int stripes) {
        Cancellation.check();
        return kind.startFrom(new Stripes(kind.trees, stripes), new Random(7919L * stripes))
                ? Optional.of(new Found(kind.copy(), score.of(kind)))
                : Optional.empty();
    }

    private WalkSum scoreFor(Folding plan) {
        return new WalkSum(plan.trees, plan.period, chip, probability);
    }

    /** {@code progress} is told the best plan after each heat. */
    Found improve(List<Found> starts, Deadline deadline, Consumer<Found> progress) {
        List<Found> field = starts.stream().limit(MOST_IN_A_HEAT).toList();
        for (int heat = 0, heats = 4; heat < heats; heat++) {
            int size = Math.max(2, MOST_IN_A_HEAT >> heat);
            List<Entry> entries = new ArrayList<>();
            for (int i = 0; i < size; i++) {
                entries.add(new Entry(field.get(i % field.size()), heat * MOST_IN_A_HEAT + i));
            }
            double seconds = deadline.secondsLeft() / (heats - heat) / Math.ceil((double) size / Workers.COUNT);
            int effort = MOST_IN_A_HEAT / size;
            field = Workers.map(entries, entry -> anneal(entry, effort, deadline.within(seconds))).stream()
                    .sorted(Comparator.comparingDouble(Found::cost))
                    .toList();
            progress.accept(field.get(0));
        }
        return field.get(0);
    }

    private Found anneal(Entry entry, int effort, Deadline deadline) {
        Folding plan = entry.found().plan().copy();
        Folding best = plan.copy();
        WalkSum scores = scoreFor(plan);
        Random random = new Random(7919L * entry.seed());
        WalkSum.Score lowest = entry.found().score();
        double cost = lowest.cost();
        int moves = effort * MOVES_FOR_A_PIECE * plan.trees.pieceCount();
        double seconds = deadline.secondsLeft();
        double temperature = FIRST_TEMPERATURE / plan.trees.pieceCount();
        for (int move = 0; move < moves && !deadline.passed(); move++) {
            double left = Math.min(1 - (double) move / moves, 1.02 * deadline.secondsLeft() / seconds);
            WalkSum.Score score = plan.move(random) ? scores.of(plan) : WalkSum.Score.UNMATCHABLE;
            if (score.cost() - cost > temperature * left * random.nextExponential()) {
                plan.undo();
            } else {
                cost = score.cost();
                if (cost < lowest.cost()) {
                    lowest = score;
                    best.setTo(plan);
                }
            }
        }
        return new Found(best, lowest);
    }
}
