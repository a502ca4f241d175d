package hookline.synthesis.orders;

import static java.util.stream.Collectors.toSet;

import hookline.base.lattice.Site;
import hookline.design.Design;
import hookline.design.Stage;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;

/** A search keeps to the checks that it may change by locking all others, and gives the user's locks back in the end. */
final class Locks {
    private Locks() {}

    static Design allBut(BiPredicate<Integer, Site> mayChange, Design design) {
        return set(design, (stageIndex, stage) -> {
            Set<Site> searchable = Searchable.of(stage).sites();
            return stage.code().sites().stream()
                    .filter(site -> stage.locked().contains(site)
                            || !searchable.contains(site)
                            || !mayChange.test(stageIndex, site))
                    .collect(toSet());
        });
    }

    /** The design has the original's rounds, perhaps in more stages. */
    static Design asIn(Design original, Design design) {
        return set(
                design,
                (stageIndex, stage) -> original.roundsAt(original.stageOfRound(design.roundsBefore(stageIndex) + 1))
                        .orElseThrow()
                        .locked());
    }

    private static Design set(Design design, BiFunction<Integer, Stage.Rounds, Set<Site>> locks) {
        Design changed = design;
        for (int stageIndex = 1; stageIndex < design.outputIndex(); stageIndex++) {
            if (design.stages().get(stageIndex - 1) instanceof Stage.Rounds stage) {
                changed = changed.withStage(stageIndex, stage.locking(locks.apply(stageIndex, stage)));
            }
        }
        return changed;
    }
}
