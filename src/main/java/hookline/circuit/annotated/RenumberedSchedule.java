package hookline.circuit.annotated;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;

/** The schedule of a circuit into which noise or gates have been put. What is new has the moment of the instruction beside it. */
final class RenumberedSchedule implements Schedule {
    private final Schedule original;
    private final int[] sources;

    /** For each position: twice that of the original instruction, plus one if it stands after that instruction. */
    RenumberedSchedule(Schedule original, int[] sources) {
        this.original = original;
        this.sources = sources;
    }

    private int instruction(int position) {
        return sources[position] / 2;
    }

    private int gap(int position) {
        return (sources[position] + 1) / 2;
    }

    @Override
    public Timeline timeline() {
        return original.timeline();
    }

    @Override
    public Moment moment(int position) {
        return original.moment(instruction(position));
    }

    @Override
    public IntFunction<Role> rolesAt(int position) {
        return original.rolesAt(gap(position));
    }

    @Override
    public int[] qubitsInUse(int position) {
        return original.qubitsInUse(gap(position));
    }

    @Override
    public int[] dataQubits(int position) {
        return original.dataQubits(gap(position));
    }

    /** At the first position that has reached each resting place. */
    @Override
    public boolean dataRests(int position) {
        return sources[position] % 2 == 0
                && (position == 0 || sources[position - 1] != sources[position])
                && original.dataRests(gap(position));
    }

    @Override
    public boolean isNoiseless(int position) {
        return original.isNoiseless(instruction(position));
    }

    @Override
    public boolean movesData(int position) {
        return original.movesData(instruction(position));
    }

    @Override
    public boolean followsImpliedTick(int position) {
        return sources[position] % 2 == 0
                && (position == 0 || sources[position - 1] != sources[position])
                && original.followsImpliedTick(instruction(position));
    }

    @Override
    public List<String> assumptions() {
        return original.assumptions();
    }

    @Override
    public Optional<String> whyRolesAreNotFixed() {
        return original.whyRolesAreNotFixed();
    }

    @Override
    public boolean isDeclared() {
        return original.isDeclared();
    }

    @Override
    public Optional<String> whyNoRoles() {
        return original.whyNoRoles();
    }
}
