package hookline.circuit.inference;

import hookline.base.Lazy;
import hookline.base.algebra.Bits;
import hookline.base.lattice.Box;
import hookline.base.lattice.Place;
import hookline.circuit.Program;
import hookline.circuit.annotated.Layout;
import hookline.circuit.annotated.Moment;
import hookline.circuit.annotated.Role;
import hookline.circuit.annotated.RolelessSchedule;
import hookline.circuit.annotated.Timeline;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** What can be said of an error model, which has detectors but no qubits. Each error lies by its first detector. */
final class ErrorModelAnnotations implements RolelessSchedule, Layout {
    private final Program program;
    /** By error, the detectors that it flips. Errors come first in the circuit, so this is also by position. */
    private final Lazy<List<Bits>> syndromes = new Lazy<>(this::findSyndromes);

    private final Lazy<Placement> placement;

    private final Lazy<Timeline> timeline;

    ErrorModelAnnotations(Program program) {
        this.program = program;

        placement = new Lazy<>(() -> Placement.ofErrorModel(
                program, syndromes.get().stream().distinct().toList()));

        timeline = new Lazy<>(() -> new Timeline.OneStage("Error model", (int) Arrays.stream(placement.get().detectors)
                .mapToDouble(at -> at[2])
                .max()
                .orElse(1)));
    }

    private List<Bits> findSyndromes() {
        int errors = program.outcomeCount();
        return Bits.transposed(
                IntStream.range(0, program.detectorCount())
                        .mapToObj(detector -> program.instruction(program.detectorPosition(detector)))
                        .map(each -> each.records(errors))
                        .toList(),
                errors);
    }

    private double[] firstDetectorOf(int position) {
        Bits flipped = position < program.outcomeCount() ? syndromes.get().get(position) : Bits.ZERO;
        return flipped.isZero() ? new double[] {0, 0, 1} : detectorPlace(flipped.get(0));
    }

    /** A little outside the detector, so that an edge to the boundary points outwards. */
    @Override
    public Place placeOfFault(int position) {
        double[] at = firstDetectorOf(position);
        double outwards = Math.atan2(at[1] - extent().height() / 2.0, at[0] - extent().width() / 2.0);
        return new Place(at[0] + 0.4 * Math.cos(outwards), at[1] + 0.4 * Math.sin(outwards));
    }

    @Override
    public Moment moment(int position) {
        return new Moment(1, (int) firstDetectorOf(position)[2], Moment.Phase.BETWEEN_ROUNDS, 0);
    }

    @Override
    public Timeline timeline() {
        return timeline.get();
    }

    @Override
    public Optional<String> whyNoRoles() {
        return Optional.of("an error model does not say where its faults strike");
    }

    @Override
    public IntFunction<Role> rolesAt(int position) {
        return qubit -> Role.SPENT;
    }

    @Override
    public Place qubitPlace(int qubit) {
        throw new IllegalArgumentException("an error model has no qubit " + qubit);
    }

    @Override
    public double[] detectorPlace(int detector) {
        return placement.get().detectors[detector].clone();
    }

    @Override
    public List<Double> checkOf(int detector) {
        return Placement.withoutTime(program.coordinates(detector));
    }

    @Override
    public Box extent() {
        return placement.get().extent.get();
    }
}
