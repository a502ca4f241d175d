package hookline.circuit.inference;

import hookline.base.Lazy;
import hookline.circuit.Gate;
import hookline.circuit.Instruction;
import hookline.circuit.Program;
import hookline.circuit.annotated.Moment;
import hookline.circuit.annotated.Role;
import hookline.circuit.annotated.Schedule;
import hookline.circuit.annotated.Timeline;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The schedule of a circuit from a file, from its {@link Rounds} and its qubits' {@link QubitLifetimes}. */
final class InferredSchedule implements Schedule {
    private final Rounds rounds;
    private final Program program;
    private final int[] qubits;

    /** By slot: the first and last instruction on it. A qubit that only the noiseless layers touch is a reference, and has no last. */
    private final int[] firstUse;

    private final int[] lastUse;
    private final BitSet rests = new BitSet();
    private final int afterLastRound;
    private final Lazy<Optional<String>> whyRolesAreNotFixed;

    /** Nothing idles before the opening layer is over, or once the closing layer has begun. */
    private int opened;

    private int closing = Integer.MAX_VALUE;

    InferredSchedule(Rounds rounds) {
        this.rounds = rounds;
        whyRolesAreNotFixed = new Lazy<>(rounds::whyRolesAreNotFixed);
        program = rounds.program();
        qubits = program.qubits();
        firstUse = new int[qubits.length];
        lastUse = new int[qubits.length];
        Arrays.fill(firstUse, Integer.MAX_VALUE);
        Arrays.fill(lastUse, -1);
        boolean begun = false;
        int roundBegun = 0;
        int lastReading = -1;
        for (int position = 0; position < program.length(); position++) {
            if (!program.instruction(position).gate().isQuantum()) {
                continue;
            }
            noteUses(position);
            begun |= rounds.isWork(position);
            if (rounds.isBoundary(position)) {
                opened = begun ? opened : position + 1;
                closing = begun ? Math.min(closing, position) : closing;
            } else {
                closing = Integer.MAX_VALUE;
            }
            if (rounds.isWork(position) && rounds.round(position) > roundBegun && !movesData(position)) {
                roundBegun = rounds.round(position);
                rests.set(position);
            }
            lastReading = rounds.readsChecks(position) ? position : lastReading;
        }
        afterLastRound = lastReading + 1;
        rests.set(afterLastRound, lastReading >= 0);
        rounds.lifetimes().all().stream()
                .filter(lifetime -> lifetime.isData)
                .forEach(lifetime -> lifetime.rests = rounds.restsOf(lifetime));
    }

    private void noteUses(int position) {
        Instruction instruction = program.instruction(position);
        for (int qubit : instruction.qubits()) {
            int slot = program.slot(qubit);
            firstUse[slot] = Math.min(firstUse[slot], position);
            lastUse[slot] = rounds.isBoundary(position) && lastUse[slot] < 0 ? -1 : position;
        }
    }

    @Override
    public Timeline timeline() {
        return new Timeline.OneStage("Circuit", rounds.count());
    }

    @Override
    public Moment moment(int position) {
        int round = rounds.round(position);
        return new Moment(
                round > rounds.count() ? 2 : 1,
                round,
                rounds.isInRound(position) ? Moment.Phase.CNOTS : Moment.Phase.BETWEEN_ROUNDS,
                rounds.layer(position));
    }

    @Override
    public IntFunction<Role> rolesAt(int position) {
        boolean inRound = position > 0 && rounds.isInRound(position - 1);
        return qubit -> {
            Lifetime lifetime = rounds.lifetimes().at(qubit, position);
            if (lifetime.isData) {
                return !inRound ? Role.RESTING_DATA : waits(lifetime, position) ? Role.WAITING_DATA : Role.WORKING_DATA;
            }
            return lifetime != QubitLifetimes.IN_TRANSIT && position > lifetime.lastGate() && lifetime.endsHarmlessly()
                    ? Role.SPENT
                    : Role.ANCILLA;
        };
    }

    /** Between the products of a round, which are no gates of its lifetime, it does not. */
    private boolean waits(Lifetime data, int position) {
        int found = Arrays.binarySearch(data.gates.buffer, 0, data.gates.size(), position);
        return data.hasGates() && data.rests.get(found < 0 ? -found - 1 : found);
    }

    @Override
    public boolean movesData(int position) {
        Instruction instruction = program.instruction(position);
        return instruction.entangles()
                && Arrays.stream(instruction.qubits())
                        .allMatch(qubit -> rounds.lifetimes().at(qubit, position) == QubitLifetimes.IN_TRANSIT
                                || rounds.lifetimes().at(qubit, position + 1) == QubitLifetimes.IN_TRANSIT);
    }

    @Override
    public boolean followsImpliedTick(int position) {
        return rounds.followsImpliedTick(position);
    }

    @Override
    public List<String> assumptions() {
        return rounds.assumptions();
    }

    @Override
    public int[] qubitsInUse(int position) {
        return IntStream.range(0, opened <= position && position <= closing ? qubits.length : 0)
                .filter(slot -> firstUse[slot] <= position && position <= lastUse[slot])
                .map(slot -> qubits[slot])
                .toArray();
    }

    @Override
    public int[] dataQubits(int position) {
        return IntStream.range(0, qubits.length)
                .filter(slot -> lastUse[slot] >= position)
                .map(slot -> qubits[slot])
                .filter(qubit -> rounds.lifetimes().at(qubit, position).isData && !onlyAwaitsReadout(qubit, position))
                .toArray();
    }

    /** After the last round, the flip of such a qubit's outcome stands for its error, as it does in a design. */
    private boolean onlyAwaitsReadout(int qubit, int position) {
        Lifetime lifetime = rounds.lifetimes().at(qubit, position);
        Gate last = program.instruction(lastUse[program.slot(qubit)]).gate();
        return position >= afterLastRound
                && lifetime.lastGate() < position
                && lifetime.end == lastUse[program.slot(qubit)]
                && last.isMeasurement()
                && last.arity() == 1;
    }

    @Override
    public boolean dataRests(int position) {
        return rests.get(position);
    }

    @Override
    public boolean isNoiseless(int position) {
        return rounds.isBoundary(position);
    }

    @Override
    public Optional<String> whyRolesAreNotFixed() {
        return whyRolesAreNotFixed.get();
    }

    @Override
    public Optional<String> whyNoRoles() {
        return rounds.whyNoSubsets();
    }
}
