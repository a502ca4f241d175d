package hookline.schedule;

import hookline.analysis.Analysis;
import hookline.annotated.AnnotatedCircuit;
import hookline.circuit.Circuit;
import hookline.circuit.FaultSet;
import hookline.circuit.Noise;
import hookline.distance.Distance;
import hookline.extraction.Extraction;
import hookline.extraction.ExtractionWriter;
import hookline.extraction.Round;
import hookline.inference.Inference;
import hookline.support.Deadline;
import hookline.support.InputException;
import hookline.support.Words;
import java.util.ArrayList;
import java.util.List;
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
    private final String aboutNoise;

    private CircuitSearch(AnnotatedCircuit original, Request request, Consumer<String> working) {
        this.original = original;
        this.request = request;
        this.working = working;
        deadline = Deadline.inSeconds(request.seconds());
        Extraction own = InputException.naming("its gates cannot be reordered", () -> Extraction.of(original));
        extraction = own.fixedNoise().isEmpty()
                ? own
                : Extraction.of(Inference.ofCircuit(
                        original.name(), original.withNoise(Noise.DEFAULT).circuit()));
        aboutNoise = own.fixedNoise()
                .map(noise ->
                        " The " + noise.gate() + " on line " + noise.origin().line()
                                + " cannot follow a gate, so all noise was replaced by circuit noise with p = "
                                + Words.number(Noise.DEFAULT_PROBABILITY) + ".")
                .orElse(original.program().hasNoise() ? " Noise moved with its gates." : "");
    }

    /** Only the request's distance, layers and time count. {@code working} hears of each step. */
    public static Repair run(AnnotatedCircuit circuit, Request request, Consumer<String> working) {
        return new CircuitSearch(circuit, request, working).run();
    }

    private Repair run() {
        Analysis before = CircuitProblem.analyze(original.circuit(), deadline.share(0.3));
        if (!before.distance().exists()) {
            throw new InputException(
                    "there is no distance to reach: " + before.distance().method());
        }
        int limit = before.solution(FaultSet.PHENOMENOLOGICAL).distance().lower();
        int target = request.distance().orElse(limit);
        String tooLow =
                limit < target ? "The phenomenological distance is only " + limit + ", which no order changes. " : "";
        int own = extraction.rounds().stream().mapToInt(Round::layers).max().orElseThrow();
        int reached = own <= request.layers().orElse(own) ? before.distance().lower() : 0;
        boolean proved = true;
        for (Attempt attempt : attempts(own, Math.min(target, limit), reached)) {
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
                        target,
                        tooLow
                                + (attempt.distance() < Math.min(target, limit)
                                        ? noneFound(Math.min(target, limit), proved)
                                        : ""));
            }
            proved &= answer == Formula.Answer.NO;
        }
        return new Repair(
                original.circuit(),
                false,
                reached >= target,
                tooLow + (reached >= Math.min(target, limit) ? "" : noneFound(Math.min(target, limit), proved))
                        + "The file's own orders are kept, which have distance " + before.distance()
                        + " under circuit noise.");
    }

    private static String noneFound(int distance, boolean inTime) {
        return (inTime ? "No orders were found with distance " : "Time ran out before orders were found with distance ")
                + distance + ". ";
    }

    /** As many layers as the file has, then more, then hooks of any shape, and then lower distances. */
    private List<Attempt> attempts(int ownLayers, int target, int reached) {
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

    private Repair repaired(CircuitProblem.Orders orders, int target, String explanation) {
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
        long layers = orders.steps().stream()
                .mapToLong(steps -> steps.values().stream().distinct().count())
                .max()
                .orElseThrow();
        return new Repair(
                circuit,
                true,
                distance.lower() >= target && own.lower() >= target,
                explanation + "Distance " + distance + " in " + Words.count(layers, "layer")
                        + (own.toString().equals(distance.toString())
                                ? ""
                                : " under circuit noise, and " + own + " under the file's own")
                        + "; the orders of " + Words.count(changed, "ancilla") + " changed." + aboutNoise
                        + (extraction.rounds().stream()
                                        .allMatch(round -> round.echoes().isEmpty())
                                ? ""
                                : " Pauli gates inside rounds kept their layers, so the noiseless value of a detector may have changed sign."));
    }
}
