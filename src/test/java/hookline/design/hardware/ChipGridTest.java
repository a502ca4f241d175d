package hookline.design.hardware;

import static org.assertj.core.api.Assertions.assertThat;

import hookline.base.lattice.Box;
import hookline.base.lattice.Corner;
import hookline.base.lattice.Place;
import hookline.base.lattice.Point;
import hookline.base.lattice.Site;
import hookline.circuit.Location;
import hookline.circuit.Noise;
import hookline.circuit.NoiseModel;
import hookline.circuit.stim.StimText;
import hookline.design.Chip;
import hookline.design.Coupler;
import hookline.design.Design;
import hookline.design.ErrorKind;
import hookline.design.Grid;
import hookline.design.Problem;
import hookline.design.Symmetry;
import hookline.design.Template;
import hookline.design.compiler.Channel;
import hookline.design.compiler.Compiled;
import hookline.design.compiler.Compiled.Invalid;
import hookline.design.file.DesignFile;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ChipGridTest {
    private static final Design MEMORY = Template.MEMORY.at(3, 2);

    private static List<String> problemsOf(Design design) {
        return Channel.compile(design, Noise.DEFAULT) instanceof Invalid invalid
                ? invalid.problems().stream().map(Problem::message).toList()
                : List.of();
    }

    private static String circuitOf(Design design, Noise noise) {
        return StimText.of(Compiled.require(design, noise).circuit());
    }

    @Test
    void anAncillaExistsBesideAQubitThatDoes() {
        Chip chip = Chip.hexagonal(new Box(0, 0, 2, 2));
        assertThat(chip.works(new Site(-1, -1))).isTrue();
        assertThat(chip.works(new Site(3, 0))).isFalse();
        assertThat(chip.works(new Point(3, 0))).isFalse();
        assertThat(chip.works(new Coupler(new Site(2, 0), Corner.SE))).isFalse();
        assertThat(chip.works(new Coupler(new Site(0, 0), Corner.NE))).isFalse();
        assertThat(chip.works(new Coupler(new Site(0, 0), Corner.SW))).isTrue();
        assertThat(chip.deadParts()).isZero();
    }

    @Test
    void anOutlineThatHoldsTheDesignChangesNothing() {
        assertThat(circuitOf(MEMORY.withChip(Chip.square(new Box(0, 0, 2, 2))), Noise.DEFAULT))
                .isEqualTo(circuitOf(MEMORY, Noise.DEFAULT));
    }

    @Test
    void qubitsBeyondTheOutlineAreDead() {
        Design memory = Template.MEMORY.at(5, 2);
        Chip listed = Chip.PERFECT.withMoreDead(List.of(new Point(4, 4)), List.of(), List.of());
        Set<Point> outline = new Box(0, 0, 4, 4).points();
        outline.removeAll(listed.deadQubits());
        Chip cut = Chip.PERFECT.with(new Grid(Optional.of(outline), Optional.empty()));
        assertThat(circuitOf(memory.withChip(cut), Noise.DEFAULT))
                .isEqualTo(circuitOf(memory.withChip(listed), Noise.DEFAULT));
    }

    @ParameterizedTest
    @EnumSource(names = {"MEMORY", "CNOT", "HADAMARD", "XZZX_MEMORY", "S"})
    void aDesignOffTheChipIsInvalid(Template template) {
        assertThat(problemsOf(template.at(3).withChip(Chip.square(new Box(50, 50, 60, 60)))))
                .singleElement()
                .asString()
                .contains("beyond the outline");
    }

    @Test
    void aFitThatFailsAtTheEdgeNamesTheOutline() {
        assertThat(problemsOf(Template.HADAMARD.at(3).withChip(Chip.square(new Box(0, 0, 5, 2)))))
                .first()
                .asString()
                .contains("reaches beyond the outline");
    }

    @Test
    void checksOfWeightFourDoNotRunOnAHexagonalChip() {
        assertThat(problemsOf(MEMORY.withChip(Chip.hexagonal(new Box(0, 0, 2, 2)))))
                .singleElement()
                .asString()
                .contains("no NE couplers", "(0.5, 0.5)");
    }

    @Test
    void aMirrorImageTakesTheGridAlong() {
        Design mirrored = Symmetry.MIRROR_LEFT_RIGHT.apply(MEMORY.withChip(Chip.hexagonal(new Box(0, 0, 2, 2))));
        assertThat(mirrored.settings().chip().grid())
                .isEqualTo(new Grid(Optional.of(new Box(-2, 0, 0, 2).points()), Optional.of(Corner.NW)));
    }

    @Test
    void onlyTheNewKeysNeedVersionThree() {
        Place middle = new Place(1, 1);
        Chip single = Chip.PERFECT.withErrors(Map.of(middle, 0.002), Map.of(), Map.of());
        assertThat(DesignFile.text(MEMORY.withChip(single))).contains("\"hookline\": 2");
        for (Chip chip : List.of(
                Chip.hexagonal(new Box(0, 0, 8, 8)),
                single.withErrors(
                        single.qubitErrors(),
                        Map.of(),
                        Map.of(
                                middle,
                                Map.of(ErrorKind.ONE_QUBIT, 0.01),
                                new Place(-0.5, 0.5),
                                Map.of(ErrorKind.IDLE, 0.02))))) {
            String text = DesignFile.text(MEMORY.withChip(chip));
            assertThat(text).contains("\"hookline\": 3").doesNotContain("deadCouplers");
            assertThat(DesignFile.parse(text).settings().chip()).isEqualTo(chip);
        }
    }

    /** A kind that is measured on every qubit is the same as that kind's option. */
    @ParameterizedTest
    @EnumSource(names = "NONE", mode = EnumSource.Mode.EXCLUDE)
    void eachKindOfErrorStrikesItsOwnLocations(NoiseModel model) {
        Noise general = Noise.DEFAULT.withModel(model);
        Map<ErrorKind, Double> measured = Map.of(
                ErrorKind.READOUT, 0.03, ErrorKind.RESET, 0.007, ErrorKind.ONE_QUBIT, 0.0004, ErrorKind.IDLE, 0.0009);
        Map<Place, Map<ErrorKind, Double>> byKind = new HashMap<>();
        new Box(-1, -1, 2, 2).points().forEach(qubit -> {
            byKind.put(Place.of(qubit), measured);
            byKind.put(Place.of(qubit.site(Corner.SE)), measured);
        });
        Map<Noise.Place, Double> options = new HashMap<>(Map.of(
                Noise.Place.MEASUREMENT,
                0.03,
                Noise.Place.RESET,
                0.007,
                Noise.Place.ONE_QUBIT_GATE,
                0.0004,
                Noise.Place.IDLE,
                0.0009));
        if (model != NoiseModel.SI1000) {
            options.put(Noise.Place.DATA, 0.0009);
        }
        Chip chip = Chip.PERFECT.with(Chip.Gates.CZ);
        assertThat(circuitOf(MEMORY.withChip(chip.withErrors(Map.of(), Map.of(), byKind)), general))
                .isEqualTo(circuitOf(MEMORY.withChip(chip), new Noise(model, 0.001, options, "XYZ")))
                .contains("M(0.03)");
    }

    @Test
    void anOptionWinsOverAKindAndAKindOverTheSingleNumber() {
        Place at = new Place(0.5, 0.5);
        Chip chip = Chip.PERFECT.withErrors(
                Map.of(at, 0.004), Map.of(), Map.of(at, Map.of(ErrorKind.READOUT, 0.03, ErrorKind.RESET, 0.05)));
        Noise own =
                chip.noiseOn(List.of(at), new Noise(NoiseModel.SI1000, 0.001, Map.of(Noise.Place.RESET, 0.01), "XYZ"));
        assertThat(own.probabilityAt(Location.OUTCOME_FLIP)).isEqualTo(0.03);
        assertThat(own.probabilityAt(Location.RESET_FLIP)).isEqualTo(0.01);
        assertThat(own.probabilityAt(Location.WAIT_FOR_RESONATOR)).isEqualTo(0.008);
    }
}
