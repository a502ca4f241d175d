package hookline.design.file;

import com.fasterxml.jackson.databind.node.ObjectNode;
import hookline.base.InputException;
import hookline.base.Words;
import hookline.base.algebra.Letter;
import hookline.base.json.Field;
import hookline.design.blocks.Blueprint;
import hookline.design.blocks.Cell;
import hookline.design.blocks.Diagram;
import hookline.design.blocks.file.BlockGraphText;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** The key "blocks". The diagram is kept as the lines of a .bgraph file, and beside them any label that those cannot hold. */
final class BlueprintJson {
    private BlueprintJson() {}

    static Blueprint read(Field blocks) {
        blocks.object("distance", "ports", "graph", "labels");
        String text = blocks.get("graph").items().stream().map(Field::text).collect(Collectors.joining("\n"));
        int distance = blocks.get("distance").integer(1, Blueprint.LARGEST_DISTANCE);
        Optional<Letter> ports = blocks.optional("ports").map(field -> field.choice(Letter.class));
        Diagram diagram = InputException.naming(
                blocks.path(), () -> BlockGraphText.parse("", text).diagram());
        Diagram labelled = blocks.optional("labels")
                .map(labels -> withLabels(diagram, labels))
                .orElse(diagram);
        return InputException.naming(blocks.path(), () -> new Blueprint(labelled, distance, ports));
    }

    private static Diagram withLabels(Diagram diagram, Field labels) {
        Map<String, Cell> cells =
                diagram.cubes().keySet().stream().collect(Collectors.toMap(Cell::toString, cell -> cell));
        Map<Cell, String> byCell = new HashMap<>();
        for (String place : labels.keys()) {
            Cell cell = cells.get(place);
            if (cell == null) {
                throw labels.error(Words.quoted(place) + " is not the place of a cube, written as in \"(0, 1, 2)\"");
            }
            byCell.put(cell, labels.get(place).text());
        }
        return diagram.labelled(byCell);
    }

    static void put(ObjectNode node, Blueprint blueprint) {
        node.put("distance", blueprint.distance());
        blueprint.ports().ifPresent(basis -> node.put("ports", basis.name()));
        BlockGraphText.of("", blueprint.diagram())
                .lines()
                .filter(line -> !line.isEmpty())
                .forEach(node.putArray("graph")::add);
        BlockGraphText.alteredLabels(blueprint.diagram())
                .forEach((cell, label) -> node.withObjectProperty("labels").put(cell.toString(), label));
    }
}
