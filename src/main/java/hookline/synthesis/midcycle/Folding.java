package hookline.synthesis.midcycle;

import com.carrotsearch.hppc.IntArrayDeque;
import com.carrotsearch.hppc.IntArrayList;
import hookline.base.algebra.Basis;
import hookline.base.algebra.Bits;
import hookline.base.lattice.Place;
import hookline.circuit.Gate;
import hookline.design.GateRound;
import hookline.design.PlacedGate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Which tree each piece has in each round of a period, and the moves that change that.
 *
 * <p><b>Invariant.</b> The trees of one round never conflict. Between moves, each piece also has what it needs: an ordinary one is
 * measured at least once in the period, and a gauge piece exactly once in each turn that its ring gives to its basis.
 *
 * <p><b>Idea.</b> A move forces one tree and throws out those in its way. Each of them looks for another tree or another round, and
 * may throw out more in turn. Such a chain can reverse a whole row of checks, which no single step could.
 */
final class Folding {
    static final int NONE = -1;

    final Trees trees;
    final int period;

    /** By slot, which is a piece times the period plus a round: its tree, or {@link #NONE}. */
    private final int[] chosen;

    /** By piece, the number of its ring or {@link #NONE}; and by ring, a bit for each round that it gives to X. */
    private final int[] ringOf;

    private final int[] roundsOfX;
    private final List<Bits> rings;

    /** What the present move has changed, as pairs of a slot and its old tree. A ring stands as its complement. */
    private final IntArrayList journal = new IntArrayList();

    /** The slots that the present move has set, and which it may therefore not clear again. */
    private final BitSet fixed = new BitSet();

    /** The slots that it has cleared, and has yet to look at. */
    private final IntArrayDeque cleared = new IntArrayDeque();

    Folding(Trees trees, int period) {
        this.trees = trees;
        this.period = period;
        chosen = new int[trees.pieceCount() * period];
        Arrays.fill(chosen, NONE);
        rings = trees.code.groups().stream().filter(group -> group.size() > 1).toList();
        ringOf = new int[trees.pieceCount()];
        Arrays.fill(ringOf, NONE);
        IntStream.range(0, rings.size())
                .forEach(ring -> rings.get(ring).stream().forEach(piece -> ringOf[piece] = ring));
        roundsOfX = new int[rings.size()];
    }

    Folding copy() {
        Folding copy = new Folding(trees, period);
        copy.setTo(this);
        return copy;
    }

    void setTo(Folding other) {
        System.arraycopy(other.chosen, 0, chosen, 0, chosen.length);
        System.arraycopy(other.roundsOfX, 0, roundsOfX, 0, roundsOfX.length);
    }

    int treeOf(int piece, int round) {
        return chosen[piece * period + round];
    }

    /**
     * Takes the wished trees as far as they fit, and repairs the rest. Tells whether every piece then has what it needs.
     *
     * @param wish by piece and round, a tree or {@link #NONE}
     */
    boolean startFrom(IntBinaryOperator wish, Random random) {
        Arrays.fill(chosen, NONE);
        Arrays.setAll(roundsOfX, ring -> randomTurns(random));
        for (int slot = 0; slot < chosen.length; slot++) {
            int tree = wish.applyAsInt(slot / period, slot % period);
            if (tree != NONE && ringOf[slot / period] == NONE && price(slot, tree) == 0) {
                chosen[slot] = tree;
            }
        }
        for (int slot = 0; slot < chosen.length; slot++) {
            for (int attempt = 0; lacks(slot); attempt++) {
                int ring = ringOf[slot / period];
                begin();
                if (ring != NONE && attempt % 4 == 3) {
                    changeTurns(ring, random);
                } else {
                    cleared.addLast(slot);
                }
                if (!settle(attempt % 3, random)) {
                    undo();
                }
                if (attempt == 60) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Tells whether it led to a valid plan. Either way {@link #undo} takes it back. */
    boolean move(Random random) {
        begin();
        int slot = random.nextInt(chosen.length);
        int piece = slot / period;
        if (ringOf[piece] != NONE && (!mayMeasure(slot) || random.nextInt(8) == 0)) {
            changeTurns(ringOf[piece], random);
        } else if (chosen[slot] != NONE && random.nextInt(12) == 0) {
            clear(slot);
            fixed.set(slot);
        } else {
            int tree = cheapest(slot, chosen[slot], 3, random);
            if (tree == NONE) {
                return false;
            }
            put(slot, tree);
        }
        return settle(random.nextInt(3), random);
    }

    private void begin() {
        journal.clear();
        fixed.clear();
        cleared.clear();
    }

    void undo() {
        for (int i = journal.size() - 2; i >= 0; i -= 2) {
            int where = journal.get(i);
            (where < 0 ? roundsOfX : chosen)[where < 0 ? ~where : where] = journal.get(i + 1);
        }
        journal.clear();
    }

    /** Both bases get a turn. */
    private int randomTurns(Random random) {
        return 1 + random.nextInt((1 << period) - 2);
    }

    private void changeTurns(int ring, Random random) {
        journal.add(~ring, roundsOfX[ring]);
        roundsOfX[ring] = randomTurns(random);
        for (int piece : rings.get(ring).toArray()) {
            IntStream.range(piece * period, (piece + 1) * period).forEach(this::clear);
        }
    }

    private boolean mayMeasure(int slot) {
        int ring = ringOf[slot / period];
        return ring == NONE
                || (roundsOfX[ring] >> slot % period & 1)
                        == (trees.code.pieces().get(slot / period).basis() == Basis.X ? 1 : 0);
    }

    /** A bit for each round in which one measurement would serve for this slot too. */
    private int turnOf(int slot) {
        int first = slot - slot % period;
        int turn = 0;
        for (int direction : new int[] {1, period - 1}) {
            for (int round = slot % period, steps = 0;
                    steps < period && mayMeasure(first + round);
                    round = (round + direction) % period, steps++) {
                turn |= 1 << round;
            }
        }
        return turn;
    }

    /** The slot of the turn in which its piece is measured, or {@link #NONE}. */
    private int measuredInTurn(int slot) {
        int first = slot - slot % period;
        for (int rest = turnOf(slot); rest != 0; rest &= rest - 1) {
            if (chosen[first + Integer.numberOfTrailingZeros(rest)] != NONE) {
                return first + Integer.numberOfTrailingZeros(rest);
            }
        }
        return NONE;
    }

    private boolean lacks(int slot) {
        return mayMeasure(slot) && measuredInTurn(slot) == NONE;
    }

    /** How many trees this one would throw out; infinite if one of them is fixed. */
    private double price(int slot, int tree) {
        int piece = slot / period;
        int[] neighbours = trees.neighbours(piece);
        double price = 0;
        for (int i = 0; i < neighbours.length; i++) {
            int other = neighbours[i] * period + slot % period;
            if (chosen[other] != NONE && trees.conflict(piece, tree, i, chosen[other])) {
                price += fixed.get(other) ? Double.POSITIVE_INFINITY : 1;
            }
        }
        return price;
    }

    /** With some chance in the choice. It is {@link #NONE} if each would throw out more than {@code most}. */
    private int cheapest(int slot, int except, int most, Random random) {
        int best = NONE;
        double lowest = Double.POSITIVE_INFINITY;
        for (int tree = 0; tree < trees.of(slot / period).size(); tree++) {
            double price = price(slot, tree);
            double drawn = price + 1.5 * random.nextDouble();
            if (tree != except && price <= most && drawn < lowest) {
                best = tree;
                lowest = drawn;
            }
        }
        return best;
    }

    private void clear(int slot) {
        journal.add(slot, chosen[slot]);
        chosen[slot] = NONE;
        cleared.addLast(slot);
    }

    private void put(int slot, int tree) {
        int piece = slot / period;
        int twin = ringOf[piece] == NONE ? NONE : measuredInTurn(slot);
        if (twin != NONE && twin != slot) {
            clear(twin);
        }
        int[] neighbours = trees.neighbours(piece);
        for (int i = 0; i < neighbours.length; i++) {
            int other = neighbours[i] * period + slot % period;
            if (chosen[other] != NONE && trees.conflict(piece, tree, i, chosen[other])) {
                clear(other);
            }
        }
        journal.add(slot, chosen[slot]);
        chosen[slot] = tree;
        fixed.set(slot);
    }

    /**
     * Each slot is set at most once, so this ends.
     *
     * @param boldness how many trees a measurement that is not needed may throw out to stay
     */
    private boolean settle(int boldness, Random random) {
        for (int steps = 0; !cleared.isEmpty(); steps++) {
            int slot = cleared.removeFirst();
            if (lacks(slot)) {
                if (!provide(slot, random)) {
                    return false;
                }
            } else {
                refill(slot, boldness > 1 && steps > 3 ? 1 : boldness, random);
            }
        }
        // What has gone may have made room for measurements that did not fit before.
        for (int i = 0, end = journal.size(); i < end; i += 2) {
            int slot = journal.get(i);
            for (int neighbour : slot < 0 ? new int[0] : trees.neighbours(slot / period)) {
                refill(neighbour * period + slot % period, 0, random);
            }
        }
        return true;
    }

    private void refill(int slot, int most, Random random) {
        if (chosen[slot] == NONE && !fixed.get(slot) && ringOf[slot / period] == NONE) {
            int tree = cheapest(slot, NONE, most, random);
            if (tree != NONE) {
                put(slot, tree);
            }
        }
    }

    /** Measures a piece in the cheapest round of its turn. */
    private boolean provide(int lacking, Random random) {
        int bestSlot = NONE;
        int bestTree = NONE;
        double lowest = Double.POSITIVE_INFINITY;
        for (int rest = turnOf(lacking); rest != 0; rest &= rest - 1) {
            int slot = lacking - lacking % period + Integer.numberOfTrailingZeros(rest);
            int tree = fixed.get(slot) ? NONE : cheapest(slot, NONE, Integer.MAX_VALUE, random);
            double drawn = tree == NONE ? Double.POSITIVE_INFINITY : price(slot, tree) + 1.5 * random.nextDouble();
            if (drawn < lowest) {
                bestSlot = slot;
                bestTree = tree;
                lowest = drawn;
            }
        }
        if (bestSlot != NONE) {
            put(bestSlot, bestTree);
        }
        return bestSlot != NONE;
    }

    /** Each round as far as its measurements. */
    List<GateRound> rounds() {
        List<Place> qubits = trees.code.qubits();
        List<GateRound> rounds = new ArrayList<>();
        for (int round = 0; round < period; round++) {
            List<Set<PlacedGate>> layers = Stream.<Set<PlacedGate>>generate(HashSet::new)
                    .limit(Trees.DEPTH + 1)
                    .toList();
            for (int piece = 0; piece < trees.pieceCount(); piece++) {
                if (treeOf(piece, round) != NONE) {
                    Trees.Tree tree = trees.of(piece).get(treeOf(piece, round));
                    IntStream.range(0, Trees.DEPTH)
                            .forEach(layer -> tree.layers()
                                    .get(layer)
                                    .forEach(gate -> layers.get(layer)
                                            .add(new PlacedGate(
                                                    Gate.CX, qubits.get(gate.control()), qubits.get(gate.target())))));
                    layers.get(Trees.DEPTH).add(new PlacedGate(Gate.measure(tree.basis()), qubits.get(tree.root())));
                }
            }
            rounds.add(new GateRound(layers.stream()
                    .map(layer -> layer.stream()
                            .sorted(Comparator.comparing(PlacedGate::gate)
                                    .thenComparing(gate -> gate.qubits().get(0)))
                            .toList())
                    .toList()));
        }
        return rounds;
    }
}
