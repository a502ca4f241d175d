package hookline.synthesis.orders;

import hookline.base.Cancellation;
import hookline.base.Deadline;
import hookline.base.Workers;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Holds a search to its time limit, and weighs what it finds against its input.
 *
 * <p>A search shares its time out among its steps, but one step on a large circuit can outlast any share. So it runs on
 * another thread and reports each result as soon as it is proved. At the limit it is cut off, and the last of them stands.
 */
final class Referee<T> {
    private static final double SECONDS_FOR_A_GLANCE = 1;
    private static final double SECONDS_FOR_RATES = 4;
    private static final double SECONDS_FOR_A_LIKELY_LOSS = 30;
    private static final double PRECISION = 0.05;
    private static final double PRECISION_OF_A_GLANCE = 0.15;
    private static final String NOTHING_PROVED =
            "Time ran out before any distance was proved, so the orders are left as they are.";

    /** A search is given a place for each result that it could end with. */
    interface Search<T> {
        Proposal<T> run(Job job, Consumer<Proposal<T>> offers);
    }

    private final T input;
    private final Request request;
    private final OrderSearch.Listener<? super T> listener;
    private final Deadline end;
    private final List<Proposal<T>> offers = new CopyOnWriteArrayList<>();

    Referee(T input, Request request, OrderSearch.Listener<? super T> listener) {
        this.input = input;
        this.request = request;
        this.listener = listener;
        end = request.end();
    }

    /** New orders in no more layers are compared with the input's only if someone chose those. */
    Proposal<T> judge(Search<T> search, Function<T, RateComparison> rates, boolean ordersAreChosen) {
        Proposal<T> found = Workers.within(end, () -> search.run(new Job(request, this::tell), this::note))
                .or(() -> offers.stream().reduce((earlier, later) -> later))
                .orElse(Proposal.unchanged(input, Proposal.Finding.OUT_OF_TIME, NOTHING_PROVED));
        if (!request.polish() && found.growth().isEmpty() && (!ordersAreChosen || isInput(found))) {
            return found;
        }
        Optional<RateChange> change =
                sampled(rates.apply(found.result()), found.growth().isPresent());
        // A higher rate is a price worth naming only if it buys something.
        return offers.stream()
                .filter(own -> isInput(own)
                        && own.meetsTarget()
                        && change.filter(RateChange::isRaised).isPresent())
                .findFirst()
                .map(own -> own.with(own.assessment().adding("The other orders that were found had a higher rate.")))
                .orElse(found.with(found.assessment().weighed(found.growth(), change, request.polish())));
    }

    private boolean isInput(Proposal<T> proposal) {
        return proposal.result().equals(input);
    }

    private void tell(String step) {
        Cancellation.check();
        listener.working(step);
    }

    private void note(Proposal<T> sofar) {
        Cancellation.check();
        if (offers.isEmpty() || !offers.get(offers.size() - 1).equals(sofar)) {
            offers.add(sofar);
            if (!isInput(sofar)) {
                listener.found(sofar.unrated());
            }
        }
    }

    /** A glance is enough unless the rates are to be quoted, or an added layer makes a loss likely. */
    private Optional<RateChange> sampled(RateComparison rates, boolean grew) {
        if (end.passed()) {
            return Optional.empty();
        }
        listener.working("Sampling the rate before and after");
        Deadline last = end.within(SECONDS_FOR_A_LIKELY_LOSS);
        Deadline first = grew
                ? TimeBudget.Share.RATES_AT_THE_GIVEN_NOISE.of(last)
                : end.within(request.polish() ? SECONDS_FOR_RATES : SECONDS_FOR_A_GLANCE);
        return rates.sample(grew || request.polish() ? PRECISION : PRECISION_OF_A_GLANCE, first, last);
    }
}
