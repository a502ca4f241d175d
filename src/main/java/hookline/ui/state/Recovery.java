package hookline.ui.state;

import hookline.app.sources.Source;
import hookline.base.InputException;
import hookline.base.TextFiles;
import hookline.design.file.DesignFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a copy of unsaved work beside the settings, so that it outlives a crash. Each window holds a lock while it runs, and
 * the system drops that lock with the process: a copy whose lock is free has been left behind.
 */
public final class Recovery implements AutoCloseable {
    /** Work that a window left behind, the file that it came from, and what that file held. */
    public record Lost(Path folder, Source source, Optional<Path> file, Source saved) {}

    private static final String BASE = "saved.";
    private static final String COPY = "unsaved.";
    private static final List<String> EXTENSIONS = List.of(DesignFile.EXTENSION, "stim", "dem");
    private static final String ORIGIN = "origin.txt";
    private static final String LOCK = "lock";

    /** Closing any channel on a file drops the process's lock on it, so this process never tests its own. */
    private static final Set<Path> IN_USE = ConcurrentHashMap.newKeySet();

    private final Path root;
    private final Path own;
    private @Nullable FileChannel lock;
    private boolean closed;

    public Recovery(Path root) {
        this.root = root;
        own = root.resolve(UUID.randomUUID().toString());
        IN_USE.add(own);
    }

    public synchronized void keep(Source source, Optional<Path> file, Source saved) {
        if (closed) {
            return;
        }
        try {
            if (lock == null) {
                lock = FileChannel.open(
                        Files.createDirectories(own).resolve(LOCK),
                        StandardOpenOption.CREATE,
                        StandardOpenOption.WRITE);
                lock.lock();
            }
        } catch (IOException e) {
            throw new InputException("unsaved work cannot be kept safe in " + root, e);
        }
        TextFiles.write(
                own.resolve(ORIGIN),
                file.map(each -> each.toAbsolutePath().toString()).orElse(""));
        replace(BASE, saved);
        replace(COPY, source);
    }

    private void replace(String stem, Source source) {
        TextFiles.write(own.resolve(stem + source.extension()), source.text());
        filesOf(own, stem)
                .filter(file -> !TextFiles.extension(file).equals(source.extension()))
                .forEach(Recovery::delete);
    }

    private static Stream<Path> filesOf(Path folder, String stem) {
        return EXTENSIONS.stream().map(extension -> folder.resolve(stem + extension));
    }

    private static Source read(Path folder, String stem) {
        return Source.open(filesOf(folder, stem)
                .filter(Files::exists)
                .findFirst()
                .orElseThrow(() -> new InputException("there is no copy")));
    }

    /** There is nothing unsaved any more. */
    public synchronized void clear() {
        filesOf(own, COPY).forEach(Recovery::delete);
    }

    /** The latest first. A copy that cannot be read stays where it is. */
    public List<Lost> lost() {
        try (Stream<Path> folders = Files.list(root)) {
            return folders.filter(folder -> !IN_USE.contains(folder))
                    .sorted(Comparator.comparingLong(folder -> -folder.toFile().lastModified()))
                    .flatMap(folder -> leftIn(folder).stream())
                    .toList();
        } catch (IOException noneYet) {
            return List.of();
        }
    }

    private static Optional<Lost> leftIn(Path folder) {
        try (FileChannel channel = FileChannel.open(folder.resolve(LOCK), StandardOpenOption.WRITE)) {
            if (channel.tryLock() == null) {
                return Optional.empty();
            }
            String origin = TextFiles.read(folder.resolve(ORIGIN));
            return Optional.of(new Lost(
                    folder,
                    read(folder, COPY),
                    origin.isEmpty() ? Optional.empty() : Optional.of(TextFiles.path(origin)),
                    read(folder, BASE)));
        } catch (IOException | InputException unreadable) {
            return Optional.empty();
        }
    }

    public static void discard(Path folder) {
        Stream.of(
                        filesOf(folder, COPY),
                        filesOf(folder, BASE),
                        Stream.of(ORIGIN, LOCK, "").map(folder::resolve))
                .flatMap(files -> files)
                .forEach(Recovery::delete);
    }

    /** What cannot be deleted is only offered once more. */
    private static void delete(Path file) {
        boolean unused = file.toFile().delete();
    }

    /** For a window that closes in good order. */
    @Override
    public synchronized void close() {
        closed = true;
        try {
            if (lock != null) {
                lock.close();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            discard(own);
        }
    }
}
