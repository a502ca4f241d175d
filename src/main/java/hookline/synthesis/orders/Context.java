package hookline.synthesis.orders;

import hookline.base.Deadline;
import hookline.base.lattice.Site;
import hookline.circuit.Noise;
import hookline.design.Check;
import hookline.design.Code;
import hookline.design.Design;
import hookline.design.compiler.Compiled;
import hookline.design.hardware.Realized;
import hookline.engine.Analysis;
import hookline.engine.Options;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * A design between memory rounds, which the search treats as one.
 *
 * @param before how many stages come before the design's own
 * @param changing whose orders the search may change
 */
record Context(Design whole, int before, int stages, Changing changing) {
    enum Changing {
        DESIGN,
        MEMORIES,
        BOTH
    }

    static Context none(Design design) {
        return new Context(design, 0, design.stages().size(), Changing.DESIGN);
    }

    /** {@code padded} is the design with its memory rounds. */
    static Context around(Design design, Design padded, Changing changing) {
        return new Context(
                padded,
                design.input().qubits().isEmpty() ? 0 : 1,
                design.stages().size(),
                changing);
    }

    boolean isOwn(int stageIndex) {
        return stageIndex > before && stageIndex <= before + stages;
    }

    /** The design alone. */
    Design own() {
        return whole.withStages(whole.stages().subList(before, before + stages));
    }

    /** With other orders in one stage. */
    Context with(int stageIndex, Code code) {
        return with(whole.withStage(
                stageIndex, Searchable.reordered(whole.roundsAt(stageIndex).orElseThrow(), code)));
    }

    Code searchable(int stageIndex) {
        return Searchable.at(whole, stageIndex);
    }

    Context with(Design changed) {
        return new Context(changed, before, stages, changing);
    }

    int[] ownRoundStages() {
        return IntStream.range(1, whole.outputIndex())
                .filter(stageIndex -> isOwn(stageIndex) && whole.roundCount(stageIndex) > 0)
                .toArray();
    }

    /** Whether the search may change a check of a stage. */
    Predicate<Check> free(int stageIndex) {
        Set<Site> locked = whole.roundsAt(stageIndex).orElseThrow().locked();
        boolean kept = changing == (isOwn(stageIndex) ? Changing.MEMORIES : Changing.DESIGN);
        return check -> !kept && !locked.contains(check.site());
    }

    /** Cycles and dead parts can bring rounds with more layers than the drawn ones have. */
    static int layersAsRun(Design design) {
        return Realized.of(design).running().layers();
    }

    static Analysis analyze(Design design, Deadline deadline) {
        return Analysis.of(Compiled.require(design, Noise.DEFAULT), optionsWithin(deadline));
    }

    static Options optionsWithin(Deadline deadline) {
        return Options.DEFAULT.withSeconds(Math.min(
                Options.DEFAULT_SECONDS, TimeBudget.Share.ANALYSIS.of(deadline).secondsLeft()));
    }
}
