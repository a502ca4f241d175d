package hookline.design;

import static java.util.stream.Collectors.joining;

import hookline.base.InputException;
import hookline.base.Words;
import hookline.base.lattice.Corner;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The time step of each corner's CNOT, counted from 1. A corner that the check lacks has step 0. */
public record Order(int nw, int ne, int sw, int se) {
    public static final int MOST_STEPS = 32;
    public static final Order NONE = new Order(0, 0, 0, 0);
    /** Stands for "every corner" in input and output codes, which have no schedule. */
    public static final Order UNSCHEDULED = new Order(1, 1, 1, 1);

    /** Reads "NW,SW,NE,SE". A "-" is an idle step, and "NW+SW" puts two corners in one step. */
    public static Order parse(String text) {
        String[] steps = text.split(",", -1);
        if (steps.length > MOST_STEPS) {
            throw new InputException("an order has at most " + MOST_STEPS + " steps");
        }
        Order order = NONE;
        for (int step = 1; step <= steps.length; step++) {
            String names = steps[step - 1].strip();
            for (String name : names.equals("-") ? new String[0] : names.split("\\+", -1)) {
                Corner corner = Words.choice(Corner.class, name);
                if (order.has(corner)) {
                    throw new InputException(corner + " comes twice in " + Words.quoted(text));
                }
                order = order.with(corner, step);
            }
        }
        if (order.equals(NONE)) {
            throw new InputException(Words.quoted(text) + " names no corner");
        }
        return order;
    }

    /** As {@link #parse}, for an order that must have all four corners. */
    public static Order parseWhole(String text) {
        Order order = parse(text);
        if (order.weight() < 4) {
            throw new InputException(Words.quoted(text) + " must name all four corners: NW, NE, SW and SE");
        }
        return order;
    }

    public int step(Corner corner) {
        return switch (corner) {
            case NW -> nw;
            case NE -> ne;
            case SW -> sw;
            case SE -> se;
        };
    }

    public boolean has(Corner corner) {
        return step(corner) > 0;
    }

    public Order with(Corner corner, int step) {
        return map(each -> each == corner ? step : step(each));
    }

    public static Order map(ToIntFunction<Corner> step) {
        return new Order(
                step.applyAsInt(Corner.NW),
                step.applyAsInt(Corner.NE),
                step.applyAsInt(Corner.SW),
                step.applyAsInt(Corner.SE));
    }

    /** Only the chosen corners, each keeping its step. */
    public Order keeping(Predicate<Corner> chosen) {
        return map(corner -> has(corner) && chosen.test(corner) ? step(corner) : 0);
    }

    public Order unscheduled() {
        return UNSCHEDULED.keeping(this::has);
    }

    /** Its corners, earliest first. */
    public List<Corner> corners() {
        List<Corner> corners = new ArrayList<>(4);
        for (int step = firstStep(); corners.size() < weight(); step++) {
            for (int i = 0; i < Corner.ALL.size(); i++) {
                if (step(Corner.ALL.get(i)) == step) {
                    corners.add(Corner.ALL.get(i));
                }
            }
        }
        return corners;
    }

    public int weight() {
        return Integer.signum(nw) + Integer.signum(ne) + Integer.signum(sw) + Integer.signum(se);
    }

    public int firstStep() {
        int first = lastStep();
        for (int step : new int[] {nw, ne, sw, se}) {
            first = step > 0 ? Math.min(first, step) : first;
        }
        return first;
    }

    public int lastStep() {
        return Math.max(Math.max(nw, ne), Math.max(sw, se));
    }

    /** Run backwards within the given number of layers. */
    public Order reversed(int layers) {
        return map(corner -> has(corner) ? layers + 1 - step(corner) : 0);
    }

    @Override
    public int hashCode() {
        return 31 * (31 * (31 * nw + ne) + sw) + se;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Order order && nw == order.nw && ne == order.ne && sw == order.sw && se == order.se;
    }

    @Override
    public String toString() {
        return IntStream.rangeClosed(1, lastStep())
                .mapToObj(step -> Corner.ALL.stream()
                        .filter(corner -> step(corner) == step)
                        .map(Corner::name)
                        .collect(joining("+")))
                .map(names -> names.isEmpty() ? "-" : names)
                .collect(joining(","));
    }
}
