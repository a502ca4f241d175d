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
import hookline.engine.faults.FaultSelection;
import hookline.engine.faults.Faults;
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
    /** The sets come in the order of the ladder, with a subset that has rules just before the set of all faults. */
    private static final int CUSTOM = Analysis.LADDER.size() - 1;

    /** A split that the subsets do not follow is given up for their sake, while the search can do without it. */
    private static final int MOST_TO_LEAVE_WHOLE = 3_000;

    private final Subset subset;
    private final Separation separation;
    private final Optional<String> whyNoLadder;
    private final int setCount;
    private final Map<FaultSet, Solver.Chosen> edgesOfModel = new EnumMap<>(FaultSet.class);

    FaultSets(AnnotatedCircuit circuit, Subset subset) {
        this.subset = subset;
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
        separation = losesSubsets && split.partCount() <= MOST_TO_LEAVE_WHOLE
                ? new Separation(faults, sets, preferred, false)
                : split;
        whyNoLadder = circuit.schedule()
                .whyNoRoles()
                .or(() -> !losesSubsets || IntStream.range(0, CUSTOM).allMatch(separation::separates)
                        ? Optional.empty()
                        : Optional.of("the faults on data qubits do not split into the same graphs as the rest"));
    }

    private static List<FaultSelection> select(AnnotatedCircuit circuit, Subset subset) {
        List<Faults.Filter> filters = new ArrayList<>();
        if (circuit.schedule().whyNoRoles().isEmpty()) {
            Analysis.LADDER
                    .subList(0, CUSTOM)
                    .forEach(model -> filters.add(Subset.of(model).filter(circuit)));
            if (!subset.rules().isEmpty()) {
                filters.add(subset.filter(circuit));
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
        return whyNoLadder.filter(why -> subset.given().isEmpty());
    }

    Solver.Chosen edgesOf(FaultSet model) {
        int set = model == FaultSet.CIRCUIT ? setCount - 1 : Analysis.LADDER.indexOf(model);
        return edgesOfModel.computeIfAbsent(model, key -> new Solver.Chosen(separation.edgesOf(set), set));
    }

    Solver.Chosen subsetEdges() {
        if (subset.given().isPresent()) {
            return InputException.naming(
                    "the subset " + subset.given().get().name(),
                    () -> new Solver.Chosen(edgesIn(subset.given().get()), setCount - 1));
        }
        if (whyNoLadder.isPresent()) {
            return edgesOf(FaultSet.CIRCUIT);
        }
        return subset.rules().isEmpty()
                ? edgesOf(subset.base())
                : new Solver.Chosen(separation.edgesOf(CUSTOM), CUSTOM);
    }

    private BitSet edgesIn(AnnotatedCircuit other) {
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
        return held;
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
