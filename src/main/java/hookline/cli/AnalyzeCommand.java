package hookline.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import hookline.app.report.Diagnosis;
import hookline.app.report.JsonReport;
import hookline.app.report.TextReport;
import hookline.app.sources.DesignSource;
import hookline.app.sources.Source;
import hookline.base.Deadline;
import hookline.base.InputException;
import hookline.base.Words;
import hookline.circuit.annotated.AnnotatedCircuit;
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

record AnalyzeCommand(Arguments given, Console console) {
    /** Progress is reported only for a search that takes a while. */
    private static final long QUIET_NANOS = 1_000_000_000;

    private enum Listing {
        NONE,
        HARMFUL,
        ALL
    }

    private static final Option JSON = Usage.option("--json", "Print the report as JSON.");
    private static final Option SUBSET = Usage.option(
            "--subset SUBSET",
            "What hooks are relative to: diagonal, phenomenological, one-layer, or a Stim file of the same circuit with fewer faults."
                    + " The default, automatic, is diagonal unless the qubits have no fixed roles.");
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

    int run() {
        Optional<Integer> expected = given.integer(EXPECT_DISTANCE);
        Optional<Predicate<Hook>> listed =
                switch (given.choice(HOOKS, Listing.class).orElse(Listing.NONE)) {
                    case NONE -> Optional.empty();
                    case HARMFUL -> Optional.of(Hook::isHarmful);
                    case ALL -> Optional.of(hook -> true);
                };
        Input input = Input.of(given);
        if ((given.flag(WITH_MEMORY) || given.flag(STAGES))
                && input.source().drawn().isEmpty()) {
            throw new InputException("--stages and --with-memory need a design, not Stim text");
        }
        Source source = given.flag(WITH_MEMORY)
                ? new DesignSource(Memories.around(input.source().drawn().orElseThrow()))
                : input.source();
        CircuitSource circuit = input.naming(source::load);
        Options options = new Options(
                subset(source, circuit.annotated()),
                given.number(TIME_LIMIT).orElse(Options.DEFAULT_SECONDS),
                given.flag(WEIGHTED));
        long start = System.nanoTime();
        Diagnosis diagnosis = input.naming(() -> Diagnosis.thorough(circuit, options, bounds -> {
            if (System.nanoTime() - start > QUIET_NANOS) {
                console.tell("distance " + bounds);
            }
        }));
        console.out().print(report(diagnosis, listed, options.seconds()));
        Distance distance = diagnosis.analysis().distance();
        if (expected.isPresent() && !(distance.exists() && distance.lower() >= expected.get())) {
            console.tell("expected distance " + expected.get() + ", but it is " + distance);
            return Main.TARGET_MISSED;
        }
        return Main.SUCCESS;
    }

    private Subset subset(Source source, AnnotatedCircuit circuit) {
        String name = given.text(SUBSET).orElse("");
        if (name.contains(".") || name.contains("/")) {
            if (given.flag(WIDEN) || given.flag(NARROW)) {
                throw new InputException("--widen and --narrow do not apply to a subset from a file");
            }
            Source fewer = Source.open(name);
            return InputException.naming(name, () -> fewer.asSubsetOf(source));
        }
        Subset chosen = Subset.of(given.choice(SUBSET, Subset.Base.class).orElse(Subset.Base.AUTOMATIC));
        for (Option option : List.of(WIDEN, NARROW)) {
            for (String text : given.all(option)) {
                chosen = chosen.with(InputException.naming(
                        "--" + option.getLongOpt(), () -> rule(option.equals(WIDEN), text, circuit.timeline())));
            }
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

    private String report(Diagnosis diagnosis, Optional<Predicate<Hook>> listed, double seconds) {
        boolean stages = given.flag(STAGES);
        List<Deformation> steps =
                stages ? Deformations.all(diagnosis.channel().orElseThrow(), Deadline.inSeconds(seconds)) : List.of();
        if (!given.flag(JSON)) {
            return TextReport.of(diagnosis, listed, Advice.WORDING) + TextReport.ofStages(diagnosis, steps);
        }
        ObjectNode root = JsonReport.tree(diagnosis, listed, Advice.WORDING);
        if (stages) {
            JsonReport.putStages(root.putArray("stages"), diagnosis.analysis().timeline(), steps);
        }
        return JsonLayout.text(root);
    }
}
