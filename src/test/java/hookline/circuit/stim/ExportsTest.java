package hookline.circuit.stim;

import static org.assertj.core.api.Assertions.assertThat;

import hookline.circuit.NoiseModel;
import hookline.design.Template;
import hookline.engine.Analysis;
import hookline.engine.faults.ErrorModelText;
import hookline.engine.faults.Faults;
import hookline.fixtures.Designs;
import hookline.fixtures.StimFiles;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ExportsTest {
    private static String exported(String model) {
        return ErrorModelText.of(Faults.of(StimFiles.text(model).load().program()), warning -> {});
    }

    @Test
    void tagsAndSeparatorsAreKept() {
        assertThat(
                        exported(
                                "error[leak](0.1) D0 D1 ^ D2 L0\nerror(0.1) D0\ndetector[edge](1, 2) D0\nlogical_observable[first] L0"))
                .contains(
                        "error[leak](0.1) D0 D1 ^ D2 L0\n",
                        "detector[edge](1, 2) D0\n",
                        "logical_observable[first] L0\n");
    }

    @Test
    void certainErrorsDoNotCancel() {
        String model = "error(1) L0\nerror(1) L0\nerror(0.1) D0 L0\nerror(0.1) D0";
        assertThat(StimFiles.analyze(StimFiles.text(exported(model))).distance().exact())
                .hasValue(1)
                .isEqualTo(StimFiles.analyze(StimFiles.text(model)).distance().exact());
    }

    @Test
    void everyPieceOfAWideErrorIsGraphLike() {
        String text = StimFiles.exported(Template.MEMORY.at(3), NoiseModel.CIRCUIT)
                .text()
                .replaceFirst("(?m)^RX ", "E(0.001) Y1 Y7\nRX ");
        assertThat(exported(text)
                        .lines()
                        .filter(line -> line.startsWith("error"))
                        .flatMap(line -> Stream.of(line.split("\\^", -1))))
                .allMatch(piece -> piece.chars().filter(letter -> letter == 'D').count() <= 2);
    }

    @Test
    void aLinkIsEscapedAndLeavesOutWhatCrumbleWouldMisread() {
        List<String> warnings = new ArrayList<>();
        String link = CrumbleLink.of(
                CircuitReader.parse("R[a&b] 0 1\nCX sweep[0] 1\nM !1\nMPAD 0\nDETECTOR rec[-2] rec[-1]"),
                List.of(),
                warnings::add);
        assertThat(link).endsWith("#circuit=R[a%26b]_0_1;TICK;M_1;DT_rec[-1]");
        assertThat(warnings).hasSize(3);
    }

    @Test
    void aLinkMarksTheWitness() {
        Analysis analysis = Designs.analyze(Template.MEMORY.at(3));
        assertThat(CrumbleLink.of(analysis.circuit().circuit(), analysis.witnessFaults(), warning -> {})
                        .split(";", -1))
                .filteredOn(line -> line.startsWith("MARK"))
                .hasSize(3);
    }
}
