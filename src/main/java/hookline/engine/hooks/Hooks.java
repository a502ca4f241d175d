package hookline.engine.hooks;

import hookline.base.Cancellation;
import hookline.base.Deadline;
import hookline.base.algebra.Bits;
import hookline.engine.distance.Configurations;
import hookline.engine.distance.Replacement;
import hookline.engine.distance.Solution;
import hookline.engine.distance.Walks;
import hookline.engine.faults.Edges;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Every hook of a fault set relative to a subset, classified from the two sets' minimal configurations. */
public final class Hooks {
    private final Solution full;
    private final Solution subset;
    private final List<Hook> hooks;

    /** Whether the faults of a configuration can all happen together. */
    private final Predicate<Bits> allowed;

    /**
     * Classes each hook.
     *
     * @param hookEdges the edges of the full set that the subset lacks, in ascending order
     * @param isPair the edges that are two others of one graph. Like any Y error they are no hooks, unless they may cost
     *     distance.
     */
    public Hooks(
            int[] hookEdges,
            IntPredicate isPair,
            Solution full,
            Solution subset,
            Predicate<Bits> allowed,
            Deadline deadline) {
        this.allowed = allowed;
        this.full = full;
        this.subset = subset;
        boolean lowered = full.distance().upper() < subset.distance().upper();
        hooks = Arrays.stream(hookEdges)
                .mapToObj(edge -> new Hook(edge, hazardous(edge), brazen(edge, deadline)))
                .filter(hook -> !isPair.test(hook.edge()) || (lowered && hook.isHarmful()))
                .toList();
    }

    private Verdict hazardous(int edge) {
        return Verdict.of(full.distance().isExact() && full.lightest().uses(edge), full.complete());
    }

    private Verdict brazen(int edge, Deadline deadline) {
        Cancellation.check();
        // A brazen hook always lowers the distance.
        if (full.distance().lower() >= subset.distance().upper()) {
            return Verdict.NO;
        }
        if (!subset.distance().isSettled() || (!subset.graph().isWhole() && deadline.passed())) {
            return Verdict.UNDECIDED;
        }
        return Verdict.of(replacement(edge).isPresent(), subset.complete());
    }

    private Optional<Replacement> replacement(int edge) {
        return subset.lightest().withPartEquivalentTo(full.graph().edges().effect(edge));
    }

    public List<Hook> all() {
        return hooks;
    }

    public int count(Predicate<Hook> kind) {
        return (int) hooks.stream().filter(kind).count();
    }

    /** Whether every hook is proved to be in a class or out of it. If not, the class's count is only a lower bound. */
    public boolean isDecided(Function<Hook, Verdict> inClass) {
        return hooks.stream().map(inClass).noneMatch(Verdict.UNDECIDED::equals);
    }

    public Optional<Hook> at(int edge) {
        Hook key = new Hook(edge, Verdict.NO, Verdict.NO);
        int index = Collections.binarySearch(hooks, key, Comparator.comparingInt(Hook::edge));
        return index < 0 ? Optional.empty() : Optional.of(hooks.get(index));
    }

    public Explanation explain(Hook hook) {
        Optional<Replacement> replacement = hook.isBrazen() ? replacement(hook.edge()) : Optional.empty();
        if (hook.isHazardous()) {
            return new Explanation(full.lightest().through(hook.edge()), replacement, true);
        }
        Optional<Bits> lightest = Stream.of(
                        replacement.map(each -> each.rest().plus(Bits.of(hook.edge()))), lightestThrough(hook.edge()))
                .flatMap(Optional::stream)
                .min(Comparator.comparingInt(Bits::size));
        return new Explanation(
                Configurations.listed(lightest.filter(allowed).stream().toList()),
                replacement,
                full.graph().isWhole() && lightest.map(allowed::test).orElse(true));
    }

    /**
     * On a graph, the rest of a configuration through an edge is a path between its ends and perhaps some cycles.
     * Either that path makes it logical, or one of the cycles does, and then a minimal one serves best.
     */
    private Optional<Bits> lightestThrough(int hook) {
        Edges edges = full.graph().edges();
        Walks walks = new Walks(full.graph(), edge -> edge == hook ? Double.POSITIVE_INFINITY : 1);
        List<Bits> closed = new ArrayList<>();
        for (Bits completion : walks.completionsOf(edges.effect(hook).detectors())) {
            closed.add(completion.plus(Bits.of(hook)));
        }
        for (Bits undetected : List.copyOf(closed)) {
            full.witness().ifPresent(witness -> closed.add(undetected.plus(witness)));
        }
        return closed.stream()
                .filter(each -> each.contains(hook) && edges.effect(each).isLogical())
                .min(Comparator.comparingInt(Bits::size));
    }
}
