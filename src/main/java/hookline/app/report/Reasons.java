package hookline.app.report;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import hookline.base.Words;
import hookline.base.algebra.Bits;
import hookline.base.algebra.Pauli;
import hookline.circuit.FaultSet;
import hookline.circuit.extraction.Reordering;
import hookline.design.compiler.Channel;
import hookline.design.compiler.Compiled;
import hookline.design.compiler.Outcome;
import hookline.design.logical.Flow;
import hookline.engine.Analysis;
import hookline.engine.ObservableDistance;
import hookline.engine.distance.Distance;
import hookline.engine.distance.weighted.DecoderDefeat;
import hookline.engine.faults.FaultKind;
import hookline.engine.faults.Story;
import hookline.engine.hooks.Explanation;
import hookline.engine.hooks.Hook;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The analysis in plain sentences, shared by the window and the command line. */
public final class Reasons {
    private Reasons() {}

    /** "phenomenological 5 > diagonal 5 > circuit 3", with the given separator. */
    public static String ladder(Analysis analysis, String separator) {
        return analysis.ladder().entrySet().stream()
                .map(rung -> Words.lowerCase(rung.getKey()) + " " + rung.getValue())
                .collect(joining(separator));
    }

    /** What limits the distance. The rung of the ladder at which the number drops says what to repair. */
    public static String ofDistance(Analysis analysis) {
        Distance full = analysis.distance();
        if (full.isExact() && analysis.isRelativeToLayers()) {
            return besideLayers(analysis);
        }
        if (!full.isExact()
                || (analysis.ladder().size() < Analysis.LADDER.size()
                        && !analysis.circuit().schedule().isDeclared())) {
            return (full.isExact() ? "Proof: " + full.method() : Words.capitalized(full.method())) + ".";
        }
        Distance geometric = analysis.solution(FaultSet.PHENOMENOLOGICAL).distance();
        Distance diagonal = analysis.solution(FaultSet.DIAGONAL).distance();
        if (!geometric.isExact() || !diagonal.isExact()) {
            return Words.capitalized(full.method()) + ".";
        }
        int byTiming = geometric.lower() - diagonal.lower();
        int byHooks = diagonal.lower() - full.lower();
        if (byTiming > 0 && byHooks > 0) {
            return "The timing of neighbouring checks costs " + byTiming + ", and hook faults cost " + byHooks
                    + " more.";
        }
        if (byHooks > 0) {
            return "Hook faults cost " + byHooks + ": " + adviceOnHooks(analysis);
        }
        if (byTiming > 0) {
            return "Data errors inside a round cost " + byTiming
                    + (analysis.circuit().schedule().isDeclared()
                                    || Reordering.of(analysis.circuit())
                                            .whyNot()
                                            .isEmpty()
                            ? ": change the relative timing of neighbouring checks."
                            : ": they strike between the gates of neighbouring checks, which Hookline cannot reorder in this circuit.");
        }
        return limit(analysis) + " the distance; " + harmlessHooks(analysis) + ".";
    }

    /** Speaks of no ancillas, checks or orders, since the circuit may have none. */
    private static String besideLayers(Analysis analysis) {
        int full = analysis.distance().lower();
        Distance subset = analysis.subset().distance();
        if (subset.upper() == full) {
            return "The subset's faults alone set the distance; " + harmlessHooks(analysis) + ".";
        }
        if (subset.lower() <= full) {
            return Words.capitalized(analysis.distance().method()) + ".";
        }
        Bits witness = analysis.witness().orElseThrow();
        int outside = IntStream.range(0, witness.size())
                .filter(i -> !analysis.isInSubset(witness.get(i)))
                .findFirst()
                .orElseThrow();
        String cost = subset.exists()
                ? "Faults outside the subset cost " + (subset.isExact() ? "" : "at least ") + (subset.lower() - full)
                : "Only faults outside the subset make a logical error possible";
        return cost + ". The witness has one: "
                + analysis.storiesOf(witness).get(outside).description() + ".";
    }

    private static String harmlessHooks(Analysis analysis) {
        return analysis.hooks().count(Hook::isHazardous) > 0 ? "the hazardous hooks cost nothing" : "no hook lowers it";
    }

    /** Another order helps only if it can turn one of the hooks in the witness. */
    private static String adviceOnHooks(Analysis analysis) {
        String reorder = "change the CNOT order within the checks that have them.";
        if (analysis.circuit().schedule().isDeclared()) {
            return reorder;
        }
        List<Story> hooks = analysis.witness().orElseThrow().stream()
                .filter(edge -> analysis.smallestSet(edge) == FaultSet.CIRCUIT)
                .mapToObj(analysis::faultsBehind)
                .flatMap(List::stream)
                .toList();
        Set<Integer> ancillas =
                hooks.stream().flatMap(hook -> hook.ancilla().stream().boxed()).collect(Collectors.toSet());
        if (ancillas.isEmpty()) {
            return "a single fault leaves errors on several data qubits"
                    + hooks.stream()
                            .findFirst()
                            .map(hook -> ", as on line " + hook.line())
                            .orElse("")
                    + ". No ancilla spreads it: it depends on which data qubits the circuit joins.";
        }
        return Collections.disjoint(ancillas, Reordering.of(analysis.circuit()).ancillas())
                ? "an ancilla's fault spreads to several data qubits. Hookline cannot reorder these checks, so change in the file which data qubits each ancilla reaches, or when."
                : reorder;
    }

    private static String limit(Analysis analysis) {
        Bits witness = analysis.solution(FaultSet.PHENOMENOLOGICAL).witness().orElseThrow();
        List<Story> faults = witness.stream().mapToObj(analysis::story).toList();
        boolean timeLike = faults.stream()
                .allMatch(fault ->
                        fault.kind() == FaultKind.OUTCOME && fault.ancilla().isPresent());
        if (!timeLike || !analysis.circuit().schedule().isDeclared()) {
            return analysis.circuit().schedule().isDeclared()
                    ? "The geometry sets"
                    : "Phenomenological faults alone set";
        }
        return "The number of rounds in "
                + analysis.timeline().nameOf(faults.get(0).moment().stageIndex()) + " sets";
    }

    /** What a design does, or else its first problem. */
    public static String ofOutlook(Compiled compiled) {
        return compiled instanceof Channel channel
                ? channel.actionInWords() + "."
                : ((Compiled.Invalid) compiled).problems().get(0).message();
    }

    /** "3, through time". */
    public static String ofObservable(ObservableDistance each) {
        return each.distance()
                + each.direction()
                        .map(direction -> ", through " + Words.lowerCase(direction))
                        .orElse("");
    }

    /** Why the hook has its classes, and what it costs. */
    public static String ofHook(Analysis analysis, Hook hook, Explanation explanation) {
        Distance full = analysis.distance();
        if (explanation.replacement().isPresent()) {
            String replaces = "It does the work of "
                    + Words.count(explanation.replacement().get().replaced().size(), "fault")
                    + " in a minimal configuration of the subset.";
            return replaces
                    + (hook.isHazardous() ? " It is also in a minimal configuration of the whole circuit." : "");
        }
        if (hook.isHazardous()) {
            return full.lower() >= analysis.subset().distance().upper()
                    ? "It is in a minimal configuration, but costs nothing: the subset has configurations just as light."
                    : "It is in a minimal configuration of the whole circuit.";
        }
        String undecided = hook.isUndecided() ? "Its class was not proved within the time limit. " : "";
        if (explanation.configurations().isEmpty()) {
            return undecided
                    + (explanation.provedLightest()
                            ? "No logical configuration contains it."
                            : "No logical configuration through it was found.");
        }
        int weight = explanation.configurations().first().size();
        String excess = full.isExact() ? ", " + (weight - full.lower()) + " more than the distance" : "";
        return undecided + "The lightest logical configuration " + (explanation.provedLightest() ? "" : "found ")
                + "through it has " + Words.count(weight, "fault") + excess + ".";
    }

    /** "2 superstabilizers count as checks", if any does. */
    public static Optional<String> ofSuperstabilizers(Channel channel) {
        int count = channel.superstabilizers();
        return count == 0
                ? Optional.empty()
                : Optional.of(Words.count(count, "superstabilizer")
                        + (count == 1 ? " counts as a check" : " count as checks"));
    }

    public static String ofCompleteChecks(Distance distance) {
        return "With every deterministic parity as a check, as in the paper, the distance is " + distance + ".";
    }

    /**
     * A flow in words.
     *
     * @param detail the outcomes that it depends on, and its fix-up, in a few words; perhaps empty
     * @param outcomes all of those outcomes, if the detail only counts them; else empty
     */
    public record FlowText(Flow flow, String name, String detail, String outcomes) {
        String line() {
            return name + (detail.isEmpty() ? "" : flow.output().isIdentity() ? " " : "; ") + detail;
        }
    }

    public static List<FlowText> ofFlows(Channel channel) {
        List<Flow> flows = channel.flows();
        List<Pauli> fixUps = channel.action().fixUps();
        List<List<Outcome>> outcomes = channel.flowOutcomes();
        return IntStream.range(0, flows.size())
                .mapToObj(i -> new FlowText(
                        flows.get(i),
                        channel.spelled(flows.get(i)),
                        detail(flows.get(i), channel.spelledOutput(fixUps.get(i)), outcomes.get(i)),
                        outcomes.get(i).size() > 1 ? listed(outcomes.get(i)) : ""))
                .toList();
    }

    private static String detail(Flow flow, String fixUp, List<Outcome> outcomes) {
        String parity =
                outcomes.size() == 1 ? listed(outcomes) : "the parity of " + Words.count(outcomes.size(), "outcome");
        if (flow.output().isIdentity()) {
            return "as " + parity;
        }
        return outcomes.isEmpty() ? "" : "fix-up " + fixUp + " if " + parity + " is odd";
    }

    /** All of them, with each round named once. */
    private static String listed(List<Outcome> outcomes) {
        return outcomes.stream()
                .collect(
                        groupingBy(Outcome::when, LinkedHashMap::new, Collectors.mapping(Outcome::name, joining(", "))))
                .entrySet()
                .stream()
                .map(each -> each.getValue() + " " + each.getKey())
                .collect(joining(" and "));
    }

    public static String ofDefeat(Analysis analysis, DecoderDefeat defeat) {
        boolean ties = analysis.likeliest().isEmpty()
                && analysis.distance().isExact()
                && 2 * (defeat.rest().size() + 1) == analysis.distance().lower()
                && defeat.enough().size() == defeat.rest().size() + 2;
        return Words.count(defeat.enough().size(), "fault") + " of these defeat any minimum-weight decoder: it prefers "
                + (defeat.rest().isZero()
                        ? "no correction"
                        : "the other " + defeat.rest().size() + ", or an equivalent")
                + "." + (ties ? " With one fewer it faces a tie." : "");
    }

    /** "distance 5 → 3, configurations 1,240 → 74". */
    public static String ofChange(Analysis before, Analysis after) {
        Function<Analysis, String> count =
                analysis -> analysis.full().minimalCount().map(Words::large).orElse("unknown");
        boolean same = before.distance().toString().equals(after.distance().toString())
                && before.full().minimalCount().equals(after.full().minimalCount())
                && after.full().complete();
        return same
                ? "no change to the distance or the count"
                : "distance " + before.distance() + " → " + after.distance() + ", count " + count.apply(before) + " → "
                        + count.apply(after);
    }
}
