package hookline.design.compiler;

import hookline.base.algebra.Basis;
import hookline.base.lattice.Box;
import hookline.base.lattice.Place;
import hookline.circuit.annotated.Layout;
import java.util.List;
import java.util.Optional;

/**
 * The places of a design's circuit, which are those of its lattice.
 *
 * @param detectors by detector
 */
record DeclaredLayout(Qubits qubits, List<Spot> detectors, Box extent) implements Layout {
    /** Where and when a detector is drawn, and the type of its checks. */
    record Spot(Place place, int round, Basis basis) {}

    @Override
    public Place qubitPlace(int qubit) {
        return qubits.place(qubit);
    }

    @Override
    public double[] detectorPlace(int detector) {
        Spot spot = detectors.get(detector);
        return new double[] {spot.place().x(), spot.place().y(), spot.round()};
    }

    @Override
    public List<Double> checkOf(int detector) {
        Place place = detectors.get(detector).place();
        return List.of(place.x(), place.y());
    }

    @Override
    public Optional<Basis> detectorBasis(int detector) {
        return Optional.of(detectors.get(detector).basis());
    }
}
