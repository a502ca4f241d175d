package hookline.app.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import hookline.base.Words;
import hookline.circuit.annotated.CircuitSource;
import hookline.decoding.Conditions;
import hookline.decoding.Curve;
import hookline.decoding.Estimate;
import hookline.decoding.Rate;
import hookline.design.compiler.Channel;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Rates as text, JSON and CSV. A rate for which no failure was seen has only its upper bound. */
public final class RateReport {
    private RateReport() {}

    /** What a design's observables stand for. A file's have only their numbers. */
    public static IntFunction<String> namesOf(CircuitSource circuit) {
        return observable ->
                circuit instanceof Channel channel ? channel.observableNames().get(observable) : "";
    }

    public static String text(Estimate estimate, IntFunction<String> nameOf) {
        StringBuilder text = new StringBuilder("Rate         " + estimate.rate()
                + ", with its 95% interval\nMethod       " + estimate.how() + "\nUnder        "
                + estimate.conditions().ofCircuit(true) + "\nDecoder      " + Conditions.DECODER + "\n");
        estimate.byObservable()
                .forEach((observable, rate) -> text.append(String.format(
                                        Locale.ROOT, "%-12s %s  %s", "L" + observable, rate, nameOf.apply(observable))
                                .stripTrailing())
                        .append('\n'));
        estimate.notes()
                .forEach(note -> text.append("Note         ").append(note).append('\n'));
        return text.toString();
    }

    public static String text(List<Curve> curves) {
        StringBuilder text = new StringBuilder();
        for (Curve curve : curves) {
            text.append(Words.oneLine(curve.name())).append('\n');
            text.append("  Under ").append(curve.conditions()).append('\n');
            curve.points()
                    .forEach(point -> text.append(String.format(
                            Locale.ROOT,
                            "  p = %-8s %-34s %s\n",
                            Double.isNaN(point.p()) ? "its own" : Words.number(point.p()),
                            point.estimate().rate(),
                            point.estimate().how())));
            curve.notes().forEach(note -> text.append("  Note: ").append(note).append('\n'));
        }
        return text + "Intervals are 95%. Decoder: " + Conditions.DECODER + ".\n";
    }

    public static ObjectNode tree(Estimate estimate) {
        ObjectNode node = tree(estimate.rate());
        node.put("method", Words.lowerCase(estimate.method()))
                .put("decoder", Conditions.DECODER)
                .put("samples", estimate.samples())
                .put("failures", estimate.failures())
                .put("noise", estimate.conditions().noiseName())
                .put("p", estimate.conditions().probability().orElse(null))
                .put("gates", estimate.conditions().gates().orElse(null))
                .put("conditions", estimate.conditions().describe());
        ArrayNode each = node.putArray("byObservable");
        estimate.byObservable()
                .forEach((observable, rate) -> put(each.addObject().put("observable", observable), rate));
        estimate.notes().forEach(node.putArray("notes")::add);
        return node;
    }

    public static ObjectNode tree(List<Curve> curves) {
        ObjectNode root = JsonNodeFactory.instance.objectNode().put("decoder", Conditions.DECODER);
        List<String> models = curves.stream()
                .flatMap(curve -> curve.points().stream())
                .map(point -> point.estimate().conditions().noiseName())
                .distinct()
                .toList();
        root.put("noise", models.size() == 1 ? models.get(0) : null);
        ArrayNode points = root.putArray("points");
        curves.forEach(curve -> curve.points()
                .forEach(point -> points.addObject()
                        .put("name", curve.name())
                        .put("p", Double.isNaN(point.p()) ? null : point.p())
                        .setAll(tree(point.estimate()))));
        return root;
    }

    public static ObjectNode tree(Rate rate) {
        return put(JsonNodeFactory.instance.objectNode(), rate);
    }

    private static ObjectNode put(ObjectNode node, Rate rate) {
        return node.put(
                        "rate",
                        rate.value().isPresent() ? Double.valueOf(rate.value().getAsDouble()) : null)
                .put("low", rate.low())
                .put("high", rate.high())
                .put("reliable", rate.reliable());
    }

    public static String csv(List<Curve> curves) {
        StringBuilder text = new StringBuilder(
                "name,p,rate,low,high,reliable,method,samples,failures,decoder,noise,gates,conditions,notes\n");
        curves.forEach(curve -> curve.points().forEach(point -> {
            Estimate found = point.estimate();
            Rate rate = found.rate();
            text.append(Stream.of(
                            quoted(curve.name()),
                            Double.isNaN(point.p()) ? "" : Words.number(point.p()),
                            rate.value().isPresent()
                                    ? Double.toString(rate.value().getAsDouble())
                                    : "",
                            rate.low(),
                            rate.high(),
                            rate.reliable(),
                            Words.lowerCase(found.method()),
                            found.samples(),
                            found.failures(),
                            quoted(Conditions.DECODER),
                            found.conditions().noiseName(),
                            quoted(found.conditions().gates().orElse("")),
                            quoted(found.conditions().describe()),
                            quoted(String.join(" ", found.notes())))
                    .map(String::valueOf)
                    .collect(Collectors.joining(",", "", "\n")));
        }));
        return text.toString();
    }

    private static String quoted(String text) {
        return '"' + Words.oneLine(text).replace("\"", "\"\"") + '"';
    }
}
