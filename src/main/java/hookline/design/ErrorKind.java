package hookline.design;

import hookline.circuit.Location;
import hookline.circuit.Noise;
import hookline.circuit.NoiseModel;
import java.util.List;

/** What a calibration measures apart on one qubit. Each is the probability of the fault itself, and no model scales it. */
public enum ErrorKind {
    READOUT,
    RESET,
    ONE_QUBIT,
    IDLE;

    /** The paper's models let a data qubit idle once between rounds. SI1000's wait for a resonator is a fault of another kind. */
    List<Noise.Place> placesIn(NoiseModel model) {
        return switch (this) {
            case READOUT -> List.of(Noise.Place.MEASUREMENT);
            case RESET -> List.of(Noise.Place.RESET);
            case ONE_QUBIT -> List.of(Noise.Place.ONE_QUBIT_GATE);
            case IDLE ->
                model.strikes(Location.DATA_BETWEEN_ROUNDS)
                        ? List.of(Noise.Place.IDLE, Noise.Place.DATA)
                        : List.of(Noise.Place.IDLE);
        };
    }
}
