package hookline.ui.commands;

import hookline.app.LoadedMap;
import hookline.base.InputException;
import hookline.base.lattice.Box;
import hookline.design.Chip;
import hookline.design.Design;
import hookline.design.Grid;
import hookline.design.edit.Edit;
import hookline.figure.Overlay;
import hookline.synthesis.orders.Request;
import hookline.ui.state.Advice;
import hookline.ui.state.Session;
import hookline.ui.state.ViewSettings;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import javafx.beans.property.ObjectProperty;
import javafx.scene.control.Menu;

/** The chip, and how the design is fitted to it. */
record ChipCommands(Session session, Dialogs dialogs, FilePrompts prompts) {
    /** Rows of qubits that a new chip has around the design. */
    private static final int MARGIN = 2;

    private static final Box BLANK = new Box(0, 0, 6, 6);

    Menu menu() {
        return Command.menu(
                "C_hip",
                List.of(
                        List.of(
                                grid("Square Chip", Chip::square, false),
                                grid("Hexagonal Chip", Chip::hexagonal, true),
                                new Command("Load a Map…", this::loadMap),
                                command("Clear the Map", this::clearMap, ChipCommands::hasMap)),
                        List.of(new Command("CZ Gates", () -> change("Change Gates", ChipCommands::withOtherGates))
                                .ticked(
                                        session.document().content(),
                                        content -> holds(design ->
                                                design.settings().chip().gates() == Chip.Gates.CZ))),
                        List.of(
                                command(
                                        "Find the Best Place",
                                        () -> session.fixing().findBestPlace(Request.within(Request.DEFAULT_SECONDS)),
                                        design -> design.extent().isPresent()
                                                && design.settings()
                                                        .chip()
                                                        .outline()
                                                        .isPresent()),
                                command("Open the Fit as Gates", session.gates()::openFit, Design::runsMidCycle),
                                command(
                                        "Drop the Fit",
                                        this::dropFit,
                                        design -> design.settings().fit().isPresent()))));
    }

    private Command command(String name, Runnable run, Predicate<Design> enabled) {
        return new Command(name, run)
                .when(() -> holds(enabled), session.document().content());
    }

    private boolean holds(Predicate<Design> test) {
        return session.document().design().filter(test).isPresent();
    }

    private static boolean hasMap(Design design) {
        return !design.settings().chip().with(Chip.Gates.CX).equals(Chip.PERFECT);
    }

    private static Chip withOtherGates(Chip chip) {
        return chip.with(chip.gates() == Chip.Gates.CX ? Chip.Gates.CZ : Chip.Gates.CX);
    }

    /** A chip that has an outline keeps it, and any chip keeps its dead parts and its error rates. */
    private Command grid(String name, Function<Box, Chip> kind, boolean hexagonal) {
        return new Command(name, () -> {
                    Grid fresh = kind.apply(session.editor()
                                    .design()
                                    .extent()
                                    .orElse(BLANK)
                                    .grown(MARGIN))
                            .grid();
                    change(
                            name,
                            chip -> chip.with(new Grid(chip.outline().or(fresh::outline), fresh.missingCouplers())));
                    session.tell("The chip has " + String.join(", ", chip().contents()) + ".");
                })
                .ticked(
                        session.document().content(),
                        content -> holds(design -> design.settings().chip().isHexagonal() == hexagonal
                                && (hexagonal
                                        || design.settings().chip().outline().isPresent())));
    }

    private Chip chip() {
        return session.editor().design().settings().chip();
    }

    private void loadMap() {
        prompts.toOpenMap(session.document().file().get()).ifPresent(file -> {
            try {
                LoadedMap map = LoadedMap.of(session.editor().design(), file);
                session.editor().replace("Load Map", map.design());
                session.editor().remark().set(Optional.of(map.message()));
                ObjectProperty<Set<Overlay>> overlays = session.settings().overlays;
                if (!overlays.get().contains(Overlay.CHIP)) {
                    overlays.set(ViewSettings.toggled(overlays.get(), Overlay.CHIP));
                }
            } catch (InputException e) {
                dialogs.error("The map was not loaded", e.text(Advice.WORDING));
            }
        });
    }

    private void clearMap() {
        String lost = String.join(", ", chip().contents());
        change("Clear Map", chip -> Chip.PERFECT.with(chip.gates()));
        ObjectProperty<Optional<String>> remark = session.editor().remark();
        remark.set(Optional.of(("The map is gone: " + lost + ". " + remark.get().orElse("")).strip()));
    }

    private void change(String name, UnaryOperator<Chip> change) {
        session.editor()
                .apply(new Edit(
                        name,
                        design -> design.withChip(change.apply(design.settings().chip()))));
    }

    private void dropFit() {
        session.editor().replace("Drop the Fit", session.editor().design().withFit(Optional.empty()));
    }
}
