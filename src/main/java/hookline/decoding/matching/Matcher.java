package hookline.decoding.matching;

import com.carrotsearch.hppc.IntArrayList;
import hookline.base.algebra.Bits;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Exact minimum-weight matching of the flipped detectors of one graph. It serves one thread.
 *
 * <p><b>Idea.</b> Edmonds's blossom algorithm, run on the decoding graph itself. A region grows around each flipped detector
 * until it meets another or the boundary, and is matched to it. One that meets a matched pair makes a tree of the three,
 * in which the middle one shrinks as the others grow. A tree that meets itself has an odd cycle, which goes on as one
 * region, a blossom. The radii are the dual variables, so regions never overlap, and their sum proves the weight least.
 *
 * <p><b>Example.</b> On a line, detectors at 0, 4, 6 and 10 are flipped. 4 and 6 meet first. Then 0 reaches 4, which hangs
 * 4 and 6 from it, and 6 meets 10. The pairs become (0, 4) and (6, 10).
 *
 * <p><b>Source.</b> Higgott and Gidney, "Sparse Blossom", arXiv:2303.15933.
 */
public final class Matcher {
    private final MatchingGraph graph;
    private final Flood flood;
    private final List<CompressedEdge> matching = new ArrayList<>();
    private int trees;
    private int marks;

    private final Flood.Listener listener = new Flood.Listener() {
        @Override
        public void met(Region growing, @Nullable Region other, CompressedEdge edge) {
            meet(growing, other, edge);
        }

        @Override
        public void vanished(Region region) {
            Region child = Objects.requireNonNull(region.firstChild);
            // With only a detector of radius 0 between them, its parent and its child touch and close a cycle.
            if (region.members.isEmpty()) {
                meet(
                        region.parent(),
                        child,
                        new CompressedEdge(
                                region.edge().to(),
                                child.edge().from(),
                                region.edge().observables() ^ child.edge().observables()));
            } else {
                shatter(region, child);
            }
        }
    };

    public Matcher(MatchingGraph graph) {
        this.graph = graph;
        flood = new Flood(graph);
    }

    /** The observables that a lightest correction flips. Each detector is given once. */
    public long decode(IntArrayList flipped) {
        flood.start(flipped);
        matching.clear();
        trees = flipped.size();
        marks = 0;
        while (trees > 0) {
            flood.step(listener);
        }
        for (int i = 0; i < flipped.size(); i++) {
            Region region = flood.topOf(flipped.get(i));
            // Each pair is taken once, at its higher end. The boundary is lower than any.
            if (region.edge().from() == flipped.get(i) && region.edge().to() < flipped.get(i)) {
                take(region, region.other, region.edge());
            }
        }
        long observables = 0;
        for (int i = 0; i < matching.size(); i++) {
            observables ^= matching.get(i).observables();
        }
        return observables;
    }

    /** That of the last correction, in the graph's rounded weights. */
    public long weight() {
        return flood.totalRadius();
    }

    /** The edges of the last correction. */
    public Bits correction() {
        return matching.stream()
                .map(edge -> graph.path(edge.from(), edge.to(), edge.observables()))
                .reduce(Bits.ZERO, Bits::plus);
    }

    private void meet(Region growing, @Nullable Region other, CompressedEdge edge) {
        if (other != null && other.slope == Region.STILL && other.other != null) {
            // A matched pair joins its tree: the one that it met as an inner region, and the partner as an outer.
            Region partner = other.parent();
            other.hangFrom(growing, edge.reversed());
            partner.hangFrom(other, partner.toOther);
            flood.setSlope(other, Region.SHRINKING);
            flood.setSlope(partner, Region.GROWING);
            return;
        }
        if (other != null && other.slope == Region.GROWING) {
            Region fork = fork(growing, other);
            if (fork != null) {
                closeCycle(growing, other, edge, fork);
                return;
            }
            augment(other);
        }
        // It has met another tree, the boundary, or a region that was matched to the boundary, so it gets a match.
        augment(growing);
        growing.pairWith(other, edge);
    }

    /** Where the paths to the root meet, or null for two trees. */
    private @Nullable Region fork(Region first, Region second) {
        marks++;
        for (Region up = first; up != null; up = up.other) {
            up.mark = marks;
        }
        Region up = second;
        while (up != null && up.mark != marks) {
            up = up.other;
        }
        return up;
    }

    /** Pairs off a whole tree but for one of its outer regions. The path from there to the root changes partners. */
    private void augment(Region free) {
        trees--;
        for (Region outer = free, inner = free.other; ; ) {
            settle(outer);
            if (inner == null) {
                return;
            }
            outer = inner.parent();
            Region next = outer.other;
            inner.firstChild = null;
            flood.setSlope(inner, Region.STILL);
            inner.pairWith(outer, inner.edge());
            inner = next;
        }
    }

    /** Stops an outer region, and pairs each inner one below it with its own child. Those on the path are done already. */
    private void settle(Region outer) {
        flood.setSlope(outer, Region.STILL);
        for (Region inner = outer.firstChild; inner != null; inner = inner.nextSibling) {
            Region child = inner.firstChild;
            if (child != null) {
                settle(child);
                flood.setSlope(inner, Region.STILL);
                inner.firstChild = null;
                child.pairWith(inner, child.edge());
            }
        }
        outer.firstChild = null;
    }

    private void closeCycle(Region first, Region second, CompressedEdge edge, Region fork) {
        List<Region> members = new ArrayList<>();
        List<CompressedEdge> edges = new ArrayList<>();
        for (Region up = first; !up.equals(fork); up = up.parent()) {
            members.add(up);
            edges.add(up.edge().reversed());
        }
        members.add(fork);
        Collections.reverse(members);
        Collections.reverse(edges);
        edges.add(edge);
        for (Region up = second; !up.equals(fork); up = up.parent()) {
            members.add(up);
            edges.add(up.edge());
        }
        Region blossom = flood.wrap(members, edges);
        blossom.replace(fork);
        // Branches that hung from the cycle now hang from the blossom.
        List<Region> orphans = new ArrayList<>();
        for (Region member : members) {
            for (Region child = member.firstChild; child != null; child = child.nextSibling) {
                if (child.blossom == null) {
                    orphans.add(child);
                }
            }
            member.firstChild = null;
        }
        orphans.forEach(child -> child.hangFrom(blossom, child.toOther));
    }

    /** The even way round the cycle, from where the parent touches it to where the child does, stays in the tree. */
    private void shatter(Region blossom, Region child) {
        int size = blossom.members.size();
        int at = memberAround(blossom, blossom.edge().from());
        int exit = memberAround(blossom, child.edge().to());
        int step = Math.floorMod(exit - at, size) % 2 == 0 ? 1 : size - 1;
        flood.unwrap(blossom);
        blossom.members.get(at).replace(blossom);
        flood.setSlope(blossom.members.get(at), Region.SHRINKING);
        int left = size - 1;
        for (; at != exit; left--) {
            int next = (at + step) % size;
            blossom.members.get(next).hangFrom(blossom.members.get(at), between(blossom, next, at));
            flood.setSlope(blossom.members.get(next), -blossom.members.get(at).slope);
            at = next;
        }
        child.hangFrom(blossom.members.get(exit), child.toOther);
        // The other way round has an even number of members, which leave the tree in matched pairs.
        for (; left > 0; left -= 2) {
            int first = (at + step) % size;
            at = (first + step) % size;
            blossom.members.get(first).pairWith(blossom.members.get(at), between(blossom, first, at));
            flood.scheduleAll(blossom.members.get(first));
            flood.scheduleAll(blossom.members.get(at));
        }
    }

    private static CompressedEdge between(Region blossom, int from, int to) {
        return to == (from + 1) % blossom.members.size()
                ? blossom.edges.get(from)
                : blossom.edges.get(to).reversed();
    }

    private int memberAround(Region blossom, int flippedDetector) {
        Region member = flood.seedOf(flippedDetector);
        while (!blossom.equals(member.blossom)) {
            member = Objects.requireNonNull(member.blossom);
        }
        return blossom.members.indexOf(member);
    }

    private void take(Region first, @Nullable Region second, CompressedEdge edge) {
        matching.add(edge);
        pairInside(first, edge.from());
        if (second != null) {
            pairInside(second, edge.to());
        }
    }

    /** One member of a blossom is matched outside it, and the others pair off round the cycle. */
    private void pairInside(Region region, int matchedDetector) {
        int size = region.members.size();
        if (size > 0) {
            int at = memberAround(region, matchedDetector);
            pairInside(region.members.get(at), matchedDetector);
            for (int i = at + 1; i < at + size; i += 2) {
                take(region.members.get(i % size), region.members.get((i + 1) % size), region.edges.get(i % size));
            }
        }
    }
}
