package hookline.cli;

import hookline.app.Rates;
import hookline.app.report.RateReport;
import hookline.app.sources.Source;
import hookline.base.Deadline;
import hookline.base.InputException;
import hookline.base.TextFiles;
import hookline.base.Words;
import hookline.circuit.Noise;
import hookline.circuit.annotated.CircuitSource;
import hookline.decoding.Curve;
import hookline.decoding.Estimate;
import hookline.decoding.RateRequest;
import hookline.design.file.JsonLayout;
import hookline.figure.Palette;
import hookline.figure.Picture;
import hookline.figure.RatePlot;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.apache.commons.cli.Option;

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

    private final Arguments given;
    private final Console console;

    RateCommand(Arguments given, Console console) {
        this.given = given;
        this.console = console;
    }

    int run() {
        RateRequest usual = RateRequest.DEFAULT;
        RateRequest request = new RateRequest(
                given.choice(METHOD, RateRequest.Method.class).orElse(usual.method()),
                given.number(PRECISION).orElse(usual.precision()),
                given.number(TIME_LIMIT).orElse(usual.seconds()),
                given.longInteger(SEED).orElse(usual.seed()));
        List<Double> sweep = given.list(SWEEP).stream()
                .map(text -> InputException.naming(
                        "--sweep",
                        () -> Noise.DEFAULT
                                .withProbability(Words.parseNumber(text))
                                .probability()))
                .toList();
        Optional<Path> output = given.path(OUTPUT);
        String ending = output.map(TextFiles::extension).orElse("csv");
        if (!List.of("svg", "png", "csv").contains(ending)) {
            throw new InputException(output.orElseThrow() + ": the name must end in .svg, .png or .csv");
        }
        List<Input> inputs = Input.all(given);
        if (!ending.equals("csv")
                && sweep.isEmpty()
                && inputs.stream().anyMatch(each -> each.source().noise().isEmpty())) {
            throw new InputException("a file with its own noise has no p to plot against; "
                    + (inputs.stream().anyMatch(each -> each.source().isErrorModel())
                            ? "write a .csv instead"
                            : "give --noise and --sweep"));
        }
        Deadline deadline = Deadline.inSeconds(request.seconds());
        List<String> names = Input.shortNames(inputs);
        List<Curve> curves = new ArrayList<>();
        for (Input input : inputs) {
            RateRequest share =
                    request.within(request.precision(), deadline.secondsLeft() / (inputs.size() - curves.size()));
            curves.add(input.naming(() -> curveOf(names.get(curves.size()), input.source(), sweep, share)));
        }
        Estimate first = curves.get(0).points().get(0).estimate();
        boolean one = sweep.isEmpty() && inputs.size() == 1;
        console.out()
                .print(
                        given.flag(JSON)
                                ? JsonLayout.text(one ? RateReport.tree(first) : RateReport.tree(curves))
                                : one ? RateReport.text(first, observableNames) : RateReport.text(curves));
        output.ifPresent(file -> {
            Picture plot = new RatePlot(curves, Palette.LIGHT).picture();
            TextFiles.write(
                    file,
                    ending.equals("png")
                            ? plot.png()
                            : (ending.equals("svg") ? plot.svg() : RateReport.csv(curves))
                                    .getBytes(StandardCharsets.UTF_8));
        });
        return Main.SUCCESS;
    }

    private Curve curveOf(String name, Source source, List<Double> sweep, RateRequest request) {
        if (!sweep.isEmpty()) {
            return Rates.sweep(
                    name,
                    source,
                    sweep,
                    request,
                    sofar -> tell(name + ": " + sofar.points().size() + " of " + Words.count(sweep.size(), "point")));
        }
        CircuitSource circuit = source.load();
        observableNames = RateReport.namesOf(circuit);
        Estimate found = Rates.of(circuit, request, sofar -> tell(sofar.rate() + ", by " + sofar.how()));
        return new Curve(
                name, List.of(new Curve.Sample(found.conditions().probability().orElse(Double.NaN), found)));
    }

    private void tell(String progress) {
        if (System.nanoTime() - lastProgress > NANOS_BETWEEN_PROGRESS) {
            lastProgress = System.nanoTime();
            console.tell(progress);
        }
    }
}
