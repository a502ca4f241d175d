package hookline.synthesis.diagrams;

import hookline.base.Deadline;
import hookline.base.InputException;
import hookline.base.Words;
import hookline.base.Workers;
import hookline.circuit.Noise;
import hookline.circuit.NoiseModel;
import hookline.design.Design;
import hookline.design.Goal;
import hookline.design.Orders;
import hookline.design.Settings;
import hookline.design.blocks.Blueprint;
import hookline.design.blocks.Cell;
import hookline.design.blocks.CorrelationSurface;
import hookline.design.blocks.Diagram;
import hookline.design.blocks.file.BlockFile;
import hookline.design.blocks.file.BlockGraphText;
import hookline.design.compiler.Channel;
import hookline.design.compiler.Compiled;
import hookline.design.edit.Scheduling;
import hookline.design.file.DesignFile;
import hookline.synthesis.orders.OrderSearch;
import hookline.synthesis.orders.Proposal;
import hookline.synthesis.orders.Request;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;

/** From a diagram to a design with a proved distance. */
public final class Building {
    private Building() {}

    /** A design file, or for a diagram a design that holds only that. */
    public static Design open(Path file) {
        if (!BlockFile.isOne(file)) {
            return DesignFile.read(file);
        }
        BlockFile read = BlockFile.read(file);
        return bare(Design.empty().describedAs(read.name(), ""), Blueprint.EMPTY.with(read.diagram()));
    }

    /** As {@link #open}, with a diagram laid out at once. */
    public static Design openLaid(Path file) {
        Design design = open(file);
        return BlockFile.isOne(file)
                ? relaid(design, design.settings().blueprint().orElseThrow())
                : design;
    }

    /** The diagram that a design was built from, as a .bgraph. */
    public static String diagramText(Design design, Consumer<String> warn) {
        Diagram diagram = blueprintOf(design).diagram();
        Set<Cell> altered = BlockGraphText.alteredLabels(diagram).keySet();
        if (!altered.isEmpty()) {
            warn.accept(
                    "A .bgraph cannot hold semicolons, line breaks or no-break spaces, so they became commas and spaces in the labels at "
                            + Words.some(List.copyOf(altered), 8) + ".");
        }
        return BlockGraphText.of(design.name(), diagram);
    }

    public static Blueprint blueprintOf(Design design) {
        return design.settings()
                .blueprint()
                .orElseThrow(() -> new InputException("this design was not built from a diagram"));
    }

    private static Design bare(Design old, Blueprint blueprint) {
        return Design.empty()
                .describedAs(old.name(), old.description())
                .withSettings(old.settings()
                        .withFit(Optional.empty())
                        .withBases(List.of(), List.of())
                        .withBlueprint(Optional.of(blueprint)));
    }

    /** The design laid out anew, with its name and noise. A diagram that has problems leaves the lattice empty. */
    public static Design relaid(Design old, Blueprint blueprint) {
        return Builder.lay(old.name(), blueprint) instanceof Built.Laid laid
                ? keeping(old, laid.design())
                : bare(old, blueprint);
    }

    private static Design keeping(Design old, Design laid) {
        Settings own = laid.settings();
        return laid.describedAs(old.name(), old.description())
                .withSettings(old.settings()
                        .withFit(Optional.empty())
                        .withBases(own.inputBasis(), own.outputBasis())
                        .withBlueprint(own.blueprint())
                        .withGoal(new Goal(
                                own.goal().distance(), old.settings().goal().action())));
    }

    /** Whether laying it out anew would lose more than its CNOT orders. */
    public static boolean hasLatticeEdits(Design design) {
        Function<Design, List<Object>> shape = each -> List.of(
                each.input(),
                each.output(),
                Scheduling.everywhere(each, check -> true, Orders.STANDARD).stages());
        return design.extent().isPresent()
                && design.settings()
                        .blueprint()
                        .filter(blueprint ->
                                shape.apply(relaid(design, blueprint)).equals(shape.apply(design)))
                        .isEmpty();
    }

    private static String wayToASurface(Blueprint blueprint) {
        List<String> ways = Blueprint.PORT_CHOICES.stream()
                .map(ports -> new Blueprint(blueprint.diagram(), blueprint.distance(), ports))
                .filter(other -> !CorrelationSurface.of(other.asBuilt()).isEmpty()
                        && Builder.lay("", other) instanceof Built.Laid)
                .map(other -> other.ports().map(basis -> "closed in " + basis).orElse("left open"))
                .toList();
        return ways.isEmpty()
                ? "Change the basis in which a patch is prepared or read out"
                : "It has one with its ports " + String.join(" or ", ways);
    }

    /** Lays it out, makes sure that it does what the diagram says, and finds its orders. */
    public static Proposal<Design> build(
            Design old, Blueprint blueprint, double seconds, OrderSearch.Listener<? super Design> listener) {
        Request request = new Request(
                OptionalInt.of(blueprint.distance()),
                OptionalInt.empty(),
                (stageIndex, site) -> true,
                true,
                false,
                seconds);
        Deadline deadline = request.end();
        Design design = keeping(old, Builder.lay(old.name(), blueprint).require());
        if (CorrelationSurface.of(blueprint.asBuilt()).isEmpty()) {
            throw new InputException("the diagram has no correlation surface, so there is nothing to protect. "
                    + wayToASurface(blueprint));
        }
        Optional<String> action = Workers.within(deadline, () -> checkedAction(blueprint, design));
        if (action.isEmpty()) {
            return Proposal.unchanged(
                    design,
                    Proposal.Finding.OUT_OF_TIME,
                    "Time ran out before the layout was checked, so nothing is proved of it.");
        }
        Proposal<Design> found = OrderSearch.run(design, request.until(deadline), false, listener);
        return found.with(found.assessment().adding(action.get() + "."));
    }

    private static String checkedAction(Blueprint blueprint, Design design) {
        Channel channel = Compiled.require(design, Noise.DEFAULT.withModel(NoiseModel.NONE));
        Agreement.mismatch(blueprint, channel).ifPresent(difference -> {
            throw new IllegalStateException(difference);
        });
        return channel.actionInWords();
    }
}
