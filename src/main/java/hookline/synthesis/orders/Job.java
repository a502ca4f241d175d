package hookline.synthesis.orders;

import java.util.function.Consumer;

/** What the steps of one search share. {@code working} hears of each step. */
record Job(Request request, TimeBudget budget, Memories memories, Consumer<String> working) {
    Job(Request request, Consumer<String> working) {
        this(request, new TimeBudget(request.seconds()), new Memories(), working);
    }

    Job with(Request other) {
        return new Job(other, budget, memories, working);
    }
}
