package hookline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import hookline.app.sources.Import;
import hookline.base.InputException;
import hookline.base.TextFiles;
import hookline.circuit.Circuit;
import hookline.circuit.Noise;
import hookline.circuit.annotated.CircuitSource;
import hookline.circuit.stim.CrumbleLink;
import hookline.circuit.stim.StimText;
import hookline.design.Chip;
import hookline.design.Design;
import hookline.design.Template;
import hookline.design.compiler.Compiled;
import hookline.design.file.MapFile;
import hookline.design.file.Sample;
import hookline.engine.faults.ErrorModelText;
import hookline.engine.faults.Faults;
import hookline.synthesis.diagrams.Building;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Seeded damage to a file of each kind. The command must give an answer or name a cause, and never an internal error. */
@Tag("slow")
class MutatedFilesTest {
    private static final List<String> WORDS = List.of(
            "-1",
            "0",
            "99999999999",
            "1e400",
            "NaN",
            "",
            "\"",
            "[",
            "}",
            ";",
            ",",
            "null",
            "X",
            "Z",
            "H",
            "2, 2",
            "\n",
            "é");

    private static final String MAP = """
  {"gates": "cz", "deadQubits": ["1, 1"], "deadAncillas": ["0, 3"], "deadCouplers": ["3, 1, NW"],
   "qubitErrors": {"0, 0": 0.004}, "ancillaErrors": {"1, 1": {"readout": 0.003, "other": 0.002}},
   "couplerErrors": {"0, 1, SE": 0.02}, "outline": ["0..4, 0..5"]}
  """;

    private static final String TABLE = """
  Part;X;Y;Corner;Dead;Readout (%);Idle;CZ error
  data;1;1;;yes;;;
  data;0;0;;no;"1,5";0,001;
  ancilla;1,5;2,5;;;2;1e-3;
  coupler;0;1;SE;;;;0,7%
  """;

    private static final String SCENE = """
  <COLLADA><library_nodes><node id="a" name="xzz"/><node id="b" name="xzoh"/></library_nodes>
  <library_visual_scenes><visual_scene>
  <node name="cube"><matrix>1 0 0 0 0 1 0 0 0 0 1 0 0 0 0 1</matrix><instance_node url="#a"/></node>
  <node name="pipe"><matrix>1 0 0 0 0 1 0 0 0 0 1 1 0 0 0 1</matrix><instance_node url="#b"/></node>
  </visual_scene></library_visual_scenes></COLLADA>
  """;

    @ParameterizedTest
    @ValueSource(strings = {"bgraph", "dae", "json", "csv", "hookline", "stim", "dem", "url"})
    void damageIsAnsweredOrNamed(String ending, @TempDir Path folder) {
        Circuit circuit =
                Compiled.require(Template.MEMORY.at(3, 2), Noise.DEFAULT).circuit();
        String text = Map.of(
                        "bgraph",
                        Sample.text("cz.bgraph"),
                        "dae",
                        SCENE,
                        "json",
                        MAP,
                        "csv",
                        TABLE,
                        "hookline",
                        TextFiles.read(Path.of("src/test/resources/formats/version-2-chip.hookline")),
                        "stim",
                        StimText.of(circuit),
                        "dem",
                        ErrorModelText.of(Faults.of(circuit), warning -> {}),
                        "url",
                        CrumbleLink.of(circuit, List.of(), warning -> {}))
                .get(ending);
        Path file = folder.resolve("damaged." + ending);
        Random random = new Random(1);
        int refused = 0;
        for (int trial = 0; trial < 200; trial++) {
            List<String> parts = new ArrayList<>(List.of(text.split("\\b", -1)));
            int at = random.nextInt(parts.size());
            parts.set(
                    at,
                    trial == 0
                            ? parts.get(at)
                            : random.nextBoolean()
                                    ? WORDS.get(random.nextInt(WORDS.size()))
                                    : parts.get(random.nextInt(parts.size())));
            TextFiles.write(file, String.join("", parts));
            try {
                use(file);
            } catch (InputException e) {
                assertThat(trial).isPositive();
                assertThat(e.getMessage()).doesNotContain("Exception", "java.").hasSizeGreaterThan(15);
                refused++;
            }
        }
        assertThat(refused).isBetween(20, 195);
    }

    private static void use(Path file) {
        if (MapFile.EXTENSIONS.contains(TextFiles.extension(file))) {
            Faults.of(Compiled.require(
                            Template.MEMORY
                                    .at(5, 2)
                                    .withChip(MapFile.read(file, Chip.Gates.CX).chip()),
                            Noise.DEFAULT)
                    .program());
            return;
        }
        Faults.of(Import.ofFile(file)
                .<CircuitSource>map(Import::load)
                .orElseGet(() -> {
                    Design design = Building.openLaid(file);
                    return Compiled.require(design, design.settings().noise());
                })
                .program());
    }
}
