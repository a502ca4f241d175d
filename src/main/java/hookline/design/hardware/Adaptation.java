package hookline.design.hardware;

import hookline.base.Words;
import hookline.base.algebra.Basis;
import hookline.base.lattice.Place;
import hookline.base.lattice.Point;
import hookline.design.Check;
import hookline.design.Chip;
import hookline.design.Code;
import hookline.design.Design;
import hookline.design.Fit;
import hookline.design.GateRound;
import hookline.design.LetterFrame;
import hookline.design.LogicalQubit;
import hookline.design.Order;
import hookline.design.Patches;
import hookline.design.Problem;
import hookline.design.Stage;
import hookline.design.Subsystem;
import hookline.design.Ways;
import hookline.design.logical.LogicalBasis;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Fits every stage of a valid design to the chip's dead parts. Each part is treated alike in all stages, and no round is added. */
final class Adaptation {
    private static final String CUT_ADVICE = "Move the patch or the route, or make it wider.";

    private final Design design;
    private final Chip chip;
    private final Ways ways;
    private final Map<Code, List<Code>> orders;
    private final Map<Code, CutCode> cuts = new HashMap<>();
    private final List<Problem> problems = new ArrayList<>();
    private Basis turn = Basis.Z;

    private Adaptation(Design design) {
        this.design = design.withFit(Optional.empty());
        chip = design.settings().chip();
        ways = new Cuts(design).ways();
        orders = Fit.Ancillas.of(design).map(Fit.Ancillas::orders).orElse(Map.of());
    }

    static Realized of(Realized plain) {
        Design running = plain.running();
        boolean untouched = running.codes().noneMatch(code -> usesDeadPart(running, code))
                && running.stages().stream().noneMatch(Stage.Shift.class::isInstance);
        if (untouched || isBuiltIn(running)) {
            return plain;
        }
        Optional<LetterFrame> frame = LetterFrame.of(running);
        if (frame.isEmpty()) {
            return Realized.refused(
                    plain.drawn(),
                    List.of(new Problem(
                            1,
                            "The design cannot be fitted to dead parts: " + LetterFrame.whyNone(running) + ".",
                            "Move the patch clear of them, or change its checks by hand.",
                            List.of(),
                            List.of(running.firstMixed().orElseThrow().site()))));
        }
        Adaptation adaptation = new Adaptation(frame.get().plain(running));
        Design adapted = adaptation.adapted();
        Map<Integer, List<Subsystem.Product>> products = new HashMap<>();
        IntStream.rangeClosed(Design.INPUT, adapted.outputIndex())
                .forEach(stageIndex -> products.putIfAbsent(
                        plain.drawnStageOf(stageIndex),
                        adaptation.cut(stageIndex).superstabilizers()));
        return adaptation.problems.isEmpty()
                ? plain.continued(frame.get().dressed(adapted), products)
                : Realized.refused(plain.drawn(), plain.inDrawnTerms(adaptation.problems));
    }

    private static boolean usesDeadPart(Design design, Code code) {
        Chip chip = design.settings().chip();
        return !code.qubits().stream().allMatch(chip::works)
                || !code.checks().stream().allMatch(chip::canMeasure);
    }

    /** A design with gauge checks of its own has been fitted already, and is left alone while its rounds use no dead part. */
    private static boolean isBuiltIn(Design design) {
        return design.hasGaugeChecks()
                && IntStream.range(1, design.outputIndex())
                        .filter(stageIndex -> design.roundCount(stageIndex) > 0)
                        .mapToObj(design::codeAt)
                        .noneMatch(code -> usesDeadPart(design, code));
    }

    private boolean isUsed(Point qubit) {
        return chip.works(qubit) && !ways.givenUp().contains(qubit);
    }

    private CutCode cut(int stageIndex) {
        return cuts.computeIfAbsent(design.codeAt(stageIndex), code -> new CutCode(code, chip, ways));
    }

    /** The cycle of a stage whose two rounds take turns, each in the orders that a search found for it. */
    private List<Code> cycle(Stage.Rounds stage, Code first, Code second) {
        List<List<Code>> turns = Stream.of(first, second)
                .map(round -> stage.hasGates() ? List.of(round) : orders.getOrDefault(round, List.of(round)))
                .toList();
        if (first.equals(second)) {
            return turns.get(0).subList(0, 1);
        }
        return IntStream.range(
                        0,
                        Math.max(
                                2,
                                Math.min(
                                        stage.rounds(),
                                        2 * turns.get(0).size() * turns.get(1).size())))
                .mapToObj(round -> turns.get(round % 2)
                        .get(round / 2 % turns.get(round % 2).size()))
                .toList();
    }

    private Design adapted() {
        if (design.hasGaugeChecks()) {
            problems.add(new Problem(
                    Design.INPUT,
                    "The design has gauge checks of its own, so it cannot be fitted to more dead parts.",
                    "Mark them all on the intact design.",
                    List.copyOf(chip.deadQubits()),
                    List.of()));
        }
        CutCode input = cut(Design.INPUT);
        CutCode output = cut(design.outputIndex());
        return design.withParts(
                        input.shape(Basis.Z).withGauge(input.alternating(Basis.X)),
                        IntStream.range(1, design.outputIndex())
                                .mapToObj(this::stage)
                                .toList(),
                        output.shape(Basis.Z).withGauge(output.alternating(Basis.X)))
                .withSettings(design.settings().withBases(basis(Design.INPUT), basis(design.outputIndex())));
    }

    /** The turns go on from stage to stage. A merge starts with the type that it measures, which is not that of its seam. */
    private Stage stage(int stageIndex) {
        Stage stage = design.stages().get(stageIndex - 1);
        if (stage instanceof Stage.Rounds rounds) {
            Set<Basis> seam = Set.copyOf(rounds.prepared().values());
            turn = seam.size() == 1 && rounds.rounds() > 1
                    ? seam.iterator().next().other()
                    : turn;
            Code first = cut(stageIndex).round(turn);
            List<Code> cycle = cycle(rounds, first, cut(stageIndex).round(turn.other()));
            turn = rounds.rounds() % 2 == 0 ? turn : turn.other();
            rounds.gatesOfRound(0).ifPresent(gates -> checkClearOf(gates, stageIndex, first));
            return rounds.withCode(cycle.get(0))
                    .cycling(cycle.subList(1, cycle.size()))
                    .measuring(living(rounds.measured()))
                    .preparing(living(rounds.prepared()));
        }
        if (stage instanceof Stage.Shift shift) {
            List<Point> blocked = shift.qubits().stream()
                    .filter(qubit -> !isUsed(qubit)
                            || !isUsed(shift.destination(qubit))
                            || !chip.canMeasure(new Check(
                                    shift.waypoint(qubit),
                                    Basis.X,
                                    Order.NONE.with(shift.first().opposite(), 1).with(shift.second(), 2))))
                    .toList();
            if (!blocked.isEmpty()) {
                problems.add(new Problem(
                        stageIndex,
                        "The shift would carry qubits through a dead part: " + Words.some(blocked, 3) + ".",
                        "Shift the patch where the chip is whole.",
                        blocked,
                        List.of()));
            }
            return stage;
        }
        return new Stage.Hadamard(
                stage.name(),
                ((Stage.Hadamard) stage).qubits().stream().filter(this::isUsed).collect(Collectors.toSet()));
    }

    /** The fitted round may change no check that is left to gates, and give up no qubit that they use. */
    private void checkClearOf(GateRound gates, int stageIndex, Code fitted) {
        Code drawn = design.codeAt(stageIndex);
        List<Place> needed = gates.qubits().stream()
                .filter(qubit -> qubit.isPoint()
                        ? !isUsed(qubit.point())
                        : qubit.isSite() && !fitted.checkAt(qubit.site()).equals(drawn.checkAt(qubit.site())))
                .toList();
        if (!needed.isEmpty()) {
            problems.add(GatesOnChip.at(
                    stageIndex,
                    "The way around the dead parts would change what gates do at " + Words.some(needed, 3) + ".",
                    "Gates are not fitted to dead parts. Move the patch, or mark the dead parts before opening the round.",
                    needed));
        }
    }

    private Map<Point, Basis> living(Map<Point, Basis> bases) {
        Map<Point, Basis> rest = new HashMap<>(bases);
        rest.keySet().removeIf(qubit -> !isUsed(qubit));
        return rest;
    }

    /** The intact design's logical qubits, so that the action is stated in the same terms. */
    private List<LogicalQubit> basis(int stageIndex) {
        List<LogicalQubit> basis = new ArrayList<>();
        for (LogicalQubit intact : LogicalBasis.at(design, stageIndex)) {
            Optional<LogicalQubit> led = cut(stageIndex)
                    .rerouted(Basis.X, intact.x())
                    .flatMap(x -> cut(stageIndex)
                            .rerouted(Basis.Z, intact.z())
                            .map(z -> new LogicalQubit(x, z, intact.label())))
                    .filter(each -> each.x().stream().filter(each.z()::contains).count() % 2 == 1);
            led.ifPresentOrElse(basis::add, () -> {
                Set<Point> patch = Patches.connected(design.codeAt(stageIndex).qubits()).stream()
                        .filter(each -> !Collections.disjoint(each, intact.x()))
                        .findFirst()
                        .orElse(Set.of());
                List<Point> dead = deadAmong(chip, patch);
                problems.add(new Problem(
                        stageIndex,
                        "Dead parts cut the patch, at " + Words.some(dead, 4) + ".",
                        CUT_ADVICE,
                        dead,
                        List.of()));
            });
        }
        return basis;
    }

    /** Those of the qubits that are dead, or lie beside a dead ancilla or coupler. */
    static List<Point> deadAmong(Chip chip, Collection<Point> qubits) {
        return qubits.stream()
                .filter(qubit -> !chip.works(qubit)
                        || !Collections.disjoint(chip.deadAncillas(), qubit.sites())
                        || chip.deadCouplers().stream()
                                .anyMatch(coupler -> coupler.qubit().equals(qubit)))
                .toList();
    }

    /** For a design whose action the dead parts have changed: the seams that hold some, or else the first stage that does. */
    static Problem changedAction(Design drawn, String difference) {
        IntFunction<List<Point>> inSeam = stageIndex -> deadAmong(
                drawn.settings().chip(),
                drawn.roundsAt(stageIndex)
                        .map(stage -> stage.prepared().keySet())
                        .orElse(Set.of()));
        IntFunction<List<Point>> inCode = stageIndex ->
                deadAmong(drawn.settings().chip(), drawn.codeAt(stageIndex).qubits());
        IntFunction<List<Point>> dead = IntStream.range(1, drawn.outputIndex())
                        .anyMatch(each -> !inSeam.apply(each).isEmpty())
                ? inSeam
                : inCode;
        int stageIndex = IntStream.range(1, drawn.outputIndex())
                .filter(each -> !dead.apply(each).isEmpty())
                .findFirst()
                .orElse(Design.INPUT);
        return new Problem(
                stageIndex,
                "Dead parts cut a seam or a patch, near " + Words.some(dead.apply(stageIndex), 4) + ": " + difference
                        + ".",
                CUT_ADVICE + " A stage of one round may need a second.",
                dead.apply(stageIndex),
                List.of());
    }
}
