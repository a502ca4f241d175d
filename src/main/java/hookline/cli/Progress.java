package hookline.cli;

import hookline.schedule.OrderSearch;
import hookline.schedule.Proposal;
import hookline.support.Words;

/** Tells how a search is going, on standard error. */
record Progress(Console console) implements OrderSearch.Listener {
    @Override
    public void working(String step) {
        console.tell(step);
    }

    @Override
    public void found(Proposal sofar) {
        working(Words.oneLine(sofar.message()));
    }
}
