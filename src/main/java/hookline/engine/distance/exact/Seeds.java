package hookline.engine.distance.exact;

import hookline.base.Deadline;
import hookline.base.algebra.Buckets;
import hookline.base.algebra.Partition;
import hookline.engine.distance.Incidence;
import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntPredicate;

/**
 * The edges from which clusters grow. Once a seed is done, every configuration that holds it has been met, so the later
 * seeds leave it out.
 *
 * @param edges in the order in which they are taken
 * @param turn by edge, the index of the seed after which it is left out
 * @param detours by edge, those that need not be tried together with it
 */
@SuppressWarnings("ArrayRecordComponent")
public record Seeds(int[] edges, int[] turn, Buckets detours) {
    /** For every configuration that holds one of the marked edges. */
    public static Seeds of(Incidence index, IntPredicate marked) {
        return of(index, marked, new Partition(index.edges.count()), Detours.none(index));
    }

    /** For every logical configuration. */
    public static Seeds logical(Incidence index) {
        return of(index, edge -> index.edges.logical(edge) != 0);
    }

    /** For every minimal configuration. */
    public static Seeds allMinimal(Incidence index) {
        Seeds all = logical(index);
        return new Seeds(all.edges, all.turn, Detours.keepingAll(index));
    }

    /** For at least one minimal configuration. One seed stands for its whole orbit under the symmetries found in time. */
    public static Seeds oneMinimal(Incidence index, Deadline deadline) {
        Partition orbits = Symmetries.orbits(index, deadline);
        return of(index, edge -> index.edges.logical(edge) != 0, orbits, Detours.keepingOne(index, orbits));
    }

    /** Wide edges go first: a cluster that starts with one is soon ruled out, and the rest then have fewer branches. */
    private static Seeds of(Incidence index, IntPredicate marked, Partition orbits, Buckets detours) {
        int[] seeds = Arrays.stream(index.chosen)
                .filter(marked)
                .map(orbits::find)
                .distinct()
                .boxed()
                .sorted(Comparator.comparingInt(edge -> -index.edges.size(edge)))
                .mapToInt(edge -> edge)
                .toArray();
        int[] turn = new int[index.edges.count()];
        Arrays.fill(turn, seeds.length);
        for (int i = 0; i < seeds.length; i++) {
            turn[seeds[i]] = i;
        }
        Arrays.setAll(turn, edge -> turn[orbits.find(edge)]);
        return new Seeds(seeds, turn, detours);
    }
}
