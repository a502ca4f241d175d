package hookline.design.midcycle;

import hookline.base.InputException;
import hookline.base.algebra.Bits;
import hookline.base.algebra.Span;
import hookline.design.parities.Derivation;
import hookline.engine.parities.Layer;
import hookline.engine.parities.Measurement;
import hookline.engine.parities.Parities;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;

/**
 * The detectors and observables of mid-cycle rounds. They come from the one {@link Parities}, and the drawn design says which
 * logical parities there must be.
 *
 * @param flows for each flow of the drawn design, the outcomes that its closing measurement is compared with
 *
 */
public record MidCycleParities(List<Derivation.Detector> detectors, List<Bits> flows, List<Bits> observables) {
    /** The error says how the rounds fail to do what the drawn design does. */
    public static MidCycleParities of(MidCycleRounds run, Derivation drawn) {
        PieceMeasurements measurements = new PieceMeasurements(
                run, drawn.flows().stream().map(Derivation.FlowRow::logical).toList());
        List<Layer> layers = measurements.layers();
        Layer closing = layers.get(layers.size() - 1);
        List<Bits> parities = new Parities(measurements, (layer, known) -> {}).briefestFirst();
        // A parity is logical if it holds a flow's closing measurement, or sees a logical error.
        Function<Bits, Bits> flowsIn = parity -> parity.filter(closing::holds);
        Function<Bits, Bits> logicalPart =
                parity -> flowsIn.apply(parity).plus(measurements.logicalErrorsSeenBy(parity));
        Span all = new Span();
        List<Bits> detectors = new ArrayList<>(parities.stream()
                .filter(each -> logicalPart.apply(each).isZero() && all.grow(each))
                .toList());
        List<Bits> logical = parities.stream().filter(all::grow).toList();
        Span.kernel(logical, logicalPart).forEach(sum -> detectors.add(sum.sumOf(logical::get)));
        Span seen = new Span();
        List<Bits> observables = Span.kernel(logical, flowsIn).stream()
                .map(sum -> sum.sumOf(logical::get))
                .filter(parity -> seen.grow(logicalPart.apply(parity)))
                .toList();
        if (observables.size() != drawn.observables().size() || observables.size() > 1) {
            throw new InputException(
                    "beside its flows, a design in such rounds can have one observable, which starts where a patch is prepared. This has "
                            + drawn.observables().size() + ", and the rounds have " + observables.size()
                            + " of that kind");
        }
        Layer output = layers.get(layers.size() - 2);
        requireKnown(measurements, output, detectors);
        Span byFlow = Span.labelled(logical, flowsIn);
        List<Bits> flows = closing.measurements()
                .mapToObj(flow -> byFlow.express(Bits.of(flow))
                        .map(sum -> measurements
                                .outcomesOf(withoutOutput(sum.sumOf(logical::get), output, detectors))
                                .plus(measurements.get(flow).records()))
                        .orElseThrow(() -> new InputException("the flow "
                                + drawn.flows().get(flow - closing.first()).flow() + " would not hold")))
                .toList();

        return new MidCycleParities(
                detectors.stream()
                        .sorted(Comparator.comparingInt(Bits::last))
                        .map(parity -> detector(measurements, parity))
                        .toList(),
                flows,
                observables.stream().map(measurements::outcomesOf).toList());
    }

    /** The noiseless output layer may only confirm what is known, or it would finish a deformation for free. */
    private static void requireKnown(PieceMeasurements measurements, Layer output, List<Bits> detectors) {
        Span confirmed = Span.of(
                detectors.stream().map(parity -> parity.filter(output::holds)).toList());
        output.measurements()
                .filter(check -> !confirmed.contains(Bits.of(check)))
                .findFirst()
                .ifPresent(check -> {
                    throw new InputException("the last stage is too short to measure the check at "
                            + measurements.get(check).place());
                });
    }

    /** A fix-up cannot depend on the noiseless output layer. */
    private static Bits withoutOutput(Bits parity, Layer output, List<Bits> detectors) {
        Span closing = Span.labelled(detectors, detector -> detector.filter(output::holds));
        return parity.plus(
                closing.express(parity.filter(output::holds)).orElseThrow().sumOf(detectors::get));
    }

    private static Derivation.Detector detector(PieceMeasurements measurements, Bits parity) {
        Measurement last = measurements.get(parity.last());
        return new Derivation.Detector(
                measurements.outcomesOf(parity),
                last.layer().stageIndex(),
                measurements.middleOf(parity.filter(last.layer()::holds)),
                last.basis(),
                List.of());
    }
}
