package hookline.circuit.edit;

import com.carrotsearch.hppc.IntArrayList;
import hookline.base.Cancellation;
import hookline.base.InputException;
import hookline.base.Lazy;
import hookline.base.Words;
import hookline.base.algebra.Bits;
import hookline.circuit.Gate;
import hookline.circuit.Instruction;
import hookline.circuit.Target;
import hookline.circuit.stim.CircuitReader;
import hookline.circuit.stim.Statement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Carries out one {@link GateEdit}. Noise goes where its gate goes. */
final class GateEditor {
    private static final Instruction TICK = new Instruction(Gate.TICK, new int[0]);

    private static final Pattern CORNER = Pattern.compile(" +(\\d{1,8})\\b");

    private final Script script;
    private final Lazy<NoiseLookup> noise;
    private final boolean noisy;
    private final Set<String> notes = new LinkedHashSet<>();

    GateEditor(String text) {
        script = new Script(text);
        noise = new Lazy<>(() -> new NoiseLookup(new Script(text)));
        noisy = script.rows()
                .anyMatch(row ->
                        row.instruction().filter(each -> each.faultSites() > 0).isPresent());
    }

    GateEdit.Result apply(GateEdit edit, List<Integer> ticks) {
        if (edit instanceof GateEdit.AddQubit added) {
            addQubit(added);
        } else if (edit instanceof GateEdit.RemoveQubits removed) {
            removeQubits(setOf(removed.qubits()));
        } else {
            // From the last layer back, so that adding or removing one leaves the numbers of those to come.
            ticks.stream().sorted(Comparator.reverseOrder()).forEach(tick -> apply(edit, tick));
        }
        ScriptWriter writer = script.writer();
        String text = writer.text();
        // Rows are valid by themselves, but a chain of correlated errors can lose its head.
        if (script.rows().anyMatch(row -> row.is(Gate.ELSE_CORRELATED_ERROR))) {
            InputException.naming("this would not be valid Stim text", () -> CircuitReader.parse(text));
        }
        return new GateEdit.Result(text, List.copyOf(notes), lossOf(writer.shortened));
    }

    private static Optional<String> lossOf(List<Row> shortened) {
        long detectors = shortened.stream().filter(row -> row.is(Gate.DETECTOR)).count();
        List<String> names = Stream.concat(
                        Stream.of(Words.count(detectors, "detector")).filter(any -> detectors > 0),
                        shortened.stream()
                                .filter(row -> !row.is(Gate.DETECTOR))
                                .map(row -> "L"
                                        + (int) row.instruction().orElseThrow().argument(0))
                                .distinct())
                .toList();
        return Optional.of(
                        Words.some(names, 4)
                                + " lost an outcome, and a detector with none left is removed. A measurement that is moved or replaced keeps its part in them.")
                .filter(any -> !names.isEmpty());
    }

    private void apply(GateEdit edit, int tick) {
        if (edit instanceof GateEdit.Place place) {
            place(place.gates(), tick);
        } else if (edit instanceof GateEdit.Delete delete) {
            addIdleNoise(tick, clear(tick, setOf(delete.qubits())).freed());
        } else if (edit instanceof GateEdit.Reverse reverse) {
            reverse(layer(tick), setOf(reverse.qubits()));
        } else if (edit instanceof GateEdit.Move move) {
            move(setOf(move.qubits()), tick, tick + move.direction());
        } else if (edit instanceof GateEdit.InsertLayer) {
            insertLayer(tick);
        } else {
            deleteLayer(tick);
        }
    }

    private Layer layer(int tick) {
        return new Layer(script.layers.get(tick));
    }

    private static BitSet setOf(List<Integer> qubits) {
        return Bits.setOf(qubits.stream().mapToInt(each -> each).toArray());
    }

    /** What was removed from a layer, and the qubits that have no gate now. */
    private record Cleared(List<Row.Use> uses, BitSet freed) {}

    private Cleared clear(int tick, BitSet qubits) {
        Layer layer = layer(tick);
        BitSet freed = layer.busy();
        freed.and(qubits);
        while (layer.addPartners(freed)) {
            Cancellation.check();
        }
        return new Cleared(layer.take(use -> Layer.liesIn(use, freed)), freed);
    }

    private void addIdleNoise(int tick, BitSet qubits) {
        noise.get()
                .idle(tick)
                .ifPresent(idle -> layer(tick)
                        .put(qubits.stream()
                                .mapToObj(qubit -> new Row.Use(idle, new int[] {qubit}, Row.NO_OUTCOME))
                                .toList()));
    }

    private void place(List<Instruction> gates, int tick) {
        Set<List<Object>> present = layer(tick)
                .gates()
                .map(use -> List.<Object>of(use.gate(), IntArrayList.from(use.targets)))
                .collect(Collectors.toSet());
        List<Instruction> fresh = gates.stream()
                .filter(gate -> !present.contains(List.of(gate.gate(), IntArrayList.from(gate.targets()))))
                .toList();
        BitSet own = Bits.setOf(fresh.stream()
                .flatMapToInt(gate -> Arrays.stream(gate.qubits()))
                .toArray());
        Cleared cleared = clear(tick, own);
        noise.get().idle(tick).ifPresent(idle -> layer(tick).take(use -> use.isLike(idle) && Layer.liesIn(use, own)));
        // A measurement in place of another on the same qubits keeps its part in the detectors.
        Map<BitSet, Integer> outcomes = new HashMap<>();
        cleared.uses().stream()
                .filter(use -> use.gate().isMeasurement())
                .forEach(use -> outcomes.put(Bits.setOf(use.qubits()), use.outcome));
        Map<Gate, Optional<NoiseLookup.Dressing>> dressings = new EnumMap<>(Gate.class);
        for (Instruction gate : fresh) {
            int[] targets = gate.targets();
            int outcome = gate.outcomes() == 0
                    ? Row.NO_OUTCOME
                    : outcomes.computeIfAbsent(Bits.setOf(gate.qubits()), key -> script.newOutcome());
            Optional<NoiseLookup.Dressing> dressing =
                    dressings.computeIfAbsent(gate.gate(), key -> noise.get().dressingOf(key, tick));
            layer(tick)
                    .put(dressing.map(each -> each.on(targets, outcome))
                            .orElse(List.of(new Row.Use(gate, targets, outcome))));
            if (dressing.isEmpty()) {
                addIdleNoise(tick, Bits.setOf(gate.qubits()));
            }
            if (noisy) {
                notes.add(gate.gate()
                        + (dressing.isPresent()
                                ? " has the noise of the nearest gate of its kind."
                                : (noise.get().idle(tick).isPresent() ? " has only idle noise" : " has no noise")
                                        + ", as the file has no gate of its kind to copy it from."));
            }
        }
        cleared.freed().andNot(own);
        addIdleNoise(tick, cleared.freed());
    }

    private static void reverse(Layer layer, BitSet qubits) {
        Set<BitSet> pairs = layer.gates()
                .filter(use -> use.gate().arity() == 2 && use.qubits().length == 2)
                .map(use -> Bits.setOf(use.qubits()))
                .filter(qubits::intersects)
                .collect(Collectors.toSet());
        layer.rows().stream()
                .filter(Row::acts)
                .forEach(row ->
                        row.uses.replaceAll(use -> use.gate().arity() == 2 && pairs.contains(Bits.setOf(use.qubits()))
                                ? use.on(new int[] {use.targets[1], use.targets[0]})
                                : use));
    }

    /** The chain of gates that are in each other's way changes layers as a whole, so no gate is lost and none collide. */
    private void move(BitSet qubits, int from, int to) {
        if (to < 0 || to >= script.layers.size()) {
            throw new InputException(
                    "there is no layer " + (to < 0 ? "before" : "after") + " this one. Insert one first");
        }

        while (layer(from).addPartners(qubits) || layer(to).addPartners(qubits)) {
            Cancellation.check();
        }
        List<Row.Use> going = layer(from).take(use -> Layer.liesIn(use, qubits));
        List<Row.Use> coming = layer(to).take(use -> Layer.liesIn(use, qubits));
        layer(to).put(going);
        layer(from).put(coming);
        long exchanged = coming.stream().filter(use -> use.gate().isQuantum()).count();
        if (exchanged > 0 && notes.isEmpty()) {
            notes.add("In exchange for " + Words.count(exchanged, "gate") + " in the way.");
        }
    }

    private void insertLayer(int tick) {
        Layer layer = layer(tick);
        BitSet inUse = Bits.setOf(
                layer.uses().flatMapToInt(use -> Arrays.stream(use.qubits())).toArray());
        int start = layer.startOfGates();
        layer.insert(start, TICK);
        List<Row> before = layer.rows().subList(0, start + 1);
        script.layers.add(tick, new ArrayList<>(before));
        before.clear();
        addIdleNoise(tick, inUse);
    }

    private void deleteLayer(int tick) {
        layer(tick).take(use -> true);
        List<Row> ended = script.layers.get(tick + 1 < script.layers.size() ? tick : Math.max(0, tick - 1));
        ended.removeIf(row -> row.is(Gate.TICK));
    }

    private void addQubit(GateEdit.AddQubit added) {
        List<Row> first = script.layers.get(0);
        int at = IntStream.range(0, first.size())
                        .filter(each -> first.get(each).is(Gate.QUBIT_COORDS))
                        .max()
                        .orElse(-1)
                + 1;
        Instruction coordinates = new Instruction(Gate.QUBIT_COORDS, new int[0], added.x(), added.y());
        new Layer(first)
                .insert(at, coordinates)
                .uses
                .add(new Row.Use(coordinates, new int[] {added.qubit()}, Row.NO_OUTCOME));
    }

    /** Crumble draws these from a comment. */
    private static Row withoutCorners(Row row, BitSet qubits) {
        String text = row.statement.text();
        int end = text.indexOf(')') + 1;
        return !(row.statement instanceof Statement.Remark) || !text.strip().startsWith("#!pragma POLYGON(")
                ? row
                : new Row(new Statement.Remark(text.substring(0, end)
                        + CORNER.matcher(text.substring(end))
                                .replaceAll(corner ->
                                        qubits.get(Integer.parseInt(corner.group(1))) ? "" : corner.group())));
    }

    private void removeQubits(BitSet qubits) {
        script.layers.forEach(rows -> rows.replaceAll(row -> withoutCorners(row, qubits)));
        script.rows().forEach(row -> {
            row.uses.replaceAll(use -> use.gate().arity() == 0 ? withoutFactors(use, qubits) : use);
            row.uses.removeIf(use ->
                    use.targets.length == 0 || Arrays.stream(use.qubits()).anyMatch(qubits::get));
        });
    }

    private static Row.Use withoutFactors(Row.Use product, BitSet qubits) {
        IntArrayList kept = new IntArrayList();
        for (int target : product.targets) {
            if (target != Target.COMBINER && !(Target.isQubit(target) && qubits.get(Target.value(target)))) {
                if (!kept.isEmpty() && product.gate().kind() != Gate.Kind.CORRELATED) {
                    kept.add(Target.COMBINER);
                }
                kept.add(target);
            }
        }
        return product.on(kept.toArray());
    }
}
