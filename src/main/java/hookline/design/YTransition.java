package hookline.design;

import hookline.base.algebra.Basis;
import hookline.base.lattice.Box;
import hookline.base.lattice.Corner;
import hookline.base.lattice.Place;
import hookline.base.lattice.Point;
import hookline.base.lattice.Side;
import hookline.base.lattice.Site;
import hookline.circuit.Gate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The round that measures minus Y of the standard patch at the origin, in place.
 *
 * <p><b>Idea.</b> Logical Y runs from one corner twist to the opposite one. The round reads the old checks, and on the way turns the
 * half of the patch above the antidiagonal by H. That carries a twist along the diagonal into its partner, and leaves a closed
 * code, which has X walls at the top and right and holds no logical qubit. Y is then a parity of the round's outcomes.
 * <p>The outcomes in Y are recorded inverted, which makes every detector even. The run in which all outcomes are 0 is then
 * possible, and the logical action has definite signs.
 *
 * <p><b>Source.</b> Gidney, arXiv:2302.07395, restated for this lattice.
 */
final class YTransition {
    private static final int GATE_LAYERS = 5;
    private static final Map<Gate, Gate> OPPOSITES =
            Map.of(Gate.R, Gate.M, Gate.RX, Gate.MX, Gate.M, Gate.R, Gate.MX, Gate.RX, Gate.MY, Gate.RY);

    private final int d;
    private final Code patch;
    private final List<List<PlacedGate>> layers = Stream.<List<PlacedGate>>generate(ArrayList::new)
            .limit(GATE_LAYERS + 2)
            .toList();

    private YTransition(int d) {
        this.d = d;
        patch = Patches.standard(new Box(0, 0, d - 1, d - 1), Orders.STANDARD);
    }

    /** It lacks the top right qubit, which the transition measures. */
    static Code closedCode(int d) {
        Code square = Patches.rectangle(
                new Box(0, 0, d - 1, d - 1),
                (side, site) -> side == Side.TOP || side == Side.RIGHT ? Basis.X : Basis.Z,
                site -> Orders.STANDARD);
        Point corner = new Point(d - 1, 0);
        return new Code(
                        square.qubits().stream()
                                .filter(qubit -> !qubit.equals(corner))
                                .toList(),
                        square.checks())
                .without(check -> check.order().weight() < 2);
    }

    /** The same backwards, which prepares minus Y from the closed code. Each of the unitary gates is its own inverse. */
    static GateRound backwards(int d) {
        List<List<PlacedGate>> layers = new ArrayList<>(of(d).layers());
        Set<List<Place>> inverted = layers.get(GATE_LAYERS + 1).stream()
                .filter(PlacedGate::inverted)
                .map(PlacedGate::qubits)
                .collect(Collectors.toSet());
        layers.replaceAll(layer -> layer.stream()
                .map(each -> new PlacedGate(
                        OPPOSITES.getOrDefault(each.gate(), each.gate()),
                        each.qubits(),
                        "",
                        each.resets() && inverted.contains(each.qubits())))
                .toList());
        Collections.reverse(layers);
        // A reset has no outcome to invert, so the corner qubit is turned instead.
        layers.set(
                0,
                Stream.concat(layers.get(0).stream(), Stream.of(new PlacedGate(Gate.Z, new Place(d - 1, 0))))
                        .toList());
        return new GateRound(layers);
    }

    static GateRound of(int d) {
        YTransition round = new YTransition(d);
        Stream.concat(round.patch.checks().stream(), closedCode(d).checks().stream())
                .map(Check::site)
                .distinct()
                .sorted()
                .forEach(round::addAncilla);
        List<PlacedGate> last = round.layers.get(GATE_LAYERS + 1);
        round.patch.qubits().stream()
                .filter(qubit -> qubit.x() + qubit.y() < d - 1)
                .forEach(qubit -> last.add(new PlacedGate(Gate.H, Place.of(qubit))));
        last.add(new PlacedGate(Gate.MY, List.of(new Place(d - 1, 0)), "", true));
        return new GateRound(round.layers);
    }

    private void addAncilla(Site site) {
        Basis basis = site.checkerboard();
        Place ancilla = Place.of(site);
        boolean controls = basis == Basis.X;
        Corner second = controls ? Corner.NE : Corner.SW;
        // How far the site lies below the diagonal on which the twist travels.
        int below = site.i() + site.j() - (d - 2);
        if (patch.checkAt(site).isPresent()) {
            join(1, Gate.CX, site, Corner.SE, controls);
            join(2, Gate.CX, site, second, controls);
        }
        if (below >= 1) {
            join(3, Gate.CX, site, second.opposite(), controls);
            join(4, Gate.CX, site, Corner.NW, controls);
        } else if (below == 0) {
            join(3, Gate.CY, site, Corner.SW, true);
        } else if (below == -1) {
            join(3, Gate.CX, site, Corner.NE, !controls);
            if (site.j() >= 0) {
                join(5, Gate.CY, site, Corner.SE, false);
            }
        } else {
            join(3, Gate.CX, site, second.opposite(), !controls);
            join(4, Gate.CX, site, Corner.SE, !controls);
        }
        Optional<Basis> wall =
                site.j() < 0 ? Optional.of(Basis.Z) : Optional.of(Basis.X).filter(each -> site.i() < 0);
        layers.get(0).add(new PlacedGate(Gate.reset(wall.orElse(basis)), ancilla));
        Gate measurement =
                wall.isEmpty() && below == 0 ? Gate.MY : Gate.measure(wall.orElse(below > 0 ? basis : basis.other()));
        layers.get(GATE_LAYERS + 1).add(new PlacedGate(measurement, List.of(ancilla), "", measurement == Gate.MY));
    }

    private void join(int layer, Gate gate, Site site, Corner corner, boolean ancillaControls) {
        Place ancilla = Place.of(site);
        Place qubit = Place.of(site.corner(corner));
        if (patch.qubits().contains(site.corner(corner))) {
            layers.get(layer)
                    .add(ancillaControls ? new PlacedGate(gate, ancilla, qubit) : new PlacedGate(gate, qubit, ancilla));
        }
    }
}
