package hookline.base.lattice;

import hookline.base.InputException;
import hookline.base.Words;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Sets of lattice points as a few rectangles, written "left..right, top..bottom". */
public final class Regions {
    public static final int LARGEST_COORDINATE = 10_000;
    public static final int MOST_POINTS = 100_000;

    private static final String RANGE = "\\s*([+-]?\\d{1,9})\\s*(?:\\.\\.\\s*([+-]?\\d{1,9})\\s*)?";
    private static final Pattern BOX = Pattern.compile(RANGE + "," + RANGE);

    private Regions() {}

    public static Point parsePoint(String text) {
        Box box = parse(text);
        if (box.width() > 1 || box.height() > 1) {
            throw new InputException(Words.quoted(text) + " must be one place, like \"2, 1\"");
        }
        return box.topLeft();
    }

    /** A site is named by the data qubit at its north-west corner. */
    public static Site parseSite(String text) {
        return parsePoint(text).site(Corner.SE);
    }

    /** A point or a box. */
    public static Box parse(String text) {
        Matcher match = BOX.matcher(text);
        if (!match.matches()) {
            throw new InputException(
                    Words.quoted(text) + " is neither a point like \"3, 4\" nor a box like \"0..4, 0..2\"");
        }
        Box box = new Box(bound(match, 1, 1), bound(match, 3, 3), bound(match, 2, 1), bound(match, 4, 3));
        if (box.width() < 1 || box.height() < 1) {
            throw new InputException(Words.quoted(text) + " has a range that runs backwards");
        }
        if ((long) box.width() * box.height() > MOST_POINTS) {
            throw new InputException(
                    Words.quoted(text) + " is larger than the limit of " + Words.count(MOST_POINTS, "point"));
        }
        return box;
    }

    private static int bound(Matcher match, int group, int otherwise) {
        int value = Integer.parseInt(match.group(match.group(group) == null ? otherwise : group));
        if (Math.abs(value) > LARGEST_COORDINATE) {
            throw new InputException("the coordinate " + value + " is beyond the limit of " + LARGEST_COORDINATE);
        }
        return value;
    }

    public static String text(Box box) {
        return range(box.left(), box.right()) + ", " + range(box.top(), box.bottom());
    }

    private static String range(int from, int to) {
        return from == to ? Integer.toString(from) : from + ".." + to;
    }

    /** Boxes that hold each point once, and otherwise only points that {@code ignored} accepts. */
    public static List<Box> cover(Collection<Point> points, Predicate<Point> ignored) {
        SortedSet<Point> rest = new TreeSet<>(points);
        Predicate<Point> usable = point -> rest.contains(point) || ignored.test(point);
        List<Box> boxes = new ArrayList<>();
        while (!rest.isEmpty()) {
            Point start = rest.first();
            int right = start.x();
            while (usable.test(new Point(right + 1, start.y()))) {
                right++;
            }
            Set<Point> best = Set.of(start);
            // On a checkerboard, the next row may reach one further or one less far on either side.
            for (int left = start.x() - 1; left <= start.x(); left++) {
                for (int end = Math.max(start.x(), right - 1); end <= right; end++) {
                    Set<Point> taken = growDown(left, end, start.y(), usable, rest);
                    best = taken.size() > best.size() ? taken : best;
                }
            }
            boxes.add(Box.around(best).orElseThrow());
            rest.removeAll(best);
        }
        return boxes;
    }

    private static Set<Point> growDown(int left, int right, int top, Predicate<Point> usable, Set<Point> wanted) {
        Set<Point> taken = new HashSet<>();
        for (int y = top; ; y++) {
            Set<Point> row = new Box(left, y, right, y).points();
            if (!row.stream().allMatch(usable)) {
                return taken;
            }
            row.stream().filter(wanted::contains).forEach(taken::add);
        }
    }
}
