package hookline.design.parities;

import static org.assertj.core.api.Assertions.assertThat;

import hookline.base.algebra.Bits;
import hookline.base.algebra.Span;
import hookline.circuit.Gate;
import hookline.circuit.Instruction;
import hookline.design.Design;
import hookline.design.Template;
import hookline.design.compiler.Channel;
import hookline.design.edit.OpenedRounds;
import hookline.design.file.DesignFile;
import hookline.design.file.Sample;
import hookline.fixtures.Designs;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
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
