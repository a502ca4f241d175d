package hookline.design.file;

import hookline.base.InputException;
import hookline.base.TextFiles;
import hookline.base.json.Field;
import hookline.base.json.JsonText;
import hookline.design.Chip;
import java.nio.file.Path;
import java.util.List;

/**
 * A map of a chip, from JSON or from a calibration table.
 *
 * @param notes a sentence for each thing that was assumed or not read
 */
public record MapFile(Chip chip, List<String> notes) {
    public static final List<String> EXTENSIONS = List.of("json", "csv", "tsv");

    public MapFile {
        notes = List.copyOf(notes);
    }

    /** The gates stay as they are unless the map names some. */
    public static MapFile read(Path file, Chip.Gates gates) {
        return InputException.naming(file.toString(), () -> switch (TextFiles.extension(file)) {
            case "csv", "tsv" -> ChipTable.read(TextFiles.readTable(file, DesignFile.MOST_BYTES), gates);
            case "xlsx", "xls", "ods" -> throw new InputException("a workbook cannot be read; save its sheet as CSV");
            default -> ofJson(JsonText.parse(TextFiles.read(file, DesignFile.MOST_BYTES)), gates);
        });
    }

    private static MapFile ofJson(Field root, Chip.Gates gates) {
        Chip chip = new DesignReader().chip(root);
        return new MapFile(root.optional("gates").isPresent() ? chip : chip.with(gates), List.of());
    }
}
