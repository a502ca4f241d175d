package hookline.design.edit;

import hookline.design.Design;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A design or a text, with the edits that led to it and those that were undone. Each edit has the name that labels Undo. */
public record History<T>(
        T present, @Nullable Step<T> past, @Nullable Step<T> future) {
    /** The version on the far side of a named edit. */
    public record Step<T>(String name, T version, @Nullable Step<T> further) {}

    public static <T> History<T> of(T first) {
        return new History<>(first, null, null);
    }

    /** An edit that changes nothing leaves no trace. */
    public History<T> edited(String name, T changed) {
        return changed.equals(present) ? this : new History<>(changed, new Step<>(name, present, past), null);
    }

    /** As part of the last edit, if that has this name and nothing has been undone since. */
    public History<T> continued(String name, T changed) {
        return past != null && past.name().equals(name) && future == null
                ? new History<>(changed, past, null)
                : edited(name, changed);
    }

    public History<T> undone() {
        return past == null
                ? this
                : new History<>(past.version(), past.further(), new Step<>(past.name(), present, future));
    }

    public History<T> redone() {
        return future == null
                ? this
                : new History<>(future.version(), new Step<>(future.name(), present, past), future.further());
    }

    /** The earlier versions, the latest first. */
    public Stream<T> earlier() {
        return Stream.iterate(
                        past,
                        Objects::nonNull,
                        step -> Objects.requireNonNull(step).further())
                .map(step -> Objects.requireNonNull(step).version());
    }

    /** Whether the stages are still those that the description was written for. */
    public static boolean isAsDescribed(History<Design> history) {
        return history.earlier()
                .takeWhile(each -> each.description().equals(history.present().description()))
                .reduce((later, first) -> first)
                .map(first -> first.stages().equals(history.present().stages()))
                .orElse(true);
    }

    public Optional<String> undoName() {
        return Optional.ofNullable(past).map(Step::name);
    }

    public Optional<String> redoName() {
        return Optional.ofNullable(future).map(Step::name);
    }
}
