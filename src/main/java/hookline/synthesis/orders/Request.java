package hookline.synthesis.orders;

import hookline.base.Deadline;
import hookline.base.InputException;
import hookline.base.lattice.Site;
import hookline.design.Design;
import hookline.design.Order;
import java.util.OptionalInt;
import java.util.function.BiPredicate;

/**
 * What to search for.
 *
 * @param distance the phenomenological distance if empty
 * @param layers the most CNOT layers in a round; the fewest that work if empty
 * @param mayChange by stage and site. A locked check never changes.
 * @param inContext whether the distance must also hold between memory rounds
 * @param polish whether to go on to lower the logical error rate
 */
public record Request(
        OptionalInt distance,
        OptionalInt layers,
        BiPredicate<Integer, Site> mayChange,
        boolean inContext,
        boolean polish,
        double seconds) {
    public static final double DEFAULT_SECONDS = 60;
    public static final Request DEFAULT = new Request(
            OptionalInt.empty(), OptionalInt.empty(), (stageIndex, site) -> true, true, true, DEFAULT_SECONDS);

    /** For the phenomenological distance, also between memory rounds, and no further. */
    public static Request within(double seconds) {
        return new Request(OptionalInt.empty(), OptionalInt.empty(), (stageIndex, site) -> true, true, false, seconds);
    }

    /** When a search that starts now is cut off. With no time to search, it still gets a second to check the input. */
    public Deadline end() {
        return Deadline.inSeconds(seconds == 0 ? 1 : seconds);
    }

    /** The same request, for a search that has spent some of its time already. */
    public Request until(Deadline deadline) {
        return new Request(distance, layers, mayChange, inContext, polish, secondsLeft(seconds, deadline));
    }

    /** A limit that is used up does not become one of 0, which has its second. */
    public static double secondsLeft(double limit, Deadline deadline) {
        return limit > 0 ? Math.max(Double.MIN_NORMAL, deadline.secondsLeft()) : limit;
    }

    Request unpolished() {
        return new Request(distance, layers, mayChange, inContext, false, seconds);
    }

    Request alone() {
        return new Request(distance, layers, mayChange, false, polish, seconds);
    }

    /** For a design that has the rounds of the drawn one in other stages. */
    Request forRoundsOf(Design drawn, Design other) {
        BiPredicate<Integer, Site> asDrawn =
                (stageIndex, site) -> mayChange.test(drawn.stageOfRound(other.roundsBefore(stageIndex) + 1), site);
        return new Request(distance, layers, asDrawn, inContext, polish, seconds);
    }

    boolean allows(int layerCount) {
        return layerCount <= layers.orElse(Integer.MAX_VALUE);
    }

    public Request {
        if (distance.orElse(1) < 1) {
            throw new InputException("the distance must be at least 1");
        }
        if (layers.orElse(1) < 1 || layers.orElse(1) >= Order.MOST_STEPS) {
            throw new InputException("the number of layers must be from 1 to " + (Order.MOST_STEPS - 1));
        }
        if (!(seconds >= 0)) {
            throw new InputException("the time limit must be a number of seconds, 0 or more, not " + seconds);
        }
    }
}
