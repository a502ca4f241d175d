package hookline.cli;

import hookline.app.sources.DesignSource;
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
import org.apache.commons.cli.Option;

/**
 * Changes to a source's noise and gates.
 *
 * @param besideStimText whether the command also reads Stim text, whose model a design is then to share
 */
record NoiseOptions(Arguments given, boolean besideStimText) {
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

    DesignSource applyTo(Design design) {
        Chip chip = design.settings().chip();
        Noise noise = applyTo(design.settings().noise());
        return new DesignSource(design.withChip(
                        given.choice(GATES, Chip.Gates.class).map(chip::with).orElse(chip)))
                .withNoise(besideStimText && given.flag(NOISE) ? noise.withoutRounds() : noise);
    }

    Import applyTo(Import text) {
        boolean details = given.flag(PAULIS) || given.flag(PROBABILITY);
        if (text.errorModel() && (given.flag(GATES) || details)) {
            throw new InputException(
                    "an error model has no gates, and its own probabilities, so --gates, -p and --paulis do not apply to it");
        }
        if (given.flag(GATES)) {
            throw new InputException("a Stim file keeps its own gates"
                    + (text.load().hasFormOfDesign()
                            ? ". To use --gates, first make a design of it, with \"hookline export FILE --as-checks -o OUT.hookline\""
                            : ""));
        }
        if (!given.flag(NOISE) && details) {
            throw new InputException("a Stim file keeps its own noise; -p and --paulis apply to it only with --noise");
        }
        return given.flag(NOISE) ? text.withNoise(applyTo(Noise.DEFAULT)) : text;
    }

    private Noise applyTo(Noise noise) {
        double probability = noise.probability();
        Map<Noise.Place, Double> overrides = new HashMap<>(noise.overrides());
        for (String text : given.all(PROBABILITY)) {
            String[] parts = text.split("=", 2);
            double value = InputException.naming("-p", () -> Words.parseNumber(parts[parts.length - 1]));
            if (parts.length == 1) {
                probability = value;
            } else {
                overrides.put(InputException.naming("-p", () -> Words.choice(Noise.Place.class, parts[0])), value);
            }
        }
        return new Noise(
                given.choice(NOISE, NoiseModel.class).orElse(noise.model()),
                probability,
                overrides,
                given.text(PAULIS).orElse(noise.paulis()));
    }
}
