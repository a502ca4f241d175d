package hookline.design.blocks.file;

import hookline.base.InputException;
import hookline.base.Words;
import hookline.base.json.Field;
import hookline.base.json.JsonText;
import hookline.design.blocks.Cell;
import hookline.design.blocks.Diagram;
import java.util.List;
import java.util.Set;

/** The JSON of tqec's {@code BlockGraph.to_json} and {@code to_dict}. As there, unknown keys are passed over. */
final class BlockGraphJson {
    private static final List<List<Double>> UNTURNED =
            List.of(List.of(1.0, 0.0, 0.0), List.of(0.0, 1.0, 0.0), List.of(0.0, 0.0, 1.0));

    private final Parts parts = new Parts();

    private BlockGraphJson() {}

    /** Designs and maps of chips are JSON too. */
    static boolean isOne(String text) {
        return JsonText.firstKeyAmong(Set.of("hookline", "cubes", "pipes"), text)
                .filter(key -> !key.equals("hookline"))
                .isPresent();
    }

    /** {@code name} serves if the text has none. */
    static BlockFile parse(String name, String text) {
        Field root = JsonText.parse(text);
        BlockGraphJson reader = new BlockGraphJson();
        root.get("cubes").items().forEach(reader::readCube);
        root.optional("ports")
                .ifPresent(ports -> ports.keys().forEach(label -> reader.readPort(label, ports.get(label))));
        root.get("pipes").items().forEach(reader::readPipe);
        String stated = textOrNothing(root, "name");
        return new BlockFile(stated.isBlank() ? name : stated, reader.parts.diagram());
    }

    private void readCube(Field cube) {
        requireUnturned(cube);
        Cell cell = cell(cube.get("position"));
        String kind = cube.get("kind").text();
        String label = textOrNothing(cube, "label");
        at(cube, () -> parts.addCube(cell, kind, label));
    }

    /** tqec lists each port twice: among the cubes, and here by its label. */
    private void readPort(String label, Field place) {
        Cell cell = cell(place);
        if (!parts.hasCube(cell)) {
            at(place, () -> parts.addCube(cell, "PORT", label));
        } else if (!parts.hasPort(cell, label)) {
            throw place.error("the cube at " + cell + " is not a port called " + Words.quoted(label));
        }
    }

    private void readPipe(Field pipe) {
        requireUnturned(pipe);
        Cell from = cell(pipe.get("u"));
        Cell to = cell(pipe.get("v"));
        String kind = pipe.get("kind").text();
        at(pipe, () -> parts.addPipe(from, to, kind));
    }

    private static void at(Field place, Runnable reading) {
        try {
            reading.run();
        } catch (InputException e) {
            throw place.error(String.valueOf(e.getMessage()));
        }
    }

    private static String textOrNothing(Field object, String key) {
        return object.optional(key)
                .filter(field -> !field.node().isNull())
                .map(Field::text)
                .orElse("");
    }

    private static Cell cell(Field place) {
        List<Integer> numbers = place.items().stream()
                .map(each -> each.integer(-Diagram.LARGEST_COORDINATE, Diagram.LARGEST_COORDINATE))
                .toList();
        place.require(numbers.size() == 3, "three coordinates");
        return new Cell(numbers.get(0), numbers.get(1), numbers.get(2));
    }

    /** tqec writes no other matrix, and its two readers disagree on what another means. */
    private static void requireUnturned(Field block) {
        block.optional("transform").ifPresent(matrix -> {
            // Adding zero turns -0.0 into 0.0.
            List<List<Double>> rows = matrix.items().stream()
                    .map(row -> row.items().stream()
                            .map(each -> each.number() + 0.0)
                            .toList())
                    .toList();
            if (!rows.equals(UNTURNED)) {
                throw matrix.error(
                        "only the identity matrix is read. Give the block the kind and the place that it has once it is turned");
            }
        });
    }
}
