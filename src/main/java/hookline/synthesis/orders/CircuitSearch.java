package hookline.synthesis.orders;

import hookline.base.Cancellation;
import hookline.base.Deadline;
import hookline.base.InputException;
import hookline.base.Words;
import hookline.circuit.Circuit;
import hookline.circuit.Gate;
import hookline.circuit.Noise;
import hookline.circuit.NoiseModel;
import hookline.circuit.Program;
import hookline.circuit.annotated.AnnotatedCircuit;
import hookline.circuit.extraction.Extraction;
import hookline.circuit.extraction.ExtractionWriter;
import hookline.circuit.extraction.Round;
import hookline.circuit.inference.Inference;
import hookline.engine.Analysis;
import hookline.engine.distance.Distance;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Reorders the two-qubit gates of a circuit from a file, so that it reaches a distance under circuit noise. Every round
 * stays the same unitary, so the file's detectors and observables stay right.
 */
public final class CircuitSearch {
    private record Attempt(int distance, int layers, boolean wideHooks) {}

    private final AnnotatedCircuit original;
    private final Request request;
    private final Consumer<String> working;
    private final Deadline deadline;
    private final Extraction extraction;
    private final Consumer<Repair> found;

    private CircuitSearch(
            AnnotatedCircuit original, Request request, Consumer<String> working, Consumer<Repair> found) {
        this.original = original;
        this.request = request;
        this.working = step -> {
            Cancellation.check();
            working.accept(step);
        };
        this.found = found;
        deadline = Deadline.inSeconds(request.seconds());
        extraction = InputException.naming("its gates cannot be reordered", () -> Extraction.of(original));
    }

    /** Only the request's distance, layers and time count. {@code working} hears of each step. */
    public static Repair run(AnnotatedCircuit circuit, Request request, Consumer<String> working) {
        return new Referee(request)
                .judge(circuit, working, found -> new CircuitSearch(circuit, request, working, found).run());
    }

    private Repair run() {
        Analysis before =
                CircuitProblem.analyze(original.circuit(), request.end().share(0.4));
        if (!before.distance().exists()) {
            throw new InputException(
                    "there is no distance to reach: " + before.distance().method());
        }
        Distance ceiling = Ceiling.of(
                before,
                () -> original.withNoise(Noise.DEFAULT.withModel(NoiseModel.PHENOMENOLOGICAL)),
                deadline.share(0.3));
        if (request.distance().isEmpty() && !ceiling.exists()) {
            throw new InputException("there is no phenomenological distance to aim at, so name the distance to reach");
        }
        int target = request.distance().orElse(ceiling.upper());
        if (target == Distance.INFINITE) {
            return new Repair(original.circuit(), false, Optional.empty(), new Assessment(false, Ceiling.UNKNOWN));
        }
        int reachable = Math.min(target, ceiling.upper());
        String tooLow = reachable < target
                ? "The phenomenological distance is only " + ceiling + ", which no order changes. "
                : "";
        boolean fits = request.allows(ownLayers());
        if (fits && before.distance().lower() >= reachable) {
            return kept(before.distance(), reachable == target, tooLow);
        }
        found.accept(kept(before.distance(), false, tooLow + noneFound(reachable, false)));
        boolean proved = true;
        for (Attempt attempt : attempts(
                reachable, fits ? Math.min(reachable - 1, before.distance().upper()) : 0)) {
            if (deadline.passed()) {
                proved = false;
                break;
            }
            working.accept(
                    "Looking for distance " + attempt.distance() + " in " + Words.count(attempt.layers(), "layer")
                            + (attempt.wideHooks() ? ", with hooks of any shape" : ""));
            CircuitProblem problem =
                    new CircuitProblem(original, extraction, attempt.distance(), attempt.layers(), attempt.wideHooks());
            Formula.Answer answer = problem.solve(deadline.share(0.5));
            if (answer == Formula.Answer.YES) {
                return repaired(
                        problem.solution(),
                        before.distance(),
                        target,
                        tooLow + (attempt.distance() < reachable ? noneFound(reachable, proved) : ""));
            }
            proved &= answer == Formula.Answer.NO;
        }
        return kept(before.distance(), false, tooLow + noneFound(reachable, proved));
    }

    private int ownLayers() {
        return extraction.rounds().stream().mapToInt(Round::layers).max().orElseThrow();
    }

    private Repair kept(Distance distance, boolean meetsTarget, String explanation) {
        return new Repair(
                original.circuit(),
                false,
                Optional.empty(),
                new Assessment(
                        meetsTarget,
                        explanation + "The file's own orders are kept, which have distance " + distance
                                + " under circuit noise"
                                + (request.allows(ownLayers())
                                        ? "."
                                        : ", in " + Words.count(ownLayers(), "layer") + ".")));
    }

    private String noneFound(int distance, boolean inTime) {
        return (inTime ? "No orders were found with distance " : "Time ran out before orders were found with distance ")
                + distance
                + (request.layers().isPresent()
                        ? " in " + Words.count(request.layers().getAsInt(), "layer")
                        : "") + ". ";
    }

    /** As many layers as the file has, then more, then hooks of any shape, and then lower distances. */
    private List<Attempt> attempts(int target, int reached) {
        int ownLayers = ownLayers();
        int least = extraction.rounds().stream()
                .mapToInt(round -> RoundVariables.leastLayers(round.couplings(), ancilla -> true))
                .max()
                .orElseThrow();
        int first = Math.min(request.layers().orElse(ownLayers), Math.min(ownLayers, 2 * least));
        int most = request.layers().orElse(first + OrderSearch.EXTRA_LAYERS);
        List<Attempt> attempts = new ArrayList<>();
        IntStream.rangeClosed(first, most).forEach(layers -> attempts.add(new Attempt(target, layers, false)));
        attempts.add(new Attempt(
                target, request.layers().orElse(Math.max(most, OrderSearch.LAYERS_FOR_OPPOSITE_CORNERS)), true));
        IntStream.range(1, target).forEach(less -> attempts.add(new Attempt(target - less, most, false)));
        attempts.removeIf(attempt -> attempt.distance() <= reached);
        return attempts;
    }

    private Repair repaired(CircuitProblem.Orders orders, Distance before, int target, String explanation) {
        Circuit circuit = ExtractionWriter.write(extraction, orders);
        Deadline toCheck = Deadline.inSeconds(Math.max(2, deadline.secondsLeft()));
        Distance distance = CircuitProblem.analyze(circuit, toCheck.share(0.6)).distance();
        AnnotatedCircuit noisy = Inference.ofCircuit(original.name(), circuit);
        Distance own = noisy.program().hasNoise() ? Analysis.distanceOf(noisy, toCheck) : distance;
        long changed = orders.steps().stream()
                .flatMap(steps -> steps.entrySet().stream())
                .filter(each -> each.getValue() != each.getKey().step())
                .map(each -> each.getKey().ancilla())
                .distinct()
                .count();
        int layers = orders.steps().stream()
                .mapToInt(steps -> Set.copyOf(steps.values()).size())
                .max()
                .orElseThrow();
        Assessment assessment = new Assessment(
                distance.lower() >= target && own.lower() >= target,
                explanation + "Distance " + distance + " in " + Words.count(layers, "layer")
                        + (own.toString().equals(distance.toString())
                                ? ""
                                : " under circuit noise, and " + own + " under the file's own")
                        + "; the orders of " + Words.count(changed, "ancilla") + " changed."
                        + sideEffects(noisy.program()));
        return new Repair(
                circuit, true, Referee.growth(ownLayers(), layers), assessment.losing(Referee.fall(before, distance)));
    }

    /** What else is not as it was in the file. */
    private String sideEffects(Program result) {
        StringBuilder text = new StringBuilder(original.program().hasNoise() ? " Noise moved with its gates." : "");
        extraction
                .fixedNoise()
                .ifPresent(noise -> text.append(" Noise that follows no one gate kept its layer, such as the "
                        + noise.gate() + " on line " + noise.origin().line() + "."));
        if (extraction.rounds().stream().anyMatch(round -> !round.echoes().isEmpty())) {
            text.append(
                    " Pauli gates inside rounds kept their layers, so the noiseless value of a detector may have changed sign.");
        }
        if (ticks(result) != ticks(original.program())) {
            text.append(" It has " + Words.count(ticks(result), "tick") + " in place of " + ticks(original.program())
                    + ".");
        }
        return text.toString();
    }

    private static int ticks(Program program) {
        return (int) IntStream.range(0, program.length())
                .filter(position -> program.instruction(position).gate() == Gate.TICK)
                .count();
    }
}
