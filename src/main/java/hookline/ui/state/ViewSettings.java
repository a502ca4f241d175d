package hookline.ui.state;

import static java.util.stream.Collectors.toSet;

import hookline.figure.Camera;
import hookline.figure.EdgeFilter;
import hookline.figure.Overlay;
import hookline.figure.Palette;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** How things are drawn. None of it changes a design or a number. */
public final class ViewSettings {
    public final ObjectProperty<Palette> palette = new SimpleObjectProperty<>(Palette.LIGHT);
    public final ObjectProperty<Set<Overlay>> overlays = new SimpleObjectProperty<>(Overlay.USUAL);
    public final ObjectProperty<EdgeFilter> filter = new SimpleObjectProperty<>(EdgeFilter.DEFAULT);
    public final ObjectProperty<Camera> camera = new SimpleObjectProperty<>(Camera.OBLIQUE);

    public final ObjectProperty<Tab> tab = new SimpleObjectProperty<>(Tab.HOOKS);

    /** Whether the spacetime view shows the volume or the whole graph. Until the user chooses, it goes by the size. */
    public final ObjectProperty<Optional<Boolean>> volume = new SimpleObjectProperty<>(Optional.empty());

    /** The CNOT layer on show, or 0 for the whole round. */
    public final IntegerProperty layer = new SimpleIntegerProperty();

    /** Whether the Gate tool is in hand, which shows rounds of checks gate by gate too. */
    public final BooleanProperty editsGates = new SimpleBooleanProperty();

    /** Those that the tool in hand needs. */
    public final ObjectProperty<Set<Overlay>> toolOverlays = new SimpleObjectProperty<>(Set.of());

    public final ObservableValue<Set<Overlay>> shownOverlays = Bindings.createObjectBinding(
            () -> Stream.concat(overlays.get().stream(), toolOverlays.get().stream())
                    .collect(toSet()),
            overlays,
            toolOverlays);

    /** The pages of the findings panel. */
    public enum Tab {
        HOOKS,
        ACTION,
        STAGE,
        STIM,
        RATE
    }

    public static <T> Set<T> toggled(Set<T> set, T item) {
        Set<T> changed = new HashSet<>(set);
        if (!changed.remove(item)) {
            changed.add(item);
        }
        return Set.copyOf(changed);
    }
}
