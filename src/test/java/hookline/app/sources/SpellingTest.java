package hookline.app.sources;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.EnumSource.Mode.EXCLUDE;

import hookline.app.report.Reasons;
import hookline.base.InputException;
import hookline.base.Remedy;
import hookline.circuit.Circuit;
import hookline.circuit.Gate;
import hookline.circuit.Instruction;
import hookline.circuit.Noise;
import hookline.circuit.stim.StimText;
import hookline.design.Design;
import hookline.design.Order;
import hookline.design.Orders;
import hookline.design.Template;
import hookline.design.compiler.Channel;
import hookline.design.file.DesignFile;
import hookline.design.file.Sample;
import hookline.engine.Analysis;
import hookline.engine.Options;
import hookline.engine.hooks.Hook;
import hookline.fixtures.Designs;
import hookline.fixtures.RandomDesigns;
import hookline.fixtures.Spelling;
import hookline.fixtures.StimFiles;
import hookline.synthesis.orders.OrderSearch;
import hookline.synthesis.orders.Proposal;
import hookline.synthesis.orders.Request;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The same circuit, spelt in other ways, gets the same diagnosis, the same repair and the same design. */
class SpellingTest {
    private static List<Design> designs(Spelling spelling) {
        Random random = new Random(11);
        List<Design> designs =
                new ArrayList<>(List.of(Designs.swappedMemory(5), new Sample("x-memory-experiment").design()));
        if (spelling != Spelling.NO_RESETS) {
            designs.add(Designs.with(Orders.SWAPPED, Template.XX.at(3)));
        }
        Stream.generate(() -> RandomDesigns.lineSchedule(random, RandomDesigns.patch(random, 5)))
                .map(code -> Designs.memory(code, 2 + random.nextInt(2)))
                .filter(design -> Channel.compile(design, Noise.DEFAULT) instanceof Channel channel
                        && channel.warnings().isEmpty()
                        && Designs.analyze(design).distance().lower() > 1)
                .limit(12)
                .forEach(designs::add);
        return designs;
    }

    private static List<Object> diagnosis(Analysis analysis) {
        return List.of(
                Reasons.ladder(analysis, ", "),
                analysis.hooks().all().size(),
                analysis.hooks().count(Hook::isBrazen),
                analysis.hooks().count(Hook::isHazardous));
    }

    private static Import noisy(String text) {
        return StimFiles.text(text).withNoise(Optional.of(Noise.DEFAULT));
    }

    @ParameterizedTest
    @EnumSource
    void theDistancesAndHooksAreThoseOfTheDesign(Spelling spelling) {
        for (Design design : designs(spelling)) {
            assertThat(diagnosis(StimFiles.analyze(noisy(spelling.of(design)))))
                    .as(DesignFile.text(design))
                    .isEqualTo(diagnosis(Designs.analyze(design)));
        }
    }

    @ParameterizedTest
    @EnumSource(
            mode = EXCLUDE,
            names = {"ISWAP", "HELPERS", "NO_RESETS"})
    @Tag("slow")
    void itTurnsIntoADesignWithTheSameAnswers(Spelling spelling) {
        for (Design design : designs(spelling)) {
            assertThat(StimFiles.counts(Designs.analyze(StimFiles.text(spelling.of(design))
                            .load()
                            .asChecks()
                            .design())))
                    .as(DesignFile.text(design))
                    .isEqualTo(StimFiles.counts(Designs.analyze(design)));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "ISWAP, no part of a check, false",
        "HELPERS, no part of a check, false",
        "NO_RESETS, used again with no reset, true"
    })
    void whatADesignCannotHoldIsRefusedWithANextStep(Spelling spelling, String cause, boolean reorderable) {
        assertThatThrownBy(() -> StimFiles.text(spelling.of(Template.MEMORY.at(3)))
                        .load()
                        .asChecks()
                        .design())
                .hasMessageContainingAll("line ", cause, "can be analyzed")
                .matches(refusal ->
                        ((InputException) refusal).remedy().equals(Optional.of(Remedy.REORDER_CIRCUIT)) == reorderable);
    }

    @Test
    void aDesignOfAnotherDistanceIsRefused() {
        String text = Spelling.NO_TICKS.of(Template.MEMORY.at(3)).replaceAll("DETECTOR\\(0.5, 0.5.*", "");
        assertThatThrownBy(() -> StimFiles.text(text).load().asChecks().design())
                .hasMessageContaining("but the design's would be 3")
                .isInstanceOfSatisfying(
                        InputException.class, e -> assertThat(e.remedy()).contains(Remedy.MEND_THEN_CONVERT));
    }

    @Test
    void aFinalResetPreparesNothing() {
        Design design = new Sample("z-memory-experiment").design();
        String text = Spelling.NO_TICKS.of(design).replaceAll("(?m)^M(X?) ", "MR$1 ");
        assertThat(StimFiles.counts(
                        Designs.analyze(StimFiles.text(text).load().asChecks().design())))
                .isEqualTo(StimFiles.counts(Designs.analyze(design)));
    }

    @ParameterizedTest
    @EnumSource(
            mode = EXCLUDE,
            names = {"ISWAP", "HELPERS"})
    @Tag("slow")
    void itIsRepairedInItsOwnGates(Spelling spelling) {
        for (Design design : List.of(
                Designs.swappedMemory(5),
                Designs.with(
                        Orders.SWAPPED, spelling == Spelling.NO_RESETS ? Template.MEMORY.at(3) : Template.XX.at(3)))) {
            ImportedCircuit file = StimFiles.text(
                            StimText.of(noisy(spelling.of(design)).load().circuit()))
                    .load();
            Proposal<Circuit> repair = OrderSearch.run(file.annotated(), Request.DEFAULT, OrderSearch.Listener.SILENT);
            ImportedCircuit result =
                    StimFiles.text(StimText.of(repair.result())).load();
            int distance = design.settings().goal().distance().orElseThrow();
            assertThat(Analysis.of(file, Options.DEFAULT).distance().upper()).isLessThan(distance);
            assertThat(repair.meetsTarget()).as(repair.message()).isTrue();
            assertThat(repair.message()).contains("Noise moved with its gates");
            assertThat(Analysis.of(result, Options.DEFAULT).distance().exact()).hasValue(distance);
            assertThat(kept(result)).isEqualTo(kept(file));
        }
    }

    /** All but the H gates, the ticks and the noise on single qubits, in any order. */
    private static List<String> kept(ImportedCircuit file) {
        return file.circuit().unrolled().stream()
                .filter(each -> !Set.of(Gate.H, Gate.TICK, Gate.DEPOLARIZE1).contains(each.gate()))
                .flatMap(each ->
                        each.gate().kind() == Gate.Kind.ANNOTATION ? Stream.of(each) : each.eachApplication().stream())
                .map(Instruction::toString)
                .sorted()
                .toList();
    }

    /** The Z ancillas' measurements are put off until the next round's X checks have begun. */
    @Test
    void roundsThatOverlapAreRepaired() {
        Design design = Designs.with(
                new Orders("", Order.parse("NW,NE,SW,SE"), Order.parse("-,-,-,-,NW,SW,NE,SE")), Template.MEMORY.at(3));
        String text = Spelling.NO_TICKS
                .of(design)
                .replaceAll("(?m)^(R .*\n)((?:CX .*\n){4})((?:CX .*\n){4})(MX .*\n)", "$2$4$1$3");
        assertThat(text).isNotEqualTo(Spelling.NO_TICKS.of(design));
        Proposal<Circuit> repair =
                OrderSearch.run(StimFiles.text(text).load().annotated(), Request.DEFAULT, OrderSearch.Listener.SILENT);
        assertThat(repair.result()).isNotEqualTo(StimFiles.text(text).load().circuit());
        assertThat(StimFiles.analyze(noisy(StimText.of(repair.result())))
                        .distance()
                        .exact())
                .hasValue(3);
    }
}
