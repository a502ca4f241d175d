package hookline.ui.commands;

import static java.util.stream.Collectors.toSet;

import hookline.base.Words;
import hookline.base.algebra.Basis;
import hookline.base.lattice.Box;
import hookline.base.lattice.Side;
import hookline.design.Check;
import hookline.design.Code;
import hookline.design.Order;
import hookline.design.Orders;
import hookline.design.Symmetry;
import hookline.design.edit.Clippings;
import hookline.design.edit.Pieces;
import hookline.design.edit.Scheduling;
import hookline.design.edit.StageEdits;
import hookline.synthesis.orders.Request;
import hookline.ui.state.Editor;
import hookline.ui.state.Focus;
import hookline.ui.state.Session;
import hookline.ui.tools.Toolbox;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.scene.control.Menu;
import javafx.scene.control.SeparatorMenuItem;

/** Undo, the selection, the tools and CNOT orders. */
record EditCommands(Session session, Toolbox tools, Dialogs dialogs, SettingsForms forms) {
    Menu editMenu() {
        Command undo = new Command("Undo", session.document()::undo).key("Shortcut+Z");
        Command redo = new Command("Redo", session.document()::redo).key("Shortcut+Shift+Z");
        session.document().content().subscribe(content -> {
            label(undo, "Undo", content.history().undoName());
            label(redo, "Redo", content.history().redoName());
        });
        Menu menu = Command.menu(
                "_Edit",
                List.of(List.of(undo, redo), List.of(new Command("Select Nothing", this::selectNothing).key("Esc"))));

        menu.getItems().add(2, new SeparatorMenuItem());
        menu.getItems()
                .addAll(
                        3,
                        Command.items(onChecks().stream()
                                .map(group ->
                                        group.stream().map(this::forDesigns).toList())
                                .toList()));
        return menu;
    }

    private void selectNothing() {
        session.selection().clear();
        session.gates().clear();
        tools.putDown();
        session.settings().layer.set(0);
    }

    private Command forDesigns(Command command) {
        return command.when(
                () -> session.document().design().isPresent(),
                session.document().content());
    }

    private List<List<Command>> onChecks() {
        return List.of(
                List.of(
                        onSelection(
                                        "Cut",
                                        code -> Clippings.cut(
                                                code, session.editor().chosenChecks()),
                                        this::copy)
                                .key("Shortcut+X"),
                        new Command("Copy", this::copy).key("Shortcut+C"),
                        pasting("Paste", tools::startPasting).key("Shortcut+V"),
                        pasting(
                                        "Paste in Place",
                                        () -> session.editor()
                                                .apply(session.editor().pasteEdit(Symmetry.shift(0, 0))))
                                .key("Shortcut+Shift+V")),
                List.of(
                        turning("Mirror Left to Right", Symmetry.MIRROR_LEFT_RIGHT)
                                .key("H"),
                        turning("Mirror Top to Bottom", Symmetry.MIRROR_UP_DOWN).key("Shift+H"),
                        new Command(
                                        "Rotate Clockwise",
                                        () -> session.editor()
                                                .transformSelection(
                                                        "Rotate Clockwise",
                                                        Clippings.quarterTurn(Clippings.copy(
                                                                session.editor().code(),
                                                                session.editor().chosenChecks()))))
                                .key("Shortcut+R")),
                List.of(
                        new Command("Select All", this::selectAll).key("Shortcut+A"),
                        new Command("Select X Checks", () -> select(check -> check.basis() == Basis.X)).key("X"),
                        new Command("Select Z Checks", () -> select(check -> check.basis() == Basis.Z)).key("Z")),
                List.of(
                        onSelection(
                                        "Remove Checks",
                                        code -> code.without(session.editor().chosenChecks()))
                                .key("Delete"),
                        onSelection(
                                "Switch X and Z",
                                code -> Pieces.flipType(code, session.editor().chosenChecks()))));
    }

    Menu toolsMenu() {
        return Command.menu(
                "_Tools",
                List.of(
                        tools.all.stream()
                                .map(tool -> new Command(tool.name() + " Tool", () -> tools.current.set(tool))
                                        .key(tool.shortcut())
                                        .ticked(tools.current, tool::equals)
                                        .when(
                                                () -> tools.applies(tool),
                                                session.document().content()))
                                .toList(),
                        Stream.of(Side.values())
                                .map(side -> new Command(
                                                "Move Selection "
                                                        + switch (side) {
                                                            case LEFT -> "Left";
                                                            case RIGHT -> "Right";
                                                            case TOP -> "Up";
                                                            case BOTTOM -> "Down";
                                                        },
                                                () -> session.editor()
                                                        .transformSelection(
                                                                "Move", Symmetry.shift(side.dx(), side.dy())))
                                        .when(
                                                () -> !session.selection()
                                                        .sites
                                                        .get()
                                                        .isEmpty(),
                                                session.selection().sites))
                                .toList()));
    }

    private static void label(Command command, String verb, Optional<String> edit) {
        command.setText(verb + edit.map(name -> " " + name).orElse(""));
        command.setDisabled(edit.isEmpty());
    }

    private void select(Predicate<Check> chosen) {
        session.selection()
                .sites
                .set(session.editor().code().checks().stream()
                        .filter(chosen)
                        .map(Check::site)
                        .collect(toSet()));
    }

    private void selectAll() {
        select(check -> true);
        session.tell("Drag the selection to move the whole design, with all its stages.");
    }

    private void copy() {
        session.document().design().ifPresent(session.editor()::copySelection);
        session.tell("Copied "
                + Words.count(session.editor().copied().get().checks().size(), "check")
                + ". Paste them on any card.");
    }

    private Command pasting(String name, Runnable run) {
        return new Command(name, run)
                .when(
                        () -> !session.editor().copied().get().equals(Code.EMPTY),
                        session.editor().copied());
    }

    private Command turning(String name, Symmetry symmetry) {
        return new Command(
                name,
                () -> Box.around(Clippings.copy(
                                        session.editor().code(),
                                        session.editor().chosenChecks())
                                .qubits())
                        .ifPresent(box -> session.editor().transformSelection(name, symmetry.keepingCornerOf(box))));
    }

    private Command onSelection(String name, UnaryOperator<Code> change) {
        return onSelection(name, change, () -> {});
    }

    private Command onSelection(String name, UnaryOperator<Code> change, Runnable first) {
        return new Command(name, () -> {
                    first.run();
                    session.editor().apply(session.editor().codeEdit(name, change));
                })
                .when(() -> !session.selection().sites.get().isEmpty(), session.selection().sites);
    }

    /** These act on the selected checks, or on all when none is selected. */
    Menu ordersMenu() {
        return Command.menu(
                "_Orders",
                List.of(
                        List.of(
                                ordering(
                                                "Swap Orders",
                                                code -> Scheduling.swap(
                                                        code, session.editor().chosenChecks()))
                                        .key("S"),
                                ordering(
                                                "Reverse Orders",
                                                code -> Scheduling.reverse(
                                                        code, session.editor().chosenChecks()))
                                        .key("R")),
                        Orders.PRESETS.stream()
                                .map(orders -> ordering(
                                        orders.name(),
                                        code -> Scheduling.set(
                                                code, session.editor().chosenChecks(), orders)))
                                .toList(),
                        List.of(
                                inRounds(new Command("Type an Order…", this::typeOrder))
                                        .key("T"),
                                inRounds(new Command("Lock or Unlock", this::toggleLocks))
                                        .key("Shortcut+L")),
                        List.of(
                                searching(new Command(
                                                "Fix Hooks",
                                                () -> session.fixing().fixHooks(Request.DEFAULT)))
                                        .key("Shortcut+F"),
                                searching(new Command("Fix Hooks with Options…", forms::search))
                                        .key("Shortcut+Shift+F"),
                                new Command("Suggest a Safe Order for the Hook", session.fixing()::suggestSafeOrder)
                                        .when(
                                                () -> session.selection()
                                                        .focus
                                                        .get()
                                                        .flatMap(Focus::harmfulCheck)
                                                        .isPresent(),
                                                session.selection().focus),
                                new Command("Repair the Neighbours", session.fixing()::repair)
                                        .when(
                                                () -> !session.live()
                                                                .findings()
                                                                .get()
                                                                .problems()
                                                                .isEmpty()
                                                        && session.fixing()
                                                                .cardToRepair()
                                                                .isPresent(),
                                                session.live().findings()))));
    }

    private Command searching(Command command) {
        return command.when(
                session.fixing()::canFixHooks,
                session.document().content(),
                session.live().findings(),
                session.fixing().reorderable.property());
    }

    private void toggleLocks() {
        session.editor()
                .apply(StageEdits.toggleLocks(
                                session.viewpoint().card(),
                                session.editor().code().checks().stream()
                                        .filter(session.editor().chosenChecks())
                                        .map(Check::site)
                                        .collect(toSet()))
                        .after(Editor::requireOrders));
    }

    private Command ordering(String name, UnaryOperator<Code> change) {
        return inRounds(new Command(
                name, () -> session.editor().apply(session.editor().orderEdit(name, change))));
    }

    private Command inRounds(Command command) {
        return command.when(
                () -> session.editor().rounds().isPresent(),
                session.document().content(),
                session.viewpoint().slice());
    }

    private void typeOrder() {
        Order shown = session.editor().code().checks().stream()
                .filter(session.editor().chosenChecks())
                .findFirst()
                .map(check -> Scheduling.fullOrder(session.editor().code(), check))
                .orElse(Orders.STANDARD.x());
        dialogs.text("Order", "Corners in order, with - for an idle step:", shown.toString(), typed -> {
            Order order = Order.parseWhole(typed);
            session.editor()
                    .apply(session.editor()
                            .orderEdit(
                                    "Set Orders",
                                    code -> Scheduling.set(
                                            code, session.editor().chosenChecks(), new Orders(typed, order, order))));
        });
    }
}
