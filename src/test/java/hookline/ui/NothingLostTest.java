package hookline.ui;

import static org.assertj.core.api.Assertions.assertThat;

import hookline.app.sources.DesignSource;
import hookline.circuit.Program;
import hookline.circuit.annotated.AnnotatedCircuit;
import hookline.design.Template;
import hookline.design.file.DesignFile;
import hookline.engine.Subset;
import hookline.fixtures.Designs;
import hookline.fixtures.OtherProcess;
import hookline.ui.state.Recovery;
import hookline.ui.state.Remembered;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class NothingLostTest extends WindowTestBase {
    /** Keeps some unsaved work, and waits to be killed. */
    static final class Editor {
        private Editor() {}

        public static void main(String[] arguments) throws InterruptedException {
            try (Recovery recovery = new Remembered(Path.of(arguments[0])).newRecovery()) {
                recovery.keep(
                        new DesignSource(Template.XX.at(3)),
                        Optional.of(Path.of(arguments[1])),
                        new DesignSource(Template.MEMORY.at(3)));
                System.out.print('!');
                System.out.flush();
                Thread.sleep(120_000);
            }
        }
    }

    private void openSavedMemory() {
        lastFile = folder.resolve("work.hookline");
        DesignFile.write(Template.MEMORY.at(3), lastFile);
        shortcut(KeyCode.O);
    }

    private List<Path> copies() throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(file -> file.endsWith("unsaved.hookline")).toList();
        } catch (UncheckedIOException changedMeanwhile) {
            return copies();
        }
    }

    @Test
    void eachUnsavedEditIsCopiedUntilItIsSaved() throws IOException {
        openSavedMemory();
        type(KeyCode.S);
        await(() -> !copies().isEmpty());
        assertThat(DesignFile.read(copies().get(0))).isEqualTo(Designs.swappedMemory(3));
        shortcut(KeyCode.S);
        await(() -> copies().isEmpty());
    }

    @Test
    void workIsOfferedAfterAKillAndNotBefore() throws Exception {
        Path file = folder.resolve("work.hookline");
        DesignFile.write(Template.MEMORY.at(3), file);
        Process editor = OtherProcess.start(List.of(), Editor.class, folder.resolve("settings"), file);
        OtherProcess.awaitOutput(editor);
        assertThat(new Remembered(folder.resolve("settings")).newRecovery().lost())
                .isEmpty();
        editor.destroyForcibly().waitFor();
        interact(() -> start(null));
        clickOn("Recover");
        assertThat(read(session.editor()::design)).isEqualTo(Template.XX.at(3));
        shortcut(KeyCode.S);
        assertThat(DesignFile.read(file)).isEqualTo(Template.XX.at(3));
    }

    @Test
    void aChangeOnDiskIsReadOrAskedAbout() {
        openSavedMemory();
        DesignFile.write(Template.XX.at(3), lastFile);
        await(() -> session.editor().design().equals(Template.XX.at(3)));
        type(KeyCode.S);
        DesignFile.write(Template.CNOT.at(3), lastFile);
        await(() -> text("#hint").contains("file on disk differs"));
        shortcut(KeyCode.S);
        clickOn("Cancel");
        assertThat(DesignFile.read(lastFile)).isEqualTo(Template.CNOT.at(3));
        assertThat(read(session.document().unsaved()::get)).isTrue();
    }

    @Test
    void anAnalysisThatRunsOutOfMemoryOrThrowsLeavesTheDesignEditable() {
        AnnotatedCircuit sound = Designs.channel(Template.MEMORY.at(3)).annotated();
        Error noMemory = crashes.expect(new OutOfMemoryError());
        RuntimeException bug = crashes.expect(new IllegalStateException("unexpected"));
        for (Supplier<Program> failure : List.<Supplier<Program>>of(
                () -> {
                    throw noMemory;
                },
                () -> {
                    throw bug;
                })) {
            openSavedMemory();
            AnnotatedCircuit failing = new AnnotatedCircuit(
                    "failing", sound.circuit(), failure, sound.noisiness(), sound.schedule(), sound.layout());
            interact(() -> session.live().useSubset(Subset.of(failing)));
            await(() -> text("#certainty").equals("The analysis failed"));
            type(KeyCode.S);
            shortcut(KeyCode.S);
            assertThat(DesignFile.read(lastFile)).isEqualTo(Designs.swappedMemory(3));
        }
    }
}
