package hookline.design.file;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.csv.CsvFactory;
import com.fasterxml.jackson.dataformat.csv.CsvParser;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import hookline.base.InputException;
import hookline.base.Words;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * CSV as spreadsheets save it, with cells that know their place.
 *
 * @param skipped the lines of titles above the header, and of comments
 */
record Table(List<String> header, List<Row> rows, List<Integer> skipped) {
    private static final String SEPARATORS = ",;\t|";
    private static final Pattern NUMBER =
            Pattern.compile("[+-]?(\\d{1,30}\\.?\\d{0,30}|\\.\\d{1,30})([eE][+-]?\\d{1,3})?");
    private static final List<String> BLANKS = List.of("", "-", "–", "—", "n/a", "#n/a", "na", "nan", "null");

    record Row(int line, List<String> cells) {}

    record Cell(int line, String column, String text) {
        boolean isBlank() {
            return BLANKS.contains(word());
        }

        String word() {
            return text.toLowerCase(Locale.ROOT);
        }

        /** A comma is a decimal comma, since no number here has thousands. A percent sign may stand in the cell or above it. */
        double number() {
            String digits = text.replaceFirst("\\s*%$", "").replace(',', '.').replace('−', '-');
            if (!NUMBER.matcher(digits).matches()) {
                throw expected("a number");
            }
            boolean percent = text.endsWith("%")
                    || column.contains("%")
                    || column.toLowerCase(Locale.ROOT).contains("percent");
            return new BigDecimal(digits).movePointLeft(percent ? 2 : 0).doubleValue();
        }

        InputException expected(String what) {
            return error("expected " + what + ", but "
                    + (text.isEmpty() ? "the cell is empty" : "found " + Words.quoted(text)));
        }

        InputException error(String cause) {
            return new InputException("line " + line + ", column " + Words.quoted(column) + ": " + cause);
        }
    }

    /** The separator is the one under which some line is a header. Empty if there is none. */
    static Optional<Table> of(String text, Predicate<List<String>> isHeader) {
        List<String> lines = text.lines().toList();
        for (int above = 0; above < lines.size(); above++) {
            for (int i = 0; i < SEPARATORS.length(); i++) {
                char separator = SEPARATORS.charAt(i);
                if (isHeader.test(List.of(lines.get(above).split(Pattern.quote(String.valueOf(separator)), -1)))) {
                    return Optional.of(below(lines, above, separator));
                }
            }
        }
        return Optional.empty();
    }

    private static Table below(List<String> lines, int above, char separator) {
        List<Integer> skipped = new ArrayList<>();
        for (int line = 0; line < above; line++) {
            if (!lines.get(line).matches("[\\s\"" + SEPARATORS + "]*|\"?sep=.\"?")) {
                skipped.add(line + 1);
            }
        }
        List<Row> all = parse(String.join("\n", lines.subList(above, lines.size())), above, separator);
        List<String> header = all.get(0).cells();
        List<Row> rows = new ArrayList<>();
        for (Row row : all.subList(1, all.size())) {
            if (row.cells().get(0).matches("#(?!N/A).*")) {
                skipped.add(row.line());
            } else if (!row.cells().equals(header) && !row.cells().stream().allMatch(String::isEmpty)) {
                requireHeadings(row, header);
                rows.add(row);
            }
        }
        return new Table(header, rows, skipped);
    }

    /** A decimal comma that is not quoted cuts its number in two, and moves the cells after it. */
    private static void requireHeadings(Row row, List<String> header) {
        if (row.cells().size() > header.size()
                && row.cells().stream().skip(header.size()).anyMatch(cell -> !cell.isEmpty())) {
            throw InputException.atLine(
                    row.line(),
                    "there are " + row.cells().size() + " cells, and the header has " + header.size()
                            + "; a cell that holds the separator needs quotes");
        }
    }

    private static List<Row> parse(String text, int above, char separator) {
        List<Row> rows = new ArrayList<>();
        int line = above + 1;
        try (CsvParser parser =
                new CsvFactory().enable(CsvParser.Feature.TRIM_SPACES).createParser(text)) {
            parser.setSchema(CsvSchema.emptySchema().withColumnSeparator(separator));
            while (parser.nextToken() == JsonToken.START_ARRAY) {
                List<String> cells = new ArrayList<>();
                int breaks = 0;
                while (parser.nextToken() == JsonToken.VALUE_STRING) {
                    breaks += (int) parser.getText()
                            .chars()
                            .filter(letter -> letter == '\n')
                            .count();
                    cells.add(Words.oneLine(parser.getText().replaceAll("[\\u00A0\\u202F]", " ")));
                }
                rows.add(new Row(line, cells.isEmpty() ? List.of("") : cells));
                line += 1 + breaks;
            }
        } catch (JsonProcessingException e) {
            throw InputException.atLine(line, "a quote is not closed, or text follows the one that closes a cell");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return rows;
    }

    /** A row may leave out empty cells at its end. */
    Cell cell(Row row, int column) {
        return new Cell(
                row.line(),
                header.get(column),
                column < row.cells().size() ? row.cells().get(column) : "");
    }
}
