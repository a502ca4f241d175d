package hookline.engine.faults;

import hookline.base.Lazy;
import hookline.base.algebra.Basis;
import hookline.base.algebra.Bits;
import hookline.circuit.Noise;
import hookline.circuit.NoiseModel;
import hookline.circuit.annotated.AnnotatedCircuit;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** The type of the checks that each detector compares. X checks see Z errors. */
public final class DetectorBases {
    private final AnnotatedCircuit circuit;
    private final Lazy<Map<Integer, Basis>> found = new Lazy<>(this::find);

    public DetectorBases(AnnotatedCircuit circuit) {
        this.circuit = circuit;
    }

    /** Empty if it is not known. */
    public Optional<Basis> of(int detector) {
        return circuit.schedule().isDeclared()
                ? circuit.layout().detectorBasis(detector)
                : Optional.ofNullable(found.get().get(detector));
    }

    /** From the X and Z errors on data qubits that flip each detector. */
    private Map<Integer, Basis> find() {
        Map<Integer, Basis> bases = new HashMap<>();
        if (circuit.schedule().whyNoRoles().isEmpty()) {
            Faults faults = Faults.of(circuit.withNoise(Noise.DEFAULT.withModel(NoiseModel.PHENOMENOLOGICAL))
                    .program());
            faults.forEach(faults.all(), fault -> {
                Bits error = fault.error().bits();
                if (error.size() == 1) {
                    faults.effectOf(fault).detectors().stream()
                            .forEach(detector -> bases.put(
                                    detector, Basis.ofBit(error.get(0)).other()));
                }
            });
        }
        return bases;
    }
}
