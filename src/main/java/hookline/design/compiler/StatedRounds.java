package hookline.design.compiler;

import hookline.circuit.annotated.Moment;
import hookline.circuit.annotated.Role;
import hookline.circuit.annotated.Schedule;
import hookline.circuit.annotated.Timeline;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;

/**
 * The schedule of a design that states no code for its gates. Its stages and rounds are as declared. The roles of its qubits are
 * inferred from the gates, so that it has the faults and the hooks of the same circuit in a file.
 */
record StatedRounds(Schedule declared, Schedule inferred) implements Schedule {
    @Override
    public Timeline timeline() {
        return declared.timeline();
    }

    @Override
    public Moment moment(int position) {
        return declared.moment(position);
    }

    @Override
    public IntFunction<Role> rolesAt(int position) {
        return inferred.rolesAt(position);
    }

    @Override
    public int[] qubitsInUse(int position) {
        return inferred.qubitsInUse(position);
    }

    @Override
    public int[] dataQubits(int position) {
        return inferred.dataQubits(position);
    }

    @Override
    public boolean dataRests(int position) {
        return inferred.dataRests(position);
    }

    @Override
    public boolean isNoiseless(int position) {
        return declared.isNoiseless(position) || inferred.isNoiseless(position);
    }

    @Override
    public boolean movesData(int position) {
        return inferred.movesData(position);
    }

    @Override
    public boolean followsImpliedTick(int position) {
        return inferred.followsImpliedTick(position);
    }

    @Override
    public List<String> assumptions() {
        return inferred.assumptions();
    }

    @Override
    public Optional<String> whyRolesAreNotFixed() {
        return inferred.whyRolesAreNotFixed();
    }

    @Override
    public Optional<String> whyNoRoles() {
        return inferred.whyNoRoles();
    }
}
