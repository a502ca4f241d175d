package hookline.ui.state;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.value.ObservableValue;

/** A value that is worked out in the background whenever something that it depends on changes. It is empty meanwhile. */
public final class Derived<T> {
    private final ReadOnlyObjectWrapper<Optional<T>> value = new ReadOnlyObjectWrapper<>(Optional.empty());

    /** {@code job} runs on the window's thread, and gives the work to do, or nothing if the value is not wanted now. */
    Derived(
            String name,
            Supplier<Optional<Supplier<T>>> job,
            Consumer<String> onFailure,
            ObservableValue<?>... inputs) {
        Background background = new Background(name);
        Runnable restart = () -> {
            background.cancel();
            value.set(Optional.empty());
            job.get()
                    .ifPresent(work -> background.start(
                            window -> {
                                T found = work.get();
                                window.execute(() -> value.set(Optional.of(found)));
                            },
                            onFailure));
        };
        Arrays.stream(inputs).forEach(input -> input.subscribe((before, now) -> restart.run()));
    }

    public ReadOnlyObjectProperty<Optional<T>> property() {
        return value.getReadOnlyProperty();
    }

    public Optional<T> get() {
        return value.get();
    }
}
