package hookline.ui.commands;

import hookline.ui.tools.GateTool;
import hookline.ui.tools.Toolbox;
import java.util.List;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;

/** Puts the Gate tool's commands in the Edit and View menus while it is in hand, in place of those whose keys it takes. */
record GateMenus(Toolbox tools) {
    /** A key that a menu only shows. The tool handles it, and a real accelerator would be taken from the command that has it otherwise. */
    private static final class ShownKey extends KeyCombination {
        private final KeyCombination key;

        ShownKey(KeyCombination key) {
            this.key = key;
        }

        @Override
        public boolean match(KeyEvent event) {
            return false;
        }

        @Override
        public String getName() {
            return key.getName();
        }

        @Override
        public String getDisplayText() {
            return key.getDisplayText();
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof ShownKey shown && key.equals(shown.key);
        }

        @Override
        public int hashCode() {
            return key.hashCode();
        }
    }

    /** Undo, Redo and their line stay above, and Select Nothing below. */
    Menu inEdit(Menu menu) {
        return replacing(menu, 3, menu.getItems().size() - 1, itemsFor(tools.gate.edits()));
    }

    /** In place of the first group, which steps. The menu is long already, so they are folded. */
    Menu inView(Menu menu) {
        return replacing(
                menu,
                0,
                (int) menu.getItems().stream()
                        .takeWhile(item -> !(item instanceof SeparatorMenuItem))
                        .count(),
                List.of(submenu("Go to Layer", tools.gate.steps()), submenu("Follow", tools.gate.follows())));
    }

    private Menu replacing(Menu menu, int from, int to, List<MenuItem> own) {
        List<MenuItem> usual = List.copyOf(menu.getItems().subList(from, to));

        tools.current.map(tools.gate::equals).subscribe((before, inHand) -> {
            menu.getItems().removeAll(inHand ? usual : own);
            menu.getItems().addAll(from, inHand ? own : usual);
        });
        return menu;
    }

    private static List<MenuItem> itemsFor(List<List<GateTool.Action>> groups) {
        return Command.items(groups.stream()
                .map(group -> group.stream().map(GateMenus::commandFor).toList())
                .toList());
    }

    private static Menu submenu(String title, List<GateTool.Action> actions) {
        return Command.menu(
                title, List.of(actions.stream().map(GateMenus::commandFor).toList()));
    }

    private static Command commandFor(GateTool.Action action) {
        Command command = new Command(action.name(), action.run());
        command.setAccelerator(new ShownKey(action.keys().get(0)));
        return command;
    }
}
