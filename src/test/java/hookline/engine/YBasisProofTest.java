package hookline.engine;

import static org.assertj.core.api.Assertions.assertThat;

import hookline.base.Deadline;
import hookline.base.algebra.Bits;
import hookline.circuit.Noise;
import hookline.design.Template;
import hookline.design.compiler.Compiled;
import hookline.engine.hooks.Hook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Circuits in which a Y measurement joins the X and Z graphs. */
class YBasisProofTest {
    private static final Options PATIENT = Options.DEFAULT.withSeconds(600);

    @ParameterizedTest
    @EnumSource(names = {"Y_MEMORY", "PREPARE_Y", "MEASURE_Y", "S"})
    void provesTheDistanceAndExplainsEveryHook(Template template) {
        Analysis analysis = Analysis.of(Compiled.require(template.at(3), Noise.DEFAULT), PATIENT);
        assertThat(analysis.distance().exact()).hasValue(3);
        assertThat(analysis.graphLikeDistance()).hasValue(3);
        assertThat(analysis.isSettled()).isTrue();
        assertThat(analysis.hooks().all()).isNotEmpty();
        for (Hook hook : analysis.hooks().all()) {
            Bits through = analysis.hooks().explain(hook).configurations().first();
            assertThat(through.contains(hook.edge())).isTrue();
            assertThat(analysis.edges().effect(through).isLogical()).isTrue();
            assertThat(through.size() == 3).isEqualTo(hook.isHazardous());
        }
    }

    @Test
    void provesDistanceFiveForTheSGate() {
        assertThat(Analysis.distanceOf(Compiled.require(Template.S.at(5), Noise.DEFAULT), Deadline.inSeconds(600))
                        .exact())
                .hasValue(5);
    }

    @Test
    void givesNoGraphLikeDistanceBesideAGraph() {
        assertThat(Analysis.of(Compiled.require(Template.MEMORY.at(3), Noise.DEFAULT), PATIENT)
                        .graphLikeDistance())
                .isEmpty();
    }
}
