package hookline.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hookline.base.algebra.Basis;
import hookline.base.algebra.Bits;
import hookline.base.algebra.Letter;
import hookline.base.algebra.Pauli;
import hookline.base.algebra.Span;
import hookline.base.lattice.Box;
import hookline.base.lattice.Corner;
import hookline.base.lattice.Point;
import hookline.base.lattice.Site;
import hookline.circuit.FaultSet;
import hookline.circuit.Gate;
import hookline.circuit.Instruction;
import hookline.circuit.Noise;
import hookline.circuit.NoiseModel;
import hookline.design.compiler.Channel;
import hookline.design.compiler.Compiled;
import hookline.design.edit.OpenedRounds;
import hookline.design.edit.Pieces;
import hookline.design.file.DesignFile;
import hookline.design.logical.Flow;
import hookline.design.logical.LogicalBasis;
import hookline.engine.Analysis;
import hookline.engine.Options;
import hookline.fixtures.Designs;
import hookline.fixtures.Tableau;
import hookline.synthesis.composition.Joining;
import hookline.synthesis.orders.LocalFixes;
import hookline.synthesis.orders.OrderSearch;
import hookline.synthesis.orders.Request;
import hookline.synthesis.surgery.PatchOperation;
import hookline.synthesis.surgery.Planner;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class MixedChecksTest {
    private static final Design XZZX = Template.XZZX_MEMORY.at(3);

    /** The XZZX memory with all checks of one type, which has the same circuit but no frame. */
    private static final Design UNFRAMED = Designs.memory(
            XZZX.codeAt(1).map(check -> new Check(check.site(), Basis.X, check.order()).lettered(check::letter)), 3);

    private static Chip deadQubit(Point qubit) {
        return new Chip(Chip.Gates.CX, Set.of(qubit), Set.of(), Set.of(), Map.of(), Map.of());
    }

    /** Checks with random letters, kept if they commute with those before. Nearly all such codes have no frame. */
    private static Code randomCode(Random random) {
        Code code = new Code(new Box(0, 0, 2, 1).points(), List.of());
        List<Site> sites = new ArrayList<>(code.sites());
        sites.removeIf(site -> Corner.ALL.stream()
                        .map(site::corner)
                        .filter(qubit -> new Box(0, 0, 2, 1).contains(qubit.x(), qubit.y()))
                        .count()
                < 2);
        Collections.shuffle(sites, random);
        for (Site site : sites.subList(0, 5)) {
            for (int attempt = 0; attempt < 5 && code.checkAt(site).isEmpty(); attempt++) {
                Code more = code.with(
                        List.of(new Check(site, List.of(Basis.values()).get(random.nextInt(2)), Orders.STANDARD.x())
                                .lettered(corner -> List.of(Letter.values()).get(random.nextInt(3)))));
                code = Validation.commutes(more) ? more : code;
            }
        }
        return LocalFixes.valid(code);
    }

    /** Each qubit's X and Z become two random letters. */
    private static Code renamed(Code code, Random random) {
        Map<Point, List<Letter>> names = new HashMap<>();
        for (Point qubit : code.qubits()) {
            List<Letter> letters = new ArrayList<>(List.of(Letter.values()));
            Collections.shuffle(letters, random);
            names.put(qubit, letters);
        }
        return code.map(check -> check.lettered(corner ->
                names.get(check.site().corner(corner)).get(check.basis().bit(0))));
    }

    /** The parities of the detectors and then of the observables, in one run without noise. */
    private static List<Boolean> simulated(Channel channel, int seed) {
        Tableau tableau = new Tableau(channel.program().qubits().length + 1, new Random(seed));
        List<Boolean> parities = new ArrayList<>();
        for (Instruction instruction : channel.program().instructions()) {
            tableau.run(instruction);
            if (instruction.gate() == Gate.DETECTOR || instruction.gate() == Gate.OBSERVABLE_INCLUDE) {
                parities.add(tableau.parity(tableau.outcomesOf(instruction)));
            }
        }
        return parities;
    }

    private static int codeDistance(Code code) {
        List<Point> points = List.copyOf(code.qubits());
        List<Pauli> checks = code.checks().stream()
                .map(check -> check.operator().pauli(qubit -> 2 * points.indexOf(qubit)))
                .toList();
        Span group = Span.of(checks.stream().map(Pauli::bits).toList());
        return IntStream.range(1, 1 << (2 * points.size()))
                .mapToObj(mask -> Pauli.positive(
                        Bits.of(IntStream.range(0, 2 * points.size()).filter(bit -> (mask >> bit & 1) == 1))))
                .filter(error -> checks.stream().allMatch(error::commutesWith) && !group.contains(error.bits()))
                .mapToInt(error -> error.qubits().length)
                .min()
                .orElseThrow();
    }

    private static PauliString afterH(PauliString operator) {
        return PauliString.of(
                operator.basis().other(),
                operator.qubits().stream()
                        .collect(Collectors.toMap(
                                qubit -> qubit,
                                qubit -> operator.letterAt(qubit).exchanged())));
    }

    @Test
    void randomCodesHaveFixedParitiesAndTheDistanceOfBruteForce() {
        int unframed = 0;
        for (int seed = 0; seed < 25; seed++) {
            Code code = randomCode(new Random(seed * 7919L));
            Design design = Designs.memory(code, 2);
            Channel channel = Designs.channel(design);
            unframed += LetterFrame.of(code).isEmpty() ? 1 : 0;
            assertThat(channel.action().mismatch("identity"))
                    .as("seed %d", seed)
                    .isEmpty();
            assertThat(simulated(channel, seed)).as("seed %d", seed).doesNotContain(true);
            assertThat(Designs.analyze(design)
                            .solution(FaultSet.PHENOMENOLOGICAL)
                            .distance()
                            .exact())
                    .as("seed %d", seed)
                    .hasValue(codeDistance(code));
            assertThat(DesignFile.parse(DesignFile.text(design))).isEqualTo(design);
        }
        assertThat(unframed).isGreaterThan(15);
    }

    @Test
    void aLayerOfHNegatesTheOperatorsWithAnOddNumberOfYs() {
        int negative = 0;
        for (int seed = 0; seed < 8; seed++) {
            Code code = renamed(Template.MEMORY.at(3).codeAt(1), new Random(seed * 7919L));
            Code turned = code.map(Check::exchanged);
            LogicalQubit logical = LogicalBasis.of(code).get(0);
            Design design = Design.empty()
                    .withParts(
                            code,
                            List.of(new Stage.Hadamard("H", code.qubits()), new Stage.Rounds("After", 2, turned)),
                            turned)
                    .withDrawnBasis(
                            3,
                            List.of(LogicalQubit.of(
                                    afterH(logical.operator(Basis.Z)), afterH(logical.operator(Basis.X)), "")));
            Channel channel = Designs.channel(design);
            List<Boolean> odd = Stream.of(Basis.values())
                    .map(type -> Collections.frequency(
                                            logical.operator(type).others().values(), Letter.Y)
                                    % 2
                            == 1)
                    .toList();
            assertThat(channel.flows()).extracting(Flow::negative).isEqualTo(odd);
            assertThat(simulated(channel, 1)).isEqualTo(simulated(channel, 2)).endsWith(odd.get(0), odd.get(1));
            assertThat(Designs.analyze(design).distance().exact()).hasValue(3);
            assertThat(Designs.channel(OpenedRounds.all(design)).flows())
                    .extracting(Flow::negative)
                    .isEqualTo(odd);
            assertThat(DesignFile.parse(DesignFile.text(design))).isEqualTo(design);
            negative += Collections.frequency(odd, true);
        }
        assertThat(negative).isPositive();
    }

    @Test
    void theXzzxMemoryHasTheFaultsOfThePlainOne() {
        assertThat(XZZX.input().checks().stream().filter(check -> check.order().weight() == 4))
                .extracting(Check::letters)
                .containsOnly("XZZX");
        Analysis plain = Designs.analyze(Template.MEMORY.at(3));
        for (Design design : List.of(
                XZZX, UNFRAMED, XZZX.withChip(Chip.PERFECT.with(Chip.Gates.CZ)), Symmetry.CLOCKWISE.apply(XZZX))) {
            assertThat(Designs.analyze(design).distance().exact()).hasValue(3);
        }
        assertThat(Designs.analyze(XZZX).countInWords()).isEqualTo(plain.countInWords());
        assertThat(Designs.analyze(Designs.with(Orders.SWAPPED, Template.XZZX_MEMORY.at(5)))
                        .distance()
                        .exact())
                .hasValue(3);
    }

    @Test
    void fewerShortStringsOfZErrorsCrossTheXzzxMemory() {
        Noise biased = new Noise(NoiseModel.CIRCUIT, 0.001, Map.of(), "Z");
        ToDoubleFunction<Design> strings = design -> Analysis.of(Compiled.require(design, biased), Options.DEFAULT)
                .full()
                .lightest()
                .count()
                .doubleValue();
        assertThat(2 * strings.applyAsDouble(XZZX)).isLessThan(strings.applyAsDouble(Template.MEMORY.at(3)));
    }

    @Test
    void aMirrorTakesTheLettersAlong() {
        assertThat(Symmetry.MIRROR_LEFT_RIGHT.apply(XZZX.input()).checks())
                .extracting(Check::letters)
                .contains("ZXXZ")
                .doesNotContain("XZZX");
    }

    @Test
    void aRectangleIsAsWideAsItsFirstNumber() {
        Design design = Template.MEMORY.at(3, 5, 2);
        assertThat(design.extent()).hasValue(new Box(0, 0, 2, 4));
        assertThat(Designs.analyze(design).distance().exact()).hasValue(3);
        assertThatThrownBy(() -> Template.CNOT.at(3, 5, 2)).hasMessageContaining("take a rectangle");
    }

    @Test
    void aLetterThatAnticommutesIsAProblem() {
        Code code = Pieces.setLetter(Template.MEMORY.at(3).codeAt(1), new Site(0, 0), Corner.SE, Letter.Y);
        assertThat(Validation.problemsOf(Designs.memory(code, 1)))
                .extracting(Problem::message)
                .containsOnly(
                        "ZZZY (0.5, 0.5) and Z (1.5, 1.5) anticommute: their letters differ only on qubit (1, 1).");
    }

    @Test
    void deadPartsAndTheSearchWorkInTheFrame() {
        Chip chip = deadQubit(new Point(2, 2));
        Design damaged = Template.XZZX_MEMORY.at(5, 4).withChip(chip);
        assertThat(Designs.analyze(damaged).countInWords())
                .isEqualTo(
                        Designs.analyze(Template.MEMORY.at(5, 4).withChip(chip)).countInWords());
        Channel channel = Designs.channel(damaged);
        assertThat(channel.action().mismatch("identity")).isEmpty();
        assertThat(simulated(channel, 1)).doesNotContain(true);
        Design builtIn = channel.realized().builtIn();
        assertThat(DesignFile.parse(DesignFile.text(builtIn))).isEqualTo(builtIn);

        Design fixed = OrderSearch.run(
                        Designs.with(Orders.SWAPPED, XZZX), Request.within(20), OrderSearch.Listener.SILENT)
                .result();
        assertThat(fixed.codeAt(1).hasShapeOf(XZZX.input())).isTrue();
        assertThat(Designs.analyze(fixed).distance().exact()).hasValue(3);
    }

    @Test
    void whatNeedsPlainChecksSaysSo() {
        assertThatThrownBy(() -> OrderSearch.run(UNFRAMED, Request.DEFAULT, OrderSearch.Listener.SILENT))
                .hasMessageContaining("mixed checks, such as");
        assertThatThrownBy(() -> Designs.channel(UNFRAMED.withChip(deadQubit(new Point(1, 1)))))
                .hasMessageContaining("mixed checks, such as");
        assertThat(Planner.plan(XZZX, new PatchOperation.ReadOut(List.of(new Point(0, 0)), Letter.X))
                        .toString())
                .contains("is mixed");
    }

    @Test
    void mixedDesignsCompose() {
        for (Design design : List.of(XZZX, UNFRAMED)) {
            Design both = Joining.sideBySide(Joining.inTime(design, design), design);
            assertThat(Designs.channel(both).action().mismatch("identity")).isEmpty();
            assertThat(Designs.analyze(both).distance().exact()).hasValue(3);
        }
        assertThatThrownBy(() -> Joining.inTime(XZZX, Template.MEMORY.at(3))).hasMessageContaining("of type Z");
    }
}
