package hookline.ui.commands;

import static java.nio.charset.StandardCharsets.UTF_8;

import hookline.app.Format;
import hookline.app.sources.Source;
import hookline.base.TextFiles;
import hookline.base.Words;
import hookline.base.algebra.Bits;
import hookline.circuit.Fault;
import hookline.design.Design;
import hookline.design.blocks.file.BlockFile;
import hookline.engine.faults.Story;
import hookline.figure.GraphLayout;
import hookline.figure.Picture;
import hookline.synthesis.diagrams.Building;
import hookline.ui.state.Background;
import hookline.ui.state.Session;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;

/** Writes and copies what is on show, in the background. */
final class ExportCommands {
    private final Session session;
    private final Dialogs dialogs;
    private final Function<String, Optional<Path>> askForFile;
    private final Background exporter = new Background("export");

    /** {@code askForFile} is given the extension. */
    ExportCommands(Session session, Dialogs dialogs, Function<String, Optional<Path>> askForFile) {
        this.session = session;
        this.dialogs = dialogs;
        this.askForFile = askForFile;
    }

    List<List<Command>> groups() {
        List<List<Command>> groups = new ArrayList<>();
        groups.add(List.of(
                new Command("Stim Circuit…", () -> export(Format.STIM, Picture.View.SLICE)).key("Shortcut+E"),
                new Command("Detector Error Model…", () -> export(Format.DEM, Picture.View.SLICE)),
                new Command("Crumble Link…", () -> export(Format.URL, Picture.View.SLICE))));
        groups.add(List.of(new Command("Block Diagram…", this::exportDiagram)
                .when(
                        () -> !session.drafting()
                                .blueprint
                                .getValue()
                                .diagram()
                                .cubes()
                                .isEmpty(),
                        session.document().content())));
        groups.add(List.of(
                new Command("Copy Stim Text", () -> copy("the Stim text", Format.STIM)).key("Shortcut+Shift+C"),
                new Command("Copy Crumble Link", () -> copy("a Crumble link", Format.URL))));
        for (Format format : List.of(Format.SVG, Format.PNG)) {
            groups.add(Arrays.stream(Picture.View.values())
                    .map(view -> new Command(
                            Words.capitalized(Words.lowerCase(view)) + " as " + format + "…",
                            () -> export(format, view)))
                    .toList());
        }
        return groups;
    }

    private void exportDiagram() {
        Design design = session.editor().design();
        write(BlockFile.EXTENSION, warn -> Building.diagramText(design, warn).getBytes(UTF_8));
    }

    private void export(Format format, Picture.View view) {
        OnShow content = onShow(view);
        write(Words.lowerCase(format), warn -> format.render(content, warn));
    }

    /** {@code render} is given a place for its warnings. */
    private void write(String extension, Function<Consumer<String>, byte[]> render) {
        askForFile.apply(extension).ifPresent(file -> {
            session.tell("Exporting " + file + "…");
            exporter.queue(
                    window -> {
                        StringBuilder warnings = new StringBuilder();
                        TextFiles.write(
                                file,
                                render.apply(warning -> warnings.append(' ').append(warning)));
                        window.execute(
                                () -> session.tell("Exported " + file + (warnings.isEmpty() ? "" : "." + warnings)));
                    },
                    message -> {
                        session.tell("");
                        dialogs.error("Nothing was exported", Words.capitalized(message));
                    });
        });
    }

    /** What the window shows at one moment, to be worked on in the background. */
    private record OnShow(Source source, Picture.Subject subject, Picture.View view) implements Format.Content {

        /** The selected configuration, or else the witness. */
        @Override
        public List<Fault> marked() {
            Bits selected = Bits.of(subject.highlight().configuration().stream()
                    .mapToInt(edge -> edge)
                    .toArray());
            return subject.layout()
                    .map(GraphLayout::analysis)
                    .map(analysis -> selected.isZero()
                            ? analysis.witnessFaults()
                            : analysis.storiesOf(selected).stream()
                                    .map(Story::fault)
                                    .toList())
                    .orElse(List.of());
        }

        @Override
        public Picture picture() {
            return Picture.of(view, subject);
        }
    }

    private OnShow onShow(Picture.View view) {
        return new OnShow(session.document().source(), session.viewpoint().subject(), view);
    }

    private void copy(String what, Format format) {
        OnShow content = onShow(Picture.View.SLICE);
        exporter.queue(
                window -> {
                    StringBuilder warnings = new StringBuilder();
                    String copied = new String(
                            format.render(
                                    content, warning -> warnings.append(' ').append(warning)),
                            UTF_8);
                    window.execute(() -> {
                        Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, copied));
                        session.tell("Copied " + what + (warnings.isEmpty() ? "" : "." + warnings));
                    });
                },
                message -> dialogs.error("Nothing was copied", Words.capitalized(message)));
    }
}
