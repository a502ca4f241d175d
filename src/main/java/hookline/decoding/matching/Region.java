package hookline.decoding.matching;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The part of the graph within some distance of a flipped detector, or of an odd cycle of smaller regions, which is a
 * blossom. In an alternating tree, outer regions grow and inner ones shrink. All others stand still.
 */
final class Region {
    static final int GROWING = 1;
    static final int STILL = 0;
    static final int SHRINKING = -1;

    final int number;

    /** The radius at time t is {@code base + slope * t}. */
    int base;

    int slope;

    /** The detector that it reached last. Each detector knows the one before. */
    int lastDetector = Flood.NONE;

    /** Empty unless it is a blossom. Edge i runs from member i to the next. */
    List<Region> members = List.of();

    List<CompressedEdge> edges = List.of();

    @Nullable
    Region blossom;

    /** Its parent in a tree, or while it stands still its partner, which is null for the boundary. */
    @Nullable
    Region other;

    @Nullable
    CompressedEdge toOther;

    @Nullable
    Region firstChild;

    @Nullable
    Region nextSibling;

    /** For finding where two paths to a root meet. */
    int mark;

    Region(int number) {
        this.number = number;
    }

    int radius(int time) {
        return base + slope * time;
    }

    void setSlope(int changed, int time) {
        base = radius(time) - changed * time;
        slope = changed;
    }

    Region parent() {
        return Objects.requireNonNull(other);
    }

    CompressedEdge edge() {
        return Objects.requireNonNull(toOther);
    }

    void hangFrom(@Nullable Region parent, @Nullable CompressedEdge up) {
        other = parent;
        toOther = up;
        nextSibling = null;
        if (parent != null) {
            nextSibling = parent.firstChild;
            parent.firstChild = this;
        }
    }

    /** Takes another's place under its parent. */
    void replace(Region old) {
        Region parent = old.other;
        if (parent != null && old.equals(parent.firstChild)) {
            parent.firstChild = old.nextSibling;
        }
        for (Region child = parent == null ? null : parent.firstChild; child != null; child = child.nextSibling) {
            if (old.equals(child.nextSibling)) {
                child.nextSibling = old.nextSibling;
            }
        }
        hangFrom(parent, old.toOther);
    }

    void pairWith(@Nullable Region partner, CompressedEdge edge) {
        other = partner;
        toOther = edge;
        if (partner != null) {
            partner.other = this;
            partner.toOther = edge.reversed();
        }
    }
}
