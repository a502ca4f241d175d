package hookline.circuit.stim;

import hookline.base.InputException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** The blocks that are open while a file is read, each with what it holds so far. */
final class Blocks<T> {
    private record Open<T>(Line start, int count, long runs, List<T> body) {}

    /** Makes one item of a finished block. */
    interface Repeater<T> {
        T repeat(Line start, int count, List<T> body);
    }

    private final List<T> top = new ArrayList<>();
    private final Deque<Open<T>> open = new ArrayDeque<>();
    private final Repeater<T> repeater;
    private long unrolled;

    Blocks(Repeater<T> repeater) {
        this.repeater = repeater;
    }

    /** Takes the line if it opens or closes a block. */
    boolean accepts(Line line) {

        if (line.startsBlock()) {
            Limits.require(open.size() + 1L, Limits.DEEPEST_NESTING, "nested blocks");
            open.push(new Open<>(line, line.repetitions(), line.repetitions() * runs(), new ArrayList<>()));
            count(1);
        } else if (line.closes()) {
            if (open.isEmpty()) {
                throw new InputException("this } closes no block");
            }
            Open<T> block = open.pop();
            add(repeater.repeat(block.start(), block.count(), block.body()), 0);
        }
        return line.startsBlock() || line.closes();
    }

    /** How many times a line at this place runs. */
    long runs() {
        return open.isEmpty() ? 1 : open.element().runs();
    }

    void add(T item, int size) {
        count(size);
        (open.isEmpty() ? top : open.element().body()).add(item);
    }

    private void count(int size) {
        unrolled += size * runs();
        Limits.require(unrolled, Limits.MOST_UNROLLED, "instructions and targets, once blocks are unrolled");
    }

    List<T> finish() {
        if (!open.isEmpty()) {
            throw InputException.atLine(open.element().start().number(), "this block is never closed with }");
        }
        return top;
    }
}
