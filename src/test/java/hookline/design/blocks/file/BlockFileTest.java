package hookline.design.blocks.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hookline.base.InputException;
import hookline.base.algebra.Basis;
import hookline.design.Design;
import hookline.design.blocks.Axis;
import hookline.design.blocks.Cell;
import hookline.design.blocks.Diagram;
import hookline.design.blocks.DiagramEdits;
import hookline.design.blocks.Link;
import hookline.design.blocks.Pipe;
import hookline.design.file.DesignFile;
import hookline.design.file.Sample;
import hookline.fixtures.Diagrams;
import hookline.synthesis.diagrams.Building;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BlockFileTest {
    private static final String CNOT = Sample.text("cnot.bgraph");

    @Test
    void anyDiagramSurvivesARoundTrip() {
        for (int seed = 0; seed < 50; seed++) {
            Diagram diagram = Diagrams.random(new Random(seed), 30, true);
            assertThat(BlockGraphText.parse("", BlockGraphText.of("a name", diagram)))
                    .isEqualTo(new BlockFile("a name", diagram));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
  BLOCKGRAPH | GRAPH | line 1
  ;XZX; | ;XXX; | is no kind of cube
  ;OZX; | ;ZOX; | is no kind for the pipe
  ;1;0;0; | ;1;0;9999; | is no place for a cube
  ;1;0;0; | ;0;0;0; | another cube has
  PIPES | TUBES | line
  """)
    void aFaultyLineIsNamed(String good, String bad, String message) {
        assertThatThrownBy(() -> BlockGraphText.parse("", CNOT.replace(good, bad)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message)
                .hasMessageContaining("line");
    }

    @Test
    void tooManyCubesAreRefused() {
        String cubes = IntStream.range(0, 6000)
                .mapToObj(i -> i + ";" + i % 100 + ";" + i / 100 + ";0;XZZ;;\n")
                .collect(Collectors.joining());
        assertThatThrownBy(() -> BlockGraphText.parse("", "BLOCKGRAPH 0.1.0;\nCUBES:\n" + cubes))
                .hasMessageContaining("limit of 5,000 cubes");
    }

    private static String scene(String... kindsAndMatrices) {
        StringBuilder library = new StringBuilder();
        StringBuilder nodes = new StringBuilder();
        for (int i = 0; i < kindsAndMatrices.length; i += 2) {
            library.append("<node id='k" + i + "' name='" + kindsAndMatrices[i] + "'/>");
            nodes.append("<node name='n" + i + "'><matrix>" + kindsAndMatrices[i + 1]
                    + " 0 0 0 1</matrix><instance_node url='#k" + i + "'/></node>");
        }
        return "<COLLADA><library_nodes>" + library + "</library_nodes><library_visual_scenes><visual_scene>" + nodes
                + "</visual_scene></library_visual_scenes></COLLADA>";
    }

    @Test
    void turnedComponentsReadAsThePlainOnesThatTheyLookLike() {
        Diagram plain = ColladaReader.parse(scene("xzz", "1 0 0 0 0 1 0 0 0 0 1 0", "xozh", "1 0 0 0 0 1 0 1 0 0 1 0"));
        assertThat(plain.pipe(new Link(new Cell(0, 0, 0), Axis.Y))).isEqualTo(new Pipe(Basis.X, true));
        assertThat(ColladaReader.parse(scene("zxz", "0 -1 0 1 1 0 0 0 0 0 1 0", "oxzh", "0 -1 0 1 1 0 0 1 0 0 1 0")))
                .isEqualTo(plain);
        assertThat(ColladaReader.parse(scene("xzz", "1 0 0 0 0 1 0 0 0 0 1 0", "zoxh", "-1 0 0 1 0 -1 0 3 0 0 1 0")))
                .isEqualTo(plain);
        assertThatThrownBy(() -> ColladaReader.parse(scene("xzz", "0.7 -0.7 0 0 0.7 0.7 0 0 0 0 1 0")))
                .hasMessageContaining("right angles");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Y", "yi", "YM"})
    void everySpellingOfAYCubeIsRead(String kind) {
        assertThat(BlockGraphText.parse("", Sample.text("s.bgraph").replace(";Y;", ";" + kind + ";"))
                        .diagram()
                        .yCubes())
                .containsExactly(new Cell(1, 0, -1));
        assertThat(BlockGraphJson.parse("", JSON.replace("ZXZ", kind)).diagram().yCubes())
                .containsExactly(new Cell(0, 0, 1));
    }

    /** The pipe is one unit long, from 1 to 2. A Y cube is half a unit high. */
    @ParameterizedTest
    @CsvSource({"1 0, 1 2", "1 0.5, 1 1.5", "-1 1, -1 2.5", "-1 0.5, -1 2"})
    void yCubesAreReadShiftedOrNotAndUpsideDown(String lower, String upper) {
        String level = "1 0 0 0 0 1 0 0 0 0 ";
        assertThat(ColladaReader.parse(scene("Y", level + lower, "zxo", level + "0.5 1", "y", level + upper))
                        .yCubes())
                .containsExactly(new Cell(0, 0, 0), new Cell(0, 0, 1));
    }

    @Test
    void portsAreNumberedInTheOrderOfTheFilesPipes() {
        Diagram diagram = ColladaReader.parse(scene(
                "zxo",
                "1 0 0 3 0 1 0 0 0 0 1 4",
                "zxo",
                "1 0 0 3 0 1 0 0 0 0 1 1",
                "zxz",
                "1 0 0 3 0 1 0 0 0 0 1 3",
                "zxo",
                "1 0 0 0 0 -1 0 1 0 0 -1 3"));
        assertThat(diagram.ports())
                .isEqualTo(Map.of(
                        new Cell(1, 0, 2),
                        "Port0",
                        new Cell(1, 0, 0),
                        "Port1",
                        new Cell(0, 0, 1),
                        "Port2",
                        new Cell(0, 0, 0),
                        "Port3"));
    }

    private static final String JSON = """
  {"name": "idle", "cubes": [
    {"position": [0, 0, 0], "kind": "PORT", "label": "in"},
    {"position": [0, 0, 1], "kind": "ZXZ", "label": "a;b", "transform": [[1, 0, 0], [0, 1, 0], [0, 0, 1]]}],
   "pipes": [{"u": [0, 0, 0], "v": [0, 0, 1], "kind": "ZXO"}, {"u": [0, 0, 2], "v": [0, 0, 1], "kind": "ZXOH"}],
   "ports": {"in": [0, 0, 0]}}
  """;

    @Test
    void jsonIsReadWholeAndToldFromADesign(@TempDir Path folder) throws java.io.IOException {
        Path file = Files.writeString(folder.resolve("a.json"), JSON);
        assertThat(BlockFile.isOne(file)).isTrue();
        BlockFile read = BlockFile.read(file);
        assertThat(read.name()).isEqualTo("idle");
        assertThat(read.diagram().ports()).isEqualTo(Map.of(new Cell(0, 0, 0), "in", new Cell(0, 0, 2), "Port0"));
        assertThat(read.diagram().labels()).isEqualTo(Map.of(new Cell(0, 0, 1), "a;b"));
        assertThat(read.diagram().pipe(new Link(new Cell(0, 0, 1), Axis.TIME))).isEqualTo(new Pipe(Basis.Z, true));

        Design design = Building.openLaid(file);
        DesignFile.write(design, file);
        assertThat(BlockFile.isOne(file)).isFalse();
        assertThat(Building.blueprintOf(Building.open(file)).diagram()).isEqualTo(read.diagram());
        List<String> warnings = new ArrayList<>();
        assertThat(Building.diagramText(design, warnings::add)).contains(";ZXZ;a,b;");
        assertThat(warnings).singleElement().asString().contains("(0, 0, 1)");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
  ZXZ | ZZZ | cubes[1]: "ZZZ" is no kind of cube
  [0, 0, 2] | [0, 0, 3] | pipes[1]: a pipe joins neighbours
  [0, 0, 2] | [0, 2] | pipes[1].u: expected three coordinates
  [[1, 0, 0], [0, 1, 0] | [[0, 1, 0], [-1, 0, 0] | cubes[1].transform: only the identity
  {"in": | {"other": | ports.other: the cube at (0, 0, 0) is not a port called
  """)
    void aFaultInJsonIsNamed(String good, String bad, String message) {
        assertThatThrownBy(() -> BlockGraphJson.parse("", JSON.replace(good, bad)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aLabelStaysAsLongAsItsCube() {
        Cell cell = new Cell(0, 0, 0);
        Diagram diagram = BlockGraphText.parse("", CNOT).diagram().labelled(Map.of(cell, "control"));
        Diagram edited = DiagramEdits.nextKind(DiagramEdits.draw(diagram, List.of(new Cell(5, 5, 0))), cell);
        assertThat(BlockGraphText.parse("", BlockGraphText.of("", edited))
                        .diagram()
                        .labels())
                .isEqualTo(Map.of(cell, "control"));
        assertThat(DiagramEdits.remove(edited, cell).labels()).isEmpty();
    }

    @Test
    void noEntityIsEverRead(@TempDir Path folder) throws java.io.IOException {
        Path other = Files.writeString(folder.resolve("kind.txt"), "xzz");
        assertThatThrownBy(() -> ColladaReader.parse(
                        "<!DOCTYPE COLLADA [<!ENTITY kind SYSTEM '" + other.toUri() + "'>]><COLLADA>&kind;</COLLADA>"))
                .hasMessageContaining("DOCTYPE");
    }
}
