package hookline.circuit.annotated;

import static org.assertj.core.api.Assertions.assertThat;

import hookline.app.report.Reasons;
import hookline.base.algebra.Pauli;
import hookline.circuit.Fault;
import hookline.circuit.NoiseModel;
import hookline.design.Check;
import hookline.design.Design;
import hookline.design.Order;
import hookline.design.Orders;
import hookline.design.Template;
import hookline.design.compiler.Channel;
import hookline.design.file.Sample;
import hookline.engine.Analysis;
import hookline.engine.faults.FaultKind;
import hookline.engine.faults.FaultSelection;
import hookline.engine.faults.Faults;
import hookline.engine.faults.Story;
import hookline.fixtures.Designs;
import hookline.fixtures.RandomDesigns;
import hookline.fixtures.StimFiles;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** A design and its exported text are the same annotated circuit, one declared and one inferred. */
class OnePipelineTest {
    static Stream<Design> designs() {
        return Stream.concat(
                Designs.templatesOfChecks()
                        .flatMap(template -> Stream.of(template.at(3), Designs.with(Orders.SWAPPED, template.at(5)))),
                Sample.ALL.stream().map(Sample::design));
    }

    @ParameterizedTest
    @MethodSource("designs")
    void bothGiveTheSameDistancesAndHooks(Design design) {
        Analysis drawn = Designs.analyze(design);
        Analysis read = StimFiles.analyze(StimFiles.exported(design, NoiseModel.CIRCUIT));
        assertThat(Reasons.ladder(read, " ")).isEqualTo(Reasons.ladder(drawn, " "));
        assertThat(StimFiles.counts(read)).isEqualTo(StimFiles.counts(drawn));
    }

    @ParameterizedTest
    @EnumSource(names = {"MEMORY", "XX", "ZZ", "MOVE", "CNOT"})
    void bothGiveEachFaultOneKindAndOneSpread(Template template) {
        Design design = template.at(3);
        AnnotatedCircuit drawn = Designs.channel(design).annotated();
        AnnotatedCircuit read =
                StimFiles.exported(design, NoiseModel.CIRCUIT).load().annotated();
        Faults faults = Faults.of(drawn.program());
        Set<FaultKind> kinds = EnumSet.noneOf(FaultKind.class);
        faults.forEach(faults.all(), fault -> {
            Story story = new Story(drawn, fault);
            kinds.add(story.kind());
            assertThat(FaultKind.of(fault, read.schedule()))
                    .as(story::description)
                    .isEqualTo(story.kind());
            assertThat(new Story(read, fault).spread()).as(story::description).isEqualTo(story.spread());
        });
        assertThat(kinds).containsExactly(FaultKind.values());
    }

    @ParameterizedTest
    @EnumSource(FaultKind.class)
    void aFilterKeepsJustTheFaultsOfItsKind(FaultKind kind) {
        AnnotatedCircuit circuit = Designs.channel(Template.HADAMARD.at(3)).annotated();
        Faults faults = Faults.of(circuit.program());
        List<Fault> all = new ArrayList<>();
        List<Fault> kept = new ArrayList<>();
        faults.forEach(faults.all(), all::add);
        faults.forEach(
                FaultSelection.of(faults.program(), FaultKind.filter(circuit.schedule(), Set.of(kind))), kept::add);
        assertThat(kept)
                .isNotEmpty()
                .isEqualTo(all.stream()
                        .filter(fault -> FaultKind.of(fault, circuit.schedule()) == kind)
                        .toList());
    }

    /** An ancilla passes an error of its own type on through each later CNOT, and nothing else comes back to the data. */
    @Test
    void aFaultSpreadsAsItsChecksOrderSays() {
        Channel channel = Designs.channel(RandomDesigns.memory(new Random(4), 4, true));
        Faults faults = Faults.of(channel.program());
        faults.forEach(faults.all(), fault -> {
            Story story = new Story(channel.annotated(), fault);
            int step = story.moment().step();
            Pauli expected = fault.error().restrictedTo(channel.qubits()::isData);
            Optional<Check> check = channel.checkStruckBy(story)
                    .filter(each -> fault.error()
                            .bits()
                            .contains(each.basis().bit(channel.qubits().of(each.site()))));
            if (check.isPresent()) {
                Order order = check.get().order();
                expected = expected.times(channel.qubits()
                        .pauli(check.get().withOrder(order.keeping(corner -> order.step(corner) > step))));
            }
            assertThat(story.spread().bits()).isEqualTo(expected.bits());
            assertThat(story.errorAfter(Order.MOST_STEPS)
                            .restrictedTo(channel.qubits()::isData)
                            .bits())
                    .isEqualTo(expected.bits());
            assertThat(story.errorAfter(step - 1).isIdentity()).isTrue();
        });
    }
}
