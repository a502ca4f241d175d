package hookline.cli;

import hookline.app.report.JsonReport;
import hookline.base.InputException;
import hookline.base.Words;
import hookline.engine.Analysis;
import hookline.engine.Options;
import hookline.engine.distance.Configurations;
import hookline.engine.distance.Distance;
import java.io.PrintWriter;
import java.math.BigInteger;
import java.util.List;
import org.apache.commons.cli.Option;

record ConfigurationsCommand(Arguments given, Console console) {
    /** How often to look whether the reader has gone, which also flushes. */
    private static final int LINES_BETWEEN_LOOKS = 256;

    private static final Option LIMIT = Usage.option("--limit N", "Stop after this many.");
    private static final Option TIME_LIMIT =
            Usage.option("--time-limit SECONDS", "How long to search when faults are not graph-like (default: 10).");

    static final Usage USAGE = new Usage(
                    "Lists every minimal logical configuration, as one JSON list of faults a line.",
                    Input.FILE,
                    List.of(LIMIT, TIME_LIMIT))
            .with(Input.OPTIONS);

    int run() {
        long limit = given.longInteger(LIMIT).orElse(Long.MAX_VALUE);
        Options options = Options.DEFAULT.withSeconds(given.number(TIME_LIMIT).orElse(Options.DEFAULT_SECONDS));
        if (limit < 0) {
            throw new InputException("--limit must be 0 or more, not " + limit);
        }
        Input input = Input.of(given);
        Analysis analysis = input.naming(() -> Analysis.of(input.source().load(), options));
        Distance distance = analysis.distance();
        if (!distance.isExact()) {
            console.tell(
                    distance.exists()
                            ? "The distance is " + distance
                                    + ", so no configuration is known to be minimal. Try a longer --time-limit."
                            : "There are none: " + distance.method() + ".");
            return distance.exists() ? Main.TARGET_MISSED : Main.SUCCESS;
        }
        Configurations all = analysis.full().lightest();
        long lines = all.count().min(BigInteger.valueOf(limit)).longValueExact();
        PrintWriter out = console.out();
        for (long i = 0; i < lines && (i % LINES_BETWEEN_LOOKS != 1 || !out.checkError()); i++) {
            out.print(JsonReport.ofConfiguration(analysis, all.get(BigInteger.valueOf(i))) + "\n");
        }
        if (lines < limit && !analysis.full().complete()) {
            console.tell("These are the " + Words.count(lines, "configuration")
                    + " that the search found, and there may be more.");
            return Main.TARGET_MISSED;
        }
        return Main.SUCCESS;
    }
}
