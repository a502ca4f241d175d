package hookline.schedule;

import hookline.analysis.Analysis;
import hookline.analysis.Options;
import hookline.channel.Compiled;
import hookline.circuit.Noise;
import hookline.composition.Memories;
import hookline.design.Check;
import hookline.design.Code;
import hookline.design.Design;
import hookline.design.Goal;
import hookline.design.Site;
import hookline.support.Deadline;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * A design between memory rounds, which the search treats as one.
 *
 * @param before how many stages come before the design's own
 * @param searched for each memory card whose orders are not good enough, the card whose orders it takes, which may be itself
 */
record Context(Design whole, int before, int stages, Map<Integer, Integer> searched) {
    static Context none(Design design) {
        return new Context(design, 0, design.stages().size(), Map.of());
    }

    static Context around(Design design, int distance) {
        Design whole = Memories.around(design.withGoal(Goal.of(distance, ""))).withSettings(design.settings());
        int before = design.input().qubits().isEmpty() ? 0 : 1;
        IntPredicate own =
                card -> card > before && card <= before + design.stages().size();
        Map<Integer, Integer> searched = new HashMap<>();
        IntStream.range(1, whole.outputCard())
                .filter(card -> !own.test(card) && !Memories.keeps(whole.codeAt(card), distance))
                .forEach(card -> searched.put(
                        card,
                        IntStream.range(1, whole.outputCard())
                                .filter(other -> own.test(other)
                                        && whole.roundCount(other) > 0
                                        && whole.codeAt(other).hasShapeOf(whole.codeAt(card)))
                                .findFirst()
                                .orElse(card)));
        return new Context(whole, before, design.stages().size(), searched);
    }

    boolean isOwn(int card) {
        return card > before && card <= before + stages;
    }

    /** The design alone. */
    Design own() {
        return whole.withStages(whole.stages().subList(before, before + stages));
    }

    /** With other orders on one card, and on the memory cards that take its orders. */
    Context with(int card, Code code) {
        Design changed = whole;
        for (int each = 1; each < whole.outputCard(); each++) {
            if (each == card || searched.getOrDefault(each, each) == card) {
                changed = changed.withStage(
                        each, whole.roundsAt(each).orElseThrow().withCode(code));
            }
        }
        return new Context(changed, before, stages, searched);
    }

    int[] ownRoundCards() {
        return IntStream.range(1, whole.outputCard())
                .filter(card -> isOwn(card) && whole.roundCount(card) > 0)
                .toArray();
    }

    /** Whether the search may change a check of a card. */
    Predicate<Check> free(int card) {
        Set<Site> locked = whole.roundsAt(card).orElseThrow().locked();
        return check -> isOwn(card) ? !locked.contains(check.site()) : searched.containsKey(card);
    }

    static Analysis analyze(Design design, Deadline deadline) {
        return Analysis.of(
                Compiled.require(design, Noise.DEFAULT),
                Options.DEFAULT.withSeconds(
                        Math.min(Options.DEFAULT_SECONDS, deadline.share(0.5).secondsLeft())));
    }
}
