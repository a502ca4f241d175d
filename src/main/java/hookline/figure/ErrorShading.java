package hookline.figure;

import hookline.base.Words;
import hookline.base.lattice.Place;
import hookline.base.lattice.Site;
import hookline.design.Chip;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collection;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.Map;
import java.util.TreeMap;

/**
 * A chip's own error probabilities, as discs on its qubits and bands on its couplers that grow and darken with them. Qubits
 * and couplers have a logarithmic scale each, since readout is so much worse than a gate.
 */
record ErrorShading(CodeDrawing drawing, Chip chip) {
    void draw() {
        Viewport view = drawing.view();
        DoubleSummaryStatistics ofCouplers = rangeOf(chip.couplerErrors().values());
        new TreeMap<>(chip.couplerErrors()).forEach((coupler, error) -> {
            Site site = coupler.site();
            if (chip.works(coupler) && view.shows(site.x(), site.y())) {
                double share = share(error, ofCouplers);
                Pen band = Pen.solid(colour(share), view.size(0.03 + 0.09 * share, 1, 30));
                drawing.path(
                        band,
                        site.x(),
                        site.y(),
                        coupler.qubit().x(),
                        coupler.qubit().y());
            }
        });
        Map<Place, Double> worst = worstByQubit();
        DoubleSummaryStatistics ofQubits = rangeOf(worst.values());
        worst.forEach((qubit, error) -> {
            if (view.shows(qubit.x(), qubit.y())) {
                double share = share(error, ofQubits);
                double x = view.pixelX(qubit.x());
                double y = view.pixelY(qubit.y());
                double radius = view.size(0.115 + 0.09 * share, 1, 50);
                drawing.surface().disc(x, y, radius, drawing.palette().paper());
                drawing.surface().disc(x, y, radius, colour(share));
            }
        });
    }

    /** The two ends of each scale. */
    Legend legend() {
        Legend legend = new Legend();
        addScale(legend, "qubit", rangeOf(worstByQubit().values()));
        addScale(legend, "coupler", rangeOf(chip.couplerErrors().values()));
        return legend;
    }

    private void addScale(Legend legend, String part, DoubleSummaryStatistics range) {
        if (range.getCount() > 0) {
            for (double error : new double[] {range.getMin(), range.getMax()}) {
                double share = share(error, range);
                String rounded = Words.number(
                        new BigDecimal(error).round(new MathContext(2)).doubleValue());
                legend.with(true, part + " " + rounded, Pen.solid(colour(share), 4 + 6 * share));
            }
        }
    }

    /** For each qubit that works, the largest of its numbers. */
    private Map<Place, Double> worstByQubit() {
        Map<Place, Double> worst = new TreeMap<>(chip.qubitErrors());
        chip.errorsByKind().forEach((qubit, errors) -> worst.merge(qubit, Collections.max(errors.values()), Math::max));
        worst.keySet().removeIf(qubit -> !(qubit.isPoint() ? chip.works(qubit.point()) : chip.works(qubit.site())));
        return worst;
    }

    private static DoubleSummaryStatistics rangeOf(Collection<Double> errors) {
        return errors.stream().mapToDouble(each -> each).summaryStatistics();
    }

    private static double share(double error, DoubleSummaryStatistics range) {
        return range.getMin() == range.getMax()
                ? 0.5
                : Math.log(error / range.getMin()) / Math.log(range.getMax() / range.getMin());
    }

    private int colour(double share) {
        return Palette.faded(drawing.palette().replaced(), 0.2 + 0.55 * share * share);
    }
}
