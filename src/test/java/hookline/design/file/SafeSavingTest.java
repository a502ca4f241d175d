package hookline.design.file;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hookline.app.report.Diagnosis;
import hookline.app.report.JsonReport;
import hookline.base.InputException;
import hookline.base.Remedy;
import hookline.base.TextFiles;
import hookline.circuit.stim.CircuitReader;
import hookline.circuit.stim.StimText;
import hookline.design.Design;
import hookline.design.Symmetry;
import hookline.design.Template;
import hookline.engine.Options;
import hookline.figure.Picture;
import hookline.fixtures.Designs;
import hookline.fixtures.OtherProcess;
import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("slow")
class SafeSavingTest {
    private static final Design OLD = Template.MEMORY.at(3).describedAs("old", "o".repeat(2_000_000));
    private static final Design NEW = Template.XX.at(3).describedAs("new", "n".repeat(3_000_000));

    @TempDir
    private Path folder;

    /** Writes two designs in turn until it is killed. */
    static final class Saver {
        private Saver() {}

        public static void main(String[] arguments) {
            List<byte[]> texts = Stream.of(NEW, OLD)
                    .map(design -> DesignFile.text(design).getBytes(UTF_8))
                    .toList();
            System.out.print('!');
            System.out.flush();
            for (int i = 0; i < 100_000; i++) {
                TextFiles.write(Path.of(arguments[0]), texts.get(i % 2));
            }
        }
    }

    @Test
    void aSaveThatIsKilledLeavesAWholeFile() throws Exception {
        Path file = folder.resolve("a.hookline");
        DesignFile.write(OLD, file);
        for (int delay : new int[] {15, 32, 49, 71}) {
            Process saver = OtherProcess.start(List.of(), Saver.class, file);
            OtherProcess.awaitOutput(saver);
            Thread.sleep(delay);
            saver.destroyForcibly().waitFor();
            assertThat(DesignFile.read(file)).isIn(OLD, NEW);
        }
    }

    @Test
    void aSaveThatFailsLeavesTheOldFile() {
        Path file = folder.resolve("a.hookline");
        DesignFile.write(OLD, file);
        assertThatThrownBy(() -> DesignFile.write(Symmetry.shift(20_000, 0).apply(NEW), file))
                .hasMessageContaining("could not be opened again");
        assertThat(DesignFile.read(file)).isEqualTo(OLD);
    }

    @Test
    void aNewerFormatIsRefusedByNameAndNeverOverwritten() {
        Path file = folder.resolve("future.hookline");
        TextFiles.write(file, "{\"hookline\": 4, \"new\": true}");
        assertThatThrownBy(() -> DesignFile.read(file)).hasMessageContainingAll("future.hookline", "format version 4");
        assertThatThrownBy(() -> DesignFile.write(NEW, file))
                .hasMessageContainingAll("future.hookline", "format version 4");
        assertThat(file).content().contains("\"new\": true");
    }

    /** The file uses every key of its version. It must never be edited. */
    @Test
    void versionOneOpensWhole() {
        String text = TextFiles.read(Path.of("src/test/resources/formats/version-1.hookline"));
        Design design = DesignFile.parse(text);
        assertThat(DesignFile.text(design)).isEqualTo(text);
        assertThat(Designs.analyze(design).distance().exact()).hasValue(3);
    }

    /** Gates beside checks, in a cycle; and gates that state their parities. These files must never be edited either. */
    @ParameterizedTest
    @CsvSource({"version-3, 3", "version-3-stated, 2"})
    void versionThreeOpensWhole(String name, int distance) {
        String text = TextFiles.read(Path.of("src/test/resources/formats/" + name + ".hookline"));
        Design design = DesignFile.parse(text);
        assertThat(DesignFile.text(design)).isEqualTo(text);
        assertThat(Designs.channel(design).warnings()).hasSize(design.settings().completes() ? 0 : 1);
        assertThat(Designs.analyze(design).distance().exact()).hasValue(distance);
    }

    @Test
    void namesStayPlainTextInSvgAndInStim() throws Exception {
        String name = "</text><script>&amp;\0\nH 0\r!pragma";
        Design design = Template.MEMORY.at(3).describedAs(name, name);
        design = design.withStage(1, design.stages().get(0).named(name));
        String svg = Picture.of(Picture.View.STAGES, Picture.Subject.of(Optional.of(design), Optional.empty()))
                .svg();
        org.w3c.dom.Document parsed = javax.xml.parsers.DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(svg.getBytes(UTF_8)));
        assertThat(parsed.getElementsByTagName("script").getLength()).isZero();
        assertThat(parsed.getElementsByTagName("title").item(0).getTextContent())
                .startsWith("</text><script>&amp;");
        assertThat(CircuitReader.parse(StimText.of(Designs.channel(design).circuit()))
                        .unrolled()
                        .toString())
                .isEqualTo(Designs.channel(Template.MEMORY.at(3))
                        .circuit()
                        .unrolled()
                        .toString());
    }

    @ParameterizedTest
    @CsvSource({"version-1, 3000", "version-3, 800", "version-3-stated, 1200"})
    void mutatedFilesAreReadOrRefusedAndNeverCrash(String name, int trials) {
        Random random = new Random(4);
        String original = TextFiles.read(Path.of("src/test/resources/formats/" + name + ".hookline"));
        String alphabet = "0123456789012345-.,:\"[]{} XZNWSE";
        int analyzed = 0;
        for (int trial = 0; trial < trials; trial++) {
            StringBuilder text = new StringBuilder(original);
            int at = random.nextInt(text.length());
            while (trial % 2 == 0 && !Character.isDigit(text.charAt(at))) {
                at = random.nextInt(text.length());
            }
            text.replace(
                    at,
                    at + random.nextInt(random.nextInt(9) == 0 ? 40 : 2),
                    "" + alphabet.charAt(random.nextInt(alphabet.length())));
            try {
                Diagnosis diagnosis = Diagnosis.of(
                        Designs.channel(DesignFile.parse(text.toString())), Options.DEFAULT.withSeconds(0));
                assertThat(JsonReport.of(diagnosis, Optional.empty(), Remedy.PLAIN))
                        .contains("\"method\"");
                analyzed++;
            } catch (InputException refused) {
                assertThat(refused.getMessage()).doesNotContain("Exception", "Source:", "jackson");
            } catch (RuntimeException crash) {
                throw new AssertionError(text.toString(), crash);
            }
        }
        assertThat(analyzed).isGreaterThan(trials / 30);
    }
}
