package hookline.design.file;

import com.fasterxml.jackson.databind.node.ObjectNode;
import hookline.base.InputException;
import hookline.base.Words;
import hookline.base.json.Field;
import hookline.base.lattice.Corner;
import hookline.base.lattice.Place;
import hookline.base.lattice.Point;
import hookline.base.lattice.Regions;
import hookline.design.Chip;
import hookline.design.Coupler;
import hookline.design.ErrorKind;
import hookline.design.Grid;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The key "chip", which is also the whole of a map file. */
final class ChipJson {
    /** Among a qubit's errors by kind, its single number. */
    private static final String OTHER = "other";

    private ChipJson() {}

    static Chip read(Field chip, Function<Field, Set<Point>> region) {
        chip.object(
                "gates",
                "outline",
                "missingCouplers",
                "deadQubits",
                "deadAncillas",
                "deadCouplers",
                "qubitErrors",
                "ancillaErrors",
                "couplerErrors");
        Optional<Field> outline = chip.optional("outline");
        outline.ifPresent(boxes -> boxes.require(!boxes.items().isEmpty(), "at least one data qubit"));

        Map<Place, Field> qubits = byPart(chip, "qubitErrors", text -> Place.of(Regions.parsePoint(text)));
        qubits.putAll(byPart(chip, "ancillaErrors", text -> Place.of(Regions.parseSite(text))));
        Map<Place, Double> errors = new HashMap<>();
        Map<Place, Map<ErrorKind, Double>> byKind = new HashMap<>();
        qubits.forEach((place, field) -> {
            if (field.node().isObject()) {
                byKind.put(place, kinds(field));
                field.optional(OTHER).ifPresent(other -> errors.put(place, probability(other)));
            } else {
                errors.put(place, probability(field));
            }
        });
        Map<Coupler, Double> couplerErrors = new HashMap<>();
        byPart(chip, "couplerErrors", Coupler::parse)
                .forEach((coupler, field) -> couplerErrors.put(coupler, probability(field)));
        return new Chip(
                chip.optional("gates")
                        .map(field -> field.choice(Chip.Gates.class))
                        .orElse(Chip.Gates.CX),
                new Grid(
                        outline.map(region), chip.optional("missingCouplers").map(field -> field.choice(Corner.class))),
                parts(chip, "deadQubits", Regions::parsePoint),
                parts(chip, "deadAncillas", Regions::parseSite),
                parts(chip, "deadCouplers", Coupler::parse),
                errors,
                couplerErrors,
                byKind);
    }

    private static <T> Set<T> parts(Field chip, String key, Function<String, T> parse) {
        return chip.items(key).stream().map(field -> field.parsed(parse)).collect(Collectors.toSet());
    }

    private static <T> Map<T, Field> byPart(Field chip, String key, Function<String, T> parse) {
        Map<T, Field> fields = new LinkedHashMap<>();
        chip.optional(key)
                .ifPresent(map -> map.keys().forEach(part -> {
                    Field field = map.get(part);
                    if (fields.put(InputException.naming(field.path(), () -> parse.apply(part)), field) != null) {
                        throw field.error("this part is listed twice");
                    }
                }));
        return fields;
    }

    private static Map<ErrorKind, Double> kinds(Field qubit) {
        qubit.object(Stream.concat(Stream.of(ErrorKind.values()).map(ChipJson::keyOf), Stream.of(OTHER))
                .toArray(String[]::new));
        Map<ErrorKind, Double> kinds = new EnumMap<>(ErrorKind.class);
        for (ErrorKind kind : ErrorKind.values()) {
            qubit.optional(keyOf(kind)).ifPresent(field -> kinds.put(kind, probability(field)));
        }
        return kinds;
    }

    private static String keyOf(ErrorKind kind) {
        return kind == ErrorKind.ONE_QUBIT ? "oneQubit" : Words.lowerCase(kind);
    }

    private static double probability(Field field) {
        double value = field.number();
        field.require(value > 0 && value <= 0.5, "a probability above 0 and at most 0.5");
        return value;
    }

    static void put(ObjectNode node, Chip chip) {
        node.put("gates", Words.lowerCase(chip.gates()));
        chip.outline()
                .ifPresent(qubits -> Regions.cover(qubits, point -> false)
                        .forEach(box -> node.withArrayProperty("outline").add(Regions.text(box))));
        chip.grid().missingCouplers().ifPresent(corner -> node.put("missingCouplers", corner.name()));
        chip.deadQubits().forEach(qubit -> node.withArrayProperty("deadQubits").add(qubit.x() + ", " + qubit.y()));
        chip.deadAncillas()
                .forEach(site -> node.withArrayProperty("deadAncillas").add(site.i() + ", " + site.j()));
        chip.deadCouplers()
                .forEach(coupler -> node.withArrayProperty("deadCouplers").add(coupler.toString()));
        Stream.concat(chip.qubitErrors().keySet().stream(), chip.errorsByKind().keySet().stream())
                .distinct()
                .sorted()
                .forEach(place -> putErrors(
                        node.withObjectProperty(place.isSite() ? "ancillaErrors" : "qubitErrors"), chip, place));
        new TreeMap<>(chip.couplerErrors())
                .forEach((coupler, error) ->
                        node.withObjectProperty("couplerErrors").put(coupler.toString(), error));
    }

    private static void putErrors(ObjectNode errors, Chip chip, Place qubit) {
        String name = qubit.site().i() + ", " + qubit.site().j();
        Map<ErrorKind, Double> kinds = chip.errorsByKind().get(qubit);
        Double single = chip.qubitErrors().get(qubit);
        if (kinds == null) {
            errors.put(name, single);
            return;
        }
        ObjectNode apart = errors.putObject(name);
        new TreeMap<>(kinds).forEach((kind, error) -> apart.put(keyOf(kind), error));
        if (single != null) {
            apart.put(OTHER, single);
        }
    }
}
