package hookline.circuit.edit;

import hookline.base.algebra.Bits;
import hookline.circuit.Gate;
import hookline.circuit.Instruction;
import hookline.circuit.stim.Statement;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The rows of a {@link Script} between two TICKs. A gate's noise is the noise of its layer that touches only its qubits. */
record Layer(List<Row> rows) {
    Stream<Row.Use> uses() {
        return rows.stream().filter(Row::acts).flatMap(row -> row.uses.stream());
    }

    Stream<Row.Use> gates() {
        return uses().filter(use -> use.gate().isQuantum());
    }

    /** Those on which a gate acts. */
    BitSet busy() {
        return Bits.setOf(
                gates().flatMapToInt(use -> Arrays.stream(use.qubits())).toArray());
    }

    /** Adds the other qubits of every gate that touches the set, and tells whether there were any. */
    boolean addPartners(BitSet qubits) {
        int before = qubits.cardinality();
        gates().map(Row.Use::qubits)
                .filter(own -> Arrays.stream(own).anyMatch(qubits::get))
                .forEach(own -> Arrays.stream(own).forEach(qubits::set));
        return qubits.cardinality() > before;
    }

    static boolean liesIn(Row.Use use, BitSet qubits) {
        return Arrays.stream(use.qubits()).allMatch(qubits::get);
    }

    /** Removes the chosen gates and noise, and gives them in their order. */
    List<Row.Use> take(Predicate<Row.Use> chosen) {
        List<Row.Use> taken = uses().filter(chosen).toList();
        Set<Row.Use> gone = new HashSet<>(taken);
        rows.forEach(row -> row.uses.removeIf(gone::contains));
        return taken;
    }

    /** Keeps their order. Each joins a line of its kind if one comes late enough, and otherwise gets a new line. */
    void put(List<Row.Use> uses) {
        int at = 0;
        for (Row.Use use : uses) {
            while (at < rows.size()
                    && rows.get(at).instruction().filter(use::isLike).isEmpty()) {
                at++;
            }
            if (at == rows.size()) {
                at = endOfGates();
                insert(at, use.kind);
            }
            rows.get(at).uses.add(use);
        }
    }

    Row insert(int at, Instruction kind) {
        Row neighbour = rows.stream()
                .filter(Row::acts)
                .findFirst()
                .or(() -> rows.stream().filter(row -> row.is(Gate.TICK)).findFirst())
                .orElse(new Row(new Statement.Remark("")));
        rows.add(at, Row.beside(neighbour, kind));
        return rows.get(at);
    }

    /** Where the first gate stands, or would stand. */
    int startOfGates() {
        return IntStream.range(0, rows.size())
                .filter(at -> rows.get(at).acts())
                .findFirst()
                .orElse(endOfGates());
    }

    private int endOfGates() {
        int end = !rows.isEmpty() && rows.get(rows.size() - 1).is(Gate.TICK) ? rows.size() - 1 : rows.size();
        return IntStream.range(0, rows.size())
                        .filter(at -> rows.get(at).acts())
                        .max()
                        .orElse(end - 1)
                + 1;
    }
}
