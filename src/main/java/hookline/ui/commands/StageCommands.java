package hookline.ui.commands;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import hookline.base.Lazy;
import hookline.base.Words;
import hookline.base.lattice.Corner;
import hookline.base.lattice.Point;
import hookline.design.Code;
import hookline.design.Cycles;
import hookline.design.Design;
import hookline.design.Stage;
import hookline.design.edit.ClosedRounds;
import hookline.design.edit.Edit;
import hookline.design.edit.OpenedRounds;
import hookline.design.edit.StageEdits;
import hookline.design.file.DesignFile;
import hookline.figure.Slice;
import hookline.synthesis.composition.Joining;
import hookline.synthesis.composition.SharedSettings;
import hookline.synthesis.orders.LocalFixes;
import hookline.synthesis.orders.Memories;
import hookline.ui.state.Session;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Label;
import javafx.scene.control.Menu;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;

/** Changes to the timeline. */
record StageCommands(Session session, Dialogs dialogs, SettingsForms forms, FilePrompts prompts) {
    List<Command> additions() {
        return List.of(
                ofDesign("Add Rounds", () -> add("Add Stage", this::withMoreRounds))
                        .key("A"),
                ofDesign("Add Hadamard Layer", () -> addStage(new Stage.Hadamard("Hadamard", region()))),
                ofDesign("Add Shift", () -> addStage(new Stage.Shift("Shift", region(), Corner.NW, Corner.SW))));
    }

    List<Command> changes() {
        return List.of(
                onStage("Rename…", this::rename, card -> true).key("F2"),
                onStage("Duplicate", () -> addStage(session.editor().stage().orElseThrow()), card -> true)
                        .key("Shortcut+D"),
                onStage(
                        "Split Before This Round",
                        this::split,
                        card -> !session.viewpoint()
                                .currentSlice()
                                .equals(Slice.of(session.editor().design(), card))),
                onStage(
                        "Open This Round as Gates",
                        this::openRound,
                        card -> hasChecks()
                                && !session.editor().runsMidCycle()
                                && session.editor().design().roundCount(card) > 1),
                onStage("Open the Stage as Gates", this::openStage, card -> hasChecks()),
                onStage(
                        "Turn Back into Checks",
                        () -> changeForm("Turn into Checks", ClosedRounds::stage),
                        card -> session.editor()
                                .rounds()
                                .filter(Stage.Rounds::hasGates)
                                .isPresent()),
                onStage("Move Earlier", () -> move(-1), card -> card > 1).key("Alt+Left"),
                onStage(
                                "Move Later",
                                () -> move(1),
                                card -> card
                                        < session.editor().design().stages().size())
                        .key("Alt+Right"),
                onStage(
                        "Delete",
                        () -> session.editor()
                                .apply(new Edit(
                                        "Delete Stage",
                                        design -> StageEdits.remove(
                                                design, session.viewpoint().card()))),
                        card -> true));
    }

    Menu menu() {
        return Command.menu(
                "_Design",
                List.of(
                        additions(),
                        changes(),
                        List.of(
                                onStage(
                                                "One More Round",
                                                () -> addRounds(1),
                                                card -> session.editor()
                                                                .design()
                                                                .roundCount(card)
                                                        > 0)
                                        .key("Close Bracket"),
                                onStage(
                                                "One Round Fewer",
                                                () -> addRounds(-1),
                                                card -> session.editor()
                                                                .design()
                                                                .roundCount(card)
                                                        > 1)
                                        .key("Open Bracket")),
                        List.of(
                                joining(
                                        "Append a Design",
                                        (first, second) -> Joining.inTime(
                                                first,
                                                Joining.fits(first, second) ? second : Joining.aligned(first, second))),
                                joining("Place a Design Beside", Joining::sideBySide),
                                new Command(
                                        "Add Memory Rounds on Either Side",
                                        () -> later(
                                                new Edit("Add Memory Rounds", Memories::around),
                                                (before, after) -> List.of()))),
                        List.of(
                                new Command(
                                                "Edit Matching Cards Together",
                                                () -> session.editor()
                                                        .linked()
                                                        .set(!session.editor()
                                                                .linked()
                                                                .get()))
                                        .key("L")
                                        .ticked(session.editor().linked(), on -> on),
                                new Command("Name and Description…", this::describe),
                                new Command("Target…", forms::goal),
                                new Command("Noise…", forms::noise)),
                        List.of(
                                new Command(
                                        "Fold Repeating Rounds into Cycles",
                                        () -> session.editor().apply(new Edit("Fold Cycles", Cycles::folded))),
                                new Command(
                                        "Unfold Cycles",
                                        () -> session.editor().apply(new Edit("Unfold Cycles", Cycles::unfolded))))));
    }

    private Design withMoreRounds(Design design) {
        int card = Math.min(session.viewpoint().card(), design.stages().size()) + 1;
        return StageEdits.changeOrders(
                StageEdits.insertRounds(design, session.viewpoint().card()), card, false, LocalFixes::valid);
    }

    private Command joining(String name, BinaryOperator<Design> join) {
        return new Command(
                name + "…",
                () -> prompts.toOpen(session.document().file().get()).ifPresent(file -> {
                    Lazy<Design> other = new Lazy<>(() -> DesignFile.read(file));
                    later(
                            new Edit(name, design -> join.apply(design, other.get())),
                            (before, after) -> SharedSettings.changes(List.of(before, other.get()), after));
                }));
    }

    /** {@code notes} tells what else the edit changed, from the designs before and after it. */
    private void later(Edit edit, BiFunction<Design, Design, List<String>> notes) {
        Design before = session.editor().design();
        session.editor()
                .later(
                        () -> edit.change().apply(before),
                        after -> {
                            session.editor().apply(new Edit(edit.name(), design -> after));
                            session.editor().linked().set(false);
                            session.viewpoint().startAfresh();
                            session.tell(String.join(" ", notes.apply(before, after)));
                        },
                        message -> dialogs.error("The design was not changed", Words.capitalized(message) + "."));
    }

    private Command ofDesign(String name, Runnable run) {
        return new Command(name, run)
                .when(
                        () -> session.document().design().isPresent(),
                        session.document().content());
    }

    private Command onStage(String name, Runnable run, IntPredicate enabled) {
        return new Command(name, run)
                .when(
                        () -> session.editor().stage().isPresent()
                                && enabled.test(session.viewpoint().card()),
                        session.document().content(),
                        session.viewpoint().slice());
    }

    /** The qubits of the selected checks, or all of them. */
    private Set<Point> region() {
        Code code = session.editor()
                .design()
                .codeAt(Math.min(
                        session.viewpoint().card(),
                        session.editor().design().stages().size()));
        return session.selection().sites.get().isEmpty()
                ? code.qubits()
                : code.checks().stream()
                        .filter(session.editor().chosenChecks())
                        .flatMap(check -> check.qubits().stream())
                        .collect(toSet());
    }

    private void addStage(Stage stage) {
        add("Add Stage", design -> StageEdits.insert(design, session.viewpoint().card(), stage));
    }

    /** A stage is added in order to differ from its neighbours, so edits stop reaching them. */
    private void add(String name, UnaryOperator<Design> change) {
        int added = Math.min(
                        session.viewpoint().card(),
                        session.editor().design().stages().size())
                + 1;
        session.editor().apply(new Edit(name, change));

        session.editor().linked().set(false);
        session.viewpoint().showCard(added);
    }

    private void split() {
        int before = session.viewpoint().currentSlice().round()
                - Slice.of(session.editor().design(), session.viewpoint().card())
                        .round();
        add(
                "Split Stage",
                design -> StageEdits.split(design, session.viewpoint().card(), before));
    }

    /** Whether the round on show has any that are not left to gates. */
    private boolean hasChecks() {
        int round =
                session.viewpoint().currentSlice().roundOfStage(session.editor().design());
        return session.editor()
                .rounds()
                .filter(stage -> !stage.ordinaryChecks(round).checks().isEmpty())
                .isPresent();
    }

    /** Mid-cycle rounds run on through the stages, so they open all at once. */
    private void openStage() {
        if (session.editor().runsMidCycle()) {
            session.gates().openFit();
        } else {
            changeForm("Open as Gates", OpenedRounds::stage);
        }
    }

    private void openRound() {
        Slice slice = session.viewpoint().currentSlice();
        changeForm("Open as Gates", (design, card) -> OpenedRounds.round(design, card, slice.roundOfStage(design)));
        session.viewpoint().showRound(slice.round());
    }

    private void changeForm(String name, BiFunction<Design, Integer, Design> change) {
        int card = session.viewpoint().card();
        if (session.editor().apply(new Edit(name, design -> change.apply(design, card)))) {
            session.tell("The circuit is the same. The Gate tool (Shift+G) edits its gates.");
        }
    }

    private void move(int by) {
        int card = session.viewpoint().card();
        session.editor().apply(new Edit("Move Stage", design -> StageEdits.move(design, card, card + by)));
        session.viewpoint().showCard(card + by);
    }

    private void addRounds(int more) {
        session.editor()
                .apply(StageEdits.setRounds(
                        session.viewpoint().card(),
                        session.editor().design().roundCount(session.viewpoint().card()) + more));
    }

    private void rename() {
        int card = session.viewpoint().card();
        Stage stage = session.editor().design().stageAt(card).orElseThrow();
        dialogs.text(
                "Rename",
                "Name of the stage:",
                stage.name(),
                name -> session.editor()
                        .apply(new Edit("Rename Stage", design -> design.withStage(card, stage.named(name.strip())))));
    }

    private void describe() {
        TextField name = new TextField(session.editor().design().name());
        TextArea description = new TextArea(session.editor().design().description());
        description.setWrapText(true);
        description.setPrefRowCount(6);
        VBox form = new VBox(6, new Label("Name"), name, new Label("Description"), description);
        if (dialogs.form("Name and Description", form, ButtonType.OK, ButtonType.CANCEL)) {
            session.editor()
                    .apply(new Edit(
                            "Describe",
                            design -> design.describedAs(
                                    name.getText().strip(),
                                    description.getText().strip())));
        }
    }
}
