package hookline.ui.state;

import hookline.base.Lazy;
import hookline.circuit.Noise;
import hookline.circuit.annotated.Warning;
import hookline.circuit.edit.Sketch;
import hookline.design.Chip;
import hookline.design.Design;
import hookline.design.Stage;
import hookline.design.compiler.Channel;
import hookline.design.edit.DesignLayers;
import hookline.design.edit.QubitNumbers;
import hookline.design.midcycle.MidCycleRounds;
import hookline.engine.detectors.Breakage;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One version of a design as the Gate tool sees it. Nothing is worked out until it is asked for. */
final class LayeredDesign {
    private final Design design;
    private final QubitNumbers numbers;
    private final Optional<Design> lastWorking;
    private final Lazy<DesignLayers> layers;
    private final Lazy<Sketch> withParities = new Lazy<>(() -> findParities(channel -> true));

    LayeredDesign(Design design, QubitNumbers numbers, Optional<Design> lastWorking) {
        this.design = design;
        this.numbers = numbers;
        this.lastWorking = lastWorking;
        layers = new Lazy<>(() -> layersOf(MidCycleRounds.of(design)
                .map(rounds -> Design.empty().withStages(rounds.stages()))
                .orElse(design)));
    }

    /** Those of another version, in which the qubits have the same numbers. */
    DesignLayers layersOf(Design other) {
        return new DesignLayers(other, numbers);
    }

    DesignLayers layers() {
        return layers.get();
    }

    /** With its own detectors. If it is broken, they are those that it had last, or else those that its checks would have. */
    Sketch withParities() {
        return withParities.get();
    }

    /** A wrong gate need not leave a check random. It may only cost detectors. */
    static boolean isDisturbed(Channel channel) {
        return channel.warnings().stream().anyMatch(warning -> warning.kind() == Warning.Kind.UNREAD_CHECK);
    }

    private Sketch findParities(Predicate<Channel> works) {
        if (design.runsMidCycle()) {
            Design inCnots = design.withChip(design.settings().chip().with(Chip.Gates.CX));
            return Channel.compile(inCnots, Noise.DEFAULT) instanceof Channel channel
                    ? layers().withParitiesOf(layers(), channel.annotated())
                    : layers().withoutParities();
        }
        for (Design working : Stream.of(Optional.of(design), lastWorking.filter(this::hasSameFrame), asChecks())
                .flatMap(Optional::stream)
                .toList()) {
            if (Channel.compile(
                                    working.withChip(Chip.PERFECT),
                                    working.settings().noise())
                            instanceof Channel channel
                    && works.test(channel)) {
                return layers().withParitiesOf(layersOf(working), channel.annotated());
            }
        }
        return layers().withoutParities();
    }

    private boolean hasSameFrame(Design other) {
        return other.totalRounds() == design.totalRounds()
                && other.input().equals(design.input())
                && other.output().equals(design.output());
    }

    /** Present if the gates measure one ancilla for each check, and so look like checks that were opened. */
    private Optional<Design> asChecks() {
        boolean alike = design.roundStages()
                .allMatch(stage -> IntStream.range(0, stage.gates().size())
                        .allMatch(round -> stage.wholeRound(round)
                                                .measurements()
                                                .size()
                                        == stage.codeOfRound(round).checks().size()
                                && stage.codeOfRound(round).checks().stream()
                                        .allMatch(check -> check.order().lastStep() > 1
                                                || check.order().weight() == 1)));
        return Optional.of(design.withStages(design.stages().stream()
                        .map(stage -> stage instanceof Stage.Rounds rounds ? rounds.withGates(List.of()) : stage)
                        .toList()))
                .filter(any -> alike);
    }

    /** Where the gates lose parities, and the one that is likely to blame. */
    Optional<Blame> blame() {
        Sketch sketch = findParities(channel -> !isDisturbed(channel));
        return Breakage.of(sketch.circuit().program()).map(breakage -> {
            Blame blame = new Blame(breakage.withSuspect(sketch), sketch);
            // Changing a sound round of checks can restore a parity by chance, but the fault lies with the gates.
            boolean inGates = blame.moment()
                    .flatMap(moment -> design.roundsAt(moment.stageIndex()))
                    .filter(Stage.Rounds::hasGates)
                    .isPresent();
            return inGates ? blame : new Blame(breakage, sketch);
        });
    }
}
