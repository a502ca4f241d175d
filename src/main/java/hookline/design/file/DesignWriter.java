package hookline.design.file;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import hookline.base.Words;
import hookline.base.algebra.Basis;
import hookline.base.algebra.Letter;
import hookline.base.lattice.Corner;
import hookline.base.lattice.Point;
import hookline.base.lattice.Regions;
import hookline.base.lattice.Site;
import hookline.circuit.NoiseModel;
import hookline.design.Check;
import hookline.design.Chip;
import hookline.design.Code;
import hookline.design.Design;
import hookline.design.Grid;
import hookline.design.LogicalQubit;
import hookline.design.Order;
import hookline.design.PauliString;
import hookline.design.Settings;
import hookline.design.Stage;
import hookline.design.blocks.Blueprint;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Turns a design into JSON, grouping equal checks into rectangles so that the size does not grow with the distance. */
final class DesignWriter {
    private record Group(Basis basis, Order order, Map<Corner, Letter> others, boolean even) {}

    private DesignWriter() {}

    static ObjectNode tree(Design design) {
        ObjectNode root = JsonNodeFactory.instance.objectNode();
        root.put("hookline", versionFor(design)).put("name", design.name());
        if (!design.description().isEmpty()) {
            root.put("description", design.description());
        }
        SettingsJson.put(root, design.settings());
        if (!design.settings().completes()) {
            root.put("detectors", Words.lowerCase(DesignReader.Detectors.AS_STATED));
        }
        putEnd(root.putObject("input"), design.input(), design.settings().inputBasis());

        ArrayNode stages = root.putArray("stages");
        design.stages().forEach(stage -> putStage(stages.addObject().put("name", stage.name()), stage));
        putEnd(root.putObject("output"), design.output(), design.settings().outputBasis());

        if (!design.settings().chip().equals(Chip.PERFECT)) {
            ChipJson.put(root.putObject("chip"), design.settings().chip());
        }
        design.settings().fit().ifPresent(fit -> FitJson.put(root.putObject("fit"), fit));
        design.settings().blueprint().ifPresent(blueprint -> BlueprintJson.put(root.putObject("blocks"), blueprint));
        return root;
    }

    /** The oldest that holds it, so that older releases open all that they can. */
    private static int versionFor(Design design) {
        Settings settings = design.settings();
        if (design.hasGates()
                || design.firstMixed().isPresent()
                || Stream.concat(settings.inputBasis().stream(), settings.outputBasis().stream())
                        .anyMatch(LogicalQubit::isMixed)
                || settings.fit().isPresent()
                || settings.blueprint().filter(Blueprint::usesY).isPresent()
                || !settings.chip().grid().equals(Grid.ENDLESS)
                || !settings.chip().errorsByKind().isEmpty()
                || !settings.completes()
                || settings.noise().model() == NoiseModel.UNIFORM) {
            return 3;
        }
        boolean labelled = Stream.concat(settings.inputBasis().stream(), settings.outputBasis().stream())
                .anyMatch(each -> !each.label().isEmpty());
        return labelled
                        || settings.blueprint().isPresent()
                        || !settings.chip().equals(Chip.PERFECT)
                        || design.hasGaugeChecks()
                        || settings.noise().model().compareTo(NoiseModel.CIRCUIT) > 0
                        || design.hasCycles()
                ? 2
                : 1;
    }

    private static void putEnd(ObjectNode node, Code code, List<LogicalQubit> basis) {
        putCode(node, code, false);
        code.gauge()
                .forEach(check ->
                        putChecks(node.withArrayProperty("gauge"), new Code(code.qubits(), List.of(check)), false));
        for (LogicalQubit logical : basis) {
            ObjectNode item = node.withArrayProperty("logicals").addObject();
            if (!logical.label().isEmpty()) {
                item.put("label", logical.label());
            }
            putOperator(item, logical.operator(Basis.X));
            putOperator(item, logical.operator(Basis.Z));
        }
    }

    private static void putOperator(ObjectNode logical, PauliString operator) {
        String type = operator.basis().name();
        if (operator.others().isEmpty()) {
            putRegion(logical.putArray(type), operator.qubits());
            return;
        }
        operator.qubits().stream()
                .collect(Collectors.groupingBy(operator::letterAt, TreeMap::new, Collectors.toList()))
                .forEach((letter, qubits) ->
                        putRegion(logical.withObjectProperty(type).putArray(letter.name()), qubits));
    }

    private static void putStage(ObjectNode node, Stage stage) {
        if (stage instanceof Stage.Rounds rounds) {
            node.put("rounds", rounds.rounds());
            putBases(node, "measure", rounds.measured());
            putBases(node, "prepare", rounds.prepared());
            putCode(node, rounds.code(), true);
            rounds.cycle()
                    .forEach(later -> putChecks(
                            node.withArrayProperty("cycle").addObject().putArray("checks"), later, true));
            rounds.gates()
                    .forEach(round ->
                            GateJson.put(node.withArrayProperty("gates").addObject(), round));
            if (!rounds.locked().isEmpty()) {
                putRegion(
                        node.putArray("locked"),
                        rounds.locked().stream()
                                .map(site -> site.corner(Corner.NW))
                                .toList());
            }
            rounds.parities()
                    .forEach((name, role) -> node.withObjectProperty("parities").put(name, Words.lowerCase(role)));
        } else if (stage instanceof Stage.Hadamard hadamard) {
            putRegion(node.put("kind", "hadamard").putArray("qubits"), hadamard.qubits());
        } else if (stage instanceof Stage.Shift shift) {
            putRegion(node.put("kind", "shift").putArray("qubits"), shift.qubits());
            node.putArray("moves").add(shift.first().name()).add(shift.second().name());
        }
    }

    private static void putBases(ObjectNode node, String key, Map<Point, Basis> bases) {
        for (Basis basis : Basis.values()) {
            List<Point> qubits = bases.keySet().stream()
                    .filter(qubit -> bases.get(qubit) == basis)
                    .toList();
            if (!qubits.isEmpty()) {
                putRegion(node.withObjectProperty(key).putArray(basis.name()), qubits);
            }
        }
    }

    private static void putRegion(ArrayNode list, Collection<Point> points) {
        Regions.cover(points, point -> false).forEach(box -> list.add(Regions.text(box)));
    }

    static void putCode(ObjectNode node, Code code, boolean scheduled) {
        putRegion(node.putArray("qubits"), code.qubits());
        putChecks(node.putArray("checks"), code, scheduled);
    }

    static void putChecks(ArrayNode list, Code code, boolean scheduled) {
        groups(code, scheduled).forEach((group, sites) -> {
            ObjectNode item = list.addObject().put("basis", group.basis().name());
            if (!group.others().isEmpty()) {
                item.put(
                        "letters",
                        new Check(new Site(0, 0), group.basis(), Order.UNSCHEDULED, group.others()).letters());
            }
            if (scheduled) {
                item.put("order", group.order().toString());
            } else if (!group.order().equals(Order.UNSCHEDULED)) {
                item.put("corners", group.order().toString().replace('+', ','));
            }
            ArrayNode boxes = item.put("parity", group.even() ? "even" : "odd").putArray("sites");
            Regions.cover(sites, point -> new Site(point.x(), point.y()).isEven() != group.even())
                    .forEach(box -> boxes.add(Regions.text(box)));
        });
    }

    /** A check on the boundary joins a group of whole checks if trimming that group's order gives its own. */
    private static Map<Group, List<Point>> groups(Code code, boolean scheduled) {
        Map<Group, List<Point>> groups = new LinkedHashMap<>();
        List<Check> heaviestFirst = new ArrayList<>(code.checks());
        heaviestFirst.sort(Comparator.comparing(Check::basis)
                .thenComparing(check -> -check.order().weight()));
        for (Check check : heaviestFirst) {
            Site site = check.site();
            Group own = new Group(check.basis(), check.order(), check.others(), site.isEven());
            Stream<Group> whole = scheduled
                    ? groups.keySet().stream()
                    : Stream.concat(
                            groups.keySet().stream().filter(each -> check.isMixed()),
                            Stream.of(new Group(own.basis(), Order.UNSCHEDULED, own.others(), own.even())));
            Group group = whole.filter(each -> each.even() == own.even()
                            && new Check(site, each.basis(), each.order(), each.others())
                                    .trimmedTo(code.qubits())
                                    .equals(check))
                    .findFirst()
                    .orElse(own);
            groups.computeIfAbsent(group, key -> new ArrayList<>()).add(new Point(site.i(), site.j()));
        }
        return groups;
    }
}
