package hookline.design;

import hookline.base.lattice.Place;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * The detectors that end in one round, and that round's parts of the observables, where a design states them. A circuit from a
 * file needs this: with no code to go by, only its author can say which parities are logical.
 */
public record StatedParities(List<Detector> detectors, Map<Integer, List<Reading>> observables) {
    public static final StatedParities NONE = new StatedParities(List.of(), Map.of());

    /**
     * One outcome.
     *
     * @param qubit the first qubit of its measurement
     * @param earlier how many measurements of its round start with that qubit before it does
     * @param roundsBack 0 for the round that states it
     */
    public record Reading(Place qubit, int earlier, int roundsBack) {
        Reading moved(UnaryOperator<Place> move) {
            return new Reading(move.apply(qubit), earlier, roundsBack);
        }
    }

    /**
     * A detector, and where it is drawn.
     *
     * @param marks its coordinates from the fourth on, which some decoders read
     */
    public record Detector(Place place, List<Double> marks, List<Reading> readings) {
        public Detector {
            marks = List.copyOf(marks);
            readings = List.copyOf(readings);
        }
    }

    public StatedParities {
        detectors = List.copyOf(detectors);
        observables = Collections.unmodifiableMap(new TreeMap<>(observables));
    }

    public boolean isEmpty() {
        return detectors.isEmpty() && observables.isEmpty();
    }

    /** The observables of the two must have different numbers. */
    StatedParities with(StatedParities other) {
        Map<Integer, List<Reading>> parts = new TreeMap<>(observables);
        parts.putAll(other.observables);
        return new StatedParities(
                Stream.concat(detectors.stream(), other.detectors.stream()).toList(), parts);
    }

    StatedParities moved(UnaryOperator<Place> move) {
        UnaryOperator<List<Reading>> moveAll =
                readings -> readings.stream().map(each -> each.moved(move)).toList();
        Map<Integer, List<Reading>> parts = new TreeMap<>(observables);
        parts.replaceAll((observable, readings) -> moveAll.apply(readings));
        return new StatedParities(
                detectors.stream()
                        .map(each ->
                                new Detector(move.apply(each.place()), each.marks(), moveAll.apply(each.readings())))
                        .toList(),
                parts);
    }
}
