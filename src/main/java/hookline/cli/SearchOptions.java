package hookline.cli;

import hookline.schedule.Proposal;
import hookline.schedule.Request;
import hookline.support.InputException;
import hookline.support.Words;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.apache.commons.cli.Option;

/** What the commands that search for CNOT orders share: a time limit, an output, and how they end. */
final class SearchOptions {
    private static final Option TIME_LIMIT =
            Usage.option("--time-limit SECONDS", "How long to search at most (default: 60).");
    private static final Option OUTPUT =
            Usage.option("-o --output OUT", "A .hookline file for the design, or a .stim file for its circuit.");

    static final List<Option> OPTIONS = List.of(TIME_LIMIT, OUTPUT);

    private final double seconds;
    private final Path output;
    private final Console console;

    SearchOptions(Arguments given, Console console) {
        this.console = console;
        seconds = given.number(TIME_LIMIT).orElse(Request.DEFAULT_SECONDS);
        output = given.path(OUTPUT).orElseThrow(() -> given.missing(OUTPUT));
    }

    double seconds() {
        return seconds;
    }

    DesignOutput output() {
        return new DesignOutput(output);
    }

    Progress progress() {
        return new Progress(console);
    }

    /** Writes what the search finds for a file, and gives the exit code. */
    int run(Path file, Supplier<Proposal> search) {
        DesignOutput target = output();
        Proposal proposal = InputException.naming(file.toString(), search);
        target.write(proposal.design());
        return tell(Words.oneLine(proposal.message()), proposal.meetsTarget());
    }

    int tell(String message, boolean meetsTarget) {
        console.out().println(message);
        return meetsTarget ? Main.SUCCESS : Main.TARGET_MISSED;
    }
}
