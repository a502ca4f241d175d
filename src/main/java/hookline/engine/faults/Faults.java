package hookline.engine.faults;

import com.carrotsearch.hppc.procedures.IntIntProcedure;
import hookline.base.Cancellation;
import hookline.base.algebra.Bits;
import hookline.circuit.Circuit;
import hookline.circuit.Fault;
import hookline.circuit.Instruction;
import hookline.circuit.LocalPauli;
import hookline.circuit.Program;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;

/**
 * Every elementary fault of a circuit, with its effect. A site is one place where noise strikes. It keeps the effects
 * of its four generators, and each of its faults is a sum of those.
 */
public final class Faults {
    /** Chooses, for the sites of one instruction, the set of {@link LocalPauli}s to keep at each. */
    public interface Filter {
        Filter ALL = (instruction, position) -> application -> LocalPauli.ALL;

        IntUnaryOperator atApplicationsOf(Instruction instruction, int position);
    }

    private final Program program;
    private final EffectTable effects;
    private final int[] siteEffects;

    /** Two for each site: the effects of XX and of ZZ, where the sweep has met them on its way through a CNOT, and else 0. */
    private final int[] spreadEffects;

    Faults(Program program, EffectTable effects, int[] siteEffects, int[] spreadEffects) {
        this.spreadEffects = spreadEffects;
        this.program = program;
        this.effects = effects;
        this.siteEffects = siteEffects;
    }

    public static Faults of(Circuit circuit) {
        return of(new Program(circuit));
    }

    /** Refuses a circuit with a detector or an observable that is not deterministic. */
    public static Faults of(Program program) {
        return Sweep.run(program);
    }

    /** Some parities that are random, and the reset or measurement that they anticommute with, last in time. */
    public record Clash(Effect random, int position, int qubit) {}

    /** Faults whose circuit may have random parities, each of which stands in one clash. */
    public record Unchecked(Faults faults, List<Clash> clashes) {}

    public static Unchecked unchecked(Program program) {
        return Sweep.runUnchecked(program);
    }

    public Program program() {
        return program;
    }

    public FaultSelection all() {
        return FaultSelection.of(program, Filter.ALL);
    }

    public Effect effectOf(Fault fault) {
        return effectOf(program.firstSite(fault.position()) + fault.application(), fault.pauli());
    }

    Effect effectOf(int site, int pauli) {
        Effect sum = Effect.NONE;
        for (int rest = pauli; rest != 0; rest &= rest - 1) {
            sum = sum.plus(effects.get(generator(site, Integer.numberOfTrailingZeros(rest))));
        }
        return sum;
    }

    /** Every fault of the set, in the order of the circuit. */
    public void forEach(FaultSelection set, Consumer<Fault> action) {
        for (int site = 0; site < program.siteCount(); site++) {
            Cancellation.check();
            for (int rest = set.at(site); rest != 0; rest &= rest - 1) {
                action.accept(program.fault(site, Integer.numberOfTrailingZeros(rest)));
            }
        }
    }

    /** The faults of the set that have the same effect as this one. */
    public List<Fault> equivalentTo(Fault fault, FaultSelection set) {
        Effect effect = effectOf(fault);
        int hash = hash(program.firstSite(fault.position()) + fault.application(), fault.pauli());
        List<Fault> found = new ArrayList<>();
        for (int site = 0; site < program.siteCount(); site++) {
            for (int rest = set.at(site); rest != 0; rest &= rest - 1) {
                int pauli = Integer.numberOfTrailingZeros(rest);
                if (hash(site, pauli) == hash
                        && effectOf(program.fault(site, pauli)).equals(effect)) {
                    found.add(program.fault(site, pauli));
                }
            }
        }
        return found;
    }

    /** Tells, for each instruction's position, every detector that one of its faults flips. A pair may be told many times. */
    public void forEachFlip(IntIntProcedure positionAndDetector) {
        for (int position = 0; position < program.length(); position++) {
            for (int slot = LocalPauli.GENERATORS * program.firstSite(position);
                    slot < LocalPauli.GENERATORS * program.firstSite(position + 1);
                    slot++) {
                for (int i = effects.detectorCount(siteEffects[slot]) - 1; i >= 0; i--) {
                    positionAndDetector.apply(position, effects.flip(siteEffects[slot], i));
                }
            }
        }
    }

    /** The detectors that each distinct X, Z or outcome flip flips. */
    public List<Bits> distinctSyndromes() {
        return Arrays.stream(siteEffects)
                .distinct()
                .mapToObj(effect -> effects.get(effect).detectors())
                .distinct()
                .toList();
    }

    /** It depends on the effect alone, so it can be compared between circuits with the same detectors and observables. */
    int hash(int site, int pauli) {
        int hash = 0;
        for (int rest = pauli; rest != 0; rest &= rest - 1) {
            hash ^= effects.hash(generator(site, Integer.numberOfTrailingZeros(rest)));
        }
        return hash;
    }

    int generator(int site, int generator) {
        return siteEffects[LocalPauli.GENERATORS * site + generator];
    }

    /** The number of a fault's effect in a table that extends this one's, and which the caller owns. */
    int effectNumber(int site, int pauli, EffectTable sums) {
        if (isSpread(pauli) && spreadEffects[spreadIndex(site, pauli)] != 0) {
            return spreadEffects[spreadIndex(site, pauli)];
        }
        int sum = 0;
        for (int rest = pauli; rest != 0; rest &= rest - 1) {
            sum = sums.sum(sum, generator(site, Integer.numberOfTrailingZeros(rest)));
        }
        return sum;
    }

    /** Whether a {@link LocalPauli} is XX or ZZ. */
    static boolean isSpread(int pauli) {
        return pauli == 0b0101 || pauli == 0b1010;
    }

    static int spreadIndex(int site, int pauli) {
        return 2 * site + (pauli & 1);
    }

    EffectTable copyOfEffects() {
        return effects.copy();
    }
}
