package hookline.engine.parities;

import hookline.base.algebra.Basis;
import hookline.base.algebra.Bits;
import hookline.base.algebra.Commutation;
import hookline.base.algebra.Pauli;
import hookline.base.algebra.Span;
import hookline.circuit.Instruction;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Solves for the {@link StabilizerFlow}s of some gates.
 *
 * <p><b>Idea.</b> Each X and Z that comes in, each reset and each measurement has an image in the {@link Dilation}. A product of
 * images is a flow if it flips no pointer and holds no qubit that is thrown away. That is one sparse linear system, and asking
 * for a given Pauli before or after only adds equations.
 *
 * <p><b>Example.</b> An ancilla is reset, takes four CNOTs and is measured. The images of Z on the four data qubits, of the reset
 * and of the measurement multiply to the outcome alone, so the gates read ZZZZ.
 *
 * <p><b>Source.</b> Flows are those of McEwen, Bacon and Gidney, arXiv:2302.02192.
 */
public final class GateFlows {
    /** Inputs come first, and the rest in order of time, which is the order in which they must be multiplied. */
    private final List<Dilation.Image> images = new ArrayList<>();

    private final int inputCount;
    private final BitSet kept;

    /** Where the clashes start in a vector, and the Pauli before. The Pauli after comes first. */
    private final int clashesFrom;

    private final int beforeFrom;
    private final Span whole = new Span();

    /** The parities of the gates' own outcomes, by which two answers can differ. */
    private final List<StabilizerFlow> fixed = new ArrayList<>();

    /**
     * A qubit that is neither an input nor in |0> starts in a state of which nothing is known.
     *
     * @param kept the qubits that anything later uses
     */
    public GateFlows(List<Instruction> gates, BitSet inputs, BitSet zeros, BitSet kept) {
        this.kept = kept;
        int qubits = 1
                + gates.stream()
                        .flatMapToInt(each -> Arrays.stream(each.qubits()))
                        .max()
                        .orElse(0);
        int firstScrap = Math.max(qubits, kept.length());
        Dilation dilation = new Dilation(gates, firstScrap);
        Commutation.singles(Bits.onesOf(inputs)).forEach(single -> images.add(dilation.of(single)));
        inputCount = images.size();
        zeros.stream().forEach(qubit -> images.add(dilation.ofKnown(Pauli.of(Basis.Z, qubit))));
        images.addAll(dilation.sources());
        clashesFrom = 2 * (firstScrap + dilation.stepCount());
        beforeFrom = clashesFrom + dilation.stepCount();
        for (int i = 0; i < images.size(); i++) {
            whole.add(ending(images.get(i)).plus(atStart(images.get(i).before())), i)
                    .map(this::product)
                    .ifPresent(fixed::add);
        }
    }

    private Bits atStart(Pauli before) {
        return before.bits().map(bit -> beforeFrom + bit);
    }

    private Bits ending(Dilation.Image image) {
        return image.after().bits().plus(image.clashes().map(step -> clashesFrom + step));
    }

    private Bits obstacles(Dilation.Image image) {
        return ending(image).filter(bit -> !kept.get(bit / 2));
    }

    /** The flow from one Pauli to another, if there is one. Either may be the identity. */
    public Optional<StabilizerFlow> between(Pauli before, Pauli after) {
        return after.bits().stream().allMatch(bit -> kept.get(bit / 2))
                ? whole.express(after.bits().plus(atStart(before)))
                        .map(this::product)
                        .map(this::withFewestOutcomes)
                : Optional.empty();
    }

    /** Where checks are dependent, elimination reads the last of them from the outcomes of all the others. */
    private StabilizerFlow withFewestOutcomes(StabilizerFlow flow) {
        StabilizerFlow best = flow;
        for (StabilizerFlow parity : fixed) {
            best = best.outcomes().plus(parity.outcomes()).size()
                            < best.outcomes().size()
                    ? best.times(parity)
                    : best;
        }
        return best;
    }

    /** A basis of the flows that end in nothing, with one for each measurement where that can be. */
    List<StabilizerFlow> reads() {
        return Span.kernel(images, this::ending).stream().map(this::product).toList();
    }

    /** A basis of those that start from nothing, with one for each reset where that can be. */
    List<StabilizerFlow> leaves() {
        return kernel(IntStream.range(inputCount, images.size()).map(i -> inputCount + images.size() - 1 - i));
    }

    /** A basis of all flows. */
    public List<StabilizerFlow> all() {
        return kernel(IntStream.range(0, images.size()).map(i -> images.size() - 1 - i));
    }

    private List<StabilizerFlow> kernel(IntStream order) {
        Span span = new Span();
        List<StabilizerFlow> flows = new ArrayList<>();
        order.forEach(
                i -> span.add(obstacles(images.get(i)), i).map(this::product).ifPresent(flows::add));
        return flows;
    }

    private StabilizerFlow product(Bits factors) {
        Pauli before = Pauli.IDENTITY;
        Pauli after = Pauli.IDENTITY;
        for (int factor : factors.toArray()) {
            before = before.times(images.get(factor).before());
            after = after.times(images.get(factor).after());
        }
        return new StabilizerFlow(
                        before,
                        after,
                        factors.sumOf(factor -> images.get(factor).outcomes()))
                .normalized();
    }
}
