package hookline.engine;

import com.carrotsearch.hppc.IntArrayList;
import hookline.base.InputException;
import hookline.base.Words;
import hookline.base.Workers;
import hookline.circuit.FaultSet;
import hookline.circuit.Program;
import hookline.circuit.annotated.AnnotatedCircuit;
import hookline.engine.faults.Effect;
import hookline.engine.faults.ErrorModel;
import hookline.engine.faults.FaultKind;
import hookline.engine.faults.FaultSelection;
import hookline.engine.faults.Faults;
import hookline.engine.faults.LayerFaults;
import hookline.engine.faults.Separation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** A circuit's edges, and which of them each of the paper's fault sets and the chosen subset hold. */
final class FaultSets {
    /**
     * The sets come in the order of the ladder, with one of them that rules have changed just before the set of all faults.
     * The one-layer subset is none of them: it is found from effects, once the edges are known.
     */
    private static final int CUSTOM = Analysis.LADDER.size() - 1;

    /** A split that the subsets do not follow is given up for their sake, while the search can do without it. */
    private static final int MOST_TO_LEAVE_WHOLE = 3_000;

    private final Subset subset;
    private final Separation separation;
    private final Optional<String> whyNoLadder;
    private final int setCount;

    /** Present if an automatic subset came to the one-layer one. */
    private final Optional<String> whyOneLayer;

    private final Optional<LayerFaults> atLayers;
    private final Solver.Chosen subsetEdges;
    private final Map<FaultSet, Solver.Chosen> edgesOfModel = new EnumMap<>(FaultSet.class);

    FaultSets(AnnotatedCircuit circuit, Subset asked) {
        boolean automatic = asked.base() == Subset.Base.AUTOMATIC;
        whyOneLayer = circuit.schedule()
                .whyRolesAreNotFixed()
                .filter(why -> automatic && asked.given().isEmpty());
        subset = automatic
                ? asked.withBase(whyOneLayer.isPresent() ? Subset.Base.ONE_LAYER : Subset.Base.DIAGONAL)
                : asked;
        Program program = circuit.program();
        List<FaultSelection> sets = new ArrayList<>();
        Faults faults = Workers.beside(() -> sets.addAll(select(circuit, subset)), () -> Faults.of(program));
        setCount = sets.size();
        // An edge is named by a fault that strikes between the layers of gates, where it has one.
        IntPredicate preferred =
                position -> sets.size() == 1 || !circuit.moment(position).isGateLayer();
        Separation split = new Separation(faults, sets, preferred, true);
        boolean losesSubsets = circuit.schedule().whyNoRoles().isEmpty()
                && !IntStream.range(0, CUSTOM).allMatch(split::separates);
        separation = losesSubsets && (split.partCount() <= MOST_TO_LEAVE_WHOLE || split.joinsXAndZ())
                ? new Separation(faults, sets, preferred, false)
                : split;
        whyNoLadder = circuit.schedule()
                .whyNoRoles()
                .or(() -> !losesSubsets || IntStream.range(0, CUSTOM).allMatch(separation::separates)
                        ? Optional.empty()
                        : Optional.of("the faults on data qubits do not split into the same graphs as the rest"));

        // An error model has no qubits for a layer to cross.
        atLayers = subset.base() == Subset.Base.ONE_LAYER && program.qubitCount() > 0
                ? Optional.of(new LayerFaults(circuit, faults))
                : Optional.empty();
        subsetEdges = atLayers.map(
                        layers -> edgesOf(FaultSelection.of(program, subset.filter(circuit, layers.filter()))))
                .orElseGet(this::edgesByRolesOrFile);
    }

    private static List<FaultSelection> select(AnnotatedCircuit circuit, Subset subset) {
        List<Faults.Filter> filters = new ArrayList<>();
        if (circuit.schedule().whyNoRoles().isEmpty()) {
            Analysis.LADDER
                    .subList(0, CUSTOM)
                    .forEach(model -> filters.add(FaultKind.filter(circuit.schedule(), model)));
            if (!subset.rules().isEmpty() && subset.base() != Subset.Base.ONE_LAYER) {
                filters.add(subset.filter(
                        circuit,
                        FaultKind.filter(circuit.schedule(), subset.base().faultSet())));
            }
        }
        filters.add(Faults.Filter.ALL);
        return filters.stream()
                .map(filter -> FaultSelection.of(circuit.program(), filter))
                .toList();
    }

    Separation separation() {
        return separation;
    }

    List<FaultSet> ladder() {
        return whyNoLadder.isEmpty() ? Analysis.LADDER : List.of(FaultSet.CIRCUIT);
    }

    Optional<String> whyNoSubset() {
        return whyNoLadder.filter(why -> subset.given().isEmpty() && atLayers.isEmpty());
    }

    /** It is never automatic. */
    Subset subset() {
        return subset;
    }

    boolean isRelativeToLayers() {
        return atLayers.isPresent();
    }

    /** Why the one-layer subset was taken, and what it lacks. */
    List<String> notesOnLayers() {
        List<String> notes = new ArrayList<>();
        whyOneLayer.ifPresent(why -> notes.add(
                "Hooks are relative to the one-layer subset, of flipped outcomes and one-qubit errors at one layer of each round, because the qubits have no fixed roles: "
                        + why + "."));
        atLayers.map(LayerFaults::missing)
                .filter(missing -> missing > 0)
                .ifPresent(missing -> notes.add("The one-layer subset leaves out " + Words.count(missing, "error")
                        + " that the circuit's noise cannot cause."));
        return notes;
    }

    Solver.Chosen edgesOf(FaultSet model) {
        int set = model == FaultSet.CIRCUIT ? setCount - 1 : Analysis.LADDER.indexOf(model);
        return edgesOfModel.computeIfAbsent(model, key -> Solver.Chosen.of(separation, set));
    }

    private Solver.Chosen edgesOf(FaultSelection faults) {
        BitSet withSums = separation.edgesOf(faults);
        return new Solver.Chosen(withSums.get(0, separation.partCount()), withSums, setCount - 1);
    }

    Solver.Chosen subsetEdges() {
        return subsetEdges;
    }

    private Solver.Chosen edgesByRolesOrFile() {
        if (subset.given().isPresent()) {
            return InputException.naming(
                    "the subset " + subset.given().get().name(),
                    () -> edgesIn(subset.given().get()));
        }
        if (whyNoLadder.isPresent()) {
            return edgesOf(FaultSet.CIRCUIT);
        }
        return subset.rules().isEmpty() ? edgesOf(subset.base().faultSet()) : Solver.Chosen.of(separation, CUSTOM);
    }

    private Solver.Chosen edgesIn(AnnotatedCircuit other) {
        Program own = separation.faults().program();
        if (other.program().detectorCount() != own.detectorCount()
                || other.program().observableCount() != own.observableCount()) {
            throw new InputException("it has " + size(other.program()) + ", but the circuit has " + size(own)
                    + "; it must be the same circuit with fewer faults");
        }
        Set<Effect> wanted =
                edgesByEffect(Separation.of(Faults.of(other.program()))).keySet();
        Map<Effect, IntArrayList> parts = edgesByEffect(separation);
        BitSet held = new BitSet();
        IntStream.range(0, separation.partCount())
                .forEach(edge ->
                        held.set(edge, wanted.contains(separation.edges().effect(edge))));
        for (Effect effect : wanted) {
            IntArrayList edges = parts.get(effect);
            if (edges == null || !Arrays.stream(edges.toArray()).allMatch(held::get)) {
                throw new InputException("it has a fault that flips " + effect
                        + (edges == null
                                ? ", and the circuit has none"
                                : ", but not that fault's part in each of the circuit's graphs"));
            }
        }
        // A sum counts as one fault only if the subset has it as one.
        BitSet withSums = (BitSet) held.clone();
        Arrays.stream(separation.sumsOf(setCount - 1))
                .filter(sum -> wanted.contains(separation.edges().effect(sum)))
                .forEach(withSums::set);
        return new Solver.Chosen(held, withSums, setCount - 1);
    }

    private static Map<Effect, IntArrayList> edgesByEffect(Separation of) {
        Map<Effect, IntArrayList> edges = new LinkedHashMap<>();
        ErrorModel.of(of).mechanisms().forEach(each -> edges.put(each.effectIn(of.edges()), each.edges()));
        return edges;
    }

    private static String size(Program program) {
        return Words.count(program.detectorCount(), "detector") + " and "
                + Words.count(program.observableCount(), "observable");
    }

    /** With no ladder every edge counts as a plain one, so that all are drawn. */
    FaultSet smallestHolding(int edge) {
        int set = 0;
        while (whyNoLadder.isEmpty() && set < CUSTOM && !separation.holds(set, edge)) {
            set++;
        }
        return Analysis.LADDER.get(set);
    }
}
