package hookline.synthesis.orders;

import hookline.base.Deadline;
import hookline.design.Design;
import hookline.engine.distance.Distance;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * What {@link OrderSearch} reorders: a plain design, a design on a chip, or a circuit from a file.
 *
 * @param <T> what the search offers in the end
 */
interface Subject<T> {
    /** Valid orders, and what the engine proves of them. */
    interface Candidate<T> {
        T result();

        int layers();

        /** By itself, under circuit noise. */
        Distance distance();

        default boolean reaches(int target) {
            return distance().lower() >= target;
        }

        /** Empty if memory rounds cannot be put around it. */
        default Optional<Design> toPutBetweenMemories() {
            return Optional.empty();
        }

        /** Makes the orders regular and close to the input's by a deadline; empty if they are so already. */
        default Optional<Function<Deadline, Candidate<T>>> tidying() {
            return Optional.empty();
        }

        /** Reports orders of ever lower logical error rate that keep the distance. */
        default void polish(int distance, Deadline deadline, Consumer<Candidate<T>> better) {}

        String summary();
    }

    /** {@code impossible} is true if it is proved that the attempt has no solution. */
    record Outcome<T>(Optional<Candidate<T>> found, boolean impossible) {
        static <T> Outcome<T> undecided() {
            return new Outcome<>(Optional.empty(), false);
        }

        static <T> Outcome<T> of(Formula.Answer answer, Supplier<Candidate<T>> solution) {
            return new Outcome<>(
                    answer == Formula.Answer.YES ? Optional.of(solution.get()) : Optional.empty(),
                    answer == Formula.Answer.NO);
        }
    }

    T input();

    int inputLayers();

    Target target();

    /** The input's own orders, if they are valid. */
    Optional<Candidate<T>> own();

    /** The best orders that are known before any attempt. */
    default Optional<Candidate<T>> start() {
        return own();
    }

    /** The fewest layers that are worth an attempt. */
    int leastLayers();

    /** Whether orders that reach the target are given up for others in fewer layers. */
    default boolean savesLayers() {
        return false;
    }

    /** In order of preference. If the last is impossible, all are. */
    List<Attempt> attempts(int distance, int least, int most);

    /** What else may reach the distance. One that breaks the limit on layers is tried only to tell the user of it. */
    default List<Attempt> remedies(int distance, int least, int most) {
        return List.of();
    }

    Outcome<T> find(Attempt attempt, TimeBudget.Share share);

    /** Says that the attempts up to this many layers failed. */
    String noneFound(int distance, int layers, boolean impossible);

    /** Says that the input is all there is to offer, unless the summary of {@link #start} does. */
    default Optional<String> nothingBetter() {
        return Optional.empty();
    }
}
