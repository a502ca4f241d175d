package hookline.synthesis.surgery;

import hookline.base.Remedy;
import hookline.base.Words;
import hookline.base.algebra.Basis;
import hookline.base.lattice.Place;
import hookline.base.lattice.Point;
import hookline.design.Code;
import hookline.design.Design;
import hookline.design.GateRound;
import hookline.design.Patches;
import hookline.design.PlacedGate;
import hookline.design.edit.StageEdits;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Prepares patches where they begin, which may be long before the end of the design. */
final class Preparations {
    private Preparations() {}

    static Plan plan(Design start, PatchOperation.Prepare prepare) {
        if (prepare.patches().isEmpty()) {
            throw new Refusal("There is no patch to prepare.", Remedy.DRAW_PATCH);
        }
        Design design = start;
        for (Point qubit : prepare.patches()) {
            design = prepared(design, qubit, prepare.basis());
        }
        if (design.equals(start)) {
            throw new Refusal(
                    "This is prepared in " + prepare.basis() + " already.",
                    prepare.patches().stream().map(Place::of).toList());
        }
        return new Plan.Ready(design, Set.of(), "Starts from " + (prepare.basis() == Basis.X ? "|+⟩." : "|0⟩."));
    }

    private static Design prepared(Design design, Point qubit, Basis basis) {
        int birth = design.stages().size();
        while (birth > Design.INPUT && !design.codeAt(birth).qubits().contains(qubit)) {
            birth--;
        }
        while (birth > Design.INPUT
                && design.codeAt(birth - 1).qubits().contains(qubit)
                && design.roundsAt(birth)
                        .filter(stage -> stage.prepared().containsKey(qubit))
                        .isEmpty()) {
            birth--;
        }
        Set<Point> patch = Patches.connected(design.codeAt(birth).qubits()).stream()
                .filter(each -> each.contains(qubit))
                .findFirst()
                .orElse(Set.of());
        refuseIfGatesPrepare(design, qubit, Math.max(1, birth));
        Design result = birth > Design.INPUT ? design : withoutInput(design, patch);
        int stageIndex = Math.max(1, birth);
        return result.roundsAt(stageIndex)
                .filter(stage -> !patch.isEmpty()
                        && Collections.disjoint(
                                patch,
                                result.codeAt(stageIndex - 1).qubits().stream()
                                        .filter(each -> !stage.measured().containsKey(each))
                                        .toList()))
                .map(stage -> {
                    Map<Point, Basis> bases = new HashMap<>(stage.prepared());
                    bases.putAll(Patches.all(patch, basis));
                    return result.withStage(stageIndex, stage.preparing(bases));
                })
                .orElseThrow(() -> new Refusal(
                        "This patch came from another place. Prepare it on the card where it begins.",
                        List.of(Place.of(qubit))));
    }

    /** Gates that reset some of a patch's qubits decide its state, whatever basis the stage names. */
    private static void refuseIfGatesPrepare(Design design, Point qubit, int birth) {
        for (int stageIndex = birth; stageIndex < design.outputIndex(); stageIndex++) {
            Set<Point> code = design.codeAt(stageIndex).qubits();
            List<Place> reset = design.roundsAt(stageIndex).stream()
                    .flatMap(stage -> stage.gates().stream())
                    .flatMap(GateRound::gates)
                    .filter(PlacedGate::resets)
                    .map(gate -> gate.qubits().get(0))
                    .filter(place -> place.isPoint() && code.contains(place.point()))
                    .toList();
            for (Set<Point> patch : reset.isEmpty() ? List.<Set<Point>>of() : Patches.connected(code)) {
                List<Place> own = reset.stream()
                        .filter(place -> patch.contains(place.point()))
                        .toList();
                if (patch.contains(qubit) && !own.isEmpty()) {
                    throw new Refusal(
                            "The gates of " + Words.quoted(design.nameOf(stageIndex))
                                    + " prepare this patch, so change it there.",
                            own);
                }
            }
        }
    }

    /** The first stage must measure the patch as it is, or else one that does is put before it. */
    private static Design withoutInput(Design design, Set<Point> patch) {
        Code own = design.input().on(patch);
        boolean idles = design.roundCount(Math.min(1, design.outputIndex())) > 0
                && Patches.of(design.codeAt(1)).stream().anyMatch(own::hasShapeOf);
        Design longer = idles ? design : StageEdits.insertRounds(design, Design.INPUT);
        return longer.withParts(design.input().on(design.input().qubitsNotIn(own)), longer.stages(), longer.output())
                .withDrawnBasis(Design.INPUT, List.of());
    }
}
