package hookline.circuit.extraction;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntIntHashMap;
import hookline.base.Cancellation;
import hookline.circuit.Gate;
import hookline.circuit.Instruction;
import hookline.circuit.Operation;
import hookline.circuit.Program;
import hookline.circuit.Target;
import hookline.circuit.annotated.AnnotatedCircuit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Deals a circuit's lines out to its rounds and to the gaps between them. What stands among a round's layers, but is no
 * part of the round, moves to the gap after it, unless the round still needs its qubit. So the order on each qubit stays.
 *
 * <p><b>Example.</b> In {@code CX 0 1; M 1; CX 2 3; M 3}, both CX gates are the round, and both M gates go to the gap after it.
 */
final class ExtractionReader {
    /** In place of a gap, for what keeps its layer within a round. */
    private static final int STAYS = -1;

    private final AnnotatedCircuit circuit;
    private final Program program;
    private final RoundGates roundGates;
    private final Layers layers;
    private final List<List<Extraction.Piece>> gaps = new ArrayList<>();

    /** By qubit, how many of its uses are over, and the earliest gap that its next may take. */
    private final IntIntHashMap passed = new IntIntHashMap();

    private final IntIntHashMap earliestGap = new IntIntHashMap();
    private final IntArrayList gapOfOutcome = new IntArrayList();

    /** By layer and qubit, the noise on a qubit that waits. */
    private final Map<Integer, Map<Integer, List<Instruction>>> idleNoise = new HashMap<>();

    /** By round, the lines that keep their layer. */
    private final Map<Integer, List<Extraction.Piece>> staying = new HashMap<>();

    private Optional<Instruction> fixedNoise = Optional.empty();
    private int position;
    private int roundsBegun;

    ExtractionReader(AnnotatedCircuit circuit) {
        this.circuit = circuit;
        program = circuit.program();
        roundGates = new RoundGates(circuit);
        layers = new Layers(circuit, roundGates);
        IntStream.rangeClosed(0, roundGates.windows.size()).forEach(gap -> gaps.add(new ArrayList<>()));
    }

    Extraction read() {
        circuit.circuit().operations().forEach(this::visit);
        return new Extraction(layers.rounds(idleNoise, staying), gaps, layers.hasTicks, fixedNoise);
    }

    /** The checks' ancillas, in place of {@link #read}. It refuses what that refuses, but is spared the noise. */
    Set<Integer> ancillas() {
        Set<Integer> ancillas = new HashSet<>();
        for (; position < program.length(); position++) {
            Cancellation.check();
            for (Use use : roundGates.uses.get(position)) {
                int gap = gapOf(use).orElse(roundsBegun);
                IntStream.range(0, use.gate.outcomes()).forEach(outcome -> gapOfOutcome.add(gap));
                if (use.isCoupling()) {
                    ancillas.add(use.qubits[use.ancillaSide]);
                }
            }
            if (roundGates.uses.get(position).isEmpty()) {
                IntStream.range(0, program.instruction(position).outcomes())
                        .forEach(outcome -> gapOfOutcome.add(roundsBegun));
            }
        }
        return ancillas;
    }

    private void visit(Operation operation) {
        Cancellation.check();
        if (operation instanceof Instruction instruction) {
            pass(instruction);
            position++;
        } else if (operation instanceof Operation.Repeat block) {
            for (int run = 0; run <= block.count(); run++) {
                gaps.get(roundsBegun).add(new Extraction.Piece(block, position, run, List.of(), false));
                if (run < block.count()) {
                    block.body().forEach(this::visit);
                }
            }
        } else {
            gaps.get(roundsBegun).add(new Extraction.Piece(operation, position, 0, List.of(), false));
        }
    }

    private void pass(Instruction instruction) {
        Gate gate = instruction.gate();
        List<Use> uses = roundGates.uses.get(position);
        if (!uses.isEmpty()) {
            deal(instruction, uses.stream().map(use -> use.gate).toList(), i -> gapOf(uses.get(i)));
        } else if (gate.kind() == Gate.Kind.NOISE && gate.arity() == 2) {
            List<Instruction> parts = instruction.eachApplication();
            deal(instruction, parts, i -> gapOfPairNoise(parts.get(i)));
        } else if (gate.isNoise() && gate.kind() != Gate.Kind.NOISE && layers.isInRound(position)) {
            List<Instruction> parts = instruction.eachApplication();
            deal(instruction, parts, i -> leaveFixed(parts.get(i)));
        } else if ((gate.isNoise() || gate == Gate.I) && layers.isInRound(position)) {
            List<Instruction> parts = instruction.eachApplication();
            boolean opensRound = layers.isBeforeFirstGate(position)
                    && (!layers.hasTicks
                            || (gate != Gate.I
                                    && parts.stream().anyMatch(part -> !isIdle(Target.value(part.target(0))))));
            boolean closesRound = !layers.hasTicks && layers.isAfterLastGate(position);
            deal(
                    instruction,
                    parts,
                    i -> opensRound || closesRound ? OptionalInt.of(roundsBegun) : gapOfNoise(parts.get(i)));
        } else if (gate != Gate.TICK
                || !layers.isInRound(position)
                || !layers.isInRound(position + 1)
                || layers.isAfterLastGate(position)) {
            deal(instruction, List.of(instruction), i -> OptionalInt.of(roundsBegun));
        }
    }

    /** A part with no gap belongs to a round. */
    private void deal(Instruction whole, List<Instruction> parts, IntFunction<OptionalInt> gapOfPart) {
        int recorded = gapOfOutcome.size();
        Map<Integer, IntArrayList> targets = new TreeMap<>();
        Map<Integer, List<Integer>> outcomes = new HashMap<>();
        for (int i = 0; i < parts.size(); i++) {
            Instruction part = parts.get(i);
            gapOfPart.apply(i).ifPresent(gap -> {
                targets.computeIfAbsent(gap, key -> new IntArrayList()).add(part.targets());
                for (int left = part.outcomes(); left > 0; left--) {
                    outcomes.computeIfAbsent(gap, key -> new ArrayList<>()).add(gapOfOutcome.size());
                    gapOfOutcome.add(gap == STAYS ? roundsBegun : gap);
                }
            });
        }
        targets.forEach((gap, own) -> (gap == STAYS
                        ? staying.computeIfAbsent(roundsBegun - 1, key -> new ArrayList<>())
                        : gaps.get(gap))
                .add(new Extraction.Piece(
                        whole.withTargets(own.toArray()),
                        position,
                        recorded,
                        outcomes.getOrDefault(gap, List.of()),
                        layers.isInRound(position))));
    }

    private OptionalInt gapOf(Use use) {
        int[] qubits = Arrays.stream(use.qubits).distinct().toArray();
        Arrays.stream(qubits).forEach(qubit -> passed.addTo(qubit, 1));
        if (use.wraps) {
            use.before.add(use.gate);
        }
        if (use.isInRound()) {
            roundsBegun = Math.max(roundsBegun, use.round + 1);
            Arrays.stream(qubits).forEach(qubit -> earliestGap.put(qubit, use.round + 1));
            return OptionalInt.empty();
        }
        // It must precede the next round on its qubits, yet follow their last uses and any controlling outcome.
        int gap = Math.min(roundsBegun, use.nextRound);
        if (IntStream.concat(
                        Arrays.stream(qubits).map(earliestGap::get),
                        use.gate.records(gapOfOutcome.size()).stream().map(gapOfOutcome::get))
                .anyMatch(earliest -> earliest > gap)) {
            throw use.error(use.gate.gate() + " on " + program.qubitName(qubits[0])
                    + " can run neither before the round nor after it");
        }
        Arrays.stream(qubits).forEach(qubit -> earliestGap.put(qubit, gap));
        return OptionalInt.of(gap);
    }

    /** The qubit's last use, or its next. */
    private Optional<Use> beside(int qubit, boolean last) {
        int index = passed.get(qubit) - (last ? 1 : 0);
        return index < 0 || index >= roundGates.usesOf(qubit).size()
                ? Optional.empty()
                : Optional.of(roundGates.usesOf(qubit).get(index));
    }

    private boolean isNow(Use use) {
        return layers.of(use.position) == layers.of(position);
    }

    private boolean isIdle(int qubit) {
        return beside(qubit, true).filter(this::isNow).isEmpty()
                && beside(qubit, false).filter(this::isNow).isEmpty();
    }

    /** Noise on a pair goes with the gate on that pair, even if a TICK or one-qubit gates part the two. */
    private OptionalInt gapOfPairNoise(Instruction noise) {
        Function<Boolean, Optional<Use>> onPair = last -> nearest(noise, 0, last)
                .filter(use -> use.isCoupling() && nearest(noise, 1, last).equals(Optional.of(use)));
        onPair.apply(true)
                .map(use -> use.after)
                .or(() -> onPair.apply(false).map(use -> use.before))
                .ifPresent(list -> list.add(noise));
        return onPair.apply(true).or(() -> onPair.apply(false)).isPresent()
                ? OptionalInt.empty()
                : layers.isInRound(position) ? leaveFixed(noise) : OptionalInt.of(roundsBegun);
    }

    /** Looks past the H gates that move with a coupling. Depolarizing noise is the same on both sides of any one-qubit gate. */
    private Optional<Use> nearest(Instruction noise, int side, boolean last) {
        List<Use> own = roundGates.usesOf(noise.target(side));
        for (int i = passed.get(noise.target(side)) - (last ? 1 : 0); i >= 0 && i < own.size(); i += last ? -1 : 1) {
            Gate gate = own.get(i).gate.gate();
            if (!own.get(i).wraps
                    && !(noise.gate() == Gate.DEPOLARIZE2 && gate.arity() == 1 && gate.kind() == Gate.Kind.UNITARY)) {
                return Optional.of(own.get(i));
            }
        }
        return Optional.empty();
    }

    /** Noise on one qubit goes with that qubit's gate, if this layer has one. */
    private OptionalInt gapOfNoise(Instruction noise) {
        if (layers.isPause(position)) {
            return OptionalInt.of(STAYS);
        }
        int qubit = noise.target(0);
        boolean amidGates = layers.hasGatesOfRound(position);
        Optional<Use> next = beside(qubit, false);
        Optional<Use> last = beside(qubit, true)
                .filter(use ->
                        isNow(use) || (!amidGates && next.filter(this::isNow).isEmpty()));
        Optional<Use> owner = last.or(() -> next.filter(this::isNow));
        if (owner.filter(Use::isInRound).isPresent()) {
            (last.isPresent() ? owner.get().after : owner.get().before).add(noise);
            return OptionalInt.empty();
        }
        if (last.isPresent()) {
            return OptionalInt.of(earliestGap.get(qubit));
        }
        if (owner.isPresent() || !amidGates) {
            return OptionalInt.of(Math.min(
                    roundsBegun,
                    next.map(use -> use.isInRound() ? use.round : use.nextRound).orElse(roundsBegun)));
        }
        idleNoise
                .computeIfAbsent(layers.of(position), key -> new TreeMap<>())
                .computeIfAbsent(qubit, key -> new ArrayList<>())
                .add(noise);
        return OptionalInt.empty();
    }

    /** It keeps its layer, unless it follows a gate that leaves the round. A chain of correlated errors is never parted. */
    private OptionalInt leaveFixed(Instruction noise) {
        int[] qubits = noise.qubits();
        if (noise.gate().kind() != Gate.Kind.CORRELATED
                && Arrays.stream(qubits)
                        .allMatch(qubit -> beside(qubit, true)
                                .filter(use -> !use.isInRound() && isNow(use))
                                .isPresent())) {
            return Arrays.stream(qubits).map(earliestGap::get).max();
        }
        fixedNoise = fixedNoise.or(() -> Optional.of(noise));
        return OptionalInt.of(
                layers.isBeforeFirstGate(position) || layers.isAfterLastGate(position) ? roundsBegun : STAYS);
    }
}
