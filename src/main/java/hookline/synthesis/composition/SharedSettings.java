package hookline.synthesis.composition;

import hookline.base.InputException;
import hookline.base.Words;
import hookline.base.lattice.Box;
import hookline.base.lattice.Corner;
import hookline.base.lattice.Place;
import hookline.base.lattice.Point;
import hookline.circuit.Noise;
import hookline.design.Chip;
import hookline.design.Design;
import hookline.design.ErrorKind;
import hookline.design.Fit;
import hookline.design.GateRound;
import hookline.design.Goal;
import hookline.design.Grid;
import hookline.design.LogicalQubit;
import hookline.design.Settings;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The settings of designs that become one. It runs on one chip under one noise model, so what is dead in any of them is
 * dead throughout, and settings that contradict each other are refused.
 */
public final class SharedSettings {
    private static final int MOST_NAMED = 8;

    private SharedSettings() {}

    /** The noise, the chip and the lowest target distance. The rest depends on how the designs are joined. */
    static Settings of(List<Design> designs) {
        Noise noise = common(designs, Settings::noise, SharedSettings::describe, "noise settings");
        Chip.Gates gates = common(designs, settings -> settings.chip().gates(), Chip.Gates::name, "gates");
        Chip chip = Chip.PERFECT.with(gates);
        for (Design design : designs) {
            chip = union(chip, design.settings().chip());
        }
        List<Design> stating = designs.stream().filter(Design::statesParities).toList();
        boolean completes = stating.isEmpty()
                || common(
                        stating,
                        Settings::completes,
                        derives -> derives ? "them derived" : "them left out",
                        "rule for missing detectors");
        return Settings.DEFAULT
                .completing(completes)
                .withNoise(noise)
                .withChip(chip)
                .withGoal(new Goal(
                        designs.stream()
                                .flatMapToInt(design -> design.settings().goal().distance().stream())
                                .min(),
                        ""));
    }

    /** Mid-cycle plans last if both designs have them for one chip. A patch that is in both must have one plan. */
    static Optional<Fit> fitOf(Design first, Design second) {
        if (first.settings().fit().orElse(null) instanceof Fit.MidCycle own
                && second.settings().fit().orElse(null) instanceof Fit.MidCycle other
                && first.settings().chip().equals(second.settings().chip())) {
            Map<Box, List<GateRound>> plans = new LinkedHashMap<>(own.plans());
            plans.putAll(other.plans());
            return Optional.<Fit>of(new Fit.MidCycle(plans))
                    .filter(fit -> plans.entrySet().containsAll(own.plans().entrySet()));
        }
        return Optional.empty();
    }

    private static <T> T common(
            List<Design> designs, Function<Settings, T> setting, Function<T, String> words, String name) {
        T first = setting.apply(designs.get(0).settings());
        for (Design other : designs) {
            T own = setting.apply(other.settings());
            if (!own.equals(first)) {
                throw new InputException("the designs must have the same " + name + ", but "
                        + Words.quoted(designs.get(0).name()) + " has " + words.apply(first) + ", and "
                        + Words.quoted(other.name()) + " has " + words.apply(own));
            }
        }
        return first;
    }

    private static String describe(Noise noise) {
        return Words.lowerCase(noise.model()) + " noise with p = " + Words.number(noise.probability())
                + noise.overrides().entrySet().stream()
                        .map(each -> ", " + Words.lowerCase(each.getKey()) + " = " + Words.number(each.getValue()))
                        .collect(Collectors.joining())
                + (noise.paulis().equals(Noise.ALL_PAULIS) ? "" : ", in " + noise.paulis() + " alone");
    }

    private static Chip union(Chip first, Chip second) {
        Map<Place, Map<ErrorKind, Double>> byKind = new HashMap<>(first.errorsByKind());
        second.errorsByKind()
                .forEach((place, errors) ->
                        byKind.merge(place, errors, (own, other) -> union(own, other, kind -> "qubit at " + place)));
        return first.with(union(first.grid(), second.grid()))
                .withMoreDead(second.deadQubits(), second.deadAncillas(), second.deadCouplers())
                .withErrors(
                        union(first.qubitErrors(), second.qubitErrors(), place -> "qubit at " + place),
                        union(first.couplerErrors(), second.couplerErrors(), coupler -> "coupler at " + coupler),
                        byKind);
    }

    /** The chip has every qubit that one of the outlines has. */
    private static Grid union(Grid first, Grid second) {
        List<Corner> missing = Stream.of(first, second)
                .flatMap(grid -> grid.missingCouplers().stream())
                .distinct()
                .toList();
        if (missing.size() > 1) {
            throw new InputException("the designs must run on one chip, but one has no " + missing.get(0)
                    + " couplers, and another no " + missing.get(1) + " couplers");
        }
        Set<Point> outline = Stream.of(first, second)
                .flatMap(grid -> grid.outline().stream())
                .flatMap(Set::stream)
                .collect(Collectors.toSet());
        return new Grid(
                Optional.of(outline).filter(qubits -> !qubits.isEmpty()),
                missing.stream().findFirst());
    }

    private static <K> Map<K, Double> union(Map<K, Double> first, Map<K, Double> second, Function<K, String> part) {
        Map<K, Double> both = new HashMap<>(first);
        second.forEach((place, error) -> {
            Double other = both.put(place, error);
            if (other != null && !other.equals(error)) {
                throw new InputException("the designs must run on one chip, but they give the " + part.apply(place)
                        + " the error probabilities " + Words.number(other) + " and " + Words.number(error));
            }
        });
        return both;
    }

    /** A sentence for each setting of the parts that does not stand in the joined design as it was. */
    public static List<String> changes(List<Design> parts, Design joined) {
        List<String> notes = new ArrayList<>();
        Settings shared = joined.settings();
        if (parts.size() < 2) {
            return notes;
        }
        List<Settings> own = parts.stream().map(Design::settings).toList();
        if (own.stream().anyMatch(each -> !each.chip().equals(shared.chip()))) {
            notes.add(describe(shared.chip()));
        }
        if (own.stream()
                .anyMatch(each -> !each.goal().distance().equals(shared.goal().distance()))) {
            notes.add("The target distance is now " + shared.goal().distance().orElseThrow()
                    + ", the lowest that the designs state.");
        }
        Set<String> kept = labels(shared).collect(Collectors.toSet());
        lost(own.stream().flatMap(SharedSettings::labels).filter(label -> !kept.contains(label)))
                .ifPresent(labels -> notes.add(
                        "Only the input and the output have labels, so those at the joint are gone: " + labels + "."));
        lost(own.stream().map(each -> each.goal().action()))
                .ifPresent(actions ->
                        notes.add("The result states no intended action; its parts stated " + actions + "."));
        if (shared.fit().isEmpty() && own.stream().anyMatch(each -> each.fit().isPresent())) {
            notes.add("What a search had found for the chip is gone, so fit the result to it again.");
        }
        if (own.stream().anyMatch(each -> each.blueprint().isPresent())) {
            notes.add("The result has no block diagram, so it cannot be built again at another distance.");
        }
        return notes;
    }

    private static String describe(Chip chip) {
        return "The designs now share one chip, with " + String.join(" and ", chip.contents())
                + " in every round. A design that was shifted took its part of the chip along.";
    }

    private static Stream<String> labels(Settings settings) {
        return Stream.concat(settings.inputBasis().stream(), settings.outputBasis().stream())
                .map(LogicalQubit::label);
    }

    private static Optional<String> lost(Stream<String> texts) {
        return Optional.of(texts.filter(text -> !text.isEmpty())
                        .distinct()
                        .map(Words::quoted)
                        .toList())
                .filter(all -> !all.isEmpty())
                .map(all -> Words.some(all, MOST_NAMED));
    }
}
