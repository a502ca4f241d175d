package hookline.engine;

import static org.assertj.core.api.Assertions.assertThat;

import hookline.base.algebra.Basis;
import hookline.base.lattice.Site;
import hookline.design.Template;
import hookline.fixtures.Designs;
import hookline.synthesis.orders.HookForecast;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

class OverlayDataTest {
    @Test
    void theForecastMarksTheDirectionsThatTheSwappedOrdersTake() {
        Map<Site, Set<HookForecast.Direction>> marked = HookForecast.of(
                        Designs.analyze(Template.MEMORY.at(5)), Template.MEMORY.at(5), 3)
                .brazen();
        assertThat(marked)
                .hasSize(16)
                .allSatisfy((site, directions) -> assertThat(directions)
                        .containsExactly(
                                site.checkerboard() == Basis.X
                                        ? HookForecast.Direction.HORIZONTAL
                                        : HookForecast.Direction.VERTICAL));
    }
}
