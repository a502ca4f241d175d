package hookline.design.parities;

import static org.assertj.core.api.Assertions.assertThat;

import hookline.base.algebra.Bits;
import hookline.base.algebra.Span;
import hookline.base.lattice.Place;
import hookline.base.lattice.Point;
import hookline.circuit.Gate;
import hookline.circuit.Instruction;
import hookline.circuit.Noise;
import hookline.design.Chip;
import hookline.design.Design;
import hookline.design.GateRound;
import hookline.design.PlacedGate;
import hookline.design.Stage;
import hookline.design.Template;
import hookline.design.compiler.Channel;
import hookline.design.compiler.Compiled;
import hookline.design.edit.OpenedRounds;
import hookline.design.file.DesignFile;
import hookline.design.file.Sample;
import hookline.fixtures.Designs;
import hookline.fixtures.RandomDeformations;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class GateRoundTest {
    static Stream<Design> designs() {
        return Stream.concat(
                Arrays.stream(Template.values()).map(template -> template.at(3)),
                Sample.ALL.stream()
                        .map(Sample::design)
                        .filter(design -> design.settings().chip().deadParts() == 0));
    }

    private static List<String> gatesAndNoise(Channel channel) {
        return channel.program().instructions().stream()
                .filter(each -> each.gate() != Gate.DETECTOR && each.gate() != Gate.OBSERVABLE_INCLUDE)
                .map(Instruction::toString)
                .toList();
    }

    private static List<Bits> parities(Channel channel, Gate kind) {
        List<Bits> found = new ArrayList<>();
        int recorded = 0;
        for (Instruction instruction : channel.program().instructions()) {
            recorded += instruction.outcomes();
            if (instruction.gate() == kind) {
                found.add(instruction.records(recorded));
            }
        }
        return found;
    }

    /** The superstabilizers around a dead qubit are products of gauge checks, which pass through the rounds of the other type. */
    @Test
    void gaugeChecksAsGatesKeepTheirSuperstabilizers() {
        Design damaged = Template.MEMORY
                .at(5, 6)
                .withChip(new Chip(Chip.Gates.CX, Set.of(new Point(2, 2)), Set.of(), Set.of(), Map.of(), Map.of()));
        aDesignOpenedAsGatesKeepsItsActionAndEveryFault(
                Designs.channel(damaged).design().withChip(Chip.PERFECT));
    }

    @Test
    void randomDeformationsAsGatesHaveTheDetectorsOfTheirChecks() {
        int valid = 0;
        for (int seed = 0; seed < 60; seed++) {
            Design design = RandomDeformations.design(new Random(seed * 7919L));
            if (Channel.compile(design, Noise.DEFAULT) instanceof Channel checks) {
                Channel gates = Designs.channel(OpenedRounds.all(design));
                assertThat(gates.flows().toString())
                        .as("seed %d", seed)
                        .isEqualTo(checks.flows().toString());
                assertThat(parities(gates, Gate.DETECTOR))
                        .as("seed %d", seed)
                        .hasSameSizeAs(parities(checks, Gate.DETECTOR))
                        .allMatch(Span.of(parities(checks, Gate.DETECTOR))::contains);
                valid++;
            }
        }
        assertThat(valid).isGreaterThan(30);
    }

    private static Design withGateReversed(int layerIndex, int gateIndex) {
        Design opened = OpenedRounds.round(Template.MEMORY.at(3), 1, 1);
        Stage.Rounds stage = opened.roundsAt(2).orElseThrow();
        List<List<PlacedGate>> layers = new ArrayList<>(stage.wholeRound(0).layers());
        List<PlacedGate> layer = new ArrayList<>(layers.get(layerIndex));
        List<Place> qubits = layer.get(gateIndex).qubits();
        layer.set(gateIndex, new PlacedGate(Gate.CX, qubits.get(1), qubits.get(0)));
        layers.set(layerIndex, layer);
        return opened.withStage(2, stage.withGates(List.of(new GateRound(layers))));
    }

    @Test
    void everyReversedGateIsReportedInItsRound() {
        for (int layer = 1; layer <= 4; layer++) {
            for (int gate = 0; gate < 6; gate++) {
                Compiled compiled = Channel.compile(withGateReversed(layer, gate), Noise.DEFAULT);
                assertThat(
                                compiled instanceof Channel channel
                                        ? channel.warnings().toString()
                                        : compiled.toString())
                        .as("gate %d of layer %d", gate, layer)
                        .containsPattern("The gates of round 2 (disturb|leave these checks random:) [XZ] \\(");
            }
        }
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("designs")
    void aDesignOpenedAsGatesKeepsItsActionAndEveryFault(Design design) {
        Channel checks = Designs.channel(design);
        Design opened = OpenedRounds.all(design);
        Channel gates = Designs.channel(opened);
        assertThat(opened.hasGates()).isTrue();
        assertThat(gates.flows().toString()).isEqualTo(checks.flows().toString());
        assertThat(gates.observableNames()).isEqualTo(checks.observableNames());
        assertThat(gates.warnings()).isEqualTo(checks.warnings());
        // The same gates, noise and detectors, with observables that differ by detectors at most, give the same
        // distance and rate.
        assertThat(gatesAndNoise(gates)).isEqualTo(gatesAndNoise(checks));
        assertThat(Set.copyOf(parities(gates, Gate.DETECTOR))).isEqualTo(Set.copyOf(parities(checks, Gate.DETECTOR)));
        Span detectors = Span.of(parities(checks, Gate.DETECTOR));
        assertThat(parities(gates, Gate.OBSERVABLE_INCLUDE))
                .zipSatisfy(
                        parities(checks, Gate.OBSERVABLE_INCLUDE),
                        (own, other) ->
                                assertThat(detectors.contains(own.plus(other))).isTrue());
        assertThat(DesignFile.parse(DesignFile.text(opened))).isEqualTo(opened);
    }
}
