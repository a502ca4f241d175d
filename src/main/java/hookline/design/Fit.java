package hookline.design;

import hookline.base.lattice.Box;
import hookline.base.lattice.Point;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * How a design runs on its chip, as a search has worked it out. The design itself stays as it was drawn, so that the map can always
 * be changed again. A change to the dead parts drops the fit, and so does one to the stages that it does not suit.
 */
public sealed interface Fit {
    /** Whether it still applies, now that the design's stages have changed. */
    boolean suits(Design changed);

    /**
     * Every check keeps an ancilla, or is measured in halves by those beside it.
     *
     * @param extent that of the design which it was found for
     * @param orders for a round as it comes out of fitting, the same checks with better steps: for its first turn in a stage, its
     *     second and so on, after which the first comes again. Other drawn orders give another round, so an edit always counts.
     */
    record Ancillas(Box extent, Ways ways, Map<Code, List<Code>> orders) implements Fit {
        public Ancillas {
            orders = Collections.unmodifiableMap(new LinkedHashMap<>(orders));
        }

        public static Optional<Ancillas> of(Design design) {
            return design.settings()
                    .fit()
                    .filter(fit -> fit instanceof Ancillas && fit.suits(design))
                    .map(Ancillas.class::cast);
        }

        /** It can be applied to any design, but is of no use to one that has moved or grown. */
        @Override
        public boolean suits(Design changed) {
            return changed.extent().equals(Optional.of(extent));
        }
    }
    /**
     * Every round folds some checks onto single qubits, measures and resets those, and unfolds them.
     *
     * @param plans by the box of a patch, the rounds that it repeats. Each is given as far as its measurements.
     */
    record MidCycle(Map<Box, List<GateRound>> plans) implements Fit {
        public MidCycle {
            plans = Collections.unmodifiableMap(new LinkedHashMap<>(plans));
        }

        /** The number of rounds may change, and patches may meet in any order. */
        @Override
        public boolean suits(Design changed) {
            return whyNotFor(changed).isEmpty()
                    && plans.keySet()
                            .containsAll(
                                    patchesOf(changed).stream().map(Patch::box).toList());
        }

        /** Each patch that any stage has, once. */
        public static List<Patch> patchesOf(Design design) {
            return IntStream.rangeClosed(Design.INPUT, design.outputIndex())
                    .boxed()
                    .flatMap(stageIndex -> Patches.of(design.codeAt(stageIndex)).stream())
                    .flatMap(part -> Patch.of(part).stream())
                    .distinct()
                    .toList();
        }

        /** What keeps a design from running in such rounds on any chip, and where. */
        public static Optional<Problem> whyNotFor(Design design) {
            if (!design.settings().inputBasis().isEmpty()
                    || !design.settings().outputBasis().isEmpty()) {
                for (int end : new int[] {Design.INPUT, design.outputIndex()}) {
                    if (!isPatchByPatch(design.drawnBasis(end), design.codeAt(end))) {
                        return refusal(
                                end,
                                "logical qubits that are not those of the patches in reading order",
                                design.codeAt(end));
                    }
                }
            }
            Map<Box, Patch> seen = new HashMap<>();
            for (int stageIndex = Design.INPUT; stageIndex <= design.outputIndex(); stageIndex++) {
                Optional<Stage.Rounds> rounds = design.roundsAt(stageIndex);
                if (design.stageAt(stageIndex).isPresent()
                        && rounds.filter(
                                        each -> !each.hasGates() && each.cycle().isEmpty())
                                .isEmpty()) {
                    return refusal(
                            stageIndex, "H gates, shifts, cycles and rounds of gates", design.codeAt(stageIndex));
                }
                for (Code part : Patches.of(design.codeAt(stageIndex))) {
                    if (Patch.of(part)
                            .filter(patch -> seen.computeIfAbsent(patch.box(), box -> patch)
                                    .equals(patch))
                            .isEmpty()) {
                        return refusal(
                                stageIndex,
                                "a patch that is no rectangle of X and Z checks with two sides of each, or that changes its sides",
                                part);
                    }
                }
            }
            return Optional.empty();
        }

        private static boolean isPatchByPatch(List<LogicalQubit> basis, Code code) {
            List<Set<Point>> patches = Patches.connected(code.qubits());
            return basis.size() <= patches.size()
                    && IntStream.range(0, basis.size())
                            .allMatch(i -> patches.get(i)
                                            .containsAll(basis.get(i).x())
                                    && patches.get(i).containsAll(basis.get(i).z()));
        }

        private static Optional<Problem> refusal(int stageIndex, String what, Code where) {
            return Optional.of(new Problem(
                    stageIndex,
                    "Mid-cycle rounds cannot run " + what
                            + where.qubits().stream()
                                    .findFirst()
                                    .map(qubit -> ", as at " + qubit)
                                    .orElse("") + ".",
                    "Do without that, or use ancillas on a chip that has all four couplers.",
                    List.copyOf(where.qubits()),
                    List.of()));
        }
    }
}
