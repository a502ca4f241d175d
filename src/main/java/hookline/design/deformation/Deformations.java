package hookline.design.deformation;

import hookline.base.Deadline;
import hookline.base.algebra.Basis;
import hookline.base.algebra.Bits;
import hookline.base.algebra.Commutation;
import hookline.base.algebra.Pauli;
import hookline.base.algebra.Span;
import hookline.base.lattice.Place;
import hookline.circuit.Gate;
import hookline.design.Check;
import hookline.design.Code;
import hookline.design.Design;
import hookline.design.Patch;
import hookline.design.Patches;
import hookline.design.PlacedGate;
import hookline.design.Stage;
import hookline.design.Subsystem;
import hookline.design.compiler.Channel;
import hookline.design.compiler.Outcome;
import hookline.design.compiler.Qubits;
import hookline.design.logical.LogicalBasis;
import hookline.engine.distance.Distance;
import hookline.engine.parities.Stabilizer;
import hookline.engine.parities.StabilizerGroup;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Follows the paper's sequence of stabilizer groups, which starts from the input code alone. */
public final class Deformations {
    private static final double QUICK_SECONDS = 0.05;

    private final Design design;
    private final Qubits qubits;
    private final Map<Integer, Map<Place, PlacedGate>> firstGates = new HashMap<>();
    private StabilizerGroup group = new StabilizerGroup();

    /** The qubits in which gates have left a state, and which are not data qubits of a code. */
    private final BitSet loose = new BitSet();

    /** Whether the latest stage did nothing in its rounds but measure its checks. */
    private boolean onlyMeasured = true;

    /** Runs the stages before this one. */
    private Deformations(Channel channel, int stageIndex) {
        design = channel.design();
        qubits = channel.qubits();
        IntStream.range(Design.INPUT, stageIndex).forEach(earlier -> run(earlier, layer -> {}));
    }

    /** The step of one stage, as far as its first round. The deadline matters only for a code whose errors are not graph-like. */
    public static Deformation at(Channel channel, int stageIndex, Deadline deadline) {
        int first = channel.realized().firstStageOf(stageIndex);
        return new Deformations(channel, first).describe(first, deadline);
    }

    /** That of the input, or of the first stage if there is no input. */
    public static Distance firstCodeDistance(Channel channel) {
        Design design = channel.design();
        int first = design.input().qubits().isEmpty() ? 1 : Design.INPUT;
        List<Optional<Patch>> patches =
                Patches.of(design.codeAt(first)).stream().map(Patch::of).toList();
        int least = patches.stream()
                .mapToInt(patch -> patch.map(Patch::distance).orElse(0))
                .min()
                .orElse(0);
        if (least > 0) {
            return new Distance(least, least, "the sides of the patches");
        }
        Code code = design.codeAt(first);
        return new StabilizerCode(
                        channel.qubits().of(code.qubits()),
                        new Deformations(channel, Design.INPUT).gaugeFixed(first),
                        List.of())
                .distance(Deadline.inSeconds(QUICK_SECONDS));
    }

    /** The steps of all stages. */
    public static List<Deformation> all(Channel channel, Deadline deadline) {
        Deformations sequence = new Deformations(channel, Design.INPUT);
        return IntStream.rangeClosed(Design.INPUT, channel.design().outputIndex())
                .boxed()
                .flatMap(stageIndex -> {
                    Deformation step = sequence.describe(stageIndex, deadline);
                    return Stream.of(step)
                            .filter(each -> channel.realized()
                                            .firstStageOf(channel.realized().drawnStageOf(stageIndex))
                                    == stageIndex);
                })
                .toList();
    }

    /** The group just before the checks of a round are measured; empty if its gates do anything else. */
    static Optional<List<Pauli>> before(Channel channel, int round) {
        int stageIndex = channel.design().stageOfRound(round);
        Deformations sequence = new Deformations(channel, stageIndex);
        List<List<Pauli>> groups = new ArrayList<>();
        sequence.run(stageIndex, layer -> groups.add(sequence.generators()));
        if (!sequence.onlyMeasured || !sequence.loose.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(
                round == channel.design().roundsBefore(stageIndex) + 1
                        ? groups.get(groups.size() - 1)
                        : sequence.generators());
    }

    private List<Pauli> generators() {
        return group.generators().stream().map(Stabilizer::pauli).toList();
    }

    private void run(int stageIndex, Consumer<List<Outcome>> beforeLayer) {
        Optional<Stage> stage = design.stageAt(stageIndex);
        onlyMeasured = true;
        if (stage.isPresent() && !(stage.get() instanceof Stage.Rounds)) {
            group.apply(qubits.clifford(stage.get()));
            return;
        }
        List<Outcome> read = Outcome.ofData(design, stageIndex);
        if (!read.isEmpty()) {
            beforeLayer.accept(read);
            group.measureOut(stabilizers(read.stream().map(each -> each.pauli(qubits)), Stabilizer.Origin.QUBIT));
        }
        design.roundsAt(stageIndex)
                .ifPresent(rounds -> group.add(stabilizers(
                        rounds.prepared().entrySet().stream()
                                .map(each -> Pauli.of(each.getValue(), qubits.of(each.getKey()))),
                        Stabilizer.Origin.QUBIT)));
        int round = design.roundsBefore(stageIndex) + 1;
        List<Outcome> checks = design.codeAt(stageIndex).checksByBasis().stream()
                .map(check -> Outcome.of(round, check))
                .toList();
        design.roundsAt(stageIndex).filter(Stage.Rounds::hasGates).ifPresent(rounds -> passGates(rounds, stageIndex));
        if (stage.isPresent() && onlyMeasured) {
            beforeLayer.accept(checks);
        }
        group.measureChecks(stabilizers(gaugeFixed(stageIndex).stream(), Stabilizer.Origin.CHECK));
    }

    /** The gates leave the checks of their code known, so measuring those afterwards only makes them generators. */
    private void passGates(Stage.Rounds stage, int stageIndex) {
        BitSet live = (BitSet) loose.clone();
        design.codeAt(stageIndex - 1)
                .qubits()
                .forEach(qubit -> live.set(qubits.of(qubit), !stage.measured().containsKey(qubit)));
        stage.prepared().keySet().forEach(qubit -> live.set(qubits.of(qubit)));
        GateStep step = new GateStep(stage, qubits, live, qubit -> isNeededAfter(stageIndex, qubit));
        onlyMeasured = step.onlyMeasuresChecks();
        if (!onlyMeasured) {
            List<Pauli> after = step.after(generators());
            group = new StabilizerGroup();
            group.add(stabilizers(after.stream(), Stabilizer.Origin.OTHER));
        }
        step.update(live);
        stage.code().qubits().forEach(qubit -> live.clear(qubits.of(qubit)));
        loose.clear();
        loose.or(live);
    }

    /** Whether its next use is a gate that goes on from its state. */
    private boolean isNeededAfter(int stageIndex, Place qubit) {
        for (int later = stageIndex + 1; later < design.outputIndex(); later++) {
            if (design.stages().get(later - 1) instanceof Stage.Rounds stage) {
                PlacedGate first = firstGates
                        .computeIfAbsent(later, key -> stage.wholeRound(0).firstGates())
                        .get(qubit);
                boolean prepared = qubit.isPoint() && stage.prepared().containsKey(qubit.point());
                if (first != null || prepared) {
                    return first != null
                            && !prepared
                            && stage.hasGates()
                            && first.gate().kind() != Gate.Kind.RESET;
                }
            }
        }
        return false;
    }

    /** A stage's checks, and at the input and the output also the superstabilizers. */
    private List<Pauli> gaugeFixed(int stageIndex) {
        return Stream.concat(
                        design.codeAt(stageIndex).checksByBasis().stream().map(qubits::pauli),
                        Subsystem.at(design, stageIndex).stabilizers().stream()
                                .map(each -> qubits.pauli(each.operator())))
                .distinct()
                .toList();
    }

    private static List<Stabilizer> stabilizers(Stream<Pauli> paulis, Stabilizer.Origin origin) {
        return paulis.map(pauli -> new Stabilizer(pauli, Bits.ZERO, origin, true))
                .toList();
    }

    private Deformation describe(int stageIndex, Deadline deadline) {
        List<Deformation.RandomOutcome> random = new ArrayList<>();
        boolean startsInCode = loose.isEmpty();
        run(stageIndex, layer -> random.addAll(startsInCode ? randomIn(layer) : List.of()));
        Code code = design.codeAt(stageIndex);
        if (!loose.isEmpty()) {
            return new Deformation(
                    0,
                    0,
                    List.of(),
                    new Distance(0, Distance.INFINITE, "no code"),
                    List.of(),
                    List.of(),
                    Deformation.Omission.CODE);
        }
        List<Pauli> own = stageIndex == design.outputIndex() ? gaugeFixed(stageIndex) : generators();
        List<Pauli> preferred = LogicalBasis.at(design, stageIndex).stream()
                .flatMap(logical -> Arrays.stream(Basis.values()).map(basis -> qubits.pauli(logical.operator(basis))))
                .toList();
        StabilizerCode after = new StabilizerCode(qubits.of(code.qubits()), own, preferred);
        List<Check> added =
                design.roundsAt(stageIndex).isEmpty() ? List.of() : code.checksNotIn(design.codeAt(stageIndex - 1));
        return new Deformation(
                code.qubits().size(),
                after.rank(),
                after.logicals().stream().map(qubits::onData).toList(),
                after.distance(deadline),
                added,
                random,
                onlyMeasured && startsInCode ? Deformation.Omission.NONE : Deformation.Omission.RANDOM_OUTCOMES);
    }

    /**
     * An outcome that anticommutes with the group has a stabilizer as its partner. A product of outcomes that commutes with
     * the group, and is not in it, measures a logical operator and has another as its partner.
     */
    private List<Deformation.RandomOutcome> randomIn(List<Outcome> layer) {
        List<Pauli> known = generators();
        List<Pauli> measured = layer.stream().map(each -> each.pauli(qubits)).toList();
        Commutation againstKnown = new Commutation(known);
        Span syndromes = new Span();
        Span determined = Span.of(known.stream().map(Pauli::bits).toList());
        List<Bits> gauge = new ArrayList<>();
        List<Bits> logical = new ArrayList<>();
        for (int i = 0; i < layer.size(); i++) {
            Optional<Bits> commuting = syndromes.add(againstKnown.syndrome(measured.get(i)), i);
            if (commuting.isEmpty()) {
                gauge.add(Bits.of(i));
            } else if (determined.grow(
                    Commutation.product(measured, commuting.get()).bits())) {
                logical.add(commuting.get());
            }
        }
        List<Bits> all = Stream.concat(gauge.stream(), logical.stream()).toList();
        List<Pauli> generators = all.stream()
                .map(factors -> Commutation.product(measured, factors))
                .toList();
        IntFunction<Optional<Pauli>> stabilizer = new Commutation(generators).partnersFrom(known);
        Commutation everything = new Commutation(
                Stream.concat(generators.stream(), known.stream()).toList());
        int[] support = Stream.concat(generators.stream(), known.stream())
                .flatMapToInt(each -> Arrays.stream(each.qubits()))
                .distinct()
                .sorted()
                .toArray();
        IntFunction<Optional<Pauli>> operator =
                everything.partnersFrom(logical.isEmpty() ? List.of() : Commutation.singles(support));
        return IntStream.range(0, all.size())
                .mapToObj(i -> new Deformation.RandomOutcome(
                        all.get(i).stream().mapToObj(layer::get).toList(),
                        i >= gauge.size(),
                        qubits.onData((i < gauge.size() ? stabilizer : operator)
                                .apply(i)
                                .orElseThrow())))
                .toList();
    }
}
