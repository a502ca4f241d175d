package hookline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import hookline.base.TextFiles;
import hookline.design.Design;
import hookline.design.edit.StageEdits;
import hookline.design.file.DesignFile;
import hookline.synthesis.diagrams.DiagramSample;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BuildCommandTest {
    @TempDir
    private Path folder;

    private String file(String name) {
        return folder.resolve(name).toString();
    }

    @Test
    void portsThatAreNotThereAreNotClosedInSilence() {
        TextFiles.write(folder.resolve("cube.bgraph"), "BLOCKGRAPH 0.1.0;\nCUBES:\n0;0;0;0;ZXZ;idle;\nPIPES:\n");
        CommandRun closed = CommandRun.of("build", file("cube.bgraph"), "--ports", "X", "-o", file("a.hookline"));
        assertThat(closed.exit()).isEqualTo(2);
        assertThat(closed.err()).contains("no open port");
        assertThat(folder.resolve("a.hookline")).doesNotExist();

        CommandRun open =
                CommandRun.of("build", file("cube.bgraph"), "-d", "3", "--ports", "open", "-o", file("a.hookline"));
        assertThat(open.exit()).isZero();
        assertThat(open.err()).contains("no open port");
        CommandRun.of("export", file("a.hookline"), "-o", file("back.bgraph"));
        assertThat(folder.resolve("back.bgraph")).content().contains(";ZXZ;idle;");
    }

    @Test
    void workOnTheLatticeIsNotDroppedInSilence() {
        Design design = DiagramSample.ALL.get(0).at(3);
        DesignFile.write(StageEdits.setRounds(1, 7).change().apply(design), folder.resolve("a.hookline"));
        assertThat(CommandRun.of("build", file("a.hookline"), "-o", file("b.hookline"))
                        .err())
                .contains("without those changes");
        assertThat(CommandRun.of("build", file("b.hookline"), "-o", file("c.hookline"))
                        .err())
                .doesNotContain("without those changes");
    }
}
