package hookline.synthesis.placing;

import hookline.base.Cancellation;
import hookline.base.Deadline;
import hookline.base.InputException;
import hookline.base.lattice.Box;
import hookline.base.lattice.Corner;
import hookline.base.lattice.Place;
import hookline.base.lattice.Point;
import hookline.base.lattice.Site;
import hookline.circuit.Noise;
import hookline.design.Chip;
import hookline.design.Code;
import hookline.design.Coupler;
import hookline.design.Design;
import hookline.design.ErrorKind;
import hookline.design.Stage;
import hookline.design.compiler.Channel;
import hookline.design.compiler.Compiled;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The positions of a design on its chip that differ, with the most promising first.
 *
 * <p><b>Idea.</b> Two positions are alike if the design has the same shape at both, and the same parts under it. An intact chip
 * thus has a handful, however large it is. They are ordered by the sum of the errors of those parts, which costs no circuit.
 */
final class Positions {
    /** What a dead part counts for, in parts that fail with p. This only orders the screening. */
    private static final double DEAD_QUBIT = 40;

    private static final double DEAD_ANCILLA = 15;
    private static final double DEAD_COUPLER = 8;

    private static final double SHARE_OF_TIME = 0.15;

    /** So many of the nearest shifts take only milliseconds, and are looked at however short the time is. */
    private static final int SURE_SHIFTS = 2_000;

    /** A position that stands for all {@code alike} of its kind. It is the one nearest to where the design lies. */
    record Kind(Position position, int alike, double burden) {}

    /** The parts under a design: the sum of their errors, and a hash of them in order. */
    private record Ground(double burden, long fingerprint) {
        static final Ground NONE = new Ground(0, 0);

        Ground then(Ground next) {
            long mixed = (fingerprint + next.fingerprint + 1) * 0x9E3779B97F4A7C15L;
            return new Ground(burden + next.burden, mixed ^ (mixed >>> 29));
        }

        Ground then(double error) {
            return then(new Ground(error, Double.doubleToLongBits(error)));
        }
    }

    private final Design design;
    private final Chip chip;
    private final Set<Point> outline;
    private final Map<Point, Ground> grounds = new HashMap<>();
    private final List<Kind> kinds = new ArrayList<>();
    private int untried;

    Positions(Design design, Deadline end) {
        this.design = design;
        chip = design.settings().chip();
        outline = chip.outline()
                .orElseThrow(
                        () -> new InputException(
                                "the chip has no outline, so there is no end to the places to try. Give it a map that has one"));
        Box whole = Box.around(outline).orElseThrow();
        Map<Position, Design> shapes = shapes();
        Deadline deadline = end.share(SHARE_OF_TIME);
        shapes.forEach((position, shape) -> add(position, shape, whole, deadline));
        if (kinds.isEmpty()) {
            Box own = design.extent().orElseThrow();
            throw new InputException("the design needs " + own.width() + " × " + own.height()
                    + " data qubits, which fit nowhere in the chip's " + whole.width() + " × " + whole.height());
        }
        kinds.sort(Comparator.comparingDouble(Kind::burden));
    }

    List<Kind> kinds() {
        return kinds;
    }

    /** How many positions the time did not suffice even to look at. */
    int untried() {
        return untried;
    }

    /** The images that do what the design does and differ in more than their CNOT orders, each at the design's own corner. */
    private Map<Position, Design> shapes() {
        Design intact = design.withChip(Chip.PERFECT);
        Channel own = Compiled.require(intact, Noise.DEFAULT);
        Map<Position, Design> shapes = new LinkedHashMap<>();
        Set<List<Object>> seen = new HashSet<>();
        Box box = design.extent().orElseThrow();
        for (boolean exchanged : keepsActionExchanged(own) ? List.of(false, true) : List.of(false)) {
            for (Orientation orientation : Orientation.values()) {
                Cancellation.check();
                imageOf(intact, new Position(box, orientation, exchanged))
                        .filter(image -> seen.add(shapeOf(image)))
                        .ifPresent(image ->
                                shapes.put(new Position(image.extent().orElseThrow(), orientation, exchanged), image));
            }
        }
        return shapes;
    }

    private static Optional<Design> imageOf(Design design, Position position) {
        try {
            return Optional.of(position.place(design));
        } catch (InputException noSuchImage) {
            return Optional.empty();
        }
    }

    /** An experiment that prepares and reads out in Z would become another one. */
    private static boolean keepsActionExchanged(Channel own) {
        Design drawn = own.realized().drawn();
        return own.observableNames().size() == own.flows().size()
                && imageOf(drawn, new Position(drawn.extent().orElseThrow(), Orientation.AS_DRAWN, true))
                        .filter(image -> Channel.compile(image, Noise.DEFAULT) instanceof Channel other
                                && other.action().toString().equals(own.action().toString())
                                && other.action().isLike(own.action()))
                        .isPresent();
    }

    private static List<Object> shapeOf(Design image) {
        return List.of(
                image.input(),
                image.output(),
                image.stages().stream()
                        .map(stage -> stage instanceof Stage.Rounds rounds
                                ? rounds.withCode(rounds.code().unscheduled())
                                        .cycling(rounds.cycle().stream()
                                                .map(Code::unscheduled)
                                                .toList())
                                : stage)
                        .toList());
    }

    private void add(Position own, Design shape, Box whole, Deadline deadline) {
        List<Point> qubits = Stream.concat(
                        IntStream.rangeClosed(Design.INPUT, shape.outputIndex())
                                .boxed()
                                .flatMap(stageIndex -> shape.codeAt(stageIndex).qubits().stream()),
                        shape.roundStages()
                                .flatMap(stage -> stage.gates().stream())
                                .flatMap(round -> round.qubits().stream())
                                .map(Place::point))
                .distinct()
                .sorted()
                .toList();
        // An outline need not fill its rectangle, so only shifts that put one of these on the chip are made.
        List<Point> shifts = Stream.of(qubits.get(0), qubits.get(qubits.size() / 2), qubits.get(qubits.size() - 1))
                .flatMap(anchor -> outline.stream().map(qubit -> qubit.plus(-anchor.x(), -anchor.y())))
                .filter(shift ->
                        whole.union(own.box().moved(shift.x(), shift.y())).equals(whole))
                .distinct()
                .sorted(Comparator.comparingInt((Point shift) -> Math.abs(shift.x()) + Math.abs(shift.y()))
                        .thenComparing(shift -> shift))
                .toList();
        Map<Long, Kind> found = new LinkedHashMap<>();
        for (int i = 0; i < shifts.size(); i++) {
            if (i >= SURE_SHIFTS && deadline.passed()) {
                untried += shifts.size() - i;
                break;
            }
            Point shift = shifts.get(i);
            Ground ground = Ground.NONE;
            for (Point qubit : qubits) {
                ground = ground.then(grounds.computeIfAbsent(qubit.plus(shift.x(), shift.y()), this::groundAt));
            }
            found.merge(
                    ground.fingerprint(),
                    new Kind(
                            new Position(own.box().moved(shift.x(), shift.y()), own.orientation(), own.exchanged()),
                            1,
                            ground.burden()),
                    (first, next) -> new Kind(first.position(), first.alike() + 1, first.burden()));
        }
        kinds.addAll(found.values());
    }

    /** A data qubit with its couplers, and its quarter of each ancilla beside it. */
    private Ground groundAt(Point qubit) {
        Ground ground = chip.works(qubit) ? errorsAt(Place.of(qubit)) : Ground.NONE.then(DEAD_QUBIT);
        for (Corner corner : Corner.ALL) {
            Site site = qubit.site(corner.opposite());
            Ground ancilla = chip.works(site) ? errorsAt(Place.of(site)) : Ground.NONE.then(DEAD_ANCILLA);
            Coupler coupler = new Coupler(site, corner);
            ground = ground.then(new Ground(ancilla.burden() / 4, ancilla.fingerprint()))
                    .then(
                            chip.deadCouplers().contains(coupler)
                                    ? DEAD_COUPLER
                                    : relative(chip.couplerErrors().get(coupler)));
        }
        return ground;
    }

    private Ground errorsAt(Place qubit) {
        Ground ground = Ground.NONE.then(relative(chip.qubitErrors().get(qubit)));
        for (ErrorKind kind : ErrorKind.values()) {
            ground = ground.then(
                    relative(chip.errorsByKind().getOrDefault(qubit, Map.of()).get(kind)) / ErrorKind.values().length);
        }
        return ground;
    }

    private double relative(@Nullable Double error) {
        return error == null ? 1 : error / design.settings().noise().probability();
    }
}
