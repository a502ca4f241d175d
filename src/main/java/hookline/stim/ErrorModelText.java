package hookline.stim;

import static java.util.stream.Collectors.joining;

import hookline.circuit.Gate;
import hookline.faults.Effect;
import hookline.faults.Fault;
import hookline.faults.Faults;
import hookline.faults.Program;
import hookline.faults.Separation;
import hookline.support.Words;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Writes a circuit's faults as a detector error model: one independent error for each distinct effect. */
public final class ErrorModelText {
    private record Mechanism(List<Effect> parts, double probability) {
        /** Two independent errors with one effect show when exactly one of them happens. */
        Mechanism or(Mechanism other) {
            double either = probability * (1 - other.probability) + other.probability * (1 - probability);
            return new Mechanism(parts.size() <= other.parts.size() ? parts : other.parts, either);
        }
    }

    private ErrorModelText() {}

    /** Errors that touch several graphs are split with "^", as matching decoders expect. */
    public static String of(Faults faults) {
        Separation separation = new Separation(faults, List.of(faults.all()));
        Map<Effect, Mechanism> mechanisms = new LinkedHashMap<>();
        faults.forEach(faults.all(), fault -> {
            List<Effect> parts = separation.parts(fault);
            parts.stream()
                    .reduce(Effect::plus)
                    .ifPresent(effect -> mechanisms.merge(
                            effect, new Mechanism(parts, independentProbability(fault)), Mechanism::or));
        });
        StringBuilder text = new StringBuilder();
        for (Mechanism mechanism : mechanisms.values()) {
            text.append("error(").append(Words.number(mechanism.probability())).append(") ");
            text.append(mechanism.parts().stream().map(Effect::toString).collect(joining(" ^ ")))
                    .append('\n');
        }
        Program program = faults.program();
        for (int detector = 0; detector < program.detectorCount(); detector++) {
            String at = Arrays.stream(program.coordinates(detector))
                    .mapToObj(Words::number)
                    .collect(joining(", "));
            text.append("detector")
                    .append(at.isEmpty() ? "" : "(" + at + ")")
                    .append(" D")
                    .append(detector)
                    .append('\n');
        }
        for (int observable = 0; observable < program.observableCount(); observable++) {
            text.append("logical_observable L").append(observable).append('\n');
        }
        return text.toString();
    }

    /**
     * A depolarizing channel picks one Pauli, but equals a product of independent ones. Each non-identity Pauli
     * anticommutes with half of the n Paulis, so (1 - 2q) to the power n / 2 must equal 1 - n p / (n - 1).
     */
    private static double independentProbability(Fault fault) {
        Gate gate = fault.instruction().gate();
        if (gate != Gate.DEPOLARIZE1 && gate != Gate.DEPOLARIZE2) {
            return fault.probability();
        }
        double paulis = Math.pow(4, gate.arity());
        return -0.5 * Math.expm1(Math.log1p(-paulis * fault.probability()) / (paulis / 2));
    }
}
