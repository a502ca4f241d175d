package hookline.engine;

import static java.util.Objects.requireNonNull;

import hookline.base.Deadline;
import hookline.base.Words;
import hookline.base.Workers;
import hookline.base.algebra.Basis;
import hookline.base.algebra.Bits;
import hookline.circuit.Fault;
import hookline.circuit.FaultSet;
import hookline.circuit.Program;
import hookline.circuit.annotated.AnnotatedCircuit;
import hookline.circuit.annotated.CircuitSource;
import hookline.circuit.annotated.Moment;
import hookline.circuit.annotated.Timeline;
import hookline.engine.distance.DecodingGraph;
import hookline.engine.distance.Distance;
import hookline.engine.distance.Lightest;
import hookline.engine.distance.Solution;
import hookline.engine.distance.TimeShares;
import hookline.engine.distance.bounding.DistanceSearch;
import hookline.engine.distance.bounding.NestedSets;
import hookline.engine.distance.bounding.PairSearch;
import hookline.engine.distance.exact.ShortestCycles;
import hookline.engine.distance.weighted.DecoderDefeat;
import hookline.engine.distance.weighted.Likeliest;
import hookline.engine.faults.DetectorBases;
import hookline.engine.faults.Edges;
import hookline.engine.faults.Exclusions;
import hookline.engine.faults.Faults;
import hookline.engine.faults.Separation;
import hookline.engine.faults.Story;
import hookline.engine.hooks.Hook;
import hookline.engine.hooks.Hooks;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Everything that the engine found out about a circuit. */
public final class Analysis {
    /** The fault sets whose distances are shown, smallest first. */
    public static final List<FaultSet> LADDER = List.of(FaultSet.PHENOMENOLOGICAL, FaultSet.DIAGONAL, FaultSet.CIRCUIT);

    private final AnnotatedCircuit circuit;
    private final Options options;

    private final FaultSets sets;
    private final DetectorBases bases;
    private final Optional<String> whyNoDistance;
    private final Solver solver;
    private final Exclusions exclusions;
    private final Map<BitSet, Solution> solved = new HashMap<>();
    private final Map<FaultSet, Solution> ladder = new EnumMap<>(FaultSet.class);
    private final Solution full;
    private final Solution subset;
    private final Hooks hooks;
    private final Optional<Likeliest> likeliest;
    private final OptionalInt graphLikeDistance;

    private Analysis(AnnotatedCircuit circuit, Options asked, Consumer<Distance> progress) {
        this.circuit = circuit;

        bases = new DetectorBases(circuit);
        sets = new FaultSets(circuit, asked.subset());
        options = asked.withSubset(sets.subset());
        whyNoDistance = whyNoDistance(circuit, sets.separation().edges());
        Deadline limit = Deadline.inSeconds(options.seconds());
        Deadline deadline = limit.share(options.weighted() ? TimeShares.BEFORE_WEIGHTS : 1);
        graphLikeDistance = whyNoDistance.isPresent() ? OptionalInt.empty() : graphLikeDistance(sets.separation());
        solver = new Solver(circuit, sets.separation());
        Solver.Chosen all = sets.edgesOf(FaultSet.CIRCUIT);
        Solver.Chosen inSubset = sets.subsetEdges();
        exclusions = new Exclusions(sets.separation(), all.set());
        Map<BitSet, Solver.Chosen> wanted = new LinkedHashMap<>();
        Stream.concat(Stream.of(all, inSubset), sets.ladder().stream().map(sets::edgesOf))
                .forEach(chosen -> wanted.putIfAbsent(chosen.withSums(), chosen));
        solveAll(List.copyOf(wanted.values()), deadline, progress);
        full = solved(all);
        subset = solved(inSubset);
        sets.ladder().forEach(model -> ladder.put(model, solved(sets.edgesOf(model))));
        BitSet hookEdges = (BitSet) all.edges().clone();
        hookEdges.andNot(inSubset.edges());
        boolean paired = solver.pairSearch(all).isPresent();
        hooks = new Hooks(
                Bits.onesOf(hookEdges),
                edge -> paired && edges().size(edge) > 2,
                full,
                subset,
                exclusions::allows,
                deadline);
        likeliest = options.weighted()
                ? Likeliest.of(sets.separation(), full, exclusions::allows, limit)
                : Optional.empty();
    }

    /** The first set is the one that matters most. */
    private void solveAll(List<Solver.Chosen> wanted, Deadline deadline, Consumer<Distance> progress) {
        if (whyNoDistance.isPresent()) {
            Solution none = solver.solve(Solver.Chosen.of(separation(), new BitSet(), 0), deadline, progress);
            wanted.forEach(chosen -> solved.put(chosen.withSums(), none));
        } else if (edges().areGraphLike()) {
            List<Solution> found = Workers.map(wanted, chosen -> {
                Solution solution = solver.solve(chosen, deadline, progress);
                if (chosen.withSums().equals(wanted.get(0).withSums()) && wanted.size() > 1) {
                    // The hooks will ask for this, so it is done while the other cores solve the subsets.
                    solution.lightest().uses(0);
                }
                return solution;
            });
            IntStream.range(0, wanted.size())
                    .forEach(i -> solved.put(wanted.get(i).withSums(), found.get(i)));
        } else {
            // Each of these searches takes every core.
            Solution first =
                    solver.solve(wanted.get(0), deadline.share(wanted.size() > 1 ? TimeShares.FULL_SET : 1), progress);
            solved.put(wanted.get(0).withSums(), first);
            wanted.stream()
                    .skip(1)
                    .forEach(chosen -> solved.put(
                            chosen.withSums(),
                            solver.solve(
                                    chosen,
                                    first.distance().lower(),
                                    deadline.share(TimeShares.EACH_SUBSET),
                                    bounds -> {})));
        }
        solved.putAll(NestedSets.narrow(solved));
    }

    private Solution solved(Solver.Chosen chosen) {
        return requireNonNull(solved.get(chosen.withSums()));
    }

    /** Interrupting the thread ends the work with a {@link CancellationException}. */
    public static Analysis of(CircuitSource circuit, Options options) {
        return of(circuit, options, bounds -> {});
    }

    /** {@code progress} is told each time that the bounds on a distance beyond graphs narrow. */
    public static Analysis of(CircuitSource circuit, Options options, Consumer<Distance> progress) {
        return new Analysis(circuit.annotated(), options, progress);
    }

    /** The distance with all of a circuit's faults, and nothing else. */
    public static Distance distanceOf(CircuitSource circuit, Deadline deadline) {
        Separation separation = Separation.of(Faults.of(circuit.program()));
        Solver solver = new Solver(circuit.annotated(), separation);
        Optional<PairSearch> pairs =
                separation.joinsXAndZ() ? solver.pairSearch(Solver.Chosen.of(separation, 0)) : Optional.empty();
        if (pairs.isPresent()) {
            return pairs.get().bounds(0, deadline, bounds -> {}).distance();
        }
        return separation.edges().count() == separation.partCount() && !new Exclusions(separation, 0).any()
                ? DistanceSearch.bounds(separation.edges(), solver.series(), deadline)
                : solver.solve(Solver.Chosen.of(separation, 0), deadline, bounds -> {})
                        .distance();
    }

    private static Optional<String> whyNoDistance(AnnotatedCircuit circuit, Edges edges) {
        Program program = circuit.program();
        if (program.whyNothingCanFail().isPresent()) {
            return program.whyNothingCanFail();
        }
        if (program.detectorCount() == 0 && !circuit.schedule().isDeclared()) {
            return Optional.of("there are no detectors, so no fault is ever noticed");
        }
        if (IntStream.range(0, edges.count()).allMatch(edge -> edges.logical(edge) == 0)) {
            return Optional.of(
                    "no fault flips an observable; check that the observables list the right outcomes, and that noise strikes their qubits");
        }
        return Optional.empty();
    }

    public AnnotatedCircuit circuit() {
        return circuit;
    }

    public Timeline timeline() {
        return circuit.timeline();
    }

    /** Those that it was given, with the subset that an automatic one came to. */
    public Options options() {
        return options;
    }

    public Separation separation() {
        return sets.separation();
    }

    public Faults faults() {
        return sets.separation().faults();
    }

    public Program program() {
        return circuit.program();
    }

    public Edges edges() {
        return sets.separation().edges();
    }

    /** How many of the edges are counted and drawn. The rest are sums of those, which only some configurations hold. */
    public int partCount() {
        return sets.separation().partCount();
    }

    /** A lightest configuration found, from the smallest fault set that has one. It holds a hook only if it must. */
    public Optional<Bits> witness() {
        return Stream.concat(isRelativeToLayers() ? Stream.of(subset) : ladder.values().stream(), Stream.of(full))
                .filter(each -> each.distance().upper() == full.distance().upper())
                .findFirst()
                .flatMap(Solution::witness);
    }

    /** A fault for each edge of a configuration, such that all of them can happen together. */
    public List<Story> storiesOf(Bits configuration) {
        return exclusions
                .faultsOf(configuration)
                .orElseGet(() -> configuration.stream().mapToObj(this::fault).toList())
                .stream()
                .map(fault -> new Story(circuit, fault))
                .toList();
    }

    /** Those of the witness, or none. */
    public List<Fault> witnessFaults() {
        return storiesOf(witness().orElse(Bits.ZERO)).stream().map(Story::fault).toList();
    }

    /** The lightest configurations that flip one observable, in one of the fault sets. */
    Solution solveFor(int observable, FaultSet model, Deadline deadline) {
        return solver.solveFor(observable, sets.edgesOf(model), full.distance().lower(), deadline);
    }

    public Solution full() {
        return full;
    }

    /** With no subset this is the full set, and there are no hooks. */
    public Solution subset() {
        return subset;
    }

    /** Whether the subset is the one-layer one, or is made from it by rules. */
    public boolean isRelativeToLayers() {
        return sets.isRelativeToLayers();
    }

    /** The edge may be a sum, which is never a hook and can still lie outside. */
    public boolean isInSubset(int edge) {
        return sets.subsetEdges().withSums().get(edge);
    }

    public Optional<String> whyNoSubset() {
        return sets.whyNoSubset();
    }

    /** The full set's, if the model's faults cannot be told from the rest. */
    public Solution solution(FaultSet model) {
        return ladder.getOrDefault(model, full);
    }

    /** The distance with all of the circuit's faults. */
    public Distance distance() {
        return whyNoDistance
                .map(why -> new Distance(Distance.INFINITE, Distance.INFINITE, why))
                .orElse(full.distance());
    }

    /**
     * The distance with only the faults that flip at most two detectors, which may overstate the true one. Empty if the
     * faults are graph-like, so that the two are the same, or if those faults make no logical error.
     */
    public OptionalInt graphLikeDistance() {
        return graphLikeDistance;
    }

    private static OptionalInt graphLikeDistance(Separation separation) {
        Edges edges = separation.edges();
        if (edges.areGraphLike() || separation.wideCount() == 0) {
            return OptionalInt.empty();
        }
        Lightest cycles = ShortestCycles.of(new DecodingGraph(edges, edges.all()));
        return cycles.isEmpty()
                ? OptionalInt.empty()
                : OptionalInt.of(cycles.first().size());
    }

    /** The distance of each fault set that the circuit's noise holds, smallest set first. */
    public Map<FaultSet, Distance> ladder() {
        Map<FaultSet, Distance> distances = new EnumMap<>(FaultSet.class);
        ladder.keySet().stream()
                .filter(circuit.noisiness()::holds)
                .forEach(model -> distances.put(model, solution(model).distance()));
        return distances;
    }

    public Hooks hooks() {
        return hooks;
    }

    /** Present if weights were asked for, none is negative, and a logical configuration exists. */
    public Optional<Likeliest> likeliest() {
        return likeliest;
    }

    /** The part of a logical configuration that defeats a decoder, which uses the weights if they were asked for. */
    public DecoderDefeat defeat(List<Integer> configuration) {
        return likeliest
                .map(weighted -> DecoderDefeat.of(configuration, weighted::weight, weighted.lower()))
                .orElseGet(() ->
                        DecoderDefeat.of(configuration, edge -> 1, distance().lower()));
    }

    /** What could not be worked out. */
    public List<String> notes() {
        List<String> notes = new ArrayList<>();
        whyNoSubset()
                .filter(why -> whyNoDistance.isEmpty())
                .ifPresent(why -> notes.add("Hooks are not listed, because " + why
                        + ". A second file with fewer faults can serve as the subset."));
        if (whyNoDistance.isEmpty()) {
            notes.addAll(sets.notesOnLayers());
        }
        if (sets.ladder().size() > 1 && whyNoDistance.isEmpty()) {
            notes.addAll(circuit.schedule().assumptions());
        }
        if (options.weighted() && likeliest.isEmpty() && full.witness().isPresent()) {
            notes.add("There is no weighted distance, because a fault has a probability above 1/2.");
        }
        return notes;
    }

    /** Whether more time could change nothing. */
    public boolean isSettled() {
        return full.complete()
                && solved.values().stream().allMatch(each -> each.distance().isSettled())
                && hooks.count(Hook::isUndecided) == 0;
    }

    /** The representative physical fault behind an edge. */
    public Fault fault(int edge) {
        return sets.separation().representativeFault(edge);
    }

    public Story story(int edge) {
        return new Story(circuit, fault(edge));
    }

    /** The smallest of the paper's fault sets that holds the edge. */
    public FaultSet smallestSet(int edge) {
        return sets.smallestHolding(edge);
    }

    public Moment moment(int edge) {
        return circuit.moment(fault(edge).position());
    }

    public List<Story> faultsBehind(int edge) {
        return sets.separation().faultsBehind(edge).stream()
                .map(fault -> new Story(circuit, fault))
                .toList();
    }

    public Optional<Basis> detectorBasis(int detector) {
        return bases.of(detector);
    }

    /** "74 minimal configurations", or what is known of their number. */
    public String countInWords() {
        String count = Words.count(full.lightest().count(), "minimal configuration");
        return full.complete()
                ? count
                : full.distance().isExact() ? "at least " + count : "minimal configurations not counted";
    }

    /** The type of error that an edge is: X errors flip Z detectors. Empty when it flips none, or both types. */
    public Optional<Basis> errorType(int edge) {
        Edges edges = edges();
        if (edges.size(edge) == 0) {
            return Optional.empty();
        }
        Optional<Basis> first = detectorBasis(edges.detector(edge, 0));
        return first.equals(detectorBasis(edges.detector(edge, edges.size(edge) - 1)))
                ? first.map(Basis::other)
                : Optional.empty();
    }
}
