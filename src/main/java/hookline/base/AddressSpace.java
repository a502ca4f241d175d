package hookline.base;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;

/**
 * The limit that {@code ulimit -v} sets, as clusters do for a job. It counts memory that is reserved and never used, such as
 * most of a thread's stack. Java gives half of it to the heap.
 */
final class AddressSpace {
    /** In bytes; {@code Long.MAX_VALUE} if there is none, or the system is not Linux. */
    static final long LIMIT = read();

    private static final String ROW = "Max address space";

    private AddressSpace() {}

    private static long read() {
        try (InputStream in = new FileInputStream("/proc/self/limits")) {
            String table = new String(in.readAllBytes(), US_ASCII);
            String rest = table.substring(table.indexOf(ROW) + ROW.length()).stripLeading();
            return Long.parseLong(rest.substring(0, rest.indexOf(' ')));
        } catch (IOException | NumberFormatException | IndexOutOfBoundsException unlimited) {
            return Long.MAX_VALUE;
        }
    }
}
