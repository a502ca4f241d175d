package hookline.engine.detectors;

import hookline.base.InputException;
import hookline.base.Words;
import hookline.base.algebra.Bits;
import hookline.base.algebra.Span;
import hookline.circuit.Program;
import hookline.engine.faults.Effect;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;

/**
 * What becomes of a circuit's parities after its gates have changed. Detectors that still hold stay. A lost observable keeps the
 * outcomes of its last layer, which is its readout, and takes whichever earlier outcomes make it deterministic again.
 *
 * @param detectors those that no longer hold
 * @param changes by lost observable, the outcomes to add to it
 */
public record LostParities(Bits detectors, SortedMap<Integer, Bits> changes) {
    public static LostParities of(Program program) {
        Effect lost = Breakage.of(program).map(Breakage::lost).orElse(Effect.NONE);
        SortedMap<Integer, Bits> changes = new TreeMap<>();
        if (!lost.observables().isZero()) {
            Declared declared = new Declared(program);
            List<Bits> deterministic = new CircuitMeasurements(declared).parities();
            lost.observables().stream()
                    .forEach(observable -> changes.put(observable, changeOf(observable, declared, deterministic)));
        }
        return new LostParities(lost.detectors(), changes);
    }

    private static Bits changeOf(int observable, Declared declared, List<Bits> deterministic) {
        Bits old = declared.observables.get(observable);
        InputException gone = new InputException(
                "observable L" + observable
                        + " cannot follow: no earlier outcomes fix its readout, so the gates no longer keep its logical operator");
        if (old == null) {
            throw gone;
        }
        int lastLayer = declared.program.tick(declared.positionOf(old.last()));
        UnaryOperator<Bits> readout =
                parity -> parity.filter(outcome -> declared.program.tick(declared.positionOf(outcome)) >= lastLayer);
        Bits change = Span.labelled(deterministic, readout).express(readout.apply(old)).orElseThrow(() -> gone).stream()
                .mapToObj(deterministic::get)
                .reduce(old, Bits::plus);
        // Any earlier detector may be added, so take those that leave less to change.
        List<Bits> earlier = deterministic.stream()
                .filter(parity -> readout.apply(parity).isZero())
                .toList();
        for (int before = Integer.MAX_VALUE; change.size() < before; ) {
            before = change.size();
            for (Bits parity : earlier) {
                change = change.plus(parity).size() < change.size() ? change.plus(parity) : change;
            }
        }
        return change;
    }

    /** What was done about them, in a sentence or two. */
    public String describe(int dropped, int added) {
        return "Dropped " + Words.count(dropped, "lost detector") + ", and derived " + added + "."
                + (changes.isEmpty()
                        ? ""
                        : " "
                                + Words.some(
                                        changes.keySet().stream()
                                                .map(each -> "L" + each)
                                                .toList(),
                                        4) + " kept the readout, and took other earlier outcomes.");
    }
}
