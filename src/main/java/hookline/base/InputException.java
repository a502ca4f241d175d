package hookline.base;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Input that cannot be used. The message names the place and the cause, and is shown to the user as it is. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** The line of the input that is at fault, or 0. */
    private final int line;

    private final @Nullable Remedy remedy;

    public InputException(String message) {
        this(message, null, 0, null);
    }

    /** It has the line and the remedy of its cause. */
    public InputException(String message, Throwable cause) {
        this(
                message,
                cause,
                cause instanceof InputException inner ? inner.line : 0,
                cause instanceof InputException inner ? inner.remedy : null);
    }

    private InputException(String message, @Nullable Throwable cause, int line, @Nullable Remedy remedy) {
        super(message, cause);
        this.line = line;
        this.remedy = remedy;
    }

    public InputException with(Optional<Remedy> other) {
        return new InputException(String.valueOf(getMessage()), getCause(), line, other.orElse(null));
    }

    public Optional<Remedy> remedy() {
        return Optional.ofNullable(remedy);
    }

    /** The message, and what to do in one front's words. */
    public String text(Remedy.Wording wording) {
        return wording.after(String.valueOf(getMessage()), remedy());
    }

    /** An error that starts by naming its line, unless that is 0. */
    public static InputException atLine(int line, String message) {
        return new InputException((line > 0 ? "line " + line + ": " : "") + message, null, line, null);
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
