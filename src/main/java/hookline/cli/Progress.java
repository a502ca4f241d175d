package hookline.cli;

import hookline.base.Words;
import hookline.synthesis.orders.OrderSearch;
import hookline.synthesis.orders.Proposal;

/** Tells how a search is going, on standard error. */
record Progress(Console console) implements OrderSearch.Listener<Object> {
    @Override
    public void working(String step) {
        console.tell(step);
    }

    @Override
    public void found(Proposal<?> sofar) {
        working(Words.oneLine(sofar.message()));
    }
}
