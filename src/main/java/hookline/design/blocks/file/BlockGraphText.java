package hookline.design.blocks.file;

import hookline.base.InputException;
import hookline.base.Words;
import hookline.design.blocks.Cell;
import hookline.design.blocks.Cube;
import hookline.design.blocks.Diagram;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** tqec's .bgraph: a heading, and then sections of metadata, cubes and pipes, with fields that end in semicolons. */
public final class BlockGraphText {
    private static final Pattern SECTION = Pattern.compile("(?i)(METADATA|CUBES|PIPES)\\s*:.*");

    private final Map<String, Cell> cellOfIndex = new HashMap<>();
    private final Parts parts = new Parts();
    private String name;
    private String section = "";
    private double pitch = 1;

    private BlockGraphText(String name) {
        this.name = name;
    }

    /** {@code name} serves if the text has none. */
    public static BlockFile parse(String name, String text) {
        if (!text.stripLeading().regionMatches(true, 0, "BLOCKGRAPH", 0, 10)) {
            throw InputException.atLine(1, "a block graph starts with \"BLOCKGRAPH 0.1.0;\"");
        }
        BlockGraphText reader = new BlockGraphText(name);
        int number = 0;
        for (String line : (Iterable<String>) text.lines()::iterator) {
            try {
                number++;
                reader.read(line.replace('\u00A0', ' ').strip());
            } catch (InputException e) {
                throw InputException.atLine(number, String.valueOf(e.getMessage()));
            }
        }
        if (!reader.section.equals("PIPES")) {
            throw InputException.atLine(number, "the file ends before its PIPES section");
        }
        return new BlockFile(reader.name, reader.parts.diagram());
    }

    private void read(String line) {
        Matcher heading = SECTION.matcher(line);
        List<String> fields =
                Arrays.stream(line.split(";", 10)).map(String::strip).toList();
        if (heading.matches()) {
            section = heading.group(1).toUpperCase(Locale.ROOT);
        } else if (fields.stream().allMatch(String::isEmpty)) {
            return;
        } else if (section.equals("METADATA") && fields.size() > 1) {
            readMetadata(fields.get(0).toLowerCase(Locale.ROOT), fields.get(1));
        } else if (section.equals("CUBES")) {
            readCube(fields);
        } else if (section.equals("PIPES")) {
            readPipe(fields);
        }
    }

    private void readMetadata(String key, String value) {
        if (key.equals("circuit_name") && !value.isEmpty()) {
            name = value;
        } else if (key.equals("pipe_length")) {
            pitch = 1 + Words.parseNumber(value);
            if (pitch < 1) {
                throw new InputException("a pipe's length cannot be negative");
            }
        }
    }

    private void readCube(List<String> fields) {
        if (fields.size() < 5) {
            throw new InputException("a cube is written as index;x;y;z;kind;label;");
        }
        Cell cell = Cells.at(
                IntStream.rangeClosed(1, 3)
                        .mapToDouble(i -> Words.parseNumber(fields.get(i)))
                        .toArray(),
                pitch);
        if (cellOfIndex.put(fields.get(0), cell) != null) {
            throw new InputException("another cube has the index " + Words.quoted(fields.get(0)));
        }
        if (fields.stream().skip(6).anyMatch(field -> !field.matches("[;\\s]*|#.*"))) {
            throw new InputException("there is more text after the cube's label, which cannot hold a semicolon");
        }
        parts.addCube(cell, fields.get(4), fields.size() > 5 ? fields.get(5) : "");
    }

    private void readPipe(List<String> fields) {
        if (fields.size() < 3) {
            throw new InputException("a pipe is written as src;tgt;kind;");
        }
        List<Cell> ends = fields.subList(0, 2).stream()
                .map(index -> Optional.ofNullable(cellOfIndex.get(index))
                        .orElseThrow(() -> new InputException("no cube has the index " + Words.quoted(index))))
                .toList();
        parts.addPipe(ends.get(0), ends.get(1), fields.get(2));
    }

    public static String of(String name, Diagram diagram) {
        StringBuilder text = new StringBuilder(
                        "BLOCKGRAPH 0.1.0;\n\nMETADATA: attr_name; value;\nsource; Hookline;\ncircuit_name; ")
                .append(field(name))
                .append(";\n\nCUBES: index;x;y;z;kind;label;\n");
        diagram.cubes()
                .forEach((cell, cube) -> text.append(cell + ";" + cell.x() + ";" + cell.y() + ";" + cell.layer() + ";"
                        + (cube instanceof Cube.Port ? "PORT" : cube instanceof Cube.HalfY ? "Y" : cube) + ";"
                        + field(diagram.labelAt(cell)) + ";\n"));
        text.append("\nPIPES: src;tgt;kind;\n");
        diagram.pipes()
                .forEach((link, pipe) -> text.append(link.head() + ";" + link.tail() + ";" + pipe.kind(link) + ";\n"));
        return text.toString();
    }

    /** By cell, the labels that the text cannot hold as they are, such as one with a semicolon. */
    public static SortedMap<Cell, String> alteredLabels(Diagram diagram) {
        SortedMap<Cell, String> altered = new TreeMap<>(diagram.labels());
        altered.putAll(diagram.ports());
        altered.values().removeIf(label -> label.equals(field(label)));
        return altered;
    }

    private static String field(String text) {
        return Words.oneLine(text).replace(';', ',').replace('\u00A0', ' ');
    }
}
