package hookline.figure;

import hookline.base.Words;
import hookline.decoding.Conditions;
import hookline.decoding.Curve;
import hookline.decoding.Rate;
import hookline.figure.Surface.Font;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Rates against the probability of a fault, on logarithmic axes, with their 95% intervals as bands. */
public record RatePlot(List<Curve> curves, Palette palette) {
    private static final double LEFT = 56;
    private static final double MARGIN = 16;
    private static final double BELOW = 40;
    private static final int CAPTION_LINE = 15;
    private static final Pattern CAPTION_WIDTH = Pattern.compile(".{1,105}(\\s|$)|\\S{1,105}");
    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

    public Picture picture() {
        String title = "Logical error rate, with 95% bands · " + Conditions.DECODER;
        List<String> caption = caption();
        return new Picture(title, 720, 506 + CAPTION_LINE * caption.size(), surface -> {
            surface.text(LEFT, 20, title, Font.leftAligned(13).inBold(), palette.ink());
            draw(surface, 40, 720, 500);
            for (int i = 0; i < caption.size(); i++) {
                surface.text(LEFT, 510 + CAPTION_LINE * i, caption.get(i), Font.leftAligned(11), palette.faint());
            }
        });
    }

    /** The lines under the plot: what the curves belong to, and their notes. What holds for all of them names none. */
    private List<String> caption() {
        Map<String, List<String>> curvesOfSentence = new LinkedHashMap<>();
        Stream.<Function<Curve, List<String>>>of(curve -> List.of("Under " + curve.conditions() + "."), Curve::notes)
                .forEach(sentences -> curves.forEach(curve -> sentences
                        .apply(curve)
                        .forEach(sentence -> curvesOfSentence
                                .computeIfAbsent(sentence, key -> new ArrayList<>())
                                .add(Words.oneLine(curve.name())))));
        return curvesOfSentence.entrySet().stream()
                .map(each -> (each.getValue().size() == curves.size() ? "" : String.join(", ", each.getValue()) + ": ")
                        + each.getKey())
                .flatMap(sentence -> CAPTION_WIDTH
                        .matcher(sentence)
                        .results()
                        .map(line -> line.group().strip()))
                .toList();
    }

    private Stream<Curve.Sample> points() {
        return curves.stream().flatMap(curve -> curve.points().stream());
    }

    public void draw(Surface surface, double top, double width, double height) {
        if (points().findAny().isEmpty()) {
            return;
        }
        DoubleSummaryStatistics ps =
                points().mapToDouble(point -> Math.log10(point.p())).summaryStatistics();
        DoubleSummaryStatistics rates = points().map(point -> point.estimate().rate())
                .flatMapToDouble(rate -> DoubleStream.of(rate.low(), rate.high()))
                .filter(each -> each > 0)
                .map(Math::log10)
                .summaryStatistics();
        int lowest = (int) Math.floor(rates.getMin());
        int highest = Math.max(lowest + 1, (int) Math.ceil(rates.getMax()));
        DoubleUnaryOperator x = p -> LEFT
                + (width - LEFT - MARGIN) * (Math.log10(p) - ps.getMin() + 0.06) / (ps.getMax() - ps.getMin() + 0.12);
        DoubleUnaryOperator y =
                rate -> top + (height - BELOW - top) * (highest - Math.log10(rate)) / (highest - lowest);
        Pen grid = Pen.solid(palette.faint(), 1).faded(0.2);
        Font font = Font.centred(11);
        int step = (int) Math.ceil((highest - lowest) * 24 / (height - BELOW - top));
        for (int power = highest; power >= lowest; power -= Math.max(1, step)) {
            double at = y.applyAsDouble(Math.pow(10, power));
            surface.line(LEFT, at, width - MARGIN, at, grid);
            surface.text(LEFT - 24, at, powerOfTen(power), font, palette.faint());
        }
        double labelled = Double.NEGATIVE_INFINITY;
        for (double p :
                points().mapToDouble(Curve.Sample::p).distinct().sorted().toArray()) {
            double at = x.applyAsDouble(p);
            surface.line(at, top, at, height - BELOW, grid);
            if (at - labelled > 44) {
                labelled = at;
                surface.text(at, height - BELOW + 11, Words.number(p), font, palette.faint());
            }
        }
        surface.text((LEFT + width) / 2, height - 11, "probability of a fault, p", font, palette.ink());
        List<Integer> colours = List.of(
                palette.accent(),
                palette.hazardous(),
                palette.configuration(),
                palette.brazen(),
                palette.replaced(),
                palette.ink());
        for (int i = 0; i < curves.size(); i++) {
            Pen pen = new Pen(colours.get(i % colours.size()), 1.8, 3.0 + 2 * i, i == 0 ? 0 : 4);
            drawCurve(surface, curves.get(i), pen, x, y);
            if (curves.size() > 1) {
                double row = height - BELOW - 18 * (curves.size() - i);
                double left = width
                        - MARGIN
                        - 50
                        - 6.5
                                * curves.stream()
                                        .mapToInt(curve -> curve.name().length())
                                        .max()
                                        .orElse(0);
                surface.line(left, row, left + 30, row, pen);
                surface.text(left + 38, row, Words.oneLine(curves.get(i).name()), Font.leftAligned(12), palette.ink());
            }
        }
    }

    /** An upper bound is a triangle that points down, and an unreliable estimate is a ring. */
    private void drawCurve(Surface surface, Curve curve, Pen pen, DoubleUnaryOperator x, DoubleUnaryOperator y) {
        List<Curve.Sample> known = curve.points().stream()
                .filter(point -> point.estimate().rate().value().isPresent())
                .sorted(Comparator.comparingDouble(Curve.Sample::p))
                .toList();
        BiFunction<Curve.Sample, ToDoubleFunction<Rate>, DoubleStream> place = (point, which) -> DoubleStream.of(
                x.applyAsDouble(point.p()),
                y.applyAsDouble(which.applyAsDouble(point.estimate().rate())));
        if (known.size() > 1) {
            surface.fill(
                    DoubleStream.concat(
                                    known.stream().flatMapToDouble(point -> place.apply(point, Rate::high)),
                                    IntStream.range(0, known.size())
                                            .boxed()
                                            .flatMapToDouble(
                                                    i -> place.apply(known.get(known.size() - 1 - i), Rate::low)))
                            .toArray(),
                    Palette.faded(pen.colour(), 0.25));
            surface.stroke(
                    known.stream()
                            .flatMapToDouble(point ->
                                    place.apply(point, rate -> rate.value().getAsDouble()))
                            .toArray(),
                    false,
                    pen);
        }
        for (Curve.Sample point : curve.points()) {
            Rate rate = point.estimate().rate();
            double[] at =
                    place.apply(point, each -> each.value().orElse(each.high())).toArray();
            if (rate.value().isEmpty()) {
                surface.fill(new double[] {at[0] - 5, at[1], at[0] + 5, at[1], at[0], at[1] + 8}, pen.colour());
                continue;
            }
            surface.line(
                    at[0],
                    y.applyAsDouble(rate.low()),
                    at[0],
                    y.applyAsDouble(rate.high()),
                    Pen.solid(pen.colour(), 1));
            surface.disc(at[0], at[1], 3, rate.reliable() ? pen.colour() : palette.paper());
            surface.ring(at[0], at[1], 3, Pen.solid(pen.colour(), 1));
        }
    }

    private static String powerOfTen(int power) {
        return power == 0
                ? "1"
                : "10⁻"
                        + Integer.toString(-power)
                                .chars()
                                .mapToObj(digit -> String.valueOf(SUPERSCRIPTS.charAt(digit - '0')))
                                .collect(Collectors.joining());
    }
}
