package hookline.circuit;

import static hookline.circuit.Location.AFTER_ANCILLA_RESET;
import static hookline.circuit.Location.AFTER_ANY_RESET;
import static hookline.circuit.Location.AFTER_MEASUREMENT;
import static hookline.circuit.Location.BEFORE_FIRST_GATE;
import static hookline.circuit.Location.DATA_BETWEEN_ROUNDS;
import static hookline.circuit.Location.DATA_IN_ROUND;
import static hookline.circuit.Location.IDLE_AMONG_GATES;
import static hookline.circuit.Location.IDLE_IN_ANY_LAYER;
import static hookline.circuit.Location.IDLE_IN_USED_LAYER;
import static hookline.circuit.Location.ONE_QUBIT_GATE;
import static hookline.circuit.Location.OUTCOME_FLIP;
import static hookline.circuit.Location.RESET_FLIP;
import static hookline.circuit.Location.TWO_QUBIT_GATE;
import static hookline.circuit.Location.WAIT_FOR_RESONATOR;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;

/** A table of where faults strike, and with what multiple of p. */
@SuppressWarnings("ImmutableEnumChecker") // the tables come from Map.of
public enum NoiseModel {
    NONE(Map.of()),
    PHENOMENOLOGICAL(alike(OUTCOME_FLIP, DATA_BETWEEN_ROUNDS)),
    DIAGONAL(alike(OUTCOME_FLIP, DATA_BETWEEN_ROUNDS, DATA_IN_ROUND)),
    /** The paper's. It needs to be told where rounds begin, so only a design can have it. */
    CIRCUIT(alike(
            OUTCOME_FLIP, DATA_BETWEEN_ROUNDS, IDLE_AMONG_GATES, AFTER_ANCILLA_RESET, ONE_QUBIT_GATE, TWO_QUBIT_GATE)),
    /** After every instruction, and on every idle qubit in every layer. */
    UNIFORM(alike(
            OUTCOME_FLIP,
            AFTER_MEASUREMENT,
            IDLE_IN_ANY_LAYER,
            BEFORE_FIRST_GATE,
            AFTER_ANY_RESET,
            ONE_QUBIT_GATE,
            TWO_QUBIT_GATE)),
    /** A superconducting chip, after Gidney, Newman and McEwen, arXiv:2202.11845. */
    SI1000(Map.of(
            OUTCOME_FLIP,
            5.0,
            AFTER_MEASUREMENT,
            1.0,
            WAIT_FOR_RESONATOR,
            2.0,
            IDLE_IN_USED_LAYER,
            0.1,
            RESET_FLIP,
            2.0,
            ONE_QUBIT_GATE,
            0.1,
            TWO_QUBIT_GATE,
            1.0));

    private final Map<Location, Double> multiples;

    NoiseModel(Map<Location, Double> multiples) {
        this.multiples = multiples;
    }

    private static Map<Location, Double> alike(Location... locations) {
        Map<Location, Double> multiples = new EnumMap<>(Location.class);
        for (Location location : locations) {
            multiples.put(location, 1.0);
        }
        return Map.copyOf(multiples);
    }

    public boolean strikes(Location location) {
        return multiples.containsKey(location);
    }

    double multipleAt(Location location) {
        return multiples.getOrDefault(location, 0.0);
    }

    /** The largest of the paper's fault sets that it holds, or empty if it has no faults. */
    public Optional<FaultSet> faultSet() {
        return strikes(TWO_QUBIT_GATE)
                ? Optional.of(FaultSet.CIRCUIT)
                : strikes(DATA_IN_ROUND)
                        ? Optional.of(FaultSet.DIAGONAL)
                        : Optional.of(FaultSet.PHENOMENOLOGICAL).filter(set -> strikes(OUTCOME_FLIP));
    }

    public boolean holds(FaultSet set) {
        return faultSet().filter(own -> own.holds(set)).isPresent();
    }

    /** Whether the model, as published, says what follows the gate. Any other is treated as the most like one that it has. */
    public boolean hasRuleFor(Gate gate) {
        return this != SI1000
                || gate == Gate.CZ
                || gate == Gate.R
                || gate == Gate.M
                || (gate.kind() == Gate.Kind.UNITARY && gate.arity() == 1);
    }
}
