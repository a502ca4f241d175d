package hookline.ui.state;

import hookline.figure.Camera;
import hookline.figure.EdgeFilter;
import hookline.figure.Overlay;
import hookline.figure.Palette;
import java.util.HashSet;
import java.util.Set;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;

/** How things are drawn. None of it changes a design or a number. */
public final class ViewSettings {
    public final ObjectProperty<Palette> palette = new SimpleObjectProperty<>(Palette.LIGHT);
    public final ObjectProperty<Set<Overlay>> overlays = new SimpleObjectProperty<>(Set.of(Overlay.STEPS));
    public final ObjectProperty<EdgeFilter> filter = new SimpleObjectProperty<>(EdgeFilter.DEFAULT);
    public final ObjectProperty<Camera> camera = new SimpleObjectProperty<>(Camera.OBLIQUE);

    public static <T> Set<T> toggled(Set<T> set, T item) {
        Set<T> changed = new HashSet<>(set);
        if (!changed.remove(item)) {
            changed.add(item);
        }
        return Set.copyOf(changed);
    }
}
