package hookline.circuit;

import hookline.base.algebra.Bits;

/**
 * A Pauli on the one or two qubits of a gate, as four bits: its generators X and Z on the first qubit, then X and Z on
 * the second. A set of them is a mask with one bit for each.
 */
public final class LocalPauli {
    public static final int X = 1;
    public static final int Z = 2;
    public static final int Y = X | Z;

    public static final int GENERATORS = 4;
    public static final int COUNT = 16;

    public static final int ALL_ON_FIRST = 0x000E;
    public static final int ALL_ON_SECOND = 0x1110;
    public static final int ALL = 0xFFFE;

    private static final String LETTERS = "IXZY";

    private LocalPauli() {}

    public static int parse(String letters) {
        int pauli = 0;
        for (int i = 0; i < letters.length(); i++) {
            pauli |= LETTERS.indexOf(letters.charAt(i)) << (2 * i);
        }
        return pauli;
    }

    /** The one-qubit Pauli on the gate's first (0) or second (1) qubit. */
    public static int on(int pauli, int position) {
        return (pauli >> (2 * position)) & 3;
    }

    /** A one-qubit Pauli put on a qubit, as the bits of a symplectic vector. */
    public static Bits bitsOn(int pauli, int qubit) {
        return pauli == 0 ? Bits.ZERO : pauli == Y ? Bits.of(2 * qubit, 2 * qubit + 1) : Bits.of(2 * qubit + pauli - 1);
    }

    public static char letter(int pauli, int position) {
        return LETTERS.charAt(on(pauli, position));
    }

    public static boolean isOnBoth(int pauli) {
        return on(pauli, 0) != 0 && on(pauli, 1) != 0;
    }

    /** Its place among the arguments of a Pauli channel, which Stim sorts alphabetically. */
    public static int argumentIndex(int pauli, int arity) {
        int index = 0;
        for (int position = 0; position < arity; position++) {
            index = 4 * index + "IXYZ".indexOf(letter(pauli, position));
        }
        return index - 1;
    }
}
