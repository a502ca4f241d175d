package hookline.circuit.extraction;

import static java.util.Objects.requireNonNull;

import com.carrotsearch.hppc.IntIntHashMap;
import hookline.circuit.Instruction;
import hookline.circuit.extraction.Round.Single;
import hookline.circuit.extraction.Timing.Slot;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes one round with its couplings in other layers. The layers keep their {@link Timing}, and the gates their noise. */
final class RoundWriter {
    private final Round round;
    private final Timing timing;
    private final Consumer<Instruction> lines;
    private final Consumer<Extraction.Piece> pieces;
    private final NavigableMap<Integer, List<Contact>> byStep;
    private final Map<Slot, List<Single>> singles = new HashMap<>();

    /** The slots in which the file has one-qubit gates. */
    private final Set<Slot> ownSlots = new HashSet<>();

    /** By qubit, how many layers of each kind it has waited through. */
    private final IntIntHashMap couplingsWaited = new IntIntHashMap();

    private final IntIntHashMap singlesWaited = new IntIntHashMap();
    private final BitSet busy = new BitSet();
    private boolean begun;
    private boolean amidCouplings;
    private boolean amidSingles;

    RoundWriter(
            Round round,
            ToIntFunction<Contact> stepOf,
            Consumer<Instruction> lines,
            Consumer<Extraction.Piece> pieces) {
        this.round = round;
        this.lines = lines;
        this.pieces = pieces;
        timing = round.timing();
        byStep = round.contacts().stream()
                .collect(Collectors.groupingBy(stepOf::applyAsInt, TreeMap::new, Collectors.toList()));
        round.echoes().forEach(echo -> ownSlots.add(echo.slot()));
        round.hadamards().values().forEach(gates -> gates.forEach(gate -> ownSlots.add(gate.slot())));
        placeHadamards();
        round.echoes().forEach(this::place);
    }

    private void place(Single gate) {
        singles.computeIfAbsent(gate.slot(), key -> new ArrayList<>()).add(gate);
    }

    /** A qubit's H gates stay where they were if its couplings allow it. */
    private void placeHadamards() {
        Map<Integer, NavigableMap<Integer, Boolean>> needs = new TreeMap<>();
        byStep.forEach((step, contacts) -> contacts.forEach(contact -> Stream.of(
                        contact.coupling().ancilla(), contact.coupling().qubit())
                .filter(round.hadamards()::containsKey)
                .forEach(qubit ->
                        needs.computeIfAbsent(qubit, key -> new TreeMap<>()).put(step, contact.isTurned(qubit)))));
        NavigableMap<Integer, Slot> open = new TreeMap<>();
        round.hadamards()
                .values()
                .forEach(gates ->
                        gates.forEach(gate -> open.putIfAbsent(gate.slot().afterStep(), gate.slot())));
        needs.forEach((qubit, turnedAt) -> {
            List<Single> own = requireNonNull(round.hadamards().get(qubit));
            turnedAt.put(Math.max(byStep.lastKey(), round.layers()) + 1, own.size() % 2 == 1);
            if (turnedAt.entrySet().stream()
                    .allMatch(need -> round.isTurned(qubit, need.getKey()) == need.getValue())) {
                own.forEach(this::place);
                return;
            }
            // Otherwise an H goes between two couplings that need different frames, in a layer of H if there is one.
            turnedAt.put(0, false);
            int used = 0;
            for (Map.Entry<Integer, Boolean> need : turnedAt.tailMap(1).entrySet()) {
                Map.Entry<Integer, Boolean> last = requireNonNull(turnedAt.lowerEntry(need.getKey()));
                if (!last.getValue().equals(need.getValue())) {
                    int after = Math.min(need.getKey() - 1, byStep.lastKey());
                    Slot slot = open.subMap(last.getKey(), need.getKey()).values().stream()
                            .findFirst()
                            .orElse(timing.crowded() ? new Slot(after, 0) : Slot.newLayer(after));
                    open.putIfAbsent(slot.afterStep(), slot);
                    place(own.get(Math.min(used++, own.size() - 1)).at(slot));
                }
            }
        });
    }

    void write() {
        for (int step = 0; step <= Math.max(byStep.lastKey(), round.layers()); step++) {
            List<Contact> contacts = byStep.getOrDefault(step, List.of());
            writeGates(contacts, Contact::before, Contact::gate, Contact::after);
            amidCouplings |= !contacts.isEmpty();
            writeAfter(step);
        }
        endLayer();
    }

    /** Everything up to the next step's couplings. A layer goes only if the couplings that it held or awaited are gone. */
    private void writeAfter(int step) {
        writeSlot(new Slot(step, 0));
        if (singles.containsKey(Slot.newLayer(step))) {
            beginLayer(timing.usualTick());
            writeSlot(Slot.newLayer(step));
        }
        List<Instruction> ticks = timing.ticksAfter(step);
        for (int passed = 1; passed <= ticks.size(); passed++) {
            Slot slot = new Slot(step, passed);
            if (singles.containsKey(slot)
                    || timing.staying().containsKey(slot)
                    || (passed == ticks.size() ? byStep.containsKey(step + 1) : step < byStep.lastKey())) {
                beginLayer(ticks.get(passed - 1));
                writeSlot(slot);
            }
        }
    }

    private void writeSlot(Slot slot) {
        writeGates(singles.getOrDefault(slot, List.of()), Single::before, Single::gate, Single::after);
        amidSingles |= singles.containsKey(slot) || ownSlots.contains(slot);
        timing.staying().getOrDefault(slot, List.of()).forEach(pieces);
    }

    private <T> void writeGates(
            List<T> all,
            Function<T, List<Instruction>> before,
            Function<T, Instruction> gate,
            Function<T, List<Instruction>> after) {
        int[] qubits = all.stream()
                .map(gate)
                .flatMapToInt(each -> Arrays.stream(each.qubits()))
                .toArray();
        if (!timing.crowded() && Arrays.stream(qubits).anyMatch(busy::get)) {
            beginLayer(timing.usualTick());
        }
        Arrays.stream(qubits).forEach(busy::set);
        begun |= qubits.length > 0;
        writeJoined(all.stream().map(before).flatMap(List::stream));
        writeJoined(all.stream().map(gate));
        writeJoined(all.stream().map(after).flatMap(List::stream));
    }

    private void beginLayer(Instruction tick) {
        if (begun) {
            endLayer();
            lines.accept(tick);
        }
    }

    private void endLayer() {
        if (amidCouplings || amidSingles) {
            IntIntHashMap waited = amidCouplings ? couplingsWaited : singlesWaited;
            writeJoined((amidCouplings ? timing.amidCouplings() : timing.amidSingles())
                    .entrySet().stream()
                            .filter(each -> !busy.get(each.getKey()))
                            .flatMap(each -> each.getValue().get(waited.addTo(each.getKey(), 1) - 1).stream()
                                    .map(idle -> idle.withTargets(each.getKey()))));
        }
        busy.clear();
        amidCouplings = false;
        amidSingles = false;
    }

    /** Applications that differ only in their targets share a line, wherever that keeps the order on each qubit. */
    private void writeJoined(Stream<Instruction> applications) {
        List<List<Instruction>> joined = new ArrayList<>();
        Map<List<Object>, Integer> lineOfKind = new HashMap<>();
        IntIntHashMap lineOfQubit = new IntIntHashMap();
        for (Instruction each : applications.toList()) {
            List<Object> kind = List.of(
                    each.gate(),
                    each.origin().tag(),
                    Arrays.stream(each.arguments()).boxed().toList());
            int[] qubits = each.qubits();
            int line = lineOfKind.getOrDefault(kind, -1);
            if (line < Arrays.stream(qubits).map(lineOfQubit::get).max().orElse(0)) {
                line = joined.size();
                joined.add(new ArrayList<>());
                lineOfKind.put(kind, line);
            }
            joined.get(line).add(each);
            for (int qubit : qubits) {
                lineOfQubit.put(qubit, line);
            }
        }
        joined.forEach(alike -> lines.accept(alike.get(0)
                .withTargets(alike.stream()
                        .flatMapToInt(each -> Arrays.stream(each.targets()))
                        .toArray())));
    }
}
