package hookline.faults;

import hookline.algebra.Basis;
import hookline.circuit.Gate;
import hookline.circuit.Instruction;
import hookline.circuit.LocalPauli;
import hookline.circuit.Target;
import hookline.support.Cancellation;
import hookline.support.InputException;

/**
 * One backward pass that finds every fault's effect. Invariant: {@code flipped[2q]} and {@code flipped[2q + 1]} are the
 * effects of an X and of a Z on qubit q just after the instruction that is undone next.
 */
final class Sweep {
    private final Program program;
    private final EffectTable effects;
    private final int[] flipped;
    private final int[] outcomeEffects;
    private final int[] siteEffects;
    private final int[] after = new int[LocalPauli.GENERATORS];
    private int outcomesBefore;
    private int detectorsBefore;

    private Sweep(Program program) {
        this.program = program;
        effects = new EffectTable(program.detectorCount());
        flipped = new int[2 * program.qubitCount()];
        outcomeEffects = new int[program.outcomeCount()];
        siteEffects = new int[LocalPauli.GENERATORS * program.siteCount()];
        outcomesBefore = program.outcomeCount();
        detectorsBefore = program.detectorCount();
    }

    static Faults run(Program program) {
        Sweep sweep = new Sweep(program);
        for (int position = program.length() - 1; position >= 0; position--) {
            Cancellation.check();
            sweep.undo(position);
        }
        for (int qubit = 0; qubit < program.qubitCount(); qubit++) {
            sweep.requireDeterministic(sweep.flipped[Basis.Z.bit(qubit)], -1, qubit);
        }
        return new Faults(program, sweep.effects, sweep.siteEffects);
    }

    private void undo(int position) {
        Instruction instruction = program.instruction(position);
        switch (instruction.gate().kind()) {
            case UNITARY -> undoUnitary(instruction);
            case RESET -> undoReset(instruction, position);
            case MEASURE, MEASURE_PRODUCT -> undoMeasurement(instruction, position);
            case NOISE -> recordNoise(instruction, position);
            case ANNOTATION -> undoAnnotation(instruction);
        }
    }

    private void undoUnitary(Instruction instruction) {
        Gate gate = instruction.gate();
        int generators = 2 * gate.arity();
        for (int first = instruction.targetCount() - gate.arity(); first >= 0; first -= gate.arity()) {
            for (int generator = 0; generator < generators; generator++) {
                after[generator] = flipped[bit(instruction, first, generator)];
            }
            for (int generator = 0; generator < generators; generator++) {
                int effect = 0;
                for (int rest = gate.image(generator); rest != 0; rest &= rest - 1) {
                    effect = effects.sum(effect, after[Integer.numberOfTrailingZeros(rest)]);
                }
                flipped[bit(instruction, first, generator)] = effect;
            }
        }
    }

    private static int bit(Instruction instruction, int firstTarget, int generator) {
        return 2 * Target.value(instruction.target(firstTarget + (generator >> 1))) + (generator & 1);
    }

    private void undoReset(Instruction instruction, int position) {
        for (int i = instruction.targetCount() - 1; i >= 0; i--) {
            int qubit = Target.value(instruction.target(i));
            requireDeterministic(effectOf(instruction.gate().axis(), qubit), position, qubit);
            flipped[2 * qubit] = 0;
            flipped[2 * qubit + 1] = 0;
        }
    }

    private void undoMeasurement(Instruction instruction, int position) {
        boolean noisy = program.firstSite(position + 1) > program.firstSite(position);
        int site = program.firstSite(position + 1);
        int end = instruction.targetCount();
        while (end > 0) {
            int start = end - 1;
            while (start > 0 && instruction.target(start - 1) == Target.COMBINER) {
                start -= 2;
            }
            int outcomeEffect = outcomeEffects[--outcomesBefore];
            undoProduct(instruction, position, start, end, outcomeEffect);
            if (noisy) {
                siteEffects[LocalPauli.GENERATORS * --site] = outcomeEffect;
            }
            end = start;
        }
    }

    private void undoProduct(Instruction instruction, int position, int start, int end, int outcomeEffect) {
        int ofMeasured = 0;
        for (int i = start; i < end; i += 2) {
            ofMeasured = effects.sum(ofMeasured, effectOf(axis(instruction, i), Target.value(instruction.target(i))));
        }
        requireDeterministic(ofMeasured, position, Target.value(instruction.target(start)));
        for (int i = start; i < end; i += 2) {
            int axis = axis(instruction, i);
            int x = 2 * Target.value(instruction.target(i));
            if ((axis & 2) != 0) {
                flipped[x] = effects.sum(flipped[x], outcomeEffect);
            }
            if ((axis & 1) != 0) {
                flipped[x + 1] = effects.sum(flipped[x + 1], outcomeEffect);
            }
        }
    }

    private static int axis(Instruction instruction, int target) {
        return instruction.gate().axis() | Target.pauliOf(instruction.target(target));
    }

    private int effectOf(int pauli, int qubit) {
        return effects.sum((pauli & 1) == 0 ? 0 : flipped[2 * qubit], (pauli & 2) == 0 ? 0 : flipped[2 * qubit + 1]);
    }

    private void recordNoise(Instruction instruction, int position) {
        int arity = instruction.gate().arity();
        int first = 0;
        for (int site = program.firstSite(position); site < program.firstSite(position + 1); site++) {
            for (int generator = 0; generator < 2 * arity; generator++) {
                siteEffects[LocalPauli.GENERATORS * site + generator] = flipped[bit(instruction, first, generator)];
            }
            first += arity;
        }
    }

    private void undoAnnotation(Instruction instruction) {
        if (instruction.gate() == Gate.DETECTOR) {
            include(instruction, effects.detector(--detectorsBefore));
        } else if (instruction.gate() == Gate.OBSERVABLE_INCLUDE) {
            include(instruction, effects.observable((int) instruction.argument(0)));
        }
    }

    private void include(Instruction instruction, int effect) {
        for (int i = 0; i < instruction.targetCount(); i++) {
            int outcome = outcomesBefore - Target.value(instruction.target(i));
            outcomeEffects[outcome] = effects.sum(outcomeEffects[outcome], effect);
        }
    }

    /** A Pauli that has just been measured or prepared acts as a phase, so a parity that it flips is random. */
    private void requireDeterministic(int effect, int position, int qubit) {
        if (effect != 0) {
            String clash = position < 0
                    ? "the initial state |0>"
                    : program.instruction(position).gate() + " in tick " + program.tick(position);
            throw new InputException(effects.get(effect) + " is not deterministic: it anticommutes with " + clash
                    + " on qubit " + qubit);
        }
    }
}
