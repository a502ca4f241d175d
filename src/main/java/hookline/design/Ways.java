package hookline.design;

import hookline.base.lattice.Point;
import hookline.base.lattice.Site;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.Set;
import java.util.TreeSet;

/**
 * The choices that lead checks around dead parts. They hold for all stages alike.
 *
 * @param turned the checks that, if they must be split, get an upper and a lower half, and not a left and a right one
 * @param keepingX where a cut boundary drops its Z checks, and not its X checks
 * @param givenUp working data qubits that are left out
 */
public record Ways(Set<Site> turned, Set<Site> keepingX, Set<Point> givenUp) {
    public static final Ways PLAIN = new Ways(Set.of(), Set.of(), Set.of());

    public Ways {
        turned = Collections.unmodifiableSet(new TreeSet<>(turned));
        keepingX = Collections.unmodifiableSet(new TreeSet<>(keepingX));
        givenUp = Collections.unmodifiableSet(new TreeSet<>(givenUp));
    }

    /** Like the next two, it takes the choice back if it has been made already. */
    public Ways turning(Site check) {
        return new Ways(toggled(turned, Set.of(check)), keepingX, givenUp);
    }

    public Ways keepingXAt(Collection<Site> sites) {
        return new Ways(turned, toggled(keepingX, sites), givenUp);
    }

    public Ways givingUp(Collection<Point> qubits) {
        return new Ways(turned, keepingX, toggled(givenUp, qubits));
    }

    private static <T> Set<T> toggled(Set<T> chosen, Collection<T> some) {
        Set<T> changed = new HashSet<>(chosen);
        if (!changed.addAll(some)) {
            some.forEach(changed::remove);
        }
        return changed;
    }
}
