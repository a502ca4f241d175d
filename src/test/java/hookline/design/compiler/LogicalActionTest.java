package hookline.design.compiler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hookline.app.report.Diagnosis;
import hookline.base.Deadline;
import hookline.base.algebra.Basis;
import hookline.base.algebra.Letter;
import hookline.base.lattice.Point;
import hookline.design.Check;
import hookline.design.Design;
import hookline.design.LogicalQubit;
import hookline.design.ParityRole;
import hookline.design.PauliString;
import hookline.design.Template;
import hookline.design.deformation.Deformation;
import hookline.design.deformation.Deformations;
import hookline.design.file.DesignFile;
import hookline.design.logical.Flow;
import hookline.design.logical.LogicalBasis;
import hookline.design.parities.Parity;
import hookline.engine.Analysis;
import hookline.fixtures.Designs;
import hookline.synthesis.composition.Joining;
import hookline.synthesis.orders.Memories;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LogicalActionTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    MEMORY   | identity                  | 1 | 3 5
    XX       | XX measurement of 1 and 2 | 2 | 3 5
    ZZ       | ZZ measurement of 1 and 2 | 2 | 3 5
    MOVE     | identity                  | 1 | 3 4 5
    CNOT     | CNOT from 1 to 2          | 2 | 3 5
    HADAMARD | Hadamard                  | 1 | 3 5 7 9 11
    """)
    void templatesKeepTheirDistanceAloneAndBetweenMemoryRounds(
            Template template, String name, int qubits, String distances) {
        for (String each : distances.split(" ", -1)) {
            int distance = Integer.parseInt(each);
            for (Design design : List.of(template.at(distance), Memories.around(template.at(distance)))) {
                Diagnosis diagnosis = Designs.diagnose(design);
                Analysis analysis = diagnosis.analysis();
                assertThat(analysis.distance().exact()).hasValue(distance);
                assertThat(analysis.full().graph().isWhole()).isTrue();
                assertThat(diagnosis.channel().orElseThrow().action().name()).hasValue(name);
                assertThat(analysis.program().observableCount()).isEqualTo(2 * qubits);
                assertThat(diagnosis.mismatches()).isEmpty();
                assertThat(diagnosis.warnings()).isEmpty();
            }
        }
    }

    @Test
    void theCnotHasItsFlowsAndFixUps() {
        Channel cnot = Designs.channel(Template.CNOT.at(3));
        assertThat(cnot.flows())
                .map(Flow::toString)
                .containsExactly("X1 -> X1*X2", "X2 -> X2", "Z1 -> Z1", "Z2 -> Z1*Z2");
        assertThat(cnot.action().fixUps()).map(Flow::spelled).containsExactly("Z1", "Z1*Z2", "X1*X2", "X2");
    }

    @Test
    void theXxOutcomeIsTheParityOfTheNewChecks() {
        Channel xx = Designs.channel(Template.XX.at(5));
        Deformation merge = Deformations.at(xx, 1, Deadline.inSeconds(60));
        List<Check> random = merge.newChecks().stream().filter(merge::isRandom).toList();
        assertThat(merge.summary()).isEqualTo("55 qubits, 54 stabilizers, 1 logical qubit, code distance 5");
        assertThat(random).hasSize(6).allMatch(check -> check.basis() == Basis.X);
        assertThat(merge.newChecks()).hasSize(10);
        assertThat(merge.random())
                .hasSize(6)
                .filteredOn(Deformation.RandomOutcome::logical)
                .singleElement()
                .satisfies(outcome -> assertThat(outcome.factors()).hasSize(6));
        assertThat(xx.flowOutcomes().get(3))
                .map(outcome -> outcome.check().orElseThrow())
                .containsAll(random);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    cx                        |
    cnot from 1 to 2          |
    X1 -> X1 X2, Z2 -> Z1*Z2  |
    X1*X2 -> X1               |
    CNOT from 2 to 1          | but it is CNOT from 1 to 2
    Hadamard                  | meant to be Hadamard
    X1 -> X1*X2, Z2 -> Z2     | flow Z2 -> Z2 does not hold
    measures Z1               | does not hold
    X1 -> Q                   | cannot be read
    """)
    void aStatedActionIsCompared(String intended, String finding) {
        Optional<String> mismatch =
                Designs.channel(Template.CNOT.at(2)).action().mismatch(intended);
        assertThat(mismatch.isPresent()).isEqualTo(finding != null);
        mismatch.ifPresent(text -> assertThat(text).contains(finding));
    }

    @Test
    void aDrawnBasisChangesTheActionAndIsSaved() {
        Design twoPatches = Designs.memory(Template.XX.at(3).codeAt(2), 1);
        List<LogicalQubit> basis = LogicalBasis.of(twoPatches.output());
        Design swapped = twoPatches.withDrawnBasis(2, List.of(basis.get(1), basis.get(0)));
        assertThat(Designs.channel(swapped).action().name()).hasValue("SWAP of 1 and 2");
        assertThat(DesignFile.parse(DesignFile.text(swapped))).isEqualTo(swapped);
        Design broken = twoPatches.withDrawnBasis(
                0,
                List.of(basis.get(0).with(PauliString.of(Basis.X, Map.of(new Point(0, 0), Letter.X))), basis.get(1)));
        assertThatThrownBy(() -> Designs.channel(broken))
                .hasMessageContaining("Logical X1 anticommutes with the check Z (0.5, 0.5)");
        Design crossed = twoPatches.withDrawnBasis(
                0, List.of(basis.get(0).with(basis.get(1).operator(Basis.X)), basis.get(1)));
        assertThatThrownBy(() -> Designs.channel(crossed)).hasMessageContaining("Logical X1 must anticommute with Z1");
    }

    @Test
    void theUserCanMakeAProposedObservableACheck() {
        Design twice = Joining.inTime(Template.XX.at(3), Template.XX.at(3));
        Parity repeated = Designs.channel(twice).parities().get(0);
        assertThat(repeated.proposed()).isEqualTo(ParityRole.OBSERVABLE);
        Design changed = twice.withStage(
                repeated.stageIndex(),
                twice.roundsAt(repeated.stageIndex())
                        .orElseThrow()
                        .withParities(Map.of(repeated.key(), ParityRole.CHECK)));
        assertThat(Designs.channel(twice).observableNames()).hasSize(5);
        assertThat(Designs.channel(changed).observableNames()).hasSize(4);
    }
}
