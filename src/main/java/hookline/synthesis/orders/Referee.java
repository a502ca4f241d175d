package hookline.synthesis.orders;

import hookline.base.Cancellation;
import hookline.base.Deadline;
import hookline.base.Words;
import hookline.base.Workers;
import hookline.circuit.annotated.AnnotatedCircuit;
import hookline.design.Design;
import hookline.engine.distance.Distance;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Holds a search to its time limit, and weighs what it finds against its input.
 *
 * <p>A search shares its time out among its steps, but one step on a large circuit can outlast any share. So it runs on
 * another thread and reports each result as soon as it is proved. At the limit it is cut off, and the last of them stands.
 */
final class Referee {

    private static final double SECONDS_FOR_A_GLANCE = 1;
    private static final double SECONDS_FOR_RATES = 4;
    private static final double SECONDS_FOR_A_LIKELY_LOSS = 30;
    private static final double PRECISION = 0.05;
    private static final double PRECISION_OF_A_GLANCE = 0.15;
    private static final String NOTHING_PROVED =
            "Time ran out before any distance was proved, so the orders are left as they are.";

    private final Deadline end;

    Referee(Request request) {
        end = request.end();
    }

    /** {@code ordersAreChosen} is false for a design that was just laid out, whose orders nobody would miss. */
    Proposal judge(
            Design input,
            Request request,
            boolean ordersAreChosen,
            OrderSearch.Listener listener,
            Function<OrderSearch.Listener, Proposal> search) {
        List<Proposal> offers = new CopyOnWriteArrayList<>();
        OrderSearch.Listener noting = new OrderSearch.Listener() {
            @Override
            public void working(String step) {
                Cancellation.check();
                listener.working(step);
            }

            @Override
            public void found(Proposal sofar) {
                Cancellation.check();
                if (offers.isEmpty() || !offers.get(offers.size() - 1).equals(sofar)) {
                    offers.add(sofar);
                    if (!sofar.design().equals(input)) {
                        listener.found(unrated(input, sofar));
                    }
                }
            }
        };
        Proposal found = Workers.within(end, () -> search.apply(noting))
                .or(() -> offers.stream().reduce((earlier, later) -> later))
                .orElse(new Proposal(input, Proposal.Finding.OUT_OF_TIME, false, NOTHING_PROVED));
        Optional<String> growth = growth(input, found.design());
        if (!request.polish()
                && growth.isEmpty()
                && (!ordersAreChosen || found.design().equals(input))) {
            return found;
        }
        Assessment weighed = weighed(
                found.assessment(),
                growth,
                RateComparison.of(input, found.design()),
                request.polish(),
                listener::working);
        // A higher rate is a price worth naming only if it buys something.
        return offers.stream()
                .filter(own -> own.design().equals(input) && own.meetsTarget())
                .filter(own -> weighed.rate().filter(RateChange::isRaised).isPresent())
                .findFirst()
                .map(own -> own.with(own.assessment().adding("The other orders that were found had a higher rate.")))
                .orElse(found.with(weighed));
    }

    /** The search is given a place for each result that it could end with. */
    Repair judge(AnnotatedCircuit input, Consumer<String> working, Function<Consumer<Repair>, Repair> search) {
        AtomicReference<Repair> latest = new AtomicReference<>(
                new Repair(input.circuit(), false, Optional.empty(), new Assessment(false, NOTHING_PROVED)));
        Repair found = Workers.within(end, () -> search.apply(latest::set))
                .orElseGet(() -> Objects.requireNonNull(latest.get()));
        return found.changed()
                ? found.with(weighed(
                        found.assessment(), found.growth(), RateComparison.of(input, found.circuit()), false, working))
                : found;
    }

    private Assessment weighed(
            Assessment found, Optional<String> growth, RateComparison rates, boolean quote, Consumer<String> working) {
        if (end.passed()) {
            return found.weighed(growth, Optional.empty(), quote);
        }
        working.accept("Sampling the rate before and after");
        Deadline last = end.within(SECONDS_FOR_A_LIKELY_LOSS);
        Deadline first =
                growth.isPresent() ? last.share(0.5) : end.within(quote ? SECONDS_FOR_RATES : SECONDS_FOR_A_GLANCE);
        double precision = growth.isPresent() || quote ? PRECISION : PRECISION_OF_A_GLANCE;
        return found.weighed(growth, rates.sample(precision, first, last), quote);
    }

    /** With the warning that more layers need, as long as no rates are known. */
    static Proposal unrated(Design input, Proposal found) {
        return found.with(found.assessment().weighed(growth(input, found.design()), Optional.empty(), false));
    }

    private static Optional<String> growth(Design before, Design after) {
        return growth(before.layers(), after.layers());
    }

    static Optional<String> growth(int layersBefore, int layersAfter) {
        return Optional.of("A round takes " + Words.count(layersAfter, "layer") + " in place of " + layersBefore)
                .filter(how -> layersAfter > layersBefore);
    }

    /** Only the limit on layers can force this on a search. */
    static String fall(Distance before, Distance after) {
        return before.exists() && after.upper() < before.lower()
                ? "The distance falls from " + before + " to " + after + "."
                : "";
    }
}
