package hookline.circuit;

import hookline.base.algebra.Basis;
import hookline.base.algebra.Bits;
import hookline.base.algebra.Pauli;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The table of instructions. A unitary gate lists the images of X and Z on each of its qubits, and a measurement or reset
 * lists the Pauli that it acts along. Signs change no fault's effect, and matter only to the logical action.
 */
public enum Gate {
    C_NXYZ(Kind.UNITARY, 1, "-Y -X"),
    C_NZYX(Kind.UNITARY, 1, "-Z -Y"),
    C_XNYZ(Kind.UNITARY, 1, "-Y X"),
    C_XYNZ(Kind.UNITARY, 1, "Y -X"),
    C_XYZ(Kind.UNITARY, 1, "Y X"),
    C_ZNYX(Kind.UNITARY, 1, "Z -Y"),
    C_ZYNX(Kind.UNITARY, 1, "-Z Y"),
    C_ZYX(Kind.UNITARY, 1, "Z Y"),
    H(Kind.UNITARY, 1, "Z X", "H_XZ"),
    H_NXY(Kind.UNITARY, 1, "-Y -Z"),
    H_NXZ(Kind.UNITARY, 1, "-Z -X"),
    H_NYZ(Kind.UNITARY, 1, "-X -Y"),
    H_XY(Kind.UNITARY, 1, "Y -Z"),
    H_YZ(Kind.UNITARY, 1, "-X Y"),
    I(Kind.UNITARY, 1, "X Z"),
    S(Kind.UNITARY, 1, "Y Z", "SQRT_Z"),
    SQRT_X(Kind.UNITARY, 1, "X -Y"),
    SQRT_X_DAG(Kind.UNITARY, 1, "X Y"),
    SQRT_Y(Kind.UNITARY, 1, "-Z X"),
    SQRT_Y_DAG(Kind.UNITARY, 1, "Z -X"),
    S_DAG(Kind.UNITARY, 1, "-Y Z", "SQRT_Z_DAG"),
    X(Kind.UNITARY, 1, "X -Z"),
    Y(Kind.UNITARY, 1, "-X -Z"),
    Z(Kind.UNITARY, 1, "-X Z"),
    CX(Kind.UNITARY, 2, "XX ZI IX ZZ", "CNOT", "ZCX"),
    CXSWAP(Kind.UNITARY, 2, "XX IZ XI ZZ"),
    CY(Kind.UNITARY, 2, "XY ZI ZX ZZ", "ZCY"),
    CZ(Kind.UNITARY, 2, "XZ ZI ZX IZ", "ZCZ"),
    CZSWAP(Kind.UNITARY, 2, "ZX IZ XZ ZI", "SWAPCZ"),
    II(Kind.UNITARY, 2, "XI ZI IX IZ"),
    ISWAP(Kind.UNITARY, 2, "ZY IZ YZ ZI"),
    ISWAP_DAG(Kind.UNITARY, 2, "-ZY IZ -YZ ZI"),
    SQRT_XX(Kind.UNITARY, 2, "XI -YX IX -XY"),
    SQRT_XX_DAG(Kind.UNITARY, 2, "XI YX IX XY"),
    SQRT_YY(Kind.UNITARY, 2, "-ZY XY -YZ YX"),
    SQRT_YY_DAG(Kind.UNITARY, 2, "ZY -XY YZ -YX"),
    SQRT_ZZ(Kind.UNITARY, 2, "YZ ZI ZY IZ"),
    SQRT_ZZ_DAG(Kind.UNITARY, 2, "-YZ ZI -ZY IZ"),
    SWAP(Kind.UNITARY, 2, "IX IZ XI ZI"),
    SWAPCX(Kind.UNITARY, 2, "IX ZZ XX ZI"),
    XCX(Kind.UNITARY, 2, "XI ZX IX XZ"),
    XCY(Kind.UNITARY, 2, "XI ZY XX XZ"),
    XCZ(Kind.UNITARY, 2, "XI ZZ XX IZ"),
    YCX(Kind.UNITARY, 2, "XX ZX IX YZ"),
    YCY(Kind.UNITARY, 2, "XY ZY YX YZ"),
    YCZ(Kind.UNITARY, 2, "XZ ZZ YX IZ"),
    SPP(Kind.PRODUCT_PHASE, 0, ""),
    SPP_DAG(Kind.PRODUCT_PHASE, 0, ""),
    R(Kind.RESET, 1, "Z", "RZ"),
    RX(Kind.RESET, 1, "X"),
    RY(Kind.RESET, 1, "Y"),
    M(Kind.MEASURE, 1, "Z", "MZ"),
    MX(Kind.MEASURE, 1, "X"),
    MY(Kind.MEASURE, 1, "Y"),
    MXX(Kind.MEASURE, 2, "X"),
    MYY(Kind.MEASURE, 2, "Y"),
    MZZ(Kind.MEASURE, 2, "Z"),
    MPP(Kind.MEASURE, 0, ""),
    MR(Kind.MEASURE_RESET, 1, "Z", "MRZ"),
    MRX(Kind.MEASURE_RESET, 1, "X"),
    MRY(Kind.MEASURE_RESET, 1, "Y"),
    MPAD(Kind.PAD, 1, ""),
    X_ERROR(Kind.NOISE, 1, "X"),
    Y_ERROR(Kind.NOISE, 1, "Y"),
    Z_ERROR(Kind.NOISE, 1, "Z"),
    I_ERROR(Kind.NOISE, 1, ""),
    II_ERROR(Kind.NOISE, 2, ""),
    DEPOLARIZE1(Kind.NOISE, 1, ""),
    DEPOLARIZE2(Kind.NOISE, 2, ""),
    PAULI_CHANNEL_1(Kind.NOISE, 1, ""),
    PAULI_CHANNEL_2(Kind.NOISE, 2, ""),
    E(Kind.CORRELATED, 0, "", "CORRELATED_ERROR"),
    ELSE_CORRELATED_ERROR(Kind.CORRELATED, 0, ""),
    HERALDED_ERASE(Kind.HERALDED, 1, ""),
    HERALDED_PAULI_CHANNEL_1(Kind.HERALDED, 1, ""),
    DETECTOR(Kind.ANNOTATION, 0, ""),
    OBSERVABLE_INCLUDE(Kind.ANNOTATION, 0, ""),
    QUBIT_COORDS(Kind.ANNOTATION, 0, ""),
    SHIFT_COORDS(Kind.ANNOTATION, 0, ""),
    TICK(Kind.ANNOTATION, 0, "");

    /** How the engine treats an instruction. */
    public enum Kind {
        UNITARY,
        /** A quarter turn about a Pauli product. */
        PRODUCT_PHASE,
        RESET,
        MEASURE,
        MEASURE_RESET,
        /** A fixed outcome. */
        PAD,
        NOISE,
        /** One fault on all of its targets. */
        CORRELATED,
        /** Noise that tells in an outcome whether it struck. */
        HERALDED,
        ANNOTATION
    }

    private static final Map<String, Gate> BY_NAME = new HashMap<>();

    static {
        for (Gate gate : values()) {
            BY_NAME.put(gate.name(), gate);
            gate.aliases.forEach(alias -> BY_NAME.put(alias, gate));
        }
    }

    private final Kind kind;
    private final int arity;

    /** Four bits for each listed Pauli. */
    private final int paulis;

    /** One bit for each listed Pauli that has a minus sign. */
    private final int signs;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable
    private final List<String> aliases;

    Gate(Kind kind, int arity, String paulis, String... aliases) {
        this.kind = kind;
        this.arity = arity;
        this.aliases = List.of(aliases);
        String[] listed = paulis.split(" ", -1);
        this.paulis = IntStream.range(0, listed.length)
                .map(i -> LocalPauli.parse(listed[i].replace("-", "")) << (4 * i))
                .sum();
        signs = IntStream.range(0, listed.length)
                .map(i -> listed[i].startsWith("-") ? 1 << i : 0)
                .sum();
    }

    /** By its name or an alias, in any letter case. */
    public static Optional<Gate> named(String name) {
        return Optional.ofNullable(BY_NAME.get(name.toUpperCase(Locale.ROOT)));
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

    /** The {@link LocalPauli} that a unitary gate makes of a generator. */
    public int image(int generator) {
        return (paulis >> (4 * generator)) & 15;
    }

    /** The same with its sign, on the qubits that the gate is applied to. */
    public Pauli image(int generator, int[] qubits) {
        Bits bits = Bits.ZERO;
        for (int side = 0; side < arity; side++) {
            bits = bits.plus(LocalPauli.bitsOn(LocalPauli.on(image(generator), side), qubits[side]));
        }
        return Pauli.positive(bits).turned(2 * (signs >> generator & 1));
    }

    /** What a unitary gate makes of a {@link LocalPauli}. */
    public int apply(int pauli) {
        int image = 0;
        for (int rest = pauli; rest != 0; rest &= rest - 1) {
            image ^= image(Integer.numberOfTrailingZeros(rest));
        }
        return image;
    }

    /**
     * The one Pauli on its first (0) or second (1) qubit that a two-qubit gate does not spread to both: Z on the control
     * of a CNOT, and X on its target. It is 0 for a gate that spreads nothing, such as SWAP.
     */
    public int couplingAxis(int side) {
        int axis = 0;
        for (int pauli = 1; pauli <= 3; pauli++) {
            axis ^= LocalPauli.isOnBoth(apply(pauli << (2 * side))) ? 0 : pauli;
        }
        return axis;
    }

    /** Whether it leaves each of two qubits' states on the other, as SWAP and ISWAP do. */
    public boolean swaps() {
        return kind == Kind.UNITARY && arity == 2 && LocalPauli.on(apply(Math.max(1, couplingAxis(0))), 0) == 0;
    }

    /** The {@link LocalPauli} that is measured or prepared on each qubit, or that strikes it. */
    public int axis() {
        return image(0);
    }

    /** Whether it can turn an X or a Z into a Y, or acts along Y. */
    public boolean makesY() {
        return isQuantum() && (kind == Kind.PRODUCT_PHASE || (paulis & (paulis >> 1) & 0x5555) != 0);
    }

    public boolean isMeasurement() {
        return kind == Kind.MEASURE || kind == Kind.MEASURE_RESET;
    }

    public boolean isNoise() {
        return kind == Kind.NOISE || kind == Kind.CORRELATED || kind == Kind.HERALDED;
    }

    /** Whether it does something to qubits when nothing fails. */
    public boolean isQuantum() {
        return !isNoise() && kind != Kind.PAD && kind != Kind.ANNOTATION;
    }

    /** Whether an outcome or a sweep bit may stand as its first (0) or second (1) target. */
    public boolean takesControlAt(int position) {
        return this == CZ || (position == 0 ? this == CX || this == CY : this == XCZ || this == YCZ);
    }

    /** The Pauli that a classical bit in that place applies to the other target. */
    public int controlledBy(int position) {
        return LocalPauli.on(image(2 * position), 1 - position);
    }
}
