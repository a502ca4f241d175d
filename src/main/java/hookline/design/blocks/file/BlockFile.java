package hookline.design.blocks.file;

import hookline.base.InputException;
import hookline.base.TextFiles;
import hookline.design.blocks.Diagram;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;

/** A diagram from a file, with its name. */
public record BlockFile(String name, Diagram diagram) {
    public static final String EXTENSION = "bgraph";

    private static final int MOST_BYTES = 16 << 20;

    /** By its ending, and for a .json file by its content. */
    public static boolean isOne(Path file) {
        String ending = TextFiles.extension(file);
        return ending.equals("json")
                ? holdsBlockJson(file)
                : Set.of(EXTENSION, "dae").contains(ending);
    }

    private static boolean holdsBlockJson(Path file) {
        try {
            // A named pipe can be read only once.
            return Files.isRegularFile(file) && BlockGraphJson.isOne(TextFiles.read(file, MOST_BYTES));
        } catch (InputException unreadable) {
            return false;
        }
    }

    public static BlockFile read(Path file) {
        String stem = TextFiles.stem(file);
        return InputException.naming(file.toString(), () -> {
            String text = TextFiles.read(file, MOST_BYTES);
            return switch (TextFiles.extension(file)) {
                case EXTENSION -> BlockGraphText.parse(stem, text);
                case "json" -> BlockGraphJson.parse(stem, text);
                default -> new BlockFile(stem, ColladaReader.parse(text));
            };
        });
    }
}
