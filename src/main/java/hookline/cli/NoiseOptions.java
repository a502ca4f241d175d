package hookline.cli;

import hookline.app.sources.Import;
import hookline.base.InputException;
import hookline.base.Words;
import hookline.circuit.Noise;
import hookline.circuit.NoiseModel;
import hookline.design.Chip;
import hookline.design.Design;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.cli.Option;
import org.jspecify.annotations.Nullable;

/** Changes to a design's noise. */
final class NoiseOptions {
    private static final Option NOISE = Usage.option(
            "--noise MODEL", "circuit, uniform, si1000, diagonal, phenomenological or none (default: the file's own).");
    private static final Option PROBABILITY = Usage.option(
            "-p --probability [KIND=]P",
            "The probability of a fault (default: 0.001), or with KIND that at one kind of instruction: two-qubit-gate, one-qubit-gate, reset, measurement, idle or data. May be repeated.");
    private static final Option PAULIS =
            Usage.option("--paulis LETTERS", "Keep only Pauli faults made of these letters, such as Z.");
    private static final Option GATES =
            Usage.option("--gates GATES", "Compile a design to cx or to cz gates (default: the design's own).");

    static final List<Option> OPTIONS = List.of(NOISE, PROBABILITY, PAULIS, GATES);

    private final @Nullable String model;
    private final List<String> probabilities;
    private final @Nullable String paulis;
    private final @Nullable String gates;

    NoiseOptions(Arguments given) {
        model = given.text(NOISE).orElse(null);
        probabilities = given.all(PROBABILITY);
        paulis = given.text(PAULIS).orElse(null);
        gates = given.text(GATES).orElse(null);
    }

    boolean namesAModel() {
        return model != null;
    }

    Design withGates(Design design) {
        String name = gates;
        return name == null
                ? design
                : design.withChip(design.settings()
                        .chip()
                        .with(InputException.naming("--gates", () -> Words.choice(Chip.Gates.class, name))));
    }

    /** What replaces a Stim file's own noise. */
    Optional<Noise> replacement(Import text) {
        if (text.errorModel() && (gates != null || paulis != null || !probabilities.isEmpty())) {
            throw new InputException(
                    "an error model has no gates, and its own probabilities, so --gates, -p and --paulis do not apply to it");
        }
        if (gates != null) {
            throw new InputException("a Stim file keeps its own gates"
                    + (text.load().hasFormOfDesign()
                            ? ". To use --gates, first make a design of it, with \"hookline export FILE -o OUT.hookline\""
                            : ""));
        }
        if (model == null && (paulis != null || !probabilities.isEmpty())) {
            throw new InputException("a Stim file keeps its own noise; -p and --paulis apply to it only with --noise");
        }
        return model == null ? Optional.empty() : Optional.of(applyTo(Noise.DEFAULT));
    }

    Noise applyTo(Noise noise) {
        double probability = noise.probability();
        Map<Noise.Place, Double> overrides = new HashMap<>(noise.overrides());
        for (String text : probabilities) {
            String[] parts = text.split("=", 2);
            if (parts.length == 1) {
                probability = InputException.naming("-p", () -> Words.parseNumber(text));
            } else {
                overrides.put(
                        InputException.naming("-p", () -> Words.choice(Noise.Place.class, parts[0])),
                        InputException.naming("-p", () -> Words.parseNumber(parts[1])));
            }
        }
        String name = model;
        return new Noise(
                name == null
                        ? noise.model()
                        : InputException.naming("--noise", () -> Words.choice(NoiseModel.class, name)),
                probability,
                overrides,
                paulis == null ? noise.paulis() : paulis);
    }
}
