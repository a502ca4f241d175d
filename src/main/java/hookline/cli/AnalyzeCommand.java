package hookline.cli;

import hookline.analysis.Analysis;
import hookline.analysis.JsonReport;
import hookline.analysis.Options;
import hookline.analysis.TextReport;
import hookline.circuit.NoiseModel;
import hookline.distance.Distance;
import hookline.hooks.Hook;
import hookline.support.InputException;
import hookline.support.Words;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "analyze", description = "Reports the fault distance, the hooks and a lightest logical configuration.")
final class AnalyzeCommand implements Callable<Integer> {
    private enum Subset {
        DIAGONAL,
        PHENOMENOLOGICAL
    }

    private enum Listing {
        NONE,
        HARMFUL,
        ALL
    }

    @Mixin
    private Source source;

    @Option(names = "--json", description = "Print the report as JSON.")
    private boolean json;

    @Option(
            names = "--subset",
            paramLabel = "SUBSET",
            description = "What hooks are relative to: diagonal (the default) or phenomenological.")
    private String subset = "diagonal";

    @Option(
            names = "--hooks",
            paramLabel = "WHICH",
            description = "Describe hooks one by one: none (the default), harmful or all.")
    private String listing = "none";

    @Option(
            names = "--time-limit",
            paramLabel = "SECONDS",
            description = "How long to narrow the bounds when faults are not graph-like (default: 10).")
    private double seconds = Options.DEFAULT_SECONDS;

    @Option(
            names = "--expect-distance",
            paramLabel = "N",
            description = "Exit with 1 unless the distance is proved to be at least N.")
    private @Nullable Integer expected;

    @Spec
    private CommandSpec spec;

    @Override
    public Integer call() {
        Subset chosen = InputException.naming("--subset", () -> Words.choice(Subset.class, subset));
        Optional<Predicate<Hook>> listed =
                switch (InputException.naming("--hooks", () -> Words.choice(Listing.class, listing))) {
                    case NONE -> Optional.empty();
                    case HARMFUL -> Optional.of(Hook::isHarmful);
                    case ALL -> Optional.of(hook -> true);
                };
        Options options = new Options(NoiseModel.valueOf(chosen.name()), seconds);
        Analysis analysis = Analysis.of(source.channel(source.design()), options);
        spec.commandLine().getOut().print(json ? JsonReport.of(analysis, listed) : TextReport.of(analysis, listed));
        Distance distance = analysis.distance();
        if (expected != null && !(distance.exists() && distance.lower() >= expected)) {
            spec.commandLine().getErr().println("hookline: expected distance " + expected + ", but it is " + distance);
            return Main.TARGET_MISSED;
        }
        return Main.SUCCESS;
    }
}
