package hookline.design.compiler;

import hookline.base.algebra.Basis;
import hookline.base.algebra.Bits;
import hookline.base.lattice.Place;
import hookline.design.Design;
import hookline.design.StatedParities;
import hookline.design.parities.Derivation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The places in the record of a running design's outcomes, by their rounds and qubits. */
final class OutcomeRecord {
    private record Name(int round, Place qubit) {}

    private final Design design;
    private final int opening;
    private final List<Outcome> outcomes;
    private final Map<Name, List<Integer>> numbers = new HashMap<>();

    /** {@code opening} is how many outcomes come before those of the stages. */
    OutcomeRecord(Design design, int opening) {
        this.design = design;
        this.opening = opening;
        outcomes = Outcome.all(design).toList();
        for (int i = 0; i < outcomes.size(); i++) {
            numbers.computeIfAbsent(
                            new Name(outcomes.get(i).round(), outcomes.get(i).place()), key -> new ArrayList<>())
                    .add(opening + i);
        }
    }

    /** Of those readings that name an outcome. */
    int[] numbers(int round, List<StatedParities.Reading> readings) {
        return readings.stream()
                .flatMap(each ->
                        numbers.getOrDefault(new Name(round - each.roundsBack(), each.qubit()), List.of()).stream()
                                .skip(each.earlier())
                                .limit(1))
                .mapToInt(number -> number)
                .toArray();
    }

    /** It stands where its last outcome is measured. */
    Derivation.Detector detector(Bits parity) {
        int last = parity.last() - opening;
        Optional<Outcome> outcome =
                last >= 0 && last < outcomes.size() ? Optional.of(outcomes.get(last)) : Optional.empty();
        return new Derivation.Detector(
                parity,
                outcome.map(each -> design.stageOfRound(each.round()))
                        .orElse(last < 0 ? Design.INPUT : design.outputIndex()),
                outcome.map(Outcome::place).orElse(new Place(0, 0)),
                Basis.Z,
                List.of());
    }
}
