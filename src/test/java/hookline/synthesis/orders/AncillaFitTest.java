package hookline.synthesis.orders;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hookline.base.Deadline;
import hookline.base.lattice.Box;
import hookline.base.lattice.Corner;
import hookline.base.lattice.Point;
import hookline.base.lattice.Regions;
import hookline.base.lattice.Site;
import hookline.circuit.Noise;
import hookline.design.Chip;
import hookline.design.Coupler;
import hookline.design.Design;
import hookline.design.Fit;
import hookline.design.Template;
import hookline.design.blocks.Blueprint;
import hookline.design.compiler.Channel;
import hookline.design.compiler.Compiled;
import hookline.design.edit.OpenedRounds;
import hookline.design.file.DesignFile;
import hookline.design.file.Sample;
import hookline.design.hardware.Realized;
import hookline.engine.Analysis;
import hookline.synthesis.diagrams.Building;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("slow")
class AncillaFitTest {
    /** "q2,2 a1,1 c0,1,SE" has a dead qubit, ancilla and coupler. */
    static Chip chip(String parts) {
        Function<String, Stream<String>> named = kind -> Stream.of(parts.split(" "))
                .filter(part -> part.startsWith(kind))
                .map(part -> part.substring(1));
        return Chip.PERFECT.withMoreDead(
                named.apply("q").map(Regions::parsePoint).toList(),
                named.apply("a").map(Regions::parseSite).toList(),
                named.apply("c").map(Coupler::parse).toList());
    }

    /** The qubits, ancillas and couplers within some steps of a qubit. */
    static List<String> partsAround(Design design, Point middle, int reach) {
        Set<Point> qubits = design.extent().orElseThrow().points();
        List<String> parts = new ArrayList<>();
        for (Point at :
                new Box(middle.x() - reach, middle.y() - reach, middle.x() + reach, middle.y() + reach).points()) {
            String name = at.x() + "," + at.y();
            List<Corner> corners = Corner.ALL.stream()
                    .filter(corner -> qubits.contains(new Site(at.x(), at.y()).corner(corner)))
                    .toList();
            if (qubits.contains(at)) {
                parts.add("q" + name);
            }
            if (!corners.isEmpty()) {
                parts.add("a" + name);
                parts.add("c" + name + "," + corners.get(Math.floorMod(at.x() + 2 * at.y(), corners.size())));
            }
        }
        return parts;
    }

    static Proposal<Design> fit(Design design) {
        return OrderSearch.find(design, new Job(Request.within(600), step -> {}), offer -> {});
    }

    /** 0 if it does not fit. */
    static int distance(Design design) {
        return Channel.compile(design, Noise.DEFAULT) instanceof Channel channel
                ? Analysis.distanceOf(channel, Deadline.inSeconds(600)).lower()
                : 0;
    }

    /**
     * For a seeded cluster of two or three parts, the chips with one more dead part that do better. Every part nearby is tried
     * without a search, and one with it.
     */
    static List<String> betterWithMoreDead(Design design, int seed) {
        Random random = new Random(7919L * seed);
        List<Point> qubits =
                List.copyOf(new TreeSet<>(design.extent().orElseThrow().points()));
        Point middle = qubits.get(random.nextInt(qubits.size()));
        List<String> near = partsAround(design, middle, 1);
        Collections.shuffle(near, random);
        String cluster = String.join(" ", near.subList(1, 3 + random.nextInt(2)));
        int reached = distance(fit(design.withChip(chip(cluster))).result());
        if (reached == distance(design)) {
            return List.of();
        }
        return partsAround(design, middle, 2).stream()
                .filter(part -> {
                    Design worse = design.withChip(chip(cluster + " " + part));
                    return distance(part.equals(near.get(0)) ? fit(worse).result() : worse) > reached;
                })
                .map(part -> cluster + " with " + part)
                .toList();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {"a4,3 a1,1 c2,0,SW; 5", "a3,3 c2,2,NE; 5", "a0,0 a0,1; 4", "a4,3 a3,3; 4"})
    void theWaysAroundAClusterAreChosenByTheirResult(String parts, int expected) {
        Design intact = Template.MEMORY.at(5);
        Design design = intact.withChip(chip(parts));
        Proposal<Design> found = fit(design);
        assertThat(found.meetsTarget()).isTrue();
        assertThat(distance(found.result())).isEqualTo(expected);
        assertThat(found.result().withChip(Chip.PERFECT)).isEqualTo(intact);
        assertThat(DesignFile.parse(DesignFile.text(found.result()))).isEqualTo(found.result());
    }

    @Test
    void oneMoreDeadPartDoesNotHelp() {
        IntStream.range(0, 3)
                .forEach(seed -> assertThat(betterWithMoreDead(Template.MEMORY.at(5), seed))
                        .isEmpty());
    }

    @Test
    void checksThatOnlyShareAnAncillaGetMoreRoundsToo() {
        Design found = fit(Template.ZZ.at(5).withChip(chip("a4,4"))).result();
        assertThat(distance(found)).isEqualTo(5);
        assertThat(found.totalRounds()).isEqualTo(Template.ZZ.at(5).totalRounds() + 4);
    }

    @Test
    void ordersAroundDeadPartsLeaveTheStagesIntact() {
        Design design = Template.ZZ.at(5).withChip(chip("a7,1 q7,1"));
        Proposal<Design> found = fit(design);
        Design fitted = found.result();
        assertThat(found.message()).contains("orders of their own").endsWith("at least 4.");
        assertThat(distance(fitted)).isEqualTo(4);
        assertThat(fitted.stages()).isEqualTo(design.stages());
        Fit.Ancillas fit = Fit.Ancillas.of(fitted).orElseThrow();
        assertThat(distance(fitted.withFit(Optional.of(new Fit.Ancillas(fit.extent(), fit.ways(), Map.of())))))
                .isEqualTo(3);
        assertThat(DesignFile.parse(DesignFile.text(fitted))).isEqualTo(fitted);
        assertThat(distance(OpenedRounds.stage(fitted, 1))).isEqualTo(4);
        assertThat(fitted.withChip(chip("q2,2"))).isEqualTo(design.withChip(chip("q2,2")));
        assertThat(fit(fitted).result()).isEqualTo(fitted);
        assertThatThrownBy(() -> DesignFile.parse(
                        DesignFile.text(fitted).replaceFirst("(?s)(\"reordered\".*?\"basis\": )\"X\"", "$1\"Z\"")))
                .hasMessageContainingAll("reordered", "only their steps changed");
    }

    @Test
    void turnsGetDifferentOrdersWhereNoSharedOnesKeepTheDistance() {
        Design design = Template.ZZ.at(5).withChip(chip("a7,4 a6,4"));
        Design fitted = new FittedRounds(design, design, new Job(Request.within(600), step -> {}))
                .find(new Attempt(5, 4, Attempt.Way.AS_ASKED), TimeBudget.Share.LAST_ATTEMPT)
                .found()
                .orElseThrow()
                .design();
        assertThat(distance(fitted)).isEqualTo(5);
        assertThat(Fit.Ancillas.of(fitted).orElseThrow().orders().values()).anyMatch(turns -> turns.size() > 1);
        assertThat(DesignFile.parse(DesignFile.text(fitted))).isEqualTo(fitted);
    }

    @Test
    void everySinglePartOfAStabilityExperimentCanBeDead() {
        Design intact = new Sample("stability-experiment").design();
        for (String part : partsAround(intact, new Point(1, 1), 2)) {
            Channel channel = Compiled.require(intact.withChip(chip(part)), Noise.DEFAULT);
            assertThat(channel.observableNames()).as(part).hasSize(1);
            assertThat(Analysis.distanceOf(channel, Deadline.inSeconds(600)).lower())
                    .as(part)
                    .isIn(3, 5);
        }
        for (String parts : List.of("c0,1,SE", "q1,1 a3,2")) {
            assertThat(distance(fit(intact.withChip(chip(parts))).result())).isEqualTo(5);
        }
    }

    @Test
    void aGaugeQubitIsNotTakenForAnUnprotectedLogicalOne() {
        for (int rounds : List.of(4, 5)) {
            assertThat(Compiled.require(Template.MEMORY.at(5, rounds).withChip(chip("c1,1,NW q2,1")), Noise.DEFAULT)
                            .warnings())
                    .isEmpty();
        }
    }

    @Test
    void aDesignWithBuiltInDeadPartsIsBuiltAgainAtAnotherDistance() {
        Design laid = Building.openLaid(Path.of("samples", "cnot.bgraph"));
        Blueprint blueprint = Building.blueprintOf(laid);
        Design small = Building.relaid(laid, new Blueprint(blueprint.diagram(), 3, blueprint.ports()));
        Design builtIn = DesignFile.parse(
                DesignFile.text(Realized.of(small.withChip(chip("a1,1"))).builtIn()));
        assertThat(builtIn.hasGaugeChecks()).isTrue();
        assertThat(distance(builtIn)).isPositive();
        Design rebuilt = Building.relaid(builtIn, new Blueprint(blueprint.diagram(), 5, blueprint.ports()));
        assertThat(rebuilt.hasGaugeChecks()).isFalse();
        assertThat(distance(rebuilt)).isPositive();
    }
}
