package hookline.circuit.inference;

import hookline.base.Cancellation;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/**
 * Tells data from ancillas. The rules are tried in turn, and a lifetime keeps the role of the first that speaks of it. None
 * looks at ticks or coordinates: two lifetimes end at the same time if no entangling gate lies between their ends.
 *
 * <ol>
 *   <li>What a product measurement or an observable touches is data, and a flag is not.
 *   <li>What outlives partners that end at several times is data, unless it is an ancilla that waits for its flags.
 *   <li>What does not act as an ancilla, while all its partners do, is data.
 *   <li>What a partner outlives is an ancilla, and so is what acts as one and meets data.
 *   <li>What outlives a partner, or meets an ancilla and no data, is data.
 *   <li>Of partners that are measured at the same time and look alike, the one that the file lists later is data.
 * </ol>
 *
 * <p><b>Example.</b> In {@code R 2; CX 0 2; CX 1 2; M 2}, qubit 2 acts as an ancilla. Each of the others is a control in |0>,
 * which the gate leaves alone, so they do not, and rule 3 makes them data. Rule 4 then makes qubit 2 an ancilla.
 */
final class RoleInference {
    /** The lifetimes that have no role yet. */
    private final List<Lifetime> open = new ArrayList<>();

    private RoleInference(List<Lifetime> lifetimes) {
        for (Lifetime lifetime : lifetimes) {
            lifetime.hasRole = !lifetime.hasGates() && !lifetime.inProducts;
            if (!lifetime.hasRole) {
                open.add(lifetime);
            }
        }
    }

    /** Tells whether the last rule was needed, which is only a guess. */
    static boolean assign(List<Lifetime> lifetimes) {
        RoleInference inference = new RoleInference(lifetimes);
        inference.assignWhere(true, lifetime -> lifetime.inProducts);
        inference.assignWhere(false, lifetime -> lifetime.isFlag);
        inference.assignWhere(
                true, lifetime -> outlivesSeveral(lifetime) && !(lifetime.actsAsAncilla && isOutlived(lifetime)));
        inference.assignWhere(
                true,
                lifetime -> !lifetime.actsAsAncilla && !meets(lifetime, other -> !other.actsAsAncilla || other.isData));
        inference.assignWhere(
                false,
                lifetime -> isOutlived(lifetime) || (lifetime.actsAsAncilla && meets(lifetime, other -> other.isData)));
        inference.assignWhere(
                true,
                lifetime -> meets(lifetime, other -> other.gatesBeforeEnd < lifetime.gatesBeforeEnd)
                        || (!meets(lifetime, other -> other.isData) && meets(lifetime, other -> other.hasRole)));
        inference.assignWhere(false, lifetime -> meets(lifetime, other -> other.isData));
        return inference.assignWhere(
                true,
                lifetime -> meets(lifetime, other -> other.end < lifetime.end)
                        && !meets(lifetime, other -> other.end > lifetime.end));
    }

    /** All lifetimes are judged before any is changed, so that their order does not matter. */
    private boolean assignWhere(boolean data, Predicate<Lifetime> rule) {
        Cancellation.check();
        List<Lifetime> chosen = open.stream().filter(rule).toList();
        for (Lifetime lifetime : chosen) {
            lifetime.isData = data;
            lifetime.hasRole = true;
        }
        open.removeIf(lifetime -> lifetime.hasRole);
        return !chosen.isEmpty();
    }

    private static boolean meets(Lifetime lifetime, Predicate<Lifetime> test) {
        List<Lifetime> peers = lifetime.peers();
        for (int i = 0; i < peers.size(); i++) {
            if (test.test(peers.get(i))) {
                return true;
            }
        }
        return false;
    }

    private static boolean isOutlived(Lifetime lifetime) {
        return meets(lifetime, other -> other.gatesBeforeEnd > lifetime.gatesBeforeEnd);
    }

    private static boolean outlivesSeveral(Lifetime lifetime) {
        int earliest = lifetime.gatesBeforeEnd;
        for (Lifetime other : lifetime.peers()) {
            earliest = Math.min(earliest, other.gatesBeforeEnd);
        }
        int first = earliest;
        return meets(lifetime, other -> first < other.gatesBeforeEnd && other.gatesBeforeEnd < lifetime.gatesBeforeEnd);
    }
}
