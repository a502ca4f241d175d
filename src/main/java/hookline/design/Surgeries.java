package hookline.design;

import hookline.base.InputException;
import hookline.base.Words;
import hookline.base.algebra.Basis;
import hookline.base.lattice.Box;
import hookline.base.lattice.Checkerboard;
import hookline.base.lattice.Corner;
import hookline.base.lattice.Point;
import hookline.base.lattice.Side;
import hookline.base.lattice.Site;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** The geometry of the templates, at distance {@code d} and with long stages of some rounds. */
record Surgeries(int d, int rounds) {
    private Code square(int left, int top) {
        return patch(left, top, d, d);
    }

    private static Code patch(int left, int top, int width, int height) {
        return Patches.standard(new Box(left, top, left + width - 1, top + height - 1), Orders.STANDARD);
    }

    /** The qubits of the larger code that the smaller lacks. */
    private static Map<Point, Basis> extra(Code larger, Code smaller, Basis basis) {
        return Patches.all(larger.qubitsNotIn(smaller), basis);
    }

    Design memory() {
        return memory(d, d);
    }

    Design memory(int width, int height) {
        Code patch = patch(0, 0, width, height);
        return new Design(
                "Memory, " + size(width, height),
                "One patch measures its checks for " + Words.count(rounds, "round") + ".",
                patch,
                List.of(new Stage.Rounds("Memory", rounds, patch)),
                patch);
    }

    /** X and Z are exchanged on every second qubit, so that each whole check reads XZZX. */
    Design xzzxMemory(int width, int height) {
        Design plain = memory(width, height);
        return LetterFrame.exchanging(plain.input().qubits().stream()
                        .filter(qubit -> new Site(qubit.x(), qubit.y()).checkerboard() == Basis.Z)
                        .toList())
                .dressed(plain)
                .describedAs(
                        "XZZX memory, " + size(width, height),
                        "Every check is XZZX, so Z errors run only along one diagonal. With Z errors only, it fails far less often than the plain memory.");
    }

    private static String size(int width, int height) {
        return width == height ? "d = " + width : width + " × " + height;
    }

    Design xx() {
        Code apart = Patches.union(square(0, 0), square(0, d + 1));
        return mergeAndSplit(apart, patch(0, 0, d, 2 * d + 1), Basis.Z)
                .describedAs(
                        "XX measurement, d = " + d,
                        "Two patches merge across a row of fresh qubits and split again. The new X checks multiply to X1*X2.");
    }

    Design zz() {
        Code apart = Patches.union(square(0, 0), square(d + 1, 0));
        return mergeAndSplit(apart, patch(0, 0, 2 * d + 1, d), Basis.X)
                .describedAs(
                        "ZZ measurement, d = " + d,
                        "Two patches merge across a column of fresh qubits and split again. The new Z checks multiply to Z1*Z2: the Stage tab of Merge lists them.");
    }

    private Design mergeAndSplit(Code apart, Code merged, Basis basis) {
        Map<Point, Basis> seam = extra(merged, apart, basis);
        return Design.empty()
                .withParts(
                        apart,
                        List.of(
                                new Stage.Rounds("Merge", rounds, merged).preparing(seam),
                                new Stage.Rounds("Split", 1, apart).measuring(seam)),
                        apart);
    }

    Design move() {
        Code from = square(0, 0);
        Code stretched = patch(0, 0, 2 * d + 1, d);
        Code to = square(d + 1, 0);
        return new Design(
                "Patch move, d = " + d,
                "The patch grows to the right and then loses its left part. Take a round from Grow, and flipped outcomes of one new Z check lower the distance.",
                from,
                List.of(
                        new Stage.Rounds("Grow", rounds, stretched).preparing(extra(stretched, from, Basis.X)),
                        new Stage.Rounds("Shrink", 1, to).measuring(extra(stretched, to, Basis.X))),
                to);
    }

    Design cnot() {
        Code control = square(0, 0);
        Code target = square(d + 1, d + 1);
        Code apart = Patches.union(control, target);
        Code first = Patches.union(patch(0, 0, 2 * d + 1, d), target);
        Code second = Patches.union(control, patch(d + 1, 0, d, 2 * d + 1));
        return new Design(
                "CNOT, d = " + d,
                "The control merges with a helper patch in |+> to measure ZZ. The helper then merges with the target to measure XX, and is read out in Z. The Action tab has the Pauli fix-ups.",
                apart,
                List.of(
                        new Stage.Rounds("ZZ merge", rounds, first).preparing(extra(first, apart, Basis.X)),
                        new Stage.Rounds("XX merge", rounds, second)
                                .measuring(extra(first, second, Basis.X))
                                .preparing(extra(second, first, Basis.Z)),
                        new Stage.Rounds("Read helper", 1, apart).measuring(extra(second, apart, Basis.Z))),
                apart);
    }

    Design hadamard() {
        if (d < 3 || d % 2 == 0) {
            throw new InputException("the Hadamard needs an odd distance of at least 3, not " + d);
        }
        Code expanded = wide(Basis.Z, site -> site.i() + site.j() < 2 * d - 1 ? Orders.STANDARD : Orders.SWAPPED);
        Code moved = wide(Basis.X, site -> site.i() <= site.j() ? Orders.RISING : Orders.RISING_SWAPPED);
        Code turned = Patches.rectangle(
                new Box(d + 1, 0, 2 * d, d - 1),
                (side, site) -> side.standardType().other(),
                site -> Orders.SWAPPED);
        return new Design(
                "Hadamard, d = " + d,
                "The patch grows, moves a corner and shrinks, which turns it by a quarter. A layer of H gates and a shift by one column then restore the standard layout. Look at the diagonal line in Expand where the orders change.",
                square(0, 0),
                List.of(
                        new Stage.Rounds("Expand", rounds, expanded).preparing(extra(expanded, square(0, 0), Basis.X)),
                        new Stage.Rounds("Move corner", rounds, moved),
                        new Stage.Rounds("Contract", 1, turned).measuring(extra(moved, turned, Basis.Z)),
                        new Stage.Hadamard("Hadamard", turned.qubits()),
                        new Stage.Shift("Shift", turned.qubits(), Corner.NW, Corner.SW)),
                square(d, 0));
    }

    private Patch forY() {
        Patch patch = new Patch(new Box(0, 0, d - 1, d - 1), Basis.X, Checkerboard.EVEN_Z);
        if (!YBasis.suit(patch)) {
            throw new InputException("the Y basis needs an odd distance of at least 3, not " + d);
        }
        return patch;
    }

    private Stream<Stage> fromY(int memoryRounds) {
        return Stream.concat(
                new YBasis(forY()).preparation().stream(),
                Stream.of(new Stage.Rounds("Memory", memoryRounds, square(0, 0))));
    }

    private Stream<Stage> intoY() {
        YBasis basis = new YBasis(forY());
        List<Stage.Rounds> reading = basis.measurement(false);
        return Stream.concat(
                reading.stream(),
                Stream.of(new Stage.Rounds("Read out", 1, Code.EMPTY)
                        .measuring(Patches.all(reading.get(0).code().qubits(), basis.closedBasis()))));
    }

    Design yMemory() {
        return new Design(
                "Y memory, d = " + d,
                "A patch is prepared in Y, measures its checks for " + Words.count(rounds, "round")
                        + ", and is read out in Y.",
                Code.EMPTY,
                Stream.concat(fromY(rounds), intoY()).toList(),
                Code.EMPTY);
    }

    Design prepareY() {
        return new Design(
                "Prepare Y, d = " + d,
                "A closed code, which holds no logical qubit, opens into a patch in |+i> in one round of gates.",
                Code.EMPTY,
                fromY(1).toList(),
                square(0, 0));
    }

    Design measureY() {
        return new Design(
                "Measure Y, d = " + d,
                "One round of gates carries a twist along the diagonal, which measures Y and leaves a closed code. The padding protects the outcome.",
                square(0, 0),
                Stream.concat(Stream.of(new Stage.Rounds("Memory", 1, square(0, 0))), intoY())
                        .toList(),
                Code.EMPTY);
    }

    Design s() {
        return new Design(
                "S gate, d = " + d,
                "The patch merges with a spare in |+> to measure ZZ, and the spare is then measured in Y. The Action tab has the Pauli fix-up.",
                square(0, 0),
                List.copyOf(new QuarterTurn(forY(), Basis.Z, Side.RIGHT, false).stages(rounds)),
                square(0, 0));
    }

    private Code wide(Basis top, Function<Site, Orders> orders) {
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
