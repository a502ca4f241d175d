package hookline.distance;

import hookline.faults.Edges;
import hookline.support.Deadline;
import java.math.BigInteger;
import java.util.List;
import java.util.function.Supplier;

/** The fault distance of a set of edges: exact on a graph, and otherwise bounds that narrow until a deadline. */
public final class DistanceSearch {
    private final Edges edges;
    private final int[] chosen;
    private final DecodingGraph graph;
    private Lightest lightest;
    private boolean complete;
    private int lower = 1;
    private String lowerProof = "counting";

    private DistanceSearch(Edges edges, int[] chosen) {
        this.edges = edges;
        this.chosen = chosen;
        graph = new DecodingGraph(edges, chosen);
        lightest = ShortestCycles.of(graph);
    }

    /** Relaxations are asked for only when the edges do not form a graph. */
    public static Solution run(Edges edges, int[] chosen, Supplier<List<Relaxation>> relaxations, Deadline deadline) {
        DistanceSearch search = new DistanceSearch(edges, chosen);
        if (search.graph.isWhole()) {
            search.raise(search.upper(), "shortest logical cycle of the decoding graph");
            search.complete = true;
        } else {
            search.prove(relaxations.get(), deadline);
            search.enumerate(deadline);
        }
        return new Solution(search.distance(), search.lightest, search.complete, search.graph);
    }

    private int upper() {
        return lightest.isEmpty() ? Distance.INFINITE : lightest.first().size();
    }

    private Distance distance() {
        if (lower == Distance.INFINITE) {
            return Distance.NONE;
        }
        if (graph.isWhole()) {
            return new Distance(lower, lower, lowerProof);
        }
        String found = lower == upper() ? "meets the weight of the witness" : "is below the witness when time runs out";
        return new Distance(
                lower, upper(), "faults are not graph-like; the lower bound from " + lowerProof + " " + found);
    }

    private void raise(int bound, String proof) {
        if (bound >= lower) {
            lower = bound;
            lowerProof = proof;
        }
    }

    private void prove(List<Relaxation> relaxations, Deadline deadline) {
        if (lightest.isEmpty()) {
            lightest = new ListedLightest(
                    edges, Kernel.anyLogical(edges, chosen).stream().toList());
        }
        if (lightest.isEmpty()) {
            lower = Distance.INFINITE;
            complete = true;
            return;
        }
        raise(ReducedGraph.lowerBound(edges, chosen), "the reduced graph");
        for (Relaxation relaxation : relaxations) {
            if (lower < upper()) {
                Edges relaxed = relaxation.apply(edges, chosen);
                DistanceSearch inner = new DistanceSearch(relaxed, relaxed.all());
                inner.prove(List.of(), deadline.share(0.5));
                raise(inner.lower, relaxation.name());
            }
        }
        ClusterSearch clusters = new ClusterSearch(edges, chosen, deadline);
        while (lower < upper()) {
            ClusterSearch.Outcome outcome = clusters.find(lower, 1);
            if (!outcome.found().isEmpty()) {
                lightest = new ListedLightest(edges, outcome.found());
            } else if (outcome.exhausted()) {
                raise(lower + 1, "an exhaustive search");
            } else {
                return;
            }
        }
    }

    private void enumerate(Deadline deadline) {
        if (lower == upper() && !complete) {
            ClusterSearch.Outcome outcome = new ClusterSearch(edges, chosen, deadline).find(lower, ClusterSearch.MOST);
            complete = outcome.exhausted();
            if (complete
                    || lightest.count()
                                    .compareTo(
                                            BigInteger.valueOf(outcome.found().size()))
                            < 0) {
                lightest = new ListedLightest(edges, outcome.found());
            }
        }
    }
}
