package hookline.synthesis.orders;

import hookline.base.Deadline;
import hookline.base.Workers;
import java.util.Optional;
import java.util.concurrent.Callable;

/** The time of one search, and how it is shared out. */
final class TimeBudget {
    /** Each is a part of the time that is left when its step starts, so what a step does not use goes to later ones. */
    enum Share {
        ANALYSIS(0.5),
        ANALYSIS_OF_A_FILE(0.4),

        /** A reordered file is proved twice: then under its own noise. */
        PROOF_UNDER_CIRCUIT_NOISE(0.6),
        PHENOMENOLOGICAL_DISTANCE(0.2),

        /** On a chip: less if the rounds around dead parts may need a search of their own afterwards. */
        INTACT_DESIGN(0.8),
        INTACT_DESIGN_BEFORE_DEAD_PARTS(0.4),

        WAYS_AROUND_DEAD_PARTS(0.35),
        WAYS_BEFORE_JUDGING(0.6),
        SHARED_ORDERS(0.2),

        ATTEMPT(0.5),
        LAST_ATTEMPT(0.7),
        REMEDY(0.35),
        PART_BY_PART(0.75),
        MENDING_THE_PARTS(0.3),

        /** Solving with a preference that may be impossible. */
        PREFERENCE(0.3),
        TIDYING_BEFORE_POLISHING(0.6),

        /** For tidying or polishing orders with an added layer, whose rate takes long to compare with the input's. */
        BEFORE_COMPARING_RATES(0.3),

        /** For a step that only a proof follows. */
        LAST_STEP(0.9),

        RATES_AT_THE_GIVEN_NOISE(0.5),
        ONE_OF_TWO_RATES(0.5),
        FIRST_RATE_AT_WEAKER_NOISE(0.35),

        /** Work that is cut off at a deadline aims to be done before it. */
        POLISHING_BEFORE_CUTOFF(0.95),
        SAMPLING_BEFORE_CUTOFF(0.8);

        private final double fraction;

        Share(double fraction) {
            this.fraction = fraction;
        }

        Deadline of(Deadline deadline) {
            return deadline.share(fraction);
        }
    }

    private static final double LEAST_SECONDS_TO_PROVE = 2;

    final Deadline end;

    /** How long the latest SAT problem took to write down. */
    private double secondsToPose;

    TimeBudget(double seconds) {
        end = Deadline.inSeconds(seconds);
    }

    Deadline take(Share share) {
        return share.of(end);
    }

    /** Writes a SAT problem down. Empty if time runs out first. */
    <P> Optional<P> pose(Callable<P> problem) {
        long start = System.nanoTime();
        Optional<P> posed = Workers.within(end, problem);
        secondsToPose = (System.nanoTime() - start) / 1e9;
        return posed;
    }

    /** Time is held back only if a later attempt could use it. */
    Deadline toSolve(Share share) {
        return take(sufficesForAnAttempt(1 - share.fraction) ? share : Share.LAST_STEP);
    }

    boolean allowsAnAttempt() {
        return sufficesForAnAttempt(1);
    }

    /** An attempt needs the time to pose its problem, and as long again to solve it. */
    private boolean sufficesForAnAttempt(double fraction) {
        return !end.passed() && end.secondsLeft() * fraction > 2 * secondsToPose;
    }

    /** A result is worth nothing unproved, so only the {@link Referee} cuts a proof short. */
    Deadline toProve() {
        return Deadline.inSeconds(Math.max(LEAST_SECONDS_TO_PROVE, end.secondsLeft()));
    }
}
