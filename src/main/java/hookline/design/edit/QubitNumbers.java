package hookline.design.edit;

import hookline.base.lattice.Place;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Numbers for the places of a design's qubits. A place keeps its number through edits, so a selection stays where it is. */
public final class QubitNumbers {
    private final List<Place> places = new ArrayList<>();
    private final Map<Place, Integer> numbers = new HashMap<>();

    synchronized int of(Place place) {
        return numbers.computeIfAbsent(place, fresh -> {
            places.add(fresh);
            return places.size() - 1;
        });
    }

    synchronized Place place(int qubit) {
        return places.get(qubit);
    }
}
