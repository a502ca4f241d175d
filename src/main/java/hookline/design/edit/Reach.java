package hookline.design.edit;

import static java.util.stream.Collectors.toSet;

import hookline.design.Check;
import hookline.design.Code;
import hookline.design.Orders;
import java.util.List;
import java.util.Set;
import java.util.function.ToIntFunction;

/** Which checks take an order that is given to one of them. */
public enum Reach {
    CHECK("Check"),
    LINE("Line"),
    /** The line and everything before it take the orders, and the rest their swapped form. */
    DIVIDE("Divide"),
    TYPE("Type"),
    ALL("All");

    private final String label;

    Reach(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    /** Applies the orders from each of the clicked checks. A dividing line runs through the last. */
    public Code apply(Code code, List<Check> clicked, Orders orders) {
        ToIntFunction<Check> line = check -> orders.lineOf(check.site());
        Set<Integer> lines = clicked.stream().map(line::applyAsInt).collect(toSet());
        return switch (this) {
            case CHECK -> Scheduling.set(code, clicked::contains, orders);
            case LINE -> Scheduling.set(code, check -> lines.contains(line.applyAsInt(check)), orders);
            case DIVIDE ->
                Scheduling.swap(
                        ALL.apply(code, clicked, orders),
                        check -> line.applyAsInt(check) > line.applyAsInt(clicked.get(clicked.size() - 1)));
            case TYPE ->
                Scheduling.set(code, check -> check.basis() == clicked.get(0).basis(), orders);
            case ALL -> Scheduling.set(code, check -> true, orders);
        };
    }
}
