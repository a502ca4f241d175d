package hookline.ui.tools;

import hookline.circuit.Gate;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.input.KeyCode;

/** Crumble's keys for gates. Letters are held together, and count when the first is let go. */
final class GateChords {
    /** By its letters in alphabetical order. */
    private static final Map<String, Gate> GATES = Stream.of(
                    ("H:H HZ:H_XY HXY:H_XY HX:H_YZ HYZ:H_YZ S:S SX:SQRT_X SY:SQRT_Y R:R RX:RX RY:RY M:M MX:MX MY:MY MR:MR MRX:MRX MRY:MRY"
                                    + " CT:C_XYZ JX:X JY:Y JZ:Z W:SWAP IW:ISWAP WX:CXSWAP CX:CX CY:CY CZ:CZ CXY:XCY CSX:SQRT_XX CSY:SQRT_YY CSZ:SQRT_ZZ CMX:MXX CMY:MYY CMZ:MZZ MPX:MPP MPY:MPP MPZ:MPP")
                            .split(" "))
            .collect(Collectors.toMap(
                    each -> each.substring(0, each.indexOf(':')),
                    each -> Gate.valueOf(each.substring(each.indexOf(':') + 1))));

    private static final String LETTERS = "CHIJMPRSTWXYZ";

    private final SortedSet<String> held = new TreeSet<>();

    /** Tells whether the key can be part of a chord. */
    boolean press(KeyCode key) {
        boolean part = key.isLetterKey() && LETTERS.contains(key.getName());
        if (part) {
            held.add(key.getName());
        }
        return part;
    }

    /** The letters that were held, which are then forgotten. */
    String release() {
        String chord = String.join("", held);
        held.clear();
        return chord;
    }

    /** With Shift it is the inverse. */
    static Optional<Gate> gateOf(String chord, boolean inverse) {
        return Optional.ofNullable(GATES.get(chord))
                .map(gate -> !inverse
                        ? gate
                        : gate == Gate.C_XYZ
                                ? Gate.C_ZYX
                                : Gate.named(gate + "_DAG").orElse(gate));
    }
}
