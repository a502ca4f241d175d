package hookline.circuit.extraction;

import hookline.circuit.Instruction;
import hookline.circuit.Operation;
import hookline.circuit.annotated.AnnotatedCircuit;
import java.util.List;
import java.util.Optional;

/**
 * A circuit taken apart into its rounds of syndrome extraction, and what lies between them.
 *
 * @param gaps what comes before each round, and lastly what comes after them all
 * @param fixedNoise the first noise inside a round that belongs to no one gate or qubit, and so keeps its layer
 */
public record Extraction(
        List<Round> rounds, List<List<Piece>> gaps, boolean hasTicks, Optional<Instruction> fixedNoise) {
    /**
     * A line of the file, or those of its applications that fall into one gap. A block marks where each of its runs
     * begins, and where the last ends.
     *
     * @param recorded how many outcomes the file has before the line; for a block, how many runs are over
     * @param outcomes the file's numbers for the outcomes that it gives
     * @param moved whether it stood among the layers of a round
     */
    public record Piece(Operation operation, int position, int recorded, List<Integer> outcomes, boolean moved) {}

    /** The error says where the circuit departs from that form. */
    public static Extraction of(AnnotatedCircuit circuit) {
        return new ExtractionReader(circuit).read();
    }
}
