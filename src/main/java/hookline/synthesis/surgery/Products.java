package hookline.synthesis.surgery;

import hookline.base.Remedy;
import hookline.base.algebra.Basis;
import hookline.base.algebra.Letter;
import hookline.design.Code;
import hookline.design.Design;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Measures any product of logical Paulis. A merge measures all X or all Z, so each patch with another letter is turned into that
 * basis before it, and back afterwards.
 *
 * <p><b>Example.</b> Y1·Z2 is √X on patch 1, a ZZ merge, and √X† on patch 1.
 */
final class Products {
    private Products() {}

    /**
     * Tries the basis that takes fewer steps first. The other uses the patches' other sides, so it may have a route too. A product
     * that a merge can measure as it is gets no such detour, which would take many times as long.
     */
    static Plan.Ready plan(Design design, PatchOperation.Measure measure) {
        Basis cheaper = cost(measure, Basis.X) < cost(measure, Basis.Z) ? Basis.X : Basis.Z;
        if (measure.letters().stream().allMatch(Letter.of(cheaper)::equals)) {
            return plan(design, measure, cheaper);
        }
        try {
            return plan(design, measure, cheaper);
        } catch (Refusal first) {
            try {
                return plan(design, measure, cheaper.other());
            } catch (Refusal second) {
                throw first;
            }
        }
    }

    private static long cost(PatchOperation.Measure measure, Basis basis) {
        return measure.letters().stream()
                .filter(letter -> letter == Letter.of(basis.other()))
                .count();
    }

    private static Plan.Ready plan(Design design, PatchOperation.Measure measure, Basis basis) {
        Planner start = new Planner(design);
        Map<Code, Letter> letters = new LinkedHashMap<>();
        for (int i = 0; i < measure.patches().size(); i++) {
            letters.put(
                    start.partAt(measure.patches().get(i)), measure.letters().get(i));
        }
        if (letters.size() < 2) {
            throw new Refusal("A product needs two or more patches.", Remedy.ADD_PATCH);
        }
        Steps steps = new Steps(design);
        letters.forEach((part, letter) -> turn(steps, part, letter, basis, false));
        Plan.Ready merged = steps.add(planner -> planner.merge(measure.patches(), basis, measure.via()));
        letters.forEach((part, letter) -> turn(steps, part, letter, basis, true));
        long turned = letters.values().stream()
                .filter(letter -> letter != Letter.of(basis))
                .count();
        return turned == 0
                ? merged
                : steps.ready(" It is a " + basis.name().repeat(letters.size()) + " merge, with " + turned
                        + (turned == 1 ? " patch" : " patches") + " turned into " + basis + " and back.");
    }

    /** √X takes Y to Z, and S† takes it to X. */
    private static void turn(Steps steps, Code part, Letter letter, Basis basis, boolean back) {
        if (letter != Letter.of(basis)) {
            steps.add(planner -> {
                // The merge may have shifted the patch by one qubit.
                Code now = planner.partOverlapping(part);
                return letter == Letter.Y
                        ? planner.quarterTurn(now, basis.other(), back == (basis == Basis.Z))
                        : planner.turn(now, true);
            });
        }
    }
}
