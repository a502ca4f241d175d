package hookline.ui.paint;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.fxml.FXMLLoader;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import org.controlsfx.control.SegmentedButton;
import org.fxmisc.richtext.CodeArea;
import org.jspecify.annotations.Nullable;

/** Short ways to make the controls that many panels use. */
public final class Controls {
    private Controls() {}

    public static Label label(String text, String... styles) {
        Label label = new Label(text);
        label.getStyleClass().addAll(styles);
        return label;
    }

    /** Text that wraps and is never cut short. */
    public static Label paragraph(String text, String... styles) {
        Label label = label(text, styles);
        label.setWrapText(true);
        label.setMinHeight(Region.USE_PREF_SIZE);
        return label;
    }

    public static Hyperlink link(String text, Runnable action) {
        Hyperlink link = new Hyperlink(text);
        link.setOnAction(event -> action.run());
        link.setFocusTraversable(false);
        return link;
    }

    public static Region spring() {
        Region spring = new Region();
        HBox.setHgrow(spring, Priority.ALWAYS);
        return spring;
    }

    public static HBox row(Node... children) {
        HBox row = new HBox(8, children);
        row.setAlignment(Pos.CENTER_LEFT);
        return row;
    }

    public static Tooltip tooltip(String text) {
        Tooltip tooltip = new Tooltip(text);
        tooltip.setWrapText(true);
        tooltip.setMaxWidth(360);
        tooltip.setShowDelay(javafx.util.Duration.millis(450));
        tooltip.setShowDuration(javafx.util.Duration.seconds(30));
        return tooltip;
    }

    public static void show(Node node, boolean shown) {
        node.setVisible(shown);
        node.setManaged(shown);
    }

    /** Keeps typing in a text field from also setting off the one-key shortcuts of the menus. */
    public static void keepKeysInTextFields(Parent root) {
        root.addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (root.getScene().getFocusOwner() != null
                    && takesText(root.getScene().getFocusOwner())
                    && !event.isShortcutDown()
                    && !event.isAltDown()
                    && !event.getText().isBlank()) {
                event.consume();
            }
        });
    }

    private static boolean takesText(Node node) {
        return node instanceof TextField || (node instanceof CodeArea area && area.isEditable());
    }

    /** Joined buttons of which exactly one is down: the one whose value is current. */
    public static <T> SegmentedButton segments(
            List<T> values, Function<T, String> name, ObservableValue<T> current, Consumer<T> choose) {
        SegmentedButton segments = new SegmentedButton();
        for (T value : values) {
            ToggleButton button = new ToggleButton(name.apply(value)) {
                @Override
                public void fire() {
                    choose.accept(value);
                }
            };
            button.setFocusTraversable(false);
            button.setMinWidth(Region.USE_PREF_SIZE);
            segments.getButtons().add(button);
        }
        current.subscribe(now -> IntStream.range(0, values.size())
                .forEach(i ->
                        segments.getButtons().get(i).setSelected(values.get(i).equals(now))));
        segments.setMinWidth(Region.USE_PREF_SIZE);
        hold(segments, current);
        return segments;
    }

    /** A binding is only weakly held by what it depends on, and would stop updating once it was collected. */
    private static void hold(Node control, ObservableValue<?> value) {
        control.getProperties().put(ObservableValue.class, value);
    }

    /** A drop-down list that shows and sets a value. */
    public static <T> ChoiceBox<T> choice(
            List<T> values, Function<T, String> name, ObservableValue<T> current, Consumer<T> choose) {
        ChoiceBox<T> box = new ChoiceBox<>(FXCollections.observableArrayList(values));
        box.setConverter(new javafx.util.StringConverter<>() {
            @Override
            public String toString(@Nullable T value) {
                return value == null ? "" : name.apply(value);
            }

            @Override
            public T fromString(String text) {
                return values.stream()
                        .filter(value -> name.apply(value).equals(text))
                        .findFirst()
                        .orElseThrow();
            }
        });
        current.subscribe(box::setValue);
        hold(box, current);
        box.valueProperty().subscribe((before, now) -> {
            if (now != null && !now.equals(current.getValue())) {
                choose.accept(now);
            }
        });
        box.setFocusTraversable(false);
        return box;
    }

    /** Loads a layout from the resources into a controller. */
    public static <T extends Parent> T load(String name, Object controller, Class<T> type) {
        FXMLLoader loader = new FXMLLoader(Controls.class.getResource("/hookline/ui/" + name));
        loader.setController(controller);
        try {
            return type.cast(loader.load());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
