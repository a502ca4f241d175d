package hookline.ui.state;

import static java.util.stream.Collectors.joining;

import hookline.base.InputException;
import hookline.base.TextFiles;
import hookline.base.Words;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import java.util.stream.Stream;

/** What the window keeps between runs, in one small file. It is a convenience, so a failure to read or write it is ignored. */
public final class Remembered {
    private static final int MOST_RECENT = 10;

    private final Path folder;
    private final Properties values = new Properties();

    public Remembered(Path folder) {
        this.folder = folder;
        try {
            values.load(new StringReader(TextFiles.read(file())));
        } catch (IOException | InputException | IllegalArgumentException unreadable) {
            values.clear();
        }
    }

    /** The place that the system sets aside for settings. */
    public static Remembered ofUser() {
        Path home = Path.of(System.getProperty("user.home"));
        Path usual = home.resolve(
                System.getProperty("os.name", "").startsWith("Mac") ? "Library/Application Support" : ".config");
        return new Remembered(Stream.of("XDG_CONFIG_HOME", "APPDATA")
                .map(System::getenv)
                .filter(value -> value != null && !value.isBlank())
                .findFirst()
                .map(Path::of)
                .orElse(usual)
                .resolve("hookline"));
    }

    public Recovery newRecovery() {
        return new Recovery(folder.resolve("recovery"));
    }

    private Path file() {
        return folder.resolve("window.properties");
    }

    public String text(String key, String otherwise) {
        return values.getProperty(key, otherwise);
    }

    public double number(String key, double otherwise) {
        try {
            return Words.parseNumber(text(key, ""));
        } catch (InputException absent) {
            return otherwise;
        }
    }

    public void put(String key, Object value) {
        values.setProperty(key, value.toString());
    }

    /** The latest first. */
    public List<Path> recentFiles() {
        try {
            return text("recent", "").lines().map(Path::of).toList();
        } catch (InvalidPathException damaged) {
            return List.of();
        }
    }

    public void addRecent(Path file) {
        put(
                "recent",
                Stream.concat(Stream.of(file.toAbsolutePath().normalize()), recentFiles().stream())
                        .distinct()
                        .limit(MOST_RECENT)
                        .map(Path::toString)
                        .collect(joining("\n")));
        save();
    }

    /** Tells whether it worked. */
    public boolean save() {
        try {
            StringWriter text = new StringWriter();
            values.store(text, null);
            Files.createDirectories(folder);
            TextFiles.write(file(), text.toString());
            return true;
        } catch (IOException | InputException unwritable) {
            return false;
        }
    }
}
