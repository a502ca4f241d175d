package hookline.circuit.inference;

import com.carrotsearch.hppc.IntArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One qubit's state, from the reset or measurement that starts it to the one that ends it. An ancilla has a new lifetime in
 * each round, and data has one for many rounds. Swaps may move it from qubit to qubit. {@link QubitLifetimes} fills it in,
 * and {@link RoleInference} gives it its role.
 */
final class Lifetime {
    static final int NEVER = Integer.MAX_VALUE;
    private static final BitSet NO_RESTS = new BitSet();

    /** The lifetimes that follow one another in one place, once swaps are undone, share a wire. */
    final int wire;

    /** The position of each of its entangling gates, and whom it meets there. */
    final IntArrayList gates = new IntArrayList(4);

    final List<Lifetime> partners = new ArrayList<>(4);

    /** The position of the instruction that ends it, and how many instructions of entangling gates come before that. */
    int end = NEVER;

    int gatesBeforeEnd = NEVER;
    boolean measured;
    boolean inProducts;

    /** Whether it acts as the ancilla of a check does: no gate leaves its first state alone, and it is read in that basis. */
    boolean actsAsAncilla = true;

    /** Whether it is measured in another basis than the one it began in, one-qubit gates aside. */
    boolean changesBasis;

    /** Whether its gates undo themselves, and leave it as it began. A routing qubit does so too, and counts as a flag. */
    boolean isFlag;

    boolean isData;
    boolean hasRole;

    /** If it is data, the numbers of gates after which it has finished some rounds and begun none of the rest. */
    BitSet rests = NO_RESTS;

    private @Nullable List<Lifetime> peers;

    /** What follows on its wire. */
    @Nullable
    Lifetime next;

    Lifetime(int wire) {
        this.wire = wire;
    }

    /**
     * Its partners, with each flag seen through: a flag links the lifetime that it copies to those that it then meets. Flags
     * themselves do not count, since one that is never measured would outlive everything.
     */
    List<Lifetime> peers() {
        if (peers == null) {
            boolean anyFlag = false;
            for (int i = 0; i < partners.size(); i++) {
                anyFlag |= partners.get(i).isFlag;
            }
            peers = anyFlag ? throughFlags() : partners;
        }
        return peers;
    }

    private List<Lifetime> throughFlags() {
        return partners.stream()
                .flatMap(other -> !other.isFlag
                        ? Stream.of(other)
                        : other.partners.stream().limit(other.partners.get(0) == this ? Long.MAX_VALUE : 1))
                .filter(other -> other != this && !other.isFlag)
                .toList();
    }

    boolean hasGates() {
        return !gates.isEmpty();
    }

    int lastGate() {
        return gates.isEmpty() ? -1 : gates.get(gates.size() - 1);
    }

    boolean isAncilla() {
        return hasGates() && !isData;
    }

    /** Whether its measurement gives the outcome of a check or a flag. */
    boolean isReading() {
        return isAncilla() && measured;
    }

    /**
     * Whether an error after its last gate can only flip outcomes. Without a reset the error stays, and a flag would
     * pass it on to the data in the next round.
     */
    boolean endsHarmlessly() {
        return !measured || next == null || !next.isFlag;
    }
}
