package hookline.circuit.inference;

import com.carrotsearch.hppc.IntArrayList;
import hookline.base.Cancellation;
import hookline.base.algebra.Bits;
import hookline.base.algebra.Buckets;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Places the vertices of a graph in space, so that distances resemble those along its edges: scaling from a few pivots. */
final class Embedding {
    static final int AXES = 3;

    private static final int PIVOTS = 16;
    private static final int ITERATIONS = 200;

    private Embedding() {}

    /** The vertices of each group are joined to each other. The result is by axis and then by vertex, widest axis first. */
    static double[][] of(int count, List<Bits> groups) {
        IntArrayList from = new IntArrayList();
        IntArrayList to = new IntArrayList();
        for (Bits group : groups) {
            for (int i = 1; i < group.size(); i++) {
                from.add(group.get(0), group.get(i));
                to.add(group.get(i), group.get(0));
            }
        }
        double[][] centred = centredSquares(count, new Buckets(count, from, to));
        double[][] products = new double[PIVOTS][PIVOTS];
        IntStream.range(0, PIVOTS * PIVOTS)
                .forEach(k -> products[k / PIVOTS][k % PIVOTS] = dot(centred[k / PIVOTS], centred[k % PIVOTS]));
        double[][] axes = new double[AXES][];
        for (int axis = 0; axis < AXES; axis++) {
            double[] direction = takeMainDirection(products);
            double[] along = IntStream.range(0, count)
                    .mapToDouble(vertex -> IntStream.range(0, PIVOTS)
                            .mapToDouble(pivot -> direction[pivot] * centred[pivot][vertex])
                            .sum())
                    .toArray();
            double spread = Math.pow(Math.max(1e-9, dot(along, along)), 0.25);
            axes[axis] = Arrays.stream(along).map(value -> value / spread).toArray();
        }
        return axes;
    }

    /** Each pivot is the vertex farthest from those before it. */
    private static double[][] centredSquares(int count, Buckets neighbours) {
        double[][] squares = new double[PIVOTS][];
        double[] nearest = new double[count];
        Arrays.fill(nearest, Double.MAX_VALUE);
        for (int pivot = 0; pivot < PIVOTS; pivot++) {
            Cancellation.check();
            double[] own = IntStream.range(0, count)
                    .boxed()
                    .max(Comparator.comparingDouble(vertex -> nearest[vertex]))
                    .map(start -> squaredDistances(start, count, neighbours))
                    .orElse(new double[0]);
            Arrays.setAll(nearest, vertex -> Math.min(nearest[vertex], own[vertex]));
            double mean = Arrays.stream(own).average().orElse(0);
            squares[pivot] = Arrays.stream(own).map(value -> value - mean).toArray();
        }
        for (int vertex = 0; vertex < count; vertex++) {
            int at = vertex;
            double mean =
                    Arrays.stream(squares).mapToDouble(row -> row[at]).average().orElse(0);
            Arrays.stream(squares).forEach(row -> row[at] -= mean);
        }
        return squares;
    }

    /** What cannot be reached lies just beyond the rest. */
    private static double[] squaredDistances(int start, int count, Buckets neighbours) {
        int[] depth = new int[count];
        Arrays.fill(depth, -1);
        depth[start] = 0;
        IntArrayList queue = IntArrayList.from(start);
        for (int head = 0; head < queue.size(); head++) {
            int vertex = queue.get(head);
            for (int i = neighbours.start(vertex); i < neighbours.end(vertex); i++) {
                if (depth[neighbours.value(i)] < 0) {
                    depth[neighbours.value(i)] = depth[vertex] + 1;
                    queue.add(neighbours.value(i));
                }
            }
        }
        int beyond = depth[queue.get(queue.size() - 1)] + 1;
        return Arrays.stream(depth)
                .mapToDouble(each -> Math.pow(each < 0 ? beyond : each, 2))
                .toArray();
    }

    /** Power iteration. The direction is then taken out of the matrix, so that the next call finds the next. */
    private static double[] takeMainDirection(double[][] matrix) {
        double[] direction = new SplittableRandom(0).doubles(PIVOTS).toArray();
        double value = 0;
        for (int i = 0; i < ITERATIONS; i++) {
            double[] before = direction;
            double[] image =
                    Arrays.stream(matrix).mapToDouble(row -> dot(row, before)).toArray();
            double length = Math.max(1e-30, Math.sqrt(dot(image, image)));
            direction = Arrays.stream(image).map(each -> each / length).toArray();
            value = length;
        }
        for (int k = 0; k < PIVOTS * PIVOTS; k++) {
            matrix[k / PIVOTS][k % PIVOTS] -= value * direction[k / PIVOTS] * direction[k % PIVOTS];
        }
        return direction;
    }

    static double dot(double[] first, double[] second) {
        return IntStream.range(0, first.length)
                .mapToDouble(i -> first[i] * second[i])
                .sum();
    }
}
