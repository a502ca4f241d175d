package hookline.cli;

import java.io.PrintWriter;

/** Where a command writes: its result to {@code out}, and everything else to {@code err}. */
record Console(PrintWriter out, PrintWriter err) {
    void tell(String message) {
        err.println("hookline: " + message);
    }
}
