package hookline.figure;

import hookline.base.algebra.Basis;
import java.util.Set;

/** Which edges the views show. Those of the selected configuration always show. */
public record EdgeFilter(Set<Basis> errorTypes, Set<EdgeClass> classes, int firstRound, int lastRound) {
    public static final EdgeFilter DEFAULT = new EdgeFilter(
            Set.of(Basis.X, Basis.Z),
            Set.of(EdgeClass.PHENOMENOLOGICAL, EdgeClass.HAZARDOUS, EdgeClass.BRAZEN),
            0,
            Integer.MAX_VALUE);

    public EdgeFilter withErrorTypes(Set<Basis> changed) {
        return new EdgeFilter(changed, classes, firstRound, lastRound);
    }

    public EdgeFilter withClasses(Set<EdgeClass> changed) {
        return new EdgeFilter(errorTypes, changed, firstRound, lastRound);
    }

    public EdgeFilter withRounds(int first, int last) {
        return new EdgeFilter(errorTypes, classes, first, last);
    }

    /** The range of rounds is for the 3D view alone, since a slice has its own round. */
    boolean showsInSlice(GraphLayout layout, int edge) {
        return classes.contains(layout.classOf(edge))
                && (errorTypes.size() == 2
                        || layout.analysis()
                                .errorType(edge)
                                .map(errorTypes::contains)
                                .orElse(true));
    }

    boolean showsInGraph(GraphLayout layout, int edge) {
        return firstRound <= layout.round(edge) && layout.round(edge) <= lastRound && showsInSlice(layout, edge);
    }
}
