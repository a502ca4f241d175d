package hookline.design.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import hookline.base.InputException;
import hookline.base.Remedy;
import hookline.base.TextFiles;
import hookline.base.json.JsonText;
import hookline.design.Design;
import hookline.design.blocks.file.BlockFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;

/** Designs as JSON text. */
public final class DesignFile {
    public static final String EXTENSION = "hookline";
    static final int VERSION = 3;

    static final int MOST_BYTES = 4 << 20;
    private static final Pattern STATED_VERSION = Pattern.compile("\"hookline\"\\s*:\\s*(\\d{1,9})");

    private DesignFile() {}

    public static Design read(Path file) {
        if (BlockFile.isOne(file)) {
            throw new InputException(file + ": this is a block diagram").with(Optional.of(Remedy.BUILD_DIAGRAM));
        }
        return InputException.naming(file.toString(), () -> parse(TextFiles.read(file, MOST_BYTES)));
    }

    public static Design parse(String text) {
        return new DesignReader().design(JsonText.parse(text));
    }

    public static String text(Design design) {
        return JsonLayout.text(DesignWriter.tree(design));
    }

    /** Refuses to replace a file of a newer format, and to write one that could not be read again. */
    public static void write(Design design, Path file) {
        int version = versionOf(file);
        if (version > VERSION) {
            throw new InputException(file + ": it has format version " + version
                    + ", which is newer than this Hookline's, so it is not overwritten");
        }
        String text = text(design);
        if (text.getBytes(UTF_8).length > MOST_BYTES) {
            throw new InputException(
                    file + ": the design would be larger than the limit of " + (MOST_BYTES >> 20) + " MiB");
        }
        InputException.naming(
                file + ": the design is not saved, since it could not be opened again", () -> parse(text));
        TextFiles.write(file, text);
    }

    /** A newer format may not parse as this one does, so only its first key is looked for. */
    private static int versionOf(Path file) {
        try {
            return Files.isRegularFile(file)
                    ? STATED_VERSION
                            .matcher(TextFiles.read(file))
                            .results()
                            .findFirst()
                            .map(found -> Integer.parseInt(found.group(1)))
                            .orElse(0)
                    : 0;
        } catch (InputException unreadable) {
            return 0;
        }
    }
}
