package hookline.synthesis.orders;

import static org.assertj.core.api.Assertions.assertThat;

import hookline.design.Design;
import hookline.design.Orders;
import hookline.design.Template;
import hookline.fixtures.Designs;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Not part of the tests: run it with {@code mvn test -Dtest=SearchBenchmark}. */
class SearchBenchmark {
    @ParameterizedTest
    @ValueSource(ints = {5, 7, 9})
    void theHadamardFromSwappedOrders(int distance) {
        long start = System.nanoTime();
        List<String> steps = new ArrayList<>();
        Proposal<Design> last = OrderSearch.run(
                Designs.with(Orders.SWAPPED, Template.HADAMARD.at(distance)),
                Request.DEFAULT,
                new OrderSearch.Listener<Design>() {
                    @Override
                    public void working(String step) {}

                    @Override
                    public void found(Proposal<? extends Design> sofar) {
                        steps.add(String.format(
                                Locale.ROOT, "%.1f s: %s", (System.nanoTime() - start) / 1e9, sofar.message()));
                    }
                });
        assertThat(last.meetsTarget()).isTrue();
        System.out.printf(
                Locale.ROOT,
                "d = %d%n  first result, %s%n  made regular, %s%n  optimized, %.1f s: %s%n",
                distance,
                steps.get(0),
                steps.get(1),
                (System.nanoTime() - start) / 1e9,
                last.message());
    }
}
