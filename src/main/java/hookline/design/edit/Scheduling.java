package hookline.design.edit;

import static java.util.stream.Collectors.toSet;

import hookline.base.algebra.Basis;
import hookline.base.lattice.Corner;
import hookline.base.lattice.Site;
import hookline.design.Check;
import hookline.design.Code;
import hookline.design.Design;
import hookline.design.Order;
import hookline.design.Orders;
import hookline.design.Patch;
import hookline.design.Stage;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Changes to CNOT orders. */
public final class Scheduling {
    private Scheduling() {}

    public static Code set(Code code, Predicate<Check> chosen, Orders orders) {
        return code.map(check -> chosen.test(check) ? check.scheduledAs(orders.of(check.basis())) : check);
    }

    /** The same orders in every stage. */
    public static Design everywhere(Design design, Predicate<Check> chosen, Orders orders) {
        return design.withStages(design.stages().stream()
                .map(stage -> stage instanceof Stage.Rounds rounds
                        ? rounds.withCode(set(rounds.code(), chosen, orders))
                        : stage)
                .toList());
    }

    /** Exchanges the two middle CNOTs of each chosen check, which turns its hook by a quarter. */
    public static Code swap(Code code, Predicate<Check> chosen) {
        return code.map(check -> {
            if (!chosen.test(check)) {
                return check;
            }
            Order full = fullOrder(code, check);
            List<Corner> corners = full.corners();
            return check.scheduledAs(full.with(corners.get(1), full.step(corners.get(2)))
                    .with(corners.get(2), full.step(corners.get(1))));
        });
    }

    /** The check's own steps, dealt out to these corners first and then to the rest as they were. */
    public static Check inSequence(Check check, List<Corner> first) {
        List<Corner> before = check.order().corners();
        List<Corner> after =
                Stream.concat(first.stream(), before.stream()).distinct().toList();
        return check.withOrder(Order.map(
                corner -> after.contains(corner) ? check.order().step(before.get(after.indexOf(corner))) : 0));
    }

    /** Runs the chosen checks' CNOTs backwards. */
    public static Code reverse(Code code, Predicate<Check> chosen) {
        int layers = Math.max(4, code.layers());
        return code.map(
                check -> chosen.test(check) ? check.withOrder(check.order().reversed(layers)) : check);
    }

    /**
     * An order of all four corners that keeps the check's own steps. The rest come from the nearest whole check that
     * agrees with those, or from a preset that does, or else take the first free steps.
     */
    public static Order fullOrder(Code code, Check check) {
        Order own = check.order();
        if (own.weight() == 4) {
            return own;
        }
        Predicate<Order> agrees =
                order -> order.weight() == 4 && order.keeping(own::has).equals(own);
        return code.checks().stream()
                .filter(other -> other.basis() == check.basis() && agrees.test(other.order()))
                .min(Comparator.comparingInt(other -> other.site().distanceTo(check.site())))
                .map(Check::order)
                .or(() -> Orders.PRESETS.stream()
                        .map(orders -> orders.of(check.basis()))
                        .filter(agrees)
                        .findFirst())
                .orElseGet(() -> withFreeSteps(own));
    }

    private static Order withFreeSteps(Order partial) {
        Order order = partial;
        for (Corner corner : Corner.ALL) {
            Set<Integer> taken = Corner.ALL.stream().map(order::step).collect(toSet());
            int free = IntStream.iterate(1, step -> step + 1)
                    .filter(step -> !taken.contains(step))
                    .findFirst()
                    .orElseThrow();
            order = order.has(corner) ? order : order.with(corner, free);
        }
        return order;
    }

    /** A check for an empty site, on every qubit around it, ordered like the nearest check of its type. */
    public static Check newCheck(Code code, Site site, Basis basis) {
        return new Check(site, basis, fullOrder(code, new Check(site, basis, Order.NONE)));
    }

    /** With the orders of its template if it is a plain patch, and else the standard ones. */
    public static Code afresh(Code part) {
        return Patch.of(part).map(Patch::code).orElseGet(() -> set(part, check -> true, Orders.STANDARD));
    }
}
