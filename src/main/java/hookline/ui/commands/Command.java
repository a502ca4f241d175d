package hookline.ui.commands;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.KeyCombination;
import org.controlsfx.control.action.Action;
import org.controlsfx.control.action.ActionUtils;

/** A ControlsFX action, declared in one expression. */
public final class Command extends Action {
    private final List<BooleanSupplier> conditions = new ArrayList<>();
    private boolean toggles;

    Command(String text, Runnable run) {
        super(text, event -> run.run());
    }

    Command key(String combination) {
        setAccelerator(KeyCombination.keyCombination(combination));
        return this;
    }

    /** It is enabled while every such test holds. They are run again whenever one of the values changes. */
    Command when(BooleanSupplier enabled, ObservableValue<?>... values) {
        conditions.add(enabled);
        Arrays.stream(values)
                .forEach(value -> value.subscribe(
                        now -> setDisabled(!conditions.stream().allMatch(BooleanSupplier::getAsBoolean))));
        return this;
    }

    /** Shows a tick while the value passes the test. */
    <T> Command ticked(ObservableValue<T> value, Predicate<T> test) {
        toggles = true;
        value.subscribe(now -> setSelected(test.test(now)));
        return this;
    }

    /** A new menu item, since one item cannot be in two menus. The tick follows the model, not the click. */
    MenuItem item() {
        if (!toggles) {
            return ActionUtils.createMenuItem(this);
        }
        CheckMenuItem item = new CheckMenuItem(getText());
        item.setAccelerator(getAccelerator());
        item.disableProperty().bind(disabledProperty());
        selectedProperty().subscribe(item::setSelected);
        item.setOnAction(event -> {
            handle(event);
            item.setSelected(isSelected());
        });
        return item;
    }

    /** Items for groups of commands, with a line between the groups. */
    static List<MenuItem> items(List<List<Command>> groups) {
        List<MenuItem> items = new ArrayList<>();
        for (List<Command> group : groups) {
            if (!items.isEmpty()) {
                items.add(new SeparatorMenuItem());
            }
            group.forEach(command -> items.add(command.item()));
        }
        return items;
    }

    static Menu menu(String title, List<List<Command>> groups) {
        return new Menu(title, null, items(groups).toArray(MenuItem[]::new));
    }
}
