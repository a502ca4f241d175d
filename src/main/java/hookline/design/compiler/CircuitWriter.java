package hookline.design.compiler;

import static java.util.stream.Collectors.groupingBy;

import hookline.base.algebra.Basis;
import hookline.base.algebra.Bits;
import hookline.base.algebra.Pauli;
import hookline.base.lattice.Corner;
import hookline.base.lattice.Place;
import hookline.base.lattice.Point;
import hookline.base.lattice.Site;
import hookline.circuit.Circuit;
import hookline.circuit.Gate;
import hookline.circuit.Instruction;
import hookline.circuit.Operation;
import hookline.circuit.Program;
import hookline.circuit.Target;
import hookline.circuit.annotated.AnnotatedCircuit;
import hookline.circuit.annotated.Moment;
import hookline.circuit.annotated.Noisiness;
import hookline.circuit.annotated.Schedule;
import hookline.circuit.inference.Inference;
import hookline.design.Check;
import hookline.design.Code;
import hookline.design.Design;
import hookline.design.PlacedGate;
import hookline.design.Stage;
import hookline.design.compiler.DeclaredSchedule.QubitRoles;
import hookline.design.hardware.Realized;
import hookline.design.midcycle.MidCycleRounds;
import hookline.design.parities.Derivation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Writes a design out as a noiseless annotated circuit, with the detectors and observables that were derived for it. */
final class CircuitWriter {
    private static final Instruction NEXT_ROUND = new Instruction(Gate.SHIFT_COORDS, new int[0], 0, 0, 1);
    private static final Instruction TICK = new Instruction(Gate.TICK, new int[0]);
    private static final int[] NONE = new int[0];
    private static final int NO_REST = DeclaredSchedule.Tick.NO_REST;

    private final Realized realized;
    private final Design design;
    private final Qubits qubits;
    private final Ends ends;
    private final Map<Integer, List<Derivation.Detector>> detectors;
    private final List<Operation> out = new ArrayList<>();
    private final List<DeclaredSchedule.Tick> ticks = new ArrayList<>();
    private final List<DeclaredLayout.Spot> spots = new ArrayList<>();
    private int outcomes;
    private int round;

    private CircuitWriter(Realized realized, Qubits qubits, Ends ends, List<Derivation.Detector> detectors) {
        this.realized = realized;
        design = realized.running();
        this.qubits = qubits;
        this.ends = ends;
        this.detectors = detectors.stream().collect(groupingBy(Derivation.Detector::stageIndex));
    }

    /** {@code observables} follow those of the flows. */
    static AnnotatedCircuit write(
            Realized realized, Qubits qubits, Ends ends, List<Derivation.Detector> detectors, List<Bits> observables) {
        CircuitWriter writer = new CircuitWriter(realized, qubits, ends, detectors);
        writer.open();
        writer.writeStages();
        writer.close(observables);
        Circuit circuit = new Circuit(writer.out);
        Schedule declared = new DeclaredSchedule(realized, writer.ticks, circuit);
        String name = realized.drawn().name();
        return new AnnotatedCircuit(
                name,
                circuit,
                () -> new Program(circuit),
                Noisiness.none(),
                realized.drawn().statesParities()
                        ? new StatedRounds(
                                declared, Inference.ofCircuit(name, circuit).schedule())
                        : declared,
                new DeclaredLayout(qubits, writer.spots, qubits.extent()));
    }

    private static void add(List<Operation> block, Gate gate, int[] targets, double... arguments) {
        if (targets.length > 0) {
            block.add(new Instruction(gate, targets, arguments));
        }
    }

    private void declare(
            int stageIndex, Moment.Phase phase, int step, QubitRoles before, QubitRoles after, int restsAfter) {
        ticks.add(new DeclaredSchedule.Tick(
                new Moment(realized.drawnStageOf(stageIndex), round, phase, step), before, after, restsAfter));
    }

    private void open() {
        out.add(new Operation.Comment(design.name()));
        Set<Place> fitted = realized.midCycle().map(MidCycleRounds::qubits).orElse(Set.of());
        for (int qubit = 0; qubit < qubits.reference(ends.bellPairs().size() / 2); qubit++) {
            Place place = qubits.place(qubit);
            if (fitted.isEmpty() || fitted.contains(place) || qubit >= qubits.reference(0)) {
                add(out, Gate.QUBIT_COORDS, new int[] {qubit}, place.x(), place.y());
            }
        }
        out.add(new Operation.Comment(
                "Input, without noise: Bell pairs with the reference qubits, and the input checks"));
        writePolygons(design.input());
        measureProducts(ends.bellPairs());
        measureProducts(ends.input().stabilizers());
        writeDetectors(Design.INPUT);
        out.add(TICK);
        round = 1;
        QubitRoles roles = QubitRoles.of(ends.input().qubits(), NONE);
        declare(Design.INPUT, Moment.Phase.BETWEEN_ROUNDS, 0, roles, roles, NO_REST);
    }

    private void writeStages() {
        Code code = design.input();
        for (int stageIndex = 1; stageIndex < design.outputIndex(); stageIndex++) {
            Stage stage = design.stages().get(stageIndex - 1);
            out.add(new Operation.Comment(stage.name()));
            if (stage instanceof Stage.Rounds rounds) {
                writeRounds(stageIndex, rounds, code);
            } else if (stage instanceof Stage.Hadamard hadamard) {
                QubitRoles roles = QubitRoles.of(qubits.of(code.qubits()), NONE);
                writeTransversal(stageIndex, Gate.H, qubits.of(hadamard.qubits()), roles, roles);
            } else if (stage instanceof Stage.Shift shift) {
                writeShift(stageIndex, shift, code);
            }
            code = stage.codeAfter(code);
        }
    }

    private void close(List<Bits> observables) {
        out.add(new Operation.Comment(
                "Output, without noise after the data errors: the output checks, and the observables"));
        writePolygons(design.output());
        measureProducts(ends.output().stabilizers());
        out.add(NEXT_ROUND);
        writeDetectors(design.outputIndex());
        out.add(TICK);
        QubitRoles roles = QubitRoles.of(ends.output().qubits(), NONE);
        declare(design.outputIndex(), Moment.Phase.BETWEEN_ROUNDS, 0, roles, roles, 0);
        declare(design.outputIndex(), Moment.Phase.BETWEEN_ROUNDS, 0, roles, roles, NO_REST);
        int observable = 0;
        for (Ends.Flow row : ends.flows()) {
            measureProducts(List.of(row.measured()));
            add(out, Gate.OBSERVABLE_INCLUDE, records(row.outcomes().plus(Bits.of(outcomes - 1))), observable++);
        }
        for (Bits parity : observables) {
            out.add(new Instruction(Gate.OBSERVABLE_INCLUDE, records(parity), observable++));
        }
    }

    private void measureProducts(List<Pauli> products) {
        if (!products.isEmpty()) {
            out.add(Instruction.measuring(products));
        }
        outcomes += products.size();
    }

    private void writeRounds(int stageIndex, Stage.Rounds stage, Code before) {
        writePolygons(stage.code());
        int start = out.size();
        for (Basis basis : Basis.values()) {
            add(out, Gate.measure(basis), qubitsIn(basis, stage.measured()));
        }
        for (Basis basis : Basis.values()) {
            add(out, Gate.reset(basis), qubitsIn(basis, stage.prepared()));
        }
        int onData = out.size() - start;
        List<Check> checks = stage.code().checksByBasis();
        List<List<Instruction>> layers = stage.wholeRound(0).layers().stream()
                .map(layer -> PlacedGate.instructions(layer, qubits::of))
                .toList();
        List<Operation> gates = new ArrayList<>();
        for (List<Instruction> layer : layers) {
            gates.addAll(layer);
            gates.add(TICK);
            outcomes += layer.stream().mapToInt(Instruction::outcomes).sum();
        }
        gates.set(gates.size() - 1, NEXT_ROUND);
        out.addAll(gates);
        outcomes += stage.measured().size();
        writeDetectors(stageIndex);
        out.add(TICK);
        if (stage.rounds() > 1) {
            List<Operation> repeated = new ArrayList<>(gates);
            for (int i = 0; i < checks.size(); i++) {
                int[] pair = {Target.record(2 * checks.size() - i), Target.record(checks.size() - i)};
                Site site = checks.get(i).site();
                add(repeated, Gate.DETECTOR, pair, site.x(), site.y(), 0);
            }
            repeated.add(TICK);
            out.add(new Operation.Repeat(stage.rounds() - 1, repeated));
            outcomes += (stage.rounds() - 1) * checks.size();
        }
        Set<Point> data = new HashSet<>(before.qubits());
        data.removeAll(stage.measured().keySet());
        data.addAll(stage.code().qubits());
        int[] holdingData = realized.midCycle()
                .map(run -> run.qubitsAt(realized.drawnStageOf(stageIndex)).stream()
                        .mapToInt(qubits::of)
                        .toArray())
                .orElseGet(() -> qubits.of(data));
        declareRounds(stageIndex, stage, RoundTicks.of(layers, holdingData), onData);
    }

    /** {@code onData} is how many instructions measure and prepare data qubits before the first round. */
    private void declareRounds(int stageIndex, Stage.Rounds stage, RoundTicks layers, int onData) {
        int[] read = qubits.of(stage.measured().keySet());
        RoundTicks.Tick first = layers.ticks().get(0);
        QubitRoles arriving = first.before().readingOut(read);
        QubitRoles arrived = first.after().readingOut(read);
        List<Check> checks = stage.code().checksByBasis();
        List<Place> places =
                checks.stream().map(check -> Place.of(check.site())).toList();
        for (int i = 0; i < stage.rounds(); i++, round++) {
            int rest = first.restsAfter() == NO_REST ? NO_REST : (i == 0 ? onData : 0) + first.restsAfter();
            declare(stageIndex, first.phase(), first.step(), arriving, arrived, rest);
            for (RoundTicks.Tick tick : layers.ticks().subList(1, layers.ticks().size())) {
                declare(stageIndex, tick.phase(), tick.step(), tick.before(), tick.after(), tick.restsAfter());
            }
            for (int k = 0; k < checks.size() && i > 0; k++) {
                spots.add(new DeclaredLayout.Spot(
                        places.get(k), round, checks.get(k).basis()));
            }
        }
    }

    private void writeShift(int stageIndex, Stage.Shift shift, Code before) {
        int[] staying = qubits.of(before.qubits().stream()
                .filter(qubit -> !shift.qubits().contains(qubit))
                .toList());
        int[] waypoints = shift.qubits().stream()
                .map(shift::waypoint)
                .mapToInt(qubits::of)
                .toArray();
        writeMove(stageIndex, qubits.of(shift.qubits()), waypoints, staying);
        writeMove(
                stageIndex,
                waypoints,
                qubits.of(shift.qubits().stream().map(shift::destination).toList()),
                staying);
    }

    /** With the destination in |0>, a CNOT there and one back swap the two qubits. */
    private void writeMove(int stageIndex, int[] from, int[] to, int[] staying) {
        QubitRoles leaving = QubitRoles.of(concat(from, staying), to);
        QubitRoles arrived = QubitRoles.of(concat(to, staying), from).afterLastGatesOf(from);
        writeTransversal(stageIndex, Gate.R, to, leaving, leaving);
        writeTransversal(stageIndex, Gate.CX, interleave(from, to), leaving, leaving);
        writeTransversal(stageIndex, Gate.CX, interleave(to, from), leaving, arrived);
    }

    private void writeTransversal(int stageIndex, Gate gate, int[] targets, QubitRoles before, QubitRoles after) {
        add(out, gate, targets);
        out.add(TICK);
        declare(stageIndex, Moment.Phase.TRANSVERSAL, 0, before, after, NO_REST);
    }

    private static int[] concat(int[] first, int[] second) {
        return IntStream.concat(Arrays.stream(first), Arrays.stream(second)).toArray();
    }

    private static int[] interleave(int[] controls, int[] targets) {
        return IntStream.range(0, 2 * controls.length)
                .map(i -> (i % 2 == 0 ? controls : targets)[i / 2])
                .toArray();
    }

    private int[] qubitsIn(Basis basis, Map<Point, Basis> bases) {
        return qubits.of(bases.keySet().stream()
                .filter(qubit -> bases.get(qubit) == basis)
                .toList());
    }

    private void writeDetectors(int stageIndex) {
        for (Derivation.Detector detector : detectors.getOrDefault(stageIndex, List.of())) {
            Place place = detector.place();
            double[] coordinates = Arrays.copyOf(
                    new double[] {place.x(), place.y()}, 3 + detector.marks().size());
            for (int i = 3; i < coordinates.length; i++) {
                coordinates[i] = detector.marks().get(i - 3);
            }
            out.add(new Instruction(Gate.DETECTOR, records(detector.outcomes()), coordinates));
            spots.add(new DeclaredLayout.Spot(place, round, detector.basis()));
        }
    }

    private int[] records(Bits parity) {
        return Target.records(parity, outcomes);
    }

    private void writePolygons(Code code) {
        for (Check check : code.checks()) {
            List<Integer> outline = new ArrayList<>(4);
            for (Corner corner : List.of(Corner.NW, Corner.NE, Corner.SE, Corner.SW)) {
                if (check.order().has(corner)) {
                    outline.add(qubits.of(check.site().corner(corner)));
                }
            }
            out.add(new Operation.Polygon(check.basis(), outline));
        }
    }
}
