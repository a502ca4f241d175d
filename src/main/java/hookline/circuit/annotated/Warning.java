package hookline.circuit.annotated;

import hookline.base.lattice.Place;
import java.util.List;

/**
 * Something that is valid, but may not be what the user meant.
 *
 * @param round where to look for it
 * @param places on the lattice, in that round; perhaps none
 */
public record Warning(Kind kind, String message, int round, List<Place> places) {
    /** In lower case with hyphens, these are the {@code kind}s of the JSON report. */
    public enum Kind {
        UNKNOWN_PARITY,
        UNCHECKED_QUBIT,
        UNREAD_CHECK,
        NEW_LOGICAL_QUBIT,
        UNPROTECTED_LOGICAL_QUBIT,
        MISSING_DETECTORS,
        DERIVED_DETECTORS,
        DUPLICATE_DETECTORS,
        UNMATCHABLE_DETECTORS,
        PARALLEL_EDGES,
        UNSAFE_SPLIT,
        OBSERVABLE_IS_A_CHECK
    }
}
