package hookline.design.file;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import hookline.base.InputException;
import hookline.base.Words;
import hookline.base.json.Field;
import hookline.base.lattice.Place;
import hookline.base.lattice.Regions;
import hookline.circuit.Gate;
import hookline.design.GateRound;
import hookline.design.PlacedGate;
import hookline.design.StatedParities;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A round of gates in a design's file. A layer is a list of lines such as {@code "CX (0.5,0.5)(0,0) (1.5,1.5)(1,1)"} or
 * {@code "MPP X(0,0)*Z(1,0)"}, which are Stim's with places for numbers.
 */
final class GateJson {
    private static final int LINE_LENGTH = 90;
    private static final int MOST_OBSERVABLES = 100_000;
    private static final String PLACE = "\\(([^()]*)\\)";
    private static final Pattern TARGET = Pattern.compile("\\s*(\\*)?\\s*(!)?([XYZxyz])?" + PLACE + "\\s*");
    private static final Pattern READING =
            Pattern.compile("\\s*" + PLACE + "(?:#([1-9]\\d{0,5}))?(?:@-(\\d{1,6}))?\\s*");
    private static final Pattern DETECTOR = Pattern.compile("\\s*" + PLACE + "\\s*:(.*)");

    private GateJson() {}

    static GateRound read(Field round) {
        round.object("layers", "detectors", "observables");
        List<Field> layers = round.get("layers").items();
        round.get("layers").require(!layers.isEmpty(), "at least one layer");
        Map<Integer, List<StatedParities.Reading>> observables = new TreeMap<>();
        round.optional("observables")
                .ifPresent(parts -> parts.keys().forEach(key -> {
                    if (!key.matches("L(0|[1-9]\\d{0,5})") || Integer.parseInt(key.substring(1)) > MOST_OBSERVABLES) {
                        throw parts.error(Words.quoted(key) + " is not an observable like \"L0\"");
                    }
                    observables.put(
                            Integer.parseInt(key.substring(1)), parts.get(key).parsed(GateJson::readings));
                }));
        return new GateRound(
                layers.stream()
                        .map(layer -> layer.items().stream()
                                .flatMap(line -> line.parsed(GateJson::gates).stream())
                                .toList())
                        .toList(),
                new StatedParities(
                        round.items("detectors").stream()
                                .map(each -> each.parsed(GateJson::detector))
                                .toList(),
                        observables));
    }

    private static List<PlacedGate> gates(String line) {
        String name = line.strip().split("[\\s(]", 2)[0];
        Gate gate = Gate.named(name)
                .orElseThrow(() -> new InputException(Words.quoted(name) + " is not one of Stim's gates"));
        List<MatchResult> targets = all(TARGET, line.strip().substring(name.length()), "a qubit like (0.5,1.5)");
        List<PlacedGate> gates = new ArrayList<>();
        for (int start = 0, end; start < targets.size(); start = end) {
            end = Math.min(targets.size(), start + Math.max(1, gate.arity()));
            while (end < targets.size() && targets.get(end).group(1) != null) {
                end++;
            }
            List<MatchResult> own = targets.subList(start, end);
            gates.add(new PlacedGate(
                    gate,
                    own.stream().map(target -> place(target.group(4))).toList(),
                    own.stream()
                            .map(target -> Objects.toString(target.group(3), ""))
                            .collect(Collectors.joining())
                            .toUpperCase(Locale.ROOT),
                    own.stream().filter(target -> target.group(2) != null).count() % 2 == 1));
        }
        if (gates.isEmpty()) {
            throw new InputException(gate + " names no qubit");
        }
        return gates;
    }

    private static StatedParities.Detector detector(String text) {
        Matcher parts = DETECTOR.matcher(text);
        if (!parts.matches()) {
            throw new InputException(
                    Words.quoted(text) + " is not a detector like \"(0.5,0.5): (0.5,0.5) (0.5,0.5)@-1\"");
        }
        List<Double> at = numbers(parts.group(1));
        return new StatedParities.Detector(
                new Place(at.get(0), at.get(1)), at.subList(2, at.size()), readings(parts.group(2)));
    }

    private static List<StatedParities.Reading> readings(String text) {
        return all(READING, text, "an outcome like (0.5,1.5), (0.5,1.5)@-1 or (0.5,1.5)#2").stream()
                .map(each -> new StatedParities.Reading(
                        place(each.group(1)),
                        each.group(2) == null ? 0 : Integer.parseInt(each.group(2)) - 1,
                        each.group(3) == null ? 0 : Integer.parseInt(each.group(3))))
                .toList();
    }

    /** Matches that cover the whole text. */
    private static List<MatchResult> all(Pattern item, String text, String expected) {
        List<MatchResult> found = new ArrayList<>();
        Matcher matcher = item.matcher(text);
        for (int at = 0, end = text.stripTrailing().length(); at < end; at = matcher.end()) {
            if (!matcher.region(at, text.length()).lookingAt()) {
                throw new InputException("expected " + expected + " at "
                        + Words.quoted(text.substring(at).strip()));
            }
            found.add(matcher.toMatchResult());
        }
        return found;
    }

    private static Place place(String text) {
        List<Double> at = numbers(text);
        if (at.size() > 2) {
            throw new InputException("a qubit's place has two coordinates, and (" + text + ") has " + at.size());
        }
        return new Place(at.get(0), at.get(1));
    }

    private static List<Double> numbers(String text) {
        List<Double> numbers = Arrays.stream(text.split(",", -1))
                .map(each -> Words.parseNumber(each.strip()))
                .toList();
        if (numbers.size() < 2
                || !numbers.stream().limit(2).allMatch(each -> Math.abs(each) <= Regions.LARGEST_COORDINATE)) {
            throw new InputException("(" + text + ") is not a place like (0.5,1.5), with coordinates up to "
                    + Regions.LARGEST_COORDINATE);
        }
        return numbers;
    }

    static void put(ObjectNode node, GateRound round) {
        ArrayNode layers = node.putArray("layers");
        round.layers().forEach(layer -> lines(layer).forEach(layers.addArray()::add));
        for (StatedParities.Detector detector : round.stated().detectors()) {
            node.withArrayProperty("detectors")
                    .add(text(detector.place(), detector.marks()) + ": " + text(detector.readings()));
        }
        round.stated()
                .observables()
                .forEach((observable, readings) ->
                        node.withObjectProperty("observables").put("L" + observable, text(readings)));
    }

    private static List<String> lines(List<PlacedGate> layer) {
        List<String> lines = new ArrayList<>();
        for (int i = 0; i < layer.size(); i++) {
            String targets = " " + text(layer.get(i));
            int last = lines.size() - 1;
            if (i > 0
                    && layer.get(i - 1).gate() == layer.get(i).gate()
                    && lines.get(last).length() + targets.length() <= LINE_LENGTH) {
                lines.set(last, lines.get(last) + targets);
            } else {
                lines.add(layer.get(i).gate() + targets);
            }
        }
        return lines;
    }

    private static String text(PlacedGate gate) {
        boolean product = !gate.paulis().isEmpty();
        return IntStream.range(0, gate.qubits().size())
                .mapToObj(i -> (product ? gate.paulis().substring(i, i + 1) : "")
                        + text(gate.qubits().get(i), List.of()))
                .collect(Collectors.joining(product ? "*" : "", gate.inverted() ? "!" : "", ""));
    }

    private static String text(List<StatedParities.Reading> readings) {
        return readings.stream()
                .map(each -> text(each.qubit(), List.of())
                        + (each.earlier() == 0 ? "" : "#" + (each.earlier() + 1))
                        + (each.roundsBack() == 0 ? "" : "@-" + each.roundsBack()))
                .collect(Collectors.joining(" "));
    }

    private static String text(Place place, List<Double> more) {
        return Stream.concat(Stream.of(place.x(), place.y()), more.stream())
                .map(Words::number)
                .collect(Collectors.joining(",", "(", ")"));
    }
}
