package hookline.design.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hookline.base.InputException;
import hookline.base.TextFiles;
import hookline.base.lattice.Box;
import hookline.base.lattice.Corner;
import hookline.base.lattice.Place;
import hookline.base.lattice.Point;
import hookline.base.lattice.Site;
import hookline.design.Chip;
import hookline.design.Coupler;
import hookline.design.ErrorKind;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ChipTableTest {
    private static final Chip EXPECTED = Chip.PERFECT
            .withDead(Set.of(new Point(2, 2)), Set.of(), Set.of(new Coupler(new Site(3, 1), Corner.NW)))
            .withErrors(
                    Map.of(),
                    Map.of(new Coupler(new Site(0, 1), Corner.SE), 0.007),
                    Map.of(new Place(-0.5, 1.5), Map.of(ErrorKind.READOUT, 0.011, ErrorKind.ONE_QUBIT, 0.0003)));

    private static MapFile read(Path folder, String text) {
        TextFiles.write(folder.resolve("chip.csv"), text);
        return MapFile.read(folder.resolve("chip.csv"), Chip.Gates.CX);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "part,x,y,corner,dead,readout,one-qubit,error\ndata,2,2,,yes,,,\nancilla,-1,1,,,0.011,3e-4,\ncoupler,3,1,NW,x\ncoupler,0,1,SE,no,,,0.007\n",
                "\uFEFFsep=;\r\nY;X;Readout error (%);1Q Error;CZ error;Corner\r\n2;2;DEAD;;;\r\n1,5;-0,5;1,1;0,03 %;;\r\n;;;;;\r\n1;3;;;dead;nw\r\n1;0;n/a;-;0,7%;se\r\n",
                "\"Type\",\"X\",\"Y\",\"Status\",\"Corner\",\"Measurement\",\"Single-qubit gate\",\"Two-qubit\"\n\"Qubit\", 2.0, 2.0,\"broken\",,100%,0,\nqubit,−0.5,1.5,ok,,\"0,011\",3.00E-04,\n\ncoupler,3.5,1.5,FALSE,NW,,,\ncoupler,0,1,TRUE,SE,,,.007",
                "Cooldown 7, March\n\nx\ty\tcorner\tdead\treadout\tone_qubit\terror\t\n2\t2\t\t1\n# measured twice\n-0.5\t1.5\t\t0\t0.011\t0.0003\n3\t1\tNW\tTrue\n0\t1\tSE\t\t\t\t0.007\t\n"
            })
    void everySpellingGivesTheSameChip(String text, @TempDir Path folder) {
        assertThat(read(folder, text).chip()).isEqualTo(EXPECTED);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        x,y,readout/0,0,0.01//1,0,abc           | line 4, column "readout": expected a number
        x,y,readout/0,0,1.2                     | line 2, column "readout": expected a probability
        x,y,readout/0,0,0                       | line 2, column "readout": expected a probability
        x,y,readout/0,0,0,01                    | line 2: there are 4 cells
        x,y,note,dead/0,0,"a/b",/1,0,,maybe     | line 4, column "dead": expected yes, no
        Title/x,y/0,0/0,0                       | line 4: the qubit at (0, 0) already has a row, on line 3
        x,y/0.5,1                               | line 2, column "x": (0.5, 1) is no place
        x,y/1,                                  | line 2, column "y": expected a number, but the cell is empty
        part,x,y/coupler,0,0                    | line 2, column "corner": expected the coupler's corner
        x,y,corner,idle/0,0,NW,0.01             | line 2, column "idle": expected an empty cell
        x,y,cz/0,0,0.01                         | line 2, column "cz": expected an empty cell
        x,y,Readout,measurement/0,0             | the columns "Readout" and "measurement"
        x,y/0,0/"1,0                            | line 3: a quote is not closed
        qubit,error/3,0.01                      | no line is a header
        x,y                                     | no row
        """)
    void anErrorNamesItsPlace(String text, String message, @TempDir Path folder) {
        assertThatThrownBy(() -> read(folder, text.replace('/', '\n')))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("chip.csv", message);
    }

    @Test
    void whatIsNotReadIsNamed(@TempDir Path folder) throws IOException {
        Path file = Files.write(
                folder.resolve("chip.CSV"), "März\nx,y,T1 (µs),readuot\n0,0,70,0.01\n".getBytes(ISO_8859_1));
        assertThat(String.join(" ", MapFile.read(file, Chip.Gates.CZ).notes()))
                .contains("\"T1 (µs)\", \"readuot\"", "comments: 1.", "no outline");
    }

    @Test
    void aWholeChipGivesItsOutlineAndItsGrid(@TempDir Path folder) {
        Box box = new Box(0, 0, 3, 2);
        StringBuilder text = new StringBuilder("x,y,corner\n");
        box.points().forEach(qubit -> text.append(qubit.x() + "," + qubit.y() + "\n"));
        assertThat(read(folder, text.toString()).chip()).isEqualTo(Chip.square(box));
        new Box(0, 0, 2, 1)
                .points()
                .forEach(site -> Stream.of("NW", "SW", "SE")
                        .forEach(corner -> text.append(site.x() + "," + site.y() + "," + corner + "\n")));
        assertThat(read(folder, text.toString()).chip()).isEqualTo(Chip.hexagonal(box));
    }
}
