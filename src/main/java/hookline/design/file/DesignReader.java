package hookline.design.file;

import static java.util.stream.Collectors.toSet;

import hookline.base.Words;
import hookline.base.algebra.Basis;
import hookline.base.algebra.Letter;
import hookline.base.json.Field;
import hookline.base.lattice.Box;
import hookline.base.lattice.Corner;
import hookline.base.lattice.Point;
import hookline.base.lattice.Regions;
import hookline.base.lattice.Site;
import hookline.circuit.Noise;
import hookline.design.Check;
import hookline.design.Chip;
import hookline.design.Code;
import hookline.design.Design;
import hookline.design.Goal;
import hookline.design.LogicalQubit;
import hookline.design.Order;
import hookline.design.ParityRole;
import hookline.design.PauliString;
import hookline.design.Settings;
import hookline.design.Stage;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Turns JSON into a design. It refuses what it cannot understand, and accepts designs that are merely invalid. */
final class DesignReader {
    static final int MOST_STAGES = 2_000;
    private static final int MOST_POINTS_IN_ALL = 600_000;

    /** The kinds of stage, as the file names them. */
    enum Kind {
        ROUNDS,
        HADAMARD,
        SHIFT
    }

    /** Which colour of the checkerboard a group of checks takes. */
    enum Parity {
        EVEN,
        ODD
    }

    /** Whether a design that states detectors gets those that it leaves out. */
    enum Detectors {
        COMPLETED,
        AS_STATED
    }

    private long points;

    Design design(Field root) {
        Field version = root.optional("hookline")
                .orElseThrow(() -> root.error("this is not a Hookline design: the key \"hookline\" is missing"));
        if (version.integer(1, Integer.MAX_VALUE) > DesignFile.VERSION) {
            throw root.error(
                    "the file has format version " + version.node() + ", and this Hookline reads versions up to "
                            + DesignFile.VERSION + "; open it with a newer Hookline");
        }
        root.object(
                "hookline",
                "name",
                "description",
                "target",
                "noise",
                "input",
                "stages",
                "output",
                "blocks",
                "chip",
                "fit",
                "detectors");
        List<Field> stages = root.get("stages").items();
        if (stages.size() > MOST_STAGES) {
            throw root.error("there are more stages than the limit of " + MOST_STAGES);
        }
        return new Design(
                root.text("name", "Untitled"),
                root.text("description", ""),
                end(root.get("input")),
                stages.stream().map(this::stage).toList(),
                end(root.get("output")),
                new Settings(
                        root.optional("target").map(SettingsJson::goal).orElse(Goal.NONE),
                        root.optional("noise").map(SettingsJson::noise).orElse(Noise.DEFAULT),
                        logicals(root.get("input")),
                        logicals(root.get("output")),
                        root.optional("blocks").map(BlueprintJson::read),
                        root.optional("chip").map(this::chip).orElse(Chip.PERFECT),
                        root.optional("fit").map(FitJson::read),
                        root.optional("detectors")
                                .map(field -> field.choice(Detectors.class) == Detectors.COMPLETED)
                                .orElse(true)));
    }

    Chip chip(Field chip) {
        return ChipJson.read(chip, this::region);
    }

    /** The input or the output. */
    private Code end(Field field) {
        Code code = code(field.object("qubits", "checks", "gauge", "logicals"), false);
        return code.withGauge(field.items("gauge").stream()
                .flatMap(group -> group(group, code.qubits(), false).stream())
                .toList());
    }

    private List<LogicalQubit> logicals(Field code) {
        return code.items("logicals").stream()
                .map(each -> LogicalQubit.of(
                        operator(each.object("X", "Z", "label"), Basis.X),
                        operator(each, Basis.Z),
                        each.text("label", "")))
                .toList();
    }

    /** A region, or for a mixed operator a region under each letter. */
    private PauliString operator(Field logical, Basis type) {
        Field field = logical.get(type.name());
        if (!field.node().isObject()) {
            return new PauliString(type, region(field), Map.of());
        }
        field.object("X", "Y", "Z");
        Map<Point, Letter> letters = new HashMap<>();
        for (Letter letter : Letter.values()) {
            for (Point qubit : field.optional(letter.name()).map(this::region).orElse(Set.of())) {
                if (letters.put(qubit, letter) != null) {
                    throw field.error("qubit " + qubit + " is listed under two letters");
                }
            }
        }
        return PauliString.of(type, letters);
    }

    /** One for each corner, in reading order. */
    private static Map<Corner, Letter> letters(Field field) {
        String text = field.text();
        field.require(
                text.matches("[XYZ]{4}"), "X, Y or Z for each of the corners NW, NE, SW and SE, such as \"XZZX\"");
        return Corner.ALL.stream()
                .collect(Collectors.toMap(
                        corner -> corner,
                        corner -> Letter.valueOf(String.valueOf(text.charAt(Corner.ALL.indexOf(corner))))));
    }

    private Stage stage(Field stage) {
        Kind kind =
                stage.optional("kind").map(field -> field.choice(Kind.class)).orElse(Kind.ROUNDS);
        String name = stage.text("name", Words.capitalized(Words.lowerCase(kind)));
        return switch (kind) {
            case ROUNDS ->
                rounds(
                        name,
                        stage.object(
                                "kind",
                                "name",
                                "rounds",
                                "measure",
                                "prepare",
                                "qubits",
                                "checks",
                                "parities",
                                "locked",
                                "cycle",
                                "gates"));
            case HADAMARD ->
                new Stage.Hadamard(
                        name, region(stage.object("kind", "name", "qubits").get("qubits")));
            case SHIFT -> shift(name, stage.object("kind", "name", "qubits", "moves"));
        };
    }

    private Stage rounds(String name, Field stage) {
        Map<String, ParityRole> parities = new HashMap<>();
        stage.optional("parities")
                .ifPresent(roles -> roles.keys()
                        .forEach(key -> parities.put(key, roles.get(key).choice(ParityRole.class))));
        return new Stage.Rounds(
                name,
                stage.get("rounds").integer(1, Stage.Rounds.MOST_ROUNDS),
                stage.optional("measure").map(this::bases).orElse(Map.of()),
                stage.optional("prepare").map(this::bases).orElse(Map.of()),
                code(stage, true),
                parities,
                stage.optional("locked").map(this::region).orElse(Set.of()).stream()
                        .map(point -> new Site(point.x(), point.y()))
                        .collect(toSet()),
                stage.items("cycle").stream()
                        .map(round -> checksOn(region(stage.get("qubits")), round.object("checks"), true))
                        .toList(),
                stage.items("gates").stream().map(GateJson::read).toList());
    }

    private Stage shift(String name, Field stage) {
        List<Field> moves = stage.get("moves").items();
        stage.get("moves").require(moves.size() == 2, "two directions, such as [\"NW\", \"SW\"]");
        return new Stage.Shift(
                name,
                region(stage.get("qubits")),
                moves.get(0).choice(Corner.class),
                moves.get(1).choice(Corner.class));
    }

    private Map<Point, Basis> bases(Field field) {
        field.object("X", "Z");
        Map<Point, Basis> bases = new HashMap<>();
        for (Basis basis : Basis.values()) {
            for (Point qubit : field.optional(basis.name()).map(this::region).orElse(Set.of())) {
                if (bases.put(qubit, basis) != null) {
                    throw field.error("qubit " + qubit + " is listed under both X and Z");
                }
            }
        }
        return bases;
    }

    Code code(Field field, boolean scheduled) {
        return checksOn(region(field.get("qubits")), field, scheduled);
    }

    Code checksOn(Set<Point> qubits, Field field, boolean scheduled) {
        Map<Site, Check> checks = new HashMap<>();
        for (Field group : field.items("checks")) {
            for (Check check : group(group, qubits, scheduled)) {
                if (checks.put(check.site(), check) != null) {
                    throw group.error(
                            "site \"" + check.site().i() + ", " + check.site().j() + "\" has a check already");
                }
            }
        }
        return new Code(qubits, checks.values());
    }

    private List<Check> group(Field group, Set<Point> qubits, boolean scheduled) {
        group.object("basis", "letters", scheduled ? "order" : "corners", "parity", "sites");
        Basis basis = group.get("basis").choice(Basis.class);
        Order order = scheduled
                ? group.get("order").parsed(Order::parse)
                : group.optional("corners")
                        .map(field -> field.parsed(Order::parse))
                        .orElse(Order.UNSCHEDULED);
        Map<Corner, Letter> letters =
                group.optional("letters").map(DesignReader::letters).orElse(Map.of());
        Optional<Parity> parity = group.optional("parity").map(field -> field.choice(Parity.class));
        List<Check> checks = new ArrayList<>();
        for (Field box : group.get("sites").items()) {
            List<Check> placed = box(box).stream()
                    .map(point -> new Site(point.x(), point.y()))
                    .filter(site -> parity.isEmpty() || site.isEven() == (parity.get() == Parity.EVEN))
                    .map(site -> new Check(site, basis, order, letters).trimmedTo(qubits))
                    .filter(check -> check.order().weight() > 0)
                    .toList();
            if (placed.isEmpty()) {
                throw box.error(Words.quoted(box.text()) + " places no check: no site there has "
                        + (parity.isPresent() ? "this parity and " : "") + "a qubit at one of the corners");
            }
            checks.addAll(placed);
        }
        return checks;
    }

    private Set<Point> region(Field boxes) {
        Set<Point> region = new HashSet<>();
        for (Field box : boxes.items()) {
            region.addAll(box(box));
            if (region.size() > Regions.MOST_POINTS) {
                throw boxes.error("there are more than the limit of " + Words.count(Regions.MOST_POINTS, "qubit"));
            }
        }
        return region;
    }

    private Set<Point> box(Field field) {
        Box box = field.parsed(Regions::parse);
        points += (long) box.width() * box.height();
        if (points > MOST_POINTS_IN_ALL) {
            throw field.error(
                    "the design is larger than the limit of " + Words.count(MOST_POINTS_IN_ALL, "point") + " in all");
        }
        return box.points();
    }
}
