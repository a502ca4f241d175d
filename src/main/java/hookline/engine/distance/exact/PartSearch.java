package hookline.engine.distance.exact;

import com.carrotsearch.hppc.IntArrayList;
import hookline.base.algebra.Bits;
import hookline.engine.distance.Replacement;
import hookline.engine.faults.Logicals;
import java.util.Optional;

/**
 * Looks for a cycle of a family that has a part with given ends and a given logical effect, which makes a hook brazen.
 *
 * <p><b>Idea.</b> The ends cut a cycle into stretches, and a part with those ends is every second stretch. So the search places
 * each end at one of its nodes, compares logical effects, and only then looks for paths that join the nodes in order.
 *
 * <p><b>Example.</b> A hook flips u and w, which lie on the cycle B-u-v-w-B. If it flips the observables of u-v-w, it can
 * replace those two edges; if it flips those of w-B-u, the other two.
 */
final class PartSearch {
    private final CycleFamily family;
    private final Logicals logicals;
    private final int[] ends;
    private final int goal;
    private final int[] nodes;

    private PartSearch(CycleFamily family, Logicals logicals, int[] ends, int goal) {
        this.family = family;
        this.logicals = logicals;
        this.ends = ends;
        this.goal = goal;
        nodes = new int[ends.length];
    }

    static Optional<Replacement> run(CycleFamily family, Logicals logicals, int[] ends, int logical) {
        for (int end : ends) {
            if (ends.length > family.length() || !family.meets(end)) {
                return Optional.empty();
            }
        }
        return new PartSearch(family, logicals, ends, logical).place(0, 0);
    }

    /** Keeps the placed nodes sorted by position. {@code between} is the sum of their logical effects. */
    private Optional<Replacement> place(int placed, int between) {
        if (placed == ends.length) {
            // All paths between two nodes have one logical effect, so this needs no path. The part may be either half.
            boolean matches = between == goal || logicals.sum(between, family.total()) == goal;
            return matches ? join(between == goal) : Optional.empty();
        }
        IntArrayList choices = family.nodesOf(ends[placed]);
        // A cycle can be walked either way, so the first end needs only one node of each mirrored pair.
        for (int i = 0; i < choices.size(); i += placed == 0 ? 2 : 1) {
            int node = choices.get(i);
            int slot = 0;
            while (slot < placed && family.position(nodes[slot]) < family.position(node)) {
                slot++;
            }
            // A cycle has only one node at each position.
            if (slot < placed && family.position(nodes[slot]) == family.position(node)) {
                continue;
            }
            System.arraycopy(nodes, slot, nodes, slot + 1, placed - slot);
            nodes[slot] = node;
            Optional<Replacement> found = place(placed + 1, logicals.sum(between, family.logicalTo(node)));
            if (found.isPresent()) {
                return found;
            }
            System.arraycopy(nodes, slot + 1, nodes, slot, placed - slot);
        }
        return Optional.empty();
    }

    /** The inner stretches start at the first node; the outer ones pass the root. */
    private Optional<Replacement> join(boolean innerIsReplaced) {
        IntArrayList inner = new IntArrayList();
        IntArrayList outer = new IntArrayList();
        for (int i = 1; i < nodes.length; i++) {
            if (!family.findPath(nodes[i - 1], nodes[i], i % 2 == 1 ? inner : outer)) {
                return Optional.empty();
            }
        }
        int last = nodes.length == 0 ? family.source() : nodes[nodes.length - 1];
        family.findPath(family.source(), nodes.length == 0 ? last : nodes[0], outer);
        family.findPath(last, family.source() ^ 1, outer);
        Bits inside = Bits.of(inner.toArray());
        Bits outside = Bits.of(outer.toArray());
        return Optional.of(innerIsReplaced ? new Replacement(inside, outside) : new Replacement(outside, inside));
    }
}
