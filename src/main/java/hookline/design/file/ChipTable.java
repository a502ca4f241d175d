package hookline.design.file;

import hookline.base.InputException;
import hookline.base.Words;
import hookline.base.lattice.Box;
import hookline.base.lattice.Corner;
import hookline.base.lattice.Place;
import hookline.base.lattice.Point;
import hookline.base.lattice.Regions;
import hookline.base.lattice.Site;
import hookline.design.Chip;
import hookline.design.Coupler;
import hookline.design.ErrorKind;
import hookline.design.Grid;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A calibration table: a row for each qubit and coupler of a chip. */
final class ChipTable {
    /** With the headings that name it, once they are in lower case and have lost all but their letters and digits. */
    private enum Column {
        PART("part|type|kind|role|component"),
        X("x|i"),
        Y("y|j"),
        CORNER("corner|direction"),
        DEAD("(is)?(dead|broken|defective)"),
        WORKS("works|working|alive|enabled|active|operational|status"),
        ERROR("error(rate|probability)?|p|probability"),
        READOUT("(readout|measurement|measure)" + ERROR_OF),
        RESET("reset" + ERROR_OF),
        ONE_QUBIT("((one|single|1)qubit|1q)(gate)?" + ERROR_OF),
        IDLE("(idle|idling)" + ERROR_OF),
        TWO_QUBIT("((two|2)qubit|2q|cz|cx|cnot|coupler)(gate)?" + ERROR_OF);

        private final Pattern headings;

        Column(String headings) {
            this.headings = Pattern.compile("(" + headings + ")(percent)?");
        }

        static Optional<Column> named(String heading) {
            String plain = heading.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "");
            return Stream.of(values())
                    .filter(each -> each.headings.matcher(plain).matches())
                    .findFirst();
        }
    }

    private enum Part {
        DATA,
        ANCILLA,
        COUPLER
    }

    private static final String ERROR_OF = "(err|errors?(rate|probability)?)?";
    private static final Map<Column, ErrorKind> KINDS = new EnumMap<>(Map.of(
            Column.READOUT,
            ErrorKind.READOUT,
            Column.RESET,
            ErrorKind.RESET,
            Column.ONE_QUBIT,
            ErrorKind.ONE_QUBIT,
            Column.IDLE,
            ErrorKind.IDLE));
    private static final List<Column> ERRORS =
            List.of(Column.ERROR, Column.READOUT, Column.RESET, Column.ONE_QUBIT, Column.IDLE, Column.TWO_QUBIT);
    private static final Set<String> YES = Set.of("yes", "y", "true", "1", "x", "✓");
    private static final Set<String> NO = Set.of("no", "n", "false", "0");
    private static final Set<String> BROKEN = Set.of("dead", "broken", "defective", "disabled", "failed", "bad", "off");
    private static final Set<String> WORKING =
            Set.of("ok", "alive", "live", "works", "working", "good", "active", "on");

    private final Table table;
    private final Map<Column, Integer> columns = new EnumMap<>(Column.class);
    private final List<String> notes = new ArrayList<>();

    /** The line of each part that has a row. */
    private final Map<Place, Integer> qubits = new HashMap<>();

    private final Map<Coupler, Integer> couplers = new HashMap<>();
    private final Set<Point> deadQubits = new HashSet<>();
    private final Set<Site> deadAncillas = new HashSet<>();
    private final Set<Coupler> deadCouplers = new HashSet<>();
    private final Map<Place, Double> qubitErrors = new HashMap<>();
    private final Map<Coupler, Double> couplerErrors = new HashMap<>();
    private final Map<Place, Map<ErrorKind, Double>> errorsByKind = new HashMap<>();

    private ChipTable(Table table) {
        this.table = table;
    }

    static MapFile read(String text, Chip.Gates gates) {
        ChipTable reader = new ChipTable(Table.of(text, ChipTable::isHeader)
                .orElseThrow(() -> new InputException(
                        "no line is a header with the columns x and y, such as \"part,x,y,corner,dead,error\"")));
        reader.findColumns();
        if (reader.table.rows().isEmpty()) {
            throw new InputException("the table has a header, but no row for any part");
        }
        reader.table.rows().forEach(reader::add);
        return new MapFile(reader.chip(gates), reader.notes);
    }

    private static boolean isHeader(List<String> cells) {
        return cells.stream()
                .flatMap(cell -> Column.named(cell).stream())
                .toList()
                .containsAll(List.of(Column.X, Column.Y));
    }

    private void findColumns() {
        List<String> unread = new ArrayList<>();
        for (int index = 0; index < table.header().size(); index++) {
            int column = index;
            String heading = table.header().get(column);
            Optional<Column> named = Column.named(heading);
            Integer earlier = named.map(each -> columns.put(each, column)).orElse(null);
            if (earlier != null) {
                throw new InputException(
                        "the columns " + Words.quoted(table.header().get(earlier)) + " and " + Words.quoted(heading)
                                + " of the header mean the same");
            }
            if (named.isEmpty()
                    && table.rows().stream()
                            .anyMatch(row -> !table.cell(row, column).isBlank())) {
                unread.add(heading.isEmpty() ? "column " + (column + 1) : Words.quoted(heading));
            }
        }
        if (!columns.containsKey(Column.X) || !columns.containsKey(Column.Y)) {
            throw new InputException("the header needs the columns x and y, each in a cell of its own");
        }
        if (!unread.isEmpty()) {
            notes.add("These columns mean nothing to Hookline and were not read: " + String.join(", ", unread) + ".");
        }
        if (!table.skipped().isEmpty()) {
            notes.add("These lines were taken for titles or comments: " + Words.some(table.skipped(), 8) + ".");
        }
    }

    private Table.Cell cell(Table.Row row, Column column) {
        Integer index = columns.get(column);
        return index == null ? new Table.Cell(row.line(), Words.lowerCase(column), "") : table.cell(row, index);
    }

    private void add(Table.Row row) {
        Place given = new Place(coordinate(cell(row, Column.X)), coordinate(cell(row, Column.Y)));
        Part part = partOf(row, given);
        if (!given.isPoint() && (part == Part.DATA || !given.isSite())) {
            throw cell(row, given.x() == Math.rint(given.x()) ? Column.Y : Column.X)
                    .error(given + " is no place for "
                            + (part == Part.DATA
                                    ? "a data qubit, which lies at whole numbers"
                                    : "an ancilla, which lies at two halves"));
        }
        boolean dead = isDead(row);
        if (part == Part.COUPLER) {
            addCoupler(row, new Coupler(given.site(), corner(cell(row, Column.CORNER))), dead);
        } else {
            addQubit(row, part == Part.DATA ? given : Place.of(given.site()), dead);
        }
    }

    private static double coordinate(Table.Cell cell) {
        double value = cell.number();
        if (2 * value != Math.rint(2 * value) || Math.abs(value) > Regions.LARGEST_COORDINATE) {
            throw cell.expected("a whole number or a half, within " + Regions.LARGEST_COORDINATE + " of zero");
        }
        return value;
    }

    private Part partOf(Table.Row row, Place given) {
        Table.Cell named = cell(row, Column.PART);
        Part byPlace = given.isPoint() ? Part.DATA : Part.ANCILLA;
        return switch (named.isBlank() ? "" : named.word().replaceAll("[\\s_-]", "")) {
            case "" -> cell(row, Column.CORNER).isBlank() ? byPlace : Part.COUPLER;
            case "qubit" -> byPlace;
            case "data", "dataqubit" -> Part.DATA;
            case "ancilla", "measure", "measurequbit" -> Part.ANCILLA;
            case "coupler" -> Part.COUPLER;
            default -> throw named.expected("data, ancilla or coupler");
        };
    }

    private static Corner corner(Table.Cell cell) {
        return Corner.ALL.stream()
                .filter(each -> each.name().equalsIgnoreCase(cell.text()))
                .findFirst()
                .orElseThrow(() -> cell.expected("the coupler's corner, NW, NE, SW or SE"));
    }

    private boolean isDead(Table.Row row) {
        boolean marked = marksDead(cell(row, Column.DEAD), YES, NO);
        boolean notWorking = marksDead(cell(row, Column.WORKS), NO, YES);
        return marked
                || notWorking
                || ERRORS.stream()
                        .anyMatch(column -> BROKEN.contains(cell(row, column).word()));
    }

    private static boolean marksDead(Table.Cell cell, Set<String> dead, Set<String> working) {
        if (cell.isBlank() || working.contains(cell.word()) || WORKING.contains(cell.word())) {
            return false;
        }
        if (dead.contains(cell.word()) || BROKEN.contains(cell.word())) {
            return true;
        }
        throw cell.expected("yes, no, dead or ok");
    }

    private void addQubit(Table.Row row, Place qubit, boolean dead) {
        requireNew(row, qubits.put(qubit, row.line()), "the qubit at " + qubit);
        Stream.of(Column.CORNER, Column.TWO_QUBIT).forEach(column -> requireBlank(cell(row, column), "a qubit"));
        if (dead && qubit.isPoint()) {
            deadQubits.add(qubit.point());
        } else if (dead) {
            deadAncillas.add(qubit.site());
        }
        probability(cell(row, Column.ERROR), dead).ifPresent(error -> qubitErrors.put(qubit, error));
        Map<ErrorKind, Double> kinds = new EnumMap<>(ErrorKind.class);
        KINDS.forEach(
                (column, kind) -> probability(cell(row, column), dead).ifPresent(error -> kinds.put(kind, error)));
        errorsByKind.put(qubit, kinds);
    }

    private void addCoupler(Table.Row row, Coupler coupler, boolean dead) {
        requireNew(row, couplers.put(coupler, row.line()), "the coupler " + coupler);
        KINDS.keySet().forEach(column -> requireBlank(cell(row, column), "a coupler"));
        if (dead) {
            deadCouplers.add(coupler);
        }
        Optional<Double> single = probability(cell(row, Column.ERROR), dead);
        Optional<Double> gate = probability(cell(row, Column.TWO_QUBIT), dead);
        if (single.isPresent() && gate.isPresent() && !single.equals(gate)) {
            throw cell(row, Column.TWO_QUBIT).error("a coupler has one error probability, and this row gives two");
        }
        gate.or(() -> single).ifPresent(error -> couplerErrors.put(coupler, error));
    }

    private static void requireNew(Table.Row row, @Nullable Integer earlierLine, String part) {
        if (earlierLine != null) {
            throw InputException.atLine(row.line(), part + " already has a row, on line " + earlierLine);
        }
    }

    private static void requireBlank(Table.Cell cell, String part) {
        if (!cell.isBlank() && !BROKEN.contains(cell.word())) {
            throw cell.expected("an empty cell in the row of " + part);
        }
    }

    /** Calibrations give dead parts such errors as 0 or 100%. */
    private static Optional<Double> probability(Table.Cell cell, boolean dead) {
        if (cell.isBlank() || BROKEN.contains(cell.word())) {
            return Optional.empty();
        }
        Optional<Double> error = Optional.of(cell.number()).filter(value -> value > 0 && value <= 0.5);
        if (error.isEmpty() && !dead) {
            throw cell.expected("a probability above 0 and at most 0.5 or 50%, an empty cell, or the word dead");
        }
        return error;
    }

    private Chip chip(Chip.Gates gates) {
        return new Chip(
                gates, grid(), deadQubits, deadAncillas, deadCouplers, qubitErrors, couplerErrors, errorsByKind);
    }

    /** A table that has room for the smallest patch is the whole chip. Any other lists some parts of an endless one. */
    private Grid grid() {
        Set<Point> data = qubits.keySet().stream()
                .filter(Place::isPoint)
                .map(Place::point)
                .collect(Collectors.toSet());
        if (data.stream()
                .noneMatch(qubit ->
                        data.containsAll(Box.spanning(qubit, qubit.plus(2, 2)).points()))) {
            notes.add(
                    "The table lists no square of 3 × 3 data qubits, so it gives no outline, and all other parts are taken to work.");
            return Grid.ENDLESS;
        }
        List<Site> inner = data.stream()
                .map(qubit -> qubit.site(Corner.SE))
                .filter(site -> Corner.ALL.stream().map(site::corner).allMatch(data::contains))
                .toList();
        List<Corner> unlisted = Corner.ALL.stream()
                .filter(corner -> !inner.stream().allMatch(site -> couplers.containsKey(new Coupler(site, corner))))
                .toList();
        Grid grid = new Grid(
                Optional.of(data),
                unlisted.stream()
                        .filter(corner -> unlisted.size() == 1
                                && couplers.keySet().stream().noneMatch(each -> each.corner() == corner))
                        .findFirst());
        long ancillas = data.stream()
                .flatMap(qubit -> qubit.sites().stream())
                .distinct()
                .filter(site -> !qubits.containsKey(Place.of(site)))
                .count();
        long links = data.stream()
                .flatMap(qubit -> Corner.ALL.stream().map(corner -> new Coupler(qubit.site(corner.opposite()), corner)))
                .filter(coupler -> grid.has(coupler) && !couplers.containsKey(coupler))
                .count();
        notes.add("The data qubits that the table lists are the outline."
                + grid.missingCouplers()
                        .map(corner -> " It lists no " + corner + " coupler, so the chip is hexagonal.")
                        .orElse("")
                + (ancillas + links == 0
                        ? ""
                        : " " + Words.count(ancillas, "ancilla") + " and " + Words.count(links, "coupler")
                                + " beside them have no row, and are taken to work."));
        return grid;
    }
}
