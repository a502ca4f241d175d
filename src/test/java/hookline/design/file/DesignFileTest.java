package hookline.design.file;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hookline.base.InputException;
import hookline.base.algebra.Basis;
import hookline.base.lattice.Box;
import hookline.base.lattice.Corner;
import hookline.base.lattice.Point;
import hookline.base.lattice.Site;
import hookline.design.Check;
import hookline.design.Code;
import hookline.design.Design;
import hookline.design.Order;
import hookline.design.Orders;
import hookline.design.ParityRole;
import hookline.design.Stage;
import hookline.design.Template;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DesignFileTest {
    private static final String MEMORY = DesignFile.text(Template.MEMORY.at(3));

    @Test
    void aLargePatchTakesNoMoreLinesThanASmallOne() {
        assertThat(DesignFile.text(Template.MEMORY.at(25)).lines().count())
                .isEqualTo(MEMORY.lines().count())
                .isLessThan(40);
    }

    @Test
    void templatesSurviveARoundTrip() {
        for (Template template : Template.values()) {
            assertThat(DesignFile.parse(DesignFile.text(template.at(7)))).isEqualTo(template.at(7));
        }
    }

    @Test
    void anyDesignSurvivesARoundTripEvenIfItIsInvalid() {
        Random random = new Random(1);
        for (int i = 0; i < 300; i++) {
            Stage rounds = new Stage.Rounds(
                    "a \"quoted\"\nname",
                    1 + i,
                    scatteredBases(random),
                    scatteredBases(random),
                    scatteredCode(random),
                    Map.of("X(0.5, 1.5)", ParityRole.CHECK),
                    scattered(random).stream()
                            .map(point -> point.site(Corner.SE))
                            .collect(toSet()),
                    List.of(),
                    List.of());
            List<Stage> stages = List.of(
                    rounds,
                    new Stage.Hadamard("H", scattered(random)),
                    new Stage.Shift("é", scattered(random), Corner.SE, Corner.NE));
            Design design = Design.empty().withParts(scatteredCode(random), stages, scatteredCode(random));
            assertThat(DesignFile.parse(DesignFile.text(design))).isEqualTo(design);
        }
    }

    private static Set<Point> scattered(Random random) {
        double density = random.nextDouble();
        return new Box(-3, -2, 3, 3)
                .points().stream()
                        .filter(point -> random.nextDouble() < density)
                        .collect(toSet());
    }

    private static Map<Point, Basis> scatteredBases(Random random) {
        return scattered(random).stream()
                .collect(Collectors.toMap(point -> point, point -> random.nextBoolean() ? Basis.X : Basis.Z));
    }

    private static Code scatteredCode(Random random) {
        return new Code(
                scattered(random),
                scattered(random).stream()
                        .map(point -> new Check(
                                new Site(point.x(), point.y()),
                                random.nextBoolean() ? Basis.X : Basis.Z,
                                random.nextBoolean() ? Orders.STANDARD.x() : Order.map(corner -> random.nextInt(6))))
                        .toList());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            "rounds"      | "round"          | stages[0]: unknown key "round"
            "rounds": 3   | "rounds": 0      | stages[0].rounds: expected a whole number from 1 to 100000
            "rounds": 3   | "rounds": 2.5    | stages[0].rounds: expected a whole number
            "rounds": 3   | "rounds": 3,,    | line 16
            "rounds": 3   | "rounds": 3, "rounds": 4 | Duplicate field 'rounds'
            NW,SW,NE,SE   | NW,SW,NE,NE      | stages[0].checks[0].order: NE comes twice
            NW,SW,NE,SE   | NW,up            | "up" is not one of NW, NE, SW, SE
            "0..2, 0..2"  | "2..0, 0..2"     | input.qubits[0]: "2..0, 0..2" has a range that runs backwards
            "0..2, 0..2"  | "0..9999, 0..999" | larger than the limit
            "-1..2, 0..1" | "40, 41"         | input.checks[0].sites[0]: "40, 41" places no check
            "parity": "odd", | ``            | input.checks[1]: site "0, 0" has a check already
            "hookline": 1 | "hookline": 4    | format version 4
            "hookline": 1 | "version": 1     | not a Hookline design
            """)
    void anErrorNamesItsPlaceAndCause(String from, String to, String message) {
        assertThat(MEMORY).contains(from);
        assertThatThrownBy(() -> DesignFile.parse(MEMORY.replace(from, to)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, true", "UTF-16LE, true", "UTF-16BE, true", "UTF-16LE, false", "UTF-16BE, false"})
    void readsFilesAsOtherProgramsSaveThem(String charset, boolean marked, @TempDir Path folder) throws IOException {
        Path file = Files.writeString(
                folder.resolve("a b.hookline"),
                (marked ? "\uFEFF" : "") + MEMORY.replace("\n", "\r\n"),
                Charset.forName(charset));
        assertThat(DesignFile.read(file)).isEqualTo(Template.MEMORY.at(3));
    }
}
