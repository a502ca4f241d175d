package hookline.ui.commands;

import hookline.base.InputException;
import hookline.base.Words;
import hookline.base.lattice.Box;
import hookline.design.Chip;
import hookline.design.Design;
import hookline.design.Grid;
import hookline.design.edit.Edit;
import hookline.design.file.DesignFile;
import hookline.figure.Overlay;
import hookline.ui.state.Advice;
import hookline.ui.state.Session;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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
                    session.tell("The chip has " + contentsOf(chip()) + ".");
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
            Design before = session.editor().design();
            Chip old = chip();
            try {
                Chip loaded = DesignFile.readChip(file, old.gates());
                if (loaded.equals(old)) {
                    session.tell("The design already has this map.");
                    return;
                }
                change("Load Map", any -> loaded);
                session.settings()
                        .overlays
                        .set(Stream.concat(session.settings().overlays.get().stream(), Stream.of(Overlay.CHIP))
                                .collect(Collectors.toSet()));
                report("The map has " + contentsOf(loaded) + "."
                        + (hasMap(before) ? " It replaces " + contentsOf(old) + "." : "")
                        + (loaded.gates() == old.gates() ? "" : " The gates are now " + loaded.gates() + "."));
            } catch (InputException e) {
                dialogs.error("The map was not loaded", e.text(Advice.WORDING));
            }
        });
    }

    private void clearMap() {
        String lost = contentsOf(chip());
        change("Clear Map", chip -> Chip.PERFECT.with(chip.gates()));
        report("The map is gone, with " + lost + ".");
    }

    /** On the lattice, before anything that the edit itself has said. */
    private void report(String text) {
        session.editor()
                .remark()
                .set(Optional.of(text
                        + session.editor()
                                .remark()
                                .get()
                                .map(more -> " " + more)
                                .orElse("")));
    }

    private static String contentsOf(Chip chip) {
        List<String> parts = Stream.of(
                        chip.outline()
                                .map(qubits -> Words.count(qubits.size(), "data qubit"))
                                .orElse(""),
                        chip.isHexagonal() ? "a hexagonal grid" : "",
                        chip.deadParts() > 0 ? Words.count(chip.deadParts(), "dead part") : "",
                        chip.calibratedParts() > 0
                                ? "the error rates of " + Words.count(chip.calibratedParts(), "part")
                                : "")
                .filter(text -> !text.isEmpty())
                .toList();
        return parts.isEmpty() ? "no dead parts and no error rates" : Words.some(parts, parts.size());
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
