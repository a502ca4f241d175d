package hookline.design.compiler;

import com.carrotsearch.hppc.IntArrayList;
import hookline.base.algebra.Bits;
import hookline.circuit.Circuit;
import hookline.circuit.Gate;
import hookline.circuit.Instruction;
import hookline.circuit.annotated.Moment;
import hookline.circuit.annotated.Role;
import hookline.circuit.annotated.Schedule;
import hookline.circuit.annotated.Timeline;
import hookline.design.hardware.Realized;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The schedule of a design's circuit, which {@link CircuitWriter} states tick by tick. */
final class DeclaredSchedule implements Schedule {
    /** Who is what, between two layers of gates. Any other qubit is spent. */
    static final class QubitRoles {
        private final int[] data;
        private final int[] inUse;
        private final BitSet isData;
        private final BitSet hasGatesLeft;
        private final Role dataRole;

        private QubitRoles(int[] data, int[] inUse, BitSet isData, BitSet hasGatesLeft, Role dataRole) {
            this.data = data;
            this.inUse = inUse;
            this.isData = isData;
            this.hasGatesLeft = hasGatesLeft;
            this.dataRole = dataRole;
        }

        /** With the data at rest, and every other qubit in use yet to do its gates. */
        static QubitRoles of(int[] data, int[] others) {
            return new QubitRoles(
                    Arrays.stream(data).sorted().toArray(),
                    IntStream.concat(Arrays.stream(data), Arrays.stream(others))
                            .sorted()
                            .toArray(),
                    Bits.setOf(data),
                    Bits.setOf(others),
                    Role.RESTING_DATA);
        }

        /** With some more qubits that count as data while they are measured, and get no noise of their own. */
        QubitRoles readingOut(int[] measured) {
            BitSet all = Bits.setOf(measured);
            all.or(isData);
            return new QubitRoles(data, inUse, all, hasGatesLeft, dataRole);
        }

        /** With some data qubits that have just been reset, and get an ancilla's noise for it in place of the data's. */
        QubitRoles renewing(int[] reset) {
            BitSet rest = (BitSet) isData.clone();
            Arrays.stream(reset).forEach(rest::clear);
            int[] holding = reset.length == 0
                    ? data
                    : Arrays.stream(data).filter(rest::get).toArray();
            return new QubitRoles(holding, inUse, rest, hasGatesLeft, dataRole);
        }

        /** Once some more qubits have done their last gates. The data works for as long as any have not. */
        QubitRoles afterLastGatesOf(int[] qubits) {
            BitSet left = (BitSet) hasGatesLeft.clone();
            Arrays.stream(qubits).forEach(left::clear);
            return new QubitRoles(data, inUse, isData, left, left.isEmpty() ? Role.RESTING_DATA : Role.WORKING_DATA);
        }

        private Role roleOf(int qubit) {
            return isData.get(qubit) ? dataRole : hasGatesLeft.get(qubit) ? Role.ANCILLA : Role.SPENT;
        }
    }

    /**
     * One tick.
     *
     * @param before holds for its first instruction, and {@code after} from then on
     * @param restsAfter how many of its instructions come before the data rests, or {@link #NO_REST}
     */
    record Tick(Moment moment, QubitRoles before, QubitRoles after, int restsAfter) {
        static final int NO_REST = -1;
    }

    private final Realized timeline;
    private final List<Tick> ticks;

    /** By position, its tick; and by tick, its first position. */
    private final int[] tickAt;

    private final IntArrayList starts = IntArrayList.from(0);

    DeclaredSchedule(Realized timeline, List<Tick> ticks, Circuit circuit) {
        this.timeline = timeline;
        this.ticks = ticks;
        List<Instruction> unrolled = circuit.unrolled();
        tickAt = new int[unrolled.size() + 1];
        for (int position = 0; position < unrolled.size(); position++) {
            if (unrolled.get(position).gate() == Gate.TICK) {
                starts.add(position + 1);
            }
            tickAt[position + 1] = starts.size() - 1;
        }
    }

    private QubitRoles rolesInTick(int position) {
        Tick tick = ticks.get(tickAt[position]);
        return position == starts.get(tickAt[position]) ? tick.before() : tick.after();
    }

    @Override
    public Timeline timeline() {
        return timeline;
    }

    @Override
    public Moment moment(int position) {
        return ticks.get(tickAt[position]).moment();
    }

    @Override
    public IntFunction<Role> rolesAt(int position) {
        return rolesInTick(position)::roleOf;
    }

    @Override
    public int[] qubitsInUse(int position) {
        return moment(position).stageIndex() == timeline.outputIndex() ? new int[0] : rolesInTick(position).inUse;
    }

    @Override
    public int[] dataQubits(int position) {
        return rolesInTick(position).data;
    }

    @Override
    public boolean dataRests(int position) {
        return position - starts.get(tickAt[position])
                == ticks.get(tickAt[position]).restsAfter();
    }

    @Override
    public boolean isNoiseless(int position) {
        int stageIndex = moment(position).stageIndex();
        return stageIndex == Timeline.INPUT || stageIndex == timeline.outputIndex();
    }

    @Override
    public Optional<String> whyRolesAreNotFixed() {
        return timeline.midCycle().map(rounds -> "mid-cycle rounds measure checks on qubits of the code");
    }

    @Override
    public boolean isDeclared() {
        return true;
    }
}
