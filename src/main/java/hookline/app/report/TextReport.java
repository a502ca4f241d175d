package hookline.app.report;

import static java.util.stream.Collectors.joining;

import hookline.base.Remedy;
import hookline.base.Words;
import hookline.base.algebra.Bits;
import hookline.design.compiler.Channel;
import hookline.design.deformation.Deformation;
import hookline.engine.Analysis;
import hookline.engine.ObservableDistance;
import hookline.engine.distance.Distance;
import hookline.engine.faults.Story;
import hookline.engine.hooks.Explanation;
import hookline.engine.hooks.Hook;
import hookline.engine.hooks.Hooks;
import hookline.engine.hooks.Verdict;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** The analysis for a terminal. */
public final class TextReport {
    private static final int LABEL_WIDTH = 16;

    private final Diagnosis diagnosis;
    private final Analysis analysis;
    private final StringBuilder text = new StringBuilder();

    private TextReport(Diagnosis diagnosis) {
        this.diagnosis = diagnosis;
        analysis = diagnosis.analysis();
    }

    public static String of(Diagnosis diagnosis, Optional<Predicate<Hook>> listed, Remedy.Wording wording) {
        TextReport report = new TextReport(diagnosis);
        report.summary(wording);
        listed.ifPresent(chosen ->
                diagnosis.analysis().hooks().all().stream().filter(chosen).forEach(report::hook));
        return report.text.toString();
    }

    private void summary(Remedy.Wording wording) {
        Distance distance = analysis.distance();
        row(
                diagnosis.channel().isPresent() ? "Design" : "Circuit",
                analysis.circuit().name());
        row(
                "Fault distance",
                distance + (distance.isExact() ? " (exact)" : distance.exists() ? " (proved bounds)" : ""));
        row("", diagnosis.reason(wording));
        analysis.graphLikeDistance()
                .ifPresent(length ->
                        row("Graph-like", length + ", leaving out the faults that flip more than two detectors"));
        row(
                "By fault set",
                distance.exists() && analysis.whyNoSubset().isEmpty() ? Reasons.ladder(analysis, ", ") : "");
        diagnosis.completeChecks().ifPresent(complete -> row("Complete checks", Reasons.ofCompleteChecks(complete)));
        diagnosis.warnings().forEach(warning -> row("Warning", warning.message()));
        if (diagnosis.canBeMended()) {
            row("To mend them", "hookline export FILE --mend-detectors -o MENDED.stim");
        }
        diagnosis.notes().forEach(note -> row("Note", note));
        diagnosis.mismatches().forEach(mismatch -> row("Finding", mismatch));
        diagnosis
                .channel()
                .ifPresentOrElse(
                        this::action,
                        () -> row(
                                "Observables",
                                Integer.toString(analysis.program().observableCount())));
        List<ObservableDistance> each = distance.exists() ? diagnosis.byObservable() : List.of();
        IntStream.range(0, each.size())
                .forEach(i -> row(
                        i == 0 ? "By observable" : "",
                        "L" + each.get(i).observable() + ": " + Reasons.ofObservable(each.get(i))));
        row(
                "Detectors",
                analysis.program().detectorCount()
                        + diagnosis
                                .channel()
                                .flatMap(Reasons::ofSuperstabilizers)
                                .map(text -> "; " + text)
                                .orElse(""));
        Hooks hooks = analysis.hooks();
        int undecided = hooks.count(Hook::isUndecided);
        row(
                "Hooks",
                analysis.whyNoSubset().isPresent() || !distance.exists()
                        ? ""
                        : hooks.all().size() + " relative to the subset ("
                                + analysis.options().subset() + "; distance "
                                + analysis.subset().distance() + "): "
                                + counted(hooks, Hook::brazen) + " brazen, " + counted(hooks, Hook::hazardous)
                                + " hazardous"
                                + (undecided > 0 ? ", " + undecided + " undecided" : ""));
        analysis.witness().ifPresent(witness -> {
            row("Count", analysis.countInWords());
            edges("Witness", witness);
        });
        analysis.likeliest().ifPresent(likeliest -> {
            row("Weighted", likeliest + (likeliest.isExact() ? " (exact)" : " (proved bounds)"));
            edges(likeliest.isExact() ? "Likeliest" : "Likeliest found", likeliest.configuration());
        });
    }

    /** Each stage as a code deformation. */
    public static String ofStages(Diagnosis diagnosis, List<Deformation> steps) {
        TextReport report = new TextReport(diagnosis);
        for (int stageIndex = 0; stageIndex < steps.size(); stageIndex++) {
            Deformation step = steps.get(stageIndex);
            report.text.append('\n');
            report.row("Stage", diagnosis.analysis().timeline().nameOf(stageIndex) + ": " + step.summary());
            for (int i = 0; i < step.logicals().size(); i++) {
                report.row(
                        "Logical " + (i % 2 == 0 ? "X" : "Z") + (i / 2 + 1),
                        step.logicals().get(i).toString());
            }
            report.row(
                    "New checks",
                    step.newChecks().stream()
                            .map(check -> check.name() + (step.isRandom(check) ? " random" : ""))
                            .collect(joining(", ")));
            step.random().forEach(random -> report.row("Random", random.toString()));
        }
        return report.text.toString();
    }

    private void action(Channel channel) {
        row("Logical action", channel.action().name().orElse(""));
        List<String> observables = new ArrayList<>(channel.observableNames());
        Collections.copy(
                observables,
                Reasons.ofFlows(channel).stream().map(Reasons.FlowText::line).toList());
        IntStream.range(0, observables.size())
                .forEach(i -> row(i == 0 ? "Observables" : "", "L" + i + ": " + observables.get(i)));
    }

    private void hook(Hook hook) {
        Explanation explanation = analysis.hooks().explain(hook);
        text.append('\n');
        row("Hook", analysis.story(hook.edge()).description() + " (" + hook.classes() + ")");
        Story story = analysis.story(hook.edge());
        row("Spreads to", story.struck().length == 0 ? "" : story.spreadText());
        row("", Reasons.ofHook(analysis, hook, explanation));
        explanation.replacement().ifPresent(replacement -> edges("Replaces", replacement.replaced()));
        if (!explanation.configurations().isEmpty()) {
            edges("Configuration", explanation.configurations().first());
        }
    }

    private void edges(String label, Bits edges) {
        List<Story> stories = analysis.storiesOf(edges);
        for (int i = 0; i < edges.size(); i++) {
            int edge = edges.get(i);
            String hook = analysis.hooks().at(edge).isPresent() ? " [hook]" : "";
            row(
                    i == 0 ? label : "",
                    (i + 1) + ". " + stories.get(i).description() + hook + ": "
                            + analysis.edges().effect(edge));
        }
    }

    private void row(String label, String value) {
        if (!value.isEmpty()) {
            text.append(label)
                    .append(" ".repeat(Math.max(0, LABEL_WIDTH - label.length())))
                    .append(Words.oneLine(value))
                    .append('\n');
        }
    }

    private static String counted(Hooks hooks, Function<Hook, Verdict> inClass) {
        return (hooks.isDecided(inClass) ? "" : "at least ") + hooks.count(hook -> inClass.apply(hook) == Verdict.YES);
    }
}
