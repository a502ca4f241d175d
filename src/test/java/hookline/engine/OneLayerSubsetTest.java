package hookline.engine;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import hookline.app.report.Reasons;
import hookline.circuit.Fault;
import hookline.circuit.FaultSet;
import hookline.circuit.Noise;
import hookline.design.Design;
import hookline.engine.faults.Effect;
import hookline.engine.faults.Faults;
import hookline.engine.hooks.Hook;
import hookline.fixtures.BruteForce;
import hookline.fixtures.Designs;
import hookline.fixtures.FoldedMemory;
import hookline.fixtures.FoldedMemory.Noisy;
import hookline.fixtures.ForwardSimulation;
import hookline.fixtures.PaperAlgorithms;
import hookline.fixtures.Spelling;
import hookline.fixtures.StimFiles;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class OneLayerSubsetTest {
    private static final Options ONE_LAYER = Options.DEFAULT.withSubset(Subset.ONE_LAYER);

    private static String folded(int size, int rounds, Noisy noisy) {
        return FoldedMemory.text(size, rounds, noisy, qubit -> qubit);
    }

    private static Analysis analyze(String text, Options options) {
        return Analysis.of(StimFiles.text(text).load(), options);
    }

    /** Those of the faults that are all X or all Z, by plain simulation. */
    private static Set<Effect> edgesOf(String text) {
        return effectsOf(text, fault -> (fault.pauli() & 0b0101) == 0 || (fault.pauli() & 0b1010) == 0);
    }

    private static Set<Effect> effectsOf(String text, Predicate<Fault> kept) {
        Faults faults = Faults.of(StimFiles.text(text).load().program());
        Set<Effect> effects = new HashSet<>();
        faults.forEach(faults.all(), fault -> {
            if (kept.test(fault)) {
                effects.add(ForwardSimulation.effectOf(faults.program().instructions(), List.of(fault)));
            }
        });
        effects.remove(Effect.NONE);
        return effects;
    }

    private static Set<Effect> hooks(Analysis analysis, Predicate<Hook> kind) {
        return analysis.hooks().all().stream()
                .filter(kind)
                .map(hook -> analysis.edges().effect(hook.edge()))
                .collect(toSet());
    }

    /** With noise after the gates alone, nothing is written at the layers. */
    @ParameterizedTest
    @CsvSource({"3, 4, BOTH", "3, 4, GATES", "4, 3, GATES", "5, 3, BOTH"})
    void hooksAndTheirClassesAreThoseOfThePaper(int size, int rounds, Noisy noisy) {
        Set<Effect> full = edgesOf(folded(size, rounds, noisy));
        Set<Effect> subset = edgesOf(folded(size, rounds, Noisy.CODE));
        subset.retainAll(full);
        List<Effect> hooks =
                full.stream().filter(edge -> !subset.contains(edge)).toList();
        double distance = PaperAlgorithms.distance(full);
        double subsetDistance = PaperAlgorithms.distance(subset);

        Analysis analysis = analyze(folded(size, rounds, noisy), Options.DEFAULT);

        assertThat(analysis.options().subset()).isEqualTo(Subset.ONE_LAYER);
        assertThat(analysis.distance().exact()).hasValue((int) distance);
        assertThat(analysis.subset().distance().exact()).hasValue((int) subsetDistance);
        assertThat(hooks(analysis, hook -> true)).isNotEmpty().hasSameElementsAs(hooks);
        assertThat(hooks(analysis, Hook::isHazardous))
                .isEqualTo(hooks.stream()
                        .filter(hook -> PaperAlgorithms.isHazardous(full, distance, hook))
                        .collect(toSet()));
        assertThat(hooks(analysis, Hook::isBrazen))
                .isEqualTo(hooks.stream()
                        .filter(hook -> PaperAlgorithms.isBrazen(subset, subsetDistance, hook))
                        .collect(toSet()));
    }

    /** The first error is a shortcut, and the second joins the two graphs, so that Y errors count too. */
    @Test
    void correlatedErrorsAreHooksAsBruteForceFindsThem() {
        String plain = folded(3, 2, Noisy.CODE);
        String text = plain.replaceFirst("TICK\n", "TICK\nE(0.01) X0 X3\nE(0.01) Y4 Y5\n");
        Set<Effect> subset = effectsOf(plain, fault -> true);
        Set<Effect> full = effectsOf(text, fault -> true);
        Set<Effect> hooks =
                full.stream().filter(effect -> !subset.contains(effect)).collect(toSet());
        List<Set<Effect>> ofSubset = BruteForce.minimal(subset, 3);
        List<Set<Effect>> ofFull = BruteForce.minimal(full, 3);

        Analysis analysis = analyze(text, ONE_LAYER);

        assertThat(analysis.subset().distance().exact())
                .hasValue(ofSubset.get(0).size());
        assertThat(analysis.distance().exact()).hasValue(ofFull.get(0).size());
        assertThat(hooks(analysis, hook -> true)).hasSize(2).isEqualTo(hooks);
        assertThat(hooks(analysis, Hook::isBrazen))
                .isNotEmpty()
                .isEqualTo(hooks.stream()
                        .filter(BruteForce.parts(ofSubset)::contains)
                        .collect(toSet()));
        assertThat(hooks(analysis, Hook::isHazardous))
                .isEqualTo(ofFull.stream()
                        .flatMap(Set::stream)
                        .filter(hooks::contains)
                        .collect(toSet()));
        assertThat(Reasons.ofDistance(analysis))
                .startsWith("Faults outside the subset cost 1. The witness has one: X on qubit 0 and X on qubit 3");
    }

    @Test
    void spellingAndNumbersChangeNothing() {
        String text = folded(5, 4, Noisy.GATES);
        Set<Effect> hooks = hooks(analyze(text, Options.DEFAULT), hook -> true);
        String inCz = Pattern.compile("(?m)^CX (.*)$")
                .matcher(text)
                .replaceAll(line -> line.group(1).replaceAll("(\\d+) (\\d+) ?", "H $2\nCZ $2 $1\nH $2\n"));
        String mirrored = FoldedMemory.text(5, 4, Noisy.GATES, qubit -> 60 - 2 * qubit);
        for (String same : List.of(text.replace("TICK\n", ""), inCz, mirrored)) {
            assertThat(hooks(analyze(same, Options.DEFAULT), hook -> true)).isEqualTo(hooks);
        }
    }

    @ParameterizedTest
    @EnumSource(Spelling.class)
    void fixedRolesKeepTheDiagonalSubset(Spelling spelling) {
        Analysis analysis = StimFiles.analyze(
                StimFiles.text(spelling.of(Designs.swappedMemory(3))).withNoise(Noise.DEFAULT));
        assertThat(analysis.options().subset()).isEqualTo(Subset.DIAGONAL);
    }

    @Test
    void anOrdinaryRoundHasItsLayerBeforeItsGates() {
        Design design = Designs.swappedMemory(5);
        Analysis analysis = Analysis.of(Designs.channel(design), ONE_LAYER);
        Analysis phenomenological = Designs.analyze(design, FaultSet.PHENOMENOLOGICAL);
        assertThat(analysis.hooks().all())
                .hasSize(230)
                .isEqualTo(phenomenological.hooks().all());
        assertThat(analysis.notes()).isEmpty();
    }

    @Test
    void theNoteSaysWhyOnlyIfTheSubsetWasNotChosen() {
        String text = folded(3, 4, Noisy.BOTH);
        Predicate<String> saysWhy = note -> note.contains("no fixed roles");
        assertThat(analyze(text, Options.DEFAULT).notes()).anyMatch(saysWhy);
        assertThat(analyze(text, ONE_LAYER).notes()).noneMatch(saysWhy);
        assertThat(analyze(text, Options.DEFAULT.withSubset(Subset.DIAGONAL))
                        .options()
                        .subset())
                .isEqualTo(Subset.DIAGONAL);
    }

    @ParameterizedTest
    @CsvSource({"M, DIAGONAL", "MX, ONE_LAYER"})
    void anAncillaThatIsReadInAnotherBasisHasNoFixedRole(String reading, Subset.Base expected) {
        String round = "R 1\nCX 0 1\nCX 2 1\n" + reading + " 1\n";
        assertThat(analyze("RX 0 2\n" + round.repeat(3) + "M 0 2\n", Options.DEFAULT)
                        .options()
                        .subset()
                        .base())
                .isEqualTo(expected);
    }

    @Test
    void errorsThatTheNoiseCannotCauseAreLeftOut() {
        String text =
                "R 0 1 2\nCX 0 1\nCX 1 2\nCX 0 2\nE(0.01) X0 X2\nM 0 1 2\nDETECTOR rec[-2]\nDETECTOR rec[-1] rec[-3]\nOBSERVABLE_INCLUDE(0) rec[-1]\n";
        Analysis analysis = analyze(text, ONE_LAYER);
        assertThat(analysis.subset().distance().exists()).isFalse();
        assertThat(analysis.hooks().all()).singleElement().matches(Hook::isHazardous);
        assertThat(analysis.notes()).anyMatch(note -> note.contains("that the circuit's noise cannot cause"));
        assertThat(Reasons.ofDistance(analysis)).startsWith("Only faults outside the subset");
    }

    @Test
    void aCircuitWithNoRoundsHasOneLayer() {
        String checks = "MPP Z0*Z1 Z1*Z2\nMPP Z0\nOBSERVABLE_INCLUDE(0) rec[-1]\n";
        Analysis analysis = analyze(
                checks + "X_ERROR(0.01) 0 1 2\n" + checks + "DETECTOR rec[-2] rec[-5]\nDETECTOR rec[-3] rec[-6]\n",
                ONE_LAYER);
        assertThat(analysis.whyNoSubset()).isEmpty();
        assertThat(analysis.subset().distance().exact()).hasValue(3);
        assertThat(Reasons.ofDistance(analysis))
                .isEqualTo("The subset's faults alone set the distance; no hook lowers it.");
    }

    @Test
    void rulesWidenIt() {
        Subset everything = Subset.AUTOMATIC.with(Subset.Rule.parse(true, "stage Circuit"));
        Analysis analysis = analyze(folded(3, 4, Noisy.BOTH), Options.DEFAULT.withSubset(everything));
        assertThat(analysis.options().subset()).hasToString("one-layer, with all faults in stage Circuit");
        assertThat(analysis.subset().distance().exact())
                .isEqualTo(analysis.distance().exact());
        assertThat(analysis.hooks().all())
                .hasSizeLessThan(analyze(folded(3, 4, Noisy.BOTH), ONE_LAYER)
                        .hooks()
                        .all()
                        .size());
    }
}
