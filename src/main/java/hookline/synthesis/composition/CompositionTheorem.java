package hookline.synthesis.composition;

import hookline.base.InputException;
import hookline.base.Words;
import hookline.design.Chip;
import hookline.design.Design;
import hookline.design.Fit;
import hookline.design.Stage;
import hookline.design.compiler.Channel;
import hookline.design.compiler.Compiled;
import hookline.engine.Analysis;
import hookline.engine.Options;
import hookline.engine.distance.Distance;
import hookline.synthesis.orders.Memories;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;

/**
 * The paper's composition theorem, applied to a set of channels.
 *
 * <p>A channel is long if it is time-local with at least d parts. A simple configuration of fewer than d faults cannot
 * cover a long channel. In a sequence with no two short channels in a row it therefore lies within one channel, two
 * neighbours, or a short channel with a long one on each side. Those are the cases that are analyzed. The paper lists only the
 * pairs for such sequences, but its theorem needs the middle one of three channels to be long.
 */
public record CompositionTheorem(int distance, List<Condition> conditions) {
    /** One thing that the theorem needs. */
    public record Condition(String subject, String finding, boolean holds) {
        @Override
        public String toString() {
            return subject + ": " + finding;
        }
    }

    /** With no distance given, it is the least that one of the channels has alone. */
    public static CompositionTheorem of(List<Design> designs, OptionalInt target, Options options) {
        // A sequence runs on one chip, so each of its channels meets the dead parts of all.
        Chip chip = SharedSettings.of(designs).chip();
        List<Design> channels =
                designs.stream().map(design -> design.withChip(chip)).distinct().toList();
        List<Channel> compiled =
                channels.stream().map(CompositionTheorem::compile).toList();
        List<Distance> alone = compiled.stream()
                .map(channel -> Analysis.of(channel, options).distance())
                .toList();
        int distance = target.orElseGet(
                () -> alone.stream().mapToInt(Distance::lower).min().orElseThrow());
        List<Condition> conditions = new ArrayList<>();
        Optional<Design> inMidCycle = designs.stream()
                .filter(design -> design.settings().fit().orElse(null) instanceof Fit.MidCycle)
                .findFirst();
        if (inMidCycle.isPresent()) {
            return new CompositionTheorem(
                    distance,
                    List.of(new Condition(
                            inMidCycle.get().name(),
                            "its mid-cycle rounds could start at any point of their period, which is not checked",
                            false)));
        }
        List<Design> longOnes = new ArrayList<>();
        for (int i = 0; i < channels.size(); i++) {
            TimeLocality locality = TimeLocality.of(compiled.get(i));
            if (locality.parts() >= distance) {
                longOnes.add(channels.get(i));
            }
            String length = !locality.holds() ? "" : locality.parts() >= distance ? ", so long" : ", so short";
            conditions.add(new Condition(
                    channels.get(i).name(),
                    "distance " + alone.get(i) + "; " + locality + length,
                    locality.holds() && alone.get(i).lower() >= distance));
        }
        if (longOnes.isEmpty()) {
            conditions.add(new Condition(
                    "The set",
                    "no channel is time-local with " + Words.count(distance, "part")
                            + (compiled.stream()
                                            .noneMatch(
                                                    channel -> channel.design().hasGaugeChecks())
                                    ? "; add a memory of that many rounds"
                                    : "; gauge checks take turns, so add a memory of twice that many rounds"),
                    false));
        }
        List<Design> windows = windows(channels, longOnes);
        if (compiled.stream().anyMatch(CompositionTheorem::alternatesAroundDeadParts)) {
            windows.addAll(
                    windows.stream().map(CompositionTheorem::oneRoundLater).toList());
        }
        for (Design window : windows) {
            Distance found = Analysis.of(compile(window), options).distance();
            conditions.add(new Condition(window.name(), "distance " + found, found.lower() >= distance));
        }
        return new CompositionTheorem(distance, conditions);
    }

    private static Channel compile(Design design) {
        return InputException.naming(
                Words.quoted(design.name()),
                () -> Compiled.require(design, design.settings().noise()));
    }

    private static boolean alternatesAroundDeadParts(Channel channel) {
        return channel.realized().superstabilizers().values().stream().anyMatch(products -> !products.isEmpty());
    }

    /** Gauge checks around a dead part take turns from the first round on, so a window may start on either turn. */
    private static Design oneRoundLater(Design window) {
        Stage memory = new Stage.Rounds("Memory", 1, new Memories().scheduled(window.input()));
        return window.withStages(Stream.concat(Stream.of(memory), window.stages().stream())
                        .toList())
                .describedAs(window.name() + ", a round later", "");
    }

    private static List<Design> windows(List<Design> channels, List<Design> longOnes) {
        List<Design> windows = new ArrayList<>();
        for (Design first : channels) {
            for (Design second : channels) {
                if (Joining.fits(first, second) && (longOnes.contains(first) || longOnes.contains(second))) {
                    Design pair = Joining.inTime(first, second);
                    windows.add(pair);
                    longOnes.stream()
                            .filter(third -> !longOnes.contains(second) && Joining.fits(second, third))
                            .forEach(third -> windows.add(Joining.inTime(pair, third)));
                }
            }
        }
        return windows;
    }

    public boolean holds() {
        return conditions.stream().allMatch(Condition::holds);
    }

    public String verdict() {
        return conditions.stream()
                .filter(condition -> !condition.holds())
                .findFirst()
                .map(failed -> "The theorem does not give distance " + distance + ". " + failed + ".")
                .orElse(
                        "Every sequence of these channels whose codes match, and that has no two short ones in a row, has distance at least "
                                + distance + ".");
    }
}
