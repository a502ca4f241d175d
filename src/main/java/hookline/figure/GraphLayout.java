package hookline.figure;

import hookline.base.Cancellation;
import hookline.base.lattice.Place;
import hookline.engine.Analysis;
import hookline.engine.faults.Edges;
import hookline.engine.faults.FaultKind;
import hookline.engine.faults.Story;
import hookline.engine.hooks.Hook;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Where each edge of the decoding graph lies in space and time. An edge is one segment, or if it flips more than two
 * checks a star of them. An edge to the boundary ends just beyond the fault that causes it.
 */
public final class GraphLayout {
    private static final int STRIDE = 6;

    private final Analysis analysis;
    private final int[] firstSegment;
    private final float[] ends;
    private final int[] rounds;
    private final float[] detectors;
    private final EdgeClass[] classes;
    private final Map<Integer, List<Hook>> harmfulByRound = new HashMap<>();

    public GraphLayout(Analysis analysis) {
        this.analysis = analysis;
        Edges edges = analysis.edges();
        detectors = new float[3 * edges.detectorCount()];
        for (int detector = 0; detector < edges.detectorCount(); detector++) {
            put(detectors, 3 * detector, analysis.circuit().layout().detectorPlace(detector));
        }
        firstSegment = new int[edges.count() + 1];
        rounds = new int[edges.count()];
        classes = new EdgeClass[edges.count()];
        for (int edge = 0; edge < edges.count(); edge++) {
            firstSegment[edge + 1] = firstSegment[edge] + (edges.size(edge) > 2 ? edges.size(edge) : 1);
            rounds[edge] = analysis.moment(edge).round();
            classes[edge] = EdgeClass.of(analysis.smallestSet(edge));
        }
        ends = new float[STRIDE * firstSegment[edges.count()]];
        for (int edge = 0; edge < edges.count(); edge++) {
            Cancellation.check();
            place(edge);
        }
        for (Hook hook : analysis.hooks().all()) {
            if (hook.isHarmful()) {
                classes[hook.edge()] = hook.isBrazen() ? EdgeClass.BRAZEN : EdgeClass.HAZARDOUS;
                harmfulByRound
                        .computeIfAbsent(rounds[hook.edge()], key -> new ArrayList<>())
                        .add(hook);
            }
        }
    }

    private void place(int edge) {
        Edges edges = analysis.edges();
        int size = edges.size(edge);
        int at = STRIDE * firstSegment[edge];
        if (size == 2) {
            System.arraycopy(detectors, 3 * edges.detector(edge, 0), ends, at, 3);
            System.arraycopy(detectors, 3 * edges.detector(edge, 1), ends, at + 3, 3);
        } else if (size > 2) {
            double[] centre = middleOfDetectors(edge);
            for (int i = 0; i < size; i++) {
                System.arraycopy(detectors, 3 * edges.detector(edge, i), ends, at + STRIDE * i, 3);
                put(ends, at + STRIDE * i + 3, centre);
            }
        } else {
            // A hook's edge crosses its own check in the bulk, so it is drawn that way at the boundary too.
            Story story = analysis.story(edge);
            double[] centre = centreOf(story, rounds[edge]);
            double[] from = size == 0 ? centre : analysis.circuit().layout().detectorPlace(edges.detector(edge, 0));
            double[] to = {2 * centre[0] - from[0], 2 * centre[1] - from[1], 2 * centre[2] - from[2]};
            if (story.kind() != FaultKind.OUTCOME) {
                to[2] = from[2];
            }
            put(ends, at, from);
            put(ends, at + 3, to);
        }
    }

    /** The data qubit that the fault ends up on, or else where it strikes. An outcome flip lies between its round and the next. */
    private static double[] centreOf(Story story, int round) {
        boolean atAncilla = story.ancilla().isPresent();
        List<Place> spread = atAncilla ? story.spreadPlaces() : List.of();
        Place place = spread.isEmpty() || spread.size() == 2 ? story.place() : Place.middleOf(spread);
        return new double[] {place.x(), place.y(), round + (atAncilla && story.kind() == FaultKind.OUTCOME ? 0.5 : 0)};
    }

    private double[] middleOfDetectors(int edge) {
        return IntStream.range(0, 3)
                .mapToDouble(axis -> analysis.edges().effect(edge).detectors().stream()
                        .mapToDouble(detector -> detectorCoordinate(detector, axis))
                        .average()
                        .orElse(0))
                .toArray();
    }

    private static void put(float[] array, int at, double[] point) {
        for (int i = 0; i < 3; i++) {
            array[at + i] = (float) point[i];
        }
    }

    public Analysis analysis() {
        return analysis;
    }

    /** Those that are drawn without being selected. */
    int edgeCount() {
        return analysis.partCount();
    }

    /** The round in which the edge's plainest fault strikes. */
    public int round(int edge) {
        return rounds[edge];
    }

    EdgeClass classOf(int edge) {
        return classes[edge];
    }

    public List<Hook> harmfulHooksIn(int round) {
        return harmfulByRound.getOrDefault(round, List.of());
    }

    int firstSegment(int edge) {
        return firstSegment[edge];
    }

    int endSegment(int edge) {
        return firstSegment[edge + 1];
    }

    /** The x, y and t of a segment's start (0 to 2) and of its end (3 to 5). */
    float coordinate(int segment, int index) {
        return ends[STRIDE * segment + index];
    }

    /** That of its first segment. */
    double middle(int edge, int axis) {
        return (coordinate(firstSegment[edge], axis) + coordinate(firstSegment[edge], axis + 3)) / 2;
    }

    float detectorCoordinate(int detector, int axis) {
        return detectors[3 * detector + axis];
    }

    /** Whether it is a hook that is only hazardous, and flips more than two detectors. */
    boolean isWideAndNotBrazen(int edge) {
        return classOf(edge) == EdgeClass.HAZARDOUS && analysis().edges().size(edge) > 2;
    }
}
