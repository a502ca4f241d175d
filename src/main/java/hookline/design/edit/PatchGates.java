package hookline.design.edit;

import hookline.base.InputException;
import hookline.base.Words;
import hookline.base.lattice.Place;
import hookline.design.Check;
import hookline.design.Code;
import hookline.design.GateRound;
import hookline.design.Stage;
import hookline.design.Symmetry;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The gates that belong to a patch: all that are joined to its qubits, directly or through other gates of the stage. */
final class PatchGates {
    private PatchGates() {}

    /** The qubits of a code, the ancillas of its checks, and all that gates join to those. */
    static Set<Place> reach(Stage.Rounds stage, Code patch) {
        Map<Place, Set<Place>> partners = new HashMap<>();
        stage.gates().stream()
                .flatMap(GateRound::gates)
                .forEach(gate -> gate.qubits()
                        .forEach(qubit -> partners.computeIfAbsent(qubit, key -> new HashSet<>())
                                .addAll(gate.qubits())));
        Set<Place> reached = placesOf(patch);
        for (Deque<Place> open = new ArrayDeque<>(reached); !open.isEmpty(); ) {
            partners.getOrDefault(open.pop(), Set.of()).stream()
                    .filter(reached::add)
                    .forEach(open::add);
        }
        return reached;
    }

    private static Set<Place> placesOf(Code code) {
        return Stream.concat(
                        code.qubits().stream().map(Place::of),
                        code.sites().stream().map(Place::of))
                .collect(Collectors.toCollection(HashSet::new));
    }

    /** With another code, and without the gates of the patches that have gone altogether. */
    static Stage.Rounds withCode(Stage.Rounds stage, Code changed) {
        if (!stage.hasGates()) {
            return stage.withCode(changed);
        }
        Set<Place> gone = reach(stage, stage.code().on(stage.code().qubitsNotIn(changed)));
        gone.removeAll(reach(stage, changed));
        List<GateRound> rest = only(stage.gates(), qubit -> !gone.contains(qubit));
        boolean noneLeft = !rest.equals(stage.gates())
                && rest.stream()
                        .allMatch(round ->
                                round.qubits().isEmpty() && round.stated().isEmpty());
        return stage.withCode(changed).withGates(noneLeft ? List.of() : rest);
    }

    static List<GateRound> only(List<GateRound> rounds, Predicate<Place> chosen) {
        return rounds.stream()
                .map(round -> round.withLayers(round.layers().stream()
                        .map(layer -> layer.stream()
                                .filter(gate -> chosen.test(gate.qubits().get(0)))
                                .toList())
                        .toList()))
                .toList();
    }

    /** The qubits of the chosen checks' gates. Gates that also work on the checks that stay cannot be parted from them. */
    private static Set<Place> taken(Stage.Rounds stage, Predicate<Check> chosen) {
        Set<Place> taken = reach(stage, Clippings.copy(stage.code(), chosen));
        taken.retainAll(used(stage.gates()));
        refuseAny(
                taken,
                placesOf(Clippings.cut(stage.code(), chosen)),
                "gates join the selection to the rest of its patch, so select all of it; they meet at ");
        return taken;
    }

    /** The code stays where it is. */
    static Stage.Rounds moved(Stage.Rounds stage, Predicate<Check> chosen, Symmetry symmetry) {
        Set<Place> taken = taken(stage, chosen);
        Set<Place> staying = used(stage.gates());
        staying.removeAll(taken);
        staying.addAll(placesOf(Clippings.cut(stage.code(), chosen)));
        refuseAny(
                taken.stream().map(symmetry::apply).toList(),
                staying,
                "the gates would land on qubits that are in use, at ");
        return stage.withGates(stage.gates().stream()
                .map(round -> round.moved(qubit -> taken.contains(qubit) ? symmetry.apply(qubit) : qubit))
                .toList());
    }

    /** The two cycles of gates run side by side. The code stays as it is. */
    static Stage.Rounds adding(Stage.Rounds stage, List<GateRound> added) {
        if (added.isEmpty()) {
            return stage;
        }
        Set<Place> busy = used(stage.gates());
        busy.addAll(placesOf(stage.code()));
        refuseAny(used(added), busy, "the gates would land on qubits that are in use, at ");
        int period = !stage.hasGates() || stage.gates().size() == added.size()
                ? added.size()
                : (int) Math.min(stage.rounds(), (long) stage.gates().size() * added.size());
        return stage.withGates(IntStream.range(0, period)
                .mapToObj(round -> {
                    GateRound next = added.get(round % added.size());
                    return stage.gatesOfRound(round)
                            .map(own -> own.beside(next))
                            .orElse(next);
                })
                .toList());
    }

    private static Set<Place> used(List<GateRound> rounds) {
        return rounds.stream().flatMap(round -> round.qubits().stream()).collect(Collectors.toCollection(HashSet::new));
    }

    private static void refuseAny(Collection<Place> qubits, Set<Place> forbidden, String why) {
        List<Place> both = qubits.stream().filter(forbidden::contains).sorted().toList();
        if (!both.isEmpty()) {
            throw new InputException(why + Words.some(both, 3));
        }
    }
}
