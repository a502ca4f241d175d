package hookline.design.edit;

import hookline.base.InputException;
import hookline.base.lattice.Place;
import hookline.circuit.Gate;
import hookline.circuit.Instruction;
import hookline.circuit.annotated.Moment;
import hookline.circuit.edit.GateEdit;
import hookline.circuit.stim.CircuitReader;
import hookline.design.Code;
import hookline.design.Design;
import hookline.design.GateRound;
import hookline.design.PlacedGate;
import hookline.design.Stage;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Makes a {@link GateEdit} in a design. Each round that it reaches is written as Stim text, edited as a file is, and read
 * back as gates. Where only some repetitions of a round change, the stage is cut around them.
 */
public final class LayerEdits {
    /** The new design, and what the user should know about it. */
    public record Result(Design design, List<String> notes) {}

    private final DesignLayers layers;
    private final QubitNumbers numbers;
    private final Set<String> notes = new LinkedHashSet<>();

    private LayerEdits(DesignLayers layers) {
        this.layers = layers;
        numbers = layers.numbers();
    }

    /** Qubits and ticks are those of the layers' sketch. */
    public static Result apply(DesignLayers layers, GateEdit edit, List<Integer> ticks) {
        LayerEdits edits = new LayerEdits(layers);
        Design changed = edit instanceof GateEdit.RemoveQubits removed
                ? edits.without(removed)
                : edits.inLayers(edit instanceof GateEdit.AddQubit added ? edits.idling(added) : edit, ticks);
        return new Result(changed, List.copyOf(edits.notes));
    }

    private GateEdit idling(GateEdit.AddQubit added) {
        notes.add("A design has a qubit as long as a gate acts on it, so the new one has an I.");
        return new GateEdit.Place(List.of(new Instruction(
                Gate.I, new int[] {numbers.of(new Place(added.x(), added.y()))})));
    }

    private Design without(GateEdit.RemoveQubits removed) {
        Design design = layers.design();
        List<Place> places = removed.qubits().stream().map(numbers::place).toList();
        for (int stageIndex = 1; stageIndex < design.outputIndex(); stageIndex++) {
            if (design.stages().get(stageIndex - 1) instanceof Stage.Rounds stage) {
                places.forEach(place -> Stream.concat(Stream.of(stage.code()), stage.cycle().stream())
                        .forEach(code -> requireOutside(code, place)));
                design = design.withStage(
                        stageIndex,
                        stage.withGates(stage.gates().stream()
                                .map(round -> edited(round, removed, List.of()))
                                .toList()));
            }
        }
        return design;
    }

    private static void requireOutside(Code code, Place place) {
        if (place.isPoint() && code.qubits().contains(place.point())) {
            throw new InputException(place + " is a data qubit of the code. Remove it with the Qubits tool first");
        }
        if (place.isSite() && code.checkAt(place.site()).isPresent()) {
            throw new InputException(place + " is the ancilla of a check. Remove that with the Checks tool first");
        }
    }

    private Design inLayers(GateEdit edit, List<Integer> ticks) {
        // The last stage comes first, so that cutting one leaves the numbers of those to come.
        SortedMap<Integer, NavigableMap<Integer, List<Integer>>> reached = new TreeMap<>(Comparator.reverseOrder());
        for (int tick : ticks) {
            Moment moment = layers.moment(tick);
            reached.computeIfAbsent(moment.stageIndex(), stageIndex -> new TreeMap<>())
                    .computeIfAbsent(
                            moment.round() - layers.design().roundsBefore(moment.stageIndex()) - 1,
                            round -> new ArrayList<>())
                    .add(moment.step() - 1);
        }
        Design design = layers.design();
        for (Map.Entry<Integer, NavigableMap<Integer, List<Integer>>> stage : reached.entrySet()) {
            design = inStage(design, stage.getKey(), stage.getValue(), edit);
        }
        return design;
    }

    /** {@code reached} has the layers to edit by their round, both counted from 0. */
    private Design inStage(Design design, int stageIndex, NavigableMap<Integer, List<Integer>> reached, GateEdit edit) {
        Stage.Rounds stage = design.roundsAt(stageIndex).orElseThrow();
        int period = DesignLayers.periodOf(stage);
        IntFunction<GateRound> after = round -> reached.containsKey(round)
                ? keepingAncillas(
                        edited(stage.wholeRound(round), edit, reached.getOrDefault(round, List.of())),
                        stage.codeOfRound(round))
                : stage.wholeRound(round);
        if (IntStream.range(0, stage.rounds())
                .allMatch(round -> Objects.equals(reached.get(round), reached.get(round % period)))) {
            List<GateRound> gates = IntStream.range(0, period).mapToObj(after).toList();
            return IntStream.range(0, period).allMatch(round -> gates.get(round).equals(stage.wholeRound(round)))
                    ? design
                    : design.withStage(stageIndex, opened(stage, gates));
        }
        Design cut = design;
        for (int round : reached.descendingKeySet()) {
            GateRound gates = after.apply(round);
            if (!gates.equals(stage.wholeRound(round))) {
                cut = OpenedRounds.round(cut, stageIndex, round);
                int own = round == 0 ? stageIndex : stageIndex + 1;
                cut = cut.withStage(own, cut.roundsAt(own).orElseThrow().withGates(List.of(gates)));
                notes.add("The round is now a stage of its own.");
            }
        }
        return cut;
    }

    private Stage.Rounds opened(Stage.Rounds stage, List<GateRound> gates) {
        if (!stage.hasGates()) {
            notes.add("The checks were opened as gates.");
        }
        return stage.withGates(gates);
    }

    private GateRound edited(GateRound round, GateEdit edit, List<Integer> ticks) {
        String text = round.layers().stream()
                .map(layer -> PlacedGate.instructions(layer, numbers::of).stream()
                        .map(each -> each + "\n")
                        .collect(Collectors.joining()))
                .collect(Collectors.joining("TICK\n"));
        GateEdit.Result result = edit.applyTo(text, ticks);
        notes.addAll(result.notes());
        List<List<PlacedGate>> read = new ArrayList<>(List.of(new ArrayList<>()));
        for (Instruction each : CircuitReader.parse(result.text()).unrolled()) {
            if (each.gate() == Gate.TICK) {
                read.add(new ArrayList<>());
            } else {
                each.eachApplication()
                        .forEach(one -> read.get(read.size() - 1).add(PlacedGate.of(one, numbers::place)));
            }
        }
        return round.withLayers(read);
    }

    /** A check whose ancilla no gate uses runs by itself, which would bring back the gates that were just deleted. */
    private GateRound keepingAncillas(GateRound round, Code code) {
        Set<Place> used = round.qubits();
        List<PlacedGate> idling = code.checks().stream()
                .map(check -> Place.of(check.site()))
                .filter(ancilla -> !used.contains(ancilla))
                .map(ancilla -> new PlacedGate(Gate.I, ancilla))
                .toList();
        if (idling.isEmpty()) {
            return round;
        }
        notes.add("An ancilla with no gate left has an I in the first layer, so that its check is not run.");
        List<List<PlacedGate>> changed = new ArrayList<>(round.layers());
        changed.set(0, Stream.concat(changed.get(0).stream(), idling.stream()).toList());
        return round.withLayers(changed);
    }
}
