package hookline.base.lattice;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** What a parity is made of, round by round. */
public record PauliTrace(List<Piece> pieces) {
    public static final PauliTrace NONE = new PauliTrace(List.of());

    /**
     * Some rounds that are alike.
     *
     * @param carried the Pauli whose value the parity carries into each of them
     * @param checks where it takes an outcome in each of them
     */
    public record Piece(int firstRound, int lastRound, DataPauli carried, Set<Site> checks) {
        public boolean holds(int round) {
            return firstRound <= round && round <= lastRound;
        }
    }

    public PauliTrace with(PauliTrace other) {
        return new PauliTrace(
                Stream.concat(pieces.stream(), other.pieces.stream()).toList());
    }

    public boolean isEmpty() {
        return pieces.isEmpty();
    }
}
