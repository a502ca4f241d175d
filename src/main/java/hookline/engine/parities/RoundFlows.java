package hookline.engine.parities;

import hookline.base.algebra.Basis;
import hookline.base.algebra.Bits;
import hookline.base.algebra.Pauli;
import hookline.base.algebra.Span;
import hookline.base.lattice.Place;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * All that a round of gates does, in the terms of the {@link DetectorRule}: it measures the checks of the code before it, and
 * prepares those of the code after it.
 *
 * @param others with the checks, they span every flow. A logical operator is among them, whether it is passed on or measured.
 */
public record RoundFlows(List<Named> read, List<Named> others, List<Named> left) {
    /** A check that the gates may read or leave, and how it is shown. */
    public record Check(Pauli pauli, Basis basis, Place place) {}

    /** A flow, and how it is shown. */
    public record Named(StabilizerFlow flow, Basis basis, Place place) {}

    /**
     * Of the checks before and after, those that the gates do not read or leave are passed over.
     *
     * @param name says how to show a flow that is no check
     */
    public static RoundFlows of(
            GateFlows gates, List<Check> before, List<Check> after, Function<StabilizerFlow, Named> name) {
        List<Named> read = solved(before, pauli -> gates.between(pauli, Pauli.IDENTITY));
        List<Named> left = solved(after, pauli -> gates.between(Pauli.IDENTITY, pauli));
        List<StabilizerFlow> chosen = new ArrayList<>();
        Stream.concat(read.stream(), left.stream()).forEach(each -> chosen.add(each.flow()));
        int checks = chosen.size();
        Span span = Span.of(chosen.stream().map(StabilizerFlow::vector).toList());
        // In this order no product of the later ones starts or ends in nothing, which the stabilizer group relies on.
        for (List<StabilizerFlow> family : List.of(gates.reads(), gates.leaves(), gates.all())) {
            int known = chosen.size();
            family.stream().filter(flow -> span.grow(flow.vector())).forEach(chosen::add);
            shorten(chosen, known);
        }
        return new RoundFlows(read, chosen.stream().skip(checks).map(name).toList(), left);
    }

    private static List<Named> solved(List<Check> checks, Function<Pauli, Optional<StabilizerFlow>> solve) {
        return checks.stream()
                .flatMap(check ->
                        solve.apply(check.pauli()).map(flow -> new Named(flow, check.basis(), check.place())).stream())
                .toList();
    }

    /** The lightest Paulis that some gates read, for a round whose checks nobody has stated. */
    public static List<Pauli> checksReadBy(GateFlows gates) {
        List<StabilizerFlow> reads = new ArrayList<>(gates.reads());
        shorten(reads, 0);
        return reads.stream()
                .map(StabilizerFlow::before)
                .filter(pauli -> !pauli.isIdentity())
                .toList();
    }

    /** Multiplies the flows from {@code first} on by any others that make their Paulis lighter. */
    private static void shorten(List<StabilizerFlow> flows, int first) {
        List<Candidate> candidates = IntStream.range(0, flows.size())
                .mapToObj(i -> new Candidate(Bits.of(i), flows.get(i).ends()))
                .collect(Collectors.toCollection(ArrayList::new));
        Candidate.shrink(candidates, first);
        List<StabilizerFlow> before = List.copyOf(flows);
        for (int i = first; i < flows.size(); i++) {
            flows.set(
                    i,
                    candidates.get(i).terms().stream()
                            .mapToObj(before::get)
                            .reduce(StabilizerFlow::times)
                            .orElseThrow());
        }
    }
}
