package hookline.engine.detectors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hookline.app.report.Diagnosis;
import hookline.app.sources.Import;
import hookline.base.InputException;
import hookline.base.Remedy;
import hookline.base.algebra.Bits;
import hookline.base.algebra.Span;
import hookline.circuit.Program;
import hookline.circuit.annotated.Warning;
import hookline.design.Design;
import hookline.design.Template;
import hookline.design.file.Sample;
import hookline.engine.Options;
import hookline.fixtures.Designs;
import hookline.fixtures.StimFiles;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class AuditTest {
    private static final Pattern DETECTOR = Pattern.compile("DETECTOR.*\n");

    private static String flat(Design design) {
        return Designs.channel(design).circuit().unrolled().stream()
                .map(each -> each + "\n")
                .collect(Collectors.joining());
    }

    private static Diagnosis diagnose(String text) {
        return Diagnosis.thorough(StimFiles.text(text).load(), Options.DEFAULT, bounds -> {});
    }

    /** A design's detectors are independent, so as many are missing as were taken out. */
    @Test
    void randomDetectorsAreMissedAndMended() {
        Random random = new Random(3);
        for (Design design : List.of(
                Template.MEMORY.at(5),
                Template.XX.at(3),
                Template.HADAMARD.at(3),
                new Sample("z-memory-experiment").design())) {
            int distance = Designs.analyze(design).distance().lower();
            assertThat(diagnose(flat(design)).warnings()).isEmpty();
            for (int trial = 0; trial < 3; trial++) {
                String text = DETECTOR.matcher(flat(design).replaceFirst(DETECTOR.pattern(), ""))
                        .replaceAll(found -> random.nextInt(10) == 0 ? "" : found.group());
                Diagnosis diagnosis = diagnose(text);
                int removed = Designs.channel(design).program().detectorCount()
                        - diagnosis.analysis().program().detectorCount();
                Audit audit = diagnosis.audit().orElseThrow();
                assertThat(audit.missing()).hasValue(removed);
                assertThat(removed).isPositive();
                assertThat(audit.mendedDistance().orElseThrow().exact()).hasValue(distance);
                assertThat(audit.warnings().get(0).message())
                        .contains("missing", "line ", "the distance is " + distance);
                assertThat(diagnosis.reason(Remedy.PLAIN).startsWith("Missing detectors"))
                        .isEqualTo(diagnosis.analysis().distance().lower() < distance);
            }
        }
    }

    private static String zMemory() {
        return flat(new Sample("z-memory-experiment").design());
    }

    @Test
    void allRandomDetectorsAreNamedAndDropped() {
        String sound = zMemory();
        Program program = StimFiles.text(sound).load().program();
        Span deterministic = Span.of(ParityTableau.paritiesOf(program));
        List<Integer> random = IntStream.range(0, program.outcomeCount())
                .filter(outcome -> !deterministic.contains(Bits.of(outcome)))
                .limit(4)
                .boxed()
                .toList();
        String text = sound
                + random.stream()
                        .map(outcome -> "DETECTOR rec[" + (outcome - program.outcomeCount()) + "]\n")
                        .collect(Collectors.joining());
        String[] names = IntStream.range(0, 4)
                .mapToObj(i -> "D" + (program.detectorCount() + i) + " on line "
                        + (sound.lines().count() + i + 1))
                .toArray(String[]::new);
        assertThatThrownBy(() -> diagnose(text))
                .hasMessageContainingAll(names)
                .isInstanceOfSatisfying(
                        InputException.class, e -> assertThat(e.remedy()).contains(Remedy.DROP_RANDOM_DETECTORS));
        Diagnosis mended = Diagnosis.thorough(
                StimFiles.text(text).with(Import.Detectors.MENDED).load(), Options.DEFAULT, bounds -> {});
        assertThat(mended.notes().get(0)).contains(names);
        assertThat(mended.warnings()).isEmpty();
        assertThat(mended.analysis().program().detectorCount()).isEqualTo(program.detectorCount());
        assertThat(mended.analysis().distance().exact())
                .isEqualTo(diagnose(sound).analysis().distance().exact());
    }

    @Test
    void mendingIsNotOfferedForARandomObservable() {
        String text = "RX 0 1\nM 0\nOBSERVABLE_INCLUDE(0) rec[-1]\nRX 1\nM 1\nDETECTOR rec[-1]\n";
        assertThatThrownBy(() -> diagnose(text))
                .hasMessageContainingAll("observable L0 is not", "D0 on line 6")
                .hasMessageNotContaining("mend");
        assertThatThrownBy(StimFiles.text(text).with(Import.Detectors.MENDED)::load)
                .hasMessageContaining("observable L0 is not");
    }

    @Test
    void anObservableThatIsACheckKeepsTheLogicalParityFromBecomingADetector() {
        String sound = zMemory();
        String check = sound.lines()
                .filter(line -> line.startsWith("DETECTOR"))
                .reduce((a, b) -> b)
                .orElseThrow()
                .replaceFirst("DETECTOR(\\(.*\\))?", "OBSERVABLE_INCLUDE(0)");
        String text = sound.replaceAll("OBSERVABLE_INCLUDE.*\n", "") + check + "\n";
        assertThat(diagnose(text).warnings()).singleElement().satisfies(warning -> {
            assertThat(warning.kind()).isEqualTo(Warning.Kind.OBSERVABLE_IS_A_CHECK);
            assertThat(warning.message())
                    .contains(
                            "L0 on line",
                            "a sum of detectors",
                            "The missing parity is the logical one",
                            "outcomes of qubits");
        });
        String alsoIncomplete = text.replaceFirst(DETECTOR.pattern(), "");
        assertThat(diagnose(alsoIncomplete).warnings())
                .extracting(Warning::kind)
                .containsExactly(Warning.Kind.OBSERVABLE_IS_A_CHECK, Warning.Kind.MISSING_DETECTORS);
        for (String each : List.of(text, alsoIncomplete)) {
            assertThat(diagnose(each).canBeMended()).isFalse();
            for (Import.Detectors how : List.of(Import.Detectors.COMPLETED, Import.Detectors.MENDED)) {
                assertThatThrownBy(StimFiles.text(each).with(how)::load).hasMessageContaining("Correct the observable");
            }
        }
    }

    @Test
    void aLogicalParityThatIsDeclaredAsADetectorIsFound() {
        for (String text : List.of(
                "X_ERROR(0.1) 0\nM 0\nDETECTOR rec[-1]\nOBSERVABLE_INCLUDE(0) rec[-1]",
                "error(0.1) D0 L0\nerror(0.1) D0 D1\n")) {
            Diagnosis diagnosis = Diagnosis.thorough(Import.ofText("text", text).load(), Options.DEFAULT, bounds -> {});
            assertThat(diagnosis.warnings())
                    .extracting(Warning::kind)
                    .containsExactly(Warning.Kind.OBSERVABLE_IS_A_CHECK);
            assertThat(diagnosis.canBeMended()).isFalse();
        }
    }

    @Test
    void derivingChecksIsOfferedOnlyWhereThereAreSome() {
        assertThat(diagnose(DETECTOR.matcher(zMemory()).replaceAll("")).reason(Remedy.PLAIN))
                .contains("derive them");
        for (String text :
                List.of("X_ERROR(0.1) 0\nM 0\nOBSERVABLE_INCLUDE(0) rec[-1]", "error(0.1) L0", "error(0) D0 L0")) {
            assertThat(Diagnosis.thorough(Import.ofText("text", text).load(), Options.DEFAULT, bounds -> {})
                            .reason(Remedy.PLAIN))
                    .doesNotContain("derive them", "noise model");
        }
    }

    @Test
    void duplicatesAreNamedAndDropped() {
        String text = DETECTOR.matcher(flat(Template.MEMORY.at(3))).replaceFirst("$0$0");
        assertThat(diagnose(text).warnings()).singleElement().satisfies(warning -> {
            assertThat(warning.kind()).isEqualTo(Warning.Kind.DUPLICATE_DETECTORS);
            assertThat(warning.message()).contains("D1 on line", "is D0");
        });
        assertThat(StimFiles.analyze(StimFiles.text(text).with(Import.Detectors.MENDED))
                        .edges()
                        .areGraphLike())
                .isTrue();
    }

    @Test
    void aDetectorThatJoinsTheTwoGraphsIsRewritten() {
        List<String> lines = new ArrayList<>(flat(Template.MEMORY.at(3)).lines().toList());
        int first = IntStream.range(0, lines.size())
                .filter(i -> lines.get(i).startsWith("DETECTOR"))
                .toArray()[8];
        lines.set(first, lines.get(first) + lines.get(first + 7).replaceFirst(".*\\)", ""));
        String text = String.join("\n", lines);
        assertThat(diagnose(text).warnings()).map(Warning::kind).containsExactly(Warning.Kind.UNMATCHABLE_DETECTORS);
        assertThat(StimFiles.counts(StimFiles.analyze(StimFiles.text(text).with(Import.Detectors.MENDED))))
                .isEqualTo(StimFiles.counts(Designs.analyze(Template.MEMORY.at(3))));
    }
}
