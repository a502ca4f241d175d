package hookline.circuit.inference;

import hookline.base.Cancellation;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/**
 * Tells data from ancillas. The rules are tried in turn, and a life keeps the role of the first that speaks of it. None
 * looks at ticks or coordinates: two lives end at the same time if no entangling gate lies between their ends.
 *
 * <ol>
 *   <li>What a product measurement or an observable touches is data, and a helper is not.
 *   <li>What outlives partners that end at several times is data, unless it is an ancilla that waits for its flags.
 *   <li>What does not probe, and is probed by all its partners, is data.
 *   <li>What a partner outlives is an ancilla, and so is what probes data.
 *   <li>What outlives a partner, or meets an ancilla and no data, is data.
 *   <li>Of partners that are measured at the same time and look alike, the one that the file lists later is data.
 * </ol>
 */
final class Casting {
    /** The lives that have no role yet. */
    private final List<Life> open = new ArrayList<>();

    private Casting(List<Life> lives) {
        for (Life life : lives) {
            life.isCast = !life.hasGates() && !life.inProducts;
            if (!life.isCast) {
                open.add(life);
            }
        }
    }

    /** Tells whether the last rule was needed, which is only a guess. */
    static boolean assign(List<Life> lives) {
        Casting casting = new Casting(lives);
        casting.cast(true, life -> life.inProducts);
        casting.cast(false, life -> life.helps);
        casting.cast(true, life -> outlivesSeveral(life) && !(life.probes && isOutlived(life)));
        casting.cast(true, life -> !life.probes && !meets(life, other -> !other.probes || other.isData));
        casting.cast(false, life -> isOutlived(life) || (life.probes && meets(life, other -> other.isData)));
        casting.cast(
                true,
                life -> meets(life, other -> other.gatesBeforeEnd < life.gatesBeforeEnd)
                        || (!meets(life, other -> other.isData) && meets(life, other -> other.isCast)));
        casting.cast(false, life -> meets(life, other -> other.isData));
        return casting.cast(
                true,
                life -> meets(life, other -> other.end < life.end) && !meets(life, other -> other.end > life.end));
    }

    /** All lives are judged before any is changed, so that their order does not matter. */
    private boolean cast(boolean data, Predicate<Life> rule) {
        Cancellation.check();
        List<Life> chosen = open.stream().filter(rule).toList();
        for (Life life : chosen) {
            life.isData = data;
            life.isCast = true;
        }
        open.removeIf(life -> life.isCast);
        return !chosen.isEmpty();
    }

    private static boolean meets(Life life, Predicate<Life> test) {
        List<Life> peers = life.peers();
        for (int i = 0; i < peers.size(); i++) {
            if (test.test(peers.get(i))) {
                return true;
            }
        }
        return false;
    }

    private static boolean isOutlived(Life life) {
        return meets(life, other -> other.gatesBeforeEnd > life.gatesBeforeEnd);
    }

    private static boolean outlivesSeveral(Life life) {
        int earliest = life.gatesBeforeEnd;
        for (Life other : life.peers()) {
            earliest = Math.min(earliest, other.gatesBeforeEnd);
        }
        int first = earliest;
        return meets(life, other -> first < other.gatesBeforeEnd && other.gatesBeforeEnd < life.gatesBeforeEnd);
    }
}
