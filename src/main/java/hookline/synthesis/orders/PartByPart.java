package hookline.synthesis.orders;

import com.carrotsearch.hppc.IntHashSet;
import hookline.base.Deadline;
import hookline.base.Words;
import hookline.base.Workers;
import hookline.base.algebra.Partition;
import hookline.design.Code;
import hookline.design.Orders;
import hookline.design.Patch;
import hookline.design.Patches;
import hookline.design.Validation;
import hookline.design.edit.Scheduling;
import hookline.engine.faults.Effect;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds orders for a large design one patch of one stage at a time.
 *
 * <p><b>Idea.</b> A string that is too short and uses an edge of one part lies within d edges of it. So a part needs only the
 * graph near it: the phenomenological edges, and those of the parts that already have orders. Most parts are like one seen
 * before, and then checking its orders is a breadth-first search. Only a new situation costs a SAT problem.
 *
 * <p><b>Invariant.</b> The edges chosen so far hold no string between boundaries that is too short. Strings that avoid the
 * boundary are not seen, so the engine has to prove the whole.
 *
 * <p><b>Example.</b> Sixteen CNOTs have 64 parts, but four shapes. If a part has no orders beside its neighbours', it is
 * solved again together with them, and only then with one more layer.
 */
final class PartByPart {
    private static final long CONFLICTS = 30_000;
    private static final long CONFLICTS_FOR_A_PREFERENCE = 100;
    private static final double SECONDS_TO_TIDY = 0.25;

    private final Context context;
    private final int distance;
    private final int mostLayers;
    private final Deadline deadline;
    private final Consumer<String> working;
    private final DesignEffects effects;
    private final List<Part> parts = new ArrayList<>();

    /** By detector, its edges. Parts that share no detectors are worked on at once, and touch different lists. */
    private final List<List<Effect>> edgesAt = new ArrayList<>();

    /** By shape, at the origin, the orders that have served. */
    private final Map<Code, List<Code>> known = new ConcurrentHashMap<>();

    private final AtomicInteger done = new AtomicInteger();

    private PartByPart(Context context, int distance, int mostLayers, Deadline deadline, Consumer<String> working) {
        this.context = context;
        this.distance = distance;
        this.mostLayers = mostLayers;
        this.deadline = deadline;
        this.working = working;
        effects = new DesignEffects(context.whole());
        IntStream.range(0, effects.faults.program().detectorCount())
                .forEach(detector -> edgesAt.add(new ArrayList<>()));
        PossibleEdges.alwaysThere(effects.faults).forEach(this::add);
        effects.ofGates().stream().filter(edge -> edge.detectors().size() <= 2).forEach(this::add);
        IntStream.range(1, context.whole().outputIndex())
                .filter(stageIndex -> context.whole().roundCount(stageIndex) > 0)
                .forEach(stageIndex -> Patches.of(context.searchable(stageIndex))
                        .forEach(code -> parts.add(new Part(context, stageIndex, code, effects))));
    }

    /** Empty if some part found no orders, or time ran out. */
    static Optional<Context> solve(
            Context context, int distance, int mostLayers, Deadline deadline, Consumer<String> working) {
        return Workers.within(deadline, () -> new PartByPart(context, distance, mostLayers, deadline, working).solve())
                .flatMap(found -> found);
    }

    private Optional<Context> solve() {
        // Plain patches go first. Their natural orders suit any neighbour, and the junctions then fit in between.
        Comparator<Part> easiestFirst = Comparator.comparing(
                        (Part part) -> part.given.checks().stream().anyMatch(part.free))
                .thenComparing(part -> Patch.of(part.given).isEmpty());
        if (Workers.map(
                        independentGroups(),
                        group -> group.stream().sorted(easiestFirst).allMatch(this::solve))
                .contains(false)) {
            return Optional.empty();
        }
        Context found = context;
        for (Map.Entry<Integer, List<Part>> stage : parts.stream()
                .collect(Collectors.groupingBy(part -> part.stageIndex))
                .entrySet()) {
            found = found.with(
                    stage.getKey(),
                    Patches.union(stage.getValue().stream()
                            .map(part -> Objects.requireNonNull(part.solved))
                            .toList()));
        }
        return Optional.of(found);
    }

    /** Parts in one connected decoding graph belong together. On the way, those that share a detector become neighbours. */
    private List<List<Part>> independentGroups() {
        Partition joined = new Partition(parts.size() + edgesAt.size());
        IntStream.range(0, edgesAt.size())
                .forEach(detector -> edgesAt.get(detector)
                        .forEach(edge -> joined.join(
                                parts.size() + detector,
                                parts.size() + edge.detectors().get(0))));
        Part[] lastAt = new Part[edgesAt.size()];
        for (int i = 0; i < parts.size(); i++) {
            for (int detector : parts.get(i).detectors.toArray()) {
                joined.join(i, parts.size() + detector);
                if (lastAt[detector] != null) {
                    lastAt[detector].neighbours.add(parts.get(i));
                    parts.get(i).neighbours.add(lastAt[detector]);
                }
                lastAt[detector] = parts.get(i);
            }
        }
        return List.copyOf(IntStream.range(0, parts.size())
                .boxed()
                .collect(Collectors.groupingBy(
                        joined::find, TreeMap::new, Collectors.mapping(parts::get, Collectors.toList())))
                .values());
    }

    /** Tries its own orders, those that served the same shape, and the presets, before it asks the solver. */
    private boolean solve(Part part) {
        List<Code> served = known.computeIfAbsent(
                part.moved(part.given, true).unscheduled(), shape -> new CopyOnWriteArrayList<>());
        int least = StageVariables.leastLayers(part.given, part.free);
        Stream<Code> presets =
                Stream.of(Orders.STANDARD, Orders.SWAPPED).map(orders -> Scheduling.set(part.given, part.free, orders));
        List<Code> candidates = Stream.of(
                        Stream.of(part.given).filter(own -> own.layers() <= Math.max(4, least)),
                        served.stream().map(code -> part.moved(code, false)),
                        presets)
                .flatMap(each -> each)
                .distinct()
                .filter(code -> code.layers() <= mostLayers && part.allows(code) && Validation.isValidRound(code))
                .toList();
        boolean found = candidates.stream().anyMatch(code -> attempt(List.of(part), each -> code, 0));
        for (int layers = least; !found && layers <= mostLayers; layers++) {
            List<Part> together = Stream.concat(
                            Stream.of(part), part.neighbours.stream().filter(other -> other.solved != null))
                    .toList();
            found = attempt(List.of(part), each -> each.given, layers)
                    || (together.size() > 1
                            && attempt(together, each -> Objects.requireNonNullElse(each.solved, each.given), layers));
        }
        Stream.ofNullable(part.solved)
                .map(code -> part.moved(code, true))
                .filter(code -> !served.contains(code))
                .forEach(served::add);
        int count = done.incrementAndGet();
        if (count * 10 / parts.size() > (count - 1) * 10 / parts.size()) {
            working.accept(
                    "Looking for distance " + distance + ": " + count + " of " + Words.count(parts.size(), "part"));
        }
        return found;
    }

    /** With no layers, the starting orders are only checked. The parts keep what they had unless it succeeds. */
    private boolean attempt(List<Part> chosen, Function<Part, Code> start, int layers) {
        chosen.forEach(part -> part.edges.forEach(this::remove));
        Formula formula = new Formula();
        List<StageVariables> variables = chosen.stream()
                .map(part -> new StageVariables(
                        formula,
                        start.apply(part),
                        check -> layers > 0 && part.free.test(check),
                        part.solved == null ? layers : Math.max(layers, part.solved.layers())))
                .toList();
        Heights.require(
                formula,
                new PossibleEdges(
                        formula,
                        edgesNear(chosen),
                        effects,
                        IntStream.range(0, chosen.size())
                                .mapToObj(i -> runOf(chosen.get(i), variables.get(i)))
                                .toList(),
                        false),
                distance);
        boolean found = formula.solve(deadline, CONFLICTS) == Formula.Answer.YES;
        if (found) {
            List<Code> codes = layers > 0
                    ? tidied(formula, variables)
                    : chosen.stream().map(start).toList();
            IntStream.range(0, chosen.size()).forEach(i -> settle(chosen.get(i), codes.get(i)));
        }
        chosen.forEach(part -> part.edges.forEach(this::add));
        return found;
    }

    private List<Code> tidied(Formula formula, List<StageVariables> variables) {
        Deadline soon = deadline.within(SECONDS_TO_TIDY);
        Map<StageVariables, Code> latest = new HashMap<>();
        Function<StageVariables, Code> solved = stage -> latest.computeIfAbsent(stage, StageVariables::solved);
        new Tidying(solved, (holds, literals) -> {
                    boolean found =
                            !holds && formula.solve(soon, CONFLICTS_FOR_A_PREFERENCE, literals) == Formula.Answer.YES;
                    if (found) {
                        latest.clear();
                    }
                    Arrays.stream(literals).filter(literal -> holds || found).forEach(formula::require);
                    return holds || found;
                })
                .apply(variables);
        return variables.stream().map(solved).toList();
    }

    private static PossibleEdges.Run runOf(Part part, StageVariables variables) {
        return new PossibleEdges.Run(variables.round, part.firstRound, part.lastRound);
    }

    private void settle(Part part, Code code) {
        Formula fixed = new Formula();
        part.solved = code;
        part.edges = new PossibleEdges(
                        fixed,
                        List.of(),
                        effects,
                        List.of(runOf(part, new StageVariables(fixed, code, check -> false, 0))),
                        true)
                .effects();
    }

    private void add(Effect edge) {
        edge.detectors().stream().forEach(detector -> edgesAt.get(detector).add(edge));
    }

    /** From the end, where the parts' own edges are. */
    private void remove(Effect edge) {
        edge.detectors().stream().mapToObj(edgesAt::get).forEach(edges -> edges.remove(edges.lastIndexOf(edge)));
    }

    /** A string that is too short has at most d - 2 edges beside the one that is the parts' own. */
    private Set<Effect> edgesNear(List<Part> chosen) {
        Set<Effect> near = new LinkedHashSet<>();
        IntHashSet seen = new IntHashSet();
        chosen.forEach(part -> seen.addAll(part.detectors));
        int[] frontier = seen.toArray();
        Arrays.sort(frontier);
        for (int depth = 0; depth < Math.max(1, distance - 2); depth++) {
            frontier = Arrays.stream(frontier)
                    .mapToObj(edgesAt::get)
                    .flatMap(List::stream)
                    .filter(near::add)
                    .flatMapToInt(edge -> edge.detectors().stream())
                    .filter(seen::add)
                    .toArray();
        }
        return near;
    }
}
