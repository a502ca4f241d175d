package hookline.design.compiler;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import hookline.base.Deadline;
import hookline.base.algebra.Basis;
import hookline.base.algebra.Bits;
import hookline.base.algebra.Pauli;
import hookline.base.algebra.Span;
import hookline.base.lattice.DataPauli;
import hookline.base.lattice.Point;
import hookline.circuit.Fault;
import hookline.circuit.Gate;
import hookline.circuit.Instruction;
import hookline.circuit.LocalPauli;
import hookline.design.ParityRole;
import hookline.design.deformation.Deformation;
import hookline.design.deformation.Deformations;
import hookline.design.deformation.EquivalentPaulis;
import hookline.design.logical.Flow;
import hookline.design.parities.Parity;
import hookline.engine.faults.Faults;
import hookline.engine.faults.Story;
import hookline.fixtures.Designs;
import hookline.fixtures.ForwardSimulation;
import hookline.fixtures.RandomDeformations;
import hookline.fixtures.Tableau;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What is derived step by step, against a tableau simulation of the whole circuit. */
@Tag("slow")
class RandomDeformationTest {
    static IntStream seeds() {
        return IntStream.range(0, 150);
    }

    private static Channel channel(int seed) {
        return Designs.channel(RandomDeformations.design(new Random(1_000_003L * seed)));
    }

    private static Tableau tableau(Channel channel, int seed) {
        return new Tableau(Faults.of(channel.circuit()).program().qubitCount(), new Random(seed));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void flowsHoldWithTheirSigns(int seed) {
        Channel channel = channel(seed);
        assertThat(channel.flows())
                .hasSize(channel.inputBasis().size() + channel.outputBasis().size());
        for (int run = 0; run < 3; run++) {
            Tableau tableau = tableau(channel, 3 * seed + run);
            List<Instruction> circuit = channel.circuit().unrolled();
            int lastTick = IntStream.range(0, circuit.size())
                    .filter(i -> circuit.get(i).gate() == Gate.TICK)
                    .max()
                    .orElseThrow();
            circuit.subList(0, lastTick).forEach(tableau::run);
            for (Flow flow : channel.flows()) {
                Pauli reference = flow.input().moved(channel.qubits()::reference);
                Pauli output = new Pauli(Bits.ZERO, flow.output().phase());
                for (int bit : flow.output().bits().toArray()) {
                    Basis basis = bit % 2 == 0 ? Basis.X : Basis.Z;
                    output = output.times(Pauli.of(
                            basis,
                            channel.qubits()
                                    .of(channel.outputBasis().get(bit / 2).of(basis))));
                }
                boolean transposed = Flow.spelled(flow.input())
                                        .chars()
                                        .filter(letter -> letter == 'Y')
                                        .count()
                                % 2
                        == 1;
                boolean expected = flow.negative() ^ tableau.parity(flow.outcomes()) ^ transposed ^ output.isNegative();
                assertThat(tableau.peek(reference.times(output))).as("%s", flow).hasValue(expected);
            }
        }
    }

    /** Each has one value in every run, and there is one for each outcome that the earlier ones determine. */
    @ParameterizedTest
    @MethodSource("seeds")
    void checksAndObservablesAreABasisOfTheDeterministicParities(int seed) {
        Channel channel = channel(seed);
        Set<List<Boolean>> values = new HashSet<>();
        for (int run = 0; run < 4; run++) {
            Tableau tableau = tableau(channel, 4 * seed + run);
            Span span = new Span();
            List<Boolean> parities = new ArrayList<>();
            for (Instruction instruction : channel.circuit().unrolled()) {
                tableau.run(instruction);
                if (instruction.gate() == Gate.DETECTOR || instruction.gate() == Gate.OBSERVABLE_INCLUDE) {
                    assertThat(span.grow(tableau.outcomesOf(instruction))).isTrue();
                    parities.add(tableau.parity(tableau.outcomesOf(instruction)));
                }
            }
            assertThat(span.rank()).isEqualTo(tableau.determinedOutcomes);
            values.add(parities);
        }
        assertThat(values).hasSize(1);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void eachFixUpTurnsItsOwnOutcomeAlone(int seed) {
        Channel channel = channel(seed);
        List<Pauli> fixUps = channel.action().fixUps();
        for (int i = 0; i < fixUps.size(); i++) {
            for (int j = 0; j < fixUps.size(); j++) {
                Pauli output = channel.flows().get(j).output();
                assertThat(fixUps.get(i).commutesWith(output)).isEqualTo(i != j || output.isIdentity());
            }
        }
        for (Deformation step : Deformations.all(channel, Deadline.inSeconds(60))) {
            assertThat(step.stabilizers() + step.logicals().size() / 2).isEqualTo(step.qubits());
            for (Deformation.RandomOutcome one : step.random()) {
                for (Deformation.RandomOutcome other : step.random()) {
                    if (one.last().check().isPresent() == other.last().check().isPresent()) {
                        Pauli measured = other.factors().stream()
                                .map(each -> each.pauli(channel.qubits()))
                                .reduce(Pauli.IDENTITY, Pauli::times);
                        assertThat(pauli(channel, one.fixUp()).commutesWith(measured))
                                .isEqualTo(!one.equals(other));
                    }
                }
            }
        }
    }

    private static Pauli pauli(Channel channel, DataPauli letters) {
        Pauli product = Pauli.IDENTITY;
        for (Map.Entry<Point, Character> each : letters.letters().entrySet()) {
            for (Basis basis : Basis.values()) {
                if (each.getValue() != basis.other().name().charAt(0)) {
                    product = product.times(Pauli.of(basis, channel.qubits().of(each.getKey())));
                }
            }
        }
        return product;
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aFlippedCheckHasTheEffectOfItsEquivalentPaulis(int seed) {
        Channel channel = channel(seed);
        Faults faults = Faults.of(channel.circuit());
        List<Fault> flips = new ArrayList<>();
        faults.forEach(faults.all(), flips::add);
        flips.removeIf(fault -> !fault.isOutcomeFlip());
        Collections.shuffle(flips, new Random(seed));
        List<Instruction> circuit = channel.circuit().unrolled();
        for (Fault flip : flips.subList(0, Math.min(6, flips.size()))) {
            Outcome outcome = channel.outcomeFlippedBy(new Story(channel.annotated(), flip))
                    .orElseThrow();
            Optional<EquivalentPaulis> equivalent = EquivalentPaulis.of(channel, outcome);
            assertThat(equivalent.isPresent()).as("%s", outcome).isEqualTo(!isDeterminedByItsRound(channel, outcome));
            equivalent.ifPresent(paulis -> {
                int start = flip.tick()
                        - channel.design()
                                .codeAt(channel.annotated()
                                        .moment(flip.position())
                                        .stageIndex())
                                .layers()
                        - 1;
                int before = paulis.outcome().check().isEmpty()
                        ? flip.position() - 1
                        : IntStream.range(0, circuit.size())
                                .filter(i -> faults.program().tick(i) == start)
                                .max()
                                .orElseThrow();
                List<Fault> errors = Stream.concat(
                                errors(channel, paulis.before(), before),
                                errors(channel, paulis.after(), flip.position()))
                        .toList();
                assertThat(ForwardSimulation.effectOf(circuit, errors))
                        .as("%s", paulis)
                        .isEqualTo(faults.effectOf(flip));
            });
        }
    }

    private static boolean isDeterminedByItsRound(Channel channel, Outcome outcome) {
        Span others = new Span();
        outcome.check()
                .ifPresent(check -> channel.design()
                        .codeAt(channel.design().stageOfRound(outcome.round()))
                        .without(check::equals)
                        .checks()
                        .forEach(other ->
                                others.grow(channel.qubits().pauli(other).bits())));
        return others.contains(outcome.pauli(channel.qubits()).bits());
    }

    private static Stream<Fault> errors(Channel channel, DataPauli pauli, int position) {
        return pauli.letters().entrySet().stream()
                .map(each -> new Fault(
                        new Instruction(
                                Gate.DEPOLARIZE1, new int[] {channel.qubits().of(each.getKey())}, 0.1),
                        position,
                        0,
                        0,
                        LocalPauli.parse("" + each.getValue())));
    }

    @Test
    void theSequencesCoverEveryKindOfFlowAndParity() {
        List<Channel> channels =
                seeds().mapToObj(RandomDeformationTest::channel).toList();
        String flows =
                channels.stream().map(channel -> channel.flows().toString()).collect(joining());
        assertThat(flows).contains("measures", "prepares", "X1 -> Z1", "*");
        assertThat(channels.stream()
                        .flatMap(channel -> channel.parities().stream())
                        .map(Parity::role))
                .contains(ParityRole.values());
    }
}
