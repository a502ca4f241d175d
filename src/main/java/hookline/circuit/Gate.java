package hookline.circuit;

import hookline.algebra.Basis;
import java.util.stream.IntStream;

/**
 * The table of instructions. A unitary gate lists the images of X and Z on each of its qubits, and a measurement or
 * reset lists the Pauli that it acts along.
 */
public enum Gate {
    H(Kind.UNITARY, 1, "Z X"),
    CX(Kind.UNITARY, 2, "XX ZI IX ZZ"),

    R(Kind.RESET, 1, "Z"),
    RX(Kind.RESET, 1, "X"),
    M(Kind.MEASURE, 1, "Z"),
    MX(Kind.MEASURE, 1, "X"),
    MPP(Kind.MEASURE_PRODUCT, 0, ""),

    DEPOLARIZE1(Kind.NOISE, 1, ""),
    DEPOLARIZE2(Kind.NOISE, 2, ""),
    PAULI_CHANNEL_1(Kind.NOISE, 1, ""),
    PAULI_CHANNEL_2(Kind.NOISE, 2, ""),

    DETECTOR(Kind.ANNOTATION, 0, ""),
    OBSERVABLE_INCLUDE(Kind.ANNOTATION, 0, ""),
    QUBIT_COORDS(Kind.ANNOTATION, 0, ""),
    SHIFT_COORDS(Kind.ANNOTATION, 0, ""),
    TICK(Kind.ANNOTATION, 0, "");

    /** How the engine treats an instruction. */
    public enum Kind {
        UNITARY,
        RESET,
        MEASURE,
        MEASURE_PRODUCT,
        NOISE,
        ANNOTATION
    }

    private final Kind kind;
    private final int arity;
    /** Four bits for each listed Pauli. */
    private final int paulis;

    Gate(Kind kind, int arity, String paulis) {
        this.kind = kind;
        this.arity = arity;
        String[] listed = paulis.split(" ", -1);
        this.paulis = IntStream.range(0, listed.length)
                .map(i -> LocalPauli.parse(listed[i]) << (4 * i))
                .sum();
    }

    public static Gate reset(Basis basis) {
        return basis == Basis.X ? RX : R;
    }

    public static Gate measure(Basis basis) {
        return basis == Basis.X ? MX : M;
    }

    public Kind kind() {
        return kind;
    }

    /** How many targets one application takes; zero when that varies. */
    public int arity() {
        return arity;
    }

    /** The {@link LocalPauli} that a unitary gate makes of a generator, without its sign. */
    public int image(int generator) {
        return (paulis >> (4 * generator)) & 15;
    }

    /** The {@link LocalPauli} that is measured or prepared. */
    public int axis() {
        return image(0);
    }
}
