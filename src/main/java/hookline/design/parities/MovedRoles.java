package hookline.design.parities;

import hookline.base.InputException;
import hookline.base.algebra.Bits;
import hookline.base.algebra.Span;
import hookline.base.lattice.Place;
import hookline.design.Cycles;
import hookline.design.Design;
import hookline.design.ParityRole;
import hookline.design.Stage;
import hookline.design.Validation;
import hookline.design.logical.DrawnBases;
import hookline.engine.parities.Measurement;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/**
 * Carries the user's choice of detectors and observables over to a mirror image. A parity's key is its last measurement in reading
 * order, and in the image another one comes last. So each parity of the image is looked up in the original, by its measurements.
 */
public final class MovedRoles {
    private record Spot(int layer, Place place, int earlier) {}

    private MovedRoles() {}

    /** The image, with keys that make the same parities detectors. An invalid design has no parities, so its image stays as it is. */
    public static Design of(Design original, Design image, UnaryOperator<Place> move) {
        Design unfolded = Cycles.unfolded(original);
        if (original.roundStages().allMatch(stage -> stage.parities().isEmpty())
                || !Validation.problemsOf(unfolded).isEmpty()
                || !DrawnBases.problemsOf(unfolded).isEmpty()) {
            return image;
        }
        Derivation before = new Derivation(unfolded);
        Design chosen = image.withStages(image.stages().stream()
                .map(stage -> stage instanceof Stage.Rounds rounds ? rounds.withParities(Map.of()) : stage)
                .toList());
        Design blank = Cycles.unfolded(chosen);
        Derivation after = new Derivation(blank);
        Map<Spot, Integer> numbers = spots(after, place -> place);
        Map<Integer, Integer> moved = new HashMap<>();
        spots(before, move)
                .forEach((spot, number) -> moved.put(number, numbers.getOrDefault(spot, numbers.size() + number)));
        List<Bits> wanted = before.detectorParities().stream()
                .map(parity -> parity.map(number -> moved.getOrDefault(number, number)))
                .toList();
        Span detectors = Span.of(wanted);

        for (Parity parity : after.parities()) {
            ParityRole role = detectors.contains(parity.measurements()) ? ParityRole.CHECK : ParityRole.OBSERVABLE;
            if (role != parity.proposed()) {
                int stageIndex = image.stageOfRound(blank.roundsBefore(parity.stageIndex()) + 1);
                Stage.Rounds stage = chosen.roundsAt(stageIndex).orElseThrow();
                Map<String, ParityRole> roles = new HashMap<>(stage.parities());
                roles.put(parity.key(), role);
                chosen = chosen.withStage(stageIndex, stage.withParities(roles));
            }
        }
        Span reached = Span.of(new Derivation(Cycles.unfolded(chosen)).detectorParities());
        if (before.hasUnknownKeys()
                || reached.rank() != detectors.rank()
                || !wanted.stream().allMatch(reached::contains)) {
            throw new InputException(
                    "the roles that were chosen for parities cannot be carried over to this image; clear them, and choose them again afterwards");
        }
        return chosen;
    }

    private static Map<Spot, Integer> spots(Derivation derivation, UnaryOperator<Place> move) {
        Map<Spot, Integer> numbers = new HashMap<>();
        DesignMeasurements measurements = derivation.measurements();
        for (int number = 0; number < measurements.count(); number++) {
            Measurement each = measurements.get(number);
            int earlier = 0;
            while (numbers.putIfAbsent(new Spot(each.layer().index(), move.apply(each.place()), earlier), number)
                    != null) {
                earlier++;
            }
        }
        return numbers;
    }
}
