package hookline.synthesis.orders;

import com.carrotsearch.hppc.IntArrayList;
import hookline.base.Cancellation;
import hookline.base.algebra.Basis;
import hookline.circuit.extraction.Coupling;
import hookline.engine.faults.Effect;
import hookline.engine.faults.Faults;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Every edge that some schedule gives a circuit, with the condition under which it is there.
 *
 * <p>A data error inside a round has the effect of the same error before the round, together with a flipped outcome of
 * each check that has already touched the qubit. Those effects do not depend on the orders. A hook is several such errors.
 * For example, X on a qubit after just one of its two Z checks is the edge between them, moved one round later at one end.
 *
 * <p>A heavy check has too many possible hooks to list, so its hooks are learnt from the schedules that are tried.
 */
final class PossibleEdges {
    private static final int HEAVIEST_LISTED = 4;
    private static final int MOST_CONDITIONS_LISTED = 6;

    /** What the plainest faults of each round flip. */
    interface Effects {
        /** X (1) or Z (2) on a data qubit, just before the round. */
        Effect onData(int round, int qubit, int axis);

        Effect ofOutcome(int round, int ancilla);
    }

    /** Rounds that follow each other, and share their orders. */
    record Run(RoundVariables variables, int firstRound, int lastRound) {}

    /** Errors of one axis or another on some qubits, which the checks of some ancillas miss. */
    private record Pattern(int condition, List<Coupling> errors, List<Integer> missedBy) {}

    private final Formula formula;
    private final Effects plain;
    private final List<Run> runs;
    private final boolean graphLike;
    private final Map<Effect, IntArrayList> conditions = new LinkedHashMap<>();
    private final Map<Effect, Integer> literals = new HashMap<>();
    private boolean learns;

    /** {@code certain} are the edges that no order here changes. */
    PossibleEdges(Formula formula, Collection<Effect> certain, Effects plain, List<Run> runs, boolean wideHooks) {
        this.formula = formula;
        this.plain = plain;
        this.runs = runs;
        certain.forEach(effect -> note(effect, Formula.TRUE));
        graphLike = !wideHooks
                && conditions.keySet().stream()
                        .allMatch(effect -> effect.detectors().size() <= 2);
        runs.forEach(run -> note(run, patterns(run.variables(), false)));
    }

    /** More edges that no order changes. Hyperedges among them do not open the way for hooks that make others. */
    void addCertain(Collection<Effect> certain) {
        certain.forEach(effect -> note(effect, Formula.TRUE));
    }

    static Set<Effect> alwaysThere(Faults phenomenological) {
        Set<Effect> effects = new LinkedHashSet<>();
        phenomenological.forEach(phenomenological.all(), fault -> {
            if (fault.error().bits().size() <= 1) {
                effects.add(phenomenological.effectOf(fault));
            }
        });
        effects.remove(Effect.NONE);
        return effects;
    }

    /** Adds the edges of the latest solution that were not listed beforehand. */
    void learn() {
        if (learns) {
            runs.forEach(run -> note(run, patterns(run.variables(), true)));
        }
    }

    private void note(Run run, List<Pattern> patterns) {
        for (Pattern pattern : patterns) {
            Cancellation.check();
            for (int round = run.firstRound();
                    round <= run.lastRound() && pattern.condition() != Formula.FALSE;
                    round++) {
                Effect effect = effectOf(pattern, round);
                if (graphLike && effect.detectors().size() > 2) {
                    // A hyperedge is not allowed, so the orders that would bring it about are ruled out.
                    formula.require(-pattern.condition());
                    break;
                }
                note(effect, pattern.condition());
            }
        }
    }

    private void note(Effect effect, int condition) {
        if (!effect.equals(Effect.NONE)) {
            conditions.computeIfAbsent(effect, key -> new IntArrayList(2)).add(condition);
            formula.require(-condition, literals.getOrDefault(effect, Formula.TRUE));
        }
    }

    private Effect effectOf(Pattern pattern, int round) {
        Effect sum = Effect.NONE;
        for (Coupling error : pattern.errors()) {
            for (int axis = 1; axis <= 2; axis++) {
                sum = (error.axis() & axis) == 0 ? sum : sum.plus(plain.onData(round, error.qubit(), axis));
            }
        }
        for (int ancilla : pattern.missedBy()) {
            sum = sum.plus(plain.ofOutcome(round, ancilla));
        }
        return sum;
    }

    /** Either all that can be listed, or of the rest those that the latest solution has. */
    private List<Pattern> patterns(RoundVariables round, boolean learning) {
        List<Pattern> patterns = new ArrayList<>();
        for (int qubit : round.qubits()) {
            for (Basis type : Basis.values()) {
                addDiagonals(round, new Coupling(0, qubit, Coupling.axisOf(type), 0), learning, patterns);
            }
        }
        for (List<Coupling> check : round.checks()) {
            learns |= check.size() > HEAVIEST_LISTED;
            if (learning) {
                List<Coupling> inOrder = check.stream()
                        .sorted(Comparator.comparingInt(round::stepOf))
                        .toList();
                IntStream.range(2, check.size() - 1)
                        .forEach(done -> addHooks(round, inOrder.subList(done, check.size()), true, patterns));
            } else if (check.size() == HEAVIEST_LISTED) {
                IntStream.range(0, 1 << HEAVIEST_LISTED)
                        .filter(mask -> Integer.bitCount(mask) == 2)
                        .forEach(mask -> addHooks(round, chosen(check, mask), false, patterns));
            }
        }
        return patterns;
    }

    private static <T> List<T> chosen(List<T> items, int mask) {
        List<T> chosen = new ArrayList<>(items.size());
        for (int i = 0; i < items.size(); i++) {
            if ((mask >> i & 1) == 1) {
                chosen.add(items.get(i));
            }
        }
        return chosen;
    }

    /** A data error between the gates on its qubit: the checks that came early see it only in the next round. */
    private void addDiagonals(RoundVariables round, Coupling error, boolean learning, List<Pattern> patterns) {
        List<Coupling> seeing = round.on(error.qubit()).stream()
                .filter(each -> each.axis() != error.axis())
                .sorted(Comparator.comparingInt(each -> learning ? round.stepOf(each) : 0))
                .toList();
        learns |= seeing.size() > MOST_CONDITIONS_LISTED;
        BiConsumer<List<Coupling>, List<Coupling>> add = (early, late) -> patterns.add(new Pattern(
                formula.whenAll(early.stream()
                        .flatMapToInt(first -> late.stream().mapToInt(second -> round.before(first, second)))
                        .toArray()),
                List.of(error),
                early.stream().map(Coupling::ancilla).toList()));
        if (seeing.size() > MOST_CONDITIONS_LISTED && learning) {
            IntStream.range(1, seeing.size())
                    .forEach(done -> add.accept(seeing.subList(0, done), seeing.subList(done, seeing.size())));
        } else if (seeing.size() <= MOST_CONDITIONS_LISTED && !learning) {
            IntStream.range(1, (1 << seeing.size()) - 1)
                    .forEach(mask -> add.accept(chosen(seeing, mask), chosen(seeing, ~mask)));
        }
    }

    /** A neighbour that meets the check only where the hook lands passes it as it does now, so only the others matter. */
    private void addHooks(RoundVariables round, List<Coupling> last, boolean learning, List<Pattern> patterns) {
        Map<Integer, List<RoundVariables.Clash>> whole = round.clashes(round.checkOf(last.get(0)));
        List<RoundVariables.Clash> open = new ArrayList<>();
        round.clashes(last).forEach((ancilla, shared) -> {
            if (shared.size() != whole.getOrDefault(ancilla, List.of()).size() || !round.passEvenly(shared)) {
                open.addAll(shared);
            }
        });
        learns |= open.size() > MOST_CONDITIONS_LISTED;
        Consumer<Predicate<RoundVariables.Clash>> add = missed -> patterns.add(new Pattern(
                formula.whenAll(IntStream.concat(
                                IntStream.of(round.endsOn(last)),
                                open.stream()
                                        .mapToInt(clash -> (missed.test(clash) ? 1 : -1)
                                                * round.before(clash.other(), clash.own())))
                        .toArray()),
                last,
                open.stream()
                        .filter(missed)
                        .map(clash -> clash.other().ancilla())
                        .toList()));
        if (learning) {
            add.accept(clash -> round.stepOf(clash.other()) < round.stepOf(clash.own()));
        } else if (open.size() <= MOST_CONDITIONS_LISTED) {
            IntStream.range(0, 1 << open.size()).forEach(mask -> add.accept(chosen(open, mask)::contains));
        }
    }

    Set<Effect> effects() {
        return conditions.keySet();
    }

    /** True if the edge is there. One that no order explains comes from a gate between rounds, and always is. */
    int literal(Effect effect) {
        IntArrayList causes = conditions.get(effect);
        return causes == null
                ? Formula.TRUE
                : literals.computeIfAbsent(
                        effect,
                        key -> anyOf(Arrays.stream(causes.toArray()).distinct().toArray()));
    }

    private int anyOf(int[] causes) {
        if (Arrays.stream(causes).anyMatch(cause -> cause == Formula.TRUE)) {
            return Formula.TRUE;
        }
        if (causes.length == 1 && !learns) {
            return causes[0];
        }
        int any = formula.variable(Arrays.stream(causes).anyMatch(formula::holds));
        Arrays.stream(causes).forEach(cause -> formula.require(-cause, any));
        return any;
    }
}
