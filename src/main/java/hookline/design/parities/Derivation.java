package hookline.design.parities;

import static java.util.stream.Collectors.toSet;

import hookline.base.Lazy;
import hookline.base.Words;
import hookline.base.algebra.Basis;
import hookline.base.algebra.Bits;
import hookline.base.algebra.Commutation;
import hookline.base.algebra.Pauli;
import hookline.base.algebra.Span;
import hookline.base.lattice.DataPauli;
import hookline.base.lattice.PauliTrace;
import hookline.base.lattice.Place;
import hookline.base.lattice.Site;
import hookline.circuit.annotated.Warning;
import hookline.design.Check;
import hookline.design.Design;
import hookline.design.LogicalQubit;
import hookline.design.ParityRole;
import hookline.design.Subsystem;
import hookline.design.logical.ChoiState;
import hookline.design.logical.Flow;
import hookline.design.logical.LogicalBasis;
import hookline.engine.parities.Comparison;
import hookline.engine.parities.DetectingRegions;
import hookline.engine.parities.GraphBasis;
import hookline.engine.parities.Layer;
import hookline.engine.parities.Measurement;
import hookline.engine.parities.Parities;
import hookline.engine.parities.Stabilizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A design's detectors, observables and logical action. Outcomes are places in the {@link RecordOrder}. */
public final class Derivation {
    /**
     * A detector of the channel, and where it is drawn.
     *
     * @param stageIndex the stage whose first round it can follow
     */
    public record Detector(Bits outcomes, int stageIndex, Place place, Basis basis, List<Double> marks) {}

    /** One row of the logical action: the logical Pauli on the references and the output, and the outcomes that it equals. */
    public record FlowRow(Flow flow, Bits logical, Bits outcomes, Bits measurements) {}

    private final Design design;
    private final List<LogicalQubit> inputBasis;
    private final List<LogicalQubit> outputBasis;
    private final DesignMeasurements measurements;
    private final DetectingRegions regions;
    private final StageGroups stabilizers;
    private final Roles roles;

    private final List<FlowRow> flows = new ArrayList<>();
    private final SortedMap<Integer, List<Site>> randomChecks = new TreeMap<>();
    private final Lazy<List<Parity>> parities = new Lazy<>(this::nameParities);

    /** The design must have no problem that can be seen without following its stabilizers. */
    public Derivation(Design design) {
        this.design = design;
        inputBasis = basisAt(Design.INPUT);
        boolean alike = design.output().equals(design.input())
                && design.settings().outputBasis().equals(design.settings().inputBasis());
        outputBasis = alike ? inputBasis : basisAt(design.outputIndex());
        measurements = new DesignMeasurements(design, inputBasis);
        Parities found = new Parities(measurements, this::watch);
        regions = found.regions();
        roles = design.statesParities()
                ? new Roles(measurements, List.of(), List.of())
                : new Roles(measurements, found.comparisons(), found.relations());
        stabilizers = new StageGroups(
                measurements,
                found.gauge(),
                roles.open().stream()
                        .flatMap(each -> each.comparison().stream())
                        .map(Comparison::parity)
                        .toList());
    }

    private List<LogicalQubit> basisAt(int stageIndex) {
        return design.drawnBasis(stageIndex).isEmpty()
                ? LogicalBasis.of(Subsystem.at(design, stageIndex))
                : design.drawnBasis(stageIndex);
    }

    private void watch(Layer next, List<Stabilizer> known) {
        if (next.index() > 0 && measurements.isLeftByGates(measurements.layers().get(next.index() - 1))) {
            confirmCode(measurements.layers().get(next.index() - 1), known);
        }
        if (next.stageIndex() == design.outputIndex()) {
            close(next, known);
        }
    }

    /** Gates must leave each check of their stage known, whether they measure it or carry it along. */
    private void confirmCode(Layer left, List<Stabilizer> known) {
        Collection<Check> checks = design.codeAt(left.stageIndex()).checks();
        if (left.end() - left.first() < checks.size()) {
            Span group = Span.of(known.stream().map(each -> each.pauli().bits()).toList());
            Wires wires = measurements.wires(left.stageIndex());
            checks.stream()
                    .filter(check ->
                            !group.contains(wires.pauli(check.operator()).bits()))
                    .forEach(check -> noteRandom(left, check.site()));
        }
    }

    private void noteRandom(Layer round, Site check) {
        randomChecks
                .computeIfAbsent(round.stageIndex(), key -> new ArrayList<>())
                .add(check);
    }

    /** The noiseless output layer may only confirm what is known, or it would deform the code for free. */
    private void close(Layer output, List<Stabilizer> known) {
        List<Pauli> operators = new ArrayList<>();
        IntStream.range(0, inputBasis.size()).forEach(reference -> operators.addAll(Commutation.singles(reference)));
        for (LogicalQubit logical : outputBasis) {
            for (Basis basis : Basis.values()) {
                operators.add(measurements.wires(design.outputIndex()).pauli(logical.operator(basis)));
            }
        }
        ChoiState state = new ChoiState(
                known.stream()
                        .map(each -> new ChoiState.Row(each.pauli(), each.outcomes()))
                        .toList(),
                inputBasis.size(),
                operators);
        output.measurements()
                .filter(check -> !state.knows(measurements.pauli(check)))
                .forEach(check ->
                        noteRandom(output, measurements.get(check).place().site()));
        for (ChoiState.Row row : randomChecks.isEmpty() ? state.rows() : List.<ChoiState.Row>of()) {
            Bits outcomes = measurements.outcomes(row.outcomes());
            flows.add(new FlowRow(
                    state.flow(row, outcomes.filter(outcome -> outcome >= openingOutcomes())),
                    row.pauli().bits(),
                    outcomes,
                    row.outcomes()));
        }
    }

    private List<Parity> nameParities() {
        List<String> names = new ParityNames(measurements, stabilizers).of(roles.open());
        return IntStream.range(0, names.size())
                .mapToObj(i -> {
                    Roles.Member member = roles.open().get(i);
                    return new Parity(
                            member.key().stageIndex(),
                            member.key().text(),
                            names.get(i),
                            member.comparison()
                                    .filter(each -> each.kind() == Comparison.Kind.SUPERSTABILIZER)
                                    .isPresent(),
                            member.proposed(),
                            roles.roleOf(member),
                            member.parity());
                })
                .toList();
    }

    /**
     * In the order of the record, without the repeated rounds of each stage, which compare each check with itself. With
     * {@code complete}, every parity is a detector, as in the paper.
     */
    public List<Detector> detectors(boolean complete) {
        List<Comparison> chosen = new ArrayList<>(roles.fixed());
        roles.open().stream()
                .filter(each -> complete || roles.roleOf(each) == ParityRole.CHECK)
                .sorted(Comparator.comparingInt(Roles.Member::preference))
                .forEach(each -> chosen.add(each.comparison()
                        .orElseGet(() -> new Comparison(
                                each.parity(), Bits.of(each.parity().last()), Comparison.Kind.DISTANT_ROUNDS))));
        return GraphBasis.of(chosen, regions).stream()
                .filter(each -> each.kind() != Comparison.Kind.REPEATED)
                .sorted(Comparator.comparingInt(each -> each.parity().last()))
                .map(this::detector)
                .toList();
    }

    private Detector detector(Comparison comparison) {
        Measurement last = measurements.get(comparison.parity().last());
        Layer round = measurements.repeats(last.layer())
                ? measurements.layers().get(last.layer().index() + 1)
                : last.layer();
        return new Detector(
                measurements.outcomes(comparison.parity()),
                round.stageIndex(),
                measurements.middleOf(comparison.factors()),
                last.basis(),
                List.of());
    }

    /** The observables beyond the flows, in the order of {@link #parities()}. */
    public List<Bits> observables() {
        return roles.open().stream()
                .filter(each -> roles.roleOf(each) == ParityRole.OBSERVABLE)
                .map(each -> measurements.outcomes(each.parity()))
                .toList();
    }

    public List<Parity> parities() {
        return parities.get();
    }

    DesignMeasurements measurements() {
        return measurements;
    }

    /** They span all that the detectors do, as sets of measurements. */
    List<Bits> detectorParities() {
        return Stream.concat(
                        roles.fixed().stream().map(Comparison::parity),
                        roles.open().stream()
                                .filter(each -> roles.roleOf(each) == ParityRole.CHECK)
                                .map(Roles.Member::parity))
                .toList();
    }

    boolean hasUnknownKeys() {
        return !roles.unknownKeys().isEmpty();
    }

    public List<FlowRow> flows() {
        return flows;
    }

    /** The Pauli that a parity or a flow carries, and the checks that it takes, through the rounds. */
    public PauliTrace trace(Bits parity) {
        List<PauliTrace.Piece> pieces = new ArrayList<>();
        int round = 0;
        for (Layer layer : measurements.rounds()) {
            DataPauli carried = measurements
                    .wires(layer.stageIndex())
                    .onQubits(layer.stageIndex() == Design.INPUT ? Bits.ZERO : measurements.carriedInto(layer, parity));
            Set<Site> checks = parity.filter(layer::holds).stream()
                    .mapToObj(check -> measurements.get(check).place().site())
                    .collect(toSet());
            pieces.add(new PauliTrace.Piece(round, layer.round() - 1, carried, Set.of()));
            pieces.add(new PauliTrace.Piece(layer.round(), layer.round(), carried, checks));
            round = layer.round() + 1;
        }
        pieces.removeIf(piece -> piece.firstRound() > piece.lastRound()
                || (piece.carried().isIdentity() && piece.checks().isEmpty()));
        return new PauliTrace(pieces);
    }

    public List<Warning> warnings() {
        if (design.statesParities()) {
            return List.of();
        }
        Stream<Warning> unknown = roles.unknownKeys().stream()
                .map(key -> new Warning(
                        Warning.Kind.UNKNOWN_PARITY,
                        "The key " + Words.quoted(key.text()) + " in the parities of "
                                + design.labelOf(key.stageIndex())
                                + " names no parity whose role can be chosen, so it has no effect.",
                        design.roundsBefore(key.stageIndex()) + 1,
                        List.of()));
        return Stream.concat(unknown, Protection.warningsOf(measurements, regions, stabilizers).stream())
                .toList();
    }

    /**
     * By stage index, the checks that are left undetermined: those of the output, or those that a stage's gates should have
     * measured. If there are any, nothing else here means anything.
     */
    public SortedMap<Integer, List<Site>> randomChecks() {
        return randomChecks;
    }

    public List<LogicalQubit> inputBasis() {
        return inputBasis;
    }

    public List<LogicalQubit> outputBasis() {
        return outputBasis;
    }

    /** How many outcomes the noiseless input layers have. */
    public int openingOutcomes() {
        return measurements.layers().get(1).end();
    }
}
