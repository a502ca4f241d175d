package hookline.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Between a stage that repeats a cycle of rounds, and one stage for each of those rounds. */
public final class Cycles {
    private static final int LONGEST = 8;

    private Cycles() {}

    public static Design unfolded(Design design) {
        return design.withStages(design.stages().stream()
                .flatMap(stage -> stage instanceof Stage.Rounds rounds ? rounds.unfolded().stream() : Stream.of(stage))
                .toList());
    }

    /** Each run of single rounds that starts to repeat itself becomes one stage. */
    public static Design folded(Design design) {
        List<Stage> stages = new ArrayList<>();
        for (int at = 0; at < design.stages().size(); ) {
            List<Stage> rest = design.stages().subList(at, design.stages().size());
            Optional<Stage.Rounds> cycle = IntStream.rangeClosed(2, LONGEST)
                    .boxed()
                    .flatMap(period -> cycleAtStart(rest, period).stream())
                    .findFirst();
            stages.add(cycle.isPresent() ? cycle.get() : rest.get(0));
            at += cycle.map(Stage.Rounds::rounds).orElse(1);
        }
        return design.withStages(stages);
    }

    private static Optional<Stage.Rounds> cycleAtStart(List<Stage> stages, int period) {
        if (!(stages.get(0) instanceof Stage.Rounds first)
                || first.rounds() > 1
                || first.hasGates()
                || !first.cycle().isEmpty()) {
            return Optional.empty();
        }
        List<Code> codes = new ArrayList<>(List.of(first.code()));
        while (codes.size() < stages.size()
                && stages.get(codes.size()) instanceof Stage.Rounds next
                && next.code().qubits().equals(first.code().qubits())
                && next.equals(new Stage.Rounds(
                                next.name(), 1, codes.size() < period ? next.code() : codes.get(codes.size() - period))
                        .locking(first.locked()))) {
            codes.add(next.code());
        }
        return Optional.of(codes)
                .filter(all -> all.size() > period)
                .map(all -> first.withRounds(all.size()).cycling(all.subList(1, period)));
    }
}
