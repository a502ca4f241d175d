package hookline.design;

import hookline.base.algebra.Basis;
import hookline.base.lattice.Place;
import hookline.base.lattice.Point;
import hookline.base.lattice.Site;
import hookline.circuit.Gate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The stages that prepare or measure a patch in the Y basis. They are laid out for the standard patch at the origin, and reach the
 * other three kinds by transposing it, exchanging X and Z, or both.
 */
public final class YBasis {
    private static final Map<Gate, Gate> EXCHANGED = Map.of(
            Gate.R, Gate.RX, Gate.RX, Gate.R, Gate.M, Gate.MX, Gate.MX, Gate.M, Gate.CY, Gate.XCY, Gate.Z, Gate.X);

    private final Patch patch;
    private final int d;
    private final Symmetry placing;
    private final boolean exchanged;

    /** The patch must {@link #suit}. */
    public YBasis(Patch patch) {
        this.patch = patch;
        d = patch.distance();
        Point corner = patch.box().topLeft();
        exchanged = patch.board().at(new Site(corner.x(), corner.y())) == Basis.X;
        placing = (patch.ends() == Basis.Z) != exchanged
                ? new Symmetry(0, 1, 1, 0, corner.x(), corner.y())
                : Symmetry.shift(corner.x(), corner.y());
    }

    /** The twist travels along a diagonal from corner to corner, between checks of one type. */
    public static boolean suit(Patch patch) {
        return patch.box().width() == patch.box().height() && patch.distance() % 2 == 1 && patch.distance() >= 3;
    }

    /** With k rounds of the closed code, the distance is at most k + 2. */
    public int paddingRounds() {
        return d - 2;
    }

    /** The basis in which the closed code is prepared and read out. */
    public Basis closedBasis() {
        return exchanged ? Basis.Z : Basis.X;
    }

    /**
     * The transition and the padding. The stage after them must read the rest out in the {@link #closedBasis}.
     *
     * @param negated whether it is minus Y that is measured
     */
    public List<Stage.Rounds> measurement(boolean negated) {
        Code closed = placed(YTransition.closedCode(d));
        GateRound transition = YTransition.of(d);
        return List.of(
                new Stage.Rounds("Measure Y", 1, closed)
                        .withGates(List.of(placed(negated ? transition : withLogicalZ(transition, 0)))),
                new Stage.Rounds("Padding", paddingRounds(), closed));
    }

    /** The padding, which starts by preparing its qubits, and the transition. It is the measurement backwards, turned by half a turn. */
    public List<Stage.Rounds> preparation() {
        Symmetry halfTurn = new Symmetry(-1, 0, 0, -1, d - 1, d - 1);
        GateRound transition = YTransition.backwards(d).moved(halfTurn::apply);
        Code closed = placed(halfTurn.apply(YTransition.closedCode(d))
                .map(check -> check.withOrder(check.order().reversed(4))));
        return List.of(
                new Stage.Rounds("Padding", paddingRounds(), closed)
                        .preparing(Patches.all(closed.qubits(), closedBasis())),
                new Stage.Rounds("Prepare Y", 1, patch.code())
                        .withGates(List.of(placed(
                                withLogicalZ(transition, transition.layers().size() - 1)))));
    }

    /** It turns the sign of Y. The data qubits wait in the first layer and in the last, so there it takes no time. */
    private GateRound withLogicalZ(GateRound round, int layer) {
        List<List<PlacedGate>> layers = new ArrayList<>(round.layers());
        layers.set(
                layer,
                Stream.concat(
                                layers.get(layer).stream(),
                                IntStream.range(0, d).mapToObj(y -> new PlacedGate(Gate.Z, new Place(0, y))))
                        .toList());
        return round.withLayers(layers);
    }

    private Code placed(Code code) {
        return placing.apply(code)
                .map(check -> exchanged ? new Check(check.site(), check.basis().other(), check.order()) : check);
    }

    /** Leaving each Y as it is conjugates the whole circuit, which makes up for the minus that exchanging X and Z gives logical Y. */
    private GateRound placed(GateRound round) {
        return round.withLayers(round.layers().stream()
                .map(layer -> layer.stream()
                        .map(gate -> (exchanged ? exchanged(gate) : gate).moved(placing::apply))
                        .sorted(Comparator.comparing((PlacedGate gate) -> !gate.resets())
                                .thenComparing(PlacedGate::gate)
                                .thenComparing(gate -> gate.qubits().get(0)))
                        .toList())
                .toList());
    }

    private static PlacedGate exchanged(PlacedGate placed) {
        List<Place> qubits = placed.qubits();
        return placed.gate() == Gate.CX
                ? new PlacedGate(Gate.CX, qubits.get(1), qubits.get(0))
                : new PlacedGate(EXCHANGED.getOrDefault(placed.gate(), placed.gate()), qubits, "", placed.inverted());
    }
}
