package hookline.design.midcycle;

import hookline.base.InputException;
import hookline.base.algebra.Basis;
import hookline.base.lattice.Place;
import hookline.circuit.Gate;
import hookline.design.GateRound;
import hookline.design.PlacedGate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** The first half of a mid-cycle round: layers of CNOTs that fold some pieces onto one qubit each, their roots. */
public final class Fold {
    private final List<List<PlacedGate>> layers;
    private final Map<Place, Basis> roots = new LinkedHashMap<>();

    /** For each layer, by qubit, the gate on it. */
    private final List<Map<Place, PlacedGate>> gatesOn = new ArrayList<>();

    /** The error says how the round departs from layers of CX and a last layer of M and MX. */
    public Fold(GateRound round) {
        layers = round.layers().subList(0, round.layers().size() - 1);
        for (List<PlacedGate> layer : layers) {
            Map<Place, PlacedGate> own = new HashMap<>();
            layer.forEach(gate -> gate.qubits()
                    .forEach(qubit -> require(own.put(qubit, gate) == null && gate.gate() == Gate.CX, gate)));
            gatesOn.add(own);
        }
        for (PlacedGate gate : round.layers().get(layers.size())) {
            boolean plain = !gate.inverted() && (gate.gate() == Gate.M || gate.gate() == Gate.MX);
            require(plain && roots.put(gate.qubits().get(0), gate.gate() == Gate.M ? Basis.Z : Basis.X) == null, gate);
        }
    }

    private static void require(boolean fits, PlacedGate gate) {
        if (!fits) {
            throw new InputException(
                    "a mid-cycle round is layers of CX and then one of M and MX, with one gate on a qubit in each, so it cannot have "
                            + gate);
        }
    }

    public List<List<PlacedGate>> layers() {
        return layers;
    }

    public Map<Place, Basis> roots() {
        return Collections.unmodifiableMap(roots);
    }

    /** What measuring a root measures. */
    public Piece pieceAt(Place root) {
        Piece piece = new Piece(Objects.requireNonNull(roots.get(root)), Set.of(root));
        for (int layer = layers.size() - 1; layer >= 0; layer--) {
            piece = through(layer, piece);
        }
        return piece;
    }

    /** The roots whose resets flip an operator, if their outcomes are 1. */
    List<Place> rootsUnder(Piece operator) {
        Piece folded = operator;
        for (int layer = 0; layer < layers.size(); layer++) {
            folded = through(layer, folded);
        }
        return folded.qubits().stream()
                .filter(qubit -> roots.get(qubit) == operator.basis())
                .toList();
    }

    /** X spreads from a control to its target, and Z the other way. */
    private Piece through(int layer, Piece operator) {
        int from = operator.basis() == Basis.X ? 0 : 1;
        Set<Place> spread = new HashSet<>();
        for (Place qubit : operator.qubits()) {
            PlacedGate gate = gatesOn.get(layer).get(qubit);
            if (gate != null && gate.qubits().get(from).equals(qubit)) {
                spread.add(gate.qubits().get(1 - from));
            }
        }
        return operator.times(new Piece(operator.basis(), spread));
    }
}
