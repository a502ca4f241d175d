package hookline.faults;

import com.carrotsearch.hppc.DoubleArrayList;
import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntIntHashMap;
import hookline.circuit.Gate;
import hookline.circuit.Instruction;
import hookline.circuit.LocalPauli;
import hookline.support.Cancellation;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A circuit's faults as independent mechanisms, one for each distinct effect. */
public record ErrorModel(List<Mechanism> mechanisms) {
    /**
     * All the faults with one effect.
     *
     * @param edges the parts of the effect, one in each graph that it touches
     * @param probability that of an odd number of the faults
     */
    public record Mechanism(IntArrayList edges, double probability) {
        /** The paper's weight: how much less likely the mechanism is to happen than not, as a natural logarithm. */
        public double weight() {
            return Math.log1p(-probability) - Math.log(probability);
        }
    }

    /** Adds to the table of effects, so it must not run while another thread reads the faults. */
    public static ErrorModel of(Separation separation) {
        Faults faults = separation.faults();
        FaultSet all = faults.all();
        IntIntHashMap indexOfEffect = new IntIntHashMap();
        List<IntArrayList> edges = new ArrayList<>();
        DoubleArrayList probabilities = new DoubleArrayList();
        for (int site = 0; site < faults.program().siteCount(); site++) {
            Cancellation.check();
            for (Map.Entry<Integer, Fault> each :
                    firstOfEachEffect(faults, site, all.at(site)).entrySet()) {
                int index = indexOfEffect.getOrDefault(each.getKey(), edges.size());
                if (index == edges.size()) {
                    indexOfEffect.put(each.getKey(), index);
                    edges.add(IntArrayList.from(separation.edgesOfParts(each.getValue())));
                    probabilities.add(0);
                }
                probabilities.set(
                        index,
                        either(
                                probabilities.get(index),
                                probabilityAt(
                                        faults,
                                        site,
                                        each.getKey(),
                                        each.getValue().instruction())));
            }
        }
        return new ErrorModel(IntStream.range(0, edges.size())
                .mapToObj(i -> new Mechanism(edges.get(i), probabilities.get(i)))
                .toList());
    }

    private static Map<Integer, Fault> firstOfEachEffect(Faults faults, int site, int paulis) {
        Map<Integer, Fault> first = new LinkedHashMap<>();
        for (int rest = paulis; rest != 0; rest &= rest - 1) {
            int pauli = Integer.numberOfTrailingZeros(rest);
            first.computeIfAbsent(
                    faults.effectNumber(site, pauli), effect -> faults.program().fault(site, pauli));
        }
        first.remove(0);
        return first;
    }

    /**
     * A depolarizing channel picks one Pauli, but equals a product of independent ones: each non-identity Pauli anticommutes
     * with half of the n Paulis, so (1 - 2q) to the power n / 2 must equal 1 - n p / (n - 1). The cases of other channels
     * exclude each other, so those with one effect add up, and different effects are taken as independent.
     */
    private static double probabilityAt(Faults faults, int site, int effect, Instruction instruction) {
        boolean depolarizing = instruction.gate() == Gate.DEPOLARIZE1 || instruction.gate() == Gate.DEPOLARIZE2;
        double paulis = Math.pow(4, instruction.gate().arity());
        double total = 0;
        for (int pauli = 1; pauli < LocalPauli.COUNT; pauli++) {
            double exclusive = instruction.probability(pauli);
            if (exclusive > 0 && faults.effectNumber(site, pauli) == effect) {
                total = depolarizing
                        ? either(total, -0.5 * Math.expm1(Math.log1p(-paulis * exclusive) / (paulis / 2)))
                        : total + exclusive;
            }
        }
        return total;
    }

    /** Two independent errors with one effect show when exactly one of them happens. */
    private static double either(double first, double second) {
        return first * (1 - second) + second * (1 - first);
    }
}
