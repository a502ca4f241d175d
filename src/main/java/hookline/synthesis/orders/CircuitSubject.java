package hookline.synthesis.orders;

import hookline.base.Deadline;
import hookline.base.InputException;
import hookline.base.Words;
import hookline.circuit.Circuit;
import hookline.circuit.Gate;
import hookline.circuit.Program;
import hookline.circuit.annotated.AnnotatedCircuit;
import hookline.circuit.extraction.Extraction;
import hookline.circuit.extraction.ExtractionWriter;
import hookline.circuit.extraction.Round;
import hookline.circuit.inference.Inference;
import hookline.engine.Analysis;
import hookline.engine.distance.Distance;
import hookline.synthesis.orders.Attempt.Way;
import hookline.synthesis.orders.TimeBudget.Share;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A circuit from a file, whose two-qubit gates are reordered. Every round stays the same unitary, so the file's
 * detectors and observables stay right.
 */
final class CircuitSubject implements Subject<Circuit> {
    private final AnnotatedCircuit original;
    private final Job job;
    private final Request request;
    private final Extraction extraction;
    private final Analysis before;

    /** {@code ownNoise} is the distance under the file's own noise. */
    private record Reordered(Circuit result, int layers, Distance distance, Distance ownNoise, String summary)
            implements Candidate<Circuit> {
        @Override
        public boolean reaches(int target) {
            return Math.min(distance.lower(), ownNoise.lower()) >= target;
        }
    }

    CircuitSubject(AnnotatedCircuit original, Job job) {
        this.original = original;
        this.job = job;
        request = job.request();
        extraction = InputException.naming("its gates cannot be reordered", () -> Extraction.of(original));
        before = CircuitProblem.analyze(original.circuit(), Share.ANALYSIS_OF_A_FILE.of(request.end()));
    }

    @Override
    public Circuit input() {
        return original.circuit();
    }

    @Override
    public int inputLayers() {
        return extraction.rounds().stream().mapToInt(Round::layers).max().orElseThrow();
    }

    @Override
    public Target target() {
        Target.requireExists(before.distance());
        Distance limit =
                Target.phenomenological(before, () -> original.withNoise(Target.PHENOMENOLOGICAL), job.budget());
        if (request.distance().isEmpty() && !limit.exists()) {
            throw new InputException("there is no phenomenological distance to aim at, so name the distance to reach");
        }
        return Target.of(request, limit.upper())
                .explainedIfBelow(
                        0, () -> "The phenomenological distance is only " + limit + ", which no order changes. ");
    }

    @Override
    public Optional<Candidate<Circuit>> own() {
        Distance distance = before.distance();
        String summary = "The file's own orders are kept, which have distance " + distance + " under circuit noise"
                + (request.allows(inputLayers()) ? "." : ", in " + Words.count(inputLayers(), "layer") + ".");
        return Optional.of(new Reordered(input(), inputLayers(), distance, distance, summary));
    }

    /** As many as the file has, so that its timing stays, unless that is more than one type of check at a time needs. */
    @Override
    public int leastLayers() {
        int needed = extraction.rounds().stream()
                .mapToInt(round -> RoundVariables.leastLayers(round.couplings(), ancilla -> true))
                .max()
                .orElseThrow();
        return Math.min(request.layers().orElse(inputLayers()), Math.min(inputLayers(), 2 * needed));
    }

    @Override
    public List<Attempt> attempts(int distance, int least, int most) {
        int wide = request.layers().orElse(Math.max(most, Attempt.LAYERS_FOR_OPPOSITE_CORNERS));
        return Stream.concat(
                        Attempt.inLayers(distance, least, most), Stream.of(new Attempt(distance, wide, Way.WIDE_HOOKS)))
                .toList();
    }

    @Override
    public Outcome<Circuit> find(Attempt attempt, Share share) {
        job.working().accept(attempt.inWords() + (attempt.allowsWideHooks() ? ", with hooks of any shape" : ""));
        return job.budget()
                .pose(() -> new CircuitProblem(original, extraction, attempt))
                .map(problem ->
                        Outcome.of(problem.solve(job.budget().toSolve(share)), () -> reordered(problem.solution())))
                .orElseGet(Outcome::undecided);
    }

    @Override
    public String noneFound(int distance, int layers, boolean impossible) {
        return (impossible
                        ? "No orders were found with distance "
                        : "Time ran out before orders were found with distance ")
                + distance
                + (request.layers().isPresent()
                        ? " in " + Words.count(request.layers().getAsInt(), "layer")
                        : "") + ". ";
    }

    private Reordered reordered(CircuitProblem.Orders orders) {
        Circuit circuit = ExtractionWriter.write(extraction, orders);
        Deadline toProve = job.budget().toProve();
        Distance distance = CircuitProblem.analyze(circuit, Share.PROOF_UNDER_CIRCUIT_NOISE.of(toProve))
                .distance();
        AnnotatedCircuit noisy = Inference.ofCircuit(original.name(), circuit);
        Distance own = noisy.program().hasNoise() ? Analysis.distanceOf(noisy, toProve) : distance;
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

        String summary = "Distance " + distance + " in " + Words.count(layers, "layer")
                + (own.toString().equals(distance.toString())
                        ? ""
                        : " under circuit noise, and " + own + " under the file's own")
                + "; the orders of " + Words.count(changed, "ancilla") + " changed." + sideEffects(noisy.program());
        return new Reordered(circuit, layers, distance, own, summary);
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
