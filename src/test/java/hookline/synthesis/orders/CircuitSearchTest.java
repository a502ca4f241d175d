package hookline.synthesis.orders;

import static org.assertj.core.api.Assertions.assertThat;

import hookline.app.report.Reasons;
import hookline.app.sources.Import;
import hookline.base.Deadline;
import hookline.base.algebra.Basis;
import hookline.base.lattice.Point;
import hookline.circuit.Circuit;
import hookline.circuit.FaultSet;
import hookline.circuit.Gate;
import hookline.circuit.Instruction;
import hookline.circuit.Noise;
import hookline.circuit.NoiseModel;
import hookline.circuit.Operation;
import hookline.circuit.annotated.AnnotatedCircuit;
import hookline.circuit.stim.StimText;
import hookline.design.Check;
import hookline.design.Chip;
import hookline.design.Design;
import hookline.engine.Analysis;
import hookline.engine.faults.Effect;
import hookline.fixtures.Designs;
import hookline.fixtures.Spelling;
import hookline.fixtures.StimFiles;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class CircuitSearchTest {
    private static final String BAD =
            StimFiles.exported(Designs.swappedMemory(3), NoiseModel.CIRCUIT).text();

    private static Proposal<Circuit> repaired(String text) {
        return OrderSearch.run(
                StimFiles.text(text).load().annotated(), Request.within(600), OrderSearch.Listener.SILENT);
    }

    private static String eachCnotLayer(String text, Function<int[], String> spell) {
        return Pattern.compile("(?m)^ *CX (.*)$")
                .matcher(text)
                .replaceAll(line -> spell.apply(Arrays.stream(line.group(1).split(" "))
                        .mapToInt(Integer::parseInt)
                        .toArray()));
    }

    private static String listed(IntStream qubits) {
        return qubits.mapToObj(qubit -> " " + qubit).collect(Collectors.joining());
    }

    private static String wrapped(int[] pairs) {
        String targets = listed(IntStream.range(0, pairs.length / 2).map(pair -> pairs[2 * pair + 1]));
        return "H[in]" + targets + "\nCZ" + listed(Arrays.stream(pairs)) + "\nH[out]" + targets;
    }

    private static String withIdentities(int[] pairs) {
        return "CX" + listed(Arrays.stream(pairs)) + "\nI"
                + listed(IntStream.range(0, 17)
                        .filter(qubit -> Arrays.stream(pairs).noneMatch(busy -> busy == qubit)));
    }

    static Stream<String> spellings() {
        Design design = Designs.swappedMemory(3);
        Design inCz = design.withChip(design.settings().chip().with(Chip.Gates.CZ));
        return Stream.of(
                BAD.replace("TICK", "TICK[t]").replace("REPEAT", "REPEAT[loop]"),
                StimFiles.exported(inCz, NoiseModel.SI1000).text().replaceAll("(?m)^( *)(H|CZ) ", "$1$2[pulse] "),
                eachCnotLayer(BAD, CircuitSearchTest::wrapped),
                eachCnotLayer(BAD, CircuitSearchTest::withIdentities),
                BAD.replaceAll("(?m)^ *CX ", "I[wait] 0 1\nZ_ERROR(0.002) 0 1\nTICK\nTICK\nCX "),
                BAD.replaceAll("(?m)^ *TICK\n( *CX )", "$1"),
                BAD.replaceFirst(
                        "(?m)^( *CX .*)$",
                        "$1\nE(0.001) X0\nELSE_CORRELATED_ERROR(0.002) Z8\nDEPOLARIZE2(0.003) 9 16"));
    }

    /** Each application of each line, and the tag of each block, in any order. */
    private static List<String> contents(Circuit circuit) {
        return Stream.concat(
                        circuit.unrolled().stream()
                                .flatMap(each -> each.gate().kind() == Gate.Kind.ANNOTATION
                                        ? Stream.of(each)
                                        : each.eachApplication().stream())
                                .map(Instruction::toString),
                        circuit.operations().stream()
                                .filter(Operation.Repeat.class::isInstance)
                                .map(block -> "REPEAT " + ((Operation.Repeat) block).tag())
                                .distinct())
                .sorted()
                .toList();
    }

    @ParameterizedTest(name = "spelling {index}")
    @MethodSource("spellings")
    void nothingButTheOrderChanges(String text) {
        Proposal<Circuit> repair = repaired(text);
        assertThat(repair.meetsTarget()).as(repair.message()).isTrue();
        assertThat(contents(repair.result()))
                .isEqualTo(contents(StimFiles.text(text).load().circuit()));
        assertThat(StimFiles.analyze(StimFiles.text(StimText.of(repair.result())))
                        .distance()
                        .exact())
                .hasValue(3);
    }

    /** Biased noise after the closing H gate would be other noise before it. */
    @Test
    void noiseKeepsItsSideOfTheGatesThatWrapACoupling() {
        String biased = BAD.replaceAll("DEPOLARIZE2\\(0.001\\)", "PAULI_CHANNEL_2(0.003" + ", 0.0001".repeat(14) + ")");
        Function<String, Map<Effect, Double>> result = text ->
                StimFiles.errorModel(StimFiles.text(StimText.of(repaired(text).result())));
        Map<Effect, Double> plain = result.apply(biased);
        assertThat(result.apply(eachCnotLayer(biased, CircuitSearchTest::wrapped)))
                .hasSameSizeAs(plain)
                .allSatisfy((effect, probability) ->
                        assertThat(probability).isCloseTo(plain.get(effect), Assertions.within(1e-12)));
    }

    @Test
    void theTargetDoesNotSinkWithTheTime() {
        AnnotatedCircuit file = StimFiles.text(transversalCnots())
                .with(Import.Detectors.COMPLETED)
                .load()
                .annotated();
        Analysis hurried = CircuitProblem.analyze(file.circuit(), Deadline.inSeconds(0));
        assertThat(hurried.solution(FaultSet.PHENOMENOLOGICAL).distance().lower())
                .isLessThan(5);
        Request noTime = Request.within(0);
        assertThat(OrderSearch.run(file, noTime, OrderSearch.Listener.SILENT).meetsTarget())
                .isFalse();
    }

    /** Two patches with bad orders. The CNOTs between them leave no graph that would give a distance at once. */
    private static String transversalCnots() {
        StringBuilder text = new StringBuilder("R" + listed(IntStream.range(0, 50)) + "\n");
        for (int round = 0; round < 4; round++) {
            int ancilla = 50;
            for (int first : List.of(0, 25)) {
                for (Check check : Designs.swappedMemory(5).codeAt(1).checks()) {
                    text.append("RX " + ancilla + "\n");
                    for (Point qubit : check.qubits()) {
                        text.append(
                                "C" + check.basis() + " " + ancilla + " " + (first + 5 * qubit.y() + qubit.x()) + "\n");
                    }
                    text.append("MX " + ancilla++ + "\n");
                }
            }
            text.append(
                    round < 3
                            ? "CX" + listed(IntStream.range(0, 25).flatMap(qubit -> IntStream.of(qubit, qubit + 25)))
                                    + "\n"
                            : "");
        }
        int[] logical = Designs.swappedMemory(5).codeAt(1).checks().stream()
                        .anyMatch(check -> check.basis() == Basis.Z
                                && check.qubits().stream().allMatch(qubit -> qubit.x() == 0))
                ? new int[] {0, 1, 2, 3, 4}
                : new int[] {0, 5, 10, 15, 20};
        text.append("M" + listed(IntStream.range(0, 50)) + "\n");
        for (int patch = 0; patch < 2; patch++) {
            text.append("OBSERVABLE_INCLUDE(" + patch + ")");
            for (int qubit : logical) {
                text.append(" rec[" + (25 * patch + qubit - 50) + "]");
            }
            text.append("\n");
        }
        return text.toString();
    }

    private static String reason(String text) {
        return Reasons.ofDistance(StimFiles.analyze(StimFiles.text(text).withNoise(Optional.of(Noise.DEFAULT))));
    }

    @Test
    void anotherOrderIsAdvisedOnlyWhereTheSearchCanChangeIt() {
        assertThat(reason(BAD)).contains("change the CNOT order");
        assertThat(reason(Spelling.HELPERS.of(Designs.swappedMemory(3))))
                .contains("Hookline cannot reorder")
                .doesNotContain("CNOT");
        String pairs = "MZZ 0 1\nTICK\nMZZ 1 2\nTICK\n";
        assertThat(reason("R 0 1 2\nTICK\n" + pairs + "DETECTOR rec[-1]\nDETECTOR rec[-2]\n" + pairs
                        + "DETECTOR rec[-1] rec[-3]\nDETECTOR rec[-2] rec[-4]\nM 0 1 2\nDETECTOR rec[-1] rec[-2] rec[-4]\n"
                        + "DETECTOR rec[-2] rec[-3] rec[-5]\nOBSERVABLE_INCLUDE(0) rec[-1]\n"))
                .contains("which data qubits the circuit joins")
                .doesNotContain("CNOT");
    }
}
