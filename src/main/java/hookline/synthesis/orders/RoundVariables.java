package hookline.synthesis.orders;

import static java.util.Objects.requireNonNull;

import com.carrotsearch.hppc.IntIntHashMap;
import com.carrotsearch.hppc.LongIntHashMap;
import hookline.circuit.extraction.Coupling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The step of each CNOT of one round as variables, with the rules that make the round valid: no qubit is used twice in a
 * step, and any two checks pass each other on an even number of the qubits where they anticommute.
 */
final class RoundVariables {
    private final Formula formula;
    private final int layers;
    private final boolean sameUnitary;

    /** By ancilla and by data qubit. */
    private final Map<Integer, List<Coupling>> checks = new LinkedHashMap<>();

    private final Map<Integer, List<Coupling>> onQubit = new LinkedHashMap<>();

    /** A coupling is known by its two qubits, whatever its step. */
    private final LongIntHashMap numbers = new LongIntHashMap();

    /** By coupling, a literal for each step. */
    private final List<int[]> steps = new ArrayList<>();

    private final LongIntHashMap comparisons = new LongIntHashMap();

    /**
     * @param free by ancilla. Other checks keep their steps, which may lie beyond the layers.
     * @param sameUnitary whether checks must pass each other as they do now, even if that is an odd number of times
     */
    RoundVariables(Formula formula, List<Coupling> couplings, IntPredicate free, int layers, boolean sameUnitary) {
        this.formula = formula;
        this.layers = layers;
        this.sameUnitary = sameUnitary;
        for (Coupling coupling : couplings) {
            checks.computeIfAbsent(coupling.ancilla(), key -> new ArrayList<>(4))
                    .add(coupling);
            onQubit.computeIfAbsent(coupling.qubit(), key -> new ArrayList<>(4)).add(coupling);
            numbers.put(key(coupling.ancilla(), coupling.qubit()), steps.size());
            steps.add(newStep(coupling.step(), free.test(coupling.ancilla())));
        }
        for (Coupling coupling : couplings) {
            Stream.concat(checkOf(coupling).stream(), on(coupling.qubit()).stream())
                    .filter(other -> !other.equals(coupling))
                    .forEach(other -> before(coupling, other));
        }
        checks.forEach((ancilla, check) -> clashes(check).forEach((other, shared) -> {
            if (ancilla < other) {
                requireParity(
                        shared.stream()
                                .mapToInt(clash -> before(clash.other(), clash.own()))
                                .toArray(),
                        !passEvenly(shared));
            }
        }));
    }

    private static long key(int high, int low) {
        return ((long) high << 32) | low;
    }

    /** Two couplings that anticommute on one data qubit. */
    record Clash(Coupling own, Coupling other) {}

    /** Those of some of a check's couplings, by the other check's ancilla. */
    Map<Integer, List<Clash>> clashes(List<Coupling> own) {
        Map<Integer, List<Clash>> found = new TreeMap<>();
        for (Coupling coupling : own) {
            for (Coupling other : on(coupling.qubit())) {
                if (other.axis() != coupling.axis()) {
                    found.computeIfAbsent(other.ancilla(), key -> new ArrayList<>(2))
                            .add(new Clash(coupling, other));
                }
            }
        }
        return found;
    }

    /** Whether the other check must go first on an even number of the qubits on which two checks clash. */
    boolean passEvenly(List<Clash> shared) {
        return !sameUnitary
                || shared.stream()
                                        .filter(clash -> clash.other().step()
                                                < clash.own().step())
                                        .count()
                                % 2
                        == 0;
    }

    /** The first literal must equal the sum of the others modulo 2, or for an odd total its opposite. */
    private void requireParity(int[] literals, boolean odd) {
        int sum = literals.length == 1 ? Formula.FALSE : literals[1];
        for (int i = 2; i < literals.length; i++) {
            sum = formula.differ(sum, literals[i]);
        }
        formula.require(-literals[0], odd ? -sum : sum);
        formula.require(literals[0], odd ? sum : -sum);
    }

    /** The fewest layers that the checks' weights and the qubits' loads allow. */
    static int leastLayers(List<Coupling> couplings, IntPredicate free) {
        IntIntHashMap weights = new IntIntHashMap();
        IntIntHashMap loads = new IntIntHashMap();
        return couplings.stream()
                .mapToInt(each -> Math.max(
                        loads.addTo(each.qubit(), 1),
                        free.test(each.ancilla()) ? weights.addTo(each.ancilla(), 1) : each.step()))
                .max()
                .orElse(1);
    }

    /** Literals of which exactly one is true. The solver starts from the present step, so that it changes little. */
    private int[] newStep(int now, boolean free) {
        if (!free) {
            return IntStream.rangeClosed(1, now)
                    .map(step -> step == now ? Formula.TRUE : Formula.FALSE)
                    .toArray();
        }
        int[] oneOf = IntStream.rangeClosed(1, layers)
                .map(step -> formula.variable(step == now))
                .toArray();
        formula.require(oneOf);
        for (int i = 0; i < layers; i++) {
            for (int j = 0; j < i; j++) {
                formula.require(-oneOf[i], -oneOf[j]);
            }
        }
        return oneOf;
    }

    int layers() {
        return layers;
    }

    Collection<List<Coupling>> checks() {
        return checks.values();
    }

    List<Coupling> checkOf(Coupling coupling) {
        return requireNonNull(checks.get(coupling.ancilla()));
    }

    Set<Integer> qubits() {
        return onQubit.keySet();
    }

    List<Coupling> on(int qubit) {
        return requireNonNull(onQubit.get(qubit));
    }

    private int numberOf(Coupling coupling) {
        return numbers.get(key(coupling.ancilla(), coupling.qubit()));
    }

    int isAt(Coupling coupling, int step) {
        int[] oneOf = steps.get(numberOf(coupling));
        return step <= oneOf.length ? oneOf[step - 1] : Formula.FALSE;
    }

    /** In the latest solution. */
    int stepOf(Coupling coupling) {
        int[] oneOf = steps.get(numberOf(coupling));
        int step = oneOf.length;
        while (step > 0 && !formula.holds(oneOf[step - 1])) {
            step--;
        }
        return step;
    }

    /** Comparing two CNOTs also keeps them out of the same step. */
    int before(Coupling first, Coupling second) {
        int known = comparisons.get(key(numberOf(first), numberOf(second)));
        if (known != 0) {
            return known;
        }
        boolean fixed = isAt(first, Math.max(1, stepOf(first))) == Formula.TRUE
                && isAt(second, Math.max(1, stepOf(second))) == Formula.TRUE;
        boolean now = stepOf(first) < stepOf(second);
        int literal = fixed ? (now ? Formula.TRUE : Formula.FALSE) : formula.variable(now);
        requireInOrder(literal, steps.get(numberOf(first)), steps.get(numberOf(second)));
        requireInOrder(-literal, steps.get(numberOf(second)), steps.get(numberOf(first)));
        comparisons.put(key(numberOf(first), numberOf(second)), literal);
        comparisons.put(key(numberOf(second), numberOf(first)), -literal);
        return literal;
    }

    /** Under the condition, each step of one gate leaves the other only the steps on its own side. */
    private void requireInOrder(int condition, int[] early, int[] late) {
        for (int step = 0; step < Math.max(early.length, late.length); step++) {
            if (step < late.length) {
                requireOneOf(condition, late[step], Arrays.copyOf(early, Math.min(step, early.length)));
            }
            if (step < early.length) {
                requireOneOf(
                        condition, early[step], Arrays.copyOfRange(late, Math.min(step + 1, late.length), late.length));
            }
        }
    }

    private void requireOneOf(int condition, int alsoCondition, int[] choices) {
        int[] clause = Arrays.copyOf(choices, choices.length + 2);
        clause[choices.length] = -condition;
        clause[choices.length + 1] = -alsoCondition;
        formula.require(clause);
    }

    /** True if these couplings are the last of their check, so that a hook lands on their qubits. */
    int endsOn(List<Coupling> last) {
        return formula.whenAll(checkOf(last.get(0)).stream()
                .filter(early -> last.stream().noneMatch(late -> late.qubit() == early.qubit()))
                .flatMapToInt(early -> last.stream().mapToInt(late -> before(early, late)))
                .toArray());
    }

    /** One literal for each coupling, all true if they have these steps. */
    int[] has(List<Coupling> couplings) {
        return couplings.stream().mapToInt(each -> isAt(each, each.step())).toArray();
    }

    /** Makes the next search start from these steps. */
    void prefer(List<Coupling> couplings) {
        couplings.forEach(each -> IntStream.rangeClosed(1, layers)
                .forEach(step -> formula.prefer((step == each.step() ? 1 : -1) * isAt(each, step))));
    }
}
