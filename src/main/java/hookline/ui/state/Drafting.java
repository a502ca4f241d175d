package hookline.ui.state;

import hookline.design.blocks.BlockProblem;
import hookline.design.blocks.Blueprint;
import hookline.design.blocks.Cell;
import hookline.design.blocks.CorrelationSurface;
import hookline.design.blocks.Cube;
import hookline.design.blocks.Diagram;
import hookline.design.edit.Edit;
import hookline.synthesis.diagrams.Builder;
import hookline.synthesis.diagrams.Building;
import hookline.synthesis.diagrams.Built;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** The block diagram of the open design. Each change lays the design out anew, as one edit. */
public final class Drafting {
    /** What the diagram alone says.
     * @param surfaces none while the diagram is invalid */
    public record Outlook(List<BlockProblem> problems, List<CorrelationSurface> surfaces) {}

    /** Whether the window shows the blocks in place of the lattice. */
    public final BooleanProperty shown = new SimpleBooleanProperty();

    public final IntegerProperty layer = new SimpleIntegerProperty();
    public final ObjectProperty<Optional<CorrelationSurface>> selected = new SimpleObjectProperty<>(Optional.empty());
    public final ObservableValue<Blueprint> blueprint;

    private final Derived<Outlook> outlook;
    private final Document document;
    private final Editor editor;

    Drafting(Document document, Viewpoint viewpoint, Editor editor) {
        this.document = document;
        this.editor = editor;
        blueprint = document.content().map(content -> saved().orElse(Blueprint.EMPTY));
        outlook = new Derived<>(
                "diagram",
                () -> saved().filter(each -> !each.diagram().cubes().isEmpty()).map(each -> () -> outlookOf(each)),
                viewpoint.notice()::set,
                blueprint);
        blueprint.subscribe(now -> selected.set(Optional.empty()));
        document.opened().subscribe((before, now) -> {
            shown.set(saved().isPresent());
            Diagram diagram = blueprint.getValue().diagram();
            layer.set(diagram.cubes().keySet().stream()
                    .filter(cell -> diagram.cubes().get(cell) instanceof Cube.Walls)
                    .findFirst()
                    .or(() -> diagram.cubes().keySet().stream().findFirst())
                    .map(Cell::layer)
                    .orElse(0));
        });
    }

    private Optional<Blueprint> saved() {
        return document.design().flatMap(design -> design.settings().blueprint());
    }

    private static Outlook outlookOf(Blueprint blueprint) {
        return new Outlook(
                Builder.lay("", blueprint) instanceof Built.Refused refused ? refused.problems() : List.of(),
                BlockProblem.of(blueprint.diagram()).isEmpty()
                        ? CorrelationSurface.of(blueprint.asBuilt())
                        : List.of());
    }

    public ReadOnlyObjectProperty<Optional<Outlook>> outlook() {
        return outlook.property();
    }

    public List<BlockProblem> problems() {
        return outlook.get().map(Outlook::problems).orElse(List.of());
    }

    /** {@code mayDiscard} is asked first if the lattice holds work that the diagram does not. */
    public void change(String name, UnaryOperator<Blueprint> change, BooleanSupplier mayDiscard) {
        Blueprint changed = change.apply(blueprint.getValue());
        if (!changed.equals(blueprint.getValue())
                && (!Building.hasLatticeEdits(editor.design()) || mayDiscard.getAsBoolean())) {
            editor.apply(new Edit(name, design -> Building.relaid(design, changed)));
            editor.linked().set(false);
        }
    }
}
