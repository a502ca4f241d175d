package hookline.design.file;

import com.fasterxml.jackson.databind.node.ObjectNode;
import hookline.base.InputException;
import hookline.base.Words;
import hookline.base.json.Field;
import hookline.base.lattice.Place;
import hookline.base.lattice.Regions;
import hookline.design.Chip;
import hookline.design.Coupler;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The key "chip", which is also the whole of a map file. */
final class ChipJson {
    private ChipJson() {}

    static Chip read(Field chip) {
        chip.object(
                "gates", "deadQubits", "deadAncillas", "deadCouplers", "qubitErrors", "ancillaErrors", "couplerErrors");

        Map<Place, Double> errors = errors(chip, "qubitErrors", text -> Place.of(Regions.parsePoint(text)));
        errors.putAll(errors(chip, "ancillaErrors", text -> Place.of(Regions.parseSite(text))));
        return new Chip(
                chip.optional("gates")
                        .map(field -> field.choice(Chip.Gates.class))
                        .orElse(Chip.Gates.CX),
                parts(chip, "deadQubits", Regions::parsePoint),
                parts(chip, "deadAncillas", Regions::parseSite),
                parts(chip, "deadCouplers", Coupler::parse),
                errors,
                errors(chip, "couplerErrors", Coupler::parse));
    }

    private static <T> Set<T> parts(Field chip, String key, Function<String, T> parse) {
        return chip.items(key).stream().map(field -> field.parsed(parse)).collect(Collectors.toSet());
    }

    private static <T> Map<T, Double> errors(Field chip, String key, Function<String, T> parse) {
        Map<T, Double> errors = new HashMap<>();
        chip.optional(key)
                .ifPresent(map -> map.keys().forEach(part -> {
                    Field field = map.get(part);
                    double value = field.number();
                    field.require(value > 0 && value <= 0.5, "a probability above 0 and at most 0.5");
                    if (errors.put(InputException.naming(field.path(), () -> parse.apply(part)), value) != null) {
                        throw field.error("this part is listed twice");
                    }
                }));
        return errors;
    }

    static void put(ObjectNode node, Chip chip) {
        node.put("gates", Words.lowerCase(chip.gates()));
        chip.deadQubits().forEach(qubit -> node.withArrayProperty("deadQubits").add(qubit.x() + ", " + qubit.y()));
        chip.deadAncillas()
                .forEach(site -> node.withArrayProperty("deadAncillas").add(site.i() + ", " + site.j()));
        chip.deadCouplers()
                .forEach(coupler -> node.withArrayProperty("deadCouplers").add(coupler.toString()));
        chip.qubitErrors().keySet().stream()
                .sorted(Comparator.comparingDouble(Place::y).thenComparingDouble(Place::x))
                .forEach(place -> node.withObjectProperty(
                                Place.of(place.site()).equals(place) ? "ancillaErrors" : "qubitErrors")
                        .put(
                                place.site().i() + ", " + place.site().j(),
                                chip.qubitErrors().get(place)));
        new TreeMap<>(chip.couplerErrors())
                .forEach((coupler, error) ->
                        node.withObjectProperty("couplerErrors").put(coupler.toString(), error));
    }
}
