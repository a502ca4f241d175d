package hookline.design;

import hookline.algebra.Basis;
import hookline.support.InputException;
import hookline.support.Words;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The built-in channels. */
public enum Template {
    MEMORY,
    XX,
    HADAMARD;

    public static final int LARGEST_DISTANCE = 151;

    public Design at(int distance) {
        return at(distance, distance);
    }

    /** {@code rounds} is the length of the long stages. */
    public Design at(int distance, int rounds) {
        if (distance < 1 || distance > LARGEST_DISTANCE) {
            throw new InputException("the distance must be from 1 to " + LARGEST_DISTANCE + ", not " + distance);
        }
        return switch (this) {
            case MEMORY -> memory(distance, rounds);
            case XX -> xx(distance, rounds);
            case HADAMARD -> hadamard(distance, rounds);
        };
    }

    private static Code square(int d, int left, int top) {
        return Patches.standard(new Box(left, top, left + d - 1, top + d - 1), Orders.STANDARD);
    }

    private static Design memory(int d, int rounds) {
        Code patch = square(d, 0, 0);
        return new Design(
                "Memory, d = " + d,
                "One patch measures its checks for " + Words.count(rounds, "round") + ".",
                patch,
                List.of(new Stage.Rounds("Memory", rounds, patch)),
                patch);
    }

    private static Design xx(int d, int rounds) {
        Code apart = Patches.union(square(d, 0, 0), square(d, 0, d + 1));
        Code merged = Patches.standard(new Box(0, 0, d - 1, 2 * d), Orders.STANDARD);
        Map<Point, Basis> seam = Patches.all(new Box(0, d, d - 1, d).points(), Basis.Z);
        return new Design(
                "XX measurement, d = " + d,
                "Two patches merge across a row of fresh qubits and split again. The new X checks multiply to X1*X2.",
                apart,
                List.of(
                        new Stage.Rounds("Merge", rounds, merged).preparing(seam),
                        new Stage.Rounds("Split", 1, apart).measuring(seam)),
                apart);
    }

    private static Design hadamard(int d, int rounds) {
        if (d < 3 || d % 2 == 0) {
            throw new InputException("the Hadamard needs an odd distance of at least 3, not " + d);
        }
        Code expanded = wide(d, Basis.Z, site -> site.i() + site.j() < 2 * d - 1 ? Orders.STANDARD : Orders.SWAPPED);
        Code moved = wide(d, Basis.X, site -> site.i() <= site.j() ? Orders.RISING : Orders.RISING_SWAPPED);
        Code turned = Patches.rectangle(
                new Box(d + 1, 0, 2 * d, d - 1),
                (side, site) -> side.standardType().other(),
                site -> Orders.SWAPPED);
        return new Design(
                "Hadamard, d = " + d,
                "The patch grows, moves a corner and shrinks, which turns it by a quarter. A layer of H gates and a"
                        + " shift by one column then restore the standard layout, d columns to the right.",
                square(d, 0, 0),
                List.of(
                        new Stage.Rounds("Expand", rounds, expanded)
                                .preparing(Patches.all(new Box(d, 0, 2 * d, d - 1).points(), Basis.X)),
                        new Stage.Rounds("Move corner", rounds, moved),
                        new Stage.Rounds("Contract", 1, turned)
                                .measuring(Patches.all(new Box(0, 0, d, d - 1).points(), Basis.Z)),
                        new Stage.Hadamard("Hadamard", turned.qubits()),
                        new Stage.Shift("Shift", turned.qubits(), Corner.NW, Corner.SW)),
                square(d, d, 0));
    }

    private static Code wide(int d, Basis top, Function<Site, Orders> orders) {
        return Patches.rectangle(
                new Box(0, 0, 2 * d, d - 1),
                (side, site) -> switch (side) {
                    case LEFT -> Basis.X;
                    case RIGHT -> Basis.Z;
                    case TOP -> top;
                    case BOTTOM -> site.i() < d - 1 ? Basis.Z : Basis.X;
                },
                orders);
    }
}
