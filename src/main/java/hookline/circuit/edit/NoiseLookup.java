package hookline.circuit.edit;

import hookline.base.algebra.Bits;
import hookline.circuit.Gate;
import hookline.circuit.Instruction;
import hookline.circuit.LocalPauli;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** The noise for what an edit adds. It is always copied from the nearest like thing in the file, as that was read. */
final class NoiseLookup {
    /** A gate, with the noise on its qubits in its layer, in their order. */
    private record Example(Row.Use gate, List<Row.Use> uses) {}

    private final List<Layer> layers;

    NoiseLookup(Script script) {
        layers = script.layers.stream().map(Layer::new).toList();
    }

    private <T> Optional<T> nearest(int tick, Function<Layer, Optional<T>> find) {
        return IntStream.range(0, 2 * layers.size())
                .map(step -> tick + (step % 2 == 0 ? step / 2 : -(step + 1) / 2))
                .filter(at -> 0 <= at && at < layers.size())
                .mapToObj(layers::get)
                .map(find)
                .flatMap(Optional::stream)
                .findFirst();
    }

    /** The noise of a qubit that no gate touches, in a layer that has two-qubit gates. Other layers mix it with waits. */
    Optional<Instruction> idle(int tick) {
        return nearest(tick, layer -> {
            BitSet busy = layer.busy();
            return layer.gates().noneMatch(use -> use.gate().arity() == 2)
                    ? Optional.empty()
                    : layer.uses()
                            .filter(use -> use.gate().kind() == Gate.Kind.NOISE
                                    && use.gate().arity() == 1
                                    && !busy.get(use.qubits()[0]))
                            .map(use -> use.kind)
                            .findFirst();
        });
    }

    /** What to put in a layer for a gate on some targets, given the number of its outcome. */
    interface Dressing {
        List<Row.Use> on(int[] targets, int outcome);
    }

    /** As the same gate is dressed, or else one of the same kind and size. Empty if the file has neither. */
    Optional<Dressing> dressingOf(Gate gate, int tick) {
        return example(tick, other -> other == gate)
                .or(() -> example(tick, other -> other.kind() == gate.kind() && other.arity() == gate.arity()))
                .map(example -> (targets, outcome) -> example.uses().stream()
                        .map(use -> use.equals(example.gate())
                                ? new Row.Use(new Instruction(gate, targets, use.kind.arguments()), targets, outcome)
                                : copied(use, example.gate(), gate, targets))
                        .toList());
    }

    /** A qubit with two gates in one layer would give the noise of both, so it is no example. */
    private Optional<Example> example(int tick, Predicate<Gate> fits) {
        return nearest(
                tick,
                layer -> layer.gates()
                        .filter(use -> fits.test(use.gate())
                                && (use.gate().arity() == 0
                                        || use.qubits().length == use.gate().arity()))
                        .map(gate -> {
                            BitSet own = Bits.setOf(gate.qubits());
                            return new Example(
                                    gate,
                                    gate.gate().arity() == 0
                                            ? List.of(gate)
                                            : layer.uses()
                                                    .filter(use -> Layer.liesIn(use, own)
                                                            && (use.gate().isQuantum()
                                                                    || use.gate()
                                                                                    .kind()
                                                                            == Gate.Kind.NOISE))
                                                    .toList());
                        })
                        .limit(1)
                        .filter(example -> example.uses().stream()
                                        .filter(use -> use.gate().isQuantum())
                                        .count()
                                == 1)
                        .findFirst());
    }

    /** A flip beside a reset or a measurement must still be a flip in the new basis. */
    private static Row.Use copied(Row.Use noise, Row.Use example, Gate gate, int[] targets) {
        boolean flip = gate.kind() != Gate.Kind.UNITARY
                && gate != example.gate()
                && (noise.gate() == Gate.X_ERROR || noise.gate() == Gate.Z_ERROR);
        int[] moved = Arrays.stream(noise.qubits())
                .map(qubit -> targets[qubit == example.qubits()[0] ? 0 : 1])
                .toArray();
        return new Row.Use(
                flip
                        ? new Instruction(
                                gate.axis() == LocalPauli.parse("X") ? Gate.Z_ERROR : Gate.X_ERROR,
                                moved,
                                noise.kind.arguments())
                        : noise.kind,
                moved,
                Row.NO_OUTCOME);
    }
}
