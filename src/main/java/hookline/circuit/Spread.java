package hookline.circuit;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntIntHashMap;
import hookline.base.algebra.Bits;
import hookline.base.algebra.Pauli;
import java.util.stream.IntStream;

/** One Pauli error on its way forwards through the gates. It costs only what the error touches. */
public final class Spread {
    /** By qubit, the error on it as a {@link LocalPauli}. */
    private final IntIntHashMap letters = new IntIntHashMap();

    private final IntArrayList flipped = new IntArrayList();
    private int outcomes;

    public Spread(Pauli error) {
        error.bits().stream().forEach(bit -> multiply(bit / 2, 1 << bit % 2));
    }

    public Pauli error() {
        return Pauli.positive(
                Bits.of(letters.keys().toArray()).sumOf(qubit -> LocalPauli.bitsOn(letters.get(qubit), qubit)));
    }

    /** The outcomes that it has flipped, counted from the first that it passed. */
    public Bits flippedOutcomes() {
        return Bits.of(flipped.toArray());
    }

    public void pass(Instruction instruction) {
        if (instruction.gate().isQuantum()) {
            // A flipped outcome can control a Pauli on any qubit, so gates with controls are then gone through whole.
            boolean whole = !flipped.isEmpty() && instruction.hasControls();
            for (int start = whole ? 0 : next(instruction, 0), end;
                    start < instruction.targetCount();
                    start = whole ? end : next(instruction, end)) {
                end = instruction.endOfApplication(start);
                apply(instruction, start, end);
            }
        }
        outcomes += instruction.outcomes();
    }

    private int next(Instruction instruction, int from) {
        int next = instruction.targetCount();
        for (int qubit : letters.keys().toArray()) {
            next = Math.min(next, instruction.nextUse(qubit, from));
        }
        return next;
    }

    private void apply(Instruction instruction, int start, int end) {
        Gate gate = instruction.gate();
        if (gate.kind() == Gate.Kind.UNITARY) {
            applyUnitary(gate, instruction.targets(start, end));
            return;
        }
        boolean anticommutes = false;
        for (int i = start; i < end; i++) {
            int axis = instruction.axis(i);
            int letter = axis == 0 ? 0 : letters.get(Target.value(instruction.target(i)));
            anticommutes ^= letter != 0 && letter != axis;
        }
        if (anticommutes && gate.kind() == Gate.Kind.PRODUCT_PHASE) {
            IntStream.range(start, end)
                    .forEach(i -> multiply(Target.value(instruction.target(i)), instruction.axis(i)));
        } else if (anticommutes && gate.isMeasurement()) {
            flipped.add(outcomes + instruction.applicationAt(start));
        }
        if (gate.kind() == Gate.Kind.RESET || gate.kind() == Gate.Kind.MEASURE_RESET) {
            letters.remove(Target.value(instruction.target(start)));
        }
    }

    private void applyUnitary(Gate gate, int[] targets) {
        if (!Target.isQubit(targets[0] | targets[targets.length - 1])) {
            for (int side = 0; side < 2; side++) {
                if (Target.isRecord(targets[side])
                        && Target.isQubit(targets[1 - side])
                        && flipped.contains(outcomes - Target.value(targets[side]))) {
                    multiply(targets[1 - side], gate.controlledBy(side));
                }
            }
            return;
        }
        int before = 0;
        for (int i = 0; i < targets.length; i++) {
            before |= letters.get(targets[i]) << (2 * i);
        }
        int image = gate.apply(before);
        for (int i = 0; i < targets.length; i++) {
            letters.remove(targets[i]);
            multiply(targets[i], LocalPauli.on(image, i));
        }
    }

    private void multiply(int qubit, int letter) {
        int product = letters.get(qubit) ^ letter;
        if (product == 0) {
            letters.remove(qubit);
        } else {
            letters.put(qubit, product);
        }
    }
}
