package hookline.engine.detectors;

import hookline.base.Cancellation;
import hookline.base.algebra.Basis;
import hookline.base.algebra.Bits;
import hookline.base.algebra.Pauli;
import hookline.base.lattice.Place;
import hookline.circuit.Circuit;
import hookline.circuit.Gate;
import hookline.circuit.Instruction;
import hookline.circuit.Program;
import hookline.circuit.Spread;
import hookline.circuit.edit.Sketch;
import hookline.engine.faults.Effect;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Looks for a gate or a reset that a broken circuit lacks.
 *
 * <p><b>Idea.</b> Followed backwards, a parity is right up to the gap, and a gate there would change the lost parities and
 * leave most sound ones alone. So each kind of gate that the circuit has is scored in that way, on the idle qubits of each
 * layer. The best are then put in, both in their own layer and in all that have the same gates.
 *
 * <p><b>Example.</b> Without the CX from an X ancilla to a data qubit, both rest in that layer. A CX between them changes
 * what has X on the ancilla or Z on the data qubit, and those are the detectors that were lost.
 */
final class MissingGates {
    private static final int MOST_TRIED = 32;

    /** Two qubits that no gate joins are tried up to this far apart in the picture, where most gates span 0.7. */
    private static final double FARTHEST = 1.1;

    /** A gate that is not in a layer. It is familiar if another layer has it, beside all the gates of this one. */
    private record Gap(Instruction gate, int tick, boolean familiar, double score) {}

    private final Sketch sketch;
    private final Program program;
    private final Effect lost;
    private final Probe probe;
    private final List<Set<String>> spellings;

    /** The layers, grouped by their gates. */
    private final Map<Set<String>, List<Integer>> alike;

    private final Map<Integer, Set<Integer>> partners = new HashMap<>();
    private final Map<Integer, List<Integer>> neighbours = new HashMap<>();

    /** For each kind of gate, on qubits 0 and 1: the Paulis by which it changes an X or a Z error. */
    private final Map<Gate, List<Bits>> changes = new EnumMap<>(Gate.class);

    MissingGates(Sketch sketch, Effect lost) {
        this.sketch = sketch;
        this.lost = lost;
        program = sketch.circuit().program();
        BitSet ends = Bits.setOf(ticks().map(sketch::endOf).toArray());
        probe = new Probe(program, ends::get);
        spellings = ticks().mapToObj(sketch::spelling).toList();
        alike = ticks().boxed().collect(Collectors.groupingBy(spellings::get, LinkedHashMap::new, Collectors.toList()));
        alike.values().forEach(ticks -> sketch.gates(ticks.get(0)).forEach(this::learn));
    }

    private IntStream ticks() {
        return IntStream.range(0, sketch.layerCount());
    }

    private void learn(Instruction gate) {
        if (gate.gate().arity() > 0 && !gate.gate().isMeasurement() && !gate.hasControls()) {
            changes.computeIfAbsent(gate.gate(), MissingGates::changesBy);
            for (int qubit : gate.qubits()) {
                Arrays.stream(gate.qubits()).forEach(partners.computeIfAbsent(qubit, key -> new HashSet<>())::add);
            }
        }
    }

    private static List<Bits> changesBy(Gate gate) {
        return IntStream.range(0, 2 * gate.arity())
                .mapToObj(bit -> {
                    Spread spread = new Spread(Pauli.positive(Bits.of(bit)));
                    spread.pass(new Instruction(gate, Bits.range(gate.arity())));
                    return spread.error().bits().plus(Bits.of(bit));
                })
                .toList();
    }

    Optional<Breakage.Lead> best() {
        List<Gap> likely = alike.values().stream()
                .flatMap(ticks -> gapsIn(ticks).stream())
                .sorted(Comparator.comparingDouble(Gap::score).reversed())
                .limit(MOST_TRIED)
                .toList();
        Optional<Breakage.Lead> best = Optional.empty();
        for (Gap gap : likely) {
            Breakage.Lead lead = tried(gap);
            best = Optional.of(best.orElse(lead).orBetter(lead));
            if (lead.settles(Breakage.size(lost))) {
                break;
            }
        }
        return best.filter(lead -> lead.suspect().restored() > 0);
    }

    /** Each gate once, in that of some like layers where it scores best. */
    private Collection<Gap> gapsIn(List<Integer> ticks) {
        List<Instruction> present = sketch.gates(ticks.get(0));
        BitSet busy = Bits.setOf(present.stream()
                .flatMapToInt(gate -> Arrays.stream(gate.qubits()))
                .toArray());
        Set<Gate> kinds = present.stream().map(Instruction::gate).collect(Collectors.toSet());
        Set<String> own = spellings.get(ticks.get(0));
        Set<String> usual = alike.keySet().stream()
                .filter(other -> !own.isEmpty() && other.containsAll(own))
                .flatMap(Set::stream)
                .collect(Collectors.toSet());
        Map<String, Gap> gaps = new LinkedHashMap<>();
        for (int tick : ticks) {
            Cancellation.check();
            Arrays.stream(program.qubits())
                    .filter(qubit -> !busy.get(qubit) && isWatched(qubit, tick))
                    .boxed()
                    .flatMap(qubit -> gatesOn(qubit, busy))
                    .forEach(gate -> {
                        boolean familiar = usual.contains(gate.toString());
                        double score = score(gate, tick) * (familiar ? 2 : 1) * (kinds.contains(gate.gate()) ? 2 : 1);
                        if (score > 0) {
                            gaps.merge(
                                    gate.toString(),
                                    new Gap(gate, tick, familiar, score),
                                    (old, now) -> now.score() > old.score() ? now : old);
                        }
                    });
        }
        return gaps.values();
    }

    private boolean isWatched(int qubit, int tick) {
        return Stream.of(Basis.values())
                .anyMatch(error -> paritiesOf(probe.effectOf(sketch.endOf(tick), qubit, error))
                        .anyMatch(this::isLost));
    }

    private List<Integer> neighboursOf(int qubit) {
        Place own = sketch.placeOf(qubit);
        return Arrays.stream(program.qubits())
                .filter(other -> other != qubit)
                .filter(other -> partners.getOrDefault(qubit, Set.of()).contains(other)
                        || Math.hypot(
                                        sketch.placeOf(other).x() - own.x(),
                                        sketch.placeOf(other).y() - own.y())
                                <= FARTHEST)
                .boxed()
                .toList();
    }

    private Stream<Instruction> gatesOn(int qubit, BitSet busy) {
        List<Integer> near = neighbours.computeIfAbsent(qubit, this::neighboursOf).stream()
                .filter(other -> !busy.get(other))
                .toList();
        return changes.keySet().stream()
                .flatMap(gate -> gate.arity() == 1
                        ? Stream.of(new Instruction(gate, new int[] {qubit}))
                        : near.stream()
                                .flatMap(other -> Stream.of(
                                        new Instruction(gate, new int[] {qubit, other}),
                                        new Instruction(gate, new int[] {other, qubit}))));
    }

    /** How many lost parities the gate would change, times their share of all that it would. */
    private double score(Instruction gate, int tick) {
        int[] changed = changes.getOrDefault(gate.gate(), List.of()).stream()
                .flatMapToInt(change -> paritiesOf(change.stream()
                        .mapToObj(bit -> probe.effectOf(
                                sketch.endOf(tick),
                                gate.target(bit / 2),
                                bit % 2 == Basis.X.bit(0) ? Basis.X : Basis.Z))
                        .reduce(Effect.NONE, Effect::plus)))
                .distinct()
                .toArray();
        double hit = (double) Arrays.stream(changed).filter(this::isLost).count();
        return hit == 0 ? 0 : hit * hit / changed.length;
    }

    /** Detectors by their numbers, and observables below zero. */
    private static IntStream paritiesOf(Effect effect) {
        return IntStream.concat(
                effect.detectors().stream(), effect.observables().stream().map(each -> -1 - each));
    }

    private boolean isLost(int parity) {
        return parity < 0
                ? lost.observables().contains(-1 - parity)
                : lost.detectors().contains(parity);
    }

    private Breakage.Lead tried(Gap gap) {
        List<Integer> all = alike.getOrDefault(spellings.get(gap.tick()), List.of());
        Breakage.Lead here = tried(gap, List.of(gap.tick()));
        return all.size() == 1 ? here : tried(gap, all).orBetter(here);
    }

    private Breakage.Lead tried(Gap gap, List<Integer> ticks) {
        List<Integer> positions = ticks.stream().map(sketch::positionOf).toList();
        List<Instruction> mended = new ArrayList<>(program.instructions());
        for (int i = positions.size() - 1; i >= 0; i--) {
            mended.add(positions.get(i), gap.gate());
        }
        mended.removeIf(each -> !Probe.matters(each));
        int restored = Breakage.size(lost) - Breakage.lostWith(new Circuit(List.copyOf(mended)));
        return new Breakage.Lead(
                new Breakage.Suspect(gap.gate(), positions, true, "Putting it in", restored),
                gap.familiar(),
                isNovel(gap));
    }

    private boolean isNovel(Gap gap) {
        Bits qubits = Bits.of(gap.gate().qubits());
        return Arrays.stream(sketch.circuit().gatesIn(sketch.moment(gap.tick()).round()))
                .mapToObj(program::instruction)
                .flatMap(line -> line.eachApplication().stream())
                .noneMatch(gate -> Bits.of(gate.qubits()).equals(qubits));
    }
}
