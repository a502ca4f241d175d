package hookline.app.sources;

import static org.assertj.core.api.Assertions.assertThat;

import hookline.app.report.Diagnosis;
import hookline.base.algebra.Basis;
import hookline.base.algebra.Pauli;
import hookline.circuit.Circuit;
import hookline.circuit.FaultSet;
import hookline.circuit.Noise;
import hookline.circuit.NoiseModel;
import hookline.circuit.stim.StimText;
import hookline.design.Template;
import hookline.engine.Analysis;
import hookline.engine.Options;
import hookline.engine.detectors.DetectorSupports;
import hookline.engine.hooks.Hook;
import hookline.fixtures.BruteForce;
import hookline.fixtures.Designs;
import hookline.fixtures.SmallCodes;
import hookline.fixtures.StimFiles;
import hookline.synthesis.orders.OrderSearch;
import hookline.synthesis.orders.Proposal;
import hookline.synthesis.orders.Request;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The kinds of circuit that researchers publish, each as a small one of Hookline's own. */
class SmallCodesTest {
    private static Import completed(String text) {
        return StimFiles.text(text).withNoise(Optional.of(Noise.DEFAULT)).with(Import.Detectors.COMPLETED);
    }

    private static String steane() {
        return SmallCodes.memory(7, SmallCodes.STEANE, SmallCodes.STEANE, List.of(List.of(0, 1, 4)), 2);
    }

    /** Two errors of a face are as good as one more away from a logical operator, whatever the order. */
    @Test
    void theColourCodeLosesDistanceToItsHooks() {
        Analysis analysis = StimFiles.analyze(completed(steane()));
        assertThat(analysis.solution(FaultSet.PHENOMENOLOGICAL).distance().exact())
                .hasValue(3);
        assertThat(analysis.distance().exact()).hasValue(2);
        assertThat(BruteForce.minimal(StimFiles.errorModel(completed(steane())).keySet(), 2))
                .isNotEmpty()
                .allMatch(each -> each.size() == 2);
        assertThat(analysis.edges().areGraphLike()).isFalse();
    }

    @Test
    void theColourCodeShowsItsPlaquettes() {
        String text = SmallCodes.ofProducts(7, SmallCodes.STEANE, SmallCodes.STEANE, List.of(List.of(0, 1, 4)), 3);
        assertThat(DetectorSupports.of(completed(text).load().annotated(), 2).at(0))
                .containsExactlyInAnyOrderElementsOf(SmallCodes.STEANE.stream()
                        .flatMap(face -> Stream.of(Basis.values())
                                .map(basis -> Pauli.of(
                                        basis,
                                        face.stream().mapToInt(each -> each).toArray())))
                        .toList());
    }

    @Test
    void theBaconShorCodeGetsItsStabilizersFromItsGaugeChecks() {
        String text = SmallCodes.ofProducts(
                9, SmallCodes.baconShor(3, 3), SmallCodes.baconShor(3, 1), List.of(List.of(0, 3, 6)), 3);
        Analysis analysis = StimFiles.analyze(
                completed(text).withNoise(Optional.of(Noise.DEFAULT.withModel(NoiseModel.PHENOMENOLOGICAL))));
        assertThat(analysis.distance().exact()).hasValue(3);
    }

    /** On a torus no string meets a boundary, and a hook along either axis halves the distance. */
    @Test
    void theToricCodeHasTwoObservablesAndIsRepairedWithDiagonalHooks() {
        String text = SmallCodes.memory(
                16,
                SmallCodes.torus(4, 0, 0, 1, 2, 3),
                SmallCodes.torus(4, 1, 0, 1, 2, 3),
                List.of(List.of(0, 1, 2, 3), List.of(0, 4, 8, 12)),
                2);
        ImportedCircuit file = completed(text).load();
        Diagnosis diagnosis = Diagnosis.thorough(file, Options.DEFAULT, bounds -> {});
        assertThat(diagnosis.byObservable())
                .map(each -> each.distance().toString())
                .containsExactly("4", "2");
        Proposal<Circuit> repair = OrderSearch.run(file.annotated(), Request.DEFAULT, OrderSearch.Listener.SILENT);
        assertThat(StimFiles.analyze(StimFiles.text(StimText.of(repair.result())))
                        .distance()
                        .exact())
                .as(repair.message())
                .hasValue(4);
    }

    /** Shor's code has two checks of weight 6, whose hooks are harmless only if the gates take the blocks in turn. */
    @Test
    void heavyChecksAreRepaired() {
        String text = SmallCodes.memory(
                9,
                List.of(List.of(0, 1, 2, 3, 4, 5), List.of(3, 4, 5, 6, 7, 8)),
                SmallCodes.baconShor(3, 1),
                List.of(List.of(0, 3, 6)),
                2);
        ImportedCircuit file = completed(text).load();
        assertThat(Analysis.of(file, Options.DEFAULT).distance().exact()).hasValue(1);
        Proposal<Circuit> repair = OrderSearch.run(file.annotated(), Request.DEFAULT, OrderSearch.Listener.SILENT);
        assertThat(StimFiles.analyze(StimFiles.text(StimText.of(repair.result())))
                        .distance()
                        .exact())
                .as(repair.message())
                .hasValue(3);
    }

    @Test
    void aWitnessBearsOutTheReason() {
        Analysis analysis = Designs.analyze(Template.XX.at(3));
        assertThat(analysis.hooks().count(Hook::isHazardous)).isPositive();
        assertThat(analysis.witness().orElseThrow().toList())
                .allMatch(edge -> analysis.smallestSet(edge) == FaultSet.PHENOMENOLOGICAL);
    }
}
