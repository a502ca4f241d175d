package hookline.support;

import java.util.function.Supplier;

/** Input that cannot be used. The message names the place and the cause, and is shown to the user as it is. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public InputException(String message) {
        super(message);
    }

    public InputException(String message, Throwable cause) {
        super(message, cause);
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
