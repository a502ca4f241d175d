package hookline.engine.parities;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntObjectHashMap;
import hookline.base.Cancellation;
import hookline.base.algebra.Bits;
import hookline.base.algebra.Pauli;
import hookline.circuit.Gate;
import hookline.circuit.Instruction;
import hookline.circuit.LocalPauli;
import hookline.circuit.Target;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Some gates as one unitary on more qubits, so that a Pauli can be carried through them with its sign.
 *
 * <p><b>Idea.</b> A reset moves the old state to a scrap qubit. A measurement copies its Pauli onto a pointer, which any Pauli
 * that anticommutes with it flips. Nothing is then lost on the way, so the image of a product is the product of the images.
 *
 * <p><b>Example.</b> In RX 0, CX 0 1, MX 0, the reset's X0 becomes X0 X1, and the measurement gives X0 with its outcome. Their
 * product says that X1 is left known. Z1 becomes Z0 Z1 and flips the pointer, so it does not survive.
 */
final class Dilation {
    /**
     * A Pauli from before the gates, or one that a reset or a measurement makes known, as it is at the end.
     *
     * @param after also on the scrap qubits
     * @param clashes the steps whose pointers it flips
     */
    record Image(Pauli before, Pauli after, Bits clashes, Bits outcomes) {}

    /** One application of a gate. A measurement that also resets is two steps. */
    @SuppressWarnings("ArrayRecordComponent") // steps are never compared
    private record Step(Gate gate, Gate.Kind kind, int[] targets, int[] qubits, Pauli axis, int outcomesBefore) {}

    private final List<Step> steps = new ArrayList<>();
    private final IntObjectHashMap<IntArrayList> stepsOn = new IntObjectHashMap<>();
    private final int firstScrap;
    private int outcomes;

    /** No qubit has the number {@code firstScrap} or a higher one. */
    Dilation(List<Instruction> gates, int firstScrap) {
        this.firstScrap = firstScrap;
        for (Instruction instruction : gates) {
            boolean counts = instruction.gate().isQuantum() || instruction.outcomes() > 0;
            for (int start = 0, end; counts && start < instruction.targetCount(); start = end) {
                end = instruction.endOfApplication(start);
                addSteps(instruction, start, end);
            }
        }
    }

    private void addSteps(Instruction instruction, int start, int end) {
        Gate gate = instruction.gate();
        int[] targets = instruction.targets(start, end);
        if (!gate.isQuantum()) {
            // A herald or a pad is a measurement of nothing.
            add(new Step(gate, Gate.Kind.MEASURE, targets, new int[0], Pauli.IDENTITY, outcomes++));
            return;
        }
        int[] qubits = instruction.distinctQubits(start, end);
        Pauli axis = gate.kind() == Gate.Kind.UNITARY ? Pauli.IDENTITY : instruction.product(start, end);
        int inversions = (int) Arrays.stream(targets)
                .filter(target -> (target & Target.INVERTED) != 0)
                .count();
        Pauli signed = axis.turned(2 * inversions);
        if (gate.isMeasurement()) {
            add(new Step(gate, Gate.Kind.MEASURE, targets, qubits, signed, outcomes++));
        }
        if (gate.kind() == Gate.Kind.RESET || gate.kind() == Gate.Kind.MEASURE_RESET) {
            add(new Step(gate, Gate.Kind.RESET, targets, qubits, axis, outcomes));
        } else if (!gate.isMeasurement()) {
            add(new Step(gate, gate.kind(), targets, qubits, signed, outcomes));
        }
    }

    private void add(Step step) {
        for (int qubit : step.qubits()) {
            if (!stepsOn.containsKey(qubit)) {
                stepsOn.put(qubit, new IntArrayList());
            }
            stepsOn.get(qubit).add(steps.size());
        }
        steps.add(step);
    }

    int stepCount() {
        return steps.size();
    }

    /** Of a Pauli that comes in. */
    Image of(Pauli before) {
        return carry(before, before, Bits.ZERO, 0);
    }

    /** Of a Pauli that is known to be +1 at the start. */
    Image ofKnown(Pauli known) {
        return carry(Pauli.IDENTITY, known, Bits.ZERO, 0);
    }

    /** Of what each reset and each measurement makes known, in order of time. */
    List<Image> sources() {
        List<Image> images = new ArrayList<>();
        for (int index = 0; index < steps.size(); index++) {
            Step step = steps.get(index);
            if (step.kind() == Gate.Kind.MEASURE || step.kind() == Gate.Kind.RESET) {
                Bits own = step.kind() == Gate.Kind.MEASURE ? Bits.of(step.outcomesBefore()) : Bits.ZERO;
                images.add(carry(Pauli.IDENTITY, step.axis(), own, index + 1));
            }
        }
        return images;
    }

    private Image carry(Pauli before, Pauli start, Bits own, int firstStep) {
        Cancellation.check();
        Pauli pauli = start;
        Bits parity = own;
        IntArrayList clashes = new IntArrayList(0);
        for (int index = nextStep(pauli, firstStep); index < steps.size(); index = nextStep(pauli, index + 1)) {
            Step step = steps.get(index);
            if (step.kind() == Gate.Kind.RESET) {
                int scrap = firstScrap + index;
                pauli = pauli.moved(qubit -> qubit == step.qubits()[0] ? scrap : qubit);
            } else if (step.kind() == Gate.Kind.UNITARY && step.qubits().length < step.targets().length) {
                parity = parity.plus(feedback(step, pauli));
            } else if (step.kind() == Gate.Kind.UNITARY) {
                pauli = conjugated(pauli, step);
            } else if (!pauli.commutesWith(step.axis()) && step.kind() == Gate.Kind.MEASURE) {
                clashes.add(index);
            } else if (!pauli.commutesWith(step.axis())) {
                pauli = pauli.times(step.axis()).turned(step.gate() == Gate.SPP ? 1 : -1);
            }
        }
        return new Image(before, pauli, Bits.of(clashes.toArray()), parity);
    }

    /** The first step from this one on that touches the Pauli. */
    private int nextStep(Pauli pauli, int from) {
        int next = steps.size();
        for (int i = 0; i < pauli.bits().size(); i++) {
            IntArrayList own = stepsOn.get(pauli.bits().get(i) / 2);
            if (own != null) {
                int found = Arrays.binarySearch(own.buffer, 0, own.size(), from);
                int at = found < 0 ? -found - 1 : found;
                next = at < own.size() ? Math.min(next, own.get(at)) : next;
            }
        }
        return next;
    }

    private static Pauli conjugated(Pauli pauli, Step step) {
        int[] qubits = step.qubits();
        Pauli image = new Pauli(
                pauli.bits().filter(bit -> bit / 2 != qubits[0] && bit / 2 != qubits[qubits.length - 1]),
                pauli.phase());
        for (int generator = 0; generator < 2 * qubits.length; generator++) {
            if (pauli.bits().contains(2 * qubits[generator / 2] + generator % 2)) {
                image = image.times(step.gate().image(generator, qubits));
            }
        }
        return image;
    }

    /** The outcome that a Pauli depends on, once a gate that this outcome controls has passed. */
    private static Bits feedback(Step step, Pauli pauli) {
        int side = Target.isQubit(step.targets()[0]) ? 1 : 0;
        Pauli applied = Pauli.positive(LocalPauli.bitsOn(step.gate().controlledBy(side), step.qubits()[0]));
        return Target.isRecord(step.targets()[side]) && !pauli.commutesWith(applied)
                ? Bits.of(step.outcomesBefore() - Target.value(step.targets()[side]))
                : Bits.ZERO;
    }
}
