package hookline.synthesis.composition;

import hookline.base.InputException;
import hookline.base.Words;
import hookline.base.lattice.Box;
import hookline.base.lattice.Place;
import hookline.base.lattice.Site;
import hookline.design.Check;
import hookline.design.Code;
import hookline.design.Cycles;
import hookline.design.Design;
import hookline.design.LogicalQubit;
import hookline.design.Patches;
import hookline.design.Stage;
import hookline.design.Symmetry;
import hookline.design.Validation;
import hookline.design.logical.LogicalBasis;
import hookline.synthesis.orders.Memories;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Makes one design of two. {@link SharedSettings} says what becomes of their settings. */
public final class Joining {
    /** Two free columns keep the ancillas of neighbouring designs apart. */
    private static final int GAP = 3;

    private Joining() {}

    /** One after the other. The first's output code must be the second's input code. */
    public static Design inTime(Design first, Design second) {
        difference(first, second).ifPresent(difference -> {
            throw new InputException("the output of " + Words.quoted(first.name()) + " does not match the input of "
                    + Words.quoted(second.name()) + ": " + difference);
        });
        List<Stage> later = JoinedGates.following(first, second).stages();
        JoinedGates.requireFreshQubits(first, second);
        Design joined = new Design(
                first.name() + ", then " + second.name(),
                description(first, second),
                first.input(),
                concat(first.stages(), later),
                second.output(),
                SharedSettings.of(List.of(first, second))
                        .withBases(
                                first.settings().inputBasis(), second.settings().outputBasis()));
        return joined.withFit(SharedSettings.fitOf(first, second).filter(fit -> fit.suits(joined)));
    }

    public static boolean fits(Design first, Design second) {
        return difference(first, second).isEmpty();
    }

    /** The second design, shifted so that its input starts where the first's output does. */
    public static Design aligned(Design first, Design second) {
        return Box.around(first.output().qubits())
                .flatMap(to -> Box.around(second.input().qubits())
                        .map(from -> Symmetry.shift(to.left() - from.left(), to.top() - from.top())
                                .apply(second)))
                .orElse(second);
    }

    private static Optional<String> difference(Design first, Design second) {
        Code output = first.output();
        Code input = second.input();
        Optional<Site> site = Stream.concat(output.checksNotIn(input).stream(), input.checksNotIn(output).stream())
                .map(Check::site)
                .min(Comparator.naturalOrder());
        if (site.isPresent()) {
            return Optional.of("the first check that differs is at " + site.get() + ", where the output has "
                    + describe(output, site.get()) + " and the input has " + describe(input, site.get()));
        }
        return Stream.concat(output.qubits().stream(), input.qubits().stream())
                .filter(qubit ->
                        output.qubits().contains(qubit) != input.qubits().contains(qubit))
                .findFirst()
                .map(qubit -> "only one of them has qubit " + qubit)
                .or(() -> gaugeDifference(output.gauge(), input.gauge()));
    }

    private static Optional<String> gaugeDifference(List<Check> output, List<Check> input) {
        return concat(output, input).stream()
                .filter(check -> output.contains(check) != input.contains(check))
                .findFirst()
                .map(check -> "only one of them has the gauge check " + check.name());
    }

    private static String describe(Code code, Site site) {
        return code.checkAt(site)
                .map(check -> check.isMixed()
                        ? check.letters() + " of type " + check.basis() + " on "
                                + Words.some(check.qubits().stream().sorted().toList(), 4)
                        : check.basis() + " on " + Words.some(check.qubits(), 4))
                .orElse("none");
    }

    private static String description(Design first, Design second) {
        return Stream.of(first, second)
                .flatMap(design -> design.description().lines())
                .filter(line -> !line.isBlank())
                .distinct()
                .collect(Collectors.joining("\n"));
    }

    /** At the same time, the second to the right. The one that ends first goes on with memory rounds. */
    public static Design sideBySide(Design left, Design other) {
        int apart = columns(left).map(Math::floor).max().stream()
                .flatMap(last -> columns(other).map(Math::ceil).min().stream().map(next -> last + GAP - next))
                .mapToInt(distance -> (int) distance)
                .sum();
        Design right = Symmetry.shift(apart + (apart & 1), 0).apply(JoinedGates.following(left, other));
        Track first = new Track(left);
        Track second = new Track(right);
        List<Stage> stages = new ArrayList<>();
        while (!first.pending.isEmpty() || !second.pending.isEmpty()) {
            if (first.layerComesNext() || second.layerComesNext()) {
                stages.add((first.layerComesNext() ? first : second).pending.pop());
                continue;
            }
            int rounds = Math.min(first.roundsLeft(), second.roundsLeft());
            stages.add(first.take(rounds).beside(second.take(rounds)));
        }
        return new Design(
                left.name() + " beside " + right.name(),
                description(left, right),
                Patches.union(left.input(), right.input()),
                stages,
                Patches.union(left.output(), right.output()),
                SharedSettings.of(List.of(left, right))
                        .withBases(
                                bases(left, right, design -> Design.INPUT), bases(left, right, Design::outputIndex)));
    }

    /** Gates may reach beyond the patches. */
    private static DoubleStream columns(Design design) {
        return DoubleStream.concat(
                design.extent().stream().flatMapToDouble(box -> DoubleStream.of(box.left(), box.right())),
                JoinedGates.qubitsOfGates(design).mapToDouble(Place::x));
    }

    /** Written out, so that the left design's logical qubits keep the first numbers wherever the patches lie. */
    private static List<LogicalQubit> bases(Design left, Design right, ToIntFunction<Design> stageIndex) {
        int leftIndex = stageIndex.applyAsInt(left);
        int rightIndex = stageIndex.applyAsInt(right);
        List<LogicalQubit> both = concat(LogicalBasis.at(left, leftIndex), LogicalBasis.at(right, rightIndex));
        Code union = Patches.union(left.codeAt(leftIndex), right.codeAt(rightIndex));
        return !Validation.commutes(union) || both.equals(LogicalBasis.of(union)) ? List.of() : both;
    }

    private static <T> List<T> concat(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    /** The stages of one design that have not been placed yet. */
    private static final class Track {
        private final Design design;
        private final Deque<Stage> pending;
        private int addedRounds;

        Track(Design design) {
            this.design = design;
            pending = new ArrayDeque<>(Cycles.unfolded(design).stages());
        }

        boolean layerComesNext() {
            return !pending.isEmpty() && !(pending.peek() instanceof Stage.Rounds);
        }

        int roundsLeft() {
            return pending.peek() instanceof Stage.Rounds stage
                    ? stage.rounds()
                    : endsInGaugeChecks() ? 1 : Integer.MAX_VALUE;
        }

        private boolean endsInGaugeChecks() {
            return !design.output().gauge().isEmpty();
        }

        /** No one round measures all gauge checks, so the cycle of the last stage goes on. */
        private Code nextOfLastCycle() {
            Stage.Rounds last = design.roundsAt(design.stages().size())
                    .filter(stage -> !stage.cycle().isEmpty())
                    .orElseThrow(
                            () -> new InputException(
                                    Words.quoted(design.name())
                                            + " ends first, and cannot go on as a memory: it has gauge checks, but its last stage is no cycle of rounds. Give both designs the same number of rounds"));
            return last.codeOfRound(last.rounds() + addedRounds++);
        }

        Stage.Rounds take(int rounds) {
            if (!(pending.poll() instanceof Stage.Rounds stage)) {
                return new Stage.Rounds(
                        "Memory",
                        rounds,
                        endsInGaugeChecks() ? nextOfLastCycle() : new Memories().scheduled(design.output()));
            }
            if (stage.rounds() > rounds) {
                pending.push(
                        new Stage.Rounds(stage.name(), stage.rounds() - rounds, stage.code()).locking(stage.locked()));
            }
            return stage.withRounds(rounds);
        }
    }
}
