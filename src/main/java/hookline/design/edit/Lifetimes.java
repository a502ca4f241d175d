package hookline.design.edit;

import hookline.base.Lazy;
import hookline.base.algebra.Basis;
import hookline.base.lattice.Box;
import hookline.base.lattice.Place;
import hookline.base.lattice.Point;
import hookline.design.Code;
import hookline.design.Design;
import hookline.design.GateRound;
import hookline.design.LetterFrame;
import hookline.design.Patches;
import hookline.design.Stage;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/** Keeps each stage's preparations and measurements in step with the qubits that come and go. */
public final class Lifetimes {
    private Lifetimes() {}

    /**
     * Prepares every qubit that appears and measures every qubit that goes. A basis that the user chose stays; one that
     * was only proposed in {@code before}, which must have the same stages, is proposed afresh.
     */
    public static Design reconcile(Design before, Design edited) {
        Design design = edited;
        for (int stageIndex = 1; stageIndex < edited.outputIndex(); stageIndex++) {
            if (design.stages().get(stageIndex - 1) instanceof Stage.Rounds stage) {
                int index = stageIndex;
                design = design.withStage(
                        stageIndex,
                        reconcile(
                                stage,
                                design.codeAt(stageIndex - 1),
                                before.codeAt(stageIndex - 1),
                                before.codeAt(stageIndex),
                                new Lazy<>(() -> heldByGates(edited, index))::get));
            }
        }
        return design;
    }

    /** The qubits in which the rounds of gates just before a stage may have left a state. */
    private static Set<Place> heldByGates(Design design, int stageIndex) {
        Set<Place> held = new HashSet<>();
        for (int earlier = stageIndex - 1;
                design.roundsAt(earlier).filter(Stage.Rounds::hasGates).isPresent();
                earlier--) {
            design.roundsAt(earlier).orElseThrow().gates().forEach(round -> held.addAll(round.qubits()));
        }
        return held;
    }

    /** For changes to the list of stages, after which every basis that still applies stays. */
    public static Design reconcile(Design edited) {
        return reconcile(
                edited.withParts(
                        Code.EMPTY,
                        edited.stages().stream()
                                .<Stage>map(stage -> new Stage.Rounds("", 1, Code.EMPTY))
                                .toList(),
                        Code.EMPTY),
                edited);
    }

    /** Switches between X and Z for the qubits in a box. */
    public static Stage.Rounds switchBases(Stage.Rounds stage, Box box) {
        return stage.preparing(switched(stage.prepared(), box)).measuring(switched(stage.measured(), box));
    }

    private static Map<Point, Basis> switched(Map<Point, Basis> bases, Box box) {
        Map<Point, Basis> switched = new HashMap<>(bases);
        switched.replaceAll((qubit, basis) -> box.contains(qubit.x(), qubit.y()) ? basis.other() : basis);
        return switched;
    }

    private static Stage reconcile(
            Stage.Rounds stage, Code previous, Code oldPrevious, Code oldCode, Supplier<Set<Place>> held) {
        Map<Point, Basis> prepared =
                merge(propose(previous, stage.code()), stage.prepared(), propose(oldPrevious, oldCode));
        Map<Point, Basis> measured =
                merge(propose(stage.code(), previous), stage.measured(), propose(oldCode, oldPrevious));
        // Gates may prepare and measure qubits themselves, and then only what the stage already has stays.
        stage.gatesOfRound(0).map(GateRound::firstGates).orElse(Map.of()).forEach((place, first) -> {
            Point qubit = place.point();
            if (place.isPoint() && !stage.measured().containsKey(qubit)) {
                measured.remove(qubit);
            }
            if (place.isPoint()
                    && prepared.containsKey(qubit)
                    && !stage.prepared().containsKey(qubit)
                    && (first.resets() || held.get().contains(place))) {
                prepared.remove(qubit);
            }
        });
        stage.prepared().forEach((qubit, basis) -> {
            Basis readOut = stage.measured().get(qubit);
            if (readOut != null
                    && previous.qubits().contains(qubit)
                    && stage.code().qubits().contains(qubit)) {
                prepared.put(qubit, basis);
                measured.put(qubit, readOut);
            }
        });
        return stage.preparing(prepared).measuring(measured);
    }

    private static Map<Point, Basis> merge(
            Map<Point, Basis> proposed, Map<Point, Basis> current, Map<Point, Basis> proposedBefore) {
        Map<Point, Basis> merged = new HashMap<>(proposed);
        current.forEach((qubit, basis) -> {
            if (basis != proposedBefore.get(qubit)) {
                merged.replace(qubit, basis);
            }
        });
        return merged;
    }

    /**
     * A basis for the qubits that only the larger code has. Each group of them takes the type of the smaller code's
     * checks that grow onto it, since that keeps those checks deterministic.
     */
    private static Map<Point, Basis> propose(Code smaller, Code larger) {
        Map<Point, Basis> bases = new HashMap<>();
        for (Set<Point> group : Patches.connected(larger.qubitsNotIn(smaller))) {
            int votesForX = group.stream()
                    .flatMap(qubit -> qubit.sites().stream())
                    .flatMap(site -> smaller
                            .checkAt(site)
                            .filter(check -> larger.checkAt(site).isPresent())
                            .stream())
                    .mapToInt(check -> check.basis() == Basis.X ? 1 : -1)
                    .sum();
            bases.putAll(Patches.all(group, votesForX > 0 ? Basis.X : Basis.Z));
        }
        if (!bases.isEmpty()) {
            LetterFrame.of(larger)
                    .ifPresent(frame -> bases.replaceAll(
                            (qubit, type) -> frame.dressed(qubit, type).orElse(type)));
        }
        return bases;
    }
}
