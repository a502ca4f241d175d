package hookline.app.sources;

import hookline.base.Deadline;
import hookline.base.InputException;
import hookline.base.Words;
import hookline.circuit.Gate;
import hookline.circuit.Instruction;
import hookline.circuit.Noise;
import hookline.circuit.annotated.AnnotatedCircuit;
import hookline.design.Design;
import hookline.design.Settings;
import hookline.design.compiler.Channel;
import hookline.design.compiler.Compiled;
import hookline.engine.detectors.Audit;
import hookline.engine.detectors.Breakage;
import hookline.engine.faults.Faults;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;

/** Turns a circuit into a design that has its gates in its layers, whatever they are. */
final class KeptGates {
    private static final int MOST_NAMED = 4;
    private static final double SECONDS_TO_COUNT = 10;

    private final AnnotatedCircuit file;
    private final QubitPlaces places;
    private final PlacedCircuit circuit;

    private KeptGates(AnnotatedCircuit file) {
        this.file = file;
        places = QubitPlaces.of(file);
        circuit = PlacedCircuit.of(file, places::place);
    }

    /** The design has the noise model that suits it. The error says what no design can hold. */
    static Conversion of(AnnotatedCircuit file) {
        KeptGates kept = new KeptGates(file);
        return kept.withCodes().orElseGet(kept::withStatedParities);
    }

    /** For a circuit that is known not to be rounds of checks. */
    static Conversion stating(AnnotatedCircuit file) {
        return new KeptGates(file).withStatedParities();
    }

    /** Present if the codes can be told, and the parities that follow from them are the file's. */
    private Optional<Conversion> withCodes() {
        return LatticeStages.of(circuit)
                .filter(design ->
                        Channel.compile(design, Noise.DEFAULT) instanceof Channel channel && standsForFile(channel))
                .map(design -> new Conversion(
                        design,
                        Stream.concat(
                                        Stream.of("The gates are kept. The detectors and observables are derived"
                                                + (circuit.statesParities()
                                                        ? ": they span the same parities as the file's, but may be numbered and combined otherwise."
                                                        : ", since the file states none.")),
                                        losses())
                                .toList()));
    }

    private boolean standsForFile(Channel channel) {
        PlacedCircuit compiled = PlacedCircuit.of(channel);
        return compiled.hasGatesOf(circuit) && (!circuit.statesParities() || compiled.hasParitiesOf(circuit));
    }

    private Conversion withStatedParities() {
        if (circuit.layers().isEmpty()) {
            throw new InputException("it has no gates");
        }

        Design design = Design.empty()
                .withStages(StatedStages.of(
                        circuit, places.moved().size() < places.byQubit().size()))
                .withSettings(Settings.DEFAULT
                        .withNoise(Noise.DEFAULT.withoutRounds())
                        .completing(false));
        if (Breakage.of(file.program()).isPresent()) {
            // A design would replace the parities that do not hold. This names them instead.
            Faults.of(file.program());
        }
        Channel channel = Compiled.require(design, design.settings().noise());
        List<String> changes = new ArrayList<>();
        boolean complete = circuit.statesParities() && isComplete(channel);
        changes.add("The gates are kept, and the design states the file's detectors and observables."
                + (complete ? "" : " Any that the file leaves out are not added."));
        channel.warnings().forEach(warning -> changes.add(warning.message()));
        if (!PlacedCircuit.of(channel).hasGatesOf(circuit)) {
            changes.add(
                    "The design differs in which products open and close it without noise, so its distance can differ.");
        }
        int[] numbers = file.program().observables();
        if (numbers.length > 0 && numbers[numbers.length - 1] >= numbers.length) {
            changes.add("The observables are numbered from L0 without gaps, in the same order.");
        }
        losses().forEach(changes::add);
        return new Conversion(design.withSettings(design.settings().completing(complete)), changes);
    }

    /** Where there is no time to tell, the detectors stay as they are stated, which gives the same circuit. */
    private static boolean isComplete(Channel channel) {
        return Audit.countMissing(channel.annotated(), Deadline.inSeconds(SECONDS_TO_COUNT))
                .equals(OptionalInt.of(0));
    }

    private Stream<String> losses() {
        List<Instruction> all = file.program().instructions();
        int emptied = file.program().detectorCount() - circuit.detectors().size();
        List<String> lost = new ArrayList<>(List.of("qubit numbers"));
        if (all.stream().anyMatch(each -> !each.origin().tag().isEmpty())) {
            lost.add("tags");
        }
        if (all.stream().anyMatch(each -> each.gate().kind() == Gate.Kind.HERALDED)) {
            lost.add("heralds");
        }
        if (all.stream().anyMatch(each -> each.gate() == Gate.MPAD)) {
            lost.add("the fixed outcomes of MPAD");
        }
        if (emptied > 0) {
            lost.add(Words.count(emptied, "detector") + " that no measurement of a qubit is part of");
        }
        Stream<String> moved = places.moved().isEmpty()
                ? Stream.empty()
                : Stream.of(
                        "A design's qubits have two coordinates each, and no two the same, so places were chosen for "
                                + (places.moved().size() == 1 ? "qubit " : "qubits ")
                                + Words.some(places.moved(), MOST_NAMED) + ".");
        return Stream.concat(Stream.of("Not kept: " + String.join(", ", lost) + "."), moved);
    }
}
