package hookline.app.sources;

import static java.util.Objects.requireNonNull;

import hookline.base.Cancellation;
import hookline.base.InputException;
import hookline.base.algebra.Basis;
import hookline.base.lattice.Corner;
import hookline.base.lattice.Point;
import hookline.base.lattice.Site;
import hookline.circuit.Gate;
import hookline.circuit.Instruction;
import hookline.circuit.Target;
import hookline.circuit.annotated.AnnotatedCircuit;
import hookline.circuit.extraction.Contact;
import hookline.circuit.extraction.Coupling;
import hookline.circuit.extraction.Round;
import hookline.design.Check;
import hookline.design.Code;
import hookline.design.Design;
import hookline.design.Order;
import hookline.design.Stage;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Reads a circuit as a design, if its gates have that form. Noise, checks and observables are left behind, to be derived
 * again. The circuit is read twice: first to learn its {@link Frames}, and then in them.
 */
final class DesignRecovery {
    private static final Set<Gate> ON_ONE_QUBIT =
            EnumSet.of(Gate.H, Gate.R, Gate.RX, Gate.M, Gate.MX, Gate.MR, Gate.MRX);

    /** A data qubit from its preparation on. */
    private static final class Life {
        final int number;

        /** Whether it has had H gates that no stage stands for yet. */
        boolean turned;

        /** The qubits that it has been on since the last shift. */
        final List<Integer> path = new ArrayList<>();

        Life(int number, int qubit) {
            this.number = number;
            path.add(qubit);
        }
    }

    private final Events events;
    private final Grid grid;
    private final BitSet exchanged;
    private final Frames frames = new Frames();
    private final List<Stage> stages = new ArrayList<>();
    private final Map<Integer, Life> lives = new HashMap<>();
    private final Map<Integer, Basis> ancillaStates = new HashMap<>();
    private final Map<Integer, Instruction> neverReset = new HashMap<>();
    private final Map<Point, Basis> measured = new HashMap<>();
    private final Map<Point, Basis> prepared = new HashMap<>();
    private final List<Map<Point, Basis>> opening = new ArrayList<>();
    private final List<Map<Point, Basis>> closing = new ArrayList<>();
    private final Set<Point> input = new HashSet<>();

    /** The first CNOT of each move that is under way, by its target. */
    private final Map<Integer, Integer> moving = new HashMap<>();

    private boolean begun;

    private DesignRecovery(Events events, Grid grid, BitSet exchanged) {
        this.events = events;
        this.grid = grid;
        this.exchanged = exchanged;
        for (Events.Event event : events.all()) {
            Cancellation.check();
            if (event instanceof Events.Checks checks) {
                read(checks.round());
            } else if (event instanceof Events.Single single) {
                read(single);
            }
        }
    }

    /** {@code exchangesFrames} tells whether X and Z were exchanged on some data qubits, to make each check all X or all Z. */
    record Recovered(Design design, boolean exchangesFrames) {}

    static Recovered of(AnnotatedCircuit circuit) {
        Events events = new Events(circuit);
        Grid grid = events.grid();
        BitSet exchanged = new DesignRecovery(events, grid, new BitSet()).frames.exchanged();
        return new Recovered(new DesignRecovery(events, grid, exchanged).finish(), !exchanged.isEmpty());
    }

    private static InputException error(Instruction at, String message) {
        return InputException.atLine(at.origin().line(), message);
    }

    private static InputException noSuchGate(Instruction at) {
        return error(at, "a design has no gate like this " + at.gate());
    }

    private void read(Events.Single event) {
        Instruction instruction = event.instruction();
        Gate gate = instruction.gate();
        int[] qubits = instruction.qubits(0, instruction.targetCount());
        if (event.noiseless()) {
            readProduct(instruction);
        } else if (gate == Gate.CX && qubits.length == 2) {
            readMove(instruction, qubits[0], qubits[1]);
        } else if (!ON_ONE_QUBIT.contains(gate)) {
            throw noSuchGate(instruction);
        } else if (grid.isData(qubits[0])) {
            readOnData(event, qubits[0]);
        } else if (gate == Gate.H) {
            ancillaStates.put(
                    qubits[0], ancillaStates.getOrDefault(qubits[0], Basis.Z).other());
        } else {
            ancillaStates.put(qubits[0], basisOf(gate.axis(), instruction));
            noteReset(instruction, qubits[0]);
        }
    }

    private void noteReset(Instruction instruction, int qubit) {
        if (instruction.gate().kind() == Gate.Kind.MEASURE) {
            neverReset.put(qubit, instruction);
        } else {
            neverReset.remove(qubit);
        }
    }

    private void requireReset(int qubit) {
        Instruction measurement = neverReset.get(qubit);
        if (measurement != null) {
            throw error(
                    measurement,
                    "qubit " + qubit + " is measured, and used again with no reset, where a design always has one");
        }
    }

    private static Basis basisOf(int axis, Instruction at) {
        if (axis == 3) {
            throw error(at, "a design measures only X and Z");
        }
        return axis == 1 ? Basis.X : Basis.Z;
    }

    /** The design's letter for one of the file's. */
    private Basis seen(Basis basis, Life life) {
        return life.turned == exchanged.get(life.number) ? basis : basis.other();
    }

    private Life begin(int qubit, Basis basis) {
        Life life = new Life(frames.newLife(), qubit);
        lives.put(qubit, life);
        prepared.put(grid.point(qubit), seen(basis, life));
        return life;
    }

    /** A qubit that nothing has prepared starts in |0>. */
    private Life lifeOn(int qubit) {
        Life life = lives.get(qubit);
        if (life == null) {
            requireReset(qubit);
            return begin(qubit, Basis.Z);
        }
        return life;
    }

    /** Products that reach a reference qubit are Bell pairs or observables, which are derived again. */
    private void readProduct(Instruction instruction) {
        endShifts();
        endHadamards();
        Map<Point, Basis> product = new HashMap<>();
        List<Frames.Letter> letters = new ArrayList<>();
        for (int i = 0; i < instruction.targetCount(); i += 2) {
            int qubit = Target.value(instruction.target(i));
            if (grid.holds(qubit)) {
                Life life = lifeOn(qubit);
                letters.add(new Frames.Letter(life.number, seen(basisOf(instruction.axis(i), instruction), life)));
                product.put(grid.point(qubit), letters.get(letters.size() - 1).basis());
            }
        }
        if (!begun) {
            input.addAll(product.keySet());
            prepared.keySet().removeAll(product.keySet());
        }
        if (2 * letters.size() > instruction.targetCount()) {
            (begun ? closing : opening).add(product);
            frames.noteCheck(letters);
        }
    }

    private void readOnData(Events.Single event, int qubit) {
        Instruction instruction = event.instruction();
        Gate gate = instruction.gate();
        Point point = grid.point(qubit);
        if (gate.kind() != Gate.Kind.RESET || event.prepares()) {
            endShifts();
        }
        if (gate == Gate.H && (lives.containsKey(qubit) || event.prepares())) {
            Life life = lifeOn(qubit);
            life.turned ^= prepared.computeIfPresent(point, (key, basis) -> basis.other()) == null;
        } else if (gate.isMeasurement()) {
            Life life = lifeOn(qubit);
            if (prepared.containsKey(point)) {
                endRound(List.of());
            }
            measured.put(point, seen(basisOf(gate.axis(), instruction), life));
            lives.remove(qubit);
        } else if (gate != Gate.H && lives.containsKey(qubit)) {
            throw error(instruction, "qubit " + qubit + " is reset while it holds data");
        }
        if (gate != Gate.H) {
            noteReset(instruction, qubit);
            if (gate.kind() != Gate.Kind.MEASURE && event.prepares()) {
                begin(qubit, basisOf(gate.axis(), instruction));
            }
        }
    }

    /** With the destination in |0>, a CNOT there and one back move a state. Two moves make a shift. */
    private void readMove(Instruction instruction, int control, int target) {
        begun = true;
        Life life = lives.get(target);
        if (life != null && moving.remove(control, target)) {
            lives.put(control, requireNonNull(lives.remove(target)));
            life.path.add(control);
        } else if (lives.containsKey(control)
                && life == null
                && !neverReset.containsKey(target)
                && ancillaStates.getOrDefault(target, Basis.Z) == Basis.Z
                && moving.putIfAbsent(target, control) == null) {
            if (grid.isData(control)) {
                endShifts();
                endHadamards();
            }
        } else {
            throw error(instruction, "CX " + control + " " + target + " is part of neither a check nor a shift");
        }
    }

    private void endShifts() {
        Map<List<Corner>, Set<Point>> shifted = new LinkedHashMap<>();
        for (Life life : lives.values()) {
            if (life.path.size() == 3) {
                Site waypoint = grid.site(life.path.get(1));
                Point from = grid.point(life.path.get(0));
                shifted.computeIfAbsent(
                                List.of(
                                        corner(waypoint, from).opposite(),
                                        corner(waypoint, grid.point(life.path.get(2)))),
                                key -> new HashSet<>())
                        .add(from);
                life.path.subList(0, 2).clear();
            }
        }
        shifted.forEach((moves, qubits) -> stages.add(new Stage.Shift("Shift", qubits, moves.get(0), moves.get(1))));
    }

    private static Corner corner(Site site, Point qubit) {
        return Corner.at(qubit.x() - site.i(), qubit.y() - site.j());
    }

    private void endHadamards() {
        Set<Point> turned = lives.keySet().stream()
                .filter(qubit -> requireNonNull(lives.get(qubit)).turned)
                .map(grid::point)
                .collect(Collectors.toSet());
        if (!turned.isEmpty()) {
            stages.add(new Stage.Hadamard("Hadamard", turned));
            lives.values().forEach(life -> life.turned = false);
        }
    }

    private void read(Round round) {
        begun = true;
        endShifts();
        if (!events.spellsChecksWithHadamards()) {
            endHadamards();
        }
        if (!round.echoes().isEmpty()) {
            throw noSuchGate(round.echoes().get(0).gate());
        }
        if (round.layers() > Order.MOST_STEPS) {
            throw error(round.contacts().get(0).gate(), "this round has more than " + Order.MOST_STEPS + " layers");
        }
        endRound(
                round.contacts().stream()
                        .collect(Collectors.groupingBy(
                                contact -> contact.coupling().ancilla()))
                        .values()
                        .stream()
                        .map(this::check)
                        .toList());
        lives.forEach((qubit, life) -> life.turned ^= round.isTurned(qubit, Integer.MAX_VALUE));
    }

    private Check check(List<Contact> contacts) {
        Contact first = contacts.get(0);
        int ancilla = first.coupling().ancilla();
        requireReset(ancilla);
        if (basisOf(first.ancillaAxis(), first.gate()) == ancillaStates.getOrDefault(ancilla, Basis.Z)) {
            throw error(first.gate(), "qubit " + ancilla + " is prepared in the wrong basis to measure a check");
        }
        Order order = Order.NONE;
        List<Frames.Letter> letters = new ArrayList<>();
        for (Contact contact : contacts) {
            Coupling coupling = contact.coupling();
            Life life = lifeOn(coupling.qubit());
            letters.add(new Frames.Letter(life.number, seen(basisOf(coupling.axis(), contact.gate()), life)));
            order = order.with(corner(grid.site(ancilla), grid.point(coupling.qubit())), coupling.step());
        }
        frames.noteCheck(letters);
        return new Check(grid.site(ancilla), letters.get(0).basis(), order);
    }

    private void endRound(List<Check> checks) {
        Stage.Rounds round = new Stage.Rounds(
                "Stage " + (stages.size() + 1),
                1,
                measured,
                prepared,
                new Code(lives.keySet().stream().map(grid::point).toList(), checks),
                Map.of(),
                Set.of(),
                List.of(),
                List.of());
        int last = stages.size() - 1;
        if (last >= 0
                && stages.get(last) instanceof Stage.Rounds before
                && measured.isEmpty()
                && prepared.isEmpty()
                && before.code().equals(round.code())) {
            stages.set(last, before.withRounds(before.rounds() + 1));
        } else {
            stages.add(round);
        }
        measured.clear();
        prepared.clear();
    }

    private Design finish() {
        endShifts();
        if (!measured.isEmpty() || !prepared.isEmpty()) {
            endRound(List.of());
        }
        endHadamards();
        Design design = Design.empty().withStages(stages);
        Code first = code(input, opening, design.codeAt(Math.min(1, stages.size())));
        Code last = design.withParts(first, stages, Code.EMPTY).codeAt(stages.size());
        return design.withParts(first, stages, closing.isEmpty() ? last : code(last.qubits(), closing, last));
    }

    /** A product on fewer than four qubits fits several sites. It takes the one that the neighbouring stage uses, or one off the patch. */
    static Code code(Set<Point> qubits, List<Map<Point, Basis>> products, Code neighbour) {
        Map<Site, Check> checks = new HashMap<>();
        for (Map<Point, Basis> product : products.stream()
                .sorted(Comparator.comparingInt(each -> -each.size()))
                .toList()) {
            Basis basis = product.values().iterator().next();
            product.keySet().iterator().next().sites().stream()
                    .filter(site -> !checks.containsKey(site)
                            && product.keySet().stream()
                                    .allMatch(qubit -> qubit.sites().contains(site)))
                    .min(Comparator.comparing((Site site) -> neighbour
                                    .checkAt(site)
                                    .filter(check -> check.basis() == basis)
                                    .isEmpty())
                            .thenComparingInt(site -> new Check(site, basis, Order.UNSCHEDULED)
                                    .trimmedTo(qubits)
                                    .order()
                                    .weight()))
                    .ifPresent(site ->
                            checks.put(site, new Check(site, basis, Order.UNSCHEDULED).trimmedTo(product.keySet())));
        }
        return new Code(qubits, checks.values());
    }
}
