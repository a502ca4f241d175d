package hookline.design.edit;

import hookline.base.algebra.Letter;
import hookline.base.lattice.Corner;
import hookline.base.lattice.Point;
import hookline.base.lattice.Site;
import hookline.design.Check;
import hookline.design.Code;
import hookline.design.LetterFrame;
import hookline.design.Order;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** Edits of one qubit, one check or one corner. They change nothing else, even if the result is invalid. */
public final class Pieces {
    private Pieces() {}

    /** A new qubit joins the checks around it, and a removed one leaves them. */
    public static Code toggleQubit(Code code, Point qubit) {
        Set<Point> qubits = new HashSet<>(code.qubits());
        if (qubits.remove(qubit)) {
            return new Code(qubits, code.checks());
        }
        qubits.add(qubit);
        Code grown = new Code(qubits, code.checks());
        for (Corner direction : Corner.ALL) {
            grown = toggleCorner(grown, qubit.site(direction), direction.opposite());
        }
        return grown;
    }

    public static Code toggleCheck(Code code, Site site) {
        return code.checkAt(site).isPresent()
                ? code.without(check -> check.site().equals(site))
                : LetterFrame.through(
                        code,
                        plain ->
                                plain.with(List.of(Scheduling.newCheck(plain, site, Reshaping.colourAt(plain, site)))));
    }

    public static Code flipType(Code code, Predicate<Check> chosen) {
        return code.map(check -> chosen.test(check) ? check.exchanged() : check);
    }

    /** A corner that the check lacks stays out of it. */
    public static Code setLetter(Code code, Site site, Corner corner, Letter letter) {
        return code.map(check -> check.site().equals(site)
                ? check.lettered(each -> each == corner ? letter : check.letter(each))
                : check);
    }

    /** Exchanges X and Z on one qubit in all its checks, which keeps them commuting. */
    public static Code exchangeAt(Code code, Point qubit) {
        UnaryOperator<Check> exchange = check -> check.lettered(corner ->
                check.site().corner(corner).equals(qubit) ? check.letter(corner).exchanged() : check.letter(corner));
        return code.map(exchange).withGauge(code.gauge().stream().map(exchange).toList());
    }

    public static Code toggleCorner(Code code, Site site, Corner corner) {
        return code.checkAt(site)
                .map(check -> setStep(
                        code,
                        site,
                        corner,
                        check.order().has(corner)
                                ? 0
                                : Scheduling.fullOrder(code, check).step(corner)))
                .orElse(code);
    }

    /** Step 0 takes the corner out of the check. */
    private static Code setStep(Code code, Site site, Corner corner, int step) {
        return code.map(check ->
                check.site().equals(site) ? check.withOrder(check.order().with(corner, step)) : check);
    }

    /** Gives one of a check's corners a step. A corner that had that step takes the old one in exchange. */
    public static Code moveStep(Code code, Site site, Corner corner, int step) {
        return code.map(check -> {
            Order order = check.order();
            if (!check.site().equals(site) || !order.has(corner)) {
                return check;
            }
            return check.withOrder(Order.map(
                    each -> each == corner ? step : order.step(each) == step ? order.step(corner) : order.step(each)));
        });
    }
}
