package hookline.design.parities;

import static java.util.stream.Collectors.groupingBy;

import hookline.base.Words;
import hookline.base.algebra.Basis;
import hookline.base.algebra.Bits;
import hookline.base.algebra.Pauli;
import hookline.base.lattice.DataPauli;
import hookline.base.lattice.Place;
import hookline.design.Design;
import hookline.design.LogicalQubit;
import hookline.design.logical.LogicalBasis;
import hookline.engine.parities.Comparison;
import hookline.engine.parities.Layer;
import hookline.engine.parities.Measurement;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Says what a parity stands for, in a researcher's words. */
final class ParityNames {
    private final DesignMeasurements measurements;
    private final Design design;
    private final StageGroups groups;
    private final Map<Layer, List<BitSet>> patches = new HashMap<>();
    private final Map<Integer, List<LogicalQubit>> logicals = new HashMap<>();
    private final Map<Bits, String> superstabilizers = new HashMap<>();
    private final Map<String, Integer> uses = new HashMap<>();

    ParityNames(DesignMeasurements measurements, StageGroups groups) {
        this.groups = groups;
        this.measurements = measurements;
        design = measurements.design();
    }

    /** No two parities get the same name, unless they are comparisons of one superstabilizer. */
    List<String> of(List<Roles.Member> members) {
        List<String> plain = members.stream()
                .map(each -> each.comparison().map(this::ofComparison).orElseGet(() -> ofObservable(each.parity())))
                .toList();
        Map<String, Long> counts = plain.stream().collect(groupingBy(name -> name, Collectors.counting()));
        List<String> names = new ArrayList<>();
        for (Roles.Member member : members) {
            String name = plain.get(names.size());
            names.add(member.comparison()
                    .filter(each -> each.kind() == Comparison.Kind.SUPERSTABILIZER)
                    // Gates give their qubits new wires, so past them a superstabilizer is known by its place.
                    .map(each -> design.hasGates()
                            ? name
                            : superstabilizers.computeIfAbsent(
                                    measurements.product(each.factors()), pauli -> numbered(name)))
                    .orElseGet(() ->
                            counts.getOrDefault(name, 0L) == 1 ? name : numbered(name + ", " + when(member.parity()))));
        }
        return names;
    }

    private String numbered(String name) {
        int use = uses.merge(name, 1, Integer::sum);
        return use == 1 ? name : name + " (" + use + ")";
    }

    private String when(Bits parity) {
        int first = measurements.layerOf(parity.get(0)).round();
        Layer last = measurements.layerOf(parity.last());
        int end = last.kind() == Layer.Kind.CHECKS ? last.round() : last.round() - 1;
        return first >= end
                ? "round " + end
                : "rounds " + Math.max(1, first) + " to " + Math.min(end, design.totalRounds());
    }

    private String ofComparison(Comparison comparison) {
        Measurement first = measurements.get(comparison.factors().get(0));
        Place place = measurements.middleOf(comparison.factors());
        return switch (comparison.kind()) {
            case SUPERSTABILIZER -> first.basis() + " superstabilizer around " + place;
            case SPARE_QUBIT -> "qubit " + place + ", prepared and read out in no check";
            default -> "check " + first.basis() + " " + place + ", across rounds that skip it";
        };
    }

    private String ofObservable(Bits parity) {
        Layer start = measurements.layerOf(parity.get(0));
        Layer end = measurements.layerOf(parity.last());
        Basis basis = measurements.get(parity.last()).basis();
        List<Layer> crossed = measurements.rounds().stream()
                .filter(round ->
                        start.index() < round.index() && round.index() <= end.index() && !measurements.repeats(round))
                .toList();
        if (crossed.isEmpty()) {
            return ofOneRound(parity, basis, end.stageIndex());
        }
        boolean prepared = start.kind() == Layer.Kind.PREPARATION || start.kind() == Layer.Kind.GATES;
        boolean readOut = end.kind() == Layer.Kind.READOUT || end.kind() == Layer.Kind.GATES;
        if (prepared && readOut) {

            boolean onePatch = crossed.stream()
                    .allMatch(round -> patchNumbers(round, measurements.carriedInto(round, parity))
                                    .size()
                            == 1);
            if (onePatch) {
                return memory(crossed, parity);
            }
        }
        return operator(crossed, parity) + ", "
                + (prepared
                        ? "prepared and then " + (readOut ? "read out" : "measured")
                        : readOut ? "measured and then read out" : "measured twice");
    }

    private String ofOneRound(Bits parity, Basis basis, int stageIndex) {
        Layer round = measurements.rounds().stream()
                .filter(each -> each.stageIndex() == stageIndex)
                .findFirst()
                .orElseThrow();
        Bits support = Bits.of(parity.stream()
                .mapToObj(check -> design.codeAt(stageIndex)
                        .checkAt(measurements.get(check).place().site()))
                .flatMap(Optional::stream)
                .flatMap(check -> check.qubits().stream())
                .mapToInt(qubit -> measurements.wires(stageIndex).bit(basis, qubit))
                .distinct());
        return "stability of the " + basis + " checks of " + patchesHolding(round, support) + " in "
                + design.nameOf(stageIndex);
    }

    /** Gates can turn what was prepared into another logical operator, as they do on the way into the Y basis. */
    private String memory(List<Layer> crossed, Bits parity) {
        boolean alongY = crossed.stream()
                .anyMatch(round -> measurements.isLeftByGates(round)
                        && logicalFactors(round, parity).stream().anyMatch(factor -> factor.startsWith("Y")));
        // The qubits of a mixed code are prepared in several bases, so only the logical operator names the memory.
        List<String> factors =
                design.codeAt(crossed.get(0).stageIndex()).firstMixed().isPresent()
                        ? logicalFactors(crossed.get(0), parity)
                        : List.of();
        return (alongY
                        ? "Y"
                        : factors.size() == 1
                                ? factors.get(0).substring(0, 1)
                                : measurements.get(parity.get(0)).basis().name())
                + " memory of " + patchesHolding(crossed.get(0), measurements.carriedInto(crossed.get(0), parity));
    }

    private DataPauli carried(Layer round, Bits parity) {
        return measurements.wires(round.stageIndex()).onQubits(measurements.carriedInto(round, parity));
    }

    /** As logical operators of the stage in which it has most factors, or else by its qubits. */
    private String operator(List<Layer> crossed, Bits parity) {
        return crossed.stream()
                .filter(round -> round.end() <= parity.last())
                .map(round -> logicalFactors(round, parity))
                .filter(factors -> !factors.isEmpty())
                .max(Comparator.comparingInt(List::size))
                .map(factors -> String.join("·", factors))
                .orElseGet(() -> carried(crossed.get(0), parity).brief());
    }

    private List<String> logicalFactors(Layer round, Bits parity) {
        Pauli carried = Pauli.positive(measurements.carriedInto(round, parity));
        Wires wires = measurements.wires(round.stageIndex());
        List<LogicalQubit> basis =
                logicals.computeIfAbsent(round.stageIndex(), stageIndex -> LogicalBasis.at(design, stageIndex));
        List<String> factors = new ArrayList<>();
        for (int i = 0; i < basis.size(); i++) {
            boolean x = !carried.commutesWith(wires.pauli(basis.get(i).operator(Basis.Z)));
            boolean z = !carried.commutesWith(wires.pauli(basis.get(i).operator(Basis.X)));
            if (x || z) {
                factors.add((x && z ? "Y" : x ? "X" : "Z") + (i + 1));
            }
        }
        return factors;
    }

    /** Patches are numbered from 1 in the reading order of a stage's code. */
    private List<Integer> patchNumbers(Layer round, Bits pauli) {
        List<BitSet> all = patches.computeIfAbsent(round, groups::patches);
        return IntStream.rangeClosed(1, all.size())
                .filter(number ->
                        pauli.stream().anyMatch(bit -> all.get(number - 1).get(bit / 2)))
                .boxed()
                .toList();
    }

    private String patchesHolding(Layer round, Bits pauli) {
        List<Integer> numbers = patchNumbers(round, pauli);
        return numbers.isEmpty() ? "one qubit" : (numbers.size() == 1 ? "patch " : "patches ") + Words.some(numbers, 4);
    }
}
