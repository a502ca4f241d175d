package hookline.circuit.inference;

import static java.util.Objects.requireNonNull;

import hookline.base.Cancellation;
import hookline.base.algebra.Pauli;
import hookline.circuit.Gate;
import hookline.circuit.Instruction;
import hookline.circuit.LocalPauli;
import hookline.circuit.Program;
import hookline.circuit.Spread;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Cuts a circuit into {@link Lifetime lifetimes}, following each state through swaps.
 *
 * <p><b>Idea.</b> Up to one-qubit gates, every two-qubit Clifford gate is a controlled Pauli, a swap, or both. So it is
 * enough to know along which axis a gate couples to each state, and to carry those axes through the one-qubit gates.
 * What is left does not depend on the gate set.
 *
 * <p>Two gates in a row on one pair, with both axes changed, equal one gate and a swap. They may be meant as a move, or
 * just be the turn from Z to X in a superdense round. The reading that gives the longer lifetimes is taken, since data lives long.
 *
 * <p><b>Example.</b> In {@code R 1; CX 0 1; CX 1 0; M 0}, the state that began on qubit 1 is the one that is measured.
 */
final class QubitLifetimes {
    /** Stands for both qubits half-way through a swap, where an error on one may be an error on both states. */
    static final Lifetime IN_TRANSIT = new Lifetime(-1);

    /** A lifetime that is under way, with its axes as they are now. */
    private static final class Open {
        final Lifetime lifetime;
        int prepared;

        /** The axis of its last gate, or 0 if that gate cannot be the first half of a swap. */
        int lastAxis;

        /** The gate at which it left its prepared state, or -1 while it is in it; and that state, with its qubit. */
        int leftAt = -1;

        int leftFrom;
        int leftOn;

        Open(Lifetime lifetime, int prepared) {
            this.lifetime = lifetime;
            this.prepared = prepared;
        }
    }

    private final Program program;
    private final List<Lifetime> all = new ArrayList<>();
    private final Open[] open;
    private final boolean doubleGatesSwap;

    /** A lifetime that a slot holds after one position, up to and including another. */
    private static final class Stay {
        final Lifetime lifetime;
        final int after;
        int until = Integer.MAX_VALUE;

        @Nullable
        Stay next;

        Stay(Lifetime lifetime, int after) {
            this.lifetime = lifetime;
            this.after = after;
        }
    }

    /** By slot, in order. */
    private final List<List<Stay>> stays = new ArrayList<>();

    /** By slot, where {@link #at} last looked. It is only a hint, so threads may share it. */
    private final Stay[] lastFound;

    private int position = -1;
    private int gatesSoFar;
    private boolean hasDoubleGates;

    /** {@code boundary} tells the positions of the noiseless layers, which only show that a qubit holds data. */
    static QubitLifetimes of(Program program, IntPredicate boundary) {
        QubitLifetimes moving = new QubitLifetimes(program, boundary, true);
        if (!moving.hasDoubleGates) {
            return moving;
        }
        QubitLifetimes staying = new QubitLifetimes(program, boundary, false);
        return staying.longevity() > moving.longevity() ? staying : moving;
    }

    /** Squares, so that a few long lifetimes beat many middling ones with as many gates in all. */
    private double longevity() {
        return all.stream()
                .mapToDouble(lifetime -> Math.pow(lifetime.gates.size(), 2))
                .sum();
    }

    private QubitLifetimes(Program program, IntPredicate boundary, boolean doubleGatesSwap) {
        this.program = program;
        this.doubleGatesSwap = doubleGatesSwap;
        open = new Open[program.qubitCount()];
        lastFound = new Stay[open.length];
        for (int slot = 0; slot < open.length; slot++) {
            stays.add(new ArrayList<>());
            begin(slot, slot, LocalPauli.Z);
        }

        for (position = 0; position < program.length(); position++) {
            Cancellation.check();
            Instruction instruction = program.instruction(position);
            if (boundary.test(position) || instruction.gate() == Gate.OBSERVABLE_INCLUDE) {
                for (int qubit : instruction.qubits()) {
                    open[program.slot(qubit)].lifetime.inProducts = true;
                }
            } else if (instruction.gate().isQuantum()) {
                pass(instruction);
            }
        }
    }

    private void begin(int slot, int wire, int prepared) {
        Lifetime lifetime = new Lifetime(wire);
        all.add(lifetime);
        put(slot, new Open(lifetime, prepared));
    }

    private void put(int slot, Open state) {
        open[slot] = state;
        hold(slot, state.lifetime, position);
    }

    private void hold(int slot, Lifetime lifetime, int after) {
        Stay stay = new Stay(lifetime, after);
        if (!stays.get(slot).isEmpty()) {
            lastFound[slot].until = after;
            lastFound[slot].next = stay;
        }
        lastFound[slot] = stay;
        stays.get(slot).add(stay);
    }

    private void pass(Instruction instruction) {
        Gate gate = instruction.gate();
        gatesSoFar += instruction.entangles() ? 1 : 0;
        boolean swaps = gate.swaps();
        int[] axes = gate.kind() == Gate.Kind.UNITARY && gate.arity() == 2
                ? new int[] {gate.couplingAxis(0), gate.couplingAxis(1)}
                : new int[2];
        for (int start = 0, end; start < instruction.targetCount(); start = end) {
            end = instruction.endOfApplication(start);
            int[] qubits = instruction.qubits(start, end);
            if (gate.kind() != Gate.Kind.UNITARY) {
                passOther(gate, qubits);
            } else if (gate.arity() == 1) {
                Open state = open[program.slot(qubits[0])];
                state.prepared = gate.apply(state.prepared);
                state.lastAxis = gate.apply(state.lastAxis);
            } else if (qubits.length == 2) {
                passPair(gate, qubits, axes, swaps);
            }
        }
    }

    private void passOther(Gate gate, int[] qubits) {
        for (int qubit : qubits) {
            Open state = open[program.slot(qubit)];
            Lifetime lifetime = state.lifetime;
            if (gate.arity() == 1) {
                lifetime.end = position;
                lifetime.gatesBeforeEnd = gatesSoFar;
                lifetime.measured = gate.isMeasurement();
                lifetime.changesBasis = lifetime.measured && gate.axis() != state.prepared;
                lifetime.actsAsAncilla &= !lifetime.changesBasis;
                begin(program.slot(qubit), lifetime.wire, gate.axis());
                lifetime.next = open[program.slot(qubit)].lifetime;
            } else if (gate.isMeasurement()) {
                lifetime.inProducts = true;
            } else if (qubit != qubits[0]) {
                meet(lifetime, open[program.slot(qubits[0])].lifetime);
                lifetime.actsAsAncilla = false;
            }
        }
    }

    private void meet(Lifetime first, Lifetime second) {
        first.gates.add(position);
        first.partners.add(second);
        second.gates.add(position);
        second.partners.add(first);
    }

    private void passPair(Gate gate, int[] qubits, int[] axes, boolean swaps) {
        Open[] pair = {open[program.slot(qubits[0])], open[program.slot(qubits[1])]};
        Lifetime first = pair[0].lifetime;
        // The second of two gates in a row on this pair, with both axes changed, as in CX 0 1; CX 1 0.
        boolean completesSwap = doubleGatesSwap
                && axes[0] != 0
                && pair[0].lastAxis != 0
                && pair[1].lastAxis != 0
                && axes[0] != pair[0].lastAxis
                && axes[1] != pair[1].lastAxis
                && first.lastGate() == pair[1].lifetime.lastGate()
                && first.partners.get(first.partners.size() - 1) == pair[1].lifetime;
        hasDoubleGates |= completesSwap;
        for (int side = 0; side < 2; side++) {
            Open state = pair[side];
            if (completesSwap) {
                hold(program.slot(qubits[side]), IN_TRANSIT, state.lifetime.lastGate());
                state.lifetime.actsAsAncilla = false;
                state.lifetime.isFlag = state.lifetime.gates.size() == 1;
            } else if (axes[side] != 0) {
                state.lifetime.actsAsAncilla &= axes[side] != state.prepared;
                followFlag(state, qubits[side], pair[1 - side].lifetime);
            }
            int lands = swaps ? 1 - side : side;
            state.prepared = LocalPauli.on(gate.apply(state.prepared << (2 * side)), lands);
            state.lastAxis = completesSwap || swaps ? 0 : LocalPauli.on(gate.apply(axes[side] << (2 * side)), lands);
        }
        if (axes[0] != 0) {
            meet(first, pair[1].lifetime);
        }
        // Two swaps cancel, but the states must still come out of transit.
        if (swaps != completesSwap) {
            put(program.slot(qubits[0]), pair[1]);
            put(program.slot(qubits[1]), pair[0]);
        } else if (completesSwap) {
            put(program.slot(qubits[0]), pair[0]);
            put(program.slot(qubits[1]), pair[1]);
        }
    }

    /** A flag leaves its prepared state at one gate, and is back in it when it meets the same partner again. */
    private void followFlag(Open state, int qubit, Lifetime partner) {
        Lifetime lifetime = state.lifetime;
        lifetime.isFlag = false;
        if (state.leftAt < 0) {
            state.leftAt = lifetime.gates.size();
            state.leftFrom = state.prepared;
            state.leftOn = qubit;
        } else if (lifetime.partners.get(state.leftAt) == partner && state.leftFrom != 0) {
            // Carry its first stabilizer through its gates. If that ends on one qubit, it is disentangled again.
            Spread stabilizer = new Spread(Pauli.positive(LocalPauli.bitsOn(state.leftFrom, state.leftOn)));
            for (int at = lifetime.gates.get(state.leftAt); at <= position; at++) {
                stabilizer.pass(program.instruction(at));
            }
            lifetime.isFlag = lifetime.gates.size() > state.leftAt + 1
                    && stabilizer.error().qubits().length == 1;
            state.leftAt = lifetime.isFlag ? -1 : state.leftAt;
            state.leftFrom = 0;
        }
    }

    /** What a qubit holds just before an instruction, so a reset or a measurement belongs to the lifetime that it ends. */
    Lifetime at(int qubit, int position) {
        int slot = program.slot(qubit);
        Stay stay = lastFound[slot];
        if (position <= stay.after || position > stay.until) {
            boolean isNext = position > stay.until && stay.next != null && position <= stay.next.until;
            stay = isNext ? requireNonNull(stay.next) : search(stays.get(slot), position);
            lastFound[slot] = stay;
        }
        return stay.lifetime;
    }

    private static Stay search(List<Stay> stays, int position) {
        int low = 0;
        for (int high = stays.size(); high - low > 1; ) {
            int middle = (low + high) >>> 1;
            if (stays.get(middle).after < position) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return stays.get(low);
    }

    List<Lifetime> all() {
        return all;
    }
}
