package hookline.app.sources;

import hookline.base.algebra.Basis;
import hookline.base.lattice.Corner;
import hookline.base.lattice.Place;
import hookline.base.lattice.Point;
import hookline.base.lattice.Site;
import hookline.circuit.Gate;
import hookline.design.Check;
import hookline.design.Code;
import hookline.design.Cycles;
import hookline.design.Design;
import hookline.design.GateRound;
import hookline.design.Order;
import hookline.design.PlacedGate;
import hookline.design.Stage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A circuit on the lattice, as checks where its gates are just those of checks, and as gates elsewhere.
 *
 * <p><b>Idea.</b> A round ends with the layer that measures ancillas, and a layer that only reads data out is a round
 * of its own. A round's gates fall into groups that share no qubit, and
 * a group that is gate for gate a round of checks becomes those checks. The other groups stay gates, and are taken to
 * leave the code that the next round measures. That is a guess, so the caller compares the result with the circuit.
 *
 * <p><b>Example.</b> One patch is measured in Y while another idles. The transition round keeps the first patch's gates,
 * with the checks of its padding rounds as their code, and the second patch has ordinary checks.
 */
final class LatticeStages {
    /** A round, taken apart. */
    private record Parts(
            Map<Point, Basis> measured, Map<Point, Basis> prepared, List<Check> checks, GateRound others) {}

    private LatticeStages() {}

    /** Empty if the circuit is off the lattice, or has no ordinary check. */
    static Optional<Design> of(PlacedCircuit circuit) {
        Set<Place> working = circuit.workingQubits();
        if (!working.stream().allMatch(qubit -> qubit.isPoint() || qubit.isSite())) {
            return Optional.empty();
        }
        List<PlacedGate> opening = circuit.steps()
                .takeWhile(PlacedCircuit.Step::noiseless)
                .map(PlacedCircuit.Step::gate)
                .toList();
        List<PlacedGate> closing = circuit.steps()
                .filter(PlacedCircuit.Step::noiseless)
                .skip(opening.size())
                .map(PlacedCircuit.Step::gate)
                .toList();
        boolean endsOnData =
                closing.stream().flatMap(product -> product.qubits().stream()).anyMatch(working::contains);
        List<List<List<PlacedGate>>> cut = rounds(circuit.body());
        // A round of checks has two layers at least, so a lone one stays gates unless no qubit is left to idle.
        List<Parts> rounds = IntStream.range(0, cut.size())
                .mapToObj(i -> cut.get(i).size() == 1 && (endsOnData || i + 1 < cut.size())
                        ? new Parts(Map.of(), Map.of(), List.of(), new GateRound(cut.get(i)))
                        : parts(cut.get(i)))
                .toList();
        if (rounds.stream().allMatch(round -> round.checks().isEmpty())) {
            return Optional.empty();
        }
        Set<Point> live = opening.stream()
                .flatMap(product -> product.qubits().stream())
                .filter(working::contains)
                .map(Place::point)
                .collect(Collectors.toCollection(HashSet::new));
        Code input = DesignRecovery.code(
                live,
                checksAmong(opening, working),
                new Code(live, rounds.get(0).checks()));
        List<Stage> stages = new ArrayList<>();
        Code last = input;
        for (int index = 0; index < rounds.size(); index++) {
            Parts round = rounds.get(index);
            follow(round, live);
            Collection<Check> next = index + 1 < rounds.size()
                    ? rounds.get(index + 1).checks()
                    : DesignRecovery.code(live, checksAmong(closing, working), last)
                            .checks();
            last = codeAfter(round, live, next);
            append(stages, round, last);
        }
        Code output = closing.isEmpty() ? last : DesignRecovery.code(live, checksAmong(closing, working), last);
        return Optional.of(Cycles.folded(Design.empty().withParts(input, stages, output)));
    }

    private static List<List<List<PlacedGate>>> rounds(List<List<PlacedGate>> layers) {
        List<List<List<PlacedGate>>> rounds = new ArrayList<>();
        for (int start = 0, end = 1; end <= layers.size(); end++) {
            boolean first = end == start + 1;
            List<PlacedGate> layer = layers.get(end - 1);
            boolean readsAncillas = layer.stream()
                    .anyMatch(gate ->
                            gate.gate().isMeasurement() && gate.qubits().get(0).isSite());
            boolean onlyReads = !layer.isEmpty()
                    && layer.stream().allMatch(gate -> gate.gate().kind() == Gate.Kind.MEASURE);
            if (end == layers.size() || readsAncillas || (first && onlyReads)) {
                rounds.add(layers.subList(start, end));
                start = end;
            }
        }
        return rounds;
    }

    private static Parts parts(List<List<PlacedGate>> round) {
        Map<Point, Basis> measured = new HashMap<>();
        Map<Point, Basis> prepared = new HashMap<>();
        List<List<PlacedGate>> layers = new ArrayList<>(round);
        layers.set(0, new ArrayList<>());
        for (PlacedGate gate : round.get(0)) {
            Place qubit = gate.qubits().get(0);
            Optional<Basis> basis =
                    basisOf(gate, gate.resets() ? Gate::reset : Gate::measure).filter(any -> qubit.isPoint());
            basis.ifPresentOrElse(
                    each -> (gate.resets() ? prepared : measured).put(qubit.point(), each),
                    () -> layers.get(0).add(gate));
        }
        Map<Site, Check> checks = likelyChecks(layers);
        Set<Place> irregular = irregularQubits(layers, checks.values());
        checks.keySet().removeIf(site -> irregular.contains(Place.of(site)));
        return new Parts(
                measured,
                prepared,
                List.copyOf(checks.values()),
                new GateRound(layers.stream()
                        .map(layer -> layer.stream()
                                .filter(gate -> irregular.contains(gate.qubits().get(0)))
                                .toList())
                        .toList()));
    }

    private static Optional<Basis> basisOf(PlacedGate gate, Function<Basis, Gate> kind) {
        return Arrays.stream(Basis.values())
                .filter(basis -> gate.gate() == kind.apply(basis) && !gate.inverted())
                .findFirst();
    }

    /** What the CNOTs between ancillas and their corners would measure, if there were no other gates. */
    private static Map<Site, Check> likelyChecks(List<List<PlacedGate>> layers) {
        Map<Site, Check> checks = new HashMap<>();
        for (int step = 1; step < layers.size() - 1 && step <= Order.MOST_STEPS; step++) {
            for (PlacedGate gate : layers.get(step)) {
                int side = gate.qubits().get(0).isSite() ? 0 : 1;
                if (gate.gate() == Gate.CX && gate.qubits().get(side).isSite()) {
                    Site site = gate.qubits().get(side).site();
                    Check known = checks.getOrDefault(site, new Check(site, side == 0 ? Basis.X : Basis.Z, Order.NONE));
                    for (Corner corner : Corner.ALL) {
                        if (Place.of(site.corner(corner)).equals(gate.qubits().get(1 - side))) {
                            checks.put(site, known.withOrder(known.order().with(corner, step)));
                        }
                    }
                }
            }
        }
        return checks;
    }

    /** The qubits on which the layers differ from a round of these checks, and all that gates join to them. */
    private static Set<Place> irregularQubits(List<List<PlacedGate>> layers, Collection<Check> checks) {
        GateRound actual = new GateRound(layers);
        Set<Point> data =
                checks.stream().flatMap(check -> check.qubits().stream()).collect(Collectors.toSet());
        GateRound expected = GateRound.measuring(new Code(data, checks))
                .beside(new GateRound(Collections.nCopies(layers.size(), List.of())));
        Set<Place> irregular = new HashSet<>();
        for (int layer = 0; layer < layers.size(); layer++) {
            Set<PlacedGate> missing = new HashSet<>(expected.layers().get(layer));
            layers.get(layer).stream()
                    .filter(gate -> !missing.remove(gate))
                    .forEach(gate -> irregular.addAll(gate.qubits()));
            missing.forEach(gate -> irregular.addAll(gate.qubits()));
        }
        for (int known = 0; known < irregular.size(); ) {
            known = irregular.size();
            actual.gates()
                    .filter(gate -> gate.qubits().stream().anyMatch(irregular::contains))
                    .forEach(gate -> irregular.addAll(gate.qubits()));
        }
        return irregular;
    }

    /** Brings the set of data qubits up to the end of the round. */
    private static void follow(Parts round, Set<Point> live) {
        live.removeAll(round.measured().keySet());
        live.addAll(round.prepared().keySet());
        round.others()
                .gates()
                .forEach(gate -> gate.qubits().stream()
                        .filter(Place::isPoint)
                        .map(Place::point)
                        .forEach(qubit -> {
                            if (gate.gate().kind() == Gate.Kind.MEASURE
                                    && gate.gate().arity() == 1) {
                                live.remove(qubit);
                            } else {
                                live.add(qubit);
                            }
                        }));
    }

    private static Code codeAfter(Parts round, Set<Point> live, Collection<Check> next) {
        Set<Place> used = round.others().qubits();
        return new Code(live, next)
                .without(check -> !used.contains(Place.of(check.site())))
                .with(round.checks());
    }

    private static void append(List<Stage> stages, Parts round, Code code) {
        List<GateRound> gates = round.others().qubits().isEmpty() ? List.of() : List.of(round.others());
        if (!stages.isEmpty()
                && stages.get(stages.size() - 1) instanceof Stage.Rounds before
                && round.measured().isEmpty()
                && round.prepared().isEmpty()
                && before.code().equals(code)
                && before.gates().equals(gates)) {
            stages.set(stages.size() - 1, before.withRounds(before.rounds() + 1));
        } else {
            stages.add(new Stage.Rounds("Stage " + (stages.size() + 1), 1, code)
                    .measuring(round.measured())
                    .preparing(round.prepared())
                    .withGates(gates));
        }
    }

    /** The products that could be checks. Those that reach a reference qubit are Bell pairs or observables. */
    private static List<Map<Point, Basis>> checksAmong(List<PlacedGate> products, Set<Place> working) {
        return products.stream()
                .filter(product -> working.containsAll(product.qubits())
                        && product.paulis().matches("X+|Z+"))
                .map(product -> product.qubits().stream()
                        .map(Place::point)
                        .distinct()
                        .collect(Collectors.toMap(
                                qubit -> qubit,
                                qubit -> Basis.valueOf(product.paulis().substring(0, 1)))))
                .toList();
    }
}
