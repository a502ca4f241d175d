package hookline.synthesis.orders;

import hookline.base.Deadline;
import hookline.base.InputException;
import hookline.base.lattice.Box;
import hookline.base.lattice.Point;
import hookline.circuit.FaultSet;
import hookline.circuit.Noise;
import hookline.design.Code;
import hookline.design.Design;
import hookline.design.LetterFrame;
import hookline.design.Orders;
import hookline.design.Patches;
import hookline.design.Stage;
import hookline.design.Symmetry;
import hookline.design.Validation;
import hookline.design.compiler.Channel;
import hookline.design.edit.Scheduling;
import hookline.engine.Analysis;
import hookline.engine.Options;
import hookline.engine.distance.Distance;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Memory rounds to put around a channel, since one that is fine alone can fail in context. The check in context and the
 * search for orders both take them from here, so that they speak of the same circuit.
 */
public final class Memories {
    private static final Options QUICK = Options.DEFAULT.withSeconds(0.5);

    /** The search for a memory's orders is bounded by its effort and not by time, so that it always ends alike. */
    private static final long CONFLICTS = 20_000;

    private static final int MOST_LAYERS = 6;

    /** By the shape of a patch, at the origin, the orders that depend on nothing else. */
    private final Map<Code, Code> ownOrders = new HashMap<>();

    /** A large design takes seconds, and a search asks about its input and its result, which may be the same. */
    private final Map<Design, Plain> plainResults = new HashMap<>();

    private record Plain(Distance distance, boolean losesNothing) {}

    /** With d rounds on either side, where d is the target distance, or else the larger distance of the two codes. */
    public static Design around(Design design) {
        return new Memories().best(design);
    }

    /**
     * The patches' own orders, unless those that the design's stages give the same patches keep more distance. Where
     * both lose distance that the design has alone, orders are searched for that suit it.
     */
    Design best(Design design) {
        Design plain = plainAround(design);
        return analyze(plain).filter(Memories::losesNothing).isPresent() ? plain : better(design, plain);
    }

    /** That of {@link #best}. */
    Distance distanceOf(Design design, Deadline deadline) {
        Plain plain = plain(design, deadline);
        return plain.losesNothing()
                ? plain.distance()
                : Context.analyze(best(design), deadline).distance();
    }

    /** With the patches' own orders, which costs no search. {@link #best} is at least as good. */
    Distance plainDistanceOf(Design design, Deadline deadline) {
        return plain(design, deadline).distance();
    }

    private Plain plain(Design design, Deadline deadline) {
        return plainResults.computeIfAbsent(design, key -> {
            Analysis analysis = Context.analyze(plainAround(design), deadline);
            return new Plain(analysis.distance(), losesNothing(analysis));
        });
    }

    private static boolean losesNothing(Analysis analysis) {
        return analysis.distance().lower()
                >= analysis.solution(FaultSet.PHENOMENOLOGICAL).distance().upper();
    }

    private int roundsFor(Design design) {
        return design.settings()
                .goal()
                .distance()
                .orElseGet(() -> Stream.of(design.input(), design.output())
                        .mapToInt(code -> analyze(scheduled(code))
                                .map(Memories::phenomenological)
                                .orElse(1))
                        .max()
                        .orElseThrow());
    }

    private Design better(Design design, Design plain) {
        Design borrowing = padded(design, roundsFor(design), code -> byPatch(code, patch -> borrowed(patch, design)));
        Design preset = borrowing.equals(plain) || distance(borrowing) <= distance(plain) ? plain : borrowing;
        // The solver knows neither dead parts nor cycles.
        return analyze(preset)
                .filter(padded -> !design.settings().chip().hinders(design) && !design.hasCycles())
                .flatMap(padded -> {
                    int reachable = padded.distance().lower() < phenomenological(padded)
                            ? Math.min(phenomenological(padded), distance(design))
                            : 0;
                    return padded.distance().upper() < reachable
                            ? searched(Context.around(design, preset, Context.Changing.MEMORIES), reachable)
                            : Optional.empty();
                })
                .orElse(preset);
    }

    /** No one round measures all of a code's gauge checks, so such a code does not say what its memory is. */
    static boolean fitAround(Design design) {
        return !design.hasGaugeChecks();
    }

    Design plainAround(Design design) {
        return around(design, roundsFor(design));
    }

    /** With orders that depend on the input and output codes alone. */
    Design around(Design design, int rounds) {
        return padded(design, rounds, this::scheduled);
    }

    private static Design padded(Design design, int rounds, UnaryOperator<Code> schedule) {
        if (!fitAround(design)) {
            throw new InputException(
                    "memory rounds cannot be put around a code with gauge checks of its own. Mark the dead parts on the intact design instead");
        }
        List<Stage> stages = new ArrayList<>(design.stages());
        if (!design.input().qubits().isEmpty()) {
            stages.add(0, new Stage.Rounds("Memory before", rounds, schedule.apply(design.input())));
        }
        if (!design.output().qubits().isEmpty()) {
            stages.add(new Stage.Rounds("Memory after", rounds, schedule.apply(design.output())));
        }
        return design.withStages(stages);
    }

    /** The code with orders for a memory, which keep each patch's distance if any that were found do. */
    public Code scheduled(Code code) {
        return byPatch(code, this::ordersOf);
    }

    private static Code byPatch(Code code, UnaryOperator<Code> schedule) {
        return Patches.union(
                Patches.of(code.withGauge(List.of())).stream().map(schedule).toList());
    }

    private static List<Code> presets(Code patch) {
        // The types of mixed checks need not alternate, and then the checkerboard shares out the two orders.
        boolean byType = LetterFrame.of(patch).isPresent();
        return Stream.of(Orders.STANDARD, Orders.SWAPPED)
                .map(orders -> byType
                        ? Scheduling.set(patch, check -> true, orders)
                        : patch.map(check ->
                                check.scheduledAs(orders.of(check.site().checkerboard()))))
                .map(preset -> Validation.isValidRound(preset)
                        ? preset
                        : LocalFixes.valid(Scheduling.set(patch, check -> true, Orders.ONE_TYPE_AT_A_TIME)))
                .toList();
    }

    /** The standard orders or the swapped ones, and where both lose distance, the result of a search. */
    private Code ordersOf(Code patch) {
        return LetterFrame.through(patch, this::ordersOfShape);
    }

    private Code ordersOfShape(Code patch) {
        Point first = patch.qubits().iterator().next();
        return Symmetry.shift(first.x(), first.y())
                .apply(ownOrders.computeIfAbsent(
                        Symmetry.shift(-first.x(), -first.y()).apply(patch).unscheduled(), shape -> {
                            Code preset = bestOf(presets(shape));
                            return analyze(preset)
                                    .filter(memory -> memory.distance().lower() < phenomenological(memory))
                                    .flatMap(memory ->
                                            searched(Context.none(memoryOf(preset)), phenomenological(memory)))
                                    .map(memory -> memory.codeAt(1))
                                    .orElse(preset);
                        }));
    }

    private static Optional<Design> searched(Context context, int distance) {
        // The solver knows only X and Z checks.
        for (int layers = 4;
                layers <= MOST_LAYERS && context.whole().firstMixed().isEmpty();
                layers++) {
            DesignProblem problem = new DesignProblem(context, distance, layers, false);
            if (problem.solve(Deadline.inSeconds(Double.MAX_VALUE), CONFLICTS) == Formula.Answer.YES) {
                return Optional.of(problem.solution().whole());
            }
        }
        return Optional.empty();
    }

    private Code borrowed(Code patch, Design design) {
        Stream<Code> ofStages = design.stages().stream()
                .flatMap(stage -> stage instanceof Stage.Rounds rounds
                        ? Stream.of(new Code(patch.qubits(), rounds.code().checks()))
                        : Stream.empty())
                .filter(patch::hasShapeOf);
        return presets(patch).contains(ordersOf(patch)) && keepsItsDistance(ordersOf(patch))
                ? ordersOf(patch)
                : bestOf(Stream.concat(ofStages, Stream.of(ordersOf(patch)))
                        .distinct()
                        .toList());
    }

    private static boolean keepsItsDistance(Code patch) {
        return analyze(patch)
                .map(memory -> memory.distance().lower() >= phenomenological(memory))
                .orElse(true);
    }

    /** The first of those whose memory has the largest distance. */
    private static Code bestOf(List<Code> choices) {
        Map<Code, Integer> distances = new LinkedHashMap<>();
        choices.forEach(each -> distances.computeIfAbsent(each, key -> distance(memoryOf(key))));
        return Collections.max(distances.entrySet(), Map.Entry.comparingByValue())
                .getKey();
    }

    private static int phenomenological(Analysis memory) {
        return memory.solution(FaultSet.PHENOMENOLOGICAL).distance().lower();
    }

    private static int distance(Design design) {
        return analyze(design).map(each -> each.distance().lower()).orElse(0);
    }

    /** A string of hooks climbs a round with each, so the memory has as many rounds as the patch is wide. */
    private static Design memoryOf(Code code) {
        int rounds = Box.around(code.qubits())
                .map(box -> Math.min(box.width(), box.height()))
                .orElse(1);
        return Design.empty().withParts(code, List.of(new Stage.Rounds("Memory", rounds, code)), code);
    }

    private static Optional<Analysis> analyze(Code patch) {
        return analyze(memoryOf(patch));
    }

    private static Optional<Analysis> analyze(Design design) {
        return Channel.compile(design, Noise.DEFAULT) instanceof Channel channel
                ? Optional.of(Analysis.of(channel, QUICK))
                : Optional.empty();
    }
}
