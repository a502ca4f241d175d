package hookline.decoding.matching;

import com.carrotsearch.hppc.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Grows and shrinks the {@link Matcher}'s regions, and tells when one meets another or the boundary, or shrinks to nothing.
 *
 * <p><b>Idea.</b> Radii change at a steady rate, so the time at which an edge will be used up is known in advance, and the
 * clock jumps from one such event to the next. An event only says when to look at a detector or a region again, so one that
 * has become untrue does no harm.
 *
 * <p><b>Example.</b> Two flipped detectors share an edge of weight 10. If both regions grow, they meet at time 5. If one stops
 * at time 2, the look at time 5 finds nothing, and queues another for time 8.
 */
final class Flood {
    static final int NONE = -1;
    private static final int NEVER = Integer.MAX_VALUE;

    /** What only the matcher can decide. */
    interface Listener {
        /** The second is null for the boundary. */
        void met(Region growing, @Nullable Region other, CompressedEdge edge);

        void vanished(Region region);
    }

    private final MatchingGraph graph;
    private final int detectors;
    private final EventQueue queue = new EventQueue();
    private final List<Region> regions = new ArrayList<>();
    private int now;
    private int nextSlot;

    /** By detector: the outermost region that covers it, and the region that began there. */
    private final @Nullable Region[] top;

    private final @Nullable Region[] seed;

    /** By covered detector: how far its top region reaches past it, less that region's radius. */
    private final int[] offset;

    /** By covered detector: the flipped detector from which it was reached, and what that way flips. */
    private final int[] source;

    private final long[] flips;
    private final int[] detectorBefore;
    private final int[] queuedFor;

    Flood(MatchingGraph graph) {
        this.graph = graph;
        detectors = graph.detectorCount();
        top = new Region[detectors];
        seed = new Region[detectors];
        offset = new int[detectors];
        source = new int[detectors];
        flips = new long[detectors];
        detectorBefore = new int[detectors];
        queuedFor = new int[detectors];
        Arrays.fill(queuedFor, NEVER);
    }

    void start(IntArrayList flipped) {
        // Only what the last run touched is cleared, so that a sparse run costs little in a large graph.
        for (int i = 0; i < regions.size(); i++) {
            for (int detector = regions.get(i).lastDetector; detector != NONE; detector = detectorBefore[detector]) {
                top[detector] = null;
            }
        }
        queue.drain(number -> {
            if (number < detectors) {
                queuedFor[number] = NEVER;
            }
        });
        regions.clear();
        now = 0;
        for (int i = 0; i < flipped.size(); i++) {
            int detector = flipped.get(i);
            Region region = newRegion();
            seed[detector] = region;
            cover(detector, region, detector, 0);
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

    Region seedOf(int flippedDetector) {
        return Objects.requireNonNull(seed[flippedDetector]);
    }

    Region topOf(int flippedDetector) {
        return Objects.requireNonNull(top[flippedDetector]);
    }

    /** The sum of all radii, which is the dual of the matching's weight and in the end equals it. */
    long totalRadius() {
        return regions.stream().mapToLong(region -> region.radius(now)).sum();
    }

    private void cover(int detector, Region region, int from, long flipped) {
        top[detector] = region;
        offset[detector] = -region.radius(now);
        source[detector] = from;
        flips[detector] = flipped;
        detectorBefore[detector] = region.lastDetector;
        region.lastDetector = detector;
    }

    void step(Listener listener) {
        long event = queue.remove();
        int number = (int) event;
        now = (int) (event >> 32);
        // Regions are numbered after the detectors. A detector's event is stale unless it is the one that it waits for.
        if (number >= detectors) {
            lookAt(regions.get(number - detectors), listener);
        } else if (queuedFor[number] == now) {
            queuedFor[number] = NEVER;
            lookAt(number, listener);
        }
    }

    private void lookAt(int detector, Listener listener) {
        int time = nextEvent(detector);
        for (; time == now; time = nextEvent(detector)) {
            int other = graph.neighbour[nextSlot];
            long crossed = graph.observables[nextSlot];
            Region own = top[detector];
            Region theirs = other == MatchingGraph.BOUNDARY ? null : top[other];
            if (own == null) {
                cover(detector, Objects.requireNonNull(theirs), source[other], flips[other] ^ crossed);
            } else if (other != MatchingGraph.BOUNDARY && theirs == null) {
                cover(other, own, source[detector], flips[detector] ^ crossed);
                schedule(other);
            } else {
                CompressedEdge edge = theirs == null
                        ? new CompressedEdge(source[detector], other, flips[detector] ^ crossed)
                        : new CompressedEdge(source[detector], source[other], flips[detector] ^ crossed ^ flips[other]);
                if (theirs == null || own.slope == Region.GROWING) {
                    listener.met(own, theirs, edge);
                } else {
                    listener.met(theirs, own, edge.reversed());
                }
            }
        }
        enqueue(detector, time);
    }

    /** When one of the detector's edges will next be used up, from both ends together. Its slot is left in {@link #nextSlot}. */
    @SuppressWarnings("ReferenceEquality") // regions are compared by identity, in the innermost loop
    private int nextEvent(int detector) {
        Region own = top[detector];
        int slope = own == null ? Region.STILL : own.slope;
        int reach = own == null ? 0 : own.base + offset[detector];
        int best = NEVER;
        for (int slot = graph.firstSlot[detector], end = slope < 0 ? 0 : graph.firstSlot[detector + 1];
                slot < end;
                slot++) {
            int other = graph.neighbour[slot];
            Region theirs = other == MatchingGraph.BOUNDARY ? null : top[other];
            int speed = theirs == null ? slope : theirs == own ? 0 : slope + theirs.slope;
            if (speed > 0) {
                // The gap at time 0, over a speed of 1 or 2.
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

    private void schedule(int detector) {
        enqueue(detector, nextEvent(detector));
    }

    private void enqueue(int detector, int time) {
        if (time < queuedFor[detector]) {
            queuedFor[detector] = time;
            queue.add(time, detector);
        }
    }

    /** When a shrinking region leaves its last detector, or else reaches nothing. */
    private int nextRetreat(Region region) {
        return region.base + (region.lastDetector == NONE ? 0 : offset[region.lastDetector]);
    }

    private void lookAt(Region region, Listener listener) {
        if (region.slope != Region.SHRINKING || nextRetreat(region) != now) {
            return;
        }
        int detector = region.lastDetector;
        if (detector == NONE || source[detector] == detector) {
            listener.vanished(region);
            return;
        }
        region.lastDetector = detectorBefore[detector];
        top[detector] = null;
        schedule(detector);
        queue.add(nextRetreat(region), detectors + region.number);
    }

    /** Only a region that speeds up can bring a meeting forward. */
    void setSlope(Region region, int slope) {
        boolean faster = slope > region.slope;
        region.setSlope(slope, now);
        if (slope == Region.SHRINKING) {
            queue.add(nextRetreat(region), detectors + region.number);
        } else if (faster) {
            scheduleAll(region);
        }
    }

    void scheduleAll(Region region) {
        for (int detector = region.lastDetector; detector != NONE; detector = detectorBefore[detector]) {
            schedule(detector);
        }
        for (int i = 0; i < region.members.size(); i++) {
            scheduleAll(region.members.get(i));
        }
    }

    /** A growing blossom around an odd cycle. */
    Region wrap(List<Region> members, List<CompressedEdge> edges) {
        Region blossom = newRegion();
        blossom.members = members;
        blossom.edges = edges;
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
        for (int detector = region.lastDetector; detector != NONE; detector = detectorBefore[detector]) {
            top[detector] = newTop;
            offset[detector] += shift;
        }
        for (int i = 0; i < region.members.size(); i++) {
            handOver(region.members.get(i), newTop, shift);
        }
    }
}
