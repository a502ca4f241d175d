package hookline.synthesis.orders;

import static java.util.stream.Collectors.toSet;

import hookline.base.lattice.Site;
import hookline.design.Check;
import hookline.design.Code;
import hookline.design.Design;
import hookline.design.Stage;
import hookline.design.Transition;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.stream.Stream;

/** A search keeps to the checks that it may change by locking all others, and gives the user's locks back in the end. */
final class Locks {
    private Locks() {}

    static Design allBut(BiPredicate<Integer, Site> mayChange, Design design) {
        Map<Integer, Set<Site>> kept = besideTransitions(design);
        return set(design, (stageIndex, stage) -> {
            Set<Site> searchable = Searchable.of(stage).sites();
            return stage.code().sites().stream()
                    .filter(site -> stage.locked().contains(site)
                            || !searchable.contains(site)
                            || kept.getOrDefault(stageIndex, Set.of()).contains(site)
                            || !mayChange.test(stageIndex, site))
                    .collect(toSet());
        });
    }

    /**
     * By stage, the checks that have their standard orders within d rounds of a Y transition. There one fault can be two edges of a
     * string, so other orders may lose distance that the solver's heights do not show.
     */
    private static Map<Integer, Set<Site>> besideTransitions(Design design) {
        Map<Integer, Set<Site>> kept = new HashMap<>();
        for (Transition transition : Transition.of(design)) {
            List<Code> standard = transition.standardCodes(design);
            for (int step : new int[] {-1, 1}) {
                boolean padding = transition.prepares() == (step < 0);
                int rounds = 0;
                for (int stageIndex = transition.stageIndex() + step;
                        stageIndex > Design.INPUT
                                && stageIndex < design.outputIndex()
                                && rounds < transition.box().width();
                        stageIndex += step) {
                    Code code = design.codeAt(stageIndex);
                    if (padding && !transition.isClosedOn(code.qubits())) {
                        break;
                    }
                    Stream<Check> checks = standard.isEmpty()
                            ? code.on(transition.box().points()).checks().stream()
                            : standard.get(padding ? 1 : 0).checks().stream();
                    Set<Site> sites = kept.computeIfAbsent(stageIndex, key -> new HashSet<>());
                    checks.filter(check -> code.checkAt(check.site()).equals(Optional.of(check)))
                            .forEach(check -> sites.add(check.site()));
                    rounds += design.roundCount(stageIndex);
                }
            }
        }
        return kept;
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
