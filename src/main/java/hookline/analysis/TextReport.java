package hookline.analysis;

import hookline.algebra.Bits;
import hookline.distance.Distance;
import hookline.hooks.Explanation;
import hookline.hooks.Hook;
import hookline.hooks.Hooks;
import hookline.support.Words;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;

/** The analysis for a terminal. */
public final class TextReport {
    private final Analysis analysis;
    private final StringBuilder text = new StringBuilder();

    private TextReport(Analysis analysis) {
        this.analysis = analysis;
    }

    public static String of(Analysis analysis, Optional<Predicate<Hook>> listed) {
        TextReport report = new TextReport(analysis);
        report.summary();
        listed.ifPresent(
                chosen -> analysis.hooks().all().stream().filter(chosen).forEach(report::hook));
        return report.text.toString();
    }

    private void summary() {
        Distance distance = analysis.distance();
        row("Design", analysis.channel().design().name());
        row(
                "Fault distance",
                distance + (distance.isExact() ? " (exact)" : distance.exists() ? " (proved bounds)" : ""));
        row("", Reasons.ofDistance(analysis));
        row("By fault set", Reasons.ladder(analysis, ", "));
        row("Observables", String.join(", ", analysis.channel().observableNames()));
        row("Detectors", Integer.toString(analysis.program().detectorCount()));
        Hooks hooks = analysis.hooks();
        int undecided = hooks.count(Hook::isUndecided);
        row(
                "Hooks",
                hooks.all().size() + " relative to the "
                        + Words.lowerCase(analysis.options().subset()) + " subset: "
                        + hooks.count(Hook::isBrazen) + " brazen, " + hooks.count(Hook::isHazardous) + " hazardous"
                        + (undecided > 0 ? ", " + undecided + " undecided" : ""));
        analysis.full().witness().ifPresent(witness -> {
            row("Count", Reasons.ofCount(analysis));
            edges("Witness", witness);
        });
    }

    private void hook(Hook hook) {
        Explanation explanation = analysis.hooks().explain(hook);
        text.append('\n');
        row("Hook", analysis.story(hook.edge()).description() + " (" + hook.classes() + ")");
        row("Spreads to", analysis.story(hook.edge()).spreadText());
        row("", Reasons.ofHook(analysis, hook, explanation));
        explanation.replacement().ifPresent(replacement -> edges("Replaces", replacement.replaced()));
        if (!explanation.configurations().isEmpty()) {
            edges("Configuration", explanation.configurations().first());
        }
    }

    private void edges(String label, Bits edges) {
        for (int i = 0; i < edges.size(); i++) {
            int edge = edges.get(i);
            String hook = analysis.hooks().at(edge).isPresent() ? " [hook]" : "";
            row(
                    i == 0 ? label : "",
                    (i + 1) + ". " + analysis.story(edge).description() + hook + ": "
                            + analysis.edges().effect(edge));
        }
    }

    private void row(String label, String value) {
        if (!value.isEmpty()) {
            text.append(String.format(Locale.ROOT, "%-16s%s\n", label, Words.oneLine(value)));
        }
    }
}
