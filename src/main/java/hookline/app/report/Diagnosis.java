package hookline.app.report;

import hookline.app.sources.Import;
import hookline.app.sources.ImportedCircuit;
import hookline.base.Deadline;
import hookline.base.Lazy;
import hookline.base.Remedy;
import hookline.base.Workers;
import hookline.circuit.FaultSet;
import hookline.circuit.annotated.AnnotatedCircuit;
import hookline.circuit.annotated.CircuitSource;
import hookline.circuit.annotated.Warning;
import hookline.design.Goal;
import hookline.design.compiler.Channel;
import hookline.design.deformation.Deformations;
import hookline.engine.Analysis;
import hookline.engine.ObservableDistance;
import hookline.engine.Options;
import hookline.engine.detectors.Audit;
import hookline.engine.distance.Distance;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * An analysis, with what only the circuit's source can add to it.
 *
 * @param completeChecks the distance with the paper's complete set of checks, where that is another set
 * @param audit for a file, once its detectors have been checked
 * @param byObservable empty until it has been worked out
 */
public record Diagnosis(
        CircuitSource source,
        Analysis analysis,
        Optional<Distance> completeChecks,
        Optional<Audit> audit,
        List<ObservableDistance> byObservable,
        List<Warning> ownWarnings) {
    /** The first answer, with no audit and no distances by observable. */
    public static Diagnosis of(CircuitSource source, Options options) {
        return of(source, options, bounds -> {});
    }

    /** {@code progress} is told each time that the bounds on a distance beyond graphs narrow. */
    public static Diagnosis of(CircuitSource source, Options options, Consumer<Distance> progress) {
        Deadline deadline = Deadline.inSeconds(options.seconds());
        Optional<AnnotatedCircuit> complete =
                source instanceof Channel channel ? channel.withCompleteDetectors() : Optional.empty();
        Analysis analysis = Analysis.of(
                source, options.withSeconds(options.seconds() * (complete.isPresent() ? 0.7 : 1)), progress);
        return new Diagnosis(
                source,
                analysis,
                complete.map(circuit -> Analysis.distanceOf(circuit, deadline)),
                Optional.empty(),
                List.of(),
                source instanceof Channel channel ? channel.warnings() : List.of());
    }

    /** Everything, within the one time limit. */
    public static Diagnosis thorough(CircuitSource source, Options options, Consumer<Distance> progress) {
        Deadline deadline = Deadline.inSeconds(options.seconds());
        Lazy<OptionalInt> missing = new Lazy<>(() -> countMissing(source, deadline.share(0.3)));
        // A file's detectors may need mending, which takes time of its own.
        Options first = options.withSeconds(options.seconds() * (source instanceof ImportedCircuit ? 0.82 : 0.92));
        return Workers.beside(missing::get, () -> of(source, first, progress)).withDetails(missing.get(), deadline);
    }

    private static OptionalInt countMissing(CircuitSource source, Deadline deadline) {
        return source instanceof ImportedCircuit file && !file.source().errorModel()
                ? Audit.countMissing(file.annotated(), deadline)
                : OptionalInt.empty();
    }

    /** Adds what the first answer left out. */
    public Diagnosis withDetails(Deadline deadline) {
        return withDetails(countMissing(source, deadline.share(0.5)), deadline);
    }

    private Diagnosis withDetails(OptionalInt missing, Deadline deadline) {
        Optional<Audit> found = source instanceof ImportedCircuit file
                ? Optional.of(
                        file.source().errorModel()
                                ? Audit.ofErrorModel(analysis)
                                : Audit.of(analysis, missing, deadline.share(0.8)))
                : Optional.empty();
        return new Diagnosis(
                source,
                analysis,
                completeChecks,
                found.map(each -> each.withMatchingHazards(analysis)),
                ObservableDistance.all(analysis, deadline),
                ownWarnings);
    }

    public List<Warning> warnings() {
        return audit.map(Audit::warnings).orElse(ownWarnings);
    }

    /** Whether it is a circuit whose detectors draw a warning that mending answers, and that is not mended yet. */
    public boolean canBeMended() {
        return source instanceof ImportedCircuit file
                && file.source().detectors() != Import.Detectors.MENDED
                && audit.filter(Audit::mendable).isPresent();
    }

    /** What limits the distance, in a sentence. */
    public String reason(Remedy.Wording wording) {
        Optional<Remedy> remedy = canBeMended()
                        && analysis.program().detectorCount() == 0
                        && analysis.program().whyNothingCanFail().isEmpty()
                ? Optional.of(Remedy.DERIVE_DETECTORS)
                : analysis.program().remedy();
        if (remedy.isPresent()) {
            return wording.after(Reasons.ofDistance(analysis), remedy);
        }
        return audit.flatMap(Audit::mendedDistance)
                .filter(mended -> mended.lower() > analysis.distance().upper())
                .map(mended -> "Missing detectors set the distance: with them it is " + mended + ".")
                .orElseGet(() -> Reasons.ofDistance(analysis));
    }

    /** Present if the circuit is that of a design. */
    public Optional<Channel> channel() {
        return source instanceof Channel channel ? Optional.of(channel) : Optional.empty();
    }

    public Goal goal() {
        return channel().map(channel -> channel.design().settings().goal()).orElse(Goal.NONE);
    }

    /** What the distance should be: the target, or else the code distance of the first patches, or else the phenomenological one. */
    public int fullDistance() {
        return goal().distance()
                .orElseGet(() -> channel()
                        .map(Deformations::firstCodeDistance)
                        .filter(Distance::exists)
                        .orElse(analysis.solution(FaultSet.PHENOMENOLOGICAL).distance())
                        .lower());
    }

    /** Where the design falls short of what it states. */
    public List<String> mismatches() {
        List<String> found = new ArrayList<>();
        goal().distance().ifPresent(target -> {
            if (analysis.distance().upper() < target) {
                found.add("The distance is below the target of " + target + ".");
            } else if (analysis.distance().lower() < target) {
                found.add("The target distance of " + target + " is not proved.");
            }
        });
        channel().flatMap(channel -> channel.action().mismatch(goal().action())).ifPresent(found::add);
        return found;
    }

    /** How the circuit was read, and what could not be worked out. */
    public List<String> notes() {
        return Stream.of(
                        source.notes(),
                        analysis.notes(),
                        audit.map(Audit::notes).orElse(List.of()))
                .flatMap(List::stream)
                .distinct()
                .toList();
    }

    /** Whether more time could change nothing. */
    public boolean isSettled() {
        return analysis.isSettled() && completeChecks.map(Distance::isSettled).orElse(true);
    }
}
