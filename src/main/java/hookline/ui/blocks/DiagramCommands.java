package hookline.ui.blocks;

import hookline.base.InputException;
import hookline.base.Words;
import hookline.design.blocks.Axis;
import hookline.design.blocks.Blueprint;
import hookline.design.blocks.Cell;
import hookline.design.blocks.Cube;
import hookline.design.blocks.Diagram;
import hookline.design.blocks.DiagramEdits;
import hookline.design.blocks.Link;
import hookline.figure.BlockLayer;
import hookline.ui.commands.Dialogs;
import hookline.ui.state.Drafting;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** What the gestures on a diagram do. */
record DiagramCommands(Drafting drafting, Dialogs dialogs) {
    void change(String name, UnaryOperator<Blueprint> change) {
        try {
            drafting.change(
                    name,
                    change,
                    () -> dialogs.confirm(
                            "Build the design from its blocks?",
                            "The lattice holds work that the diagram does not. Building replaces it, and Undo brings it back.",
                            "Replace"));
        } catch (InputException e) {
            dialogs.error("The diagram was not changed", Words.capitalized(e.getMessage() + "."));
        }
    }

    private void edit(String name, UnaryOperator<Diagram> change) {
        change(name, blueprint -> blueprint.with(change.apply(blueprint.diagram())));
    }

    private Diagram diagram() {
        return drafting.blueprint.getValue().diagram();
    }

    void draw(List<Cell> path) {
        edit(path.size() > 1 ? "Add Pipe" : "Add Cube", diagram -> DiagramEdits.draw(diagram, path));
    }

    /** What a click there does, for the hint. */
    String hint(BlockLayer.Hit hit) {
        if (hit.link().isPresent()) {
            Link link = hit.link().get();
            return diagram().pipes().containsKey(link)
                    ? "Pipe " + diagram().pipe(link).kind(link)
                            + ". Click to add or remove a Hadamard. Right-click removes the pipe."
                    : "Click to add a pipe"
                            + (link.axis() != Axis.TIME
                                    ? ""
                                    : link.head().equals(hit.cell()) ? " to the layer above" : " from the layer below")
                            + ". Where it meets no cube, it ends in a port.";
        }
        Cube cube = diagram().cubes().get(hit.cell());
        if (cube == null) {
            return BlocksPane.USUAL_HINT;
        }
        if (cube instanceof Cube.Port) {
            return "Click to put a cube in the port's place. Shift-click renames it, and right-click removes it.";
        }
        List<Link> links = diagram().linksAt(hit.cell());
        return (links.size() == 1 && links.get(0).axis() == Axis.TIME
                        ? "Click to " + (links.get(0).head().equals(hit.cell()) ? "prepare" : "measure")
                                + " in the next basis: Z, X or Y."
                        : "Drag to add a pipe. Click to change the kind.")
                + " Shift-click labels the cube, and right-click removes it.";
    }

    void click(BlockLayer.Hit hit, boolean shift) {
        Cube cube = diagram().cubes().get(hit.cell());
        if (hit.link().isPresent()) {
            Link link = hit.link().get();
            boolean present = diagram().pipes().containsKey(link);
            edit(
                    present ? "Change Hadamard" : "Add Pipe",
                    diagram -> present
                            ? DiagramEdits.toggleHadamard(diagram, link)
                            : DiagramEdits.togglePipe(diagram, link, hit.cell()));
        } else if (cube != null && shift) {
            String name = cube instanceof Cube.Port ? "Rename Port" : "Label Cube";
            dialogs.text(
                    name,
                    "Label",
                    diagram().labelAt(hit.cell()),
                    label -> edit(name, diagram -> diagram.labelled(Map.of(hit.cell(), label.strip()))));
        } else if (cube instanceof Cube.Walls || cube instanceof Cube.HalfY) {
            edit("Change Kind", diagram -> DiagramEdits.nextKind(diagram, hit.cell()));
        } else {
            draw(List.of(hit.cell()));
        }
    }

    void remove(BlockLayer.Hit hit) {
        hit.link()
                .filter(diagram().pipes()::containsKey)
                .ifPresentOrElse(
                        link -> edit("Remove Pipe", diagram -> DiagramEdits.togglePipe(diagram, link, hit.cell())),
                        () -> edit("Remove Cube", diagram -> DiagramEdits.remove(diagram, hit.cell())));
    }
}
