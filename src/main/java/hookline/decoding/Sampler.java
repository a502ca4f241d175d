package hookline.decoding;

import com.carrotsearch.hppc.IntArrayList;
import hookline.base.algebra.Bits;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;

/**
 * Draws runs, each with a score whose mean is the failure rate. It serves one thread.
 *
 * <p><b>Idea.</b> A failure needs about half of some logical path to be faulty. So sampling along paths draws a path
 * first, flips each of its edges with probability 1/2, and leaves the rest to nature. About half of such runs fail,
 * however small the rate. A failure scores the inverse of how much too often its flipped edges are drawn.
 * The mean has no bias, whatever the family of paths, which sets only the variance. A run in which several graphs fail
 * could have come from any of them, so each takes an equal part.
 *
 * <p><b>Example.</b> With one path of three edges, two flipped edges are drawn with probability 1/8 and score
 * 8p²(1 − p). The three such sets, and the one with all three, add up to 3p²(1 − p) + p³.
 */
final class Sampler {
    /** A run that came out wrong, and one of the graphs that are to blame. */
    record Failure(double score, Bits observables, int graph) {}

    final Shot shot;
    private final RateModel model;
    private final FaultDraw faults;
    private final List<PathFamily.Part> parts;
    private final List<ToDoubleFunction<IntArrayList>> ratios;
    private final IntArrayList path = new IntArrayList();

    /** With no paths it samples directly. */
    Sampler(RateModel model, FaultDraw faults, List<PathFamily.Part> parts) {
        this.model = model;
        this.faults = faults;
        this.parts = parts;
        shot = new Shot(model);
        ratios = parts.stream().map(part -> part.paths().likelihoodRatio()).toList();
    }

    Optional<Failure> next(SplittableRandom random) {
        shot.draw(faults, random);
        if (parts.isEmpty()) {
            shot.finish();
            return withOtherGraphs(-1, Bits.ZERO);
        }
        PathFamily.Part chosen =
                parts.get(Paths.choose(0, parts.size(), i -> parts.get(i).share(), random));
        int graph = chosen.graph();
        path.elementsCount = 0;
        chosen.paths().draw(random, path);
        for (int i = 0; i < path.size(); i++) {
            shot.force(model.graphs.get(graph).edges().get(path.get(i)), random.nextBoolean(), random);
        }
        shot.finish();
        Bits wrong = shot.decode(graph);
        return wrong.isZero()
                ? Optional.empty()
                : withOtherGraphs(graph, wrong)
                        .map(part -> new Failure(part.score() / likelihoodRatioOf(graph), part.observables(), graph));
    }

    /** Any of the graph's parts could have drawn this run. */
    private double likelihoodRatioOf(int graph) {
        double ratio = 0;
        for (int i = 0; i < parts.size(); i++) {
            ratio += parts.get(i).graph() == graph
                    ? parts.get(i).share() * ratios.get(i).applyAsDouble(shot.flippedEdges(graph))
                    : 0;
        }
        return ratio;
    }

    private Optional<Failure> withOtherGraphs(int decoded, Bits known) {
        Bits wrong = known;
        int failing = 1;
        int blamed = decoded;
        for (int graph = 0; graph < model.graphs.size(); graph++) {
            Bits own = graph == decoded ? Bits.ZERO : shot.decode(graph);
            if (!own.isZero()) {
                wrong = wrong.plus(own);
                failing++;
                blamed = graph;
            }
        }
        return wrong.isZero()
                ? Optional.empty()
                : Optional.of(new Failure(decoded < 0 ? 1 : 1.0 / failing, wrong, blamed));
    }
}
