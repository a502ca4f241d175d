package hookline.synthesis.orders;

import hookline.base.Deadline;
import hookline.base.Workers;
import hookline.base.lattice.Box;
import hookline.base.lattice.Place;
import hookline.base.lattice.Site;
import hookline.circuit.FaultSet;
import hookline.circuit.Noise;
import hookline.design.Check;
import hookline.design.Design;
import hookline.design.Fit;
import hookline.design.Ways;
import hookline.design.compiler.Channel;
import hookline.design.hardware.Cuts;
import hookline.engine.Analysis;
import hookline.engine.faults.Story;
import hookline.synthesis.orders.TimeBudget.Share;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Chooses the {@link Ways} around a chip's dead parts by their result.
 *
 * <p><b>Idea.</b> Obstacles that lie close together form a cluster, and each cluster is searched with the others held fixed. A step
 * turns the halves of one check, changes the type that a boundary drops, or gives up one qubit. The search goes on from the best
 * ways that it has seen, so it also crosses worse ones. Short logical strings in the codes guide it. They know nothing of time, seams
 * or hooks, so the engine judges what it proposes, and tries the runners-up where a shortest logical error passes the cluster.
 *
 * <p><b>Example.</b> Two dead ancillas side by side leave no ancilla for one half of each. A data qubit must go, and which one
 * decides whether a distance-5 patch keeps 3 or 4.
 */
final class WaySearch {
    /** Obstacles further apart than this share no check and no ancilla for a half. */
    private static final double REACH = 2;

    private static final int STEPS_FOR_AN_OBSTACLE = 4;
    private static final int MOST_TRIED = 500;
    private static final int MOST_JUDGED = 24;
    private static final int MOST_JUDGED_FOR_HOOKS = 4;

    private static final Comparator<Verdict> BETTER = Comparator.comparingInt(Verdict::phenomenological)
            .thenComparingInt(Verdict::distance)
            .thenComparingInt(verdict -> -verdict.layers())
            .thenComparingInt(verdict -> -verdict.ways().givenUp().size())
            .thenComparingDouble(verdict -> -verdict.shortestErrors());

    /** What the engine says of a design, given all the rounds that it may want. Both distances are 0 if it does not fit. */
    private record Verdict(
            Design design,
            Ways ways,
            int phenomenological,
            int distance,
            int layers,
            double shortestErrors,
            List<Place> witness) {
        boolean concerns(List<Place> cluster) {
            return distance == phenomenological || witness.stream().anyMatch(place -> isNear(place, cluster, REACH));
        }
    }

    private final Design design;
    private final Box extent;
    private final Cuts cuts;
    private final Deadline deadline;

    /** More rounds only win back what the dead parts cost. */
    private final int intact;

    private final Map<Ways, Cuts.Outcome> outcomes = new ConcurrentHashMap<>();
    private final Set<List<Set<Check>>> judged = new HashSet<>();

    private WaySearch(Design design, Cuts cuts, Deadline deadline) {
        this.design = design;
        this.cuts = cuts;
        this.deadline = deadline;
        extent = design.extent().orElseThrow();
        intact = ExtraRounds.intactDistance(design, deadline);
    }

    /**
     * The design itself unless other ways are better.
     *
     * @param known ways that are tried too
     * @param polish whether to go on though the design has the distance of the intact one
     */
    static Design best(Design design, Optional<Ways> known, boolean polish, Deadline deadline) {
        Cuts cuts = new Cuts(design);
        return design.hasGaugeChecks()
                        || design.settings().chip().isHexagonal()
                        || cuts.obstacles().isEmpty()
                ? design
                : new WaySearch(design, cuts, deadline).run(known, polish);
    }

    private Design run(Optional<Ways> known, boolean polish) {
        Ways own = cuts.ways();
        Verdict best = judge(design, own);
        if (best.distance() >= intact && !polish) {
            return design;
        }
        List<List<Place>> clusters = clusters();
        Deadline guided = Share.WAYS_BEFORE_JUDGING.of(deadline);
        Ways ways = known.orElse(own);
        for (int pass = 0; pass < Math.min(2, clusters.size()); pass++) {
            for (List<Place> cluster : clusters) {
                ways = around(cluster, ways, guided).get(0).ways();
            }
        }
        int promised = promiseOf(outcomeOf(ways));
        judged.add(outcomeOf(own).checks());
        for (Ways other : Stream.concat(Stream.of(ways), known.stream()).toList()) {
            best = better(best, outcomeOf(other));
        }
        for (List<Place> cluster : clusters) {
            if (best.distance() < promised && best.concerns(cluster) && !deadline.passed()) {
                best = runnersUp(best, around(cluster, best.ways(), deadline));
            }
        }
        return best.design();
    }

    private Verdict runnersUp(Verdict start, List<Cuts.Outcome> ranked) {
        Verdict best = start;
        for (int rank = 0; rank < Math.min(MOST_JUDGED, ranked.size()) && !deadline.passed(); rank++) {
            int promised = promiseOf(ranked.get(rank));
            if (promised > best.phenomenological()
                    || (promised == best.phenomenological()
                            && promised > best.distance()
                            && rank < MOST_JUDGED_FOR_HOOKS)) {
                best = better(best, ranked.get(rank));
            }
        }
        return best;
    }

    private int promiseOf(Cuts.Outcome outcome) {
        return Math.min(intact, outcome.distance());
    }

    private Verdict better(Verdict best, Cuts.Outcome other) {
        if (!judged.add(other.checks())) {
            return best;
        }
        Verdict verdict =
                judge(design.withFit(Optional.of(new Fit.Ancillas(extent, other.ways(), Map.of()))), other.ways());
        return BETTER.compare(verdict, best) > 0 ? verdict : best;
    }

    private Verdict judge(Design fitted, Ways ways) {
        // More turns than the intact distance win nothing, and a long memory would be slow to judge.
        Design longer = ExtraRounds.doubled(fitted, 2 * Math.max(1, Math.min(intact, fitted.totalRounds())));
        if (!(Channel.compile(longer, Noise.DEFAULT) instanceof Channel channel)) {
            return new Verdict(fitted, ways, 0, 0, 0, 0, List.of());
        }
        Analysis analysis = Analysis.of(channel, Context.optionsWithin(deadline));
        return new Verdict(
                fitted,
                ways,
                Math.min(
                        intact,
                        analysis.solution(FaultSet.PHENOMENOLOGICAL).distance().lower()),
                Math.min(intact, analysis.distance().lower()),
                channel.design().layers(),
                analysis.full().minimalCount().map(Number::doubleValue).orElse(Double.POSITIVE_INFINITY),
                analysis.witness().stream()
                        .flatMap(edges -> analysis.storiesOf(edges).stream())
                        .map(Story::place)
                        .toList());
    }

    /** Ways that differ from the start only at one cluster, the most promising first. No two come to the same. */
    private List<Cuts.Outcome> around(List<Place> cluster, Ways start, Deadline end) {
        List<UnaryOperator<Ways>> steps = stepsAt(cluster);
        Map<List<Set<Check>>, Cuts.Outcome> seen = new LinkedHashMap<>();
        seen.put(outcomeOf(start).checks(), outcomeOf(start));
        Comparator<Cuts.Outcome> promise = Comparator.comparingDouble(outcome -> (float) Math.log(outcome.weakness()));
        // Qubits that were given up for want of an ancilla are only one choice of several, so the search starts without
        // them.
        List<Ways> open = new ArrayList<>(List.of(start.givingUp(start.givenUp().stream()
                .filter(qubit -> isNear(Place.of(qubit), cluster, REACH))
                .toList())));
        open.add(start);
        int most = Math.min(2 + STEPS_FOR_AN_OBSTACLE * (cluster.size() - 1), Math.max(1, MOST_TRIED / steps.size()));
        Set<Ways> done = new HashSet<>();
        while (done.size() < most && !open.isEmpty() && !end.passed()) {
            Ways from = open.remove(0);
            if (done.add(from)) {
                List<Ways> next = steps.stream().map(step -> step.apply(from)).toList();
                Workers.map(next, ways -> end.passed() ? start : outcomeOf(ways).ways());
                next.stream()
                        .filter(outcomes::containsKey)
                        .filter(ways -> seen.putIfAbsent(outcomeOf(ways).checks(), outcomeOf(ways)) == null)
                        .forEach(open::add);
                open.sort(Comparator.comparing(this::outcomeOf, promise));
            }
        }
        return seen.values().stream().sorted(promise).toList();
    }

    private List<UnaryOperator<Ways>> stepsAt(List<Place> cluster) {
        List<UnaryOperator<Ways>> steps = new ArrayList<>();
        List<Site> everywhere = cluster.stream()
                .flatMap(place -> Cuts.sitesAt(place).stream())
                .flatMap(site -> Cuts.sitesAt(Place.of(site)).stream())
                .toList();
        steps.add(ways -> ways.keepingXAt(everywhere));
        for (Place place : cluster) {
            steps.add(ways -> ways.keepingXAt(Cuts.sitesAt(place)));
            if (place.isSite()) {
                steps.add(ways -> ways.turning(place.site()));
                steps.add(ways -> ways.turning(place.site()).keepingXAt(Cuts.sitesAt(place)));
            }
        }
        cuts.qubits()
                .filter(qubit -> isNear(Place.of(qubit), cluster, 1) && !cluster.contains(Place.of(qubit)))
                .forEach(qubit -> {
                    steps.add(ways -> ways.givingUp(Set.of(qubit)));
                    steps.add(ways -> ways.givingUp(Set.of(qubit)).keepingXAt(qubit.sites()));
                });
        return steps;
    }

    private Cuts.Outcome outcomeOf(Ways ways) {
        Cuts.Outcome known = outcomes.get(ways);
        if (known == null) {
            known = cuts.outcomeOf(ways);
            outcomes.put(ways, known);
        }
        return known;
    }

    private List<List<Place>> clusters() {
        List<List<Place>> clusters = new ArrayList<>();
        for (Place obstacle : cuts.obstacles()) {
            List<List<Place>> near = clusters.stream()
                    .filter(cluster -> isNear(obstacle, cluster, REACH))
                    .toList();
            clusters.removeAll(near);
            clusters.add(Stream.concat(near.stream().flatMap(List::stream), Stream.of(obstacle))
                    .toList());
        }
        return clusters;
    }

    static boolean isNear(Place place, List<Place> others, double reach) {
        return others.stream()
                .anyMatch(
                        other -> Math.abs(other.x() - place.x()) <= reach && Math.abs(other.y() - place.y()) <= reach);
    }
}
