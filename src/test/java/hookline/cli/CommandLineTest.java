package hookline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import hookline.api.Hookline;
import hookline.circuit.Noise;
import hookline.circuit.NoiseModel;
import hookline.design.file.DesignFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandLineTest {

    @TempDir
    private Path folder;

    /** A word that starts with @ is a file in the temporary folder. */
    private CommandRun run(String line) {
        String[] words = Arrays.stream(line.split(" "))
                .map(word ->
                        word.startsWith("@") ? folder.resolve(word.substring(1)).toString() : word)
                .toArray(String[]::new);
        return CommandRun.of(words);
    }

    @BeforeEach
    void writeDesigns() {
        assertThat(run("new memory --distance 5 --x-order NW,NE,SW,SE --z-order NW,SW,NE,SE -o @bad.hookline"))
                .isEqualTo(new CommandRun(0, "", ""));
        assertThat(run("new xx --distance 3 -o @xx.hookline").exit()).isZero();
    }

    @Test
    void theJsonReportHasThePromisedKeys() throws IOException {
        JsonNode report = run("analyze @bad.hookline --json").json();
        Map.of(
                        "distance",
                        3,
                        "lowerBound",
                        3,
                        "upperBound",
                        3,
                        "subsetDistance",
                        5,
                        "detectors",
                        144,
                        "observables",
                        2,
                        "hooks",
                        80,
                        "hazardous",
                        64,
                        "brazen",
                        80)
                .forEach((key, value) ->
                        assertThat(report.get(key).numberValue()).as(key).isEqualTo(value));
        assertThat(report.get("minimalConfigurations").textValue()).isEqualTo("74");
        assertThat(report.get("method").textValue()).isNotBlank();
        assertThat(report.get("logicalAction").toString()).isEqualTo("[\"X1 -> X1\",\"Z1 -> Z1\"]");
        assertThat(report.get("witness"))
                .hasSize(3)
                .allSatisfy(fault -> assertThat(fault.fieldNames())
                        .toIterable()
                        .containsExactly("detectors", "observables", "description"));
    }

    @Test
    void theSubsetAndTheNoiseCanBeChosen() throws IOException {
        assertThat(run("analyze @bad.hookline --json --subset phenomenological")
                        .json()
                        .get("brazen")
                        .intValue())
                .isEqualTo(40);
        assertThat(run("analyze @bad.hookline --json --noise diagonal")
                        .json()
                        .get("distance")
                        .intValue())
                .isEqualTo(5);
        JsonNode noiseless = run("analyze @bad.hookline --json --noise none").json();
        assertThat(noiseless.get("distance").isNull()).isTrue();
        assertThat(noiseless.get("method").textValue()).contains("no noise");
    }

    @Test
    void hooksCanBeListedWithTheirFaultsAndConfigurations() throws IOException {
        assertThat(run("analyze @bad.hookline --json --hooks harmful").json().get("hookList"))
                .hasSize(80)
                .allSatisfy(hook -> {
                    assertThat(hook.get("faults")).isNotEmpty();
                    assertThat(hook.get("inSubset").get("replaced")).hasSize(2);
                    assertThat(hook.get("configuration"))
                            .hasSize(hook.get("hazardous").booleanValue() ? 3 : 4);
                });
    }

    @Test
    void aMissedTargetExitsWithOne() {
        assertThat(run("analyze @bad.hookline --expect-distance 3").exit()).isZero();
        CommandRun missed = run("analyze @bad.hookline --expect-distance 5");
        assertThat(missed.exit()).isOne();
        assertThat(missed.out()).contains("3 (exact)");
        assertThat(missed.err()).contains("expected distance 5, but it is 3");
    }

    @Test
    void anOrderMayStartWithIdleSteps() throws IOException {
        assertThat(run("new memory --distance 3 --x-order -,-,-,SW,NE,SE,NW --z-order NW,SE,NE,SW -o @wide.hookline")
                        .err())
                .isEmpty();
        assertThat(run("analyze @wide.hookline --json").json().get("method").textValue())
                .contains("not graph-like");
    }

    @Test
    void exportsEachFormat() throws IOException {
        for (String name :
                List.of("a.stim -p 0.002", "a.dem", "a.svg", "a.png", "b.svg --view graph", "c.svg --view stages")) {
            assertThat(run("export @xx.hookline -o @" + name)).isEqualTo(new CommandRun(0, "", ""));
        }
        assertThat(folder.resolve("a.stim"))
                .content()
                .contains(
                        "QUBIT_COORDS(0, 0) 0",
                        "TICK",
                        "REPEAT 2 {",
                        "DEPOLARIZE2(0.002)",
                        "DETECTOR(0.5, 0.5, 0) rec[",
                        "OBSERVABLE_INCLUDE(3)",
                        "#!pragma POLYGON(");
        assertThat(folder.resolve("a.dem"))
                .content()
                .contains("error(", " ^ ", "detector(0.5, 0.5, 1) D", "logical_observable L3");
        assertThat(folder.resolve("a.svg")).content().contains("<svg", "Merge").endsWith("</svg>\n");
        assertThat(javax.imageio.ImageIO.read(folder.resolve("a.png").toFile()).getWidth())
                .isGreaterThan(500);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            analyze @missing.hookline                | missing.hookline: cannot be read: there is no such file
            analyze @xx.hookline --noise loud        | --noise: "loud" is not one of none, phenomenological, diagonal, circuit
            analyze @xx.hookline --time-limit -1     | time limit
            analyze @xx.hookline --jsno              | Unknown option
            analyse                                  | neither a file nor a command
            analyse @xx.hookline --json              | The commands are new, analyze
            analyze                                  | FILE is missing
            analyze @xx.hookline @bad.hookline       | one word too many
            analyze @xx.hookline --js                | Unknown option: "--js"
            analyze @xx.hookline --json=perhaps      | --json takes no value
            analyze @xx.hookline --hooks             | --hooks needs a value
            analyze @xx.hookline --hooks --json      | --hooks needs a value
            analyze @xx.hookline --time-limit soon   | --time-limit: "soon" is not a number
            new memory -d 3 -d 5 -o @a.hookline      | --distance is given more than once
            new memory -d 3.5 -o @a.hookline         | --distance: "3.5" is not a whole number
            new memory                               | --output FILE is missing
            export @xx.hookline -o @a.pdf            | must end in .stim, .dem, .url, .svg or .png
            export @xx.hookline -o @no/a.stim        | its folder does not exist
            export @xx.hookline -p 2 -o @a.stim      | probability
            new memory --distance 0 -o @a.hookline   | distance must be from 1
            new memory --rounds 0 -o @a.hookline     | rounds
            new memory --x-order NW,SW -o @a.hookline | --x-order: "NW,SW" must name all four corners
            """)
    void unusableInputExitsWithTwoAndSaysWhy(String line, String message) {
        CommandRun run = run(line);
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains(message).doesNotContain("Exception");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --json=true -p=idle=0 --noise=diagonal --               | --json -p idle=0 --noise diagonal
            --json=false --weighted -pidle=0.1 -p0.01               | --weighted -p idle=0.1 -p 0.01
            --weighted=TRUE --probability=idle=0.1 --probability .01 | --weighted -p idle=0.1 -p 0.01
            """)
    void anOptionMayBeSpeltInSeveralWays(String unusual, String plain) {
        CommandRun expected = run("analyze @xx.hookline " + plain);
        assertThat(expected.exit()).isZero();
        assertThat(run("analyze " + unusual + " @xx.hookline")).isEqualTo(expected);
    }

    @Test
    void everyCommandHasHelpThatNamesItsOptions() {
        for (Subcommand command : Subcommand.values()) {
            assertThat(run("--help").out()).contains("\n  " + command + " ");
            String help = run(command + " -hV").out();
            assertThat(command.usage().accepted()).allMatch(option -> help.contains("--" + option.getLongOpt()));
            assertThat(help.lines()).allMatch(line -> line.length() <= 100);
            assertThat(run(command + " --version").out()).startsWith("Hookline ");
        }
    }

    @Test
    void aDesignThatIsWrittenAgainTakesTheNoiseOptions() {
        assertThat(run("export @xx.hookline -p 0.002 --noise diagonal -o @noisier.hookline")
                        .exit())
                .isZero();
        assertThat(DesignFile.read(folder.resolve("noisier.hookline"))
                        .settings()
                        .noise())
                .isEqualTo(Noise.DEFAULT.withModel(NoiseModel.DIAGONAL).withProbability(0.002));
    }

    @Test
    void aNoBreakSpaceInADesignIsASpace() throws IOException {
        Files.writeString(
                folder.resolve("pasted.hookline"),
                Files.readString(folder.resolve("xx.hookline")).replaceAll("(?<=\\d), (?=-?\\d)", ",\u00A0"));
        assertThat(run("analyze @pasted.hookline")).isEqualTo(run("analyze @xx.hookline"));
    }

    @Test
    void anInvalidDesignIsSavedAndItsProblemsAreListed() {
        assertThat(run("new memory --x-order SE,NE,SW,NW -o @clash.hookline").err())
                .contains("wrote", "problems");
        CommandRun run = run("analyze @clash.hookline");
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains("clash.hookline", "stage 1 (Memory)", "interleave their CNOTs");
    }

    @Test
    void theJavaApiGivesTheSameResults() {
        Path file = folder.resolve("bad.hookline");
        assertThat(Hookline.analyze(file, Duration.ofSeconds(10)).distance()).hasValue(3);
        assertThat(Hookline.analyze(file, Duration.ofSeconds(10)).toJson())
                .isEqualTo(run("analyze @bad.hookline --json").out());
        run("export @bad.hookline -o @bad.stim");
        assertThat(folder.resolve("bad.stim")).hasContent(Hookline.toStim(file));
    }

    @Test
    void composesInTimeAndAppliesTheTheorem() throws IOException {
        JsonNode report = run("compose @xx.hookline @xx.hookline --json -o @twice.hookline")
                .json();
        assertThat(report.get("distance").intValue()).isEqualTo(3);
        assertThat(report.get("timeLocalParts").intValue()).isEqualTo(8);
        assertThat(report.get("theorem").get("holds").booleanValue()).isTrue();
        assertThat(DesignFile.read(folder.resolve("twice.hookline")).stages()).hasSize(4);
        assertThat(run("compose @bad.hookline --theorem --distance 5").exit()).isOne();
        assertThat(run("compose @xx.hookline @bad.hookline").err())
                .contains("xx.hookline", "bad.hookline", "first check that differs");
    }

    @Test
    void reportsWeightsStagesAndAMissedGoal() throws IOException {
        JsonNode report =
                run("analyze @bad.hookline --json --weighted --stages --with-memory -p idle=0 --widen ancilla")
                        .json();
        assertThat(report.get("weighted").get("distance").doubleValue()).isBetween(15.0, 25.0);
        assertThat(report.get("stages")).hasSize(5);
        assertThat(report.get("findings").toString()).contains("below the target of 5");
        assertThat(report.get("hooks").intValue()).isZero();
    }

    @Test
    void analyzesAndConvertsStimFiles() throws IOException {
        run("export @bad.hookline -o @bad.stim");
        run("export @bad.stim --noise phenomenological -o @fewer.stim");
        run("export @bad.stim -o @bad.dem");
        assertThat(run("analyze @bad.stim --json --subset @fewer.stim")
                        .json()
                        .get("brazen")
                        .intValue())
                .isEqualTo(40);
        assertThat(run("analyze @fewer.stim --noise circuit").out())
                .contains("3 (exact)", "MPP layers that open and close the channel stay noiseless", ", line ");
        JsonNode model = run("analyze @bad.dem --json").json();
        assertThat(model.get("distance").intValue()).isEqualTo(3);
        assertThat(model.get("hooks").isNull()).isTrue();
        assertThat(run("export @bad.stim -o @back.hookline").exit()).isZero();
        assertThat(run("analyze @back.hookline --json").json().get("brazen").intValue())
                .isEqualTo(80);
        assertThat(run("export @bad.dem --view graph -o @bad.png").exit()).isZero();
    }

    @Test
    void schedulesAndSaysWhenItCannot() throws IOException {
        CommandRun fixed = run("schedule @bad.hookline --first -o @good.hookline");
        assertThat(fixed.exit()).isZero();
        assertThat(fixed.out()).startsWith("Distance 5 in 4 layers");
        assertThat(run("analyze @good.hookline --json").json().get("distance").intValue())
                .isEqualTo(5);
        CommandRun missed = run("schedule @xx.hookline --first --distance 4 -o @best.hookline");
        assertThat(missed.exit()).isOne();
        assertThat(missed.out()).contains("phenomenological distance is only 3");
        JsonNode rated =
                run("schedule @bad.hookline --first --json -o @good.hookline").json();
        assertThat(rated.get("loss").isNull()).isTrue();
        assertThat(rated.get("meetsTarget").booleanValue()).isTrue();
        assertThat(rated.get("message").textValue()).startsWith("Distance 5");
    }

    @Test
    void everyMinimalConfigurationIsListedOnce() throws IOException {
        List<String> lines = run("configurations @bad.hookline").out().lines().toList();
        assertThat(lines).hasSize(74).doesNotHaveDuplicates();
        assertThat(new ObjectMapper().readTree(lines.get(73))).hasSize(3);
        assertThat(run("configurations @bad.hookline --limit 5").out().lines())
                .containsExactlyElementsOf(lines.subList(0, 5));
    }

    @Test
    void scheduleWritesWhatTheNameSays() throws IOException {
        run("export @bad.hookline -o @bad.stim");
        for (String files :
                List.of("@bad.stim -o @good.stim", "@bad.stim -o @good.hookline", "@bad.hookline -o @other.stim")) {
            assertThat(run("schedule --first " + files).exit()).isZero();
            assertThat(run("analyze --json " + files.replaceFirst(".* ", ""))
                            .json()
                            .get("distance")
                            .intValue())
                    .isEqualTo(5);
        }
        assertThat(Files.readString(folder.resolve("good.stim"))).contains("REPEAT");
        assertThat(run("schedule @bad.stim -o @good.dem").exit()).isEqualTo(2);
    }
}
