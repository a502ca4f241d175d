package hookline.design.file;

import static org.assertj.core.api.Assertions.assertThat;

import hookline.base.TextFiles;
import hookline.design.Design;
import hookline.engine.Analysis;
import hookline.engine.hooks.Hook;
import hookline.fixtures.Designs;
import hookline.synthesis.diagrams.DiagramSample;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SamplesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            memory-bad-orders     | 3 | 80 | 64 | X1 -> X1, Z1 -> Z1
            xx-measurement        | 5 | 0  | 18 | X1 -> X1, X2 -> X2, Z1*Z2 -> Z1*Z2, measures X1*X2
            zz-measurement        | 5 | 0  | 18 | X1*X2 -> X1*X2, Z1 -> Z1, Z2 -> Z2, measures Z1*Z2
            patch-move            | 5 | 0  | 22 | X1 -> X1, Z1 -> Z1
            cnot-d3               | 3 | 0  | 5  | X1 -> X1*X2, X2 -> X2, Z1 -> Z1, Z2 -> Z1*Z2
            cnot-d5               | 5 | 0  | 44 | X1 -> X1*X2, X2 -> X2, Z1 -> Z1, Z2 -> Z1*Z2
            hadamard              | 5 | 0  | 20 | X1 -> Z1, Z1 -> X1
            x-memory-experiment   | 5 | 0  | 0  | X memory of patch 1
            z-memory-experiment   | 5 | 0  | 0  | Z memory of patch 1
            stability-experiment  | 5 | 0  | 15 | stability of the X checks of patch 1 in Stability
            memory-alternating    | 4 | 64 | 64 | X1 -> X1, Z1 -> Z1
            xx-four-rounds        | 4 | 0  | 12 | X1 -> X1, X2 -> X2, Z1*Z2 -> Z1*Z2, measures X1*X2
            rotation-four-rounds  | 4 | 0  | 0  | X1 -> X1, Z1 -> Z1
            rotation-line-swapped | 4 | 5  | 5  | X1 -> X1, Z1 -> Z1
            rotation-late-line    | 4 | 0  | 9  | X1 -> X1, Z1 -> Z1
            """)
    void eachSampleDoesWhatItSays(String name, int distance, int brazen, int hazardous, String observables) {
        Design design = new Sample(name).design();
        Analysis analysis = Designs.analyze(design);
        assertThat(design.description()).isNotBlank();
        assertThat(analysis.distance().exact()).hasValue(distance);
        assertThat(analysis.hooks().count(Hook::isBrazen)).isEqualTo(brazen);
        assertThat(analysis.hooks().count(Hook::isHazardous)).isEqualTo(hazardous);
        assertThat(String.join(", ", Designs.channel(design).observableNames())).isEqualTo(observables);
    }

    @Test
    void everyFileInTheFolderIsListedAndInTheFormThatSavingGives() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("samples"))) {
            assertThat(files.map(file -> file.getFileName().toString()))
                    .containsExactlyInAnyOrderElementsOf(Stream.concat(
                                    Sample.ALL.stream().map(sample -> sample.fileName() + ".hookline"),
                                    DiagramSample.ALL.stream().map(sample -> sample.fileName() + ".bgraph"))
                            .toList());
        }
        for (Sample sample : Sample.ALL) {
            assertThat(TextFiles.read(Path.of("samples", sample.fileName() + ".hookline")))
                    .isEqualTo(DesignFile.text(sample.design()));
        }
    }
}
