package hookline.circuit.stim;

import static java.util.stream.Collectors.groupingBy;

import com.carrotsearch.hppc.IntArrayList;
import hookline.base.Cancellation;
import hookline.base.algebra.Basis;
import hookline.base.algebra.Bits;
import hookline.base.algebra.Pauli;
import hookline.circuit.Circuit;
import hookline.circuit.Fault;
import hookline.circuit.Gate;
import hookline.circuit.Instruction;
import hookline.circuit.Operation;
import hookline.circuit.Program;
import hookline.circuit.Target;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/**
 * Rewrites a circuit into the part of Stim's format that Crumble reads rightly. Crumble has no noise, fixed outcomes,
 * inverted targets or classical controls, and it would misread the last three in silence. Its layers hold one gate on each
 * qubit, and its marks follow their layer's gates, so the layers are cut here and each mark is put in the right one.
 */
final class CrumbleCircuit {
    /** Crumble expands its own abbreviations, and splits lines, inside tags too. */
    private static final Pattern MANGLED_TAG =
            Pattern.compile("[;#_]|DT|OI|Q\\(| (COORDS|ERROR|INCLUDE|DAG )|(SQRT|\\b[CH]) ");

    private static final class Layer {
        final List<String> lines = new ArrayList<>();
        final BitSet busy = new BitSet();
        Pauli marks = Pauli.IDENTITY;
    }

    private final Program program;
    private final Map<Integer, List<Fault>> marked;
    private final Set<String> warnings = new LinkedHashSet<>();

    /** The first is for marks that come before every gate. */
    private final List<Layer> layers = new ArrayList<>(List.of(new Layer(), new Layer()));

    /** By outcome, its number among those that Crumble counts, or -1. */
    private final IntArrayList kept = new IntArrayList();

    private int keptCount;
    private int position;

    /** Errors that have struck since the last gate on their qubits. */
    private Pauli pending = Pauli.IDENTITY;

    private CrumbleCircuit(Circuit circuit, List<Fault> marked) {
        program = new Program(circuit);
        this.marked = marked.stream().collect(groupingBy(Fault::position));
    }

    static List<String> lines(Circuit circuit, List<Fault> marked, Consumer<String> warn) {
        CrumbleCircuit crumble = new CrumbleCircuit(circuit, marked);
        circuit.forEachAsRun(crumble::visit);
        crumble.endLayer();
        crumble.warnings.forEach(warn);
        return crumble.lines();
    }

    private List<String> lines() {
        List<String> lines = new ArrayList<>();
        for (int qubit : program.qubits()) {
            double[] at = program.qubitCoordinates(qubit);
            if (at.length > 0) {
                lines.add(new Instruction(Gate.QUBIT_COORDS, new int[] {qubit}, at).toString());
            }
        }
        for (Layer layer : layers.subList(layers.get(0).marks.isIdentity() ? 1 : 0, layers.size() - 1)) {
            lines.addAll(layer.lines);
            Arrays.stream(layer.marks.qubits())
                    .forEach(qubit -> lines.add("MARK" + layer.marks.letter(qubit) + "(0) " + qubit));
            lines.add("TICK");
        }
        return lines.subList(0, lines.size() - 1);
    }

    private Layer layer() {
        return layers.get(layers.size() - 1);
    }

    private void endLayer() {
        layer().marks = layer().marks.times(pending);
        pending = Pauli.IDENTITY;
        layers.add(new Layer());
    }

    private void visit(Operation operation) {
        Cancellation.check();
        if (operation instanceof Instruction instruction) {
            pass(instruction);
            position++;
        } else if (!(operation instanceof Operation.Comment)) {
            String line = StimText.of(new Circuit(List.of(operation))).strip();
            if (marked.isEmpty() || !line.matches("#!pragma MARK[XYZ]\\(0\\).*")) {
                layer().lines.add(line);
            }
        }
    }

    private void pass(Instruction instruction) {
        Gate gate = instruction.gate();
        if (gate == Gate.TICK) {
            endLayer();
        } else if (gate == Gate.DETECTOR || gate == Gate.OBSERVABLE_INCLUDE) {
            passParity(instruction);
        } else if (gate.isQuantum()) {
            passGates(instruction);
        } else {
            for (int i = 0; i < instruction.outcomes(); i++) {
                kept.add(-1);
                warnings.add("Crumble has no heralds or fixed outcomes, so they are left out of the detectors.");
            }
            marked.getOrDefault(position, List.of()).forEach(fault -> pending = pending.times(fault.error()));
        }
    }

    private void passParity(Instruction instruction) {
        if (instruction.qubits().length > 0) {
            warnings.add("Crumble cannot show the Paulis that an observable lists, so only its outcomes are kept.");
        }
        Bits outcomes = instruction
                .records(kept.size())
                .filter(outcome -> kept.get(outcome) >= 0)
                .map(kept::get);
        write(instruction, Target.records(outcomes, keptCount), instruction.arguments());
    }

    private void passGates(Instruction instruction) {
        IntArrayList targets = new IntArrayList();
        for (int start = 0, end, application = 0; start < instruction.targetCount(); start = end, application++) {
            end = instruction.endOfApplication(start);
            int[] qubits = instruction.qubits(start, end);
            if (qubits.length < instruction.gate().arity()) {
                warnings.add("Crumble has no gates that an outcome or a sweep bit controls, so they are left out.");
                continue;
            }
            if (Arrays.stream(qubits).anyMatch(layer().busy::get)) {
                flush(instruction, targets);
                endLayer();
            }
            markBefore(instruction, application, instruction.product(start, end), qubits);
            for (int target : instruction.targets(start, end)) {
                if ((target & Target.INVERTED) != 0) {
                    warnings.add("Crumble has no inverted targets, so each ! is left out. That changes only signs.");
                }
                targets.add(target & ~Target.INVERTED);
            }
            Arrays.stream(qubits).forEach(layer().busy::set);
            if (instruction.gate().isMeasurement()) {
                kept.add(keptCount++);
            }
        }
        flush(instruction, targets);
    }

    /** A flipped outcome is drawn as an error that comes just before the measurement, and again just after it. */
    private void markBefore(Instruction instruction, int application, Pauli measured, int[] qubits) {
        Layer before = layers.get(layers.size() - 2);
        Pauli own = pending.restrictedTo(qubit -> Arrays.stream(qubits).anyMatch(each -> each == qubit));
        before.marks = before.marks.times(own);
        pending = pending.times(own);
        if (marked.getOrDefault(position, List.of()).stream().anyMatch(fault -> fault.application() == application)
                && !measured.isIdentity()) {
            int qubit = measured.qubits()[0];
            Pauli flip = Pauli.of(measured.letter(qubit) == 'X' ? Basis.Z : Basis.X, qubit);
            before.marks = before.marks.times(flip);
            pending = instruction.gate().kind() == Gate.Kind.MEASURE ? pending.times(flip) : pending;
        }
    }

    private void flush(Instruction instruction, IntArrayList targets) {
        if (!targets.isEmpty()) {
            write(instruction, targets.toArray(), new double[0]);
        }
        targets.clear();
    }

    private void write(Instruction instruction, int[] targets, double[] arguments) {
        String tag = instruction.origin().tag();
        boolean survives = tag.isEmpty()
                || !(MANGLED_TAG.matcher(tag).find()
                        || instruction.gate().name().endsWith("_DAG"));
        if (!survives) {
            warnings.add("Crumble would misread some tags, so those are left out.");
        }
        layer().lines
                .add(new Instruction(
                                survives ? instruction.origin() : Instruction.Origin.NONE,
                                instruction.gate(),
                                targets,
                                arguments)
                        .toString());
    }
}
