package hookline.synthesis.orders;

import com.carrotsearch.hppc.IntHashSet;
import hookline.base.lattice.Point;
import hookline.design.Check;
import hookline.design.Code;
import hookline.design.Symmetry;
import hookline.engine.faults.Effect;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** One patch of one stage, whose orders are chosen together. {@link PartByPart} fills in the rest. */
final class Part {
    final int stageIndex;
    final int firstRound;
    final int lastRound;
    final Code given;
    final Predicate<Check> free;

    /** The detectors that its faults can flip, and the parts that share some. */
    final IntHashSet detectors = new IntHashSet();

    final Set<Part> neighbours = new LinkedHashSet<>();

    /** Its orders once they are chosen, and the edges that they bring about. */
    @Nullable
    Code solved;

    Set<Effect> edges = Set.of();

    Part(Context context, int stageIndex, Code given, PossibleEdges.Effects effects) {
        this.stageIndex = stageIndex;
        this.given = given;
        firstRound = context.whole().roundsBefore(stageIndex) + 1;
        lastRound = firstRound + context.whole().roundCount(stageIndex) - 1;
        free = context.free(stageIndex);
        for (int round = firstRound; round <= lastRound; round++) {
            for (Check check : given.checks()) {
                detectors.addAll(effects.ofOutcome(round, StageVariables.numberOf(check.site()))
                        .detectors()
                        .toArray());
            }
        }
    }

    /** Moves its code so that its first qubit lies at the origin, or back again. */
    Code moved(Code code, boolean toOrigin) {
        Point first = given.qubits().iterator().next();
        return Symmetry.shift(toOrigin ? -first.x() : first.x(), toOrigin ? -first.y() : first.y())
                .apply(code);
    }

    boolean allows(Code orders) {
        return given.checks().stream()
                .allMatch(check ->
                        free.test(check) || orders.checkAt(check.site()).equals(Optional.of(check)));
    }
}
