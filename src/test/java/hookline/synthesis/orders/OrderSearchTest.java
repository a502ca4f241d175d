package hookline.synthesis.orders;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import hookline.base.algebra.Basis;
import hookline.base.lattice.Box;
import hookline.base.lattice.Point;
import hookline.base.lattice.Site;
import hookline.circuit.FaultSet;
import hookline.design.Check;
import hookline.design.Code;
import hookline.design.Design;
import hookline.design.Order;
import hookline.design.Orders;
import hookline.design.Patches;
import hookline.design.Symmetry;
import hookline.design.Template;
import hookline.design.Validation;
import hookline.design.edit.Reshaping;
import hookline.design.edit.StageEdits;
import hookline.engine.Analysis;
import hookline.fixtures.Designs;
import hookline.fixtures.RandomDesigns;
import hookline.fixtures.Surgery;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

@Tag("slow")
class OrderSearchTest {
    private static final Request NO_TIME =
            new Request(OptionalInt.empty(), OptionalInt.empty(), (stageIndex, site) -> true, true, true, 0);

    private static Proposal<Design> find(Design design, Request request) {
        return OrderSearch.find(design, new Job(request, step -> {}), offer -> {});
    }

    static IntStream seeds() {
        return IntStream.range(0, 24);
    }

    private static Proposal<Design> search(Design design, OptionalInt distance, OptionalInt layers, boolean inContext) {
        return find(design, new Request(distance, layers, (stageIndex, site) -> true, inContext, false, 600));
    }

    private static Proposal<Design> search(Design design) {
        return search(design, OptionalInt.empty(), OptionalInt.empty(), true);
    }

    @ParameterizedTest
    @CsvSource({
        "MEMORY, 3",
        "MEMORY, 5",
        "MEMORY, 7",
        "MEMORY, 9",
        "XX, 3",
        "XX, 5",
        "XX, 7",
        "XX, 9",
        "HADAMARD, 3",
        "HADAMARD, 5",
        "HADAMARD, 7",
        "CNOT, 3",
        "CNOT, 5"
    })
    void swappedOrdersAreFixedInFourLayers(Template template, int distance) {
        Proposal<Design> found = search(Designs.with(Orders.SWAPPED, template.at(distance)));
        assertThat(found.meetsTarget()).isTrue();
        assertThat(found.result().layers()).isEqualTo(4);
        assertThat(Designs.analyze(found.result()).distance().exact()).hasValue(distance);
        assertThat(Designs.analyze(Memories.around(found.result())).distance().exact())
                .hasValue(distance);
    }

    /** A memory that keeps a bent patch's distance can still lose it once the patch is split. */
    @Test
    void theMemoryAroundABentSplitGetsOrdersThatSuitIt() {
        Set<Point> ends = Set.of(new Point(0, 0), new Point(1, 1));
        Design merge = Surgery.merge(5, Set.of(new Point(0, 0), new Point(0, 1), new Point(1, 1)), ends, 5);
        Design split = Design.empty()
                .withParts(
                        merge.codeAt(2), List.of(merge.roundsAt(3).orElseThrow().withRounds(1)), merge.codeAt(3));
        Proposal<Design> found = search(split);
        assertThat(found.meetsTarget()).isTrue();
        assertThat(found.message()).endsWith("the distance is at least 5.");
        assertThat(Designs.analyze(Memories.around(found.result())).distance().exact())
                .hasValue(5);
    }

    @Test
    void goodOrdersStayAndOneBadLineIsAllThatChanges() {
        assertThat(search(Template.HADAMARD.at(5)).result()).isEqualTo(Template.HADAMARD.at(5));
        Design oneLine = Designs.named("rotation-d5-line-5-swapped");
        assertThat(Changes.changedChecks(oneLine, search(oneLine).result())).isBetween(1L, 6L);
        assertThat(search(Designs.swappedMemory(5)).result()).isEqualTo(Template.MEMORY.at(5));
    }

    @Test
    void ordersThatAreGoodAlreadyMeetTheTargetWithNoTime() {
        assertThat(find(Template.MEMORY.at(3), NO_TIME).meetsTarget()).isTrue();
    }

    @Test
    void polishingLowersTheCountAndKeepsTheDistance() {
        Design start = Designs.rotation(3, 3);
        Analysis polished = Designs.analyze(OrderSearch.run(start, Request.DEFAULT, OrderSearch.Listener.SILENT)
                .result());
        assertThat(polished.distance().exact()).hasValue(3);
        assertThat(polished.full().minimalCount().orElseThrow())
                .isLessThan(Designs.analyze(start).full().minimalCount().orElseThrow());
    }

    @Test
    void theThreeKindsOfFailureAreToldApart() {
        Proposal<Design> rounds = search(Template.XX.at(5, 4), OptionalInt.of(5), OptionalInt.empty(), true);
        assertThat(rounds.finding()).isEqualTo(Proposal.Finding.PHENOMENOLOGICAL_TOO_LOW);
        assertThat(rounds.message()).contains("Merge needs more rounds", "Distance 4");
        assertThat(search(Template.MEMORY.at(3), OptionalInt.of(4), OptionalInt.empty(), true)
                        .message())
                .contains("too narrow");
        Proposal<Design> layers = search(Designs.swappedMemory(3), OptionalInt.empty(), OptionalInt.of(3), true);
        assertThat(layers.finding()).isEqualTo(Proposal.Finding.NONE_IN_THESE_LAYERS);
        assertThat(layers.message()).contains("There is one in 4 layers", "left as they are");
        assertThat(layers.result()).isEqualTo(Designs.swappedMemory(3));
        assertThat(layers.meetsTarget()).isFalse();
        assertThat(OrderSearch.run(Designs.swappedMemory(5), NO_TIME, OrderSearch.Listener.SILENT)
                        .finding())
                .isEqualTo(Proposal.Finding.OUT_OF_TIME);
    }

    @Test
    void aResultKeepsToItsLayersAndIsNoWorseThanTheInput() {
        Design deep = Designs.with(Orders.ONE_TYPE_AT_A_TIME, Template.MEMORY.at(3));
        assertThat(search(deep, OptionalInt.empty(), OptionalInt.of(4), true)
                        .result()
                        .layers())
                .isEqualTo(4);
        Proposal<Design> modest = search(deep, OptionalInt.of(1), OptionalInt.empty(), true);
        assertThat(Designs.analyze(modest.result()).distance().exact())
                .isEqualTo(Designs.analyze(deep).distance().exact());

        // With its Z checks locked, the swapped memory cannot be mended.
        Design swapped = Designs.swappedMemory(3);
        Design locked = StageEdits.toggleLocks(
                        1,
                        swapped.codeAt(1).checks().stream()
                                .filter(check -> check.basis() == Basis.Z)
                                .map(Check::site)
                                .collect(toSet()))
                .change()
                .apply(swapped);
        Proposal<Design> stuck = search(locked, OptionalInt.of(3), OptionalInt.of(4), true);
        assertThat(stuck.meetsTarget()).isFalse();
        assertThat(stuck.result()).isEqualTo(locked);
    }

    /** L-shapes and holes in a memory, or a merge that turns a corner. */
    private static Design shape(int seed, Random random) {
        if (seed % 3 > 0) {
            return Designs.memory(RandomDesigns.lineSchedule(random, RandomDesigns.patch(random, 6)), 3);
        }
        Code apart = Patches.union(
                Template.MEMORY.at(3).codeAt(1),
                Symmetry.shift(4, 4).apply(Template.MEMORY.at(3).codeAt(1)));
        Code bent = Reshaping.fill(Reshaping.fill(apart, new Box(2, 0, 6, 2)), new Box(4, 2, 6, 4));
        Design design = StageEdits.insertRounds(Designs.memory(RandomDesigns.lineSchedule(random, apart), 3), 1);
        return StageEdits.changeCode(design, 1, false, code -> RandomDesigns.lineSchedule(random, bent));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void resultsOnRandomShapesAreValidAndHaveWhatTheyClaim(int seed) {
        Random random = new Random(1_000_003L * seed);
        Design shape = shape(seed, random);
        List<Check> locked = shape.codeAt(1).checks().stream()
                .filter(check -> random.nextInt(15) == 0)
                .toList();
        Design design = StageEdits.toggleLocks(
                        1, locked.stream().map(Check::site).collect(toSet()))
                .change()
                .apply(shape);
        Proposal<Design> found = search(design, OptionalInt.empty(), OptionalInt.of(4 + seed % 2), seed % 4 < 2);
        Analysis analysis = Designs.analyze(found.result());
        assertThat(found.result().codeAt(1).checks()).containsAll(locked);
        assertThat(found.result().roundsAt(1).orElseThrow().locked()).hasSameSizeAs(locked);
        assertThat(Designs.channel(found.result()).flows().toString())
                .isEqualTo(Designs.channel(design).flows().toString());
        assertThat(found.message())
                .containsIgnoringCase("Distance " + analysis.distance() + " in "
                        + found.result().layers() + " layer");
        if (!found.result().equals(design)) {
            assertThat(found.result().layers()).isLessThanOrEqualTo(4 + seed % 2);
        }
        if (seed % 4 < 2 && (found.meetsTarget() || !found.result().equals(design))) {
            assertThat(found.message())
                    .contains("rounds the distance is at least "
                            + Designs.analyze(Memories.around(found.result())).distance() + ".");
        }
        if (found.meetsTarget() && seed % 4 >= 2) {
            assertThat(analysis.distance().exact())
                    .isEqualTo(analysis.solution(FaultSet.PHENOMENOLOGICAL)
                            .distance()
                            .exact());
        }
    }

    @Test
    void noneExistsAgreesWithEnumeration() {
        Random random = new Random(6);
        Set<Boolean> answers = new HashSet<>();
        for (int trial = 0; trial < 40; trial++) {
            Code code = RandomDesigns.lineSchedule(random, Template.MEMORY.at(3).codeAt(1));
            List<Check> checks = new ArrayList<>(code.checks());
            Collections.shuffle(checks, random);
            int layers = 4 + trial % 2;
            List<Check> free = checks.subList(0, layers == 4 ? 6 : 3);
            Design design = StageEdits.toggleLocks(
                            1,
                            checks.stream().skip(free.size()).map(Check::site).collect(toSet()))
                    .change()
                    .apply(Designs.memory(code, 2));
            boolean exists = schedules(code.without(free::contains), free, layers)
                    .map(each -> Designs.analyze(Designs.memory(each, 2)))
                    .anyMatch(analysis -> analysis.full().graph().isWhole()
                            && analysis.distance().lower() == 3);
            assertThat(search(design, OptionalInt.of(3), OptionalInt.of(layers), false)
                            .finding())
                    .isEqualTo(exists ? Proposal.Finding.FOUND : Proposal.Finding.NONE_IN_THESE_LAYERS);
            answers.add(exists);
        }
        assertThat(answers).hasSize(2);
    }

    /** Every valid way to add the checks to a code. */
    private static Stream<Code> schedules(Code code, List<Check> rest, int layers) {
        if (rest.isEmpty()) {
            return Stream.of(code);
        }
        Check next = rest.get(0);
        return IntStream.range(0, layers * layers * layers * layers)
                .mapToObj(n -> new Order(
                                1 + n % layers,
                                1 + n / layers % layers,
                                1 + n / layers / layers % layers,
                                1 + n / layers / layers / layers)
                        .keeping(next.order()::has))
                .distinct()
                .filter(order ->
                        order.corners().stream().map(order::step).distinct().count() == order.weight())
                .map(order -> code.with(List.of(next.withOrder(order))))
                .filter(Validation::isValidRound)
                .flatMap(larger -> schedules(larger, rest.subList(1, rest.size()), layers));
    }

    @Test
    void aRepairChangesAsFewChecksAsEnumerationAllows() {
        Site site = new Site(0, 0);
        Design edited = Designs.reordered(Template.MEMORY.at(3), 1, site::equals, Orders.SWAPPED);
        Code code = edited.codeAt(1);
        long fewest = schedules(
                        code.without(check -> !check.site().equals(site)),
                        List.copyOf(
                                code.without(check -> check.site().equals(site)).checks()),
                        4)
                .mapToLong(each -> Changes.changedChecks(edited, Designs.memory(each, 3)))
                .min()
                .orElseThrow();
        assertThat(Changes.changedChecks(
                        edited, LocalFixes.repair(edited, 1, Set.of(site)).result()))
                .isEqualTo(fewest)
                .isPositive();
    }

    @Test
    void newlyDrawnChecksFitAnySchedule() {
        Random random = new Random(9);
        for (int trial = 0; trial < 20; trial++) {
            Code before =
                    RandomDesigns.lineSchedule(random, Template.MEMORY.at(4).codeAt(1));
            assertThat(Validation.isValidRound(LocalFixes.fitted(
                            before, Reshaping.fill(before, new Box(random.nextInt(4), random.nextInt(3), 6, 5)))))
                    .isTrue();
        }
    }
}
