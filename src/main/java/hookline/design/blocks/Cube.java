package hookline.design.blocks;

import hookline.base.InputException;
import hookline.base.Words;
import hookline.base.algebra.Basis;
import java.util.Locale;
import java.util.function.Function;

/** What stands in a cell. */
public sealed interface Cube {
    /** A patch for d rounds, with the basis of the walls that face each axis. */
    record Walls(Basis x, Basis y, Basis time) implements Cube {
        public static Walls of(Function<Axis, Basis> basis) {
            return new Walls(basis.apply(Axis.X), basis.apply(Axis.Y), basis.apply(Axis.TIME));
        }

        public Basis facing(Axis axis) {
            return switch (axis) {
                case X -> x;
                case Y -> y;
                case TIME -> time;
            };
        }

        public Walls exchanged() {
            return of(axis -> facing(axis).other());
        }

        @Override
        public String toString() {
            return x.name() + y + time;
        }
    }

    /** An open end. */
    record Port(String label) implements Cube {}

    /** Prepares +Y if its one pipe leads to the next layer, and measures Y if that comes from the layer before. */
    record HalfY() implements Cube {}

    /** As tqec spells it, in any letter case. */
    static Cube parse(String kind, String label) {
        String name = kind.strip().toUpperCase(Locale.ROOT);
        if (name.matches("[XZ]{3}") && !name.matches("XXX|ZZZ")) {
            return new Walls(
                    Basis.valueOf(name.substring(0, 1)),
                    Basis.valueOf(name.substring(1, 2)),
                    Basis.valueOf(name.substring(2)));
        }
        if (!name.matches("P|PORT|OOO|Y|YI|YM|YHO")) {
            throw new InputException(
                    Words.quoted(kind) + " is no kind of cube; those are ZXZ, ZXX, XZZ, XZX, XXZ, ZZX, PORT and Y");
        }
        return name.startsWith("Y") ? new HalfY() : new Port(label.strip());
    }
}
