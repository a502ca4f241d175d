package hookline.ui.state;

import hookline.base.InputException;
import hookline.base.TextFiles;
import hookline.design.Design;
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
    public record Lost(Path folder, Design design, Optional<Path> file, Design saved) {}

    private static final String BASE = "saved." + DesignFile.EXTENSION;

    private static final String COPY = "unsaved." + DesignFile.EXTENSION;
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

    public synchronized void keep(Design design, Optional<Path> file, Design saved) {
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
        TextFiles.write(own.resolve(BASE), DesignFile.text(saved));
        TextFiles.write(own.resolve(COPY), DesignFile.text(design));
    }

    /** There is nothing unsaved any more. */
    public synchronized void clear() {
        delete(own.resolve(COPY));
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
                    DesignFile.read(folder.resolve(COPY)),
                    origin.isEmpty() ? Optional.empty() : Optional.of(TextFiles.path(origin)),
                    DesignFile.read(folder.resolve(BASE))));
        } catch (IOException | InputException unreadable) {
            return Optional.empty();
        }
    }

    public static void discard(Path folder) {
        Stream.of(COPY, BASE, ORIGIN, LOCK, "").map(folder::resolve).forEach(Recovery::delete);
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
