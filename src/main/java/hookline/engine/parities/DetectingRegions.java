package hookline.engine.parities;

import com.carrotsearch.hppc.IntArrayList;
import hookline.base.algebra.Bits;
import hookline.base.algebra.Buckets;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Which phenomenological faults flip a parity. The fewer they are, the more local the parity is.
 *
 * <p>Fault m flips the outcome of measurement m. The rest are errors on one wire, one for each stretch between two
 * measurements that hold the same letter there: such an error flips just the parities that carry that letter through the stretch.
 */
public final class DetectingRegions {
    private final Measurements measurements;

    /** For X and for Z on each wire, the measurements that hold it, in order of time. An index here names the stretch that follows. */
    private final Buckets holding;

    DetectingRegions(Measurements measurements) {
        this.measurements = measurements;
        IntArrayList bits = new IntArrayList();
        IntArrayList numbers = new IntArrayList();
        for (int number = 0; number < measurements.count(); number++) {
            Bits pauli = measurements.pauli(number);
            for (int i = 0; i < pauli.size(); i++) {
                bits.add(pauli.get(i));
                numbers.add(number);
            }
        }
        holding = new Buckets(2 * measurements.wireCount(), bits, numbers);
    }

    int faultCount() {
        return measurements.count() + holding.start(2 * measurements.wireCount());
    }

    /** The measurements from {@code first} up to {@code end} that hold a bit. */
    IntStream holding(int bit, int first, int end) {
        return IntStream.range(holding.firstAtLeast(bit, first), holding.firstAtLeast(bit, end))
                .map(holding::value);
    }

    /** Whether any check, of a round or of the input or output, holds the wire. */
    public boolean isChecked(int wire) {
        for (int i = holding.start(2 * wire); i < holding.end(2 * wire + 1); i++) {
            if (measurements.get(holding.value(i)).isCheck()) {
                return true;
            }
        }
        return false;
    }

    Bits of(Bits parity) {
        IntArrayList faults = new IntArrayList();
        IntArrayList turns = new IntArrayList();
        for (int i = 0; i < parity.size(); i++) {
            int number = parity.get(i);
            Layer layer = measurements.layerOf(number);
            if (!measurements.isNoiseless(layer) && layer.kind() != Layer.Kind.PREPARATION) {
                faults.add(number);
            }
            Bits pauli = measurements.pauli(number);
            for (int k = 0; k < pauli.size(); k++) {
                turns.add(holding.firstAtLeast(pauli.get(k), number));
            }
        }
        // A parity holds each letter an even number of times, and carries it from each odd time to the next.
        Arrays.sort(turns.buffer, 0, turns.size());
        for (int i = 0; i < turns.size(); i += 2) {
            for (int stretch = turns.get(i); stretch < turns.get(i + 1); stretch++) {
                if (!measurements.layerOf(holding.value(stretch)).holds(holding.value(stretch + 1))) {
                    faults.add(measurements.count() + stretch);
                }
            }
        }
        return Bits.of(faults.toArray());
    }
}
