package hookline.cli;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import hookline.app.report.RateReport;
import hookline.app.sources.Source;
import hookline.base.Deadline;
import hookline.base.InputException;
import hookline.base.Words;
import hookline.decoding.Conditions;
import hookline.design.file.JsonLayout;
import hookline.synthesis.orders.Assessment;
import hookline.synthesis.orders.Proposal;
import hookline.synthesis.orders.Request;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.apache.commons.cli.Option;
import org.jspecify.annotations.Nullable;

/** What the commands that search for CNOT orders share: a time limit, an output, and how they end. */
final class SearchOptions {
    private static final Option TIME_LIMIT =
            Usage.option("--time-limit SECONDS", "How long to search at most (default: 60).");
    private static final Option OUTPUT =
            Usage.option("-o --output OUT", "A .hookline file for the design, or a .stim file for its circuit.");

    private static final Option JSON = Usage.option("--json", "Print the result as JSON.");
    static final List<Option> OPTIONS = List.of(TIME_LIMIT, JSON, OUTPUT);

    private final double seconds;
    private final Deadline deadline;
    private final boolean json;
    private final Path output;
    private final Console console;

    SearchOptions(Arguments given, Console console) {
        this.console = console;
        seconds = given.number(TIME_LIMIT).orElse(Request.DEFAULT_SECONDS);
        deadline = Deadline.inSeconds(seconds);
        json = given.flag(JSON);
        output = given.path(OUTPUT).orElseThrow(() -> given.missing(OUTPUT));
    }

    /** What is left of the limit, since reading the input counts too. A bad limit is passed on to be refused. */
    double seconds() {
        return Request.secondsLeft(seconds, deadline);
    }

    DesignOutput output() {
        return new DesignOutput(output);
    }

    Progress progress() {
        return new Progress(console);
    }

    /** Writes what the search finds for a file, and gives the exit code. */
    int run(Path file, Supplier<Proposal<Source>> search) {
        DesignOutput target = output();
        return finish(
                target, InputException.naming(file.toString(), search), "", JsonNodeFactory.instance.objectNode());
    }

    /** The same for a search that has more to print, as text and as JSON keys. */
    int finish(DesignOutput target, Proposal<Source> proposal, String moreText, ObjectNode moreKeys) {
        target.write(proposal.result());
        Assessment assessment = proposal.assessment();
        console.out()
                .print(
                        json
                                ? JsonLayout.text(tree(assessment).setAll(moreKeys))
                                : Words.oneLine(assessment.message()) + "\n" + moreText);
        return assessment.meetsTarget() ? Main.SUCCESS : Main.TARGET_MISSED;
    }

    private static ObjectNode tree(Assessment assessment) {
        ObjectNode root = JsonNodeFactory.instance
                .objectNode()
                .put("loss", assessment.loss().isEmpty() ? null : assessment.loss())
                .put("meetsTarget", assessment.meetsTarget())
                .put("message", assessment.message());
        root.putNull("rate");
        assessment.rate().ifPresent(change -> {
            ObjectNode node = root.putObject("rate")
                    .put("noise", change.conditions().noiseName())
                    .put("p", change.conditions().probability().orElse(null))
                    .put("gates", change.conditions().gates().orElse(null))
                    .put("decoder", Conditions.DECODER)
                    .put("raised", change.isRaised());
            node.set("before", change.before().map(RateReport::tree).orElse(null));
            node.set("after", RateReport.tree(change.after()));
            node.put("paysBelow", orNull(change.paysBelow())).put("paysBelowFactor", orNull(change.breakEven()));
        });
        return root;
    }

    private static @Nullable Double orNull(OptionalDouble value) {
        return value.isPresent() ? value.getAsDouble() : null;
    }
}
