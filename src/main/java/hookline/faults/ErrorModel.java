package hookline.faults;

import com.carrotsearch.hppc.DoubleArrayList;
import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntDoubleHashMap;
import com.carrotsearch.hppc.LongIntHashMap;
import hookline.algebra.Odds;
import hookline.circuit.Gate;
import hookline.circuit.Instruction;
import hookline.circuit.LocalPauli;
import hookline.support.Cancellation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/** A circuit's faults as independent mechanisms, one for each distinct effect. */
public record ErrorModel(List<Mechanism> mechanisms) {
    /**
     * All the faults with one effect.
     *
     * @param edges the parts of the effect, one in each graph that it touches
     * @param probability that of an odd number of the faults
     * @param first the instruction of the earliest of them
     */
    public record Mechanism(IntArrayList edges, double probability, Instruction first) {

        public double weight() {
            return Odds.weight(probability);
        }
    }

    public static ErrorModel of(Separation separation) {
        return of(separation, instruction -> 0);
    }

    /** Faults are merged only if they are of one kind, which is asked for at each site. */
    public static ErrorModel of(Separation separation, ToIntFunction<Instruction> kindAt) {
        Faults faults = separation.faults();
        FaultSelection all = faults.all();
        EffectTable sums = separation.copyOfEffects();
        LongIntHashMap indexOfEffect = new LongIntHashMap();
        List<Instruction> firsts = new ArrayList<>();
        List<IntArrayList> edges = new ArrayList<>();
        DoubleArrayList probabilities = new DoubleArrayList();
        IntDoubleHashMap atSite = new IntDoubleHashMap();
        Program program = faults.program();
        for (int position = 0; position < program.length(); position++) {
            Cancellation.check();
            int first = program.firstSite(position);
            int end = program.firstSite(position + 1);
            if (first == end) {
                continue;
            }
            Optional<double[]> independent = independentChances(program.instruction(position));
            for (int site = first; site < end; site++) {
                long kind = (long) kindAt.applyAsInt(program.instruction(position)) << 32;
                atSite.clear();
                for (int rest = all.at(site); rest != 0; rest &= rest - 1) {
                    int pauli = Integer.numberOfTrailingZeros(rest);
                    int effect = faults.effectNumber(site, pauli, sums);
                    if (effect != 0 && indexOfEffect.putIfAbsent(kind | effect, edges.size())) {
                        firsts.add(program.instruction(position));
                        edges.add(IntArrayList.from(separation.edgesOfParts(site, pauli, sums)));
                        probabilities.add(0);
                    }
                    atSite.put(
                            effect,
                            independent.isPresent()
                                    ? either(atSite.get(effect), independent.get()[pauli])
                                    : atSite.get(effect)
                                            + program.instruction(position).probability(pauli));
                }
                atSite.remove(0);
                atSite.forEach((com.carrotsearch.hppc.procedures.IntDoubleProcedure) (effect, chance) ->
                        probabilities.set(
                                indexOfEffect.get(kind | effect),
                                either(probabilities.get(indexOfEffect.get(kind | effect)), chance)));
            }
        }
        return new ErrorModel(IntStream.range(0, edges.size())
                .mapToObj(i -> new Mechanism(edges.get(i), probabilities.get(i), firsts.get(i)))
                .filter(each -> each.probability() > 0)
                .toList());
    }

    /** Whether the mechanisms have exactly the distribution of the circuit's faults. */
    public static boolean isExact(Program program) {
        return IntStream.range(0, program.length())
                .mapToObj(program::instruction)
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

    /** Two independent errors with one effect show when exactly one of them happens. */
    public static double either(double first, double second) {
        return first * (1 - second) + second * (1 - first);
    }
}
