package hookline.synthesis.orders;

import static java.util.Objects.requireNonNull;

import hookline.base.algebra.Bits;
import hookline.circuit.Noise;
import hookline.circuit.NoiseModel;
import hookline.design.Design;
import hookline.design.Orders;
import hookline.design.compiler.Channel;
import hookline.design.compiler.Compiled;
import hookline.design.edit.Scheduling;
import hookline.engine.faults.Effect;
import hookline.engine.faults.Faults;
import hookline.engine.faults.Story;
import java.util.HashMap;
import java.util.Map;

/** What the phenomenological faults of a design flip, which no order changes. */
final class DesignEffects implements PossibleEdges.Effects {
    /** The axis of an outcome is 0. */
    private record Key(int round, int place, int axis) {}

    final Faults faults;

    private final Map<Key, Effect> effects = new HashMap<>();

    DesignEffects(Design design) {
        Channel channel = Compiled.require(
                Scheduling.everywhere(design, check -> true, Orders.ONE_TYPE_AT_A_TIME),
                Noise.DEFAULT.withModel(NoiseModel.PHENOMENOLOGICAL));
        faults = Faults.of(channel.program());
        faults.forEach(faults.all(), fault -> {
            Bits error = fault.error().bits();
            Story story = new Story(channel.annotated(), fault);
            if (error.size() == 1) {
                effects.put(
                        new Key(
                                story.moment().round(),
                                StageVariables.numberOf(story.place().point()),
                                1 << (error.get(0) % 2)),
                        faults.effectOf(fault));
            } else if (error.isZero() && story.ancilla().isPresent()) {
                effects.put(
                        new Key(
                                story.moment().round(),
                                StageVariables.numberOf(story.place().site()),
                                0),
                        faults.effectOf(fault));
            }
        });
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
