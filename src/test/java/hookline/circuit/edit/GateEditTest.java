package hookline.circuit.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hookline.base.algebra.Basis;
import hookline.base.algebra.Pauli;
import hookline.base.lattice.Place;
import hookline.circuit.Gate;
import hookline.circuit.Instruction;
import hookline.circuit.NoiseModel;
import hookline.circuit.Program;
import hookline.circuit.inference.Inference;
import hookline.circuit.stim.CircuitReader;
import hookline.design.Orders;
import hookline.design.Template;
import hookline.engine.detectors.Breakage;
import hookline.engine.detectors.Rederivation;
import hookline.engine.detectors.Trace;
import hookline.engine.faults.Effect;
import hookline.fixtures.Designs;
import hookline.fixtures.StimFiles;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class GateEditTest {
    private static final String ROUNDS = """
        # a repetition code
        R 0 1 2
        TICK
        REPEAT[body] 4 {
            CNOT[a] 0 1   # left
            DEPOLARIZE2(0.010) 0 1
            DEPOLARIZE1(0.001) 2
            TICK
            CX 2 1
            DEPOLARIZE2(0.01) 2 1
            DEPOLARIZE1(0.001) 0
            TICK
            X_ERROR(0.02) 1
            MR 1
            DETECTOR rec[-1]
            TICK
        }
        M 0 2
        OBSERVABLE_INCLUDE(0) rec[-1]""";

    private static final List<Integer> FIRST_LAYERS = List.of(1, 4, 7, 10);

    private static Sketch sketch(String text) {
        return new Sketch(Inference.ofCircuit("test", CircuitReader.parse(text)));
    }

    private static String memory(int distance) {
        return StimFiles.exported(Template.MEMORY.at(distance), NoiseModel.CIRCUIT)
                .text();
    }

    @Test
    void anEditOfEveryRoundChangesOnlyItsOwnLines() {
        assertThat(sketch(ROUNDS).repetitionsOf(4, Sketch.Scope.EVERY_ROUND)).isEqualTo(FIRST_LAYERS);
        assertThat(new GateEdit.Reverse(List.of(0))
                        .applyTo(ROUNDS, FIRST_LAYERS)
                        .text())
                .isEqualTo(ROUNDS.replace("[a] 0 1", "[a] 1 0").replace("(0.010) 0 1", "(0.010) 1 0"));
    }

    @Test
    void anEditOfOneRunSplitsItsBlock() {
        String body = ROUNDS.substring(ROUNDS.indexOf("{\n") + 2, ROUNDS.indexOf("}"));
        assertThat(new GateEdit.Reverse(List.of(2)).applyTo(ROUNDS, List.of(8)).text())
                .isEqualTo(ROUNDS.replace("4 {", "2 {")
                        .replace(
                                "}\n",
                                "}\n" + body.replace(" 2 1", " 1 2").replaceAll("(?m)^    ", "")
                                        + body.replaceAll("(?m)^    ", "")));
    }

    @Test
    void noiseGoesWithItsGateAndAFreedQubitIdles() {
        assertThat(new GateEdit.Delete(List.of(0)).applyTo(ROUNDS, FIRST_LAYERS).text())
                .contains("{\n    DEPOLARIZE1(0.001) 2 0 1\n    TICK")
                .doesNotContain("0.010");
        GateEdit.Result placed = new GateEdit.Place(List.of(new Instruction(Gate.MRX, new int[] {1})))
                .applyTo(ROUNDS, List.of(3, 6, 9, 12));
        assertThat(placed.text()).contains("    Z_ERROR(0.02) 1\n    MRX 1\n    DETECTOR rec[-1]\n");
        assertThat(new GateEdit.Place(List.of(new Instruction(Gate.H, new int[] {2})))
                        .applyTo(ROUNDS, FIRST_LAYERS)
                        .notes())
                .singleElement()
                .asString()
                .contains("only idle noise");
    }

    @Test
    void lookbacksFollowTheirOutcomes() {
        assertThat(new GateEdit.Place(List.of(new Instruction(Gate.MR, new int[] {0})))
                        .applyTo(ROUNDS, List.of(3, 6, 9, 12))
                        .text())
                .contains("MR 1 0\n    DETECTOR rec[-2]\n");
        assertThat(new GateEdit.Move(List.of(0), 1)
                        .applyTo("M 0 1\nDETECTOR rec[-2]\nTICK\nH 2\n", List.of(0))
                        .text())
                .isEqualTo("M 1\nTICK\nH 2\nM 0\nDETECTOR rec[-1]\n");
        assertThatThrownBy(() -> new GateEdit.Delete(List.of(0)).applyTo("M 0\nTICK\nCX rec[-1] 1", List.of(0)))
                .hasMessageContaining("line 3");
    }

    @Test
    void whatLosesAnOutcomeIsNamedAndNoEmptyDetectorStays() {
        GateEdit.Result result = new GateEdit.RemoveQubits(List.of(1))
                .applyTo(
                        "#!pragma POLYGON(1,0,1,1) 0 1 11\nM 0 1\nDETECTOR rec[-1]\nOBSERVABLE_INCLUDE(2) rec[-1] rec[-2]\n",
                        List.of());
        assertThat(result.text()).isEqualTo("#!pragma POLYGON(1,0,1,1) 0 11\nM 0\nOBSERVABLE_INCLUDE(2) rec[-1]\n");
        assertThat(result.loss().orElseThrow()).startsWith("1 detector, L2 lost an outcome");
    }

    @Test
    void aLayerOrAQubitThatComesAndGoesLeavesTheText() {
        String longer = new GateEdit.InsertLayer().applyTo(ROUNDS, FIRST_LAYERS).text();
        assertThat(longer).contains("{\n    DEPOLARIZE1(0.001) 0 1 2\n    TICK\n    CNOT");
        assertThat(new GateEdit.DeleteLayer()
                        .applyTo(longer, List.of(1, 5, 9, 13))
                        .text())
                .isEqualTo(ROUNDS);
        String text = memory(3);
        Sketch sketch = sketch(text);
        GateEdit.AddQubit added = sketch.qubitAt(
                new Place(sketch.placeOf(0).x() - 1, sketch.placeOf(0).y()));
        assertThat(List.of(added.x(), added.y())).containsExactly(-1.0, 0.0);
        assertThat(new GateEdit.RemoveQubits(List.of(added.qubit()))
                        .applyTo(added.applyTo(text, List.of()).text(), List.of())
                        .text())
                .isEqualTo(text);
    }

    /** Exchanging the two middle layers is what Swap Orders does to a design. */
    @Test
    void movingGatesGivesTheFaultsOfTheOtherOrders() {
        String text = StimFiles.exported(Designs.with(Orders.SWAPPED, Template.MEMORY.at(3)), NoiseModel.CIRCUIT)
                .text();
        Sketch sketch = sketch(text);
        String moved = new GateEdit.Move(IntStream.range(0, 17).boxed().toList(), 1)
                .applyTo(text, sketch.repetitionsOf(3, Sketch.Scope.EVERY_ROUND))
                .text();
        Map<Effect, Double> expected = StimFiles.errorModel(StimFiles.text(memory(3)));
        Map<Effect, Double> found = StimFiles.errorModel(StimFiles.text(moved));
        assertThat(found.keySet()).isEqualTo(expected.keySet());
        found.forEach(
                (effect, chance) -> assertThat(chance / expected.get(effect)).isBetween(0.999999, 1.000001));
    }

    @Test
    void likePlacesAreTheChecksOfOneType() {
        Sketch sketch = sketch(memory(5));
        Instruction measuring = sketch.gates(6).stream()
                .filter(each -> each.gate() == Gate.MX)
                .findFirst()
                .orElseThrow();
        assertThat(sketch.placesLike(measuring.target(0), 6, Sketch.Scope.LIKE_PLACES))
                .containsExactlyInAnyOrderElementsOf(sketch.gates(6).stream()
                        .filter(each -> each.gate() == Gate.MX)
                        .map(each -> each.target(0))
                        .toList());
    }

    @ParameterizedTest
    @EnumSource(names = {"HERE", "EVERY_ROUND"})
    void everyReversedGateIsBlamed(Sketch.Scope scope) {
        String text = memory(3);
        Sketch sketch = sketch(text);
        for (int tick = 8; tick <= 11; tick++) {
            for (Instruction gate : sketch.gates(tick)) {
                List<Integer> ticks = sketch.repetitionsOf(tick, scope);
                Sketch broken = sketch(new GateEdit.Reverse(List.of(gate.target(0)))
                        .applyTo(text, ticks)
                        .text());
                Breakage.Suspect suspect = suspectIn(broken);
                assertThat(suspect.missing()).isFalse();
                // With no round to compare, either gate of a check on two qubits may be the reversed one.
                if (scope == Sketch.Scope.HERE
                        || IntStream.of(gate.qubits()).noneMatch(Set.of(9, 10, 15, 16)::contains)) {
                    assertThat(suspect.gate().targets())
                            .as("%s in layer %d", gate, tick)
                            .containsExactly(gate.target(1), gate.target(0));
                    assertThat(suspect.positions()).map(broken::tickAt).isEqualTo(ticks);
                }
            }
        }
    }

    private static Breakage.Suspect suspectIn(Sketch broken) {
        return Breakage.of(broken.circuit().program())
                .orElseThrow()
                .withSuspect(broken)
                .suspect()
                .orElseThrow();
    }

    /** Where it is gone from every round, no layer is left to compare with. */
    @ParameterizedTest
    @EnumSource(names = {"HERE", "EVERY_ROUND"})
    void aMissingGateIsNamed(Sketch.Scope scope) {
        String text = memory(3);
        Sketch sketch = sketch(text);
        for (int tick = 8; tick <= 11; tick++) {
            for (Instruction gate : sketch.gates(tick)) {
                List<Integer> ticks = sketch.repetitionsOf(tick, scope);
                Sketch broken = sketch(new GateEdit.Delete(List.of(gate.target(0)))
                        .applyTo(text, ticks)
                        .text());
                Breakage.Suspect suspect = suspectIn(broken);
                assertThat(suspect.missing()).as("%s in layer %d", gate, tick).isTrue();
                assertThat(suspect.gate()).hasToString(gate.toString());
                assertThat(suspect.positions()).hasSameSizeAs(ticks);
                assertThat(suspect.restored())
                        .isEqualTo(Breakage.of(broken.circuit().program())
                                .orElseThrow()
                                .size());
                if (scope == Sketch.Scope.HERE) {
                    assertThat(suspect.positions()).map(broken::tickAt).isEqualTo(ticks);
                }
            }
        }
    }

    @Test
    void aLayerOnTheWayBackIsNoRepetitionOfOneOnTheWayThere() {
        Sketch sketch = sketch(
                "R 0 1 2\nTICK\nREPEAT 3 {\nCX 0 1\nTICK\nCX 2 1\nTICK\nMR 1\nTICK\nCX 2 1\nTICK\nCX 0 1\nTICK\nH 0\nTICK\n}\nM 0 2\n");
        assertThat(sketch.repetitionsOf(2, Sketch.Scope.EVERY_ROUND)).containsExactly(2, 8, 14);
        assertThat(sketch.repetitionsOf(4, Sketch.Scope.EVERY_ROUND)).containsExactly(4, 10, 16);
    }

    @Test
    void impliedLayersAreWrittenOut() {
        String text = "R 0 1 2\nCX 0 1 2 1 # both\nX_ERROR(0.1) 1\nM 1\nDETECTOR rec[-1]\n";
        assertThat(sketch(text).gates(2)).map(Instruction::toString).containsExactly("CX 2 1");
        assertThat(sketch(text).withTicks(text))
                .isEqualTo("R 0 1 2\nTICK\nCX 0 1 # both\nTICK\nCX 2 1\nTICK\nX_ERROR(0.1) 1\nM 1\nDETECTOR rec[-1]\n");
        assertThat(sketch(ROUNDS).withTicks(ROUNDS)).isEqualTo(ROUNDS);
    }

    @Test
    void writingOutImpliedLayersKeepsThemAndTheErrorModel() {
        for (String original : List.of(ROUNDS, memory(3))) {
            String text = original.replaceAll(" *TICK\n", "");
            Sketch implied = sketch(text);
            String layered = implied.withTicks(text);
            Sketch written = sketch(layered);
            assertThat(written.layerCount()).isEqualTo(implied.layerCount()).isGreaterThan(10);
            IntStream.range(0, written.layerCount())
                    .forEach(tick -> assertThat(written.spelling(tick)).isEqualTo(implied.spelling(tick)));
            assertThat(StimFiles.errorModel(StimFiles.text(layered)))
                    .isEqualTo(StimFiles.errorModel(StimFiles.text(text)));
        }
    }

    /** Without its resets an ancilla keeps its last outcome, so every later detector changes, and the distance does not. */
    @Test
    void detectorsAreDerivedAnewAndTheObservableFollows() {
        String text = memory(3);
        Sketch sketch = sketch(text);
        String edited = new GateEdit.Place(List.of(new Instruction(Gate.MX, new int[] {1})))
                .applyTo("RX 0\nR 1\nTICK\nCX 0 1\nTICK\nH 2\nTICK\nMX 0\nOBSERVABLE_INCLUDE(0) rec[-1]\n", List.of(2))
                .text();
        assertThat(Rederivation.of("test", edited).text()).contains("MX 1\nOBSERVABLE_INCLUDE(0) rec[-1]\nTICK");
        List<Integer> ancillas =
                sketch.gates(7).stream().map(each -> each.target(0)).toList();
        Rederivation again = Rederivation.of(
                "test",
                new GateEdit.Delete(ancillas).applyTo(text, List.of(7, 13)).text());
        assertThat(again.dropped()).isPositive();
        assertThat(StimFiles.analyze(StimFiles.text(again.text())).distance().exact())
                .hasValue(3);
    }

    @Test
    void anErrorSpreadsAndFlipsTheDetectorsThatWatchIt() {
        Sketch sketch = sketch(ROUNDS);
        Program program = sketch.circuit().program();
        Trace error = Trace.ofError(program, Pauli.of(Basis.X, 0), sketch.endOf(0), sketch.endOf(4));
        assertThat(error.pauli().bits()).isEqualTo(Pauli.of(Basis.X, 0, 1).bits());
        assertThat(error.flipped()).hasToString("D0");
        assertThat(Trace.ofParity(program, Effect.parse("D0"), sketch.endOf(1))
                        .pauli()
                        .bits())
                .isEqualTo(Pauli.of(Basis.Z, 1, 2).bits());
    }
}
