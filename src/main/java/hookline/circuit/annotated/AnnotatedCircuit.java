package hookline.circuit.annotated;

import hookline.base.Lazy;
import hookline.base.lattice.Place;
import hookline.circuit.Circuit;
import hookline.circuit.Gate;
import hookline.circuit.Noise;
import hookline.circuit.Program;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * A circuit with its {@link Schedule} and its {@link Layout}. A design declares them, and for a file they are inferred. Every
 * later step works on this alone.
 */
public final class AnnotatedCircuit implements CircuitSource {
    private final String name;
    private final Circuit circuit;
    private final Lazy<Program> program;
    private final Noisiness noisiness;
    private final Schedule schedule;
    private final Layout layout;

    public AnnotatedCircuit(
            String name,
            Circuit circuit,
            Supplier<Program> program,
            Noisiness noisiness,
            Schedule schedule,
            Layout layout) {
        this.name = name;
        this.circuit = circuit;
        this.program = new Lazy<>(program);
        this.noisiness = noisiness;
        this.schedule = schedule;
        this.layout = layout;
    }

    /** The same circuit, with a model's noise in place of any noise that it has. */
    public AnnotatedCircuit withNoise(Noise noise) {
        return withNoise(noise, Calibration.NONE);
    }

    /** A design's noiseless circuit, in resets and measurements in Z, H and CZ. */
    public AnnotatedCircuit inCzGates() {
        CzPass pass = new CzPass(circuit, schedule);
        return rewritten(pass.circuit(), pass.schedule(), noisiness);
    }

    private AnnotatedCircuit rewritten(Circuit changed, Schedule renumbered, Noisiness noise) {
        return new AnnotatedCircuit(name, changed, () -> new Program(changed), noise, renumbered, layout);
    }

    /** Rounds that were only inferred do not decide a rate, so there circuit noise stands for uniform noise. */
    public AnnotatedCircuit withNoise(Noise asked, Calibration calibration) {
        Noise noise = schedule.isDeclared() ? asked : asked.withoutRounds();
        NoisePass pass = new NoisePass(circuit, schedule, noise, calibration);
        boolean calibrated = !calibration.equals(Calibration.NONE);
        return rewritten(pass.circuit(), pass.schedule(), new Noisiness.Added(noise, calibrated, pass.notes()));
    }

    /** Drawn as {@link Layout#keeping} says. */
    public AnnotatedCircuit keeping(Map<Integer, Place> places) {
        return new AnnotatedCircuit(name, circuit, program::get, noisiness, schedule, layout.keeping(places));
    }

    public String name() {
        return name;
    }

    @Override
    public AnnotatedCircuit annotated() {
        return this;
    }

    @Override
    public Circuit circuit() {
        return circuit;
    }

    @Override
    public Program program() {
        return program.get();
    }

    public Noisiness noisiness() {
        return noisiness;
    }

    public Schedule schedule() {
        return schedule;
    }

    public Layout layout() {
        return layout;
    }

    public Timeline timeline() {
        return schedule.timeline();
    }

    public Moment moment(int position) {
        return schedule.moment(position);
    }

    /** The positions of a round's gates, resets and measurements, without those of the noiseless layers. */
    public int[] gatesIn(int round) {
        return positionsIn(round)
                .filter(position ->
                        program().instruction(position).gate().isQuantum() && !schedule.isNoiseless(position))
                .toArray();
    }

    public IntStream positionsIn(int round) {
        return IntStream.range(startOf(round), startOf(round + 1));
    }

    private int startOf(int round) {
        int low = 0;
        for (int high = program().length(); low < high; ) {
            int middle = (low + high) >>> 1;
            if (moment(middle).round() < round) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** How many layers a round has. */
    public int layers(int round) {
        return positionsIn(round)
                .filter(position -> program().instruction(position).gate().isQuantum()
                        || program().instruction(position).gate() == Gate.TICK)
                .map(position -> moment(position).step())
                .max()
                .orElse(0);
    }
}
