package hookline.synthesis.midcycle;

import hookline.base.algebra.Basis;
import hookline.base.algebra.Bits;
import hookline.circuit.Location;
import hookline.circuit.Noise;
import hookline.design.Chip;
import hookline.design.midcycle.PieceCode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * A quick score for a plan: the sum, over the logical walks of its two decoding graphs, of the products of √p along them.
 *
 * <p>A failure needs about half of a walk to be faulty, so this follows the rate closely enough to rank plans. The graphs repeat, so
 * they are folded to one period. It counts the faults of circuit noise on the pieces alone, with no circuit written, and it proves
 * nothing: the engine judges the plan that wins.
 */
final class WalkSum {
    /** The shortest walk of each graph, and the sum for one round. */
    record Score(int shorter, int longer, double sum) {
        /** For a plan in which some fault flips three pieces of one basis. */
        static final Score UNMATCHABLE = new Score(0, 0, 1e9);

        /** The distance comes first, and then the rate. */
        double cost() {
            return Math.log(sum) - 1.5 * shorter - 0.2 * longer;
        }
    }

    /** Walks this much longer than the shortest still count. */
    private static final int SLACK = 3;

    /** An effect is the logical bit, and above it two fields that each hold a piece plus one, the smaller last. */
    private static final int FIELD = 15;

    private static final int WIDE = -1;

    /** At one node. A plan with more would be a poor one anyway. */
    private static final int MOST_EDGES = 96;

    private final Trees trees;
    private final int period;
    private final Map<Basis, int[]> unfolded = new EnumMap<>(Basis.class);
    private final List<Bits> stabilizers;
    private final double[] qubitErrors;
    private final double[] readoutErrors;
    private final ToDoubleFunction<Trees.Cnot> gateErrors;
    /** By the smaller of its two nodes, in a block of {@link #MOST_EDGES}: each edge's key, and its probability. */
    private final int[] keys;

    private final double[] chances;
    private final int[] degrees;

    /** By round and piece: the node of the detector that a flip just before the round sets off, and how many rounds later that is. */
    private final int[][] nodeOf;

    private final int[][] delayOf;
    private int nodes;
    private boolean wide;

    WalkSum(Trees trees, int period, Chip chip, double probability) {
        this.trees = trees;
        this.period = period;
        PieceCode code = trees.code;
        stabilizers = code.stabilizers();
        degrees = new int[period * trees.pieceCount() + 1];
        keys = new int[MOST_EDGES * degrees.length];
        chances = new double[keys.length];
        nodeOf = new int[period][trees.pieceCount()];
        delayOf = new int[period][trees.pieceCount()];
        List<Noise> noises = code.qubits().stream()
                .map(qubit -> chip.noiseOn(List.of(qubit), Noise.DEFAULT.withProbability(probability)))
                .toList();
        qubitErrors = noises.stream()
                .mapToDouble(noise -> noise.probabilityAt(Location.IDLE_AMONG_GATES))
                .toArray();
        readoutErrors = noises.stream()
                .mapToDouble(noise -> noise.probabilityAt(Location.OUTCOME_FLIP))
                .toArray();
        Map<Trees.Cnot, Double> known = new HashMap<>();
        gateErrors = chip.couplerErrors().isEmpty()
                ? gate -> probability
                : gate -> known.computeIfAbsent(
                        gate,
                        key -> chip.errorOf(List.of(
                                        code.qubits().get(key.control()),
                                        code.qubits().get(key.target())))
                                .orElse(probability));
        code.logicals().orElseThrow().forEach((basis, logical) -> {
            int[] effects = code.qubits().stream()
                    .mapToInt(qubit -> logical.qubits().contains(qubit) ? 1 : 0)
                    .toArray();
            for (int piece = 0; piece < trees.pieceCount(); piece++) {
                for (int qubit : code.pieces().get(piece).basis() == basis
                        ? code.support(piece).toArray()
                        : new int[0]) {
                    effects[qubit] = plus(effects[qubit], (piece + 1) << 1);
                }
            }
            unfolded.put(basis, effects);
        });
    }

    private static int first(int effect) {
        return (effect >> 1) & ((1 << FIELD) - 1);
    }

    private static int second(int effect) {
        return effect >> (FIELD + 1);
    }

    private static int plus(int one, int other) {
        return one == WIDE || other == WIDE
                ? WIDE
                : sum(first(one), second(one), first(other), second(other), (one ^ other) & 1);
    }

    private static int sum(int a, int b, int c, int d, int logical) {
        if (c != 0 && (c == a || c == b)) {
            return sum(c == a ? b : a, 0, d, 0, logical);
        }
        if (d != 0 && (d == a || d == b)) {
            return sum(d == a ? b : a, 0, c, 0, logical);
        }
        int larger = Math.max(Math.max(a, b), Math.max(c, d));
        int count = Integer.signum(a) + Integer.signum(b) + Integer.signum(c) + Integer.signum(d);
        return count > 2 ? WIDE : logical | larger << 1 | (a + b + c + d - larger) << (FIELD + 1);
    }

    Score of(Folding plan) {
        List<List<List<Trees.Cnot>>> gates = IntStream.range(0, period)
                .mapToObj(round -> gatesOf(plan, round))
                .toList();
        int[] lengths = new int[2];
        double sum = 0;
        for (Basis basis : Basis.values()) {
            Arrays.fill(degrees, 0);
            wide = false;
            findDetectors(plan, basis);
            for (int round = 0; round < period; round++) {
                addFaults(plan, basis, round, gates.get(round));
            }
            if (wide) {
                return Score.UNMATCHABLE;
            }
            Score own = walk();
            lengths[basis.bit(0)] = own.shorter();
            sum += own.sum();
        }
        return new Score(Math.min(lengths[0], lengths[1]), Math.max(lengths[0], lengths[1]), sum / period);
    }

    private List<List<Trees.Cnot>> gatesOf(Folding plan, int round) {
        List<List<Trees.Cnot>> layers = new ArrayList<>();
        for (int layer = 0; layer < Trees.DEPTH; layer++) {
            boolean[] controls = new boolean[qubitErrors.length];
            List<Trees.Cnot> gates = new ArrayList<>();
            for (int piece = 0; piece < trees.pieceCount(); piece++) {
                int tree = plan.treeOf(piece, round);
                for (Trees.Cnot gate : tree == Folding.NONE
                        ? List.<Trees.Cnot>of()
                        : trees.of(piece).get(tree).layers().get(layer)) {
                    if (!controls[gate.control()]) {
                        controls[gate.control()] = true;
                        gates.add(gate);
                    }
                }
            }
            layers.add(gates);
        }
        return layers;
    }

    /** The measurements of one turn share a detector, which is named after the round in which a rival is next measured. */
    private void findDetectors(Folding plan, Basis basis) {
        nodes = 0;
        int[] named = new int[period];
        for (Bits members : stabilizers) {
            if (trees.code.pieces().get(members.get(0)).basis() != basis) {
                continue;
            }
            Bits rivals = trees.code.rivals(members.get(0));
            Arrays.fill(named, -1);
            for (int round = 0; round < period; round++) {
                for (int i = 0; i < members.size(); i++) {
                    int time = nextMeasurement(plan, members.get(i), round);
                    time = rivals.isZero() ? time : nextMeasurement(plan, rivals.get(0), time);
                    named[time % period] = named[time % period] < 0 ? nodes++ : named[time % period];
                    nodeOf[round][members.get(i)] = named[time % period];
                    delayOf[round][members.get(i)] = time - round;
                }
            }
        }
    }

    private int nextMeasurement(Folding plan, int piece, int from) {
        int time = from;
        while (plan.treeOf(piece, time % period) == Folding.NONE) {
            time++;
        }
        return time;
    }

    /** Unfolding repeats the faults of folding, on the other side of the measurements. */
    private void addFaults(Folding plan, Basis basis, int round, List<List<Trees.Cnot>> layers) {
        int[] effects = Objects.requireNonNull(unfolded.get(basis)).clone();
        int next = (round + 1) % period;
        for (List<Trees.Cnot> layer : layers) {
            boolean[] busy = new boolean[effects.length];
            for (Trees.Cnot gate : layer) {
                int both = plus(effects[gate.control()], effects[gate.target()]);
                double chance = 4 * gateErrors.applyAsDouble(gate) / 15;
                addOnBothSides(round, effects[gate.control()], chance);
                addOnBothSides(round, effects[gate.target()], chance);
                addOnBothSides(round, both, chance);
                effects[basis == Basis.Z ? gate.control() : gate.target()] = both;
                busy[gate.control()] = true;
                busy[gate.target()] = true;
            }
            for (int qubit = 0; qubit < effects.length; qubit++) {
                if (!busy[qubit]) {
                    addOnBothSides(round, effects[qubit], 2 * qubitErrors[qubit] / 3);
                }
            }
        }
        for (int piece = 0; piece < trees.pieceCount(); piece++) {
            int tree = plan.treeOf(piece, round);
            if (tree != Folding.NONE && trees.of(piece).get(tree).basis() == basis) {
                int root = trees.of(piece).get(tree).root();
                add(round, effects[root], readoutErrors[root]);
            }
        }
        for (int qubit = 0; qubit < effects.length; qubit++) {
            add(next, effects[qubit], 2 * qubitErrors[qubit] / 3);
        }
    }

    private void addOnBothSides(int round, int effect, double chance) {
        add(round, effect, chance);
        add((round + 1) % period, effect, chance);
    }

    /** An edge's key is its larger node, the rounds between them and its logical bit. The node after the last is the boundary. */
    private void add(int round, int effect, double chance) {
        wide |= effect == WIDE;
        if (effect == WIDE || effect == 0) {
            return;
        }
        int a = first(effect) == 0 ? nodes : nodeOf[round][first(effect) - 1];
        int b = second(effect) == 0 ? nodes : nodeOf[round][second(effect) - 1];
        int apart = b == nodes ? 0 : delayOf[round][second(effect) - 1] - delayOf[round][first(effect) - 1];
        if (a == b && apart == 0) {
            a = nodes;
            b = nodes;
        }
        int signed = a == b ? Math.abs(apart) : a < b ? apart : -apart;
        int key = Math.max(a, b) << 8 | (signed + 64) << 1 | (effect & 1);
        int first = Math.min(a, b) * MOST_EDGES;
        int end = first + degrees[Math.min(a, b)];
        for (int edge = first; edge < end; edge++) {
            if (keys[edge] == key) {
                chances[edge] += chance;
                return;
            }
        }
        wide |= end == first + MOST_EDGES;
        if (!wide) {
            keys[end] = key;
            chances[end] = chance;
            degrees[Math.min(a, b)]++;
        }
    }

    /** Vectors are indexed by twice the node, plus the parity of the logical bit so far. */
    private Score walk() {
        int[] ends = new int[2 * Arrays.stream(degrees).sum()];
        double[] weights = new double[ends.length / 2];
        double[] toBoundary = new double[2 * nodes + 2];
        int count = 0;
        for (int a = 0; a <= nodes; a++) {
            for (int edge = a * MOST_EDGES; edge < a * MOST_EDGES + degrees[a]; edge++) {
                int b = keys[edge] >> 8;
                if (b == nodes) {
                    toBoundary[2 * a + (keys[edge] & 1)] += Math.sqrt(chances[edge]);
                } else {
                    ends[2 * count] = 2 * a;
                    ends[2 * count + 1] = 2 * b + (keys[edge] & 1);
                    weights[count++] = Math.sqrt(chances[edge]);
                }
            }
        }
        double sum = toBoundary[2 * nodes + 1];
        int shortest = sum > 0 ? 1 : nodes;
        double[] here = Arrays.copyOf(toBoundary, 2 * nodes);
        for (int length = 2; length <= shortest + SLACK; length++) {
            double[] next = new double[here.length];
            for (int state = 0; state < here.length; state++) {
                sum += here[state] * toBoundary[state ^ 1];
            }
            shortest = sum > 0 ? Math.min(shortest, length) : shortest;
            for (int edge = 0; edge < count; edge++) {
                int a = ends[2 * edge];
                int b = ends[2 * edge + 1];
                next[b] += weights[edge] * here[a];
                next[b ^ 1] += weights[edge] * here[a ^ 1];
                next[a] += weights[edge] * here[b];
                next[a ^ 1] += weights[edge] * here[b ^ 1];
            }
            here = next;
        }
        return new Score(shortest, shortest, sum);
    }
}
