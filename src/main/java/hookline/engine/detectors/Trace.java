package hookline.engine.detectors;

import hookline.base.algebra.Bits;
import hookline.base.algebra.Pauli;
import hookline.circuit.Gate;
import hookline.circuit.Program;
import hookline.circuit.Spread;
import hookline.engine.faults.Effect;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A Pauli at one moment of a circuit: an error on its way forwards, or what a parity watches.
 *
 * @param flipped for an error, the parities that are complete by then and that it has flipped
 */
public record Trace(Pauli pauli, Effect flipped) {
    /** An error that strikes just before one position, as it is just before another. */
    public static Trace ofError(Program program, Pauli error, int from, int to) {
        if (to < from) {
            return new Trace(Pauli.IDENTITY, Effect.NONE);
        }
        Spread spread = new Spread(error);
        IntStream.range(from, to).forEach(position -> spread.pass(program.instruction(position)));
        Declared declared = new Declared(program);
        Bits outcomes = spread.flippedOutcomes().map(each -> each + declared.outcomesBefore(from));
        Predicate<Bits> flips = parity -> parity.meetsOddly(outcomes) && parity.last() < declared.outcomesBefore(to);
        return new Trace(
                spread.error(),
                new Effect(
                        Bits.of(IntStream.range(0, declared.detectors.size())
                                .filter(each -> flips.test(declared.detectors.get(each)))
                                .toArray()),
                        Bits.of(declared.observables.keySet().stream()
                                .filter(each -> flips.test(declared.observables.get(each)))
                                .mapToInt(each -> each)
                                .toArray())));
    }

    /** What one detector or observable watches just before a position. It need not be deterministic. */
    public static Trace ofParity(Program program, Effect parity, int position) {
        Function<Effect, Bits> flipped = effect -> effect.detectors().meetsOddly(parity.detectors())
                        || effect.observables().meetsOddly(parity.observables())
                ? Bits.of(0)
                : Bits.ZERO;
        return new Trace(
                new Probe(program, moment -> moment == position)
                        .watching(position, flipped)
                        .getOrDefault(0, Pauli.IDENTITY),
                Effect.NONE);
    }

    /** The detector or observable that a line declares. In a block, it is that of the run nearest to a position. */
    public static Optional<Effect> parityOnLine(Program program, int line, int position) {
        return Stream.concat(
                        IntStream.range(0, program.detectorCount())
                                .filter(each -> program.instruction(program.detectorPosition(each))
                                                .origin()
                                                .line()
                                        == line)
                                .boxed()
                                .sorted(Comparator.comparingInt(
                                        each -> Math.abs(program.detectorPosition(each) - position)))
                                .map(each -> new Effect(Bits.of(each), Bits.ZERO)),
                        IntStream.range(0, program.length())
                                .mapToObj(program::instruction)
                                .filter(each -> each.gate() == Gate.OBSERVABLE_INCLUDE
                                        && each.origin().line() == line)
                                .map(each -> new Effect(Bits.ZERO, Bits.of((int) each.argument(0)))))
                .findFirst();
    }
}
