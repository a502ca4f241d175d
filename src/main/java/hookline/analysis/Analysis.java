package hookline.analysis;

import hookline.algebra.Basis;
import hookline.channel.Channel;
import hookline.channel.FaultKind;
import hookline.channel.FaultStory;
import hookline.channel.Moment;
import hookline.circuit.NoiseModel;
import hookline.distance.Distance;
import hookline.distance.DistanceSearch;
import hookline.distance.Relaxation;
import hookline.distance.Solution;
import hookline.faults.Edges;
import hookline.faults.Fault;
import hookline.faults.Faults;
import hookline.faults.Program;
import hookline.faults.Separation;
import hookline.hooks.Hook;
import hookline.hooks.Hooks;
import hookline.support.Deadline;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;

/** Everything that the engine found out about a channel. */
public final class Analysis {
    /** The fault sets whose distances are shown, smallest first. */
    public static final List<NoiseModel> LADDER =
            List.of(NoiseModel.PHENOMENOLOGICAL, NoiseModel.DIAGONAL, NoiseModel.CIRCUIT);

    private final Channel channel;
    private final Options options;
    private final Separation separation;
    private final List<Solution> solutions = new ArrayList<>();
    private final Hooks hooks;

    private Analysis(Channel channel, Options options) {
        this.channel = channel;
        this.options = options;
        Deadline deadline = Deadline.inSeconds(options.seconds());
        Faults faults = Faults.of(channel.circuit());
        separation = new Separation(
                faults,
                LADDER.stream()
                        .map(model -> faults.select(FaultKind.filter(channel, FaultKind.in(model))))
                        .toList());
        for (int set = 0; set < LADDER.size(); set++) {
            solutions.add(DistanceSearch.run(
                    separation.edges(),
                    separation.edgesOf(set),
                    () -> List.of(Relaxation.overTime(faults.program())),
                    deadline.share(set == LADDER.size() - 1 ? 0.9 : 0.3)));
        }
        int subsetIndex = LADDER.indexOf(options.subset());
        int[] hookEdges = IntStream.range(0, edges().count())
                .filter(edge -> !separation.holds(subsetIndex, edge))
                .toArray();
        hooks = new Hooks(hookEdges, full(), subset(), deadline);
    }

    /** Interrupting the thread ends the work with a {@link CancellationException}. */
    public static Analysis of(Channel channel, Options options) {
        return new Analysis(channel, options);
    }

    public Channel channel() {
        return channel;
    }

    public Options options() {
        return options;
    }

    public Program program() {
        return separation.faults().program();
    }

    public Edges edges() {
        return separation.edges();
    }

    public Solution full() {
        return solutions.get(solutions.size() - 1);
    }

    public Solution subset() {
        return solution(options.subset());
    }

    public Solution solution(NoiseModel model) {
        return solutions.get(LADDER.indexOf(model));
    }

    /** The distance with all of the circuit's faults. */
    public Distance distance() {
        if (channel.noise().model() == NoiseModel.NONE) {
            return new Distance(Distance.INFINITE, Distance.INFINITE, "the circuit has no noise; choose a noise model");
        }
        return full().distance();
    }

    /** The distance of each fault set that the circuit's noise holds, smallest set first. */
    public Map<NoiseModel, Distance> ladder() {
        Map<NoiseModel, Distance> ladder = new EnumMap<>(NoiseModel.class);
        LADDER.stream()
                .filter(channel.noise().model()::holds)
                .forEach(model -> ladder.put(model, solution(model).distance()));
        return ladder;
    }

    public Hooks hooks() {
        return hooks;
    }

    /** Whether more time could change nothing. */
    public boolean isSettled() {
        return solutions.stream().allMatch(Solution::complete) && hooks.count(Hook::isUndecided) == 0;
    }

    /** The plainest physical fault behind an edge. */
    public Fault fault(int edge) {
        return separation.plainestFault(edge);
    }

    public FaultStory story(int edge) {
        return FaultStory.of(fault(edge), channel);
    }

    /** The smallest of the paper's fault sets that holds the edge. */
    public NoiseModel smallestSet(int edge) {
        int set = 0;
        while (!separation.holds(set, edge)) {
            set++;
        }
        return LADDER.get(set);
    }

    public Moment moment(int edge) {
        return channel.moment(fault(edge).tick());
    }

    public List<FaultStory> faultsBehind(int edge) {
        return separation.faultsBehind(edge).stream()
                .map(fault -> FaultStory.of(fault, channel))
                .toList();
    }

    /** The type of error that an edge is: X errors flip Z checks. Empty when it flips none, or both types. */
    public Optional<Basis> errorType(int edge) {
        Edges edges = edges();
        if (edges.size(edge) == 0) {
            return Optional.empty();
        }
        Basis first = channel.detectorBasis(edges.detector(edge, 0));
        Basis last = channel.detectorBasis(edges.detector(edge, edges.size(edge) - 1));
        return first == last ? Optional.of(first.other()) : Optional.empty();
    }
}
