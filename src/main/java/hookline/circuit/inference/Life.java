package hookline.circuit.inference;

import com.carrotsearch.hppc.IntArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One state, from the reset or measurement that starts it to the one that ends it. Swaps may move it from qubit to qubit.
 * {@link Lives} fills it in, and {@link Casting} gives it its role.
 */
final class Life {
    static final int NEVER = Integer.MAX_VALUE;
    private static final BitSet NO_RESTS = new BitSet();

    /** The lives that follow one another in one place, once swaps are undone, share a wire. */
    final int wire;

    /** The position of each of its entangling gates, and whom it meets there. */
    final IntArrayList gates = new IntArrayList(4);

    final List<Life> partners = new ArrayList<>(4);

    /** The position of the instruction that ends it, and how many instructions of entangling gates come before that. */
    int end = NEVER;

    int gatesBeforeEnd = NEVER;
    boolean measured;
    boolean inProducts;

    /** Whether it acts as the ancilla of a check does: no gate leaves its first state alone, and it is read in that basis. */
    boolean probes = true;

    /** Whether its gates undo themselves, and leave it as it began. Flags and routing qubits are like that. */
    boolean helps;

    boolean isData;
    boolean isCast;

    /** If it is data, the numbers of gates after which it has finished some rounds and begun none of the rest. */
    BitSet rests = NO_RESTS;

    private @Nullable List<Life> peers;

    /** What follows on its wire. */
    @Nullable
    Life next;

    Life(int wire) {
        this.wire = wire;
    }

    /**
     * Its partners, with each helper seen through: a helper links the life that it copies to those that it then meets. Helpers
     * themselves do not count, since one that is never measured would outlive everything.
     */
    List<Life> peers() {
        if (peers == null) {
            boolean anyHelps = false;
            for (int i = 0; i < partners.size(); i++) {
                anyHelps |= partners.get(i).helps;
            }
            peers = anyHelps ? throughHelpers() : partners;
        }
        return peers;
    }

    private List<Life> throughHelpers() {
        return partners.stream()
                .flatMap(other -> !other.helps
                        ? Stream.of(other)
                        : other.partners.stream().limit(other.partners.get(0) == this ? Long.MAX_VALUE : 1))
                .filter(other -> other != this && !other.helps)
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
     * Whether an error after its last gate can only flip outcomes. Without a reset the error stays, and a helper would
     * pass it on to the data in the next round.
     */
    boolean endsHarmlessly() {
        return !measured || next == null || !next.helps;
    }
}
