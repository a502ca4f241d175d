package hookline.engine.detectors;

import hookline.base.InputException;
import hookline.base.Words;
import hookline.base.algebra.Bits;
import hookline.base.algebra.Span;
import hookline.circuit.Program;
import hookline.circuit.edit.ParityEdit;
import hookline.circuit.inference.Inference;
import hookline.circuit.stim.CircuitReader;
import hookline.engine.faults.Effect;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;

/**
 * Brings a text's parities up to date with its gates, and changes no other line. Detectors that still hold stay, lost
 * ones go, and local ones are added for what is missing. A lost observable keeps the outcomes of its last layer, which is
 * its readout, and takes whichever earlier outcomes make it deterministic again.
 */
public record Rederivation(String text, int dropped, int added, Set<Integer> followed) {
    public static Rederivation of(String name, String text) {
        Program program = new Program(CircuitReader.parse(text));
        Effect lost = Breakage.of(program).map(Breakage::lost).orElse(Effect.NONE);
        Map<Integer, Bits> included = new TreeMap<>();
        if (!lost.observables().isZero()) {
            Declared declared = new Declared(program);
            List<Bits> deterministic = ParityTableau.paritiesOf(program);
            lost.observables().stream()
                    .forEach(observable -> included.put(observable, changeOf(observable, declared, deterministic)));
        }
        String sound = new ParityEdit(lost.detectors(), List.of(), included).applyTo(text, program::qubitCoordinates);
        List<Bits> missing = Mending.completing(Inference.ofCircuit(name, CircuitReader.parse(sound)))
                .added();
        return new Rederivation(
                new ParityEdit(Bits.ZERO, missing, Map.of()).applyTo(sound, program::qubitCoordinates),
                lost.detectors().size(),
                missing.size(),
                included.keySet());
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

    public String describe() {
        return "Dropped " + Words.count(dropped, "lost detector") + ", and derived " + added + "."
                + (followed.isEmpty()
                        ? ""
                        : " "
                                + Words.some(
                                        followed.stream()
                                                .map(each -> "L" + each)
                                                .toList(),
                                        4) + " kept the readout, and took other earlier outcomes.");
    }
}
