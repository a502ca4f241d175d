package hookline.engine.distance.exact;

import static org.assertj.core.api.Assertions.assertThat;

import hookline.base.Deadline;
import hookline.base.algebra.Bits;
import hookline.base.algebra.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class GraphRealizationTest {
    static IntStream seeds() {
        return IntStream.range(0, 200);
    }

    private static Optional<List<Bits>> realize(List<Bits> columns) {
        return GraphRealization.of(columns, Deadline.inSeconds(60));
    }

    /** Adds rows to each other at random, and shuffles the columns. */
    private static List<Bits> scrambled(List<Bits> columns, int rows, Random random) {
        List<Bits> result = new ArrayList<>(columns);
        for (int i = 0; i < 4 * rows; i++) {
            int from = random.nextInt(rows);
            int to = random.nextInt(rows);
            result.replaceAll(column -> from != to && column.contains(from) ? column.plus(Bits.of(to)) : column);
        }
        Collections.shuffle(result, random);
        return result;
    }

    private static List<Bits> graph(int vertices, int edges, Random random) {
        return Stream.generate(() -> Bits.of(random.nextInt(vertices), random.nextInt(vertices)))
                .limit(edges)
                .toList();
    }

    private static List<Optional<Bits>> dependencies(List<Bits> columns) {
        Span span = new Span();
        return IntStream.range(0, columns.size())
                .mapToObj(i -> span.add(columns.get(i), i))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aScrambledGraphIsRealizedWithTheSameCycles(int seed) {
        Random random = new Random(1_000_003L * seed);
        int vertices = 3 + random.nextInt(80);
        List<Bits> columns =
                scrambled(graph(vertices, vertices + random.nextInt(3 * vertices), random), vertices, random);
        List<Bits> ends = realize(columns).orElseThrow();
        assertThat(ends).allMatch(each -> each.size() == 2 || each.isZero());
        assertThat(dependencies(ends)).isEqualTo(dependencies(columns));
    }

    /** The Fano plane, its dual and the dual of K(3,3) are not graphs, and nor is anything that contains them. */
    @ParameterizedTest
    @MethodSource("seeds")
    void aMatrixThatIsNoGraphIsRejected(int seed) {
        Random random = new Random(1_000_003L * seed);
        List<Integer> obstacle = List.of(
                        List.of(1, 2, 3, 4, 5, 6, 7),
                        List.of(1, 2, 4, 8, 7, 11, 13),
                        List.of(1, 2, 4, 8, 3, 12, 5, 10, 15))
                .get(seed % 3);
        List<Bits> columns = new ArrayList<>(graph(20, random.nextInt(40), random));
        obstacle.forEach(mask -> columns.add(Bits.of(0, 1, 2, 3).filter(row -> (mask >> row & 1) == 1)));
        assertThat(realize(scrambled(columns, 20, random))).isEmpty();
    }
}
