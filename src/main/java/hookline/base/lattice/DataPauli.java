package hookline.base.lattice;

import static java.util.stream.Collectors.joining;

import hookline.base.Words;
import java.util.SortedMap;

/** A Pauli as the letter X, Y or Z on each of some data qubits. */
public record DataPauli(SortedMap<Point, Character> letters) {
    public boolean isIdentity() {
        return letters.isEmpty();
    }

    /** For where the Pauli is drawn too: spelled out only while that is short. */
    public String brief() {
        return letters.size() <= 3
                ? toString()
                : letters.values().stream()
                                .distinct()
                                .sorted()
                                .map(String::valueOf)
                                .collect(joining(" and ")) + " on " + Words.count(letters.size(), "qubit");
    }

    /** "Z(3, 2) Z(3, 3)". */
    @Override
    public String toString() {
        return letters.entrySet().stream()
                .map(each -> each.getValue() + "" + each.getKey())
                .collect(joining(" "));
    }
}
