package hookline.figure;

import static hookline.figure.Palette.LIGHT;
import static hookline.figure.Recording.Shape.DISC;
import static hookline.figure.Recording.Shape.FILL;
import static hookline.figure.Recording.Shape.RING;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hookline.decoding.Conditions;
import hookline.decoding.Curve;
import hookline.decoding.Estimate;
import hookline.decoding.Rate;
import hookline.decoding.RateRequest;
import hookline.design.Template;
import hookline.figure.Recording.Mark;
import hookline.figure.Recording.Pixel;
import hookline.fixtures.Designs;
import java.util.List;
import java.util.OptionalDouble;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

class RatePlotTest {
    private static final Conditions CONDITIONS =
            Conditions.of(Designs.channel(Template.MEMORY.at(3)).annotated());

    private static Curve.Sample sample(double p, Rate rate, String... notes) {
        return new Curve.Sample(
                p, new Estimate(CONDITIONS, rate, new TreeMap<>(), RateRequest.Method.DIRECT, 1, 1, List.of(notes)));
    }

    private static Rate withinTenfold(double value, boolean reliable) {
        return new Rate(OptionalDouble.of(value), value / 10, value * 10, reliable);
    }

    private final Recording plot = Recording.of(new RatePlot(
                    List.of(
                            new Curve(
                                    "sure",
                                    List.of(
                                            sample(0.001, withinTenfold(1e-6, true)),
                                            sample(0.002, withinTenfold(1e-5, true)),
                                            sample(0.004, withinTenfold(1e-3, true)))),
                            new Curve(
                                    "unsure",
                                    List.of(
                                            sample(0.001, new Rate(OptionalDouble.empty(), 0, 1e-4, true)),
                                            sample(0.004, withinTenfold(1e-2, false), "Few failures.")))),
                    LIGHT)
            .picture()
            .content());

    /** The point that the labels of the axes name. */
    private Pixel at(String p, String rate) {
        return new Pixel(plot.placesOf(p).get(0).x(), plot.placesOf(rate).get(0).y());
    }

    @Test
    void pointsAndBandsLieWhereTheLogarithmicAxesSay() {
        Pixel first = at("0.001", "10⁻⁶");
        Pixel second = at("0.002", "10⁻⁵");
        Pixel third = at("0.004", "10⁻³");
        assertThat(plot.all(DISC, LIGHT.accent())).map(Mark::at).containsExactly(first, second, third);
        assertThat(second.x() - first.x()).isPositive().isCloseTo(third.x() - second.x(), within(1L));
        assertThat(second.y() - third.y()).isPositive().isCloseTo(2 * (first.y() - second.y()), within(2L));
        assertThat(plot.all(FILL, LIGHT.accent()))
                .singleElement()
                .satisfies(band -> assertThat(band.points()).contains(at("0.002", "10⁻⁴"), at("0.002", "10⁻⁶")));
    }

    @Test
    void anUpperBoundIsATriangleAndAnUnreliableEstimateIsHollow() {
        assertThat(plot.all(FILL, LIGHT.hazardous())).singleElement().satisfies(triangle -> {
            assertThat(triangle.points()).hasSize(3);
            assertThat(new Pixel(triangle.middle().x(), triangle.at().y())).isEqualTo(at("0.001", "10⁻⁴"));
        });
        assertThat(plot.all(RING, LIGHT.hazardous())).map(Mark::at).containsExactly(at("0.004", "10⁻²"));
        assertThat(plot.all(DISC, LIGHT.hazardous())).isEmpty();
    }

    @Test
    void theCaptionSaysWhatTheRatesBelongToAndWhoseANoteIs() {
        assertThat(plot.texts()).contains("sure", "unsure", "Under circuit noise, CX gates.", "unsure: Few failures.");
    }
}
