package hookline.synthesis.surgery;

import hookline.base.algebra.Basis;
import hookline.base.lattice.Box;
import hookline.base.lattice.Point;
import java.util.List;

/** What the user means to do at the end of a design. A patch is named by any one of its qubits. */
public sealed interface PatchOperation {
    /** The label of its undo step. */
    String name();

    /** Makes patches start from a fresh logical state, where they were inputs or prepared in another. */
    record Prepare(List<Point> patches, Basis basis) implements PatchOperation {
        @Override
        public String name() {
            return "Prepare in " + basis;
        }
    }

    record ReadOut(List<Point> patches, Basis basis) implements PatchOperation {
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

    /** A product of one basis.
     * @param via places that the route must pass, in order */
    record Measure(List<Point> patches, Basis basis, List<Point> via) implements PatchOperation {
        @Override
        public String name() {
            return "Measure " + basis.name().repeat(Math.max(2, patches.size()));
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
