package hookline.design;

import static java.util.stream.Collectors.toSet;

import hookline.base.Words;
import hookline.base.lattice.Box;
import hookline.base.lattice.Corner;
import hookline.base.lattice.Place;
import hookline.base.lattice.Point;
import hookline.base.lattice.Site;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/** A symmetry of the lattice: a mirror image or a turn about the origin, and then a shift. */
public record Symmetry(int xFromX, int xFromY, int yFromX, int yFromY, int dx, int dy) {
    public static final Symmetry MIRROR_LEFT_RIGHT = new Symmetry(-1, 0, 0, 1, 0, 0);
    public static final Symmetry MIRROR_UP_DOWN = new Symmetry(1, 0, 0, -1, 0, 0);
    public static final Symmetry CLOCKWISE = new Symmetry(0, -1, 1, 0, 0, 0);

    public static final Symmetry TRANSPOSE = new Symmetry(0, 1, 1, 0, 0, 0);

    private static final Pattern PLACE = Pattern.compile("\\((-?\\d{1,9}(?:\\.5)?), (-?\\d{1,9}(?:\\.5)?)\\)");

    public static Symmetry shift(int dx, int dy) {
        return new Symmetry(1, 0, 0, 1, dx, dy);
    }

    /** The same mirror image or turn, shifted so that the box keeps its top left corner. */
    public Symmetry keepingCornerOf(Box box) {
        Box image = Box.spanning(apply(new Point(box.left(), box.top())), apply(new Point(box.right(), box.bottom())));
        return new Symmetry(
                xFromX, xFromY, yFromX, yFromY, dx + box.left() - image.left(), dy + box.top() - image.top());
    }

    public Point apply(Point point) {
        return new Point(xFromX * point.x() + xFromY * point.y() + dx, yFromX * point.x() + yFromY * point.y() + dy);
    }

    public Place apply(Place at) {
        return new Place(xFromX * at.x() + xFromY * at.y() + dx, yFromX * at.x() + yFromY * at.y() + dy);
    }

    public Site apply(Site site) {
        return apply(site.corner(Corner.NW)).site(apply(Corner.SE));
    }

    public Corner apply(Corner corner) {
        int x = 2 * corner.dx() - 1;
        int y = 2 * corner.dy() - 1;
        return Corner.at((xFromX * x + xFromY * y + 1) / 2, (yFromX * x + yFromY * y + 1) / 2);
    }

    public Check apply(Check check) {
        Order order = Order.NONE;
        for (Corner corner : Corner.ALL) {
            order = order.with(apply(corner), check.order().step(corner));
        }
        return new Check(
                apply(check.site()),
                check.basis(),
                order,
                check.isMixed() ? moveKeys(check.others(), this::apply) : Map.of());
    }

    public Code apply(Code code) {
        return new Code(
                apply(code.qubits()),
                code.checks().stream().map(this::apply).toList(),
                code.gauge().stream().map(this::apply).toList());
    }

    public Design apply(Design design) {
        Settings settings = design.settings();
        return design.withParts(
                        apply(design.input()),
                        design.stages().stream().map(this::apply).toList(),
                        apply(design.output()))
                .withSettings(settings.withBases(apply(settings.inputBasis()), apply(settings.outputBasis()))
                        .withChip(apply(settings.chip())))
                .withFit(settings.fit().flatMap(this::apply));
    }

    /** The choices of a fit with ancillas are named by direction, so they hold only where they were made. */
    private Optional<Fit> apply(Fit fit) {
        if (!(fit instanceof Fit.MidCycle midCycle)) {
            return Optional.of(fit).filter(kept -> equals(shift(0, 0)));
        }
        Map<Box, List<GateRound>> plans = new LinkedHashMap<>();
        midCycle.plans()
                .forEach((box, rounds) -> plans.put(
                        Box.spanning(apply(box.topLeft()), apply(new Point(box.right(), box.bottom()))),
                        rounds.stream().map(round -> round.moved(this::apply)).toList()));
        return Optional.of(new Fit.MidCycle(plans));
    }

    private Chip apply(Chip chip) {
        UnaryOperator<Coupler> coupler = each -> new Coupler(apply(each.site()), apply(each.corner()));
        return new Chip(
                chip.gates(),
                new Grid(
                        chip.outline().map(this::apply),
                        chip.grid().missingCouplers().map(this::apply)),
                apply(chip.deadQubits()),
                chip.deadAncillas().stream().map(this::apply).collect(toSet()),
                chip.deadCouplers().stream().map(coupler).collect(toSet()),
                moveKeys(chip.qubitErrors(), this::apply),
                moveKeys(chip.couplerErrors(), coupler),
                moveKeys(chip.errorsByKind(), this::apply));
    }

    private Stage apply(Stage stage) {
        if (stage instanceof Stage.Rounds rounds) {
            return new Stage.Rounds(
                    rounds.name(),
                    rounds.rounds(),
                    moveKeys(rounds.measured(), this::apply),
                    moveKeys(rounds.prepared(), this::apply),
                    apply(rounds.code()),
                    moveKeys(rounds.parities(), this::moveName),
                    rounds.locked().stream().map(this::apply).collect(toSet()),
                    rounds.cycle().stream().map(this::apply).toList(),
                    rounds.gates().stream()
                            .map(round -> round.moved(this::apply))
                            .toList());
        }
        if (stage instanceof Stage.Shift shift) {
            return new Stage.Shift(shift.name(), apply(shift.qubits()), apply(shift.first()), apply(shift.second()));
        }
        return new Stage.Hadamard(stage.name(), apply(((Stage.Hadamard) stage).qubits()));
    }

    private Set<Point> apply(Set<Point> points) {
        return points.stream().map(this::apply).collect(toSet());
    }

    private List<LogicalQubit> apply(List<LogicalQubit> basis) {
        return basis.stream()
                .map(each -> new LogicalQubit(
                        apply(each.x()),
                        apply(each.z()),
                        each.label(),
                        moveKeys(each.othersOfX(), this::apply),
                        moveKeys(each.othersOfZ(), this::apply)))
                .toList();
    }

    private static <K, V> Map<K, V> moveKeys(Map<K, V> map, UnaryOperator<K> move) {
        Map<K, V> moved = new HashMap<>();
        map.forEach((key, value) -> moved.put(move.apply(key), value));
        return moved;
    }

    /** A parity is named after a qubit or a site. */
    private String moveName(String parity) {
        return PLACE.matcher(parity).replaceAll(place -> {
            double x = Double.parseDouble(place.group(1));
            double y = Double.parseDouble(place.group(2));
            return "(" + Words.number(xFromX * x + xFromY * y + dx) + ", " + Words.number(yFromX * x + yFromY * y + dy)
                    + ")";
        });
    }
}
