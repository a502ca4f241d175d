package hookline.base;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value that is worked out once, when it is first needed. */
public final class Lazy<T> {
    private final Supplier<T> work;
    private @Nullable T value;

    public Lazy(Supplier<T> work) {
        this.work = work;
    }

    public synchronized T get() {
        if (value == null) {
            value = work.get();
        }
        return value;
    }
}
