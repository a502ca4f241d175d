package hookline.base;

import java.util.OptionalInt;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Input that cannot be used. The message names the place and the cause, and is shown to the user as it is. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** The line of the input that is at fault, or 0. */
    private final int line;

    public InputException(String message) {
        this(0, message, null);
    }

    public InputException(String message, Throwable cause) {
        this(cause instanceof InputException inner ? inner.line : 0, message, cause);
    }

    private InputException(int line, String message, @Nullable Throwable cause) {
        super(message, cause);
        this.line = line;
    }

    /** An error that starts by naming its line, unless that is 0. */
    public static InputException atLine(int line, String message) {
        return new InputException(line, (line > 0 ? "line " + line + ": " : "") + message, null);
    }

    public OptionalInt line() {
        return line > 0 ? OptionalInt.of(line) : OptionalInt.empty();
    }

    /** Runs the work, and puts a larger place, such as a file or an option, before any input error from it. */
    public static <T> T naming(String place, Supplier<T> work) {
        try {
            return work.get();
        } catch (InputException e) {
            throw new InputException(place + ": " + e.getMessage(), e);
        }
    }
}
