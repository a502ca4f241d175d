package hookline.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import hookline.circuit.NoiseModel;
import hookline.design.Template;
import hookline.design.file.DesignFile;
import hookline.fixtures.OtherProcess;
import hookline.fixtures.StimFiles;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The real command in its own process, with a small heap. */
class OddFilesTest {
    private static final String MEMORY = DesignFile.text(Template.MEMORY.at(3));

    @TempDir
    private Path folder;

    private record Run(int exit, String output) {}

    private Run analyze(String name, byte[] content, String... options) throws Exception {
        Process process = OtherProcess.start(
                Stream.concat(Stream.of("-Xmx512m"), Stream.of(options)).toList(),
                Main.class,
                "analyze",
                "--json",
                "--weighted",
                Files.write(folder.resolve(name), content));
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        return new Run(process.waitFor(), output);
    }

    static Stream<Arguments> oversized() {
        return Stream.of(
                oversized("large.hookline", () -> "[" + "0,".repeat(3_000_000)),
                oversized("deep.hookline", () -> "[".repeat(100_000)),
                oversized("wide.hookline", () -> MEMORY.replace("0..2, 0..2", "0..9000, 0..9000")),
                oversized(
                        "boxes.hookline",
                        () -> MEMORY.replace("\"0..2, 0..2\"", "\"0..300, 0..300\", ".repeat(5000) + "\"0, 0\"")),
                oversized("long.hookline", () -> DesignFile.text(Template.MEMORY.at(51, 100_000))),
                oversized("large.stim", () -> "H 0\n".repeat(17_000_000)),
                oversized("lines.dem", () -> "error(0.1) D0\n".repeat(4_000_000)),
                oversized("deep.stim", () -> "REPEAT 1 {\n".repeat(50_000)),
                oversized("long.stim", () -> "REPEAT 1000000000000 {\nM 0\n}"),
                oversized("empty-loops.stim", () -> "REPEAT 9999 {\n".repeat(9) + "}\n".repeat(9)),
                oversized("wide.stim", () -> "H" + " 0".repeat(30_000_000)),
                oversized("far.dem", () -> "repeat 999 {\nshift_detectors 1999999\nerror(0.1) D0\n}"));
    }

    private static Arguments oversized(String name, Supplier<String> text) {
        return Arguments.of(name, text);
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("oversized")
    void inputPastALimitIsRefusedByName(String name, Supplier<String> text) throws Exception {
        Run run = analyze(name, text.get().getBytes(UTF_8));
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.output()).contains(name, "limit").doesNotContain("Exception", "\tat ", "out of memory");
    }

    @ParameterizedTest
    @ValueSource(strings = {"tr", "ar", "de"})
    @Tag("slow")
    void anyLocaleEncodingAndLetterCaseGiveTheSameReport(String language) throws Exception {
        String circuit =
                StimFiles.exported(Template.MEMORY.at(3), NoiseModel.CIRCUIT).text();
        String odd = "\uFEFF"
                + circuit.toLowerCase(Locale.ROOT).replace("\n", " \t\r\n").replace(", ", " ,  ");
        assertThat(analyze("with space.STIM", odd.getBytes(StandardCharsets.UTF_16LE), "-Duser.language=" + language))
                .isEqualTo(analyze("a.stim", circuit.getBytes(UTF_8)));
        assertThat(analyze(
                        "b.hookline",
                        ("\uFEFF" + MEMORY.replace("NW", " nw").replace('\n', '\r')).getBytes(UTF_8),
                        "-Duser.language=" + language))
                .isEqualTo(analyze("a.hookline", MEMORY.getBytes(UTF_8)))
                .extracting(Run::exit)
                .isEqualTo(0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"H 0\nM 0\n# caf\u00e9\n", "H 0\r\nM 0\r\n\u00e9", "H 0\rM 0\r# \u00e9 and more"})
    void aLegacyCodePageIsRefusedByLine(String text) throws Exception {
        Run run = analyze("legacy.stim", text.getBytes(StandardCharsets.ISO_8859_1));
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.output()).contains("legacy.stim: line 3: ", "save the file as UTF-8");
    }
}
