package hookline.engine.faults;

import hookline.base.algebra.Bits;
import java.util.Arrays;

/**
 * Numbers each distinct effect, in flat arrays, so that the sweep passes ints around. An effect is a sorted list of
 * flips: detectors, and then observables offset by the number of detectors. Number 0 is the empty effect.
 */
final class EffectTable {
    private static final int CHAINS_PER_PLACE = 8;

    private final int detectorCount;
    private int[] flips;
    private int[] starts;
    /** Linear: the hash of a sum is the sum of the hashes. */
    private int[] hashes;
    /** Chains of effects, ended by 0. Effects on nearby detectors have nearby chains, which the processor's cache rewards. */
    private final int[] chains;

    private int[] nextInChain;

    private int size = 1;

    private final int[] observableNumbers;

    EffectTable(int detectorCount, int[] observableNumbers) {
        this.observableNumbers = observableNumbers;
        this.detectorCount = detectorCount;
        chains = new int[2 * CHAINS_PER_PLACE * (detectorCount + observableNumbers.length)];
        starts = new int[256 + Edges.USUAL_PER_DETECTOR * detectorCount];
        hashes = new int[starts.length];
        nextInChain = new int[starts.length];
        flips = new int[2 * starts.length];
    }

    private EffectTable(EffectTable original) {
        detectorCount = original.detectorCount;
        observableNumbers = original.observableNumbers;
        flips = original.flips.clone();
        starts = original.starts.clone();
        hashes = original.hashes.clone();
        chains = original.chains.clone();
        nextInChain = original.nextInChain.clone();
        size = original.size;
    }

    /** Summing adds to a table, so whoever sums effects that others can read does it in a copy, with the same numbers. */
    EffectTable copy() {
        return new EffectTable(this);
    }

    int size() {
        return size;
    }

    int detector(int detector) {
        reserve(1);
        flips[starts[size]] = detector;
        long mixed = (detector + 1) * 0x9E3779B97F4A7C15L;
        mixed = (mixed ^ (mixed >>> 29)) * 0xBF58476D1CE4E5B9L;
        return intern(starts[size] + 1, (int) (mixed >>> 32));
    }

    int observable(int observable) {
        return detector(detectorCount + Arrays.binarySearch(observableNumbers, observable));
    }

    int sum(int a, int b) {
        if (a == 0 || b == 0 || a == b) {
            return a ^ b;
        }
        reserve(starts[a + 1] - starts[a] + starts[b + 1] - starts[b]);
        int end = Bits.merge(flips, starts[a], starts[a + 1], flips, starts[b], starts[b + 1], flips, starts[size]);
        return intern(end, hashes[a] ^ hashes[b]);
    }

    int hash(int effect) {
        return hashes[effect];
    }

    int flipCount(int effect) {
        return starts[effect + 1] - starts[effect];
    }

    boolean flips(int effect, int detector) {
        return Arrays.binarySearch(flips, starts[effect], starts[effect + 1], detector) >= 0;
    }

    /** How many ints it holds. */
    int footprint() {
        return starts[size];
    }

    int flip(int effect, int index) {
        return flips[starts[effect] + index];
    }

    /** How many of its flips are detectors. */
    int detectorCount(int effect) {
        int end = starts[effect + 1];
        while (end > starts[effect] && flips[end - 1] >= detectorCount) {
            end--;
        }
        return end - starts[effect];
    }

    Bits observables(int effect) {
        int[] observables = Arrays.copyOfRange(flips, starts[effect] + detectorCount(effect), starts[effect + 1]);
        Arrays.setAll(observables, i -> observableNumbers[observables[i] - detectorCount]);
        return Bits.of(observables);
    }

    Effect get(int effect) {
        int[] detectors = Arrays.copyOfRange(flips, starts[effect], starts[effect] + detectorCount(effect));
        return new Effect(Bits.of(detectors), observables(effect));
    }

    /** The number of the candidate that has been written after the last effect, up to {@code end}. */
    private int intern(int end, int hash) {
        int chain = CHAINS_PER_PLACE * (flips[starts[size]] + flips[starts[size] + (end - starts[size]) / 2])
                + (hash & (CHAINS_PER_PLACE - 1));
        for (int known = chains[chain]; known != 0; known = nextInChain[known]) {
            if (hashes[known] == hash && equalsCandidate(known, end)) {
                return known;
            }
        }
        if (size + 2 >= starts.length) {
            starts = Arrays.copyOf(starts, 2 * starts.length);
            hashes = Arrays.copyOf(hashes, starts.length);
            nextInChain = Arrays.copyOf(nextInChain, starts.length);
        }
        int effect = size++;
        nextInChain[effect] = chains[chain];
        chains[chain] = effect;
        hashes[effect] = hash;
        starts[size] = end;
        return effect;
    }

    /** Effects are too short for {@code Arrays.equals} to pay. */
    private boolean equalsCandidate(int known, int end) {
        int offset = starts[size] - starts[known];
        boolean equal = starts[known + 1] + offset == end;
        for (int i = starts[known]; equal && i + offset < end; i++) {
            equal = flips[i] == flips[i + offset];
        }
        return equal;
    }

    private void reserve(int count) {
        if (starts[size] + count > flips.length) {
            flips = Arrays.copyOf(flips, Math.max(2 * flips.length, starts[size] + count));
        }
    }
}
