package hookline.design.file;

import com.fasterxml.jackson.databind.node.ObjectNode;
import hookline.base.InputException;
import hookline.base.Words;
import hookline.base.json.Field;
import hookline.circuit.Noise;
import hookline.circuit.NoiseModel;
import hookline.design.Goal;
import hookline.design.Settings;
import hookline.design.Stage;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.stream.Stream;

/** The keys "target" and "noise". Values that are the default are not written. */
final class SettingsJson {
    private SettingsJson() {}

    static Goal goal(Field target) {
        target.object("distance", "action");
        return new Goal(
                target.optional("distance").stream()
                        .mapToInt(field -> field.integer(1, Stage.Rounds.MOST_ROUNDS))
                        .findFirst(),
                target.text("action", ""));
    }

    static Noise noise(Field noise) {
        noise.object(Stream.concat(
                        Stream.of("model", "probability", "paulis"),
                        Arrays.stream(Noise.Place.values()).map(Words::lowerCase))
                .toArray(String[]::new));
        Map<Noise.Place, Double> overrides = new EnumMap<>(Noise.Place.class);
        for (Noise.Place place : Noise.Place.values()) {
            noise.optional(Words.lowerCase(place)).ifPresent(field -> overrides.put(place, field.number()));
        }
        NoiseModel model = noise.optional("model")
                .map(field -> field.choice(NoiseModel.class))
                .orElse(NoiseModel.CIRCUIT);
        double probability = noise.optional("probability").map(Field::number).orElse(Noise.DEFAULT_PROBABILITY);
        String paulis = noise.text("paulis", Noise.ALL_PAULIS);
        return InputException.naming(noise.path(), () -> new Noise(model, probability, overrides, paulis));
    }

    static void put(ObjectNode root, Settings settings) {
        settings.goal()
                .distance()
                .ifPresent(distance -> root.withObjectProperty("target").put("distance", distance));
        if (!settings.goal().action().isEmpty()) {
            root.withObjectProperty("target").put("action", settings.goal().action());
        }
        Noise noise = settings.noise();
        if (!noise.equals(Noise.DEFAULT)) {
            ObjectNode node = root.putObject("noise")
                    .put("model", Words.lowerCase(noise.model()))
                    .put("probability", noise.probability());
            noise.overrides().forEach((place, probability) -> node.put(Words.lowerCase(place), probability));
            node.put("paulis", noise.paulis());
        }
    }
}
