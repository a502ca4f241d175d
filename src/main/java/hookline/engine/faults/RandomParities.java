package hookline.engine.faults;

import hookline.base.InputException;
import hookline.base.Remedy;
import hookline.base.Words;
import hookline.base.algebra.Bits;
import hookline.circuit.Program;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The detectors and observables that a sweep finds to be random. One is explained, and the rest are named. */
final class RandomParities {
    private static final int MOST_NAMED = 24;

    private final Program program;
    private final BitSet detectors = new BitSet();
    private final BitSet observables = new BitSet();
    final List<Faults.Clash> clashes = new ArrayList<>();
    private int line;
    private String explained = "";

    RandomParities(Program program) {
        this.program = program;
    }

    /** {@code clash} names what they anticommute with. An observable is the one to explain, as nothing can mend it. */
    void add(Faults.Clash found, Supplier<String> clash) {
        Effect random = found.random();
        Effect fresh = new Effect(
                random.detectors().filter(each -> !detectors.get(each)),
                random.observables().filter(each -> !observables.get(each)));
        if (!fresh.equals(Effect.NONE)) {
            clashes.add(new Faults.Clash(fresh, found.position(), found.qubit()));
        }
        boolean observable = !random.observables().isZero();
        if (isEmpty() || (observable && observables.isEmpty())) {
            int number = (observable ? random.observables() : random.detectors()).get(0);
            line = program.lineAt(observable ? program.observablePosition(number) : program.detectorPosition(number));
            explained = (observable ? "observable L" : "detector D") + number
                    + " is not deterministic: it anticommutes with " + clash.get();
        }
        random.detectors().stream().forEach(detectors::set);
        random.observables().stream().forEach(observables::set);
    }

    boolean isEmpty() {
        return detectors.isEmpty() && observables.isEmpty();
    }

    /** Refuses the circuit if an observable is random too. */
    Bits detectorsAlone() {
        if (!observables.isEmpty()) {
            throw refusal();
        }
        return Bits.of(detectors.stream());
    }

    InputException refusal() {
        List<String> all = Stream.concat(
                        observables.stream().mapToObj(each -> "L" + each),
                        detectors.stream()
                                .mapToObj(each ->
                                        "D" + each + " on line " + program.lineAt(program.detectorPosition(each))))
                .toList();
        boolean one = all.size() == 1;
        return InputException.atLine(
                        line,
                        explained
                                + (one ? "" : ". In all, " + all.size() + " are random: " + Words.some(all, MOST_NAMED))
                                + ". Check the outcomes that " + (one ? "it lists" : "they list")
                                + ", and the bases of the resets and measurements")
                .with(Optional.of(Remedy.DROP_RANDOM_DETECTORS).filter(remedy -> observables.isEmpty()));
    }
}
