package hookline.figure;

import hookline.base.Cancellation;
import hookline.base.algebra.Basis;
import hookline.base.lattice.Box;
import hookline.base.lattice.Place;
import hookline.base.lattice.Point;
import hookline.base.lattice.Regions;
import hookline.base.lattice.Side;
import hookline.design.Code;
import hookline.design.Design;
import hookline.design.Stage;
import hookline.design.Transition;
import hookline.design.edit.Boundaries;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/**
 * A design as a solid in space and time, as in the appendix of arXiv:2401.12017. Each qubit is a unit cell, and each round one
 * unit high. A wall is X if strings of X errors can end on it, and so is a floor or a roof where qubits are prepared or read in X.
 * @param corners the twists. They run where X meets Z, and along an edge of a domain wall that ends in the bulk.
 * @param stages the name of each stage that has rounds, and its span of time
 */
public record Volume(List<Face> faces, List<Piece> corners, List<Label> stages) {
    /** What a face is. Strings change their type as they cross a domain wall. */
    public enum Kind {
        X,
        Z,
        Y_CUBE,
        DOMAIN_WALL;

        static Kind of(Basis basis) {
            return basis == Basis.X ? X : Z;
        }
    }

    /** A box along the axes that has no extent along one of them (a face), or a line from its first corner to its last. */
    public record Piece(double left, double top, double start, double right, double bottom, double end) {}

    /** A wall, a floor or a roof.
     * @param outwards 1 if the outside lies where the coordinate across the face is larger, and otherwise -1
     * @param triangle whether it is only the half of a flat span that has the span's first corner */
    public record Face(Piece span, Kind kind, int outwards, boolean triangle) {
        public Face(Piece span, Kind kind, int outwards) {
            this(span, kind, outwards, false);
        }
    }

    private record Wall(Basis type, int outwards) {}

    public record Label(String name, int start, int end) {}

    /** One side of a cell, named by the cell on its right or below it. */
    private record Rim(Point cell, boolean upright) implements Comparable<Rim> {
        static Rim of(Point qubit, Side side) {
            return new Rim(qubit.plus(Math.max(0, side.dx()), Math.max(0, side.dy())), side.dx() != 0);
        }

        Rim next() {
            return new Rim(cell.plus(upright ? 0 : 1, upright ? 1 : 0), upright);
        }

        @Override
        public int compareTo(Rim other) {
            return Comparator.comparing(Rim::cell).thenComparing(Rim::upright).compare(this, other);
        }
    }

    /** The walls follow the stages' codes, so rounds that are nothing but gates have none. */
    public static boolean existsFor(Design design) {
        return !design.hasGates()
                || design.roundStages().anyMatch(stage -> !stage.code().qubits().isEmpty());
    }

    public static Volume of(Design design) {
        Volume volume = new Volume(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        List<Transition> transitions = Transition.of(design);
        Map<Rim, Wall> before = walls(design.input(), transitions);
        Map<Face, Integer> standing = new HashMap<>();
        Set<Piece> posts = new HashSet<>();
        for (int stageIndex = 1; stageIndex < design.outputIndex(); stageIndex++) {
            Cancellation.check();
            int start = design.roundsBefore(stageIndex) + 1;
            Stage stage = design.stages().get(stageIndex - 1);
            Map<Rim, Wall> walls = walls(design.codeAt(stageIndex), transitions);
            if (stage instanceof Stage.Rounds rounds) {
                volume.stages.add(new Label(stage.name(), start, start + rounds.rounds()));
                Map<Rim, Wall> first = new HashMap<>(walls);
                double from = start;
                for (Transition transition : transitions) {
                    if (transition.stageIndex() == stageIndex) {
                        from = start + 0.5;
                        volume.addTransition(transition, first, from);
                    }
                }
                if (from > start) {
                    volume.addWalls(first, start, from, standing, posts);
                }
                volume.addWalls(walls, from, start + rounds.rounds(), standing, posts);
                volume.addCaps(
                        filled(rounds.measured(), transitions),
                        filled(rounds.prepared(), transitions),
                        before,
                        first,
                        start);
            } else if (stage instanceof Stage.Hadamard hadamard) {
                volume.addFlat(hadamard.qubits(), Kind.DOMAIN_WALL, start, 1);
            }
            before = walls;
        }
        volume.addJoined(posts);
        volume.corners.sort(Comparator.comparingDouble(Piece::start)
                .thenComparingDouble(Piece::top)
                .thenComparingDouble(Piece::left));
        return volume;
    }

    /** The qubit that a closed code lacks is drawn as if it were there, so that the twists meet in a corner and not in a notch. */
    private static Map<Rim, Wall> walls(Code code, List<Transition> transitions) {
        Map<Rim, Wall> walls = walls(code);
        for (Transition transition : transitions) {
            Point corner = transition.meeting();
            if (transition.isClosedOn(code.qubits())) {
                for (Side side : sidesAt(corner, transition.box())) {
                    Optional.ofNullable(walls.remove(Rim.of(corner.plus(-side.dx(), -side.dy()), side)))
                            .ifPresent(wall -> walls.put(Rim.of(corner, side), wall));
                }
            }
        }
        return walls;
    }

    private static Map<Point, Basis> filled(Map<Point, Basis> cap, List<Transition> transitions) {
        Map<Point, Basis> filled = new HashMap<>(cap);
        transitions.stream()
                .filter(transition -> transition.isClosedOn(cap.keySet()))
                .forEach(transition -> filled.put(transition.meeting(), cap.get(transition.apex())));
        return filled;
    }

    private static List<Side> sidesAt(Point corner, Box box) {
        return List.of(
                corner.x() == box.left() ? Side.LEFT : Side.RIGHT, corner.y() == box.top() ? Side.TOP : Side.BOTTOM);
    }

    /**
     * The domain wall lies in the middle of the round. Two of its edges are on the walls, which change their type there with no
     * twist. The third is the twist that crosses the patch.
     *
     * @param walls those after the domain wall, which are changed to those before it
     */
    private void addTransition(Transition transition, Map<Rim, Wall> walls, double time) {
        Box box = transition.box();
        List<Side> sides = sidesAt(transition.apex(), box);
        for (Side side : sides) {
            box.beyond(side)
                    .points()
                    .forEach(outside -> walls.computeIfPresent(
                            Rim.of(outside.plus(-side.dx(), -side.dy()), side),
                            (rim, wall) -> new Wall(wall.type().other(), wall.outwards())));
        }
        double x = transition.apex().x() + 0.5 * sides.get(0).dx();
        double y = transition.apex().y() + 0.5 * sides.get(1).dy();
        double farX = x - box.width() * sides.get(0).dx();
        double farY = y - box.height() * sides.get(1).dy();
        faces.add(new Face(new Piece(x, y, time, farX, farY, time), Kind.DOMAIN_WALL, 1, true));
        corners.add(new Piece(x, farY, time, farX, y, time));
    }

    private static Map<Rim, Wall> walls(Code code) {
        Map<Rim, Wall> walls = new HashMap<>();
        for (Point qubit : code.qubits()) {
            for (Side side : Side.values()) {
                if (!code.qubits().contains(qubit.plus(side.dx(), side.dy()))) {
                    walls.put(Rim.of(qubit, side), new Wall(typeOf(code, qubit, side), side.dx() + side.dy()));
                }
            }
        }
        return walls;
    }

    /** A string of X errors ends on a qubit that only one Z check watches. At a corner both kinds do, and the sites decide. */
    private static Basis typeOf(Code code, Point qubit, Side side) {
        int excess = code.checksOn(qubit).stream()
                .mapToInt(check -> check.basis() == Basis.X ? 1 : -1)
                .sum();
        return excess != 0
                ? (excess > 0 ? Basis.X : Basis.Z)
                : qubit.sites().stream()
                        .filter(site -> Boundaries.facing(code, site).equals(Optional.of(side)))
                        .findFirst()
                        .map(site -> Boundaries.typeAt(code, site))
                        .orElse(side.standardType());
    }

    /** Rims in a line, joined while they have one value. */
    private static <T> void forEachRun(Map<Rim, T> rims, double start, double end, BiConsumer<Piece, T> action) {
        Set<Rim> done = new HashSet<>();
        new TreeMap<>(rims).forEach((first, value) -> {
            Rim past = first;
            while (value.equals(rims.get(past)) && done.add(past)) {
                past = past.next();
            }
            if (!past.equals(first)) {
                action.accept(
                        new Piece(
                                first.cell().x() - 0.5,
                                first.cell().y() - 0.5,
                                start,
                                past.cell().x() - 0.5,
                                past.cell().y() - 0.5,
                                end),
                        value);
            }
        });
    }

    /** A wall that goes on unchanged is one face. {@code standing} has the number of each face, by a copy that starts at time 0. */
    private void addWalls(
            Map<Rim, Wall> walls, double start, double end, Map<Face, Integer> standing, Set<Piece> posts) {
        Map<Place, Basis> ends = new HashMap<>();
        forEachRun(walls, start, end, (span, wall) -> {
            Basis basis = wall.type();
            BiFunction<Double, Double, Face> during = (from, to) -> new Face(
                    new Piece(span.left(), span.top(), from, span.right(), span.bottom(), to),
                    Kind.of(basis),
                    wall.outwards());
            int number = standing.getOrDefault(during.apply(0.0, start), faces.size());
            if (number == faces.size()) {
                faces.add(during.apply(span.start(), end));
            }
            faces.set(number, during.apply(faces.get(number).span().start(), end));
            standing.put(during.apply(0.0, end), number);
            for (Place at : List.of(new Place(span.left(), span.top()), new Place(span.right(), span.bottom()))) {
                if (ends.put(at, basis) == basis.other()) {
                    posts.add(new Piece(at.x(), at.y(), start, at.x(), at.y(), end));
                }
            }
        });
    }

    /** Posts that stand on each other are one line. */
    private void addJoined(Set<Piece> posts) {
        Map<Place, Piece> growing = new HashMap<>();
        for (Piece post :
                posts.stream().sorted(Comparator.comparingDouble(Piece::start)).toList()) {
            growing.merge(new Place(post.left(), post.top()), post, (lower, upper) -> {
                if (lower.end() < upper.start()) {
                    corners.add(lower);
                    return upper;
                }
                return new Piece(lower.left(), lower.top(), lower.start(), upper.right(), upper.bottom(), upper.end());
            });
        }
        corners.addAll(growing.values());
    }

    private void addCaps(
            Map<Point, Basis> measured,
            Map<Point, Basis> prepared,
            Map<Rim, Wall> below,
            Map<Rim, Wall> above,
            int time) {
        Map<Rim, Set<Basis>> meeting = new HashMap<>();
        BiConsumer<Rim, Basis> meet = (rim, basis) ->
                meeting.computeIfAbsent(rim, key -> EnumSet.noneOf(Basis.class)).add(basis);
        Stream.of(below, above).forEach(walls -> walls.forEach((rim, wall) -> meet.accept(rim, wall.type())));
        for (int outwards : new int[] {1, -1}) {
            Map<Point, Basis> cap = outwards > 0 ? measured : prepared;
            cap.forEach((qubit, basis) ->
                    Stream.of(Side.values()).forEach(side -> meet.accept(Rim.of(qubit, side), basis)));
            Stream.of(Basis.values())
                    .forEach(basis -> addFlat(
                            cap.keySet().stream()
                                    .filter(qubit -> cap.get(qubit) == basis)
                                    .toList(),
                            Kind.of(basis),
                            time,
                            outwards));
        }
        meeting.values().removeIf(types -> types.size() < 2);
        forEachRun(meeting, time, time, (line, both) -> corners.add(line));
    }

    private void addFlat(Collection<Point> qubits, Kind kind, int time, int outwards) {
        Regions.cover(qubits, point -> false)
                .forEach(box -> faces.add(new Face(
                        new Piece(box.left() - 0.5, box.top() - 0.5, time, box.right() + 0.5, box.bottom() + 0.5, time),
                        kind,
                        outwards)));
    }
}
