package hookline.design.logical;

import hookline.base.Cancellation;
import hookline.base.algebra.Bits;
import hookline.base.algebra.Pauli;
import hookline.base.algebra.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;

/**
 * The logical state of the reference and output qubits once the channel has run. Its stabilizers are the channel's
 * observables, and read as flows they are its logical action. Logical qubits are numbered inputs first.
 */
public final class ChoiState {
    /** A Pauli, with its sign, that equals a parity of outcomes. */
    public record Row(Pauli pauli, Bits outcomes) {
        Row times(Row other) {
            return new Row(pauli.times(other.pauli), outcomes.plus(other.outcomes));
        }
    }

    private final int inputs;
    private final List<Pauli> operators;
    private final List<Row> basis = new ArrayList<>();
    private final Span span;
    private final int offset;

    /** {@code operators} holds the physical X and Z of each logical qubit in turn. */
    public ChoiState(List<Row> generators, int inputs, List<Pauli> operators) {
        this.inputs = inputs;
        this.operators = operators;
        offset = generators.size();
        span = Span.labelled(generators, row -> row.pauli().bits());
        for (int bit = 0; bit < operators.size(); bit++) {
            span.add(operators.get(bit).bits(), offset + bit).ifPresent(labels -> {
                Row known = labels.filter(i -> i < offset).stream()
                        .mapToObj(generators::get)
                        .reduce(Row::times)
                        .orElseThrow();
                Bits logical = labels.filter(i -> i >= offset).map(i -> i - offset);
                basis.add(new Row(
                        new Pauli(
                                logical,
                                known.pauli().phase() - physical(logical).phase()),
                        known.outcomes()));
            });
        }
    }

    /** Whether a physical Pauli is a product of the generators. */
    public boolean knows(Bits pauli) {
        return span.express(pauli).filter(labels -> labels.last() < offset).isPresent();
    }

    private Pauli physical(Bits logical) {
        return logical.stream().mapToObj(operators::get).reduce(Pauli.IDENTITY, Pauli::times);
    }

    /** A basis that reads well: what passes through, X-like rows first, then what is measured, then what is prepared. */
    public List<Row> rows() {
        List<Row> measured = reduced(basis, this::isOutput).rest();
        Reduction byInput = reduced(basis, bit -> !isOutput(bit));
        List<Row> prepared = reduced(byInput.rest(), this::isOutput).pivoted();
        Span state = Span.labelled(basis, row -> row.pauli().bits());

        Span listed = new Span();
        measured = reduced(measured, bit -> true).pivoted();
        measured.forEach(row -> listed.grow(row.pauli().bits()));
        List<Row> rows = new ArrayList<>();
        for (Row row : byInput.pivoted()) {
            Row plain = unchanged(row, state).orElseGet(() -> lightened(row, prepared));
            if (listed.grow(plain.pauli().bits())) {
                rows.add(plain);
            }
        }
        rows.addAll(measured);
        prepared.stream().filter(row -> listed.grow(row.pauli().bits())).forEach(rows::add);
        return rows;
    }

    private boolean isOutput(int bit) {
        return bit >= 2 * inputs;
    }

    /** The row that takes this input to the same Pauli at the output, if the state has one. */
    private Optional<Row> unchanged(Row row, Span state) {
        Bits input = row.pauli().bits().filter(bit -> !isOutput(bit));
        return state.express(input.plus(input.map(bit -> bit + 2 * inputs)))
                .flatMap(factors -> factors.stream().mapToObj(basis::get).reduce(Row::times));
    }

    private static Row lightened(Row row, List<Row> prepared) {
        Row lightest = row;
        for (Row each : prepared) {
            Row product = lightest.times(each);
            lightest = product.pauli().bits().size() < lightest.pauli().bits().size() ? product : lightest;
        }
        return lightest;
    }

    /** Rows in reduced echelon form on some bits, and the rows that have none of those bits left. */
    private record Reduction(List<Row> pivoted, List<Row> rest) {}

    private Reduction reduced(List<Row> rows, IntPredicate among) {
        List<Row> rest = new ArrayList<>(rows);
        List<Row> pivoted = new ArrayList<>();
        for (int i = 0; i < operators.size(); i++) {
            Cancellation.check();
            int half = operators.size() / 2;
            int bit = 2 * (i % half) + i / half;
            int at = among.test(bit) ? 0 : rest.size();
            while (at < rest.size() && !rest.get(at).pauli().bits().contains(bit)) {
                at++;
            }
            if (at < rest.size()) {
                Row pivot = rest.remove(at);
                UnaryOperator<Row> clear = row -> row.pauli().bits().contains(bit) ? row.times(pivot) : row;
                rest.replaceAll(clear);
                pivoted.replaceAll(clear);
                pivoted.add(pivot);
            }
        }
        return new Reduction(pivoted, rest);
    }

    /** A Pauli on a reference qubit stands for its transpose on the input, and transposing negates each Y. */
    public Flow flow(Row row, Bits outcomes) {
        Pauli input = row.pauli().restrictedTo(qubit -> qubit < inputs);
        Pauli output = row.pauli().restrictedTo(qubit -> qubit >= inputs).moved(qubit -> qubit - inputs);
        boolean negative = row.pauli().isNegative() != (input.phase() % 2 == 1);
        return new Flow(input, output, negative, outcomes);
    }
}
