package hookline.base;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Locale;
import java.util.SplittableRandom;

/** Reads text as editors and shells save it, and writes files whole or not at all. */
public final class TextFiles {
    public static final int MOST_BYTES = 64 << 20;

    private TextFiles() {}

    public static Path path(String name) {
        try {
            return Path.of(name);
        } catch (InvalidPathException e) {
            throw new InputException(
                    Words.quoted(name)
                            + " is not a usable file name here. If it has letters beyond ASCII, use a UTF-8 locale, such as LC_ALL=C.UTF-8",
                    e);
        }
    }

    /** The file's text with "\n" line ends. Errors leave naming the file to the caller. */
    public static String read(Path file) {
        return read(file, MOST_BYTES);
    }

    public static String read(Path file, int mostBytes) {
        return read(file, mostBytes, false);
    }

    /** Spreadsheets also save in a code page of their own. That is read as Western European, which keeps all of ASCII. */
    public static String readTable(Path file, int mostBytes) {
        return read(file, mostBytes, true);
    }

    private static String read(Path file, int mostBytes, boolean anyCodePage) {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(mostBytes + 1);
            if (bytes.length > mostBytes) {
                throw new InputException("the file is larger than the limit of " + (mostBytes >> 20) + " MiB");
            }
            return decode(bytes, anyCodePage).replace("\r\n", "\n").replace('\r', '\n');
        } catch (IOException e) {
            throw new InputException("cannot be read: " + cause(e, "there is no such file"), e);
        }
    }

    /** False if it cannot be read. */
    public static boolean hasWindowsLineEnds(Path file) {
        if (!Files.isRegularFile(file)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(1 << 16), UTF_8).contains("\r\n");
        } catch (IOException unreadable) {
            return false;
        }
    }

    private static String decode(byte[] bytes, boolean anyCodePage) {
        Charset charset = charsetOf(bytes);
        ByteBuffer rest = ByteBuffer.wrap(bytes);
        try {
            String text = charset.newDecoder().decode(rest).toString();
            return text.startsWith("\uFEFF") ? text.substring(1) : text;
        } catch (CharacterCodingException e) {
            if (anyCodePage && charset.equals(UTF_8)) {
                return new String(bytes, StandardCharsets.ISO_8859_1);
            }
            // The decoder stops at the bad byte; one more character makes its line count even when it starts there.
            long line = (new String(bytes, 0, rest.position(), charset) + "?")
                    .lines()
                    .count();
            throw new InputException(
                    "line " + line + ": this is not valid " + charset + " text; save the file as UTF-8", e);
        }
    }

    /** Every format starts with an ASCII character, so a zero byte gives UTF-16 away even without a mark. */
    private static Charset charsetOf(byte[] bytes) {
        if (bytes.length < 2) {
            return UTF_8;
        }
        if ((bytes[0] == (byte) 0xFE && bytes[1] == (byte) 0xFF) || bytes[0] == 0) {
            return StandardCharsets.UTF_16BE;
        }
        if ((bytes[0] == (byte) 0xFF && bytes[1] == (byte) 0xFE) || bytes[1] == 0) {
            return StandardCharsets.UTF_16LE;
        }
        return UTF_8;
    }

    public static void write(Path file, String text) {
        write(file, text.getBytes(UTF_8));
    }

    /** Writes beside the file and then renames, so that a failure leaves the old file whole. */
    public static void write(Path file, byte[] bytes) {
        try {
            boolean exists = Files.exists(file);
            if (exists && !Files.isRegularFile(file)) {
                Files.write(file, bytes); // a pipe or a device must not be replaced by a rename
                return;
            }
            if (exists && !Files.isWritable(file)) {
                throw new AccessDeniedException(file.toString());
            }
            replace(exists ? file.toRealPath() : file.toAbsolutePath(), bytes);
        } catch (IOException e) {
            throw new InputException(file + ": cannot be written: " + cause(e, "its folder does not exist"), e);
        }
    }

    private static void replace(Path file, byte[] bytes) throws IOException {
        Path draft = file.resolveSibling(".hookline-" + Long.toHexString(new SplittableRandom().nextLong()) + ".tmp");
        try {
            try (FileChannel out = FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                ByteBuffer rest = ByteBuffer.wrap(bytes);
                while (rest.hasRemaining()) {
                    out.write(rest);
                }
                out.force(true);
            }
            if (Files.exists(file)
                    && file.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(file));
            }
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private static String cause(IOException e, String whenMissing) {
        if (e instanceof NoSuchFileException) {
            return whenMissing;
        }
        if (e instanceof AccessDeniedException) {
            return "permission denied";
        }
        return String.valueOf(e instanceof FileSystemException system ? system.getReason() : e.getMessage());
    }

    /** A file's name without its last dot and what follows. */
    public static String stem(String name) {
        return name.replaceFirst("\\.[^.]*$", "");
    }

    public static String stem(Path file) {
        return stem(String.valueOf(file.getFileName()));
    }

    /** The part of the name after its last dot, in lower case; empty when there is none. */
    public static String extension(Path file) {
        String name = String.valueOf(file.getFileName());
        int dot = name.lastIndexOf('.');
        return dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
    }
}
