package hookline.figure;

import hookline.base.Words;
import hookline.base.lattice.Corner;
import hookline.base.lattice.Place;
import hookline.base.lattice.Point;
import hookline.base.lattice.Site;
import hookline.design.Chip;
import hookline.design.Coupler;
import hookline.design.ErrorKind;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A data qubit or an ancilla, by its place, or a coupler, by the places of its ancilla and its data qubit. */
public record ChipPart(List<Place> ends) {
    private static final double QUBIT_REACH = 0.24;

    /** A qubit if one is near, and otherwise the coupler that crosses this quarter of a site. */
    public static ChipPart near(double x, double y) {
        Place qubit = Place.of(new Place(x, y).point());
        Place ancilla = Place.of(new Place(x, y).site());
        return new ChipPart(Stream.of(qubit, ancilla)
                .filter(place -> Math.hypot(place.x() - x, place.y() - y) < QUBIT_REACH)
                .findFirst()
                .map(List::of)
                .orElse(List.of(ancilla, qubit)));
    }

    public Place middle() {
        return Place.middleOf(ends);
    }

    public String kind() {
        return isCoupler() ? "Coupler" : ends.get(0).isPoint() ? "Qubit" : "Ancilla";
    }

    private boolean isCoupler() {
        return ends.size() == 2;
    }

    private Coupler coupler() {
        Site site = ends.get(0).site();
        Point qubit = ends.get(1).point();
        return new Coupler(site, Corner.at(qubit.x() - site.i(), qubit.y() - site.j()));
    }

    /** Whether the chip was built with it. */
    public boolean isOn(Chip chip) {
        Place place = ends.get(0);
        return isCoupler()
                ? chip.grid().has(coupler())
                : place.isPoint() ? chip.grid().has(place.point()) : chip.grid().has(place.site());
    }

    public boolean isListedAsDead(Chip chip) {
        Place place = ends.get(0);
        return isCoupler()
                ? chip.deadCouplers().contains(coupler())
                : place.isPoint()
                        ? chip.deadQubits().contains(place.point())
                        : chip.deadAncillas().contains(place.site());
    }

    /** The chip with this part dead if it worked, and the other way round. */
    public Chip toggledOn(Chip chip) {
        Place place = ends.get(0);
        return chip.withDead(
                !isCoupler() && place.isPoint() ? toggled(chip.deadQubits(), place.point()) : chip.deadQubits(),
                !isCoupler() && place.isSite() ? toggled(chip.deadAncillas(), place.site()) : chip.deadAncillas(),
                isCoupler() ? toggled(chip.deadCouplers(), coupler()) : chip.deadCouplers());
    }

    private static <T> Set<T> toggled(Set<T> set, T item) {
        Set<T> changed = new HashSet<>(set);
        if (!changed.remove(item)) {
            changed.add(item);
        }
        return changed;
    }

    /** Its name, and then a line for each thing that the map says of it. Empty if the map says nothing of such parts. */
    public List<String> describe(Chip chip) {
        List<String> lines =
                new ArrayList<>(List.of(isCoupler() ? "Coupler " + coupler() : kind() + " " + ends.get(0)));
        if (isListedAsDead(chip)) {
            lines.add("dead");
        } else if (!isOn(chip) || chip.calibratedParts() == 0) {
            return List.of();
        } else {
            Map<ErrorKind, Double> byKind =
                    isCoupler() ? Map.of() : chip.errorsByKind().getOrDefault(ends.get(0), Map.of());
            new TreeMap<>(byKind)
                    .forEach((kind, error) -> lines.add(Words.lowerCase(kind) + " " + Words.number(error)));
            OptionalDouble own = chip.errorOf(ends);
            if (byKind.size() < ErrorKind.values().length) {
                lines.add((byKind.isEmpty() ? "" : "otherwise ")
                        + (own.isPresent() ? "p = " + Words.number(own.getAsDouble()) : "the general p"));
            }
        }
        return lines;
    }
}
