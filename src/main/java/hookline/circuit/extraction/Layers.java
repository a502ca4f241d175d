package hookline.circuit.extraction;

import static java.util.Objects.requireNonNull;

import com.carrotsearch.hppc.IntHashSet;
import com.carrotsearch.hppc.IntIntHashMap;
import hookline.base.Cancellation;
import hookline.circuit.Gate;
import hookline.circuit.Instruction;
import hookline.circuit.Program;
import hookline.circuit.annotated.AnnotatedCircuit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A file's layers, as its ticks show or imply them, and the rounds that they make. */
final class Layers {
    private static final Instruction PLAIN_TICK = new Instruction(Gate.TICK, new int[0]);

    final boolean hasTicks;

    /** By position, its layer. A TICK ends the layer that it is in. */
    private final int[] layerAt;

    private final BitSet inRound = new BitSet();
    private final BitSet betweenGates = new BitSet();
    private final BitSet openingLayers = new BitSet();

    /** By layer, the TICK that ends it. */
    private final Map<Integer, Instruction> ticks = new HashMap<>();

    private final BitSet withIdentity = new BitSet();

    /** By layer, all of its gates but those that wrap another. */
    private final Map<Integer, List<Use>> allGates = new HashMap<>();

    /** By layer, its couplings and inner H gates. */
    private final NavigableMap<Integer, List<Use>> gates = new TreeMap<>();

    Layers(AnnotatedCircuit circuit, RoundGates roundGates) {
        Program program = circuit.program();
        hasTicks = program.tick(program.length() - 1) > 0;
        layerAt = new int[program.length() + 1];
        for (int position = 0, implied = 0; position < program.length(); position++) {
            implied += circuit.schedule().followsImpliedTick(position) ? 1 : 0;
            layerAt[position] = program.tick(position) + implied;
            Instruction instruction = program.instruction(position);
            if (instruction.gate() == Gate.TICK) {
                ticks.put(layerAt[position], instruction);
            } else if (instruction.gate() == Gate.I) {
                withIdentity.set(layerAt[position]);
            }
            for (Use use : roundGates.uses.get(position)) {
                if (!use.wraps) {
                    allGates.computeIfAbsent(layerAt[position], key -> new ArrayList<>())
                            .add(use);
                }
                if (use.isInRound() && !use.wraps) {
                    gates.computeIfAbsent(layerAt[position], key -> new ArrayList<>())
                            .add(use);
                }
            }
        }
        layerAt[program.length()] = layerAt[program.length() - 1] + 1;
        for (IntSummaryStatistics window : roundGates.windows) {
            inRound.set(of(window.getMin()), of(window.getMax()) + 1);
            betweenGates.set(window.getMin(), window.getMax());
            for (int position = window.getMin() - 1; position >= 0 && of(position) == of(window.getMin()); position--) {
                openingLayers.set(position);
            }
        }
    }

    int of(int position) {
        return layerAt[position];
    }

    /** Whether its layer lies from a round's first to its last. */
    boolean isInRound(int position) {
        return inRound.get(of(position));
    }

    boolean isBeforeFirstGate(int position) {
        return openingLayers.get(position) && !betweenGates.get(position);
    }

    boolean isAfterLastGate(int position) {
        return !openingLayers.get(position) && !betweenGates.get(position);
    }

    boolean hasGatesOfRound(int position) {
        return gates.containsKey(of(position));
    }

    /** Whether its layer has I gates and no others. */
    boolean isPause(int position) {
        return withIdentity.get(of(position)) && !allGates.containsKey(of(position));
    }

    /** {@code idleNoise} is by layer and qubit, and {@code staying} by round. */
    List<Round> rounds(
            Map<Integer, Map<Integer, List<Instruction>>> idleNoise, Map<Integer, List<Extraction.Piece>> staying) {
        Map<Integer, List<Use>> byRound = gates.values().stream()
                .flatMap(List::stream)
                .collect(Collectors.groupingBy(use -> use.round, TreeMap::new, Collectors.toList()));
        return byRound.values().stream()
                .map(uses -> round(uses, idleNoise, staying.getOrDefault(uses.get(0).round, List.of())))
                .toList();
    }

    private Round round(
            List<Use> uses, Map<Integer, Map<Integer, List<Instruction>>> idleNoise, List<Extraction.Piece> staying) {
        Cancellation.check();
        List<Use> couplings = uses.stream().filter(Use::isCoupling).toList();
        int[] listed = steps(couplings, true);
        int[] packed = steps(couplings, false);
        // A file that lists one check after another does not mean them to run so.
        boolean asListed =
                listed[listed.length - 1] <= 2 * Arrays.stream(packed).max().orElseThrow();
        int[] steps = asListed ? listed : packed;
        NavigableSet<Integer> layers = layersOf(uses);
        boolean crowded =
                hasTicks && (asListed || layers.size() == 1) && layers.stream().anyMatch(this::isCrowded);
        List<Contact> contacts = new ArrayList<>();
        NavigableMap<Integer, Integer> stepAt = new TreeMap<>();
        Map<Integer, Integer> layerOfStep = new TreeMap<>(Map.of(0, layers.first()));
        for (Use use : couplings) {
            int step = steps[contacts.size()];
            contacts.add(contact(use, step));
            stepAt.put(use.position, step);
            layerOfStep.put(step, of(use.position));
        }
        IntFunction<Timing.Slot> slotAt = position -> {
            int step = Optional.ofNullable(stepAt.lowerEntry(position))
                    .map(Map.Entry::getValue)
                    .orElse(0);
            if (!asListed) {
                return new Timing.Slot(step, 0);
            }
            return new Timing.Slot(
                    step,
                    layers.subSet(requireNonNull(layerOfStep.get(step)), false, of(position), true)
                            .size());
        };
        Map<Integer, List<Round.Single>> hadamards = new TreeMap<>();
        List<Round.Single> echoes = new ArrayList<>();
        for (Use use : uses) {
            if (!use.isCoupling()) {
                (use.isEcho() ? echoes : hadamards.computeIfAbsent(use.qubits[0], key -> new ArrayList<>()))
                        .add(new Round.Single(slotAt.apply(use.position), use.gate, use.before, use.after));
            }
        }
        Map<Integer, List<Instruction>> ticksAfter = new HashMap<>();
        for (int step = 0; asListed && layerOfStep.containsKey(step + 1); step++) {
            ticksAfter.put(
                    step,
                    layers
                            .subSet(
                                    requireNonNull(layerOfStep.get(step)),
                                    false,
                                    requireNonNull(layerOfStep.get(step + 1)),
                                    true)
                            .stream()
                            .map(layer -> tickEnding(layer - 1))
                            .toList());
        }
        return new Round(
                contacts,
                hadamards,
                echoes,
                new Timing(
                        ticksAfter,
                        tickEnding(layers.first()),
                        staying.stream().collect(Collectors.groupingBy(piece -> slotAt.apply(piece.position()))),
                        waiting(uses, contacts, true, idleNoise),
                        waiting(uses, contacts, false, idleNoise),
                        crowded));
    }

    /** Those that hold the round's gates, and those between them that hold no gate. The rest leave with their gates. */
    private NavigableSet<Integer> layersOf(List<Use> uses) {
        NavigableSet<Integer> layers = new TreeSet<>();
        uses.forEach(use -> layers.add(of(use.position)));
        IntStream.range(layers.first(), layers.last())
                .filter(layer -> !allGates.containsKey(layer))
                .forEach(layers::add);
        return layers;
    }

    private boolean isCrowded(int layer) {
        int[] qubits = qubitsOf(allGates.getOrDefault(layer, List.of())).toArray();
        return IntHashSet.from(qubits).size() < qubits.length;
    }

    private static IntStream qubitsOf(List<Use> uses) {
        return uses.stream().flatMapToInt(use -> Arrays.stream(use.qubits));
    }

    private Instruction tickEnding(int layer) {
        return ticks.getOrDefault(layer, PLAIN_TICK);
    }

    /** Either layer by layer as they are listed, or each as early as its qubits allow. */
    private int[] steps(List<Use> couplings, boolean asListed) {
        int[] steps = new int[couplings.size()];
        IntIntHashMap busyUntil = new IntIntHashMap();
        for (int i = 0; i < steps.length; i++) {
            Use use = couplings.get(i);
            int earliest = i == 0 || !asListed
                    ? 1
                    : steps[i - 1] + (of(use.position) > of(couplings.get(i - 1).position) ? 1 : 0);
            steps[i] = Math.max(earliest, 1 + Math.max(busyUntil.get(use.qubits[0]), busyUntil.get(use.qubits[1])));
            busyUntil.put(use.qubits[0], steps[i]);
            busyUntil.put(use.qubits[1], steps[i]);
        }
        return steps;
    }

    private static Contact contact(Use use, int step) {
        int dataSide = 1 - use.ancillaSide;
        int axis =
                Coupling.turned(use.gate.gate().couplingAxis(dataSide), use.turned[dataSide] != use.wrapped[dataSide]);
        return new Contact(
                new Coupling(use.qubits[use.ancillaSide], use.qubits[dataSide], axis, step),
                use.gate,
                use.turned[use.ancillaSide],
                use.turned[dataSide],
                use.before,
                use.after);
    }

    /**
     * What each qubit gets in the layers of a kind that it waits through. Any further wait is like its last. If it never
     * waits, that is like one of another qubit in its role, or else of any.
     */
    private Map<Integer, Timing.Waits> waiting(
            List<Use> uses,
            List<Contact> contacts,
            boolean amidCouplings,
            Map<Integer, Map<Integer, List<Instruction>>> idleNoise) {
        Map<Integer, List<Use>> byLayer = uses.stream()
                .collect(Collectors.groupingBy(use -> of(use.position), TreeMap::new, Collectors.toList()));
        byLayer.values().removeIf(own -> own.stream().anyMatch(Use::isCoupling) != amidCouplings);
        Map<Integer, Boolean> isAncilla = new TreeMap<>();
        contacts.forEach(contact -> isAncilla.putAll(
                Map.of(contact.coupling().ancilla(), true, contact.coupling().qubit(), false)));
        byLayer.keySet()
                .forEach(layer -> idleNoise
                        .getOrDefault(layer, Map.of())
                        .keySet()
                        .forEach(qubit -> isAncilla.putIfAbsent(qubit, false)));
        Map<Integer, List<List<Instruction>>> inTurn = new HashMap<>();
        Map<Integer, List<Instruction>> last = new HashMap<>();
        byLayer.forEach((layer, own) -> {
            IntHashSet busy = IntHashSet.from(qubitsOf(own).toArray());
            IntHashSet used = IntHashSet.from(
                    qubitsOf(allGates.getOrDefault(layer, List.of())).toArray());
            for (int qubit : isAncilla.keySet()) {
                List<Instruction> noise =
                        idleNoise.getOrDefault(layer, Map.of()).getOrDefault(qubit, List.of());
                // A gate that leaves the round takes its noise along, and leaves a wait with none.
                if (!busy.contains(qubit)) {
                    inTurn.computeIfAbsent(qubit, key -> new ArrayList<>()).add(noise);
                }
                if (!used.contains(qubit)) {
                    last.put(qubit, noise);
                }
            }
        });
        Map<Boolean, List<Instruction>> byRole = new HashMap<>();
        isAncilla.forEach(
                (qubit, role) -> Optional.ofNullable(last.get(qubit)).ifPresent(own -> byRole.putIfAbsent(role, own)));
        Map<Integer, Timing.Waits> waits = new TreeMap<>();
        isAncilla.forEach((qubit, role) -> waits.put(
                qubit,
                new Timing.Waits(
                        inTurn.getOrDefault(qubit, List.of()),
                        last.getOrDefault(qubit, byRole.getOrDefault(role, byRole.getOrDefault(!role, List.of()))))));
        return waits;
    }
}
