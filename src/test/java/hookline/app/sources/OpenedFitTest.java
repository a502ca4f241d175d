package hookline.app.sources;

import static org.assertj.core.api.Assertions.assertThat;

import hookline.base.Deadline;
import hookline.base.algebra.Basis;
import hookline.circuit.Noise;
import hookline.design.Chip;
import hookline.design.Design;
import hookline.design.PlacedGate;
import hookline.design.Template;
import hookline.design.compiler.Compiled;
import hookline.design.midcycle.MidCycleRounds;
import hookline.engine.Analysis;
import hookline.fixtures.Designs;
import hookline.fixtures.Surgery;
import hookline.synthesis.midcycle.MidCycleFitting;
import java.util.List;
import org.junit.jupiter.api.Test;

class OpenedFitTest {
    @Test
    void theGatesAreTheSameOnTheSameChip() {
        Design experiment =
                Surgery.experiment(Basis.X, Template.MEMORY.at(3).roundStages().toList());
        for (Design drawn : List.of(Template.MEMORY.at(3), experiment)) {
            for (Chip.Gates gates : Chip.Gates.values()) {
                Chip chip = Chip.hexagonal(drawn.extent().orElseThrow()).with(gates);
                Design fitted = MidCycleFitting.first(drawn.withChip(chip), Deadline.inSeconds(60))
                        .design();
                Conversion opened = OpenedFit.of(fitted);
                assertThat(opened.design().settings().chip()).isEqualTo(chip);
                assertThat(opened.changes()).anyMatch(text -> text.contains("uniform noise"));
                PlacedCircuit before = PlacedCircuit.of(Designs.channel(fitted));
                PlacedCircuit after = PlacedCircuit.of(Compiled.require(
                        opened.design(), opened.design().settings().noise()));
                assertThat(after.hasGatesOf(before))
                        .as("%s in %s", drawn.name(), gates)
                        .isTrue();
                assertThat(after.hasParitiesOf(before)).isTrue();
                List<List<PlacedGate>> first =
                        opened.design().roundsAt(1).orElseThrow().wholeRound(0).layers();
                assertThat(first.subList(OpenedFit.layersAddedInFront(fitted), first.size()))
                        .isEqualTo(MidCycleRounds.of(fitted)
                                .orElseThrow()
                                .gatesOfRound(1)
                                .layers());
                Noise uniform = opened.design().settings().noise();
                assertThat(Analysis.distanceOf(Compiled.require(opened.design(), uniform), Deadline.inSeconds(60))
                                .exact())
                        .hasValue(3);
            }
        }
    }
}
