package hookline.cli;

import hookline.app.report.RateReport;
import hookline.app.sources.Import;
import hookline.base.Deadline;
import hookline.base.InputException;
import hookline.base.TextFiles;
import hookline.base.Words;
import hookline.circuit.Noise;
import hookline.circuit.annotated.CircuitSource;
import hookline.decoding.Curve;
import hookline.decoding.Estimate;
import hookline.decoding.Estimator;
import hookline.decoding.RateModel;
import hookline.decoding.RateRequest;
import hookline.design.file.JsonLayout;
import hookline.figure.Palette;
import hookline.figure.Picture;
import hookline.figure.RatePlot;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.apache.commons.cli.Option;
import org.jspecify.annotations.Nullable;

final class RateCommand {
    private static final long NANOS_BETWEEN_PROGRESS = 2_000_000_000;

    private long lastProgress = System.nanoTime();
    private IntFunction<String> observableNames = observable -> "";

    private static final Option SWEEP =
            Usage.option("--sweep P,P,...", "Find the rate at each of these probabilities of a fault.");
    private static final Option METHOD = Usage.option("--method METHOD", "auto (the default), direct or paths.");
    private static final Option PRECISION = Usage.option(
            "--precision PART", "Stop when the 95% interval is within this part of the rate (default: 0.05).");
    private static final Option TIME_LIMIT =
            Usage.option("--time-limit SECONDS", "How long to sample at most, in all (default: 60).");
    private static final Option SEED = Usage.option("--seed N", "The same seed gives the same result (default: 0).");
    private static final Option JSON = Usage.option("--json", "Print the result as JSON.");
    private static final Option OUTPUT =
            Usage.option("-o --output OUT", "A plot as .svg or .png, or the points as .csv.");

    static final Usage USAGE = new Usage(
                    "Estimates the logical error rate under minimum-weight matching.",
                    Operands.several("FILE", Input.FILE.meaning() + " More files are compared with it."),
                    List.of(SWEEP, METHOD, PRECISION, TIME_LIMIT, SEED, JSON, OUTPUT))
            .with(Input.OPTIONS);

    private final List<Input> sources;
    private final List<String> sweep;
    private final String method;
    private final double precision;
    private final double seconds;
    private final long seed;
    private final boolean json;
    private final @Nullable Path output;
    private final Console console;

    RateCommand(Arguments given, Console console) {
        this.console = console;
        sources = Input.all(given);
        sweep = given.list(SWEEP);
        method = given.text(METHOD).orElse("auto");
        precision = given.number(PRECISION).orElse(RateRequest.DEFAULT.precision());
        seconds = given.number(TIME_LIMIT).orElse(RateRequest.DEFAULT.seconds());
        seed = given.longInteger(SEED).orElse(RateRequest.DEFAULT.seed());
        json = given.flag(JSON);
        output = given.path(OUTPUT).orElse(null);
    }

    int run() {
        RateRequest request = new RateRequest(
                InputException.naming("--method", () -> Words.choice(RateRequest.Method.class, method)),
                precision,
                seconds,
                seed);

        String ending = output == null ? "csv" : TextFiles.extension(output);
        if (!List.of("svg", "png", "csv").contains(ending)) {
            throw new InputException(output + ": the name must end in .svg, .png or .csv");
        }
        if (!ending.equals("csv")
                && sweep.isEmpty()
                && sources.stream().anyMatch(each -> each.probability().isEmpty())) {
            boolean errorModel = sources.stream()
                    .anyMatch(each -> each.stimText().filter(Import::errorModel).isPresent());
            throw new InputException("a file with its own noise has no p to plot against; "
                    + (errorModel ? "write a .csv instead" : "give --noise and --sweep"));
        }
        Deadline deadline = Deadline.inSeconds(seconds);
        List<Curve> curves = new ArrayList<>();
        List<String> names = Input.namesOf(sources);
        sources.forEach(each -> curves.add(curveOf(
                names.get(curves.size()),
                each,
                request.within(precision, deadline.secondsLeft() / (sources.size() - curves.size())))));
        console.out().print(report(curves));
        if (output != null) {
            Picture plot = new RatePlot(curves, Palette.LIGHT).picture();
            TextFiles.write(
                    output,
                    ending.equals("png")
                            ? plot.png()
                            : (ending.equals("svg") ? plot.svg() : RateReport.csv(curves))
                                    .getBytes(java.nio.charset.StandardCharsets.UTF_8));
        }
        return Main.SUCCESS;
    }

    private Curve curveOf(String name, Input file, RateRequest request) {
        if (!sweep.isEmpty()) {
            List<Double> probabilities = sweep.stream()
                    .map(text -> InputException.naming(
                            "--sweep",
                            () -> Noise.DEFAULT
                                    .withProbability(Words.parseNumber(text))
                                    .probability()))
                    .toList();
            return file.naming(() -> Curve.sweep(
                    name,
                    probabilities,
                    file::loadAt,
                    request,
                    sofar -> tell(name + ": " + sofar.points().size() + " of "
                            + Words.count(probabilities.size(), "point"))));
        }
        CircuitSource circuit = file.load();
        observableNames = RateReport.namesOf(circuit);
        Estimate found = file.naming(() ->
                Estimator.run(RateModel.of(circuit), request, sofar -> tell(sofar.rate() + ", by " + sofar.how())));
        return new Curve(name, List.of(new Curve.Sample(file.probability().orElse(Double.NaN), found)));
    }

    private void tell(String progress) {
        if (System.nanoTime() - lastProgress > NANOS_BETWEEN_PROGRESS) {
            lastProgress = System.nanoTime();
            console.tell(progress);
        }
    }

    private String report(List<Curve> curves) {
        if (!sweep.isEmpty() || sources.size() > 1) {
            return json ? JsonLayout.text(RateReport.tree(curves)) : RateReport.text(curves);
        }
        Estimate only = curves.get(0).points().get(0).estimate();
        return json ? JsonLayout.text(RateReport.tree(only)) : RateReport.text(only, observableNames);
    }
}
