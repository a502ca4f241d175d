package hookline.design.parities;

import static java.util.stream.Collectors.toSet;

import hookline.base.Lazy;
import hookline.base.Words;
import hookline.base.algebra.Basis;
import hookline.base.algebra.Bits;
import hookline.base.algebra.Commutation;
import hookline.base.algebra.Pauli;
import hookline.base.lattice.DataPauli;
import hookline.base.lattice.PauliTrace;
import hookline.base.lattice.Place;
import hookline.base.lattice.Site;
import hookline.circuit.annotated.Warning;
import hookline.design.Design;
import hookline.design.LogicalQubit;
import hookline.design.ParityRole;
import hookline.design.Subsystem;
import hookline.design.logical.ChoiState;
import hookline.design.logical.Flow;
import hookline.design.logical.LogicalBasis;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A design's detectors, observables and logical action. Outcomes are places in the {@link RecordOrder}. */
public final class Derivation {
    /**
     * A detector of the channel, and where it is drawn.
     *
     * @param stageIndex the stage whose first round it can follow
     */
    public record Detector(Bits outcomes, int stageIndex, Place place, Basis basis) {}

    /** One row of the logical action: the logical Pauli on the references and the output, and the outcomes that it equals. */
    public record FlowRow(Flow flow, Bits logical, Bits outcomes, Bits measurements) {}

    private final Design design;
    private final List<LogicalQubit> inputBasis;
    private final List<LogicalQubit> outputBasis;
    private final Measurements measurements;
    private final DetectingRegions regions;
    private final StageGroups stabilizers;
    private final Roles roles;
    private final List<Relation> relations = new ArrayList<>();
    private final List<FlowRow> flows = new ArrayList<>();
    private final List<Site> randomOutputChecks = new ArrayList<>();
    private final Lazy<List<Parity>> parities = new Lazy<>(this::nameParities);

    /** The design must have no problem that can be seen without following its stabilizers. */
    public Derivation(Design design) {
        this.design = design;
        inputBasis = basisAt(Design.INPUT);
        boolean alike = design.output().equals(design.input())
                && design.settings().outputBasis().equals(design.settings().inputBasis());
        outputBasis = alike ? inputBasis : basisAt(design.outputIndex());
        measurements = new Measurements(design, inputBasis);
        StabilizerGroup group = new StabilizerGroup();
        measurements.layers().forEach(layer -> follow(layer, group));
        regions = new DetectingRegions(measurements);
        GaugeChecks gauge = new GaugeChecks(measurements, regions);
        roles = new Roles(
                measurements,
                DetectorRule.apply(
                        measurements,
                        regions,
                        gauge,
                        relations.stream().map(Relation::outcomes).toList()),
                relations);
        stabilizers = new StageGroups(
                measurements,
                gauge,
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

    private void follow(Layer layer, StabilizerGroup group) {
        if (measurements.repeats(layer)) {
            int count = layer.end() - layer.first();
            group.advanceChecks(count);
            layer.measurements().forEach(check -> relations.add(new Relation(Bits.of(check - count, check), true)));
            return;
        }
        if (layer.stageIndex() == design.outputIndex()) {
            close(layer, group.generators());
        }
        switch (layer.kind()) {
            case BELL_PAIRS -> group.add(stabilizers(layer, Stabilizer.Origin.OTHER));
            case READOUT -> relations.addAll(group.measureOut(stabilizers(layer, Stabilizer.Origin.QUBIT)));
            case PREPARATION -> group.add(stabilizers(layer, Stabilizer.Origin.QUBIT));
            case CHECKS -> relations.addAll(group.measureChecks(stabilizers(layer, Stabilizer.Origin.CHECK)));
        }
    }

    private List<Stabilizer> stabilizers(Layer layer, Stabilizer.Origin origin) {
        return layer.measurements()
                .mapToObj(number -> new Stabilizer(
                        measurements.get(number).pauli(), Bits.of(number), origin, origin != Stabilizer.Origin.OTHER))
                .toList();
    }

    /** The noiseless output layer may only confirm what is known, or it would deform the code for free. */
    private void close(Layer output, List<Stabilizer> known) {
        List<Pauli> operators = new ArrayList<>();
        IntStream.range(0, inputBasis.size()).forEach(reference -> operators.addAll(Commutation.singles(reference)));
        for (LogicalQubit logical : outputBasis) {
            for (Basis basis : Basis.values()) {
                operators.add(measurements.wires(design.outputIndex()).pauli(basis, logical.of(basis)));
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
                        randomOutputChecks.add(measurements.get(check).place().site()));
        for (ChoiState.Row row : randomOutputChecks.isEmpty() ? state.rows() : List.<ChoiState.Row>of()) {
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
                last.basis());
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

    /** The output checks that the stages leave undetermined. If there are any, nothing else here means anything. */
    public List<Site> randomOutputChecks() {
        return randomOutputChecks;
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
