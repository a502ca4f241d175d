package hookline.decoding.matching;

import java.util.Arrays;
import java.util.function.IntConsumer;

/** A heap of numbered events, earliest first. */
final class EventQueue {
    private long[] heap = new long[256];
    private int size;

    void add(int time, int number) {
        if (size == heap.length) {
            heap = Arrays.copyOf(heap, 2 * size);
        }
        long event = (long) time << 32 | number;
        int at = size++;
        for (; at > 0 && heap[(at - 1) / 2] > event; at = (at - 1) / 2) {
            heap[at] = heap[(at - 1) / 2];
        }
        heap[at] = event;
    }

    /** The time is in the upper half, and the number in the lower. */
    long remove() {
        if (size == 0) {
            throw new IllegalArgumentException("the flipped detectors cannot be matched");
        }
        long first = heap[0];
        long last = heap[--size];
        int at = 0;
        for (int child = 1; child < size; child = 2 * at + 1) {
            child += heap[child + 1] < heap[child] ? 1 : 0;
            if (heap[child] >= last) {
                break;
            }
            heap[at] = heap[child];
            at = child;
        }
        heap[at] = last;
        return first;
    }

    /** Forgets them all, and tells their numbers. */
    void drain(IntConsumer numbers) {
        while (size > 0) {
            numbers.accept((int) heap[--size]);
        }
    }
}
