package hookline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RateCommandTest {
    @TempDir
    Path folder;

    private String memory(String name) {
        String file = folder.resolve(name).toString();
        assertThat(CommandRun.of("new", "memory", "--distance", "3", "-o", file).exit())
                .isZero();
        return file;
    }

    @Test
    void aDesignBesideAFileGetsTheFilesModelAndANameOfItsOwn() throws IOException {
        String design = memory("m.hookline");
        String text = folder.resolve("m.stim").toString();
        CommandRun.of("export", design, "-o", text);
        JsonNode points = CommandRun.of("rate", design, text, "--noise", "circuit", "--json")
                .json()
                .get("points");
        assertThat(points.findValuesAsText("name")).containsExactly("m.hookline", "m.stim");
        assertThat(points.findValuesAsText("noise")).containsExactly("uniform", "uniform");
        assertThat(points.get(0).get("low").asDouble())
                .isLessThan(points.get(1).get("high").asDouble());
        assertThat(points.get(1).get("low").asDouble())
                .isLessThan(points.get(0).get("high").asDouble());
        assertThat(CommandRun.of("rate", design, text, "--json")
                        .json()
                        .get("points")
                        .findValuesAsText("noise"))
                .containsExactly("circuit", "file");
        assertThat(CommandRun.of("analyze", text, "--noise", "circuit", "--json")
                        .json()
                        .get("noise")
                        .asText())
                .isEqualTo("circuit");
        assertThat(CommandRun.of("rate", design, design, "--json")
                        .json()
                        .get("points")
                        .findValuesAsText("name"))
                .doesNotHaveDuplicates();
    }

    @Test
    void everyOutputNamesTheConditionsAndWhatWasAssumed() throws IOException {
        String design = memory("m.hookline");
        List<String> outputs = new ArrayList<>();
        outputs.add(CommandRun.of("rate", design, "--noise", "si1000", "-p", "0.002", "--json")
                .out());
        for (String name : List.of("rates.csv", "rates.svg")) {
            outputs.add(CommandRun.of(
                            "rate",
                            design,
                            "--noise",
                            "si1000",
                            "-p",
                            "0.002",
                            "-o",
                            folder.resolve(name).toString())
                    .out());
            outputs.add(Files.readString(folder.resolve(name)));
        }
        assertThat(outputs)
                .allSatisfy(output -> assertThat(output)
                        .contains(
                                "si1000 noise",
                                "0.002",
                                "CX gates",
                                "minimum-weight matching",
                                "SI1000 has no rule for"));
        assertThat(CommandRun.of(
                                "export",
                                design,
                                "--noise",
                                "si1000",
                                "-o",
                                folder.resolve("m.stim").toString())
                        .err())
                .contains("SI1000 has no rule for");
        assertThat(CommandRun.of("analyze", design, "--noise", "si1000").out()).contains("SI1000 has no rule for");
    }
}
