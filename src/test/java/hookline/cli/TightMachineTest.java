package hookline.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import hookline.base.Memory;
import hookline.design.Template;
import hookline.design.file.DesignFile;
import hookline.fixtures.OtherProcess;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The real command, where disk or memory is short. */
@EnabledOnOs(OS.LINUX)
@Tag("slow")
class TightMachineTest {
    private static final long GIB = 1L << 30;

    private static ProcessBuilder version() {
        return OtherProcess.java(List.of(Main.class.getName(), "--version")).redirectErrorStream(false);
    }

    @Test
    void aFullDiskIsAnError() throws Exception {
        Process process = version().redirectOutput(new File("/dev/full")).start();
        assertThat(new String(process.getErrorStream().readAllBytes(), UTF_8))
                .contains("standard output cannot be written");
        assertThat(process.waitFor()).isEqualTo(2);
    }

    @Test
    void aReaderThatStopsIsNone() throws Exception {
        Process process = version().start();
        process.getInputStream().close();
        assertThat(process.waitFor()).isZero();
    }

    @Test
    void aLimitedAddressSpaceHoldsAnAnalysisOnManyCores(@TempDir Path folder) throws Exception {
        Path file = folder.resolve("memory.hookline");
        DesignFile.write(Template.MEMORY.at(3), file);
        ProcessBuilder limited = OtherProcess.java(List.of(
                "@packaging/java.options",
                "-XX:ActiveProcessorCount=16",
                Main.class.getName(),
                "analyze",
                file.toString()));
        limited.command().addAll(0, List.of("sh", "-c", "ulimit -v 4000000; exec \"$@\"", "sh"));
        limited.environment().put("MALLOC_ARENA_MAX", "2");
        Process process = limited.start();
        assertThat(new String(process.getInputStream().readAllBytes(), UTF_8)).contains("3 (exact)");
        assertThat(process.waitFor()).isZero();
    }

    @Test
    void onlyAHeapThatFitsIsAdvised() {
        assertThat(new Memory(5 * GIB, 10 * GIB, Long.MAX_VALUE, "OPTIONS").advice())
                .contains("OPTIONS=-Xmx8192m");
        assertThat(new Memory(GIB, 10 * GIB, 4 * GIB, "OPTIONS").advice()).contains("OPTIONS=-Xmx2048m");
        assertThat(new Memory(2 * GIB, 10 * GIB, 4 * GIB, "OPTIONS").advice())
                .contains("ulimit -v 4194304")
                .doesNotContain("-Xmx");
        assertThat(new Memory(8 * GIB, 10 * GIB, Long.MAX_VALUE, "OPTIONS").advice())
                .doesNotContain("-Xmx", "ulimit");
    }
}
