package hookline.figure;

import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import hookline.base.algebra.Basis;
import hookline.base.lattice.Point;
import hookline.design.Check;
import hookline.design.Code;
import hookline.design.Design;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Draws, over a slice, what an edit would change there. */
public final class ChangeDrawing {
    private ChangeDrawing() {}

    public static void draw(CodeDrawing drawing, Design before, Design after, int stageIndex, Set<Overlay> overlays) {
        Code old = before.codeAt(stageIndex);
        Code changed = after.codeAt(stageIndex);
        Palette palette = drawing.palette();
        for (Check check : old.checks()) {
            if (!changed.checkAt(check.site()).equals(Optional.of(check))) {
                drawing.surface().fill(drawing.outline(check), Palette.faded(palette.paper(), 0.85));
                if (changed.checkAt(check.site()).isEmpty()) {
                    drawing.outline(check, Pen.dashed(palette.faint(), 1.2));
                }
            }
        }
        Code fresh = changed.without(check -> old.checkAt(check.site()).equals(Optional.of(check)));
        drawing.checks(fresh, 0.85);
        if (overlays.contains(Overlay.HOOK_DIRECTIONS)) {
            HookDirections.drawBars(drawing, fresh);
        }
        Code ordered = after.roundsAt(stageIndex)
                .filter(any -> !after.runsMidCycle())
                .map(stage -> stage.ordinaryChecks(0))
                .orElse(Code.EMPTY);
        drawing.labels(fresh, check -> ordered.checkAt(check.site()).isPresent());
        fresh.checks().forEach(check -> drawing.outline(check, Pen.solid(palette.accent(), 1.3)));
        drawing.qubits(
                fresh.checks().stream()
                        .flatMap(check -> check.qubits().stream())
                        .distinct()
                        .toList(),
                palette.ink());
        drawing.qubits(changed.qubitsNotIn(old), palette.accent());
        drawing.qubits(old.qubitsNotIn(changed), Palette.faded(palette.paper(), 0.8));
        after.roundsAt(stageIndex)
                .ifPresent(stage -> before.roundsAt(stageIndex).ifPresent(was -> {
                    Set<Point> covered = fresh.checks().stream()
                            .flatMap(check -> check.qubits().stream())
                            .collect(toSet());
                    drawing.bases(redrawn(was.measured(), stage.measured(), covered), true);
                    drawing.bases(redrawn(was.prepared(), stage.prepared(), covered), false);
                }));
    }

    /** The marks that change, and those that a changed check has been drawn over. */
    private static Map<Point, Basis> redrawn(Map<Point, Basis> before, Map<Point, Basis> after, Set<Point> covered) {
        return after.entrySet().stream()
                .filter(each -> covered.contains(each.getKey()) || each.getValue() != before.get(each.getKey()))
                .collect(toMap(Map.Entry::getKey, Map.Entry::getValue));
    }
}
