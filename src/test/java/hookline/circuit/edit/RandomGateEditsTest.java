package hookline.circuit.edit;

import static org.assertj.core.api.Assertions.assertThat;

import hookline.base.InputException;
import hookline.base.TextFiles;
import hookline.base.algebra.Bits;
import hookline.base.algebra.Span;
import hookline.circuit.Gate;
import hookline.circuit.Instruction;
import hookline.circuit.Program;
import hookline.circuit.inference.Inference;
import hookline.circuit.stim.CircuitReader;
import hookline.design.edit.History;
import hookline.engine.detectors.Rederivation;
import hookline.fixtures.Tableau;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;

class RandomGateEditsTest {
    private static final List<Gate> GATES = List.of(
            Gate.H,
            Gate.S,
            Gate.SQRT_X,
            Gate.R,
            Gate.RX,
            Gate.M,
            Gate.MY,
            Gate.MR,
            Gate.CX,
            Gate.CZ,
            Gate.ISWAP,
            Gate.MZZ);

    private static final String START = """
        R 0 1 2 3 4 5 6 7
        TICK
        REPEAT 3 {
            R 4 5 6
            TICK
            CX 0 4 1 5 2 6
            DEPOLARIZE2(0.001) 0 4 1 5 2 6
            DEPOLARIZE1(0.001) 3
            TICK
            CX 1 4 2 5 3 6
            TICK
            M(0.01) 4 5 6
            DETECTOR rec[-1]
            DETECTOR rec[-2]
            DETECTOR rec[-3]
            TICK
        }
        M 0 1 2 3
        DETECTOR rec[-1] rec[-2]
        DETECTOR rec[-2] rec[-3]
        DETECTOR rec[-3] rec[-4]
        OBSERVABLE_INCLUDE(0) rec[-1]
        """;

    private static GateEdit randomEdit(Random random) {
        int qubit = random.nextInt(8);
        Gate gate = GATES.get(random.nextInt(GATES.size()));
        return switch (random.nextInt(7)) {
            case 0 -> new GateEdit.Delete(List.of(qubit));
            case 1 -> new GateEdit.Reverse(List.of(qubit));
            case 2 -> new GateEdit.Move(List.of(qubit), random.nextBoolean() ? 1 : -1);
            case 3 -> random.nextBoolean() ? new GateEdit.InsertLayer() : new GateEdit.DeleteLayer();
            default ->
                new GateEdit.Place(List.of(new Instruction(
                        gate, Arrays.copyOf(new int[] {qubit, (qubit + 1 + random.nextInt(7)) % 8}, gate.arity()))));
        };
    }

    /** A parity is deterministic if it meets the difference of any two runs evenly. They are complete if nothing else does. */
    private static void assertDeterministicAndComplete(String text, Random random) {
        List<Bits> runs = new ArrayList<>();
        Map<Object, Bits> parities = new HashMap<>();
        int outcomes = new Program(CircuitReader.parse(text)).outcomeCount();
        for (int run = 0; run < outcomes + 30; run++) {
            Tableau tableau = new Tableau(8, random);
            parities.clear();
            for (Instruction instruction :
                    CircuitReader.parse("R 0 1 2 3 4 5 6 7\n" + text).unrolled()) {
                tableau.run(instruction);
                if (instruction.gate() == Gate.DETECTOR || instruction.gate() == Gate.OBSERVABLE_INCLUDE) {
                    parities.merge(
                            instruction.gate() == Gate.DETECTOR ? parities.size() : "L0",
                            tableau.outcomesOf(instruction),
                            Bits::plus);
                }
            }
            runs.add(Bits.of(
                    IntStream.range(0, outcomes).filter(tableau.record::get).toArray()));
        }
        List<Bits> differences = runs.stream().map(runs.get(0)::plus).toList();
        assertThat(parities.values())
                .as(text)
                .noneMatch(parity -> differences.stream().anyMatch(parity::meetsOddly));
        assertThat(Span.of(parities.values()).rank() + Span.of(differences).rank())
                .as(text)
                .isEqualTo(outcomes);
    }

    @Test
    void editsLeaveParitiesThatAreDeterministicAndCompleteAndUndoRestoresTheText() {
        int made = 0;
        for (int seed = 0; seed < 40; seed++) {
            Random random = new Random(seed * 7919L);
            History<String> history = History.of(START);
            for (int step = 0; step < 6; step++) {
                Sketch sketch = new Sketch(Inference.ofCircuit("test", CircuitReader.parse(history.present())));
                List<Integer> ticks = sketch.repetitionsOf(
                        1 + random.nextInt(sketch.layerCount() - 2),
                        random.nextBoolean() ? Sketch.Scope.HERE : Sketch.Scope.EVERY_ROUND);
                String edited =
                        randomEdit(random).applyTo(history.present(), ticks).text();
                try {
                    history = history.edited(
                            "edit", Rederivation.of("test", edited).text());
                    made++;
                } catch (InputException refused) {
                    assertThat(refused).hasMessageContaining("L0");
                }
                assertDeterministicAndComplete(history.present(), random);
            }
            while (history.undoName().isPresent()) {
                history = history.undone();
            }
            assertThat(history.present()).isEqualTo(START);
        }
        assertThat(made).isGreaterThan(120);
    }

    /** Whatever a file's spelling, an edit that finds nothing to change must give every byte back. */
    @Test
    void publishedFilesSurviveUntouched() throws IOException {
        Path corpus = Path.of("../shared/corpus");
        Assumptions.assumeTrue(Files.exists(corpus));
        try (Stream<Path> files = Files.list(corpus)) {
            Stream<Path> odd = Stream.of("odd-syntax", "every-gate")
                    .map(name -> corpus.resolveSibling("reference/" + name + ".stim"));
            for (Path file : Stream.concat(files, odd)
                    .filter(each -> each.toString().endsWith(".stim")
                            && !each.toString().contains("dialect"))
                    .toList()) {
                String text = TextFiles.read(file);
                assertThat(new GateEdit.Reverse(List.of())
                                .applyTo(text, List.of(0))
                                .text())
                        .as("%s", file)
                        .isEqualTo(text);
            }
        }
    }
}
