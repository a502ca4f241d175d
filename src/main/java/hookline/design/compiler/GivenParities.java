package hookline.design.compiler;

import hookline.base.Deadline;
import hookline.base.Words;
import hookline.base.algebra.Basis;
import hookline.base.algebra.Bits;
import hookline.circuit.annotated.AnnotatedCircuit;
import hookline.circuit.annotated.Warning;
import hookline.design.Design;
import hookline.design.GateRound;
import hookline.design.StatedParities;
import hookline.design.parities.Derivation;
import hookline.engine.detectors.Audit;
import hookline.engine.detectors.LostParities;
import hookline.engine.detectors.Mending;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The detectors and observables of a design that states its own, brought up to date with its gates as a file's are: those that
 * hold stay, observables follow, and what is missing is derived.
 */
record GivenParities(List<Derivation.Detector> detectors, List<Bits> observables, List<Warning> warnings) {
    private static final double SECONDS_TO_COUNT = 2;

    /** Writes the design's circuit with these detectors and observables. */
    interface Writer extends BiFunction<List<Derivation.Detector>, List<Bits>, AnnotatedCircuit> {}

    /** The error says which observable cannot follow. */
    static GivenParities of(Design design, Derivation derivation, Writer writer) {
        OutcomeRecord record = new OutcomeRecord(design, derivation.openingOutcomes());
        List<Derivation.Detector> detectors = new ArrayList<>();
        SortedMap<Integer, Bits> parts = new TreeMap<>();
        int unreadable = 0;
        for (int stageIndex = 1, round = 1;
                stageIndex < design.outputIndex();
                round += design.roundCount(stageIndex++)) {
            StatedParities stated = design.roundsAt(stageIndex)
                    .flatMap(stage -> stage.gatesOfRound(0))
                    .map(GateRound::stated)
                    .orElse(StatedParities.NONE);
            for (StatedParities.Detector each : stated.detectors()) {
                int[] outcomes = record.numbers(round, each.readings());
                if (outcomes.length == each.readings().size()) {
                    detectors.add(new Derivation.Detector(
                            Bits.of(outcomes), stageIndex, each.place(), Basis.Z, each.marks()));
                } else {
                    unreadable++;
                }
            }
            for (Map.Entry<Integer, List<StatedParities.Reading>> part :
                    stated.observables().entrySet()) {
                parts.merge(part.getKey(), Bits.of(record.numbers(round, part.getValue())), Bits::plus);
            }
        }
        return new GivenParities(detectors, List.copyOf(parts.values()), List.of())
                .upToDate(
                        unreadable, derivation.flows().size(), design.settings().completes(), record, writer);
    }

    private static List<Warning> leftOut(AnnotatedCircuit circuit) {
        int missing = Audit.countMissing(circuit, Deadline.inSeconds(SECONDS_TO_COUNT))
                .orElse(0);
        return missing == 0
                ? List.of()
                : List.of(new Warning(
                        Warning.Kind.MISSING_DETECTORS,
                        "The design keeps its detectors as they are stated, and they leave out "
                                + Words.count(missing, "detector") + ". The distance may be higher with them.",
                        1,
                        List.of()));
    }

    private GivenParities upToDate(int unreadable, int flows, boolean completes, OutcomeRecord record, Writer writer) {
        AnnotatedCircuit stated = writer.apply(detectors, observables);
        LostParities lost = LostParities.of(stated.program());
        List<Derivation.Detector> kept = IntStream.range(0, detectors.size())
                .filter(detector -> !lost.detectors().contains(detector))
                .mapToObj(detectors::get)
                .collect(Collectors.toCollection(ArrayList::new));
        List<Bits> followed = IntStream.range(0, observables.size())
                .mapToObj(i -> observables.get(i).plus(lost.changes().getOrDefault(flows + i, Bits.ZERO)))
                .toList();
        int dropped = unreadable + lost.detectors().size();
        boolean intact = dropped == 0 && lost.changes().isEmpty();
        List<Bits> added = intact && !completes
                ? List.of()
                : Mending.completing(intact ? stated : writer.apply(kept, followed))
                        .added();
        added.forEach(parity -> kept.add(record.detector(parity)));
        kept.sort(Comparator.comparingInt(Derivation.Detector::stageIndex));
        return new GivenParities(
                kept,
                followed,
                intact && added.isEmpty()
                        ? completes ? List.of() : leftOut(stated)
                        : List.of(new Warning(
                                Warning.Kind.DERIVED_DETECTORS,
                                "The design states its own parities. " + lost.describe(dropped, added.size())
                                        + " The distance is that of these detectors; the circuit's author may have chosen others.",
                                1,
                                List.of())));
    }
}
