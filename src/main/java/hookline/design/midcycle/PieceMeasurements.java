package hookline.design.midcycle;

import com.carrotsearch.hppc.IntArrayList;
import hookline.base.Cancellation;
import hookline.base.algebra.Basis;
import hookline.base.algebra.Bits;
import hookline.base.algebra.Pauli;
import hookline.base.lattice.Place;
import hookline.design.Design;
import hookline.engine.parities.Layer;
import hookline.engine.parities.Measurement;
import hookline.engine.parities.Measurements;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Mid-cycle rounds as {@link Measurements} of their pieces, as if no root were reset. {@link #outcomesOf} then accounts for the resets.
 *
 * <p>The pieces of a superstabilizer may be measured in different rounds. Nothing between those anticommutes with them, so they all
 * count as measured in the last, where the detector rule looks for their product.
 */
final class PieceMeasurements extends Measurements {
    /**
     * One measurement or preparation.
     *
     * @param time the first round whose resets come after it
     * @param record its place in the record; none for a preparation
     */
    private record Event(Piece operator, Pauli pauli, int time, Bits record, boolean gauge) {}

    private final MidCycleRounds run;
    private final Map<Place, Integer> wires = new HashMap<>();
    private final List<Event> events = new ArrayList<>();

    /** For each round from the first, by root, the place of its outcome in the record. */
    private final List<Map<Place, Integer>> rootOutcomes = new ArrayList<>();

    /** For each patch that is prepared afresh, the preparations that its logical error would flip. */
    private final List<Bits> logicalErrors = new ArrayList<>();

    /** The pieces of each superstabilizer that have been measured in its present turn, and the round that holds each. */
    private final Map<Set<Piece>, Map<Event, List<Event>>> turns = new HashMap<>();

    private final int lastStage;
    private int recorded;

    /** The first wires are the reference qubits. Each of the {@code flows} is on those and the logical qubits of the output. */
    PieceMeasurements(MidCycleRounds run, List<Bits> flows) {
        this.run = run;
        lastStage = run.rounds().size() + 1;
        List<PatchPlan> inputs = run.plansAt(Design.INPUT);
        newWires(inputs.size());
        run.qubitsAt(Design.INPUT).stream().sorted().forEach(qubit -> wires.put(qubit, newWires(1)));

        List<Runnable> additions = new ArrayList<>();
        Adder adder = (kind, stageIndex, layer) -> additions.add(() -> add(kind, stageIndex, layer));
        adder.add(
                Layer.Kind.BELL_PAIRS,
                0,
                IntStream.range(0, 2 * inputs.size())
                        .mapToObj(bit -> times(
                                noiseless(run.logicalAt(Design.INPUT, bit), 1), Pauli.of(Basis.ofBit(bit), bit / 2)))
                        .toList());
        adder.add(
                Layer.Kind.CHECKS,
                0,
                run.stabilizersAt(Design.INPUT).stream()
                        .map(each -> noiseless(each, 1))
                        .toList());
        run.rounds().forEach(round -> follow(round, adder));

        adder.add(
                Layer.Kind.CHECKS,
                lastStage,
                run.stabilizersAt(run.drawn().outputIndex()).stream()
                        .map(each -> noiseless(each, lastStage))
                        .toList());
        adder.add(
                Layer.Kind.CHECKS,
                lastStage + 1,
                flows.stream().map(flow -> closing(flow, inputs.size())).toList());
        // A turn moves measurements to later rounds, so no layer is final before the end.
        additions.forEach(Runnable::run);
    }

    private interface Adder {
        void add(Layer.Kind kind, int stageIndex, List<Event> layer);
    }

    private Event event(Piece operator, int time, Bits record, boolean gauge) {
        return new Event(
                operator,
                Pauli.of(
                        operator.basis(),
                        operator.qubits().stream()
                                .mapToInt(qubit -> Objects.requireNonNull(wires.get(qubit)))
                                .toArray()),
                time,
                record,
                gauge);
    }

    private Event noiseless(Piece operator, int time) {
        return event(operator, time, Bits.of(recorded++), false);
    }

    private static Event times(Event event, Pauli onReferences) {
        return new Event(event.operator(), event.pauli().times(onReferences), event.time(), event.record(), false);
    }

    /** Nothing follows it, so its operator is never carried through a reset. */
    private Event closing(Bits flow, int references) {
        Pauli pauli = flow.stream()
                .mapToObj(bit -> bit < 2 * references
                        ? Pauli.of(Basis.ofBit(bit), bit / 2)
                        : event(
                                        run.logicalAt(run.drawn().outputIndex(), bit - 2 * references),
                                        lastStage,
                                        Bits.ZERO,
                                        false)
                                .pauli())
                .reduce(Pauli.IDENTITY, Pauli::times);
        return times(noiseless(new Piece(Basis.Z, Set.of()), lastStage), pauli);
    }

    private void follow(MidCycleRounds.Round round, Adder adder) {
        Cancellation.check();
        int time = round.number();
        if (!round.leaving().isEmpty() || !round.arriving().isEmpty()) {
            turns.keySet()
                    .removeIf(pieces -> round.plans().stream()
                            .noneMatch(plan -> plan.code().pieces().containsAll(pieces)));
            adder.add(
                    Layer.Kind.READOUT,
                    time,
                    MidCycleRounds.byBasis(round.leaving().entrySet().stream()).stream()
                            .map(each -> noiseless(new Piece(each.getValue(), Set.of(each.getKey())), time))
                            .toList());
            List<Event> prepared = new ArrayList<>();
            for (Map.Entry<Place, Basis> each : MidCycleRounds.byBasis(round.arriving().entrySet().stream())) {
                wires.put(each.getKey(), newWires(1));
                prepared.add(event(new Piece(each.getValue(), Set.of(each.getKey())), time, Bits.ZERO, false));
            }
            adder.add(Layer.Kind.PREPARATION, time, prepared);
        }
        Map<Place, Integer> outcomes = new HashMap<>();
        round.roots().forEach(root -> outcomes.put(root.getKey(), recorded++));
        rootOutcomes.add(outcomes);
        List<Event> layer = new ArrayList<>();
        round.plans().forEach(plan -> measure(plan, time, outcomes, layer));
        adder.add(Layer.Kind.CHECKS, time, layer);
    }

    private void measure(PatchPlan plan, int round, Map<Place, Integer> outcomes, List<Event> layer) {
        PieceCode code = plan.code();
        Map<Integer, Event> measured = new TreeMap<>();
        for (Place root : plan.foldOf(round).roots().keySet()) {
            int piece = plan.pieceAt(round, root);
            measured.put(
                    piece,
                    event(
                            code.pieces().get(piece),
                            round,
                            Bits.of(Objects.requireNonNull(outcomes.get(root))),
                            !code.rivals(piece).isZero()));
        }
        layer.addAll(measured.values());
        for (Bits factors :
                code.stabilizers().stream().filter(each -> each.size() > 1).toList()) {
            Map<Event, List<Event>> turn = turns.computeIfAbsent(
                    factors.stream().mapToObj(code.pieces()::get).collect(Collectors.toSet()),
                    key -> new LinkedHashMap<>());
            if (factors.stream().flatMap(piece -> code.rivals(piece).stream()).anyMatch(measured::containsKey)) {
                turn.clear();
            }
            factors.stream().filter(measured::containsKey).forEach(piece -> turn.put(measured.get(piece), layer));
            if (turn.size() >= factors.size()) {
                turn.forEach((event, earlier) -> {
                    earlier.remove(event);
                    layer.add(event);
                });
                turn.clear();
            }
        }
    }

    private void add(Layer.Kind kind, int stageIndex, List<Event> own) {
        if (own.isEmpty() && (kind == Layer.Kind.READOUT || kind == Layer.Kind.PREPARATION)) {
            return;
        }
        Layer layer = newLayer(kind, stageIndex, stageIndex, own.size());
        for (Event event : own) {
            events.add(event);
            add(new Measurement(
                    layer,
                    event.pauli(),
                    event.operator().basis(),
                    event.operator().middle(),
                    event.record()));
        }
        if (kind == Layer.Kind.PREPARATION) {
            MidCycleRounds.Round round = run.rounds().get(stageIndex - 1);
            round.plans().stream()
                    .filter(plan ->
                            round.arriving().keySet().containsAll(plan.code().qubits()))
                    .forEach(plan ->
                            logicalErrors.add(Bits.of(layer.measurements().filter(number -> {
                                Piece single = events.get(number).operator();
                                return plan.logical(single.basis().other())
                                        .qubits()
                                        .containsAll(single.qubits());
                            }))));
        }
    }

    /** Which logical errors, on patches that have just been prepared, flip a parity. No detector is flipped by any. */
    Bits logicalErrorsSeenBy(Bits parity) {
        return Bits.of(IntStream.range(0, logicalErrors.size())
                .filter(error -> logicalErrors.get(error).meetsOddly(parity)));
    }

    /** A reset flips, by its outcome, every operator that holds its root once it is folded. So a parity takes that outcome in. */
    Bits outcomesOf(Bits parity) {
        List<Event> members = parity.stream()
                .mapToObj(events::get)
                .sorted(Comparator.comparingInt(Event::time))
                .toList();
        Map<Basis, Piece> carried = new EnumMap<>(Basis.class);
        IntArrayList flips = new IntArrayList();
        int next = 0;
        for (int round = members.get(0).time();
                round < members.get(members.size() - 1).time();
                round++) {
            for (; members.get(next).time() == round; next++) {
                carried.merge(
                        members.get(next).operator().basis(), members.get(next).operator(), Piece::times);
            }
            Map<Place, Integer> outcomes = rootOutcomes.get(round - 1);
            for (PatchPlan plan : run.rounds().get(round - 1).plans()) {
                Fold fold = plan.foldOf(round);
                carried.values()
                        .forEach(operator -> fold.rootsUnder(operator)
                                .forEach(root -> flips.add(Objects.requireNonNull(outcomes.get(root)))));
            }
        }
        return outcomes(parity).plus(Bits.of(flips.toArray()));
    }

    @Override
    public boolean isNoiseless(Layer layer) {
        return layer.stageIndex() == 0 || layer.stageIndex() >= lastStage;
    }

    @Override
    protected boolean isStatedGauge(int number) {
        return events.get(number).gauge();
    }
}
