package hookline.app.sources;

import hookline.base.lattice.Place;
import hookline.base.lattice.Regions;
import hookline.circuit.Program;
import hookline.circuit.annotated.AnnotatedCircuit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/**
 * A place of its own for each qubit of a file: its first two coordinates, where no earlier qubit has those.
 *
 * @param moved the qubits whose place is not just what the file says
 */
record QubitPlaces(Map<Integer, Place> byQubit, List<Integer> moved) {
    private static final double NUDGE = 0.25;

    /** Qubits without coordinates stand in rows below the rest, or where they are drawn if no qubit has any. */
    static QubitPlaces of(AnnotatedCircuit circuit) {
        Program program = circuit.program();
        Map<Integer, Place> places = new HashMap<>();
        Set<Place> taken = new HashSet<>();
        List<Integer> moved = new ArrayList<>();
        for (int qubit : program.qubits()) {
            given(program, qubit).filter(taken::add).ifPresent(place -> places.put(qubit, place));
            if (!places.containsKey(qubit) || program.qubitCoordinates(qubit).length > 2) {
                moved.add(qubit);
            }
        }
        boolean drawn = places.isEmpty();
        double left = Math.floor(taken.stream().mapToDouble(Place::x).min().orElse(0));
        double below = Math.ceil(taken.stream().mapToDouble(Place::y).max().orElse(0)) + 2;
        int width = (int) Math.ceil(Math.sqrt(program.qubitCount()));
        int strays = 0;
        for (int qubit : moved) {
            if (!places.containsKey(qubit)) {
                Optional<Place> wanted =
                        drawn ? Optional.of(rounded(circuit.layout().qubitPlace(qubit))) : given(program, qubit);
                Place place = wanted.orElse(new Place(left + strays % width, below + Math.floorDiv(strays, width)));
                strays += wanted.isEmpty() ? 1 : 0;
                while (!taken.add(place)) {
                    place = new Place(place.x() + NUDGE, place.y() + NUDGE);
                }
                places.put(qubit, place);
            }
        }
        return new QubitPlaces(places, moved);
    }

    private static Optional<Place> given(Program program, int qubit) {
        double[] at = program.qubitCoordinates(qubit);
        return at.length == 0 ? Optional.empty() : within(at[0], at.length > 1 ? at[1] : 0);
    }

    /** Empty if a design's file could not hold it. */
    static Optional<Place> within(double x, double y) {
        return Optional.of(new Place(x, y))
                .filter(place -> Math.max(Math.abs(x), Math.abs(y)) <= Regions.LARGEST_COORDINATE);
    }

    /** Twice as far apart as they are drawn, so that few fall on one point. */
    private static Place rounded(Place drawn) {
        return new Place(Math.rint(2 * drawn.x()), Math.rint(2 * drawn.y()));
    }

    Place place(int qubit) {
        return Objects.requireNonNull(byQubit.get(qubit));
    }
}
