package hookline.base;

/** The moment at which a search stops and reports what it has proved so far. */
public record Deadline(long nanoTime) {
    private static final double LONGEST_SECONDS = 1e9;

    public static Deadline inSeconds(double seconds) {
        return new Deadline(System.nanoTime() + (long) (Math.min(seconds, LONGEST_SECONDS) * 1e9));
    }

    /** Also a cancellation point. */
    public boolean passed() {
        Cancellation.check();
        return System.nanoTime() - nanoTime >= 0;
    }

    /** An earlier deadline that spends only this share of the remaining time. */
    public Deadline share(double fraction) {
        long now = System.nanoTime();
        return new Deadline(now + (long) ((nanoTime - now) * fraction));
    }

    /** This deadline, or some seconds from now if that is sooner. */
    public Deadline within(double seconds) {
        Deadline other = inSeconds(seconds);
        return other.nanoTime - nanoTime < 0 ? other : this;
    }

    public double secondsLeft() {
        return Math.max(0, (nanoTime - System.nanoTime()) / 1e9);
    }
}
