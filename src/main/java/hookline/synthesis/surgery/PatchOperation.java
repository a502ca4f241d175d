package hookline.synthesis.surgery;

import hookline.base.algebra.Basis;
import hookline.base.algebra.Letter;
import hookline.base.lattice.Box;
import hookline.base.lattice.Point;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;

/** What the user means to do at the end of a design. A patch is named by any one of its qubits. */
public sealed interface PatchOperation {
    /** The label of its undo step. */
    String name();

    /** Makes patches start from a fresh logical state, where they were inputs or prepared in another. */
    record Prepare(List<Point> patches, Letter basis) implements PatchOperation {
        @Override
        public String name() {
            return "Prepare in " + basis;
        }
    }

    record ReadOut(List<Point> patches, Letter basis) implements PatchOperation {
        @Override
        public String name() {
            return "Read Out in " + basis;
        }
    }

    /** As many rounds as the largest distance of a patch. */
    record Idle() implements PatchOperation {
        @Override
        public String name() {
            return "Idle";
        }
    }

    /** A product of logical Paulis.
     *
     * @param letters one for each of the patches
     * @param via places that the route must pass, in order
     */
    record Measure(List<Point> patches, List<Letter> letters, List<Point> via) implements PatchOperation {
        public Measure(List<Point> patches, Basis basis, List<Point> via) {
            this(patches, Collections.nCopies(patches.size(), Letter.of(basis)), via);
        }

        @Override
        public String name() {
            String product = letters.stream().map(Letter::name).collect(Collectors.joining());
            return "Measure " + (product.length() == 1 ? product + product : product);
        }
    }

    /**
     * A quarter turn of each patch's state.
     *
     * @param axis Z for S, and X for √X
     */
    record Phase(List<Point> patches, Basis axis, boolean inverse) implements PatchOperation {
        @Override
        public String name() {
            return (axis == Basis.Z ? "S" : "√X") + (inverse ? "†" : "");
        }
    }

    /** To another place.
     * @param to its new top left qubit */
    record Move(Point patch, Point to) implements PatchOperation {
        @Override
        public String name() {
            return "Move Patch";
        }
    }

    /** Grows or shrinks it to a box that overlaps it. */
    record Resize(Point patch, Box box) implements PatchOperation {
        @Override
        public String name() {
            return "Resize Patch";
        }
    }

    /** Exchanges its X and Z sides, and keeps its state. With {@code hadamard} it keeps its sides, and exchanges X and Z. */
    record Turn(List<Point> patches, boolean hadamard) implements PatchOperation {
        @Override
        public String name() {
            return hadamard ? "Hadamard" : "Turn Patch";
        }
    }
}
