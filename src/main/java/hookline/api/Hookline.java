package hookline.api;

import hookline.app.Rates;
import hookline.app.Repairs;
import hookline.app.report.Diagnosis;
import hookline.app.sources.Conversion;
import hookline.app.sources.DesignSource;
import hookline.app.sources.Source;
import hookline.base.InputException;
import hookline.base.Remedy;
import hookline.circuit.annotated.CircuitSource;
import hookline.circuit.stim.StimText;
import hookline.decoding.RateRequest;
import hookline.design.Design;
import hookline.design.blocks.Blueprint;
import hookline.design.file.DesignFile;
import hookline.engine.Options;
import hookline.synthesis.diagrams.Building;
import hookline.synthesis.orders.OrderSearch;
import hookline.synthesis.orders.Proposal;
import hookline.synthesis.orders.Request;
import java.nio.file.Path;
import java.time.Duration;
import java.util.function.Function;
import java.util.function.Supplier;

/** Hookline's engine for Java programs. */
public final class Hookline {
    private Hookline() {}

    /**
     * Analyzes a design, a Stim circuit or an error model, with hooks relative to the default subset.
     *
     * @param timeLimit how long to narrow the bounds when the faults are not graph-like
     * @throws IllegalArgumentException if the file cannot be used; the message names the place and the cause
     */
    public static Report analyze(Path design, Duration timeLimit) {
        return withChannel(
                design,
                channel -> new Report(Diagnosis.thorough(
                        channel, Options.DEFAULT.withSeconds(timeLimit.toMillis() / 1000.0), bounds -> {})));
    }

    /**
     * A design file as a Stim circuit.
     *
     * @throws IllegalArgumentException if the file cannot be used; the message names the place and the cause
     */
    public static String toStim(Path design) {
        return withChannel(design, channel -> StimText.of(channel.circuit()));
    }

    /**
     * The logical error rate of a design, a Stim circuit or an error model, under its own noise.
     *
     * @param precision the half-width of the 95% interval at which to stop, as a part of the rate
     * @param seed the same seed gives the same result, unless the time limit cuts it short
     * @throws IllegalArgumentException if the file cannot be used, or matching does not apply to it
     */
    public static ErrorRate rate(Path file, double precision, Duration timeLimit, long seed) {
        return withChannel(
                file,
                circuit -> new ErrorRate(Rates.of(
                        circuit,
                        new RateRequest(RateRequest.Method.AUTO, precision, timeLimit.toMillis() / 1000.0, seed),
                        sofar -> {})));
    }

    /**
     * Lays a .bgraph, .dae or .json diagram out at an odd distance, and finds its CNOT orders. The result's text is a design file.
     *
     * @throws IllegalArgumentException if the diagram cannot be read or built; the message names the cube or the pipe
     */
    public static Scheduled build(Path diagram, int distance, Duration timeLimit) {
        return refusing(() -> {
            Design source = Building.open(diagram);
            Blueprint saved = Building.blueprintOf(source);
            return scheduled(Building.build(
                            source,
                            new Blueprint(saved.diagram(), distance, saved.ports()),
                            timeLimit.toMillis() / 1000.0,
                            OrderSearch.Listener.SILENT)
                    .map(DesignSource::new));
        });
    }

    /**
     * Reorders the two-qubit gates of a Stim circuit or a design, so that it reaches its phenomenological distance. The
     * result's text has the format of the file.
     *
     * @throws IllegalArgumentException if the file cannot be used, or its rounds cannot be reordered
     */
    public static Scheduled repair(Path file, Duration timeLimit) {
        return refusing(() -> {
            Request request = Request.within(timeLimit.toMillis() / 1000.0);
            Source source = Source.open(file);
            return scheduled(InputException.naming(
                    file.toString(), () -> Repairs.of(source, request, OrderSearch.Listener.SILENT)));
        });
    }

    /**
     * Turns a Stim circuit into a design that has the same gates.
     *
     * @throws IllegalArgumentException if no design can hold the circuit; the message names the line and the cause
     */
    public static Converted toDesign(Path circuit) {
        return refusing(() -> {
            Conversion conversion = Source.open(circuit).convert();
            return new Converted(DesignFile.text(conversion.design()), conversion.changes());
        });
    }

    private static Scheduled scheduled(Proposal<Source> proposal) {
        return new Scheduled(proposal.result().text(), proposal.meetsTarget(), proposal.message());
    }

    private static <T> T withChannel(Path design, Function<CircuitSource, T> use) {
        return refusing(() -> {
            Source source = Source.open(design);
            return InputException.naming(design.toString(), () -> use.apply(source.load()));
        });
    }

    private static <T> T refusing(Supplier<T> work) {
        try {
            return work.get();
        } catch (InputException e) {
            throw new IllegalArgumentException(e.text(Remedy.PLAIN), e);
        }
    }
}
