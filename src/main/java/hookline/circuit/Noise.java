package hookline.circuit;

import hookline.base.InputException;
import hookline.base.Words;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** A noise model, with the probabilities that the user chose for it.
 *
 * @param probability that of a fault at each place, unless {@code overrides} has another
 * @param paulis the letters that a Pauli fault may hold, in alphabetical order
 */
public record Noise(NoiseModel model, double probability, Map<Place, Double> overrides, String paulis) {
    public static final double DEFAULT_PROBABILITY = 0.001;
    public static final String ALL_PAULIS = "XYZ";
    public static final Noise DEFAULT = new Noise(NoiseModel.CIRCUIT, DEFAULT_PROBABILITY);

    /** The kinds of instruction, each with a probability of its own. */
    public enum Place {
        TWO_QUBIT_GATE,
        ONE_QUBIT_GATE,
        RESET,
        MEASUREMENT,
        IDLE,
        /** A data qubit before a round and after the last. This also covers its preparation. */
        DATA
    }

    public Noise {
        if (!(probability > 0 && probability <= 0.5)) {
            throw new InputException("the probability of a fault must be above 0 and at most 0.5, not " + probability);
        }
        overrides.forEach((place, value) -> {
            if (!(value >= 0 && value <= 0.5)) {
                throw new InputException(
                        "the probability for " + Words.lowerCase(place) + " must be from 0 to 0.5, not " + value);
            }
        });
        if (model == NoiseModel.SI1000 && probability > 0.1) {
            throw new InputException(
                    "in SI1000 a measurement fails with 5p, so p must be at most 0.1, not " + probability);
        }
        overrides = Collections.unmodifiableMap(new TreeMap<>(overrides));
        paulis = sortedLetters(paulis);
    }

    public Noise(NoiseModel model, double probability) {
        this(model, probability, Map.of(), ALL_PAULIS);
    }

    private static String sortedLetters(String text) {
        String letters = text.toUpperCase(Locale.ROOT).replaceAll("[\\s,]", "");
        if (!letters.matches("[XYZ]+")) {
            throw new InputException(Words.quoted(text) + " must be some of the letters X, Y and Z");
        }
        return ALL_PAULIS.replaceAll("[^" + letters + "]", "");
    }

    public Noise withModel(NoiseModel changed) {
        return new Noise(changed, probability, overrides, paulis);
    }

    /** What a circuit gets whose rounds are not declared. */
    public Noise withoutRounds() {
        return model == NoiseModel.CIRCUIT ? withModel(NoiseModel.UNIFORM) : this;
    }

    /** Itself if its model holds circuit noise, and otherwise circuit noise with its probabilities. */
    public Noise withCircuitFaults() {
        return model.holds(FaultSet.CIRCUIT) ? this : withModel(NoiseModel.CIRCUIT);
    }

    /** The kinds of instruction that have a probability of their own keep it. */
    public Noise withProbability(double changed) {
        return new Noise(model, changed, overrides, paulis);
    }

    /** Zero where the model has no fault. Decimal arithmetic keeps the exported numbers short. */
    public double probabilityAt(Location location) {
        double multiple = model.multipleAt(location);
        Double own = overrides.get(location.place);
        if (own == null || multiple == 0) {
            return multiple == 1
                    ? probability
                    : BigDecimal.valueOf(multiple)
                            .multiply(BigDecimal.valueOf(probability))
                            .doubleValue();
        }
        // A measurement's own probability is that of its flip, and the error after it keeps its ratio to that.
        return location == Location.AFTER_MEASUREMENT ? own * multiple / model.multipleAt(Location.OUTCOME_FLIP) : own;
    }

    /** "circuit noise, p = 0.001, reset 0.002, Z errors only". */
    public String describe(boolean withProbability) {
        StringBuilder text = new StringBuilder(Words.lowerCase(model) + " noise");
        text.append(withProbability ? ", p = " + Words.number(probability) : "");
        overrides.forEach((place, own) -> text.append(", " + Words.lowerCase(place) + " " + Words.number(own)));
        return text + (paulis.equals(ALL_PAULIS) ? "" : ", " + paulis + " errors only");
    }

    /** The Pauli noise at a location. Restricting it leaves each remaining fault as likely as before. */
    public Optional<Instruction> at(Location location, int[] targets) {
        double total = probabilityAt(location);
        int arity = location == Location.TWO_QUBIT_GATE ? 2 : 1;
        if (total == 0 || targets.length == 0) {
            return Optional.empty();
        }
        if (paulis.equals(ALL_PAULIS)) {
            return Optional.of(new Instruction(arity == 2 ? Gate.DEPOLARIZE2 : Gate.DEPOLARIZE1, targets, total));
        }
        double[] each = new double[(1 << (2 * arity)) - 1];
        for (int pauli = 1; pauli <= each.length; pauli++) {
            each[LocalPauli.argumentIndex(pauli, arity)] =
                    allows(pauli, 0) && allows(pauli, 1) ? total / each.length : 0;
        }
        return Optional.of(new Instruction(arity == 2 ? Gate.PAULI_CHANNEL_2 : Gate.PAULI_CHANNEL_1, targets, each));
    }

    private boolean allows(int pauli, int position) {
        return ("I" + paulis).indexOf(LocalPauli.letter(pauli, position)) >= 0;
    }
}
