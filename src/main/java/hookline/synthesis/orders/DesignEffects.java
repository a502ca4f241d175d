package hookline.synthesis.orders;

import static java.util.Objects.requireNonNull;

import hookline.base.algebra.Bits;
import hookline.base.lattice.Place;
import hookline.circuit.Noise;
import hookline.circuit.NoiseModel;
import hookline.design.Design;
import hookline.design.compiler.Channel;
import hookline.design.compiler.Compiled;
import hookline.engine.faults.Effect;
import hookline.engine.faults.Faults;
import hookline.engine.faults.Story;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** What the phenomenological faults of a design flip, which no order changes. */
final class DesignEffects implements PossibleEdges.Effects {
    /** The axis of an outcome is 0. */
    private record Key(int round, int place, int axis) {}

    final Faults faults;

    private final Map<Key, Effect> effects = new HashMap<>();

    private final Design valid;

    DesignEffects(Design design) {
        valid = Searchable.withValidOrders(design);
        Channel channel = Compiled.require(valid, Noise.DEFAULT.withModel(NoiseModel.PHENOMENOLOGICAL));
        faults = Faults.of(channel.program());
        faults.forEach(faults.all(), fault -> {
            Bits error = fault.error().bits();
            Story story = new Story(channel.annotated(), fault);
            if (error.size() == 1 && story.place().isPoint()) {
                effects.put(
                        new Key(
                                story.moment().round(),
                                StageVariables.numberOf(story.place().point()),
                                1 << (error.get(0) % 2)),
                        faults.effectOf(fault));
            } else if (error.isZero()
                    && story.ancilla().isPresent()
                    && story.place().isSite()) {
                effects.put(
                        new Key(
                                story.moment().round(),
                                StageVariables.numberOf(story.place().site()),
                                0),
                        faults.effectOf(fault));
            }
        });
    }

    /** What circuit noise flips where gates run. It is read from the circuit, since the solver's model has no gates. */
    Set<Effect> ofGates() {
        Set<Effect> found = new LinkedHashSet<>();
        if (!valid.hasGates()) {
            return found;
        }
        Channel channel = Compiled.require(valid, Noise.DEFAULT);
        List<Set<Place>> fixed = IntStream.rangeClosed(Design.INPUT, valid.outputIndex())
                .mapToObj(stageIndex ->
                        valid.roundsAt(stageIndex).map(Searchable::beyondReach).orElse(Set.of()))
                .toList();
        Faults all = Faults.of(channel.program());
        all.forEach(all.all(), fault -> {
            Set<Place> places =
                    fixed.get(channel.annotated().moment(fault.position()).stageIndex());
            if (!places.isEmpty()
                    && Arrays.stream(new Story(channel.annotated(), fault).struck())
                            .mapToObj(channel.qubits()::place)
                            .allMatch(places::contains)) {
                found.add(all.effectOf(fault));
            }
        });
        return found;
    }

    @Override
    public Effect onData(int round, int qubit, int axis) {
        return requireNonNull(effects.get(new Key(round, qubit, axis)));
    }

    @Override
    public Effect ofOutcome(int round, int ancilla) {
        return onData(round, ancilla, 0);
    }
}
