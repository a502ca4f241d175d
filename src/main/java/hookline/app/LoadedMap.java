package hookline.app;

import hookline.base.Words;
import hookline.base.lattice.Place;
import hookline.design.Chip;
import hookline.design.Design;
import hookline.design.file.MapFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * A design on the chip that a file describes.
 *
 * @param summary what the map holds, and what it replaces
 * @param notes a sentence for each thing in the file that was assumed, not read, or has no effect
 */
public record LoadedMap(Design design, String summary, List<String> notes) {
    /** The file is JSON or a calibration table, as its name's ending says. */
    public static LoadedMap of(Design design, Path file) {
        Chip old = design.settings().chip();
        MapFile map = MapFile.read(file, old.gates());
        Chip chip = map.chip();
        Design mapped = design.withChip(chip);

        List<String> replaced = new ArrayList<>(old.contents());
        if (old.gates() != chip.gates()) {
            replaced.add(old.gates() + " gates by " + chip.gates() + " gates");
        }
        String summary =
                "The map has " + (chip.contents().isEmpty() ? "only working parts" : listed(chip.contents())) + "."
                        + (old.equals(chip)
                                ? " The design had the same map."
                                : replaced.isEmpty() ? "" : " It replaces " + listed(replaced) + ".")
                        + (mapped.settings().fit().equals(design.settings().fit())
                                ? ""
                                : " The fit to the old chip is dropped.");

        List<String> notes = new ArrayList<>(map.notes());
        List<String> absent = absentParts(chip);
        if (!absent.isEmpty()) {
            notes.add("The map names parts that its chip does not have, which changes nothing: "
                    + Words.some(absent, 4, "; ") + ".");
        }
        return new LoadedMap(mapped, summary, List.copyOf(notes));
    }

    private static List<String> absentParts(Chip chip) {
        return Stream.concat(
                        Stream.of(
                                        chip.deadQubits().stream().map(Place::of),
                                        chip.deadAncillas().stream().map(Place::of),
                                        chip.qubitErrors().keySet().stream(),
                                        chip.errorsByKind().keySet().stream())
                                .flatMap(places -> places)
                                .filter(place -> !(place.isPoint()
                                        ? chip.grid().has(place.point())
                                        : chip.grid().has(place.site())))
                                .sorted()
                                .map(place -> "the qubit at " + place),
                        Stream.concat(chip.deadCouplers().stream(), chip.couplerErrors().keySet().stream())
                                .filter(coupler -> !chip.grid().has(coupler))
                                .sorted()
                                .map(coupler -> "the coupler " + coupler))
                .distinct()
                .toList();
    }

    private static String listed(List<String> items) {
        int last = items.size() - 1;
        return (last == 0 ? "" : String.join(", ", items.subList(0, last)) + " and ") + items.get(last);
    }

    /** The summary, and then the notes. */
    public String message() {
        return (summary + " " + String.join(" ", notes)).strip();
    }
}
