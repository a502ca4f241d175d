package hookline.design.midcycle;

/**
 * The detectors and observables of mid-cycle rounds. They come from the one {@link Parities}, and the drawn design says which
 * logical parities there must be.
 *
 * @param flows for each flow of the drawn design, the outcomes that its closing measurement is compared with
 * @param opening how many outcomes the noiseless input layers have
 */
public record MidCycleParities(List<Derivation.Detector> detectors, List<Bits> flows, List<Bits> observables, int opening) {
    /** The error says how the rounds fail to do what the drawn design does. */
    public static MidCycleParities of(MidCycleRounds run, Derivation drawn) {
        PieceMeasurements measurements = new PieceMeasurements(run, drawn.flows().stream().map(Derivation.FlowRow::logical).toList());
        List<Layer> layers = measurements.layers();
        Layer closing = layers.get(layers.size() - 1);
        List<Bits> parities = new Parities(measurements, (layer, known) -> {}).briefestFirst();
        // A parity is logical if it holds a flow's closing measurement, or sees a logical error.
        Function<Bits, Bits> flowsIn = parity -> parity.filter(closing::holds);
        Function<Bits, Bits> logicalPart = parity -> flowsIn.apply(parity).plus(measurements.logicalErrorsSeenBy(parity));
        Span all = new Span();
        List<Bits> detectors = new ArrayList<>(parities.stream().filter(each -> logicalPart.apply(each).isZero() && all.grow(each)).toList());
        List<Bits> logical = parities.stream().filter(all::grow).toList();
        Span.kernel(logical, logicalPart).forEach(sum -> detectors.add(sum.sumOf(logical::get)));
        Span seen = new Span();
        List<Bits> observables = Span.kernel(logical, flowsIn).stream()
                .map(sum -> sum.sumOf(logical::get))
                .filter(parity -> seen.grow(logicalPart.apply(parity)))
                .toList();
        if (observables.size() != drawn.observables().size() || observables.size() > 1) {
            throw new InputException("beside its flows, a design in such rounds can have one observable, which starts where a patch is prepared. This has "
                    + drawn.observables().size() + ", and the rounds have " + observables.size() + " of that kind");
        }
        Span byFlow = Span.labelled(logical, flowsIn);
        List<Bits> flows = closing.measurements()
                .mapToObj(flow -> byFlow.express(Bits.of(flow))
                        .map(sum -> measurements.outcomesOf(sum.sumOf(logical::get)).plus(measurements.get(flow).records()))
                        .orElseThrow(() -> new InputException("the flow " + drawn.flows().get(flow - closing.first()).flow() + " would not hold")))
                .toList();
        requireKnown(measurements, layers.get(layers.size() - 2), detectors);
        return new MidCycleParities(
                detectors.stream().sorted(Comparator.comparingInt(Bits::last)).map(parity -> detector(measurements, parity)).toList(),
                flows,
                observables.stream().map(measurements::outcomesOf).toList(),
                layers.get(1).end());
    }

    /** The noiseless output layer may only confirm what is known, or it would finish a deformation for free. */
    private static void requireKnown(PieceMeasurements measurements, Layer output, List<Bits> detectors) {
        Span confirmed = Span.of(detectors.stream().map(parity -> parity.filter(output::holds)).toList());
        output.measurements().filter(check -> !confirmed.contains(Bits.of(check))).findFirst().ifPresent(check -> {
            throw new InputException("the last stage is too short to measure the check at " + measurements.get(check).place());
        });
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
