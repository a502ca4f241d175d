package hookline.engine.detectors;

import hookline.base.algebra.Bits;
import hookline.circuit.Program;
import hookline.circuit.edit.ParityEdit;
import hookline.circuit.inference.Inference;
import hookline.circuit.stim.CircuitReader;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Brings a text's parities up to date with its gates, and changes no other line. Local detectors are added for what is missing. */
public record Rederivation(String text, LostParities lost, int added) {
    public static Rederivation of(String name, String text) {
        Program program = new Program(CircuitReader.parse(text));
        LostParities lost = LostParities.of(program);
        String sound =
                new ParityEdit(lost.detectors(), List.of(), lost.changes()).applyTo(text, program::qubitCoordinates);
        List<Bits> missing = Mending.completing(Inference.ofCircuit(name, CircuitReader.parse(sound)))
                .added();
        return new Rederivation(
                new ParityEdit(Bits.ZERO, missing, Map.of()).applyTo(sound, program::qubitCoordinates),
                lost,
                missing.size());
    }

    public int dropped() {
        return lost.detectors().size();
    }

    public Set<Integer> followed() {
        return lost.changes().keySet();
    }

    public String describe() {
        return lost.describe(dropped(), added);
    }
}
