package hookline.engine;

import hookline.base.Cancellation;
import hookline.base.algebra.Bits;
import hookline.base.algebra.Pauli;
import hookline.circuit.Fault;
import hookline.circuit.annotated.Moment;
import hookline.engine.faults.Story;
import hookline.engine.hooks.Hook;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** The hooks that one fault gives in the rounds of one stage, earliest first. */
public record HookGroup(Story story, List<Hook> hooks, List<Integer> rounds) {
    private record Key(int stageIndex, int step, Pauli error, Bits qubits, int line) {}

    public static List<HookGroup> of(Analysis analysis) {
        Map<Key, HookGroup> groups = new LinkedHashMap<>();
        for (Hook hook : analysis.hooks().all()) {
            Cancellation.check();
            Fault fault = analysis.fault(hook.edge());
            Moment moment = analysis.moment(hook.edge());
            Bits qubits = Bits.of(fault.qubits());
            HookGroup group = groups.computeIfAbsent(
                    new Key(
                            moment.stageIndex(),
                            moment.step(),
                            fault.error(),
                            qubits,
                            qubits.isZero() ? fault.instruction().origin().line() : 0),
                    key -> new HookGroup(analysis.story(hook.edge()), new ArrayList<>(), new ArrayList<>()));
            group.hooks.add(hook);
            group.rounds.add(moment.round());
        }
        return List.copyOf(groups.values());
    }

    /** Only the hooks of one kind, if there are any. */
    public Optional<HookGroup> keeping(Predicate<Hook> kind) {
        List<Integer> kept = IntStream.range(0, hooks.size())
                .filter(i -> kind.test(hooks.get(i)))
                .boxed()
                .toList();
        return kept.isEmpty()
                ? Optional.empty()
                : Optional.of(new HookGroup(
                        story,
                        kept.stream().map(hooks::get).toList(),
                        kept.stream().map(rounds::get).toList()));
    }

    /** The most harmful hook, and of those the one nearest to the round. */
    public Hook worstNear(int round) {
        return hooks.get(IntStream.range(0, hooks.size())
                .boxed()
                .min(Comparator.comparingInt((Integer i) -> -hooks.get(i).severity())
                        .thenComparingInt(i -> Math.abs(rounds.get(i) - round)))
                .orElseThrow());
    }

    /** "2", "1–5" or "1, 3–4". */
    public String roundsText() {
        SortedSet<Integer> all = new TreeSet<>(rounds);
        StringJoiner runs = new StringJoiner(", ");
        for (int first : all) {
            if (!all.contains(first - 1)) {
                int last = first;
                while (all.contains(last + 1)) {
                    last++;
                }
                runs.add(first == last ? Integer.toString(first) : first + "–" + last);
            }
        }
        return runs.toString();
    }
}
