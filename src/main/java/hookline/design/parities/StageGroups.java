package hookline.design.parities;

import hookline.base.algebra.Bits;
import hookline.base.algebra.Partition;
import hookline.base.lattice.Point;
import hookline.design.Subsystem;
import hookline.engine.parities.GaugeChecks;
import hookline.engine.parities.Layer;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * What holds each stage's patches together. Beside its own checks, a stage's code has the gauge checks of the rounds around
 * it, and the checks that it skips and a later stage takes up again.
 *
 * @param distant the detectors that compare rounds which are not neighbours
 */
record StageGroups(DesignMeasurements measurements, GaugeChecks gauge, List<Bits> distant) {

    /** Paulis on wires, for the stage whose first round this is. */
    List<Bits> generators(Layer round) {
        Stream<Bits> skipped = distant.stream()
                .filter(parity -> parity.get(0) < round.first()
                        && measurements.layerOf(parity.last()).stageIndex() > round.stageIndex())
                .map(parity -> measurements.carriedInto(round, parity));
        // The noiseless ends measure only the products of their gauge checks.
        Subsystem stated = Subsystem.at(measurements.design(), round.stageIndex());
        Stream<Bits> unmeasured = stated.checks().stream()
                .filter(check -> stated.hasGauge())
                .map(check -> measurements
                        .wires(round.stageIndex())
                        .pauli(check.operator())
                        .bits());
        return Stream.of(
                        Stream.concat(round.measurements().boxed(), gauge.around(round.stageIndex()).stream())
                                .map(measurements::pauli),
                        skipped,
                        unmeasured)
                .flatMap(paulis -> paulis)
                .filter(pauli -> !pauli.isZero())
                .toList();
    }

    /** The wires that those generators join, in the reading order of their first qubits. A qubit alone is no patch. */
    List<BitSet> patches(Layer round) {
        Partition joined = new Partition(measurements.wireCount());
        generators(round).forEach(pauli -> pauli.stream().forEach(bit -> joined.join(bit / 2, pauli.get(0) / 2)));
        Map<Integer, BitSet> patches = new LinkedHashMap<>();
        for (Point qubit : measurements.design().codeAt(round.stageIndex()).qubits()) {
            int wire = measurements.wires(round.stageIndex()).wireOf(qubit);
            patches.computeIfAbsent(joined.find(wire), key -> new BitSet()).set(wire);
        }
        return patches.values().stream()
                .filter(patch -> patch.cardinality() > 1)
                .toList();
    }
}
