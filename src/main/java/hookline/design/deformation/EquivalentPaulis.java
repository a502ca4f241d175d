package hookline.design.deformation;

import hookline.base.algebra.Commutation;
import hookline.base.algebra.Pauli;
import hookline.base.lattice.DataPauli;
import hookline.base.lattice.Site;
import hookline.design.Check;
import hookline.design.Code;
import hookline.design.compiler.Channel;
import hookline.design.compiler.Outcome;
import hookline.design.compiler.Qubits;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Data errors with the same effect as a flipped outcome: a Pauli that flips this measurement alone, just before it and
 * again just after. The first is left out if the state is already stabilized by it.
 */
public record EquivalentPaulis(Outcome outcome, DataPauli before, DataPauli after) {
    /**
     * Empty when the other checks of the round determine this one, since no Pauli then flips it alone, and in a round whose
     * gates do more than measure its checks.
     */
    public static Optional<EquivalentPaulis> of(Channel channel, Outcome outcome) {
        Qubits qubits = channel.qubits();
        DataPauli nothing = qubits.onData(Pauli.IDENTITY);
        if (outcome.check().isEmpty() && outcome.gate().isEmpty()) {
            return Optional.of(new EquivalentPaulis(
                    outcome, qubits.onData(Pauli.of(outcome.basis().other(), qubits.of(outcome.qubits()))), nothing));
        }
        Code code = channel.design().codeAt(channel.design().stageOfRound(outcome.round()));
        Optional<List<Pauli>> group = Deformations.before(channel, outcome.round());
        if (group.isEmpty()) {
            return Optional.empty();
        }
        Check flipped = outcome.check()
                .or(() -> code.checkAt(
                        outcome.gate().orElseThrow().qubits().get(0).site()))
                .orElseThrow();
        List<Check> checks = List.copyOf(code.checks());
        Commutation round = new Commutation(checks.stream().map(qubits::pauli).toList());
        int index = checks.indexOf(flipped);
        Optional<Pauli> stabilizer = round.partnersFrom(group.get()).apply(index);
        if (stabilizer.isPresent()) {
            return Optional.of(new EquivalentPaulis(outcome, nothing, qubits.onData(stabilizer.get())));
        }
        // Nearer qubits are preferred, which keeps the string short.
        Site site = flipped.site();
        List<Pauli> singles = code.qubits().stream()
                .sorted(Comparator.comparingDouble(qubit -> Math.hypot(qubit.x() - site.x(), qubit.y() - site.y())))
                .map(qubit -> Pauli.of(flipped.basis().other(), qubits.of(qubit)))
                .toList();
        return round.partnersFrom(singles)
                .apply(index)
                .map(qubits::onData)
                .map(string -> new EquivalentPaulis(outcome, string, string));
    }

    @Override
    public String toString() {
        if (before.equals(after)) {
            return before + " just before round " + outcome.round() + ", and again just after it";
        }
        return after.isIdentity()
                ? before + " just before it is measured"
                : after + " just after round " + outcome.round();
    }
}
