package hookline.synthesis.orders;

import hookline.base.Words;
import hookline.base.lattice.Place;
import hookline.design.Code;
import hookline.design.Design;
import hookline.design.Orders;
import hookline.design.Patches;
import hookline.design.Stage;
import hookline.design.edit.Scheduling;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The checks whose orders a search may choose: those of the patches that no gate of their stage touches. The order of a check
 * that is left to gates has no effect, and the solver knows neither what gates need of the checks beside them nor what they make
 * of those checks' faults.
 */
final class Searchable {
    private Searchable() {}

    static Code of(Stage.Rounds stage) {
        if (!stage.hasGates()) {
            return stage.code();
        }
        Set<Place> used = qubitsOfGates(stage);
        return Patches.union(Patches.of(stage.code()).stream()
                .filter(patch -> placesOf(patch).noneMatch(used::contains))
                .toList());
    }

    static Code at(Design design, int stageIndex) {
        return of(design.roundsAt(stageIndex).orElseThrow());
    }

    /** The stage with other orders for some of its checks. */
    static Stage.Rounds reordered(Stage.Rounds stage, Code orders) {
        return stage.withCode(
                stage.code().map(check -> orders.checkAt(check.site()).orElse(check)));
    }

    /** For questions to which the orders do not matter, since the design's own may be invalid. */
    static Design withValidOrders(Design design) {
        return design.withStages(design.stages().stream()
                .map(stage -> stage instanceof Stage.Rounds rounds
                        ? reordered(rounds, Scheduling.set(of(rounds), check -> true, Orders.ONE_TYPE_AT_A_TIME))
                        : stage)
                .toList());
    }

    /** The qubits of a stage on which nothing that a search does has any effect. */
    static Set<Place> beyondReach(Stage.Rounds stage) {
        Set<Place> rest = qubitsOfGates(stage);
        placesOf(stage.code()).forEach(rest::add);
        placesOf(of(stage)).forEach(rest::remove);
        return rest;
    }

    /** Says which stages have gates that a search leaves alone; empty if none has. */
    static String remark(Design design) {
        List<String> names = design.roundStages()
                .filter(Stage.Rounds::hasGates)
                .map(stage -> Words.quoted(stage.name()))
                .distinct()
                .toList();
        return names.isEmpty()
                ? ""
                : "The gates of " + Words.some(names, 3)
                        + " were not searched, nor the checks of the patches that they touch there.";
    }

    private static Set<Place> qubitsOfGates(Stage.Rounds stage) {
        return stage.gates().stream()
                .flatMap(round -> round.qubits().stream())
                .collect(Collectors.toCollection(HashSet::new));
    }

    private static Stream<Place> placesOf(Code code) {
        return Stream.concat(
                code.qubits().stream().map(Place::of), code.sites().stream().map(Place::of));
    }
}
