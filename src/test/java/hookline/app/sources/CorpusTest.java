package hookline.app.sources;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hookline.base.Words;
import hookline.circuit.FaultSet;
import hookline.circuit.Noise;
import hookline.design.Design;
import hookline.engine.Analysis;
import hookline.engine.Options;
import hookline.engine.Subset;
import hookline.engine.distance.Distance;
import hookline.engine.faults.Effect;
import hookline.engine.faults.ErrorModelText;
import hookline.engine.faults.Faults;
import hookline.engine.hooks.Hook;
import hookline.fixtures.Designs;
import hookline.fixtures.Shared;
import hookline.fixtures.StimFiles;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Published circuits and reference files with known answers. */
@Tag("slow")
class CorpusTest {
    /** Far more than any search here needs. Each ends when it has its answer. */
    private static final double AMPLE_SECONDS = 120;

    /** Too large to settle. Their lower bounds reach 7 without a long search. */
    private static final Set<String> OPEN = Set.of("tesseract-bb144-d12.stim", "tesseract-color-superdense-d11.stim");

    private static final int LOWER_BOUND_OF_OPEN = 7;

    @Test
    void everyPublishedFileHasItsAnswer() {
        for (Map<String, String> row : Shared.table("corpus/expected.tsv")) {
            String name = row.get("file");
            String note = row.get("note");
            Import text = StimFiles.shared("corpus/" + name);
            if (note.startsWith("refuse: ")) {
                assertThatThrownBy(() -> StimFiles.analyze(text))
                        .hasMessageContainingAll(
                                "line ", note.endsWith("RELAX") ? "unknown instruction RELAX" : "is not deterministic");
                continue;
            }
            // For these, counting the configurations would use up any time limit, so the bounds are sought apart.
            boolean hard = name.matches(".*-bb\\d.*") || !row.get("atLeast").equals(row.get("atMost"));
            Analysis analysis = Analysis.of(text.load(), Options.DEFAULT.withSeconds(hard ? 0 : AMPLE_SECONDS));
            assertSize(row, text, analysis);
            if (row.get("atMost").isEmpty()) {
                assertThat(analysis.distance().method()).as(name).contains(note);
            } else {
                int atLeast = Integer.parseInt(row.get("atLeast"));
                int atMost = Integer.parseInt(row.get("atMost"));
                Predicate<Distance> enough = bounds -> OPEN.contains(name)
                        ? bounds.lower() >= LOWER_BOUND_OF_OPEN && bounds.upper() <= atMost
                        : bounds.isExact();
                Distance found = hard ? searchUntil(enough, text) : analysis.distance();
                assertThat(found).as(name).matches(enough);
                assertThat(List.of(found.lower(), found.upper()))
                        .as(name)
                        .allSatisfy(bound -> assertThat(bound).isBetween(atLeast, atMost));
                assertThat(analysis.edges()
                                .effect(analysis.full().witness().orElseThrow())
                                .isLogical())
                        .isTrue();
            }
            if (!row.get("withCircuitNoise").isEmpty()) {
                assertThat(StimFiles.analyze(text.withNoise(Optional.of(Noise.DEFAULT)))
                                .distance())
                        .as(name)
                        .hasToString(row.get("withCircuitNoise"));
            }
        }
    }

    /** The first bounds that are good enough, or else the last. A slow machine only takes longer to reach them. */
    private static Distance searchUntil(Predicate<Distance> enough, Import text) {
        AtomicReference<Distance> reached = new AtomicReference<>();
        try {
            return Analysis.of(text.load(), Options.DEFAULT.withSeconds(AMPLE_SECONDS), bounds -> {
                        if (enough.test(bounds)) {
                            reached.set(bounds);
                            throw new CancellationException();
                        }
                    })
                    .distance();
        } catch (CancellationException stopped) {
            return reached.get();
        }
    }

    private static void assertSize(Map<String, String> row, Import text, Analysis analysis) {
        assertThat(List.of(
                        analysis.program().detectorCount(),
                        analysis.program().observableCount(),
                        StimFiles.errorModel(text).size()))
                .as(row.get("file"))
                .map(Object::toString)
                .containsExactly(row.get("detectors"), row.get("observables"), row.get("faults"));
    }

    @Test
    void theFoldTransversalGateIsSettled() {
        Analysis analysis =
                Analysis.of(StimFiles.shared("cases/fold-s-d7.stim").load(), Options.DEFAULT.withSeconds(300));
        assertThat(analysis.distance().exact()).hasValue(7);
        assertThat(analysis.full().minimalCount()).hasValue(BigInteger.valueOf(86_808));
        assertThat(analysis.hooks().count(Hook::isHazardous)).isEqualTo(1_709);
        assertThat(analysis.isSettled()).isTrue();
    }

    @Test
    void everyReferenceFileHasItsAnswer() {
        for (Map<String, String> row : Shared.table("reference/files.tsv")) {
            Import text = StimFiles.shared("reference/" + row.get("file"));
            assertSize(row, text, StimFiles.analyze(text));
            assertThat(StimFiles.analyze(text).distance()).hasToString(row.get("distance"));
        }
        assertThat(StimFiles.analyze(StimFiles.shared("reference/scrambled-checks.dem"))
                        .distance()
                        .method())
                .contains("graph realization");
    }

    @Test
    void hooksMatchWithSubsetsWorkedOutAndGiven() {
        for (Map<String, String> row : Shared.table("reference/hooks.tsv")) {
            String stem = "reference/" + row.get("circuit");
            List<String> expected = Stream.of(
                            "detectors",
                            "observables",
                            "distance",
                            "subsetDistance",
                            "hooks",
                            "hazardous",
                            "brazen",
                            "minimalConfigurations")
                    .map(row::get)
                    .toList();
            for (Subset subset : List.of(
                    Subset.of(Words.choice(FaultSet.class, row.get("subset"))),
                    Subset.of(StimFiles.shared(stem + "." + row.get("subset") + ".stim")
                            .load()))) {
                assertThat(StimFiles.counts(Analysis.of(
                                StimFiles.shared(stem + ".stim").load(), Options.DEFAULT.withSubset(subset))))
                        .as("%s, %s", stem, subset)
                        .isEqualTo(expected);
            }
        }
    }

    @Test
    void theErrorModelOfEveryGateEqualsStims() {
        Import exported = StimFiles.text(ErrorModelText.of(
                Faults.of(StimFiles.shared("reference/every-gate.stim").load().circuit()), warning -> {}));
        Map<Effect, Double> expected = StimFiles.errorModel(StimFiles.shared("reference/every-gate.dem"));
        assertThat(StimFiles.errorModel(exported))
                .hasSameSizeAs(expected)
                .allSatisfy((effect, probability) -> assertThat(probability)
                        .as("%s", effect)
                        .isCloseTo(expected.get(effect), org.assertj.core.data.Percentage.withPercentage(1e-7)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "chromobius-surface-d5",
                "deltakit-sweep-surface",
                "extracted-crumble-xzzx",
                "honeycombpaper-surface-noiseless-d3",
                "pymatching-surface-rotated-d5",
                "pymatching-surface-rotated-d17",
                "tesseract-surface-cz-d3",
                "tqec-surface-3coupler-cz-d3",
                "tqecd-surface-unrotated-d3"
            })
    void aSurfaceCodeMemoryGetsItsDistanceBackFromDerivedChecks(String name) {
        Import whole = StimFiles.shared("corpus/" + name + ".stim");
        Optional<Noise> noise = Optional.of(Noise.DEFAULT)
                .filter(added -> !whole.load().program().hasNoise());
        Analysis derived = StimFiles.analyze(StimFiles.text(whole.text().replaceAll("(?m)^\\s*DETECTOR.*$", ""))
                .withNoise(noise)
                .with(Import.Detectors.COMPLETED));
        assertThat(derived.distance().exact())
                .isEqualTo(StimFiles.analyze(whole.withNoise(noise)).distance().exact());
        assertThat(derived.full().graph().isWhole()).isTrue();
    }

    @Test
    void stimsRotatedMemoryBecomesADesign() {
        Design design = StimFiles.shared("corpus/pymatching-surface-rotated-d5.stim")
                .load()
                .asChecks()
                .design();
        assertThat(design.roundCount(1)).isEqualTo(5);
        assertThat(StimFiles.counts(Designs.analyze(design))).startsWith("120", "1", "5");
    }
}
