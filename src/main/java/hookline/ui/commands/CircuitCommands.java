package hookline.ui.commands;

import hookline.app.sources.Conversion;
import hookline.app.sources.Import;
import hookline.app.sources.Source;
import hookline.base.Words;
import hookline.circuit.annotated.AnnotatedCircuit;
import hookline.circuit.stim.StimText;
import hookline.design.Design;
import hookline.design.edit.Edit;
import hookline.engine.Analysis;
import hookline.engine.Options;
import hookline.engine.Subset;
import hookline.ui.state.Session;
import hookline.ui.tools.Toolbox;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javafx.scene.control.Menu;

/** What can be done with a circuit from a file. */
record CircuitCommands(
        Session session, Toolbox tools, SettingsForms forms, Dialogs dialogs, FilePrompts prompts, FileCommands files) {
    Menu menu() {
        return Command.menu(
                "_Circuit",
                List.of(
                        List.of(
                                onCircuit(new Command("Replace the Noise…", forms::noise)),
                                onCircuit(new Command(
                                        "Keep the File's Noise",
                                        () -> session.document()
                                                .changeText(
                                                        "Keep the File's Noise",
                                                        text -> text.withNoise(Optional.empty())))),
                                toggle("Derive Checks", Import.Detectors.COMPLETED),
                                toggle("Mend the Detectors", Import.Detectors.MENDED)),
                        List.of(new Command(
                                "Use a File as the Subset…",
                                () -> prompts.toOpen(session.document().file().get())
                                        .ifPresent(this::useAsSubset))),
                        List.of(
                                onCircuit(new Command("Turn into a Design", () -> toDesign(Source::convert))),
                                new Command("Turn into Checks", () -> toDesign(Source::asChecks))
                                        .when(
                                                () -> session.document()
                                                        .design()
                                                        .map(Design::hasGates)
                                                        .orElseGet(() -> !session.document()
                                                                .source()
                                                                .isErrorModel()),
                                                session.document().content()),
                                new Command("Open a Copy as Stim Text", this::openAsText)
                                        .when(
                                                () -> session.document()
                                                        .design()
                                                        .flatMap(Design::extent)
                                                        .isPresent(),
                                                session.document().content()))));
    }

    private Command toggle(String name, Import.Detectors choice) {
        return onCircuit(new Command(
                        name,
                        () -> session.document()
                                .changeText(
                                        name,
                                        text -> text.with(
                                                text.detectors() == choice ? Import.Detectors.AS_WRITTEN : choice)))
                .ticked(
                        session.document().content(),
                        content -> session.document()
                                .text()
                                .filter(text -> text.detectors() == choice)
                                .isPresent()));
    }

    private Command onCircuit(Command command) {
        return command.when(
                () -> session.document()
                        .text()
                        .filter(text -> !text.errorModel())
                        .isPresent(),
                session.document().content());
    }

    /** A copy, with the design's noise, detectors and observables written out. */
    private void openAsText() {
        Source design = session.document().source();
        if (files.mayDiscard()) {
            session.editor()
                    .later(
                            () -> StimText.of(design.load().circuit()),
                            text -> {
                                session.document().open(Import.ofText(design.name(), text), Optional.empty());
                                tools.current.set(tools.gate);
                            },
                            message -> dialogs.error("Nothing was opened", Words.capitalized(message)));
        }
    }

    private void useAsSubset(Path file) {
        Source whole = session.document().source();
        Optional<AnnotatedCircuit> present =
                session.live().layout().map(layout -> layout.analysis().circuit());
        session.editor()
                .later(
                        () -> {
                            Subset subset = Source.open(file).asSubsetOf(whole);
                            // A file that does not fit is refused here, while the findings are still there.
                            return present.map(circuit -> Analysis.of(
                                                    circuit,
                                                    Options.DEFAULT
                                                            .withSubset(subset)
                                                            .withSeconds(0))
                                            .options()
                                            .subset())
                                    .orElse(subset);
                        },
                        session.live()::useSubset,
                        message -> dialogs.error("The subset was not changed", Words.capitalized(message) + "."));
    }

    /** A circuit gives way to a new design, and a design is changed by an edit that can be undone. */
    private void toDesign(Function<Source, Conversion> way) {
        Source source = session.document().source();
        if (source.drawn().isEmpty() && !files.mayDiscard()) {
            return;
        }
        session.editor()
                .later(
                        () -> way.apply(source),
                        conversion -> {
                            if (source.drawn().isEmpty()) {
                                session.document().open(conversion.design(), Optional.empty());
                                session.document().markUnsaved();
                            } else {
                                session.editor().apply(new Edit("Turn into Checks", design -> conversion.design()));
                            }
                            session.tell(
                                    conversion.changes().isEmpty()
                                            ? "The design has the same gates. Checks and observables are derived."
                                            : String.join(" ", conversion.changes()));
                        },
                        message -> dialogs.error("No design was made", message));
    }
}
