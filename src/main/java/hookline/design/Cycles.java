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
            Optional<Stage.Rounds> cycle = IntStream.rangeClosed(hasGates(rest.get(0)) ? 1 : 2, LONGEST)
                    .boxed()
                    .flatMap(period -> cycleAtStart(rest, period).stream())
                    .findFirst();
            stages.add(cycle.isPresent() ? cycle.get() : rest.get(0));
            at += cycle.map(Stage.Rounds::rounds).orElse(1);
        }
        return design.withStages(stages);
    }

    /** Single rounds as one stage, with the shortest cycles that give them. Either all have gates or none has. */
    public static Stage.Rounds joined(List<Stage.Rounds> rounds) {
        List<Code> codes = shortestCycle(rounds.stream().map(Stage.Rounds::code).toList());
        return rounds.get(0)
                .withRounds(rounds.size())
                .cycling(codes.subList(1, codes.size()))
                .withGates(shortestCycle(
                        rounds.stream().flatMap(round -> round.gates().stream()).toList()));
    }

    private static <T> List<T> shortestCycle(List<T> all) {
        return all.subList(
                0,
                IntStream.range(1, all.size())
                        .filter(period -> all.subList(period, all.size()).equals(all.subList(0, all.size() - period)))
                        .findFirst()
                        .orElse(all.size()));
    }

    private static boolean hasGates(Stage stage) {
        return stage instanceof Stage.Rounds rounds && rounds.hasGates();
    }

    private static Optional<Stage.Rounds> cycleAtStart(List<Stage> stages, int period) {
        if (!(stages.get(0) instanceof Stage.Rounds first) || first.rounds() > 1 || first.unfolds()) {
            return Optional.empty();
        }
        List<Stage.Rounds> run = new ArrayList<>(List.of(first));
        while (run.size() < stages.size()
                && stages.get(run.size()) instanceof Stage.Rounds next
                && next.code().qubits().equals(first.code().qubits())
                && next.gates().size() == first.gates().size()) {
            Stage.Rounds like = run.size() < period ? next : run.get(run.size() - period);
            if (!next.equals(new Stage.Rounds(next.name(), 1, like.code())
                    .withGates(like.gates())
                    .locking(first.locked()))) {
                break;
            }
            run.add(next);
        }
        return Optional.of(run).filter(all -> all.size() > period).map(Cycles::joined);
    }
}
