package hookline.design.midcycle;

import hookline.base.InputException;
import hookline.base.algebra.Basis;
import hookline.base.lattice.Place;
import hookline.design.GateRound;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** The mid-cycle rounds that one patch repeats, and the code that they measure. */
public final class PatchPlan {
    private final List<Fold> folds;
    private final PieceCode code;
    private final Map<Basis, Piece> logicals;

    /** For each round, by root, the number of the piece that it measures. */
    private final List<Map<Place, Integer>> measured = new ArrayList<>();

    /** The error says why these are no such rounds. */
    public PatchPlan(List<GateRound> rounds) {
        folds = rounds.stream().map(Fold::new).toList();
        Map<Piece, Integer> numbers = new LinkedHashMap<>();
        for (Fold fold : folds) {
            Map<Place, Integer> own = new HashMap<>();
            fold.roots()
                    .keySet()
                    .forEach(root ->
                            own.put(root, numbers.computeIfAbsent(fold.pieceAt(root), piece -> numbers.size())));
            measured.add(own);
        }
        code = new PieceCode(numbers.keySet());
        logicals = code.logicals()
                .orElseThrow(() -> new InputException("its checks do not leave exactly one logical qubit"));
        Set<Place> own = Set.copyOf(code.qubits());
        rounds.stream()
                .flatMap(round -> round.qubits().stream())
                .filter(qubit -> !own.contains(qubit))
                .findFirst()
                .ifPresent(qubit -> {
                    throw new InputException("qubit " + qubit + " takes a gate, and is in no check");
                });
    }

    /** After how many rounds it does the same again. */
    public int period() {
        return folds.size();
    }

    public PieceCode code() {
        return code;
    }

    public Piece logical(Basis basis) {
        return Objects.requireNonNull(logicals.get(basis));
    }

    /** Rounds are counted from 1 through the whole design, so a patch keeps its pace from one stage to the next. */
    public Fold foldOf(int round) {
        return folds.get((round - 1) % folds.size());
    }

    int pieceAt(int round, Place root) {
        return Objects.requireNonNull(measured.get((round - 1) % folds.size()).get(root));
    }
}
