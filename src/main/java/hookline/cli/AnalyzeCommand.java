package hookline.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import hookline.app.report.Diagnosis;
import hookline.app.report.JsonReport;
import hookline.app.report.TextReport;
import hookline.base.Deadline;
import hookline.base.InputException;
import hookline.base.Words;
import hookline.circuit.FaultSet;
import hookline.circuit.annotated.CircuitSource;
import hookline.circuit.annotated.Timeline;
import hookline.design.deformation.Deformation;
import hookline.design.deformation.Deformations;
import hookline.design.file.JsonLayout;
import hookline.engine.Options;
import hookline.engine.Subset;
import hookline.engine.distance.Distance;
import hookline.engine.hooks.Hook;
import hookline.synthesis.orders.Memories;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.apache.commons.cli.Option;
import org.jspecify.annotations.Nullable;

final class AnalyzeCommand {
    /** Progress is reported only for a search that takes a while. */
    private static final long QUIET_NANOS = 1_000_000_000;

    private enum Base {
        DIAGONAL,
        PHENOMENOLOGICAL
    }

    private enum Listing {
        NONE,
        HARMFUL,
        ALL
    }

    private static final Option JSON = Usage.option("--json", "Print the report as JSON.");
    private static final Option SUBSET = Usage.option(
            "--subset SUBSET",
            "What hooks are relative to: diagonal (the default), phenomenological, or a Stim file of the same circuit with fewer faults.");
    private static final Option WIDEN = Usage.option(
            "--widen RULE",
            "Add faults to the subset, as in \"ancilla, two-qubit; stage Merge; region 0..4, 0..2\". May be repeated.");
    private static final Option NARROW =
            Usage.option("--narrow RULE", "Take faults out of the subset, after any --widen.");
    private static final Option WEIGHTED =
            Usage.option("--weighted", "Also find the likeliest logical configuration, by log-probability weights.");
    private static final Option STAGES = Usage.option("--stages", "Describe each stage as a code deformation.");
    private static final Option WITH_MEMORY =
            Usage.option("--with-memory", "Analyze the design with d memory rounds on either side.");
    private static final Option HOOKS =
            Usage.option("--hooks WHICH", "Describe hooks one by one: none (the default), harmful or all.");
    private static final Option TIME_LIMIT = Usage.option(
            "--time-limit SECONDS", "How long to narrow the bounds when faults are not graph-like (default: 10).");
    private static final Option EXPECT_DISTANCE =
            Usage.option("--expect-distance N", "Exit with 1 unless the distance is proved to be at least N.");

    static final Usage USAGE = new Usage(
                    "Reports the fault distance, the hooks and a lightest logical configuration.",
                    Input.FILE,
                    List.of(
                            JSON,
                            SUBSET,
                            WIDEN,
                            NARROW,
                            WEIGHTED,
                            STAGES,
                            WITH_MEMORY,
                            HOOKS,
                            TIME_LIMIT,
                            EXPECT_DISTANCE))
            .with(Input.OPTIONS);

    private final Input source;
    private final boolean json;
    private final String subset;
    private final List<String> widenings;
    private final List<String> narrowings;
    private final boolean weighted;
    private final boolean stages;
    private final boolean withMemory;
    private final String listing;
    private final double seconds;
    private final @Nullable Integer expected;
    private final Console console;

    AnalyzeCommand(Arguments given, Console console) {
        this.console = console;
        source = new Input(given);
        json = given.flag(JSON);
        subset = given.text(SUBSET).orElse("diagonal");
        widenings = given.all(WIDEN);
        narrowings = given.all(NARROW);
        weighted = given.flag(WEIGHTED);
        stages = given.flag(STAGES);
        withMemory = given.flag(WITH_MEMORY);
        listing = given.text(HOOKS).orElse("none");
        seconds = given.number(TIME_LIMIT).orElse(Options.DEFAULT_SECONDS);
        expected = given.integer(EXPECT_DISTANCE).orElse(null);
    }

    int run() {

        Optional<Predicate<Hook>> listed =
                switch (InputException.naming("--hooks", () -> Words.choice(Listing.class, listing))) {
                    case NONE -> Optional.empty();
                    case HARMFUL -> Optional.of(Hook::isHarmful);
                    case ALL -> Optional.of(hook -> true);
                };
        if ((withMemory || stages) && source.stimText().isPresent()) {
            throw new InputException("--stages and --with-memory need a design, not Stim text");
        }
        CircuitSource circuit = withMemory ? source.channel(Memories.around(source.design())) : source.load();
        Options options = new Options(subset(circuit), seconds, weighted);
        long start = System.nanoTime();
        Diagnosis diagnosis = source.naming(() -> Diagnosis.thorough(circuit, options, bounds -> {
            if (System.nanoTime() - start > QUIET_NANOS) {
                console.tell("distance " + bounds);
            }
        }));
        console.out().print(report(diagnosis, listed));
        Distance distance = diagnosis.analysis().distance();
        if (expected != null && !(distance.exists() && distance.lower() >= expected)) {
            console.tell("expected distance " + expected + ", but it is " + distance);
            return Main.TARGET_MISSED;
        }
        return Main.SUCCESS;
    }

    private Subset subset(CircuitSource circuit) {
        if (subset.contains(".") || subset.contains("/")) {
            if (!widenings.isEmpty() || !narrowings.isEmpty()) {
                throw new InputException("--widen and --narrow do not apply to a subset from a file");
            }
            return Subset.of(source.sameWithFewerFaults(subset));
        }
        Subset chosen =
                Subset.of(FaultSet.valueOf(InputException.naming("--subset", () -> Words.choice(Base.class, subset))
                        .name()));
        for (String text : widenings) {
            chosen = chosen.with(InputException.naming(
                    "--widen", () -> rule(true, text, circuit.annotated().timeline())));
        }
        for (String text : narrowings) {
            chosen = chosen.with(InputException.naming(
                    "--narrow", () -> rule(false, text, circuit.annotated().timeline())));
        }
        return chosen;
    }

    private static Subset.Rule rule(boolean adds, String text, Timeline timeline) {
        Subset.Rule rule = Subset.Rule.parse(adds, text);
        if (rule.stageIndices(timeline).isEmpty()) {
            throw new InputException("the design has no stage " + Words.quoted(rule.stage()));
        }
        return rule;
    }

    private String report(Diagnosis diagnosis, Optional<Predicate<Hook>> listed) {
        List<Deformation> steps =
                stages ? Deformations.all(diagnosis.channel().orElseThrow(), Deadline.inSeconds(seconds)) : List.of();
        if (!json) {
            return TextReport.of(diagnosis, listed) + TextReport.ofStages(diagnosis, steps);
        }
        ObjectNode root = JsonReport.tree(diagnosis, listed);
        if (stages) {
            JsonReport.putStages(root.putArray("stages"), diagnosis.analysis().timeline(), steps);
        }
        return JsonLayout.text(root);
    }
}
