package hookline.design.logical;

import hookline.base.InputException;
import hookline.base.Words;
import hookline.base.algebra.Commutation;
import hookline.base.algebra.Pauli;
import hookline.base.algebra.Span;
import hookline.engine.parities.StabilizerFlow;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** A channel's general form: what it measures, what it prepares, and the Clifford on the rest. */
public record LogicalAction(int inputs, int outputs, List<Flow> flows) {
    /** Its familiar name, such as "CNOT from 1 to 2". It is that of the run in which every outcome is 0, signs included. */
    public Optional<String> name() {
        return new GateNames(this).name();
    }

    /**
     * For each flow, the logical Pauli that turns its sign and no other's. Applied when the parity of the flow's outcomes is odd, it makes the action the same in every run. A measured Pauli has none.
     */
    public List<Pauli> fixUps() {
        IntFunction<Optional<Pauli>> partners = new Commutation(
                        flows.stream().map(Flow::output).toList())
                .partnersFrom(Commutation.singles(IntStream.range(0, outputs).toArray()));
        return IntStream.range(0, flows.size())
                .mapToObj(flow -> partners.apply(flow).orElse(Pauli.IDENTITY))
                .toList();
    }

    /** Whether the two are the same, up to Pauli fix-ups. */
    public boolean isLike(LogicalAction other) {
        return inputs == other.inputs
                && outputs == other.outputs
                && other.flows.stream().allMatch(holding());
    }

    /** Decides whether a flow holds, up to a Pauli fix-up. */
    Predicate<Flow> holding() {
        Span span = Span.of(flows.stream().map(Flow::vector).toList());
        return flow -> span.contains(flow.vector());
    }

    /** Decides whether a flow holds with its sign. */
    Predicate<Flow> holdingExactly() {
        Span span = Span.labelled(flows, Flow::vector);
        return flow -> span.express(flow.vector())
                .flatMap(factors ->
                        factors.stream().mapToObj(i -> flows.get(i).signed()).reduce(StabilizerFlow::times))
                .filter(product -> product.after().isNegative() == flow.negative())
                .isPresent();
    }

    private static boolean isFlows(String intended) {
        return intended.matches("(?is).*(->|→).*|(measures|prepares)\\b.*");
    }

    /** Refuses a stated action that no design could have. */
    public static void requireReadable(String intended) {
        if (isFlows(intended.strip())) {
            for (String flow : intended.split("[,;]", -1)) {
                Flow.parse(flow);
            }
        } else if (!intended.isBlank()) {
            GateNames.requireKnown(intended);
        }
    }

    /** How it differs from the action that a design states, if it does. */
    public Optional<String> mismatch(String intended) {
        if (intended.isEmpty()) {
            return Optional.empty();
        }
        if (!isFlows(intended)) {
            return new GateNames(this).answersTo(intended)
                    ? Optional.empty()
                    : Optional.of("The action is meant to be " + Words.oneLine(intended) + ", but it is " + this + ".");
        }
        try {
            return Arrays.stream(intended.split("[,;]"))
                    .filter(text -> !(Flow.statesSign(text) ? holdingExactly() : holding()).test(Flow.parse(text)))
                    .map(Flow::parse)
                    .findFirst()
                    .map(flow -> "The intended flow " + flow + " does not hold; the action is " + this + ".");
        } catch (InputException e) {
            return Optional.of("The intended action cannot be read: " + e.getMessage() + ".");
        }
    }

    /** The name, or else the flows. */
    @Override
    public String toString() {
        return name().orElseGet(() -> flows.isEmpty() ? "empty" : Words.some(flows, 8));
    }
}
