package hookline.design.compiler;

import static java.util.stream.Collectors.groupingBy;

import hookline.base.InputException;
import hookline.base.Words;
import hookline.base.algebra.Bits;
import hookline.base.algebra.Pauli;
import hookline.base.lattice.DataPauli;
import hookline.base.lattice.PauliTrace;
import hookline.base.lattice.Place;
import hookline.base.lattice.Site;
import hookline.circuit.Noise;
import hookline.circuit.annotated.AnnotatedCircuit;
import hookline.circuit.annotated.Calibration;
import hookline.circuit.annotated.CircuitSource;
import hookline.circuit.annotated.Moment;
import hookline.circuit.annotated.Warning;
import hookline.design.Check;
import hookline.design.Chip;
import hookline.design.Code;
import hookline.design.Cycles;
import hookline.design.Design;
import hookline.design.LogicalQubit;
import hookline.design.ParityRole;
import hookline.design.Problem;
import hookline.design.hardware.Realized;
import hookline.design.logical.Flow;
import hookline.design.logical.LogicalAction;
import hookline.design.midcycle.MidCycleParities;
import hookline.design.midcycle.MidCycleRounds;
import hookline.design.parities.Derivation;
import hookline.design.parities.Parity;
import hookline.engine.faults.Story;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A valid design, compiled: its noisy circuit, and what is needed to read that circuit in the design's terms. */
public final class Channel implements Compiled, CircuitSource {
    /** Qubits times layers, over all rounds. The distance-51 memory has 1.6 million. */
    private static final long MOST_LOCATIONS = 30_000_000;

    private final Realized realized;
    private final Design design;
    private final Noise noise;
    private final Qubits qubits;
    private final Derivation derivation;
    private final List<Derivation.Detector> detectors;
    private final Optional<GivenParities> given;
    private final Optional<MidCycleParities> midCycle;

    /** What is written out, which differs from the realized design only in a mid-cycle fit. */
    private final Realized written;

    private final Ends ends;
    private final AnnotatedCircuit circuit;

    private Channel(Realized realized, Noise noise, Derivation derivation) {
        this.realized = realized;
        design = realized.running();
        this.noise = noise;
        this.derivation = derivation;
        qubits = new Qubits(
                design, realized.midCycle().map(MidCycleRounds::qubits).orElse(Set.of()));
        midCycle = realized.midCycle().map(run -> MidCycleParities.of(run, derivation));
        written = midCycle.isPresent() ? realized.asGates() : realized;
        ends = midCycle.isPresent()
                ? Ends.of(realized.midCycle().orElseThrow(), midCycle.get(), qubits, derivation, design.outputIndex())
                : Ends.of(design, qubits, derivation);
        given = design.statesParities()
                ? Optional.of(GivenParities.of(
                        design,
                        derivation,
                        (stated, observables) -> CircuitWriter.write(written, qubits, ends, stated, observables)))
                : Optional.empty();
        detectors = given.map(GivenParities::detectors)
                .or(() -> midCycle.map(MidCycleParities::detectors))
                .orElseGet(() -> derivation.detectors(false));
        circuit = write(
                detectors,
                given.map(GivenParities::observables)
                        .or(() -> midCycle.map(MidCycleParities::observables))
                        .orElseGet(derivation::observables));
    }

    private AnnotatedCircuit write(List<Derivation.Detector> chosen, List<Bits> observables) {
        AnnotatedCircuit plain = CircuitWriter.write(written, qubits, ends, chosen, observables);
        Chip chip = design.settings().chip();
        return (chip.gates() == Chip.Gates.CZ ? plain.inCzGates() : plain)
                .withNoise(
                        noise,
                        chip.calibratedParts() == 0
                                ? Calibration.NONE
                                : (targets, general) -> chip.noiseOn(
                                        Arrays.stream(targets)
                                                .mapToObj(qubits::place)
                                                .toList(),
                                        general));
    }

    public static Compiled compile(Design drawn, Noise noise) {
        if (locations(drawn) > MOST_LOCATIONS) {
            return new Invalid(List.of(tooLarge(drawn)));
        }
        Realized realized = Realized.of(drawn);
        Design design = realized.running();
        List<Problem> problems = realized.visibleProblems();
        if (!problems.isEmpty()) {
            return new Invalid(problems);
        }
        Derivation derivation = new Derivation(design);
        if (!realized.superstabilizers().isEmpty()) {
            Derivation intact = new Derivation(Cycles.unfolded(drawn));
            if (!intact.randomChecks().isEmpty()) {
                return new Invalid(realized.inDrawnTerms(List.of(leftRandom(Cycles.unfolded(drawn), intact))));
            }
            Optional<String> difference = difference(intact, derivation);
            if (difference.isPresent()) {
                return new Invalid(List.of(realized.changedAction(difference.get())));
            }
        }
        if (!derivation.randomChecks().isEmpty()) {
            return new Invalid(realized.inDrawnTerms(List.of(leftRandom(design, derivation))));
        }
        if (design.statesParities()) {
            return withStatedParities(realized, noise, derivation);
        }
        return derivation.flows().isEmpty() && derivation.observables().isEmpty()
                ? new Invalid(List.of(nothingToProtect(drawn)))
                : realized.midCycle().isPresent()
                        ? inMidCycle(realized, noise, derivation)
                        : new Channel(realized, noise, derivation);
    }

    private static Compiled inMidCycle(Realized realized, Noise noise, Derivation derivation) {
        try {
            return new Channel(realized, noise, derivation);
        } catch (InputException wrong) {
            return new Invalid(List.of(Realized.misfit(String.valueOf(wrong.getMessage()))));
        }
    }

    private static Compiled withStatedParities(Realized realized, Noise noise, Derivation derivation) {
        try {
            return new Channel(realized, noise, derivation);
        } catch (InputException lost) {
            return new Invalid(List.of(new Problem(
                    realized.outputIndex() - 1,
                    Words.capitalized(String.valueOf(lost.getMessage())) + ".",
                    "Undo the change to the gates, or state other parities.",
                    List.of(),
                    List.of())));
        }
    }

    /** A design on a chip with dead parts is analyzed only if it still does what the intact one does. */
    private static Optional<String> difference(Derivation intact, Derivation adapted) {
        if (!adapted.randomChecks().isEmpty()) {
            return Optional.of("some checks of the output are left random");
        }
        if (!actionOf(adapted).isLike(actionOf(intact))) {
            return Optional.of("the action would be " + actionOf(adapted) + ", and not " + actionOf(intact));
        }
        return Optional.of("there would be " + Words.count(adapted.observables().size(), "observable")
                        + " beside the flows, and not " + intact.observables().size())
                .filter(text ->
                        adapted.observables().size() != intact.observables().size());
    }

    private static LogicalAction actionOf(Derivation derivation) {
        return new LogicalAction(
                derivation.inputBasis().size(),
                derivation.outputBasis().size(),
                derivation.flows().stream().map(Derivation.FlowRow::flow).toList());
    }

    private static long locations(Design design) {
        return design.roundStages()
                .mapToLong(stage -> stage.rounds()
                        * ((1L
                                                + stage.code().qubits().size()
                                                + stage.code().checks().size())
                                        * (stage.code().layers() + 2)
                                + stage.gates().stream()
                                        .mapToLong(round -> round.gates().count())
                                        .max()
                                        .orElse(0)))
                .sum();
    }

    private static Problem tooLarge(Design design) {
        return new Problem(
                design.outputIndex() - 1,
                "The circuit would have more than the limit of " + Words.count(MOST_LOCATIONS, "qubit step") + ".",
                "Use fewer rounds or smaller patches.",
                List.of(),
                List.of());
    }

    private static Problem leftRandom(Design design, Derivation derivation) {
        int stageIndex = derivation.randomChecks().firstKey();
        List<Site> sites = derivation.randomChecks().getOrDefault(stageIndex, List.of());
        Code code = design.codeAt(stageIndex);
        boolean atOutput = stageIndex == design.outputIndex();
        return new Problem(
                stageIndex,
                (atOutput
                                ? "The stages leave these output checks random: "
                                : "The gates of round " + (design.roundsBefore(stageIndex) + 1)
                                        + " leave these checks random: ")
                        + Words.some(
                                sites.stream()
                                        .map(site -> code.checkAt(site)
                                                .map(Check::name)
                                                .orElse("the product around " + site))
                                        .toList(),
                                3)
                        + ".",
                atOutput
                        ? "Measure them in the last stage, or change the output code to match it."
                        : "Mend the gates, or change the stage's checks to those that the gates measure.",
                List.of(),
                sites);
    }

    private static Problem nothingToProtect(Design design) {
        int stageIndex = Math.min(1, design.stages().size());
        boolean blank = design.extent().isEmpty();
        return new Problem(
                stageIndex,
                blank ? "There are no qubits yet." : "There is no logical qubit or outcome to protect.",
                blank
                        ? "Drag out a patch."
                        : "Read out in the basis that was prepared, give the patch two X and two Z boundaries, or remove a check.",
                List.copyOf(design.codeAt(stageIndex).qubits()),
                List.of());
    }

    /** As it runs. Its stages are those that the user drew only if it has no dead parts and no cycles. */
    public Design design() {
        return design;
    }

    public Realized realized() {
        return realized;
    }

    public Noise noise() {
        return noise;
    }

    @Override
    public AnnotatedCircuit annotated() {
        return circuit;
    }

    /** The circuit with every deterministic parity as a detector, as in the paper, if it differs and can still fail. */
    public Optional<AnnotatedCircuit> withCompleteDetectors() {
        return derivation.observables().isEmpty() || derivation.flows().isEmpty() || midCycle.isPresent()
                ? Optional.empty()
                : Optional.of(write(derivation.detectors(true), List.of()));
    }

    public Qubits qubits() {
        return qubits;
    }

    private int runningStageOf(Story story) {
        Moment moment = story.moment();
        return realized.roundCount(moment.stageIndex()) > 0
                ? design.stageOfRound(moment.round())
                : realized.firstStageOf(moment.stageIndex());
    }

    /** The check whose ancilla a fault strikes. */
    public Optional<Check> checkStruckBy(Story story) {
        return design.roundsAt(runningStageOf(story))
                .filter(stage -> story.ancilla().isPresent() && story.place().isSite())
                .flatMap(stage -> stage.ordinaryChecks(0).checkAt(story.place().site()));
    }

    /** The measurement whose outcome a fault flips, if it is such a fault. */
    public Optional<Outcome> outcomeFlippedBy(Story story) {
        if (!story.fault().isOutcomeFlip()) {
            return Optional.empty();
        }
        int round = story.moment().round();
        Set<Place> struck =
                Arrays.stream(story.struck()).mapToObj(qubits::place).collect(Collectors.toSet());
        Stream<Outcome> ofGates = design.roundsAt(runningStageOf(story)).stream()
                .flatMap(stage -> stage.gates().stream())
                .flatMap(gates -> gates.measurements().stream())
                .filter(gate -> struck.equals(Set.copyOf(gate.qubits())))
                .map(gate -> Outcome.of(round, gate));
        Stream<Outcome> ofData = Outcome.ofData(design, runningStageOf(story)).stream()
                .filter(each -> struck.equals(Set.of(each.place())));
        // Where a round measures the same qubits twice, their place does not say which outcome it is.
        return checkStruckBy(story)
                .map(check -> Outcome.of(round, check))
                .or(() -> Optional.of(Stream.concat(ofData, ofGates).toList())
                        .filter(all -> all.size() == 1)
                        .map(all -> all.get(0)));
    }

    /** The logical action. Flow i is observable i. */
    public List<Flow> flows() {
        return IntStream.range(0, ends.flows().size())
                .mapToObj(i -> {
                    Flow drawn = derivation.flows().get(i).flow();
                    return new Flow(
                            drawn.input(),
                            drawn.output(),
                            drawn.negative(),
                            ends.flows().get(i).outcomes().filter(outcome -> outcome >= openingOutcomes()));
                })
                .toList();
    }

    private int openingOutcomes() {
        return ends.bellPairs().size() + ends.input().stabilizers().size();
    }

    public LogicalAction action() {
        return actionOf(derivation);
    }

    /** For each flow, the measurements whose parity it depends on. */
    public List<List<Outcome>> flowOutcomes() {
        return flows().stream()
                .map(flow -> Outcome.at(written.running(), flow.outcomes().map(index -> index - openingOutcomes())))
                .toList();
    }

    /** For each detector, the input checks whose values it needs. */
    public List<Bits> inputChecksOfDetectors() {
        Map<Integer, List<Derivation.Detector>> byStage =
                detectors.stream().collect(groupingBy(Derivation.Detector::stageIndex));
        List<Bits> needed = new ArrayList<>();
        Design stages = written.running();
        for (int stageIndex = Design.INPUT; stageIndex <= stages.outputIndex(); stageIndex++) {
            byStage.getOrDefault(stageIndex, List.of())
                    .forEach(each -> needed.add(each.outcomes().filter(outcome -> outcome < openingOutcomes())));
            needed.addAll(Collections.nCopies(
                    Math.max(0, stages.roundCount(stageIndex) - 1)
                            * stages.codeAt(stageIndex).checks().size(),
                    Bits.ZERO));
        }
        return needed;
    }

    public int inputCheckCount() {
        return ends.input().stabilizers().size();
    }

    /** How many detectors stand in the noiseless output layer. They are the last. */
    public int closingDetectors() {
        return (int) detectors.stream()
                .filter(each -> each.stageIndex() == written.running().outputIndex())
                .count();
    }

    /** The parities whose role the user may choose. Those that are observables follow the flows. */
    public List<Parity> parities() {
        return derivation.parities().stream()
                .map(each -> new Parity(
                        realized.drawnStageOf(each.stageIndex()),
                        each.key(),
                        each.name(),
                        each.superstabilizer(),
                        each.proposed(),
                        each.role(),
                        each.measurements()))
                .toList();
    }

    /** How many distinct superstabilizers count as detectors. */
    public int superstabilizers() {
        if (realized.midCycle().isPresent()) {
            return realized.midCycle().get().superstabilizers();
        }
        return (int) parities().stream()
                .filter(each -> each.superstabilizer() && each.role() == ParityRole.CHECK)
                .map(Parity::name)
                .distinct()
                .count();
    }

    public List<String> observableNames() {
        int stated = given.map(each -> each.observables().size()).orElse(0);
        return Stream.of(
                        flows().stream().map(this::spelled),
                        parities().stream()
                                .filter(parity -> parity.role() == ParityRole.OBSERVABLE)
                                .map(Parity::name),
                        IntStream.range(0, stated).mapToObj(i -> "stated parity " + (i + 1)))
                .flatMap(names -> names)
                .toList();
    }

    /** "Logical action: CNOT from 1 to 2", or for a closed circuit "Experiment: X memory of patch 1". */
    public String actionInWords() {
        return (flows().isEmpty() ? "Experiment: " : "Logical action: ")
                + action().name()
                        .orElse(Words.some(observableNames(), 4, flows().isEmpty() ? "; " : ", "))
                        .replace("->", "→")
                        .replace("*", "");
    }

    /** A flow under the labels of its logical qubits, where they have any. */
    public String spelled(Flow flow) {
        return flow.spelled(qubit -> nameOf(inputBasis(), qubit), qubit -> nameOf(outputBasis(), qubit));
    }

    private static String nameOf(List<LogicalQubit> basis, int qubit) {
        return basis.get(qubit).label().isEmpty()
                ? Integer.toString(qubit + 1)
                : "(" + basis.get(qubit).label() + ")";
    }

    public String spelledOutput(Pauli logical) {
        return logical.spelled(qubit -> nameOf(outputBasis(), qubit), "*");
    }

    public PauliTrace traceOf(Parity parity) {
        return derivation.trace(parity.measurements());
    }

    public PauliTrace traceOfFlow(int flow) {
        return derivation.trace(derivation.flows().get(flow).measurements());
    }

    /** A flow's fix-up, on the qubits of the output. */
    public DataPauli fixUpOf(int flow) {
        return qubits.onData(action().fixUps().get(flow).bits().stream()
                .mapToObj(bit -> qubits.operator(outputBasis(), bit))
                .reduce(Pauli.IDENTITY, Pauli::times));
    }

    public List<Warning> warnings() {
        return given.map(GivenParities::warnings).orElseGet(derivation::warnings);
    }

    public List<LogicalQubit> inputBasis() {
        return derivation.inputBasis();
    }

    public List<LogicalQubit> outputBasis() {
        return derivation.outputBasis();
    }
}
