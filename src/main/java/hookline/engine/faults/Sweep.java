package hookline.engine.faults;

import static hookline.circuit.LocalPauli.X;
import static hookline.circuit.LocalPauli.Z;

import com.carrotsearch.hppc.IntArrayList;
import hookline.base.Cancellation;
import hookline.base.InputException;
import hookline.base.algebra.Bits;
import hookline.circuit.Gate;
import hookline.circuit.Instruction;
import hookline.circuit.LocalPauli;
import hookline.circuit.Program;
import hookline.circuit.Target;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One backward pass that finds every fault's effect.
 *
 * <p><b>Idea.</b> Following each fault forwards would cross the circuit once for each. So walk backwards, and keep what an X
 * and a Z on each qubit would flip from here on. An error before a gate flips what its image flips after it, a measurement
 * adds its outcome's effect to the errors that anticommute with it, and a reset wipes its qubit. Noise only reads the table.
 *
 * <p><b>Invariant.</b> {@code flipped[2q]} and {@code flipped[2q + 1]} are the effects of an X and of a Z on the qubit in
 * slot q just after the instruction that is undone next.
 *
 * <p><b>Example.</b> In {@code CX 0 1; M 1; DETECTOR rec[-1]}, undoing the detector gives the outcome the effect D0, and
 * undoing M gives it to X1. The CX takes X0 to X0 X1, so before it X0 flips D0 too.
 *
 * <p><b>Source.</b> Stim's error analysis works this way (Gidney, arXiv:2103.02202).
 */
public final class Sweep {

    private static final int MOST_FLIPS = 50_000_000;

    private final Program program;
    private final EffectTable effects;
    private final int[] flipped;
    private final int[] outcomeEffects;
    private final int[] siteEffects;
    private final int[] spreadEffects;

    /** By slot, the position of the last unitary gate that was undone on it. */
    private final int[] lastUndone;

    private final int[] after = new int[LocalPauli.GENERATORS];
    private int outcomesBefore;
    private int detectorsBefore;
    private int position;

    /** While random outcomes are counted: the outcomes that control a Pauli, and how many parities were found random. */
    private final @Nullable IntArrayList controls;

    private int randomCount;

    private final RandomParities random;

    private Sweep(Program program, EffectTable effects, boolean counting) {
        this.program = program;
        this.effects = effects;
        random = new RandomParities(program);
        controls = counting ? new IntArrayList() : null;
        flipped = new int[2 * program.qubitCount()];
        outcomeEffects = new int[program.outcomeCount()];
        siteEffects = new int[counting ? 0 : LocalPauli.GENERATORS * program.siteCount()];
        spreadEffects = new int[siteEffects.length / 2];
        lastUndone = new int[program.qubitCount()];
        Arrays.fill(lastUndone, -1);
        outcomesBefore = program.outcomeCount();
        detectorsBefore = program.detectorCount();
    }

    private static Sweep over(Program program) {
        Sweep sweep = new Sweep(program, new EffectTable(program.detectorCount(), program.observables()), false);
        sweep.undoAll();
        return sweep;
    }

    static Faults run(Program program) {
        Sweep sweep = over(program);
        if (!sweep.random.isEmpty()) {
            throw sweep.random.refusal();
        }
        return new Faults(program, sweep.effects, sweep.siteEffects, sweep.spreadEffects);
    }

    static Faults.Unchecked runUnchecked(Program program) {
        Sweep sweep = over(program);
        return new Faults.Unchecked(
                new Faults(program, sweep.effects, sweep.siteEffects, sweep.spreadEffects), sweep.random.clashes);
    }

    /** The detectors that are not deterministic. Refuses a circuit with such an observable. */
    public static Bits randomDetectors(Program program) {
        return over(program).random.detectorsAlone();
    }

    /**
     * How many independent parities of some outcomes are deterministic, if some qubits start in an unknown state. Each outcome
     * is treated as a detector. Where some are found random, one is added to the others and dropped, so a basis survives.
     */
    public static int countDeterministic(Program program, int[] outcomes, BitSet unknownQubits) {
        Sweep sweep = new Sweep(program, new EffectTable(outcomes.length, new int[0]), true);
        IntStream.range(0, outcomes.length).forEach(i -> sweep.outcomeEffects[outcomes[i]] = sweep.effects.detector(i));
        sweep.undoAll();
        unknownQubits.stream().forEach(qubit -> sweep.requireDeterministic(sweep.effectOf(X, qubit), qubit));
        return outcomes.length - sweep.randomCount;
    }

    private void undoAll() {
        for (position = program.length() - 1; position >= 0; position--) {
            Cancellation.check();
            Instruction instruction = program.instruction(position);
            if (controls == null || instruction.gate().isQuantum() || instruction.outcomes() > 0) {
                undo(instruction);
            }
        }
        // Every qubit starts in |0>, as if it had been reset.
        for (int qubit : program.qubits()) {
            requireDeterministic(effectOf(Z, qubit), qubit);
        }
    }

    private void dropRandom(int randomEffect, IntArrayList controlling) {
        Cancellation.check();
        if (effects.footprint() > MOST_FLIPS) {
            throw new InputException("the circuit is too large to count its deterministic parities");
        }
        int dropped = effects.flip(randomEffect, 0);
        IntUnaryOperator without =
                effect -> effects.flips(effect, dropped) ? effects.sum(effect, randomEffect) : effect;
        for (int bit = 0; bit < flipped.length; bit++) {
            flipped[bit] = flipped[bit] == 0 ? 0 : without.applyAsInt(flipped[bit]);
        }
        for (int outcome : controlling.toArray()) {
            outcomeEffects[outcome] = without.applyAsInt(outcomeEffects[outcome]);
        }
        randomCount++;
    }

    private void undo(Instruction instruction) {
        switch (instruction.gate().kind()) {
            case UNITARY -> undoUnitary(instruction);
            case NOISE -> recordNoise(instruction);
            case ANNOTATION -> undoAnnotation(instruction);
            case CORRELATED -> record(0, 0, effectOf(instruction, 0, instruction.targetCount()));
            case PRODUCT_PHASE, RESET, MEASURE, MEASURE_RESET, PAD, HERALDED -> undoEachApplication(instruction);
        }
    }

    private void undoUnitary(Instruction instruction) {
        Gate gate = instruction.gate();
        int[] images = new int[2 * gate.arity()];
        int changed = 0;
        for (int generator = 0; generator < images.length; generator++) {
            images[generator] = gate.image(generator);
            changed |= images[generator] == 1 << generator ? 0 : 1 << generator;
        }
        int[] bits = new int[gate.arity()];
        boolean noisy = controls == null && program.isFollowedByPairNoise(position);
        for (int first = instruction.targetCount() - gate.arity(); first >= 0; first -= gate.arity()) {
            if (!Target.isQubit(instruction.target(first) | instruction.target(first + gate.arity() - 1))) {
                undoFeedback(instruction, first);
                continue;
            }
            boolean direct = noisy;
            for (int side = 0; side < gate.arity(); side++) {
                int x = bit(instruction, first, 2 * side);
                bits[side] = x;
                // Noise strikes after all the pairs, so this one's effects serve only if no later pair shares a qubit.
                direct &= lastUndone[x / 2] != position;
                lastUndone[x / 2] = position;
                after[2 * side] = flipped[x];
                after[2 * side + 1] = flipped[x + 1];
            }
            for (int rest = changed; rest != 0; rest &= rest - 1) {
                int generator = Integer.numberOfTrailingZeros(rest);
                int effect = 0;
                for (int factors = images[generator]; factors != 0; factors &= factors - 1) {
                    effect = effects.sum(effect, after[Integer.numberOfTrailingZeros(factors)]);
                }
                flipped[bits[generator >> 1] + (generator & 1)] = effect;
                // This is also the effect of XX or ZZ in the noise that follows, which need not be summed again.
                if (direct && Faults.isSpread(images[generator])) {
                    spreadEffects[Faults.spreadIndex(program.firstSite(position + 1) + first / 2, images[generator])] =
                            effect;
                }
            }
        }
    }

    private int bit(Instruction instruction, int firstTarget, int generator) {
        return 2 * program.slot(instruction.target(firstTarget + (generator >> 1))) + (generator & 1);
    }

    /** Flipping the outcome also applies the Pauli that it controls. A sweep bit is known, so it changes no effect. */
    private void undoFeedback(Instruction instruction, int first) {
        for (int side = 0; side < 2; side++) {
            int other = instruction.target(first + 1 - side);
            if (Target.isRecord(instruction.target(first + side)) && Target.isQubit(other)) {
                include(
                        instruction.target(first + side),
                        effectOf(instruction.gate().controlledBy(side), other));
            }
        }
    }

    private void undoEachApplication(Instruction instruction) {
        int application = instruction.applications();
        for (int end = instruction.targetCount(), start; end > 0; end = start) {
            start = end - Math.max(1, instruction.gate().arity());
            while (start > 0 && instruction.target(start - 1) == Target.COMBINER) {
                start -= 2;
            }
            undoApplication(instruction, --application, start, end);
        }
    }

    private void undoApplication(Instruction instruction, int application, int start, int end) {
        Gate.Kind kind = instruction.gate().kind();
        int target = instruction.target(start);
        if (kind == Gate.Kind.RESET || kind == Gate.Kind.MEASURE_RESET) {
            requireDeterministic(effectOf(instruction, start, end), target);
            flipped[2 * program.slot(target)] = 0;
            flipped[2 * program.slot(target) + 1] = 0;
        }
        if (kind == Gate.Kind.PRODUCT_PHASE) {
            // A quarter turn about P multiplies each error that anticommutes with P by P.
            addToAnticommuting(instruction, start, end, effectOf(instruction, start, end));
        } else if (kind == Gate.Kind.HERALDED) {
            record(application, 0, effectOf(X, target));
            record(application, 1, effectOf(Z, target));
            record(application, 2, outcomeEffects[--outcomesBefore]);
        } else if (kind != Gate.Kind.RESET) {
            record(application, 0, outcomeEffects[--outcomesBefore]);
            if (kind != Gate.Kind.PAD) {
                requireDeterministic(effectOf(instruction, start, end), target);
                addToAnticommuting(instruction, start, end, outcomeEffects[outcomesBefore]);
            }
        }
    }

    private void record(int application, int generator, int effect) {
        int site = program.firstSite(position) + application;
        if (controls == null && site < program.firstSite(position + 1)) {
            siteEffects[LocalPauli.GENERATORS * site + generator] = effect;
        }
    }

    /** Errors that anticommute with the Pauli product on these targets now have this effect too. */
    private void addToAnticommuting(Instruction instruction, int start, int end, int effect) {
        for (int i = start; i < end; i++) {
            int axis = instruction.axis(i);
            if ((axis & Z) != 0) {
                int x = 2 * program.slot(instruction.target(i));
                flipped[x] = effects.sum(flipped[x], effect);
            }
            if ((axis & X) != 0) {
                int z = 2 * program.slot(instruction.target(i)) + 1;
                flipped[z] = effects.sum(flipped[z], effect);
            }
        }
    }

    /** The effect of the Pauli product on these targets. */
    private int effectOf(Instruction instruction, int start, int end) {
        int effect = 0;
        for (int i = start; i < end; i++) {
            effect = effects.sum(effect, effectOf(instruction.axis(i), instruction.target(i)));
        }
        return effect;
    }

    private int effectOf(int pauli, int target) {
        return effects.sum(
                (pauli & X) == 0 ? 0 : flipped[2 * program.slot(target)],
                (pauli & Z) == 0 ? 0 : flipped[2 * program.slot(target) + 1]);
    }

    private void recordNoise(Instruction instruction) {
        int arity = instruction.gate().arity();
        int first = 0;
        for (int site = program.firstSite(position); site < program.firstSite(position + 1); site++) {
            for (int side = 0; side < arity; side++) {
                int x = bit(instruction, first, 2 * side);
                siteEffects[LocalPauli.GENERATORS * site + 2 * side] = flipped[x];
                siteEffects[LocalPauli.GENERATORS * site + 2 * side + 1] = flipped[x + 1];
            }
            first += arity;
        }
    }

    private void undoAnnotation(Instruction instruction) {
        if (instruction.gate() == Gate.DETECTOR || instruction.gate() == Gate.OBSERVABLE_INCLUDE) {
            int effect = instruction.gate() == Gate.DETECTOR
                    ? effects.detector(--detectorsBefore)
                    : effects.observable((int) instruction.argument(0));
            for (int i = 0; i < instruction.targetCount(); i++) {
                if (Target.isRecord(instruction.target(i))) {
                    include(instruction.target(i), effect);
                } else {
                    addToAnticommuting(instruction, i, i + 1, effect);
                }
            }
        }
    }

    private void include(int record, int effect) {
        int outcome = outcomesBefore - Target.value(record);
        outcomeEffects[outcome] = effects.sum(outcomeEffects[outcome], effect);
        if (controls != null) {
            controls.add(outcome);
        }
    }

    /** A Pauli that has just been measured or prepared acts as a phase, so a parity that it flips is random. */
    private void requireDeterministic(int effect, int target) {
        if (effect == 0) {
            return;
        }
        if (controls != null) {
            dropRandom(effect, controls);
            return;
        }
        random.add(
                new Faults.Clash(effects.get(effect), Math.max(0, position), Target.value(target)),
                () -> collapseOf(target));
    }

    private String collapseOf(int target) {
        String qubit = program.qubitName(Target.value(target));
        if (position < 0) {
            return "the initial |0> of " + qubit;
        }
        Instruction instruction = program.instruction(position);
        return (instruction.gate().isMeasurement() ? "the measurement " : "the reset ") + instruction.gate() + " of "
                + qubit + " on line " + instruction.origin().line() + ", in tick " + program.tick(position);
    }
}
