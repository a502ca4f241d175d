package hookline.synthesis.surgery;

import hookline.base.Remedy;
import hookline.base.Words;
import hookline.base.algebra.Basis;
import hookline.base.algebra.Letter;
import hookline.base.lattice.Place;
import hookline.base.lattice.Point;
import hookline.design.Code;
import hookline.design.Design;
import hookline.design.GateRound;
import hookline.design.Patch;
import hookline.design.Patches;
import hookline.design.PlacedGate;
import hookline.design.Stage;
import hookline.design.Validation;
import hookline.design.edit.StageEdits;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;

/** Prepares patches where they begin, which may be long before the end of the design. */
final class Preparations {
    private Preparations() {}

    static Plan plan(Design start, PatchOperation.Prepare prepare) {
        if (prepare.patches().isEmpty()) {
            throw new Refusal("There is no patch to prepare.", Remedy.DRAW_PATCH);
        }
        Design design = start;
        for (Point qubit : prepare.patches()) {
            design = prepared(
                    withoutY(design, qubit), qubit, prepare.basis().basis().orElse(Basis.X));
        }
        design = prepare.basis() == Letter.Y ? inY(design, prepare.patches()) : design;
        if (design.equals(start)) {
            throw new Refusal(
                    "This is prepared in " + prepare.basis() + " already.",
                    prepare.patches().stream().map(Place::of).toList());
        }
        return new Plan.Ready(
                design,
                Set.of(),
                "Starts from "
                        + switch (prepare.basis()) {
                            case X -> "|+⟩.";
                            case Y -> "|+i⟩.";
                            case Z -> "|0⟩.";
                        });
    }

    /** Patches of one size that begin in one stage are prepared together, in stages that are put before it. */
    private static Design inY(Design design, List<Point> named) {
        if (named.isEmpty()) {
            return design;
        }
        int birth = birthOf(design, named.get(0));
        Function<Point, Patch> patchOf = qubit -> Planner.patch(Patches.of(design.codeAt(birth)).stream()
                .filter(part -> part.qubits().contains(qubit))
                .findFirst()
                .orElseThrow());
        int size = patchOf.apply(named.get(0)).distance();
        Predicate<Point> alike =
                qubit -> birthOf(design, qubit) == birth && patchOf.apply(qubit).distance() == size;
        List<Patch> patches =
                named.stream().filter(alike).map(patchOf).distinct().toList();
        Code waiting = waitingBefore(design, birth);
        Stage.Rounds first = design.roundsAt(birth).orElseThrow();
        Map<Point, Basis> stillPrepared = new HashMap<>(first.prepared());
        for (Patch patch : patches) {
            if (!new Obstacles(waiting).areClearOf(patch.box())) {
                throw new Refusal(
                        "Preparing Y takes some rounds before the patch begins, and another patch is still here then.",
                        patch.box());
            }
            stillPrepared.keySet().removeAll(patch.box().points());
        }
        List<Stage> stages = new ArrayList<>(
                design.withStage(birth, first.preparing(stillPrepared)).stages());
        stages.addAll(
                birth - 1,
                YScripts.preparation(design, birth, patches).stream()
                        .map(stage -> stage.withCode(Patches.union(stage.code(), waiting)))
                        .toList());
        return inY(
                design.withStages(stages), named.stream().filter(alike.negate()).toList());
    }

    /** The patches that are there before a stage, with their orders in it if they have none yet. */
    private static Code waitingBefore(Design design, int stageIndex) {
        List<Code> next = Patches.of(design.codeAt(stageIndex));
        return Patches.union(Patches.of(design.codeAt(stageIndex - 1)).stream()
                .map(part -> Validation.isValidRound(part)
                        ? part
                        : next.stream().filter(part::hasShapeOf).findFirst().orElse(part))
                .map(Planner::scheduled)
                .toList());
    }

    /** Takes back a preparation in Y, which is its padding and its transition. */
    private static Design withoutY(Design design, Point qubit) {
        int birth = birthOf(design, qubit);
        for (int transition = Math.max(2, birth);
                transition <= Math.min(birth + 1, design.stages().size());
                transition++) {
            Set<Place> used = design.roundsAt(transition)
                    .flatMap(stage -> stage.gatesOfRound(0))
                    .map(GateRound::qubits)
                    .orElse(Set.of());
            List<Point> prepared = design.codeAt(transition).qubitsNotIn(design.codeAt(transition - 2));
            boolean opens = design.roundsAt(transition - 1)
                            .filter(stage -> !stage.prepared().isEmpty())
                            .isPresent()
                    && !design.codeAt(transition)
                            .qubitsNotIn(design.codeAt(transition - 1))
                            .isEmpty();
            if (opens
                    && used.contains(Place.of(qubit))
                    && transition < design.stages().size()) {
                if (Patches.connected(prepared).size() > 1) {
                    throw new Refusal(
                            "This patch is prepared in Y together with another. Undo that, or remove the two cards that do it.",
                            List.of(Place.of(qubit)));
                }
                return StageEdits.remove(StageEdits.remove(design, transition), transition - 1);
            }
        }
        return design;
    }

    private static int birthOf(Design design, Point qubit) {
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
        return birth;
    }

    private static Design prepared(Design design, Point qubit, Basis basis) {
        int birth = birthOf(design, qubit);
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
