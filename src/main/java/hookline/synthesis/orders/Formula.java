package hookline.synthesis.orders;

import hookline.base.Cancellation;
import hookline.base.Deadline;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.sat4j.core.LiteralsUtils;
import org.sat4j.core.VecInt;
import org.sat4j.minisat.SolverFactory;
import org.sat4j.minisat.core.ICDCL;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.IConstr;
import org.sat4j.specs.ISolverService;
import org.sat4j.specs.SearchListenerAdapter;

/** A growing SAT problem. A literal is a variable's number, or its negative. */
final class Formula {
    static final int TRUE = 1;
    static final int FALSE = -TRUE;
    static final long ANY_EFFORT = Long.MAX_VALUE;

    enum Answer {
        YES,
        NO,
        UNKNOWN
    }

    private final ICDCL<?> solver = (ICDCL<?>) SolverFactory.newDefault();
    private final Map<List<Integer>, Integer> conjunctions = new HashMap<>();

    /** The latest solution, and before there is one the values to try first. Each search starts from these. */
    private final BitSet values = new BitSet();

    private int variables;
    private boolean contradictory;
    private Deadline deadline = Deadline.inSeconds(0);
    private long conflictsLeft;

    Formula() {
        solver.getOrder().setPhaseSelectionStrategy(new StartFromValues());
        solver.setSearchListener(new StopInTime());
        int truth = variable(true);
        guarded(() -> solver.addClause(new VecInt(new int[] {truth})));
    }

    int variable(boolean preferred) {
        solver.newVar(++variables);
        values.set(variables, preferred);
        return variables;
    }

    void prefer(int literal) {
        values.set(Math.abs(literal), literal > 0 || literal == FALSE);
    }

    boolean holds(int literal) {
        return values.get(Math.abs(literal)) == literal > 0;
    }

    void require(int... anyOf) {
        VecInt clause = new VecInt(anyOf.length);
        for (int literal : anyOf) {
            if (literal == TRUE) {
                return;
            }
            if (literal != FALSE) {
                clause.push(literal);
            }
        }
        guarded(() -> solver.addClause(clause));
    }

    void requireAtMost(int count, int[] literals) {
        guarded(() -> solver.addAtMost(new VecInt(literals.clone()), count));
    }

    private interface Addition {
        void run() throws ContradictionException;
    }

    private void guarded(Addition addition) {
        try {
            addition.run();
        } catch (ContradictionException e) {
            contradictory = true;
        }
    }

    /** A literal that is true if all of these are. It may also be true otherwise, so it serves only to be forbidden. */
    int whenAll(int... literals) {
        List<Integer> open = Arrays.stream(literals)
                .filter(literal -> literal != TRUE)
                .sorted()
                .distinct()
                .boxed()
                .toList();
        if (open.contains(FALSE) || open.size() <= 1) {
            return open.contains(FALSE) ? FALSE : open.isEmpty() ? TRUE : open.get(0);
        }
        return conjunctions.computeIfAbsent(open, key -> {
            int all = variable(open.stream().allMatch(this::holds));
            require(IntStream.concat(open.stream().mapToInt(literal -> -literal), IntStream.of(all))
                    .toArray());
            return all;
        });
    }

    /** A literal that is true if just one of the two is. */
    int differ(int first, int second) {
        int differ = variable(holds(first) != holds(second));
        require(-first, -second, -differ);
        require(first, second, -differ);
        require(-first, second, differ);
        require(first, -second, differ);
        return differ;
    }

    Answer solve(Deadline until, long conflicts, int... assumed) {
        if (contradictory || Arrays.stream(assumed).anyMatch(literal -> literal == FALSE)) {
            return Answer.NO;
        }
        if (until.passed()) {
            return Answer.UNKNOWN;
        }
        deadline = until;
        conflictsLeft = conflicts;
        try {
            if (!solver.isSatisfiable(new VecInt(assumed.clone()))) {
                return Answer.NO;
            }
            Arrays.stream(solver.model()).forEach(literal -> values.set(Math.abs(literal), literal > 0));
            return Answer.YES;
        } catch (org.sat4j.specs.TimeoutException e) {
            Cancellation.check();
            return Answer.UNKNOWN;
        }
    }

    @SuppressWarnings("serial") // never serialized
    private final class StopInTime extends SearchListenerAdapter<ISolverService> {
        @Override
        public void conflictFound(IConstr conflict, int level, int trailLevel) {
            if (--conflictsLeft < 0
                    || Thread.currentThread().isInterrupted()
                    || System.nanoTime() - deadline.nanoTime() > 0) {
                solver.expireTimeout();
            }
        }
    }

    @SuppressWarnings("serial") // never serialized
    private final class StartFromValues implements org.sat4j.minisat.core.IPhaseSelectionStrategy {
        private int[] phases = new int[0];

        @Override
        public void init(int length) {
            phases = new int[length];
            Arrays.setAll(
                    phases,
                    variable -> values.get(variable) ? LiteralsUtils.posLit(variable) : LiteralsUtils.negLit(variable));
        }

        @Override
        public void init(int variable, int literal) {
            phases[variable] = literal;
        }

        @Override
        public void assignLiteral(int literal) {
            phases[LiteralsUtils.var(literal)] = literal;
        }

        @Override
        public int select(int variable) {
            return phases[variable];
        }

        @Override
        public void updateVar(int literal) {}

        @Override
        public void updateVarAtDecisionLevel(int literal) {}
    }
}
