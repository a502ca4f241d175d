package hookline.synthesis.surgery;

import hookline.base.algebra.Basis;
import hookline.base.lattice.Point;
import hookline.design.Code;
import hookline.design.Design;
import hookline.design.Patch;
import hookline.design.Patches;
import hookline.design.QuarterTurn;
import hookline.design.Stage;
import hookline.design.YBasis;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The stages of the operations that need the Y basis. */
final class YScripts {
    private YScripts() {}

    static Patch square(Patch patch) {
        if (!YBasis.suit(patch)) {
            throw new Refusal(
                    "The Y basis needs a square patch with an odd side, and this one is "
                            + patch.box().width() + " by " + patch.box().height() + ". Resize it first.",
                    patch.box());
        }
        return patch;
    }

    /** The spare can lie on either of two sides. */
    static Stream<Script> quarterTurns(Code own, Patch patch, Basis axis, boolean inverse) {
        return square(patch).sidesOf(axis.other()).stream()
                .sorted(Comparator.comparingInt(side -> -side.dx() - side.dy()))
                .map(side ->
                        Script.from(own).then(new QuarterTurn(patch, axis, side, inverse).stages(patch.distance())));
    }

    /** The patches must have one size. */
    static Script readOut(Design design, Code own, List<Patch> patches) {
        List<YBasis> bases =
                patches.stream().map(YScripts::square).map(YBasis::new).toList();
        Map<Point, Basis> rest = new HashMap<>();
        bases.forEach(each ->
                rest.putAll(Patches.all(each.measurement(false).get(0).code().qubits(), each.closedBasis())));
        int last = design.stages().size();
        return Script.from(own)
                .then(settling(patches, IntStream.rangeClosed(1, last).map(i -> last + 1 - i), design))
                .then(together(
                        bases.stream().map(each -> each.measurement(false)).toList()))
                .then(new Stage.Rounds("Read out", 1, Code.EMPTY).measuring(rest));
    }

    /** What comes before the stage in which the patches begin. They must have one size. */
    static List<Stage.Rounds> preparation(Design design, int stageIndex, List<Patch> patches) {
        return Stream.of(
                        together(patches.stream()
                                .map(patch -> new YBasis(square(patch)).preparation())
                                .toList()),
                        settling(patches, IntStream.range(stageIndex, design.outputIndex()), design))
                .flatMap(List::stream)
                .toList();
    }

    /**
     * A transition keeps the distance only beside d rounds of the patch's own orders, so these are added where it has others.
     *
     * @param away the stages on that side of the transition, the nearest first
     */
    private static List<Stage.Rounds> settling(List<Patch> patches, IntStream away, Design design) {
        Code own = Patches.union(patches.stream().map(Patch::code).toList());
        int distance = patches.get(0).distance();
        int rounds = 0;
        for (int stageIndex : away.toArray()) {
            Code code = design.codeAt(stageIndex);
            if (rounds < distance
                    && design.roundCount(stageIndex) > 0
                    && own.checks().stream()
                            .anyMatch(check -> code.checkAt(check.site())
                                    .filter(other ->
                                            other.unscheduled().equals(check.unscheduled()) && !other.equals(check))
                                    .isPresent())) {
                return List.of(new Stage.Rounds("Standard orders", distance, own));
            }
            rounds += design.roundCount(stageIndex);
        }
        return List.of();
    }

    /** Stages of the same lengths, on patches that lie apart. */
    private static List<Stage.Rounds> together(List<List<Stage.Rounds>> scripts) {
        return IntStream.range(0, scripts.get(0).size())
                .mapToObj(index -> scripts.stream()
                        .map(stages -> stages.get(index))
                        .reduce(Stage.Rounds::beside)
                        .orElseThrow())
                .toList();
    }
}
