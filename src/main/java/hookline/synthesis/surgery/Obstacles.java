package hookline.synthesis.surgery;

import hookline.base.lattice.Box;
import hookline.base.lattice.Regions;
import hookline.design.Code;
import java.util.List;
import java.util.stream.Stream;

/** The qubits that an operation has to keep one free row away from. */
final class Obstacles {
    private final List<Box> kept;

    Obstacles(Code others) {
        kept = Regions.cover(others.qubits(), point -> false).stream()
                .map(box -> box.grown(1))
                .toList();
    }

    boolean areClearOf(Box box) {
        return kept.stream().noneMatch(box::overlaps);
    }

    /** The rectangle around them and some other boxes, of which there must be one. */
    Box extentWith(Stream<Box> boxes) {
        return Stream.concat(kept.stream(), boxes).reduce(Box::union).orElseThrow();
    }
}
