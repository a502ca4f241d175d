package hookline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import hookline.base.TextFiles;
import hookline.base.lattice.Box;
import hookline.base.lattice.Point;
import hookline.circuit.Noise;
import hookline.design.Chip;
import hookline.design.Design;
import hookline.design.Template;
import hookline.design.file.DesignFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AdaptCommandTest {
    @Test
    void aTableReplacesTheMapAndPlacesTheDesign(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("memory.hookline");
        Design memory = Template.MEMORY.at(3, 2);
        DesignFile.write(
                memory.withSettings(memory.settings()
                        .withNoise(Noise.DEFAULT.withProbability(0.005))
                        .withChip(Chip.PERFECT.withMoreDead(List.of(new Point(1, 1)), List.of(), List.of()))),
                file);
        StringBuilder table = new StringBuilder("x;y;dead\n50,5;0,5;yes\n");
        new Box(20, 5, 22, 7).points().forEach(qubit -> table.append(qubit.x() + ";" + qubit.y() + ";\n"));
        TextFiles.write(folder.resolve("chip.csv"), table.toString());

        CommandRun run = CommandRun.of(
                "adapt",
                file.toString(),
                "--map",
                folder.resolve("chip.csv").toString(),
                "--place",
                "--style",
                "ancillas",
                "--json",
                "-o",
                file.toString());
        assertThat(run.err())
                .contains("an outline of 9 data qubits", "It replaces 1 dead part.", "the qubit at (50.5, 0.5)");
        JsonNode places = run.json().get("places");
        assertThat(places).hasSize(4);
        assertThat(places.findValuesAsText("fitted")).containsExactly("true", "true", "true", "false");
        assertThat(places.findValuesAsText("x")).containsOnly("20");
        assertThat(places.at("/0/distance").asInt()).isEqualTo(3);
        assertThat(places.at("/0/rate/rate").asDouble())
                .isStrictlyBetween(
                        places.at("/0/rate/low").asDouble(),
                        places.at("/0/rate/high").asDouble());
        assertThat(DesignFile.read(file).extent()).contains(new Box(20, 5, 22, 7));
    }
}
