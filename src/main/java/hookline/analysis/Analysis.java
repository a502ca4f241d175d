package hookline.analysis;

import hookline.algebra.Basis;
import hookline.channel.Channel;
import hookline.channel.FaultStory;
import hookline.channel.Moment;
import hookline.channel.Subset;
import hookline.circuit.NoiseModel;
import hookline.design.Goal;
import hookline.distance.DecoderDefeat;
import hookline.distance.Distance;
import hookline.distance.DistanceSearch;
import hookline.distance.Likeliest;
import hookline.distance.Relaxation;
import hookline.distance.Solution;
import hookline.faults.Edges;
import hookline.faults.Fault;
import hookline.faults.FaultSet;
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

    /** A subset with rules comes just before the set of all faults, which must be the last. */
    private static final int CUSTOM = LADDER.size() - 1;

    private final Channel channel;
    private final Options options;
    private final Separation separation;
    private final List<Solution> solutions = new ArrayList<>();
    private final Hooks hooks;
    private final Solution subset;
    private final Optional<Likeliest> likeliest;

    private Analysis(Channel channel, Options options) {
        this.channel = channel;
        this.options = options;
        Deadline deadline = Deadline.inSeconds(options.seconds());
        Faults faults = Faults.of(channel.circuit());

        List<FaultSet> sets = new ArrayList<>(LADDER.stream()
                .map(model -> faults.select(Subset.of(model).filter(channel)))
                .toList());
        boolean custom = !options.subset().rules().isEmpty();
        if (custom) {
            sets.add(CUSTOM, faults.select(options.subset().filter(channel)));
        }
        separation = new Separation(faults, sets);
        int subsetIndex = custom ? CUSTOM : LADDER.indexOf(options.subset().base());
        for (int set = 0; set < sets.size(); set++) {
            solutions.add(DistanceSearch.run(
                    separation.edges(),
                    separation.edgesOf(set),
                    () -> List.of(Relaxation.overTime(faults.program())),
                    deadline.share(set == sets.size() - 1 ? 0.9 : 0.3)));
        }
        subset = solutions.get(subsetIndex);
        int[] hookEdges = IntStream.range(0, edges().count())
                .filter(edge -> !separation.holds(subsetIndex, edge))
                .toArray();
        hooks = new Hooks(hookEdges, full(), subset, deadline);
        likeliest = options.weighted() ? Likeliest.of(separation, full()) : Optional.empty();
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

    Faults faults() {
        return separation.faults();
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
        return subset;
    }

    public Solution solution(NoiseModel model) {
        return model == NoiseModel.CIRCUIT ? full() : solutions.get(LADDER.indexOf(model));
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

    /** Present if weights were asked for and a logical configuration exists. */
    public Optional<Likeliest> likeliest() {
        return likeliest;
    }

    /** The part of a logical configuration that defeats a decoder, which uses the weights if they were asked for. */
    public DecoderDefeat defeat(List<Integer> configuration) {
        return likeliest
                .map(weighted -> DecoderDefeat.of(configuration, weighted::weight, weighted.lower()))
                .orElseGet(() ->
                        DecoderDefeat.of(configuration, edge -> 1, distance().lower()));
    }

    /** Where the design falls short of what it states. */
    public List<String> mismatches() {
        Goal goal = channel.design().settings().goal();
        List<String> found = new ArrayList<>();
        goal.distance().ifPresent(target -> {
            if (distance().upper() < target) {
                found.add("The distance is below the target of " + target + ".");
            } else if (distance().lower() < target) {
                found.add("The target distance of " + target + " is not proved.");
            }
        });
        channel.action().mismatch(goal.action()).ifPresent(found::add);
        return found;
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
        while (set < CUSTOM && !separation.holds(set, edge)) {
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
