package hookline.design.edit;

import hookline.base.InputException;
import hookline.base.algebra.Basis;
import hookline.base.lattice.Regions;
import hookline.design.Chip;
import hookline.design.Design;
import hookline.design.Exchange;
import hookline.design.LogicalQubit;
import hookline.design.Symmetry;
import hookline.design.logical.LogicalBasis;
import hookline.design.parities.MovedRoles;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Moves all stages of a design as one, while its chip stays where it is. A fit belongs to the old place, and is dropped. */
public final class WholeDesign {
    private WholeDesign() {}

    /** A shift, a mirror image or a turn. The logical action stays the same. */
    public static Edit move(String name, Symmetry symmetry) {
        return new Edit(name, design -> moved(design, symmetry, false));
    }

    /** X and Z change places, in the logical action too. */
    public static Edit exchange() {
        return new Edit("Exchange X and Z", design -> moved(design, Symmetry.shift(0, 0), true));
    }

    public static Design moved(Design design, Symmetry symmetry, boolean exchanged) {
        if (!exchanged && symmetry.equals(Symmetry.shift(0, 0))) {
            return design;
        }
        Design bare = design.withFit(Optional.empty()).withChip(Chip.PERFECT);
        Design image = image(bare, symmetry, exchanged);
        if (image.extent().stream()
                .flatMap(box -> Stream.of(box.left(), box.top(), box.right(), box.bottom()))
                .anyMatch(coordinate -> Math.abs(coordinate) >= Regions.LARGEST_COORDINATE)) {
            throw new InputException(
                    "the design would reach the limit of " + Regions.LARGEST_COORDINATE + " on coordinates");
        }
        if (exchanged || !symmetry.equals(Symmetry.shift(symmetry.dx(), symmetry.dy()))) {
            image = MovedRoles.of(bare, keepingLogicals(bare, image, symmetry, exchanged), symmetry::apply);
        }
        return image.withChip(design.settings().chip());
    }

    private static Design image(Design design, Symmetry symmetry, boolean exchanged) {
        return symmetry.apply(exchanged ? Exchange.of(design) : design);
    }

    /** Logical qubits are numbered in reading order unless they are drawn, so those that would change their numbers are drawn. */
    private static Design keepingLogicals(Design original, Design image, Symmetry symmetry, boolean exchanged) {
        Design drawn = image(
                original.withSettings(original.settings()
                        .withBases(
                                LogicalBasis.at(original, Design.INPUT),
                                LogicalBasis.at(original, original.outputIndex()))),
                symmetry,
                exchanged);
        return IntStream.of(Design.INPUT, image.outputIndex())
                        .allMatch(end -> areAlike(drawn.drawnBasis(end), LogicalBasis.at(image, end)))
                ? image
                : drawn;
    }

    /** Two bases of one code differ only by checks if each operator anticommutes with just its partner in the other. */
    private static boolean areAlike(List<LogicalQubit> first, List<LogicalQubit> second) {
        int operators = 2 * first.size();
        return first.size() == second.size()
                && IntStream.range(0, operators)
                        .allMatch(i -> IntStream.range(0, operators)
                                .allMatch(j -> first.get(i / 2)
                                                .operator(Basis.ofBit(i))
                                                .commutesWith(second.get(j / 2).operator(Basis.ofBit(j)))
                                        != (j == (i ^ 1))));
    }
}
