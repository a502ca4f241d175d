package hookline.decoding;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntHashSet;
import hookline.decoding.matching.MatchingGraph;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * The paths that run down to one class of boundary edges, through detectors that are put on levels. A path enters by an edge
 * of another class, and between two steps down it may take two within a level, never straight back. So no path uses an
 * edge twice, and a sum over all of them is one pass over the levels.
 */
final class Descent {
    /** For each detector in the order of the search, a run of edges and of the places in that order to which they lead. */
    private static final class Arcs {
        final IntArrayList starts = IntArrayList.from(0);
        final IntArrayList edges = new IntArrayList();
        final IntArrayList targets = new IntArrayList();

        void add(int edge, int target) {
            edges.add(edge);
            targets.add(target);
        }

        void endRun() {
            starts.add(edges.size());
        }

        double sum(int run, double[] factors, double[] values) {
            double sum = 0;
            for (int arc = starts.buffer[run]; arc < starts.buffer[run + 1]; arc++) {
                sum += factors[edges.buffer[arc]] * values[targets.buffer[arc]];
            }
            return sum;
        }

        /** Removes one of the run's edges from the set, and gives the place to which it leads; or -1 if the set has none. */
        int take(int run, IntHashSet from) {
            for (int arc = starts.get(run); arc < starts.get(run + 1); arc++) {
                if (from.remove(edges.get(arc))) {
                    return targets.get(arc);
                }
            }
            return -1;
        }

        /** Adds the edge of one arc of the run to the path, and gives the arc. */
        int draw(int run, IntToDoubleFunction weight, SplittableRandom random, IntArrayList path) {
            int arc = Paths.choose(starts.get(run), starts.get(run + 1), weight, random);
            path.add(edges.get(arc));
            return arc;
        }
    }

    /** By place, the sum over the ways on from there: with no step within the level, with one, and with up to two. */
    final class Sums {
        private final double[] direct = new double[places];
        private final double[] afterOne = new double[places];
        private final double[] all = new double[places + 1];

        /** The sum over all paths of the product of their edges' factors. */
        double over(double[] factors) {
            all[places] = 1;
            for (int level = 0; level + 1 < levelStarts.size(); level++) {
                int first = levelStarts.get(level);
                int end = levelStarts.get(level + 1);
                for (int place = first; place < end; place++) {
                    direct[place] = down.sum(place, factors, all);
                }
                for (int place = first; place < end; place++) {
                    afterOne[place] = across.sum(place, factors, direct);
                }
                for (int place = first; place < end; place++) {
                    double afterTwo = 0;
                    for (int arc = across.starts.buffer[place]; arc < across.starts.buffer[place + 1]; arc++) {
                        afterTwo += twoSteps(place, arc, factors);
                    }
                    all[place] = direct[place] + afterOne[place] + afterTwo;
                }
            }
            return entries.sum(0, factors, all);
        }

        /** The step straight back is left out. Where it is nearly all of the sum, subtracting it would lose the other terms. */
        private double twoSteps(int place, int arc, double[] factors) {
            int edge = across.edges.buffer[arc];
            int next = across.targets.buffer[arc];
            double onwards = afterOne[next] - factors[edge] * direct[place];
            if (!(onwards > LEAST_REMAINDER * afterOne[next])) {
                onwards = 0;
                for (int other = across.starts.buffer[next]; other < across.starts.buffer[next + 1]; other++) {
                    onwards += across.edges.buffer[other] == edge
                            ? 0
                            : factors[across.edges.buffer[other]] * direct[across.targets.buffer[other]];
                }
            }
            return factors[edge] * onwards;
        }

        /** One path, as likely as its product. The sums must be those over these factors. */
        void draw(double[] factors, SplittableRandom random, IntArrayList path) {
            int place = step(entries, 0, all, NO_EDGE, factors, random, path);
            while (place < places) {
                int from = place;
                double at = random.nextDouble() * all[place];
                if (at > direct[place] + afterOne[place]) {
                    int arc = across.draw(place, each -> twoSteps(from, each, factors), random, path);
                    place = step(across, across.targets.get(arc), direct, across.edges.get(arc), factors, random, path);
                } else if (at > direct[place]) {
                    place = step(across, place, direct, NO_EDGE, factors, random, path);
                }
                place = step(down, place, all, NO_EDGE, factors, random, path);
            }
        }

        private int step(
                Arcs arcs,
                int run,
                double[] values,
                int barred,
                double[] factors,
                SplittableRandom random,
                IntArrayList path) {
            return arcs.targets.get(arcs.draw(
                    run,
                    arc -> arcs.edges.get(arc) == barred
                            ? 0
                            : factors[arcs.edges.get(arc)] * values[arcs.targets.get(arc)],
                    random,
                    path));
        }
    }

    private static final int NO_EDGE = -1;
    private static final double LEAST_REMAINDER = 1e-8;

    private final Arcs entries = new Arcs();
    private final Arcs down = new Arcs();
    private final Arcs across = new Arcs();
    private final IntArrayList levelStarts = new IntArrayList();

    /** One more place stands for the end of a path. */
    private final int places;

    /** {@code order} lists the detectors from the lowest level up, and {@code levelAt} gives the level of each place in it. */
    Descent(Boundaries boundaries, int target, IntPredicate usable, int[] order, IntUnaryOperator levelAt) {
        MatchingGraph graph = boundaries.graph;
        places = order.length;
        int[] placeOf = new int[graph.detectorCount()];
        IntStream.range(0, places).forEach(place -> placeOf[order[place]] = place);
        for (int place = 0; place < places; place++) {
            int level = levelAt.applyAsInt(place);
            if (place == 0 || level != levelAt.applyAsInt(place - 1)) {
                levelStarts.add(place);
            }
            for (int edge : graph.edgesAt(order[place])) {
                if (!usable.test(edge)) {
                    continue;
                }
                if (boundaries.classOf[edge] == target) {
                    down.add(edge, places);
                } else if (boundaries.classOf[edge] != Boundaries.INNER) {
                    entries.add(edge, place);
                } else {
                    int other = placeOf[graph.edges().get(edge).otherThan(order[place])];
                    if (levelAt.applyAsInt(other) <= level) {
                        (levelAt.applyAsInt(other) < level ? down : across).add(edge, other);
                    }
                }
            }
            down.endRun();
            across.endRun();
        }
        entries.endRun();
        levelStarts.add(places);
    }

    /** Whether the edges, in whatever order they are given, are one of its paths. */
    boolean holds(int[] path) {
        IntHashSet left = IntHashSet.from(path);
        int place = entries.take(0, left);
        for (int within = 0; place >= 0 && place < places; ) {
            int below = down.take(place, left);
            within = below >= 0 ? 0 : within + 1;
            place = below >= 0 || within > 2 ? below : across.take(place, left);
        }
        return place == places && left.isEmpty();
    }
}
