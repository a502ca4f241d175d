package hookline.decoding;

import hookline.decoding.matching.MatchingGraph;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The logical paths along which samples are drawn, as a mixture.
 *
 * <p><b>Idea.</b> Any family gives a mean without bias, but one that lacks the likely paths, or seldom draws them, gives
 * a narrow interval around a low number. So the family is checked against the {@link LikeliestPaths}, which are always a
 * part of it. If the {@link Descents} by steps lack one of those, or the noise is very uneven, descents by likelihood
 * join them. Uneven noise also gets descents that leave out its rarest edges, band by band, since a rare shortcut would
 * otherwise set the levels and take most of the draws. A mixture is never much worse than its best part.
 *
 * <p><b>Example.</b> A chain of seven edges with p = 0.01 fails with 3e-7. A shortcut with p = 1e-12 makes a path of
 * three edges, which fails with 1e-12, and is the only one that counting steps finds. The band without it has the chain.
 *
 * <p><b>Source.</b> Mixtures are weighed by the balance heuristic of Veach and Guibas (1995).
 *
 * @param floor a proved lower bound on the rate
 * @param whyEmpty present if sampling along paths does not apply
 */
record PathFamily(List<Part> parts, double floor, Optional<String> whyEmpty) {
    /** With no paths, sampling is direct. */
    static final PathFamily NONE = new PathFamily(List.of(), 0, Optional.empty());
    /** The probabilities of a band's rarest edges differ by at most this factor. */
    private static final double BAND = 1_000;

    /** A band whose paths together weigh less than this part of the floor cannot matter. */
    private static final double NEGLIGIBLE = 1e-3;

    private static final double SHARE_OF_LIST_IN_EVEN_NOISE = 0.05;

    /** Below this the scores leave the range of a double. */
    private static final double LEAST_RATE = 1e-300;

    /** Some paths of one graph, and how often they are drawn. The shares add up to 1. */
    record Part(int graph, Paths paths, double share) {}

    /** A graph that can fail. */
    private record Fallible(int graph, Boundaries boundaries, LikeliestPaths listed, Descents bySteps) {
        double weight() {
            return Math.max(bySteps.total(), listed.total());
        }
    }

    private static PathFamily refused(String why) {
        return new PathFamily(List.of(), 0, Optional.of(why));
    }

    boolean isEmpty() {
        return parts.isEmpty();
    }

    static PathFamily of(RateModel model) {
        Optional<String> tangled = model.faultOnSeveralEdges();
        if (tangled.isPresent()) {
            return refused("some faults are several edges of one graph, such as " + tangled.get());
        }
        List<Fallible> graphs = new ArrayList<>();
        for (int graph = 0; graph < model.graphs.size(); graph++) {
            if (model.graphs.get(graph).observables().isZero()) {
                continue;
            }
            Optional<Boundaries> boundaries =
                    Boundaries.of(model.graphs.get(graph).matching());
            if (boundaries.isEmpty()) {
                return refused("a logical cycle avoids the boundary");
            }
            graphs.add(new Fallible(
                    graph,
                    boundaries.get(),
                    new LikeliestPaths(boundaries.get()),
                    Descents.of(boundaries.get(), 0, false)));
        }
        double floor =
                graphs.stream().mapToDouble(each -> each.listed().floor()).max().orElse(0);
        if (floor < LEAST_RATE) {
            return refused(
                    graphs.stream().allMatch(each -> each.listed().isEmpty())
                            ? "there is no logical path"
                            : "the rate may be below 1e-300, where the arithmetic ends");
        }
        graphs.removeIf(each -> each.listed().floor() == 0);
        double allWeights = graphs.stream().mapToDouble(Fallible::weight).sum();
        double allFloors =
                graphs.stream().mapToDouble(each -> each.listed().total()).sum();
        List<Part> parts = graphs.stream()
                .flatMap(each ->
                        partsOf(
                                each,
                                (each.weight() / allWeights + each.listed().total() / allFloors) / 2,
                                floor)
                                .stream())
                .toList();
        return new PathFamily(parts, floor, Optional.empty());
    }

    private static List<Part> partsOf(Fallible graph, double share, double floor) {
        List<Double> bands = bandsOf(graph.boundaries().graph);
        if (bands.size() == 1
                && graph.bySteps().total() > 0
                && graph.listed().likeliest().stream().allMatch(graph.bySteps()::holds)) {
            return List.of(
                    new Part(
                            graph.graph(),
                            graph.bySteps().withLongerPaths(),
                            share * (1 - SHARE_OF_LIST_IN_EVEN_NOISE)),
                    new Part(graph.graph(), graph.listed(), share * SHARE_OF_LIST_IN_EVEN_NOISE));
        }
        List<Paths> mixed = new ArrayList<>(List.of(graph.listed()));
        bands.stream()
                .map(rarest -> Descents.of(graph.boundaries(), rarest, true))
                .takeWhile(band -> band.total() > NEGLIGIBLE * floor)
                .forEach(band -> mixed.add(band.withLongerPaths()));
        return mixed.stream()
                .map(paths -> new Part(graph.graph(), paths, share / mixed.size()))
                .toList();
    }

    /** The probability of each band's rarest edge, from the band that has all edges upwards. */
    private static List<Double> bandsOf(MatchingGraph graph) {
        List<Double> bands = new ArrayList<>();
        for (double probability : graph.edges().stream()
                .mapToDouble(MatchingGraph.Edge::probability)
                .sorted()
                .toArray()) {
            if (bands.isEmpty() || probability > BAND * bands.get(bands.size() - 1)) {
                bands.add(probability);
            }
        }
        return bands;
    }
}
