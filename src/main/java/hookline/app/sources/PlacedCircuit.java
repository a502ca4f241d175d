package hookline.app.sources;

import hookline.base.Cancellation;
import hookline.base.InputException;
import hookline.base.algebra.Bits;
import hookline.base.algebra.Span;
import hookline.base.lattice.Place;
import hookline.circuit.Gate;
import hookline.circuit.Instruction;
import hookline.circuit.Program;
import hookline.circuit.Target;
import hookline.circuit.annotated.AnnotatedCircuit;
import hookline.design.PlacedGate;
import hookline.design.compiler.Channel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A circuit as layers of gates on places, with its parities. It has no noise, no tags and no qubit numbers.
 *
 * @param layers from the first that has a gate to the last
 * @param observables in the order of their numbers
 */
record PlacedCircuit(List<List<Step>> layers, List<Detector> detectors, List<Bits> observables) {
    /** One gate, and the round that it was declared or inferred to be in. */
    record Step(PlacedGate gate, int round, boolean noiseless) {}

    /** Outcomes are counted among those of the gates, without heralds and padding. */
    record Detector(Bits outcomes, List<Double> coordinates) {}

    /** The error names the line of what a design cannot hold. */
    static PlacedCircuit of(AnnotatedCircuit circuit, IntFunction<Place> places) {
        Program program = circuit.program();
        List<List<Step>> layers = new ArrayList<>();
        List<Step> layer = new ArrayList<>();
        List<Detector> detectors = new ArrayList<>();
        SortedMap<Integer, Bits> observables = new TreeMap<>();
        List<Bits> record = new ArrayList<>();
        for (int position = 0, measured = 0; position < program.length(); position++) {
            Cancellation.check();
            Instruction instruction = program.instruction(position);
            Gate gate = instruction.gate();
            requirePlain(instruction);
            if (gate == Gate.TICK || circuit.schedule().followsImpliedTick(position)) {
                layers.add(layer);
                layer = new ArrayList<>();
            }
            if (gate.isQuantum()) {
                layer.addAll(steps(circuit, position, places));
            } else if (gate == Gate.DETECTOR) {
                detectors.add(new Detector(
                        instruction.records(record.size()).sumOf(record::get),
                        Arrays.stream(program.coordinates(detectors.size()))
                                .boxed()
                                .toList()));
            } else if (gate == Gate.OBSERVABLE_INCLUDE) {
                observables.merge(
                        (int) instruction.argument(0),
                        instruction.records(record.size()).sumOf(record::get),
                        Bits::plus);
            }
            for (int left = instruction.outcomes(); left > 0; left--) {
                record.add(gate.isQuantum() ? Bits.of(measured++) : Bits.ZERO);
            }
        }
        layers.add(layer);
        detectors.removeIf(detector -> detector.outcomes().isZero());
        return new PlacedCircuit(trimmed(layers), detectors, List.copyOf(observables.values()));
    }

    /** A design's own circuit. */
    static PlacedCircuit of(Channel channel) {
        return of(channel.annotated(), channel.qubits()::place);
    }

    private static void requirePlain(Instruction instruction) {
        int line = instruction.origin().line();
        if (instruction.hasControls()) {
            throw InputException.atLine(
                    line,
                    instruction.gate() + " is controlled by "
                            + (Arrays.stream(instruction.targets()).anyMatch(Target::isRecord)
                                    ? "an outcome"
                                    : "a sweep bit")
                            + ", and a design has no feedback and no sweep bits");
        }
        if (instruction.gate() == Gate.OBSERVABLE_INCLUDE && instruction.qubits().length > 0) {
            throw InputException.atLine(
                    line,
                    "this observable lists Paulis, and those of a design list only outcomes; measure the Paulis with MPP");
        }
    }

    private static List<Step> steps(AnnotatedCircuit circuit, int position, IntFunction<Place> places) {
        Instruction instruction = circuit.program().instruction(position);
        int round = circuit.moment(position).round();
        boolean noiseless = circuit.schedule().isNoiseless(position);
        return InputException.naming(
                "line " + instruction.origin().line(),
                () -> instruction.eachApplication().stream()
                        .map(each -> new Step(PlacedGate.of(each, places), round, noiseless))
                        .toList());
    }

    private static <T> List<List<T>> trimmed(List<List<T>> layers) {
        int[] used = IntStream.range(0, layers.size())
                .filter(i -> !layers.get(i).isEmpty())
                .toArray();
        return used.length == 0 ? List.of() : layers.subList(used[0], used[used.length - 1] + 1);
    }

    boolean statesParities() {
        return !detectors.isEmpty() || !observables.isEmpty();
    }

    Stream<Step> steps() {
        return layers.stream().flatMap(List::stream);
    }

    /** The layers without the noiseless products that open and close a channel. */
    List<List<PlacedGate>> body() {
        return trimmed(layers.stream()
                .map(layer -> layer.stream()
                        .filter(step -> !step.noiseless())
                        .map(Step::gate)
                        .toList())
                .toList());
    }

    /** The qubits of the {@link #body}. Any other is a reference. */
    Set<Place> workingQubits() {
        return steps().filter(step -> !step.noiseless())
                .flatMap(step -> step.gate().qubits().stream())
                .collect(Collectors.toSet());
    }

    /** Whether every qubit meets the same gates in the same layers of the {@link #body}. */
    boolean hasGatesOf(PlacedCircuit other) {
        return byQubit(body()).equals(byQubit(other.body()));
    }

    private static List<Map<Place, List<PlacedGate>>> byQubit(List<List<PlacedGate>> layers) {
        List<Map<Place, List<PlacedGate>>> all = new ArrayList<>();
        for (List<PlacedGate> layer : layers) {
            Map<Place, List<PlacedGate>> met = new HashMap<>();
            layer.forEach(gate -> gate.qubits()
                    .forEach(qubit ->
                            met.computeIfAbsent(qubit, key -> new ArrayList<>()).add(gate)));
            all.add(met);
        }
        return all;
    }

    /**
     * For a circuit with the same gates: whether its detectors span the same parities, and its observables too, up to
     * detectors. The same faults are then undetected in both, and the same of those are logical errors.
     */
    boolean hasParitiesOf(PlacedCircuit other) {
        Map<Object, Integer> numbers = new HashMap<>();
        List<Bits> own = meanings(numbers);
        List<Bits> others = other.meanings(numbers);
        return spanAlike(parities(own, List.of()), other.parities(others, List.of()))
                && spanAlike(parities(own, observables), other.parities(others, other.observables));
    }

    private record Reading(PlacedGate gate, int occurrence) {}

    private record EndPauli(int gatesBefore, Place qubit, char letter) {}

    /**
     * What each outcome stands for, in terms that two circuits share. A noiseless one stands for its Pauli on the
     * working qubits, since the two may choose other products for the same code and logical operators.
     */
    private List<Bits> meanings(Map<Object, Integer> numbers) {
        ToIntFunction<Object> number = name -> numbers.computeIfAbsent(name, key -> numbers.size());
        Set<Place> working = workingQubits();
        Map<PlacedGate, Integer> seen = new HashMap<>();
        List<Bits> meanings = new ArrayList<>();
        int gatesBefore = 0;
        for (Step step : steps().toList()) {
            PlacedGate gate = step.gate();
            if (step.noiseless()) {
                meanings.add(Bits.of(endPaulis(gate, gatesBefore)
                        .filter(each -> working.contains(each.qubit()))
                        .mapToInt(number)));
            } else {
                gatesBefore++;
                if (gate.gate().isMeasurement()) {
                    meanings.add(Bits.of(number.applyAsInt(new Reading(gate, seen.merge(gate, 1, Integer::sum)))));
                }
            }
        }
        return meanings;
    }

    private static Stream<EndPauli> endPaulis(PlacedGate product, int gatesBefore) {
        return IntStream.range(0, product.qubits().size())
                .boxed()
                .flatMap(i -> Stream.of('X', 'Z')
                        .filter(letter -> product.paulis().charAt(i) == letter
                                || product.paulis().charAt(i) == 'Y')
                        .map(letter ->
                                new EndPauli(gatesBefore, product.qubits().get(i), letter)));
    }

    private List<Bits> parities(List<Bits> meanings, List<Bits> besideDetectors) {
        return Stream.concat(detectors.stream().map(Detector::outcomes), besideDetectors.stream())
                .map(parity -> parity.sumOf(meanings::get))
                .toList();
    }

    private static boolean spanAlike(List<Bits> first, List<Bits> second) {
        Span span = Span.of(first);
        return span.rank() == Span.of(second).rank() && second.stream().allMatch(span::contains);
    }
}
