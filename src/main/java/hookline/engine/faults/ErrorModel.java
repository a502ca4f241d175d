package hookline.engine.faults;

import com.carrotsearch.hppc.DoubleArrayList;
import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.LongIntHashMap;
import hookline.base.algebra.Bits;
import hookline.base.algebra.Odds;
import hookline.circuit.Instruction;
import hookline.circuit.Program;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/** A circuit's faults as independent mechanisms, one for each distinct effect. */
public record ErrorModel(List<Mechanism> mechanisms) {
    /**
     * All the faults with one effect.
     *
     * @param edges those that add up to the effect
     * @param probability that of an odd number of the faults
     * @param first the instruction of the earliest of them
     */
    public record Mechanism(IntArrayList edges, double probability, Instruction first) {

        public double weight() {
            return Odds.weight(probability);
        }

        public Effect effectIn(Edges numbered) {
            return numbered.effect(Bits.of(edges.toArray()));
        }
    }

    public static ErrorModel of(Separation separation) {
        return of(separation, instruction -> 0);
    }

    /** Faults are merged only if they are of one kind, which is asked for at each fault. */
    public static ErrorModel of(Separation separation, ToIntFunction<Instruction> kindAt) {
        Program program = separation.faults().program();
        EffectTable sums = separation.copyOfEffects();
        LongIntHashMap indexOfEffect = new LongIntHashMap();
        List<Instruction> firsts = new ArrayList<>();
        List<IntArrayList> edges = new ArrayList<>();
        DoubleArrayList probabilities = new DoubleArrayList();
        IndependentFaults.forEach(separation.faults(), sums, (position, site, pauli, effect, probability) -> {
            long key = (long) kindAt.applyAsInt(program.instruction(position)) << 32 | effect;
            if (indexOfEffect.putIfAbsent(key, edges.size())) {
                firsts.add(program.instruction(position));
                edges.add(IntArrayList.from(separation.edgesOfParts(site, pauli, sums)));
                probabilities.add(0);
            }
            int index = indexOfEffect.get(key);
            probabilities.set(index, Odds.either(probabilities.get(index), probability));
        });
        return new ErrorModel(IntStream.range(0, edges.size())
                .mapToObj(i -> new Mechanism(edges.get(i), probabilities.get(i), firsts.get(i)))
                .filter(each -> each.probability() > 0)
                .toList());
    }
}
