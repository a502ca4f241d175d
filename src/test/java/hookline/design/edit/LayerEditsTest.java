package hookline.design.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hookline.base.lattice.Place;
import hookline.circuit.Gate;
import hookline.circuit.Program;
import hookline.circuit.annotated.AnnotatedCircuit;
import hookline.circuit.edit.GateEdit;
import hookline.circuit.edit.Sketch;
import hookline.design.Design;
import hookline.design.PlacedGate;
import hookline.design.Stage;
import hookline.design.Template;
import hookline.design.compiler.Channel;
import hookline.design.compiler.Compiled;
import hookline.engine.detectors.Breakage;
import hookline.fixtures.Designs;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class LayerEditsTest {
    private static final Place ANCILLA = new Place(0.5, 0.5);
    private final QubitNumbers numbers = new QubitNumbers();
    private final Design memory = Template.MEMORY.at(3);

    private Design edited(Design design, int tick, Sketch.Scope scope, GateEdit edit) {
        DesignLayers layers = new DesignLayers(design, numbers);
        return LayerEdits.apply(layers, edit, layers.sketch().repetitionsOf(tick, scope))
                .design();
    }

    private List<Integer> at(Place place) {
        return List.of(numbers.of(place));
    }

    @ParameterizedTest
    @MethodSource("hookline.fixtures.Designs#templatesOfChecks")
    void theLayersWithTheirParitiesAreDeterministicAndTheWayBackGivesTheDesign(Template template) {
        Design design = template.at(3);
        Design opened = OpenedRounds.all(design);
        AnnotatedCircuit compiled = Designs.channel(design).annotated();
        Program program = new DesignLayers(opened, numbers)
                .withParitiesOf(new DesignLayers(design, numbers), compiled)
                .circuit()
                .program();
        assertThat(program.detectorCount()).isEqualTo(compiled.program().detectorCount());
        assertThat(program.instructions())
                .filteredOn(each -> each.gate() == Gate.DETECTOR)
                .allMatch(each -> each.targetCount() > 0);
        assertThat(Breakage.of(program)).isEmpty();
        for (int stageIndex = 1; stageIndex < design.outputIndex(); stageIndex++) {
            if (design.roundsAt(stageIndex).filter(stage -> !stage.hasGates()).isPresent()) {
                opened = ClosedRounds.stage(opened, stageIndex);
            } else {
                opened = opened.withStage(stageIndex, design.stages().get(stageIndex - 1));
            }
        }
        assertThat(opened).isEqualTo(design);
    }

    @Test
    void anEditOfOneRoundCutsTheStageAndOneOfEveryRoundDoesNot() {
        GateEdit reverse = new GateEdit.Reverse(at(ANCILLA));
        Design here = edited(memory, 8, Sketch.Scope.HERE, reverse);
        assertThat(here.roundStages().map(Stage.Rounds::hasGates)).containsExactly(false, true, false);
        assertThat(Channel.compile(here, here.settings().noise())).isInstanceOf(Compiled.Invalid.class);
        assertThatThrownBy(() -> ClosedRounds.stage(here, 2)).hasMessageContaining("layer 3 has CX");
        Design everywhere = edited(memory, 8, Sketch.Scope.EVERY_ROUND, reverse);
        assertThat(everywhere.roundStages().map(stage -> stage.gates().size())).containsExactly(1);
        assertThat(ClosedRounds.stage(edited(everywhere, 2, Sketch.Scope.EVERY_ROUND, reverse), 1))
                .isEqualTo(memory);
    }

    @Test
    void anEditThatChangesNothingOpensNothing() {
        for (Sketch.Scope scope : Sketch.Scope.values()) {
            assertThat(edited(memory, 6, scope, new GateEdit.Reverse(at(ANCILLA))))
                    .isEqualTo(memory);
        }
    }

    @Test
    void aCheckDoesNotComeBackWhenItsLastGateGoes() {
        Design design = memory;
        for (int tick = 0; tick < 6; tick++) {
            design = edited(design, tick, Sketch.Scope.EVERY_ROUND, new GateEdit.Delete(at(ANCILLA)));
        }
        assertThat(design.roundsAt(1)
                        .orElseThrow()
                        .wholeRound(0)
                        .gates()
                        .filter(gate -> gate.qubits().contains(ANCILLA)))
                .containsExactly(new PlacedGate(Gate.I, ANCILLA));
    }

    @Test
    void layersAndQubitsComeAndGo() {
        Design longer = edited(memory, 2, Sketch.Scope.EVERY_ROUND, new GateEdit.InsertLayer());
        assertThat(longer.roundsAt(1).orElseThrow().wholeRound(0).layers()).hasSize(7);
        Design wider = edited(longer, 2, Sketch.Scope.EVERY_ROUND, new GateEdit.AddQubit(99, 4, 0.5));
        assertThat(Designs.channel(wider).flows()).hasSize(2);
        assertThat(wider.roundsAt(1).orElseThrow().wholeRound(0).qubits()).contains(new Place(4, 0.5));
        assertThat(edited(wider, 2, Sketch.Scope.HERE, new GateEdit.RemoveQubits(at(new Place(4, 0.5)))))
                .isEqualTo(longer);
        assertThat(edited(longer, 2, Sketch.Scope.EVERY_ROUND, new GateEdit.DeleteLayer()))
                .isEqualTo(OpenedRounds.all(memory));
        assertThatThrownBy(() -> edited(memory, 2, Sketch.Scope.HERE, new GateEdit.RemoveQubits(at(ANCILLA))))
                .hasMessageContaining("ancilla of a check");
    }
}
