package hookline.design.midcycle;

import hookline.base.algebra.Basis;
import hookline.base.lattice.Place;
import java.util.Collections;
import java.util.HashSet;
import java.util.Set;
import java.util.TreeSet;

/** A check of a mid-cycle code, or the part of one that live couplers hold together. Its qubits lie on both lattices. */
public record Piece(Basis basis, Set<Place> qubits) {
    public Piece {
        qubits = Collections.unmodifiableSet(new TreeSet<>(qubits));
    }

    public Place middle() {
        return Place.middleOf(qubits);
    }

    public Piece times(Piece other) {
        Set<Place> odd = new HashSet<>(qubits);
        other.qubits.stream().filter(qubit -> !odd.add(qubit)).forEach(odd::remove);
        return new Piece(basis, odd);
    }
}
