package hookline.decoding;

import com.carrotsearch.hppc.IntArrayList;
import hookline.base.Lazy;
import hookline.base.algebra.Bits;
import hookline.base.algebra.Odds;
import hookline.decoding.matching.Matcher;
import hookline.decoding.matching.MatchingGraph;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** One run of the circuit: the mechanisms that happened, and what the decoder makes of them. It serves one thread. */
final class Shot {
    private final RateModel model;
    private final IntArrayList happened = new IntArrayList();
    private final IntArrayList detectors = new IntArrayList();
    private final List<Lazy<Matcher>> matchers;
    private final List<IntArrayList> flippedEdges;

    /** Clear between uses. */
    private final boolean[] odd;

    Shot(RateModel model) {
        this.model = model;
        matchers = model.graphs.stream()
                .map(graph -> new Lazy<>(() -> new Matcher(graph.matching())))
                .toList();
        flippedEdges = model.graphs.stream().map(graph -> new IntArrayList()).toList();
        odd = new boolean[model.graphOf.length + model.edges().detectorCount()];
    }

    void draw(FaultDraw faults, SplittableRandom random) {
        happened.elementsCount = 0;
        faults.draw(random, happened::add);
    }

    /** Draws the edge's mechanisms again if they do not flip it as wanted, now on the condition that they do. */
    void force(int edge, boolean flipped, SplittableRandom random) {
        IntPredicate onEdge = mechanism -> {
            for (int each : model.edgesOf[mechanism]) {
                if (each == edge) {
                    return true;
                }
            }
            return false;
        };
        boolean wanted = flipped;
        for (int i = 0; i < happened.size(); i++) {
            wanted ^= onEdge.test(happened.get(i));
        }
        if (!wanted) {
            return;
        }
        happened.removeAll(onEdge::test);
        int[] own = model.mechanismsOf[edge];
        double[] oddBefore = new double[own.length + 1];
        for (int i = 0; i < own.length; i++) {
            oddBefore[i + 1] = Odds.either(oddBefore[i], model.probabilities[own[i]]);
        }
        // Each is drawn, from the last down, given that it and those before it must have the parity still wanted.
        wanted = flipped;
        for (int i = own.length - 1; i >= 0; i--) {
            double with = model.probabilities[own[i]] * (wanted ? 1 - oddBefore[i] : oddBefore[i]);
            double without = (1 - model.probabilities[own[i]]) * (wanted ? oddBefore[i] : 1 - oddBefore[i]);
            if (random.nextDouble() * (with + without) < with) {
                happened.add(own[i]);
                wanted = !wanted;
            }
        }
    }

    /** Works out each graph's flipped edges, once the mechanisms are settled. */
    void finish() {
        for (int graph = 0; graph < flippedEdges.size(); graph++) {
            flippedEdges.get(graph).elementsCount = 0;
        }
        for (int i = 0; i < happened.size(); i++) {
            for (int edge : model.edgesOf[happened.get(i)]) {
                odd[edge] = !odd[edge];
            }
        }
        for (int i = 0; i < happened.size(); i++) {
            for (int edge : model.edgesOf[happened.get(i)]) {
                if (odd[edge]) {
                    odd[edge] = false;
                    flippedEdges.get(model.graphOf[edge]).add(model.numberInGraph[edge]);
                }
            }
        }
    }

    /** By their numbers in the graph. */
    IntArrayList flippedEdges(int graph) {
        return flippedEdges.get(graph);
    }

    /** The observables that the graph's decoder gets wrong. */
    Bits decode(int graph) {
        RateModel.Graph own = model.graphs.get(graph);
        IntArrayList flipped = flippedEdges.get(graph);
        if (flipped.isEmpty() || own.observables().isZero()) {
            return Bits.ZERO;
        }
        long truth = 0;
        detectors.elementsCount = 0;
        for (int i = 0; i < flipped.size(); i++) {
            MatchingGraph.Edge edge = own.matching().edges().get(flipped.get(i));
            truth ^= edge.observables();
            toggle(edge.first());
            toggle(edge.second());
        }
        int kept = 0;
        for (int i = 0; i < detectors.size(); i++) {
            int detector = detectors.get(i);
            if (odd[detector]) {
                odd[detector] = false;
                detectors.set(kept++, detector);
            }
        }
        detectors.elementsCount = kept;
        long wrong = truth ^ matchers.get(graph).get().decode(detectors);
        return wrong == 0
                ? Bits.ZERO
                : Bits.of(IntStream.range(0, Long.SIZE)
                        .filter(bit -> (wrong >> bit & 1) == 1)
                        .map(own.observables()::get));
    }

    private void toggle(int detector) {
        if (detector != MatchingGraph.BOUNDARY) {
            odd[detector] = !odd[detector];
            detectors.add(detector);
        }
    }

    /** That of the graph's last decoding. */
    Bits correction(int graph) {
        return matchers.get(graph).get().correction();
    }
}
