package hookline.decoding.matching;

import com.carrotsearch.hppc.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Moves the regions' edges through the graph, and tells when one meets another or the boundary, or shrinks to nothing.
 * An event only says when to look at a check or a region again, so one that has become untrue does no harm.
 */
final class Flood {
    static final int NONE = -1;
    private static final int NEVER = Integer.MAX_VALUE;

    /** What only the matcher can decide. */
    interface Listener {
        /** The second is null for the boundary. */
        void met(Region growing, @Nullable Region other, Strand strand);

        void vanished(Region region);
    }

    private final MatchingGraph graph;
    private final int checks;
    private final EventQueue queue = new EventQueue();
    private final List<Region> regions = new ArrayList<>();
    private int now;
    private int nextSlot;

    /** By check: the outermost region that covers it, and the region that began there. */
    private final @Nullable Region[] top;

    private final @Nullable Region[] seed;

    /** By covered check: how far its top region reaches past it, less that region's radius. */
    private final int[] offset;

    /** By covered check: the flipped check from which it was reached, and what that way flips. */
    private final int[] source;

    private final long[] flips;
    private final int[] checkBefore;
    private final int[] queuedFor;

    Flood(MatchingGraph graph) {
        this.graph = graph;
        checks = graph.checkCount();
        top = new Region[checks];
        seed = new Region[checks];
        offset = new int[checks];
        source = new int[checks];
        flips = new long[checks];
        checkBefore = new int[checks];
        queuedFor = new int[checks];
        Arrays.fill(queuedFor, NEVER);
    }

    void start(IntArrayList flipped) {
        for (int i = 0; i < regions.size(); i++) {
            for (int check = regions.get(i).lastCheck; check != NONE; check = checkBefore[check]) {
                top[check] = null;
            }
        }
        queue.drain(number -> {
            if (number < checks) {
                queuedFor[number] = NEVER;
            }
        });
        regions.clear();
        now = 0;
        for (int i = 0; i < flipped.size(); i++) {
            int check = flipped.get(i);
            Region region = newRegion();
            seed[check] = region;
            cover(check, region, check, 0);
        }
        for (int i = 0; i < flipped.size(); i++) {
            schedule(flipped.get(i));
        }
    }

    /** Growing, from nothing. */
    private Region newRegion() {
        Region region = new Region(regions.size());
        region.setSlope(Region.GROWING, now);
        regions.add(region);
        return region;
    }

    Region seedOf(int flippedCheck) {
        return Objects.requireNonNull(seed[flippedCheck]);
    }

    Region topOf(int flippedCheck) {
        return Objects.requireNonNull(top[flippedCheck]);
    }

    /** The sum of all radii, which is the dual of the matching's weight and in the end equals it. */
    long totalRadius() {
        return regions.stream().mapToLong(region -> region.radius(now)).sum();
    }

    private void cover(int check, Region region, int from, long flipped) {
        top[check] = region;
        offset[check] = -region.radius(now);
        source[check] = from;
        flips[check] = flipped;
        checkBefore[check] = region.lastCheck;
        region.lastCheck = check;
    }

    void step(Listener listener) {
        long event = queue.remove();
        int number = (int) event;
        now = (int) (event >> 32);
        if (number >= checks) {
            lookAt(regions.get(number - checks), listener);
        } else if (queuedFor[number] == now) {
            queuedFor[number] = NEVER;
            lookAt(number, listener);
        }
    }

    private void lookAt(int check, Listener listener) {
        int time = nextEvent(check);
        for (; time == now; time = nextEvent(check)) {
            int other = graph.neighbour[nextSlot];
            long crossed = graph.observables[nextSlot];
            Region own = top[check];
            Region theirs = other == MatchingGraph.BOUNDARY ? null : top[other];
            if (own == null) {
                cover(check, Objects.requireNonNull(theirs), source[other], flips[other] ^ crossed);
            } else if (other != MatchingGraph.BOUNDARY && theirs == null) {
                cover(other, own, source[check], flips[check] ^ crossed);
                schedule(other);
            } else {
                Strand strand = theirs == null
                        ? new Strand(source[check], other, flips[check] ^ crossed)
                        : new Strand(source[check], source[other], flips[check] ^ crossed ^ flips[other]);
                if (theirs == null || own.slope == Region.GROWING) {
                    listener.met(own, theirs, strand);
                } else {
                    listener.met(theirs, own, strand.reversed());
                }
            }
        }
        enqueue(check, time);
    }

    /** When one of the check's edges will next be used up, from both ends together. Its slot is left in {@link #nextSlot}. */
    @SuppressWarnings("ReferenceEquality") // regions are compared by identity, in the innermost loop
    private int nextEvent(int check) {
        Region own = top[check];
        int slope = own == null ? Region.STILL : own.slope;
        int reach = own == null ? 0 : own.base + offset[check];
        int best = NEVER;
        for (int slot = graph.firstSlot[check], end = slope < 0 ? 0 : graph.firstSlot[check + 1]; slot < end; slot++) {
            int other = graph.neighbour[slot];
            Region theirs = other == MatchingGraph.BOUNDARY ? null : top[other];
            int speed = theirs == null ? slope : theirs == own ? 0 : slope + theirs.slope;
            if (speed > 0) {
                int time = (graph.weight[slot] - reach - (theirs == null ? 0 : theirs.base + offset[other]))
                        >> (speed - 1);
                if (time < best) {
                    best = time;
                    nextSlot = slot;
                }
            }
        }
        return best;
    }

    private void schedule(int check) {
        enqueue(check, nextEvent(check));
    }

    private void enqueue(int check, int time) {
        if (time < queuedFor[check]) {
            queuedFor[check] = time;
            queue.add(time, check);
        }
    }

    /** When a shrinking region leaves its last check, or else reaches nothing. */
    private int nextRetreat(Region region) {
        return region.base + (region.lastCheck == NONE ? 0 : offset[region.lastCheck]);
    }

    private void lookAt(Region region, Listener listener) {
        if (region.slope != Region.SHRINKING || nextRetreat(region) != now) {
            return;
        }
        int check = region.lastCheck;
        if (check == NONE || source[check] == check) {
            listener.vanished(region);
            return;
        }
        region.lastCheck = checkBefore[check];
        top[check] = null;
        schedule(check);
        queue.add(nextRetreat(region), checks + region.number);
    }

    /** Only a region that speeds up can bring a meeting forward. */
    void setSlope(Region region, int slope) {
        boolean faster = slope > region.slope;
        region.setSlope(slope, now);
        if (slope == Region.SHRINKING) {
            queue.add(nextRetreat(region), checks + region.number);
        } else if (faster) {
            scheduleAll(region);
        }
    }

    void scheduleAll(Region region) {
        for (int check = region.lastCheck; check != NONE; check = checkBefore[check]) {
            schedule(check);
        }
        for (int i = 0; i < region.members.size(); i++) {
            scheduleAll(region.members.get(i));
        }
    }

    /** A growing blossom around an odd cycle. */
    Region wrap(List<Region> members, List<Strand> strands) {
        Region blossom = newRegion();
        blossom.members = members;
        blossom.strands = strands;
        for (Region member : members) {
            member.setSlope(Region.STILL, now);
            member.blossom = blossom;
            handOver(member, blossom, member.base);
        }
        scheduleAll(blossom);
        return blossom;
    }

    /** Frees the members of a blossom that has shrunk to nothing. They stand still, and nothing is scheduled for them yet. */
    void unwrap(Region blossom) {
        blossom.setSlope(Region.STILL, now);
        for (Region member : blossom.members) {
            member.blossom = null;
            handOver(member, member, -member.base);
        }
    }

    private void handOver(Region region, Region newTop, int shift) {
        for (int check = region.lastCheck; check != NONE; check = checkBefore[check]) {
            top[check] = newTop;
            offset[check] += shift;
        }
        for (int i = 0; i < region.members.size(); i++) {
            handOver(region.members.get(i), newTop, shift);
        }
    }
}
