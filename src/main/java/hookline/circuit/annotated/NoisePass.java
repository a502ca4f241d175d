package hookline.circuit.annotated;

import com.carrotsearch.hppc.IntArrayList;
import hookline.base.Cancellation;
import hookline.base.InputException;
import hookline.base.Words;
import hookline.circuit.Circuit;
import hookline.circuit.Gate;
import hookline.circuit.Instruction;
import hookline.circuit.LocalPauli;
import hookline.circuit.Location;
import hookline.circuit.Noise;
import hookline.circuit.NoiseModel;
import hookline.circuit.Operation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Replaces a circuit's noise by a model's. It visits every {@link Location}, and the model's table says whether a fault
 * strikes there. Added noise has the line of the instruction that it stands beside.
 */
final class NoisePass {
    private final Schedule schedule;
    private final Noise noise;
    private final Calibration calibration;
    private final NoiseModel model;
    private final Circuit circuit;

    /** For each position of the result: twice that of the instruction that it comes from, plus one if it stands after it. */
    private final IntArrayList sources = new IntArrayList();

    private final BitSet busy = new BitSet();

    /** The qubits that some noise has struck. */
    private final BitSet struck = new BitSet();

    /** The qubits that are both measured and reset in this layer. */
    private final BitSet recycled = new BitSet();

    private final NoiseAssumptions assumed;
    private boolean tickHasDiagonalNoise;
    private boolean tickReadsOrResets;

    private int position;
    private int line;
    private List<Operation> out = new ArrayList<>();

    NoisePass(Circuit original, Schedule schedule, Noise noise, Calibration calibration) {
        this.calibration = calibration;
        this.schedule = schedule;
        this.noise = noise;
        model = noise.model();
        assumed = new NoiseAssumptions(model, schedule);
        if (model.strikes(Location.DATA_BETWEEN_ROUNDS)) {
            schedule.whyNoRoles().ifPresent(why -> {
                throw new InputException(Words.lowerCase(noise.model()) + " noise cannot be added, because " + why);
            });
        }
        pass(original.operations());
        addRestingNoise();
        sources.add(2 * position);
        circuit = new Circuit(out);
    }

    Circuit circuit() {
        return circuit;
    }

    Schedule schedule() {
        return new RenumberedSchedule(schedule, sources.toArray());
    }

    List<String> notes() {
        return assumed.notes();
    }

    private void pass(List<Operation> block) {
        for (Operation operation : block) {
            Cancellation.check();
            if (operation instanceof Instruction instruction) {
                pass(instruction);
                position++;
            } else if (operation instanceof Operation.Repeat repeat && schedule.isDeclared()) {
                passOnce(repeat);
            } else if (operation instanceof Operation.Repeat repeat) {
                IntStream.range(0, repeat.count()).forEach(run -> pass(repeat.body()));
            } else {
                out.add(operation);
            }
        }
    }

    private void passOnce(Operation.Repeat repeat) {
        List<Operation> outer = out;
        out = new ArrayList<>();
        int firstPosition = position;
        int firstSource = sources.size();
        pass(repeat.body());
        int length = position - firstPosition;
        int[] once = Arrays.copyOfRange(sources.buffer, firstSource, sources.size());
        for (int run = 1; run < repeat.count(); run++) {
            for (int source : once) {
                sources.add(source + 2 * length * run);
            }
        }
        position = firstPosition + length * repeat.count();
        outer.add(new Operation.Repeat(repeat.count(), out, repeat.tag()));
        out = outer;
    }

    private void pass(Instruction instruction) {
        Gate gate = instruction.gate();
        line = instruction.origin().line();
        assumed.meet(instruction, position);
        addRestingNoise();
        if (gate == Gate.TICK
                || schedule.followsImpliedTick(position)
                || (gate.isQuantum() && !busy.isEmpty() && schedule.isNoiseless(position))) {
            endTick();
        }
        if (gate.kind() == Gate.Kind.HERALDED) {
            keep(new Instruction(instruction.origin(), Gate.MPAD, new int[instruction.outcomes()]));
        } else if (gate == Gate.MPAD || (gate.isQuantum() && schedule.isNoiseless(position))) {
            keep(instruction.withArguments());
        } else if (gate.isQuantum()) {
            instruction
                    .cutAtRepeatedQubits()
                    .forEach(part -> cutByProbability(part).forEach(this::keepWithNoise));
        } else if (!gate.isNoise()) {
            keep(instruction);
        }
        if (model.strikes(Location.DATA_IN_ROUND) && instruction.entangles() && !schedule.movesData(position)) {
            add(Location.DATA_IN_ROUND, schedule.dataQubits(position + 1), true);
            tickHasDiagonalNoise = true;
        }
    }

    private void addRestingNoise() {
        if (model.strikes(Location.DATA_BETWEEN_ROUNDS) && schedule.dataRests(position)) {
            add(Location.DATA_BETWEEN_ROUNDS, schedule.dataQubits(position), false);
        }
    }

    private void endTick() {
        int[] idle = idleQubits();
        add(Location.IDLE_IN_ANY_LAYER, idle, false);
        if (schedule.moment(position).isGateLayer()) {
            add(Location.IDLE_AMONG_GATES, idle, false);
            if (model.strikes(Location.DATA_IN_ROUND) && !tickHasDiagonalNoise) {
                IntFunction<Role> roles = schedule.rolesAt(position);
                add(
                        Location.DATA_IN_ROUND,
                        Arrays.stream(schedule.dataQubits(position))
                                .filter(qubit -> roles.apply(qubit) != Role.RESTING_DATA)
                                .toArray(),
                        false);
            }
        }
        endMeasuringLayer();
        addWaits();
        busy.clear();
        tickReadsOrResets = false;
        tickHasDiagonalNoise = false;
    }

    /** Where waiting for the resonator counts, MR takes as long as a layer of M and then one of R. */
    private void endMeasuringLayer() {
        if (!recycled.isEmpty()) {
            addWaits();
            busy.clear();
            busy.or(recycled);
            recycled.clear();
        }
    }

    private void addWaits() {
        if (model.strikes(Location.IDLE_IN_USED_LAYER) && !busy.isEmpty()) {
            add(Location.IDLE_IN_USED_LAYER, idleQubits(), false);
        }
        if (model.strikes(Location.WAIT_FOR_RESONATOR) && tickReadsOrResets) {
            add(Location.WAIT_FOR_RESONATOR, idleQubits(), false);
        }
    }

    private int[] idleQubits() {
        return Arrays.stream(schedule.qubitsInUse(position))
                .filter(qubit -> !busy.get(qubit))
                .toArray();
    }

    private Noise noiseOn(int[] qubits) {
        return calibration.on(qubits, noise);
    }

    /** Into runs of applications that have the same noise, which keeps the order of the outcomes. */
    private List<Instruction> cutByProbability(Instruction instruction) {
        int arity = instruction.gate().arity();
        if (calibration.equals(Calibration.NONE) || arity == 0) {
            return List.of(instruction);
        }
        List<Instruction> parts = new ArrayList<>();
        for (int from = 0, end = arity; from < instruction.targetCount(); end += arity) {
            if (end == instruction.targetCount()
                    || !noiseOn(instruction.qubits(end, end + arity))
                            .equals(noiseOn(instruction.qubits(from, from + arity)))) {
                parts.add(instruction.withTargets(instruction.targets(from, end)));
                from = end;
            }
        }
        return parts;
    }

    /** A Pauli that a classical bit controls is done in software, and has no noise. */
    private void keepWithNoise(Instruction instruction) {
        Gate gate = instruction.gate();
        if (gate.kind() != Gate.Kind.MEASURE_RESET) {
            endMeasuringLayer();
        }
        tickReadsOrResets |= gate.kind() != Gate.Kind.UNITARY;
        Noise own = instruction.targetCount() == 0 ? noise : noiseOn(instruction.qubits(0, gate.arity()));
        if (model.strikes(Location.BEFORE_FIRST_GATE) && gate.arity() != 1) {
            add(
                    Location.BEFORE_FIRST_GATE,
                    Arrays.stream(instruction.qubits())
                            .filter(qubit -> !struck.get(qubit))
                            .distinct()
                            .toArray(),
                    false);
        }
        double flip = gate.isMeasurement() ? own.probabilityAt(Location.OUTCOME_FLIP) : 0;
        keep(flip > 0 ? instruction.withArguments(flip) : instruction.withArguments());
        if (!model.strikes(gate.isMeasurement() ? Location.AFTER_MEASUREMENT : Location.TWO_QUBIT_GATE)) {
            return;
        }
        IntArrayList singles = new IntArrayList();
        IntArrayList pairs = new IntArrayList();
        for (int start = 0, end; start < instruction.targetCount(); start = end) {
            end = instruction.endOfApplication(start);
            int[] qubits = instruction.distinctQubits(start, end);
            for (int i = 0; i < qubits.length && qubits.length >= gate.arity(); i++) {
                (qubits.length == 2 ? pairs : singles).add(qubits[i]);
                busy.set(qubits[i]);
            }
        }
        int[] qubits = singles.toArray();
        if (gate.kind() == Gate.Kind.MEASURE_RESET && model.strikes(Location.WAIT_FOR_RESONATOR)) {
            Arrays.stream(qubits).forEach(recycled::set);
        }
        if (model.strikes(Location.RESET_FLIP)
                && (gate.kind() == Gate.Kind.RESET || gate.kind() == Gate.Kind.MEASURE_RESET)) {
            double chance = own.probabilityAt(Location.RESET_FLIP);
            Gate flips = gate.axis() == LocalPauli.X ? Gate.Z_ERROR : Gate.X_ERROR;
            emit(chance > 0 ? Optional.of(new Instruction(flips, qubits, chance)) : Optional.empty(), true);
        } else if (gate.kind() == Gate.Kind.RESET) {
            addAfterReset(qubits);
        } else {
            add(gate.isMeasurement() ? Location.AFTER_MEASUREMENT : Location.ONE_QUBIT_GATE, qubits, true);
            add(own, Location.TWO_QUBIT_GATE, pairs.toArray(), true);
        }
    }

    private void addAfterReset(int[] qubits) {
        if (model.strikes(Location.AFTER_ANY_RESET)) {
            add(Location.AFTER_ANY_RESET, qubits, true);
        } else {
            IntFunction<Role> roles = schedule.rolesAt(position + 1);
            add(
                    Location.AFTER_ANCILLA_RESET,
                    Arrays.stream(qubits)
                            .filter(qubit -> !roles.apply(qubit).isData())
                            .toArray(),
                    true);
        }
    }

    private void keep(Instruction instruction) {
        out.add(instruction);
        sources.add(2 * position);
    }

    /** Noise on single qubits. */
    private void add(Location location, int[] targets, boolean after) {
        if (!model.strikes(location)) {
            return;
        }
        if (calibration.equals(Calibration.NONE)) {
            add(noise, location, targets, after);
            return;
        }
        Map<Noise, IntArrayList> alike = new LinkedHashMap<>();
        Arrays.stream(targets)
                .forEach(qubit -> alike.computeIfAbsent(noiseOn(new int[] {qubit}), key -> new IntArrayList())
                        .add(qubit));
        alike.forEach((own, qubits) -> add(own, location, qubits.toArray(), after));
    }

    private void add(Noise own, Location location, int[] targets, boolean after) {
        for (int i = 0; i < targets.length && model.strikes(Location.BEFORE_FIRST_GATE); i++) {
            struck.set(targets[i]);
        }
        emit(own.at(location, targets), after);
    }

    private void emit(Optional<Instruction> errors, boolean after) {
        errors.ifPresent(added -> {
            out.add(added.onLine(line));
            sources.add(2 * position + (after ? 1 : 0));
        });
    }
}
