package hookline.engine.faults;

import hookline.base.Cancellation;
import hookline.base.algebra.Odds;
import hookline.circuit.Gate;
import hookline.circuit.Instruction;
import hookline.circuit.LocalPauli;
import hookline.circuit.Program;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** A circuit's faults as independent events, one for each distinct effect at each site. */
public final class IndependentFaults {
    /** Is told of one event: a Pauli that has its effect, that effect's number, and its probability. */
    interface Visitor {
        void visit(int position, int site, int pauli, int effect, double probability);
    }

    private IndependentFaults() {}

    /** In the order of the circuit. Effects are numbered in {@code sums}. */
    static void forEach(Faults faults, EffectTable sums, Visitor visitor) {
        Program program = faults.program();
        int[] effects = new int[LocalPauli.COUNT];
        int[] paulis = new int[LocalPauli.COUNT];
        double[] chances = new double[LocalPauli.COUNT];
        for (int position = 0; position < program.length(); position++) {
            Cancellation.check();
            Instruction instruction = program.instruction(position);
            if (instruction.faultSites() == 0) {
                continue;
            }
            Optional<double[]> independent = independentChances(instruction);
            int possible = instruction.possibleFaults();
            for (int site = program.firstSite(position); site < program.firstSite(position + 1); site++) {
                int count = 0;
                for (int rest = possible; rest != 0; rest &= rest - 1) {
                    int pauli = Integer.numberOfTrailingZeros(rest);
                    effects[count] = faults.effectNumber(site, pauli, sums);
                    paulis[count] = pauli;
                    chances[count] = 0;
                    int same = 0;
                    while (effects[same] != effects[count]) {
                        same++;
                    }
                    chances[same] = independent.isPresent()
                            ? Odds.either(chances[same], independent.get()[pauli])
                            : chances[same] + instruction.probability(pauli);
                    count += same == count ? 1 : 0;
                }
                for (int i = 0; i < count; i++) {
                    if (effects[i] != 0) {
                        visitor.visit(position, site, paulis[i], effects[i], chances[i]);
                    }
                }
            }
        }
    }

    /** Whether the events have exactly the distribution of the circuit's faults. */
    public static boolean isExact(Program program) {
        return program.instructions().stream()
                .allMatch(each -> each.gate() != Gate.ELSE_CORRELATED_ERROR
                        && (each.faultSites() == 0
                                || Integer.bitCount(each.possibleFaults()) <= 1
                                || independentChances(each).isPresent()));
    }

    /**
     * A channel picks one Pauli, but often equals a product of independent ones, whose chances this gives. Each Pauli's sign
     * must decay alike under both. Where that has no solution, cases with one effect add up and different effects are taken as
     * independent, as Stim does when it approximates disjoint errors.
     */
    private static Optional<double[]> independentChances(Instruction instruction) {
        double[] chances = new double[LocalPauli.COUNT];
        if (instruction.gate() == Gate.DEPOLARIZE1 || instruction.gate() == Gate.DEPOLARIZE2) {
            double paulis = Math.pow(4, instruction.gate().arity());
            Arrays.fill(
                    chances,
                    -0.5 * Math.expm1(Math.log1p(-Math.min(1, paulis * instruction.probability(1))) / (paulis / 2)));
            return Optional.of(chances).filter(found -> paulis * instruction.probability(1) <= 1);
        }
        if (instruction.gate() != Gate.PAULI_CHANNEL_1) {
            return Optional.empty();
        }
        double total = instruction.probability(1) + instruction.probability(2) + instruction.probability(3);
        IntToDoubleFunction decay = pauli -> Math.log1p(-2 * (total - instruction.probability(pauli)));
        for (int pauli = 1; pauli <= 3; pauli++) {
            chances[pauli] = -0.5
                    * Math.expm1((decay.applyAsDouble(pauli % 3 + 1)
                                    + decay.applyAsDouble((pauli + 1) % 3 + 1)
                                    - decay.applyAsDouble(pauli))
                            / 2);
        }
        return Optional.of(chances)
                .filter(found -> IntStream.rangeClosed(1, 3)
                        .allMatch(pauli ->
                                found[pauli] >= 0 && (instruction.probability(pauli) > 0 || found[pauli] == 0)));
    }
}
