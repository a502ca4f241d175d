package hookline.engine.faults;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntIntHashMap;
import hookline.base.Cancellation;
import hookline.base.algebra.Partition;
import hookline.circuit.Fault;
import hookline.circuit.Gate;
import hookline.circuit.Instruction;
import hookline.circuit.LocalPauli;
import hookline.circuit.Program;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Splits the faults into independent graphs, such as those of X-like and Z-like errors, and gives their edges.
 *
 * <p><b>Idea.</b> Every fault is a product of generators: an X or a Z on one qubit, or an outcome flip. Detectors that
 * one generator flips together belong to one graph, so joining them gives the graphs. A fault's edge in a graph is the
 * effect of those of its generators that lie there. Edges that are still wide go to {@link Splitting}, and whether edges
 * have at most two ends is left to the search.
 *
 * <p><b>Invariant.</b> Graphs have disjoint detectors, and each part of a fault is itself a fault of the same set. Then a
 * logical configuration has a logical part in one graph that is no heavier, so the distance of the edges is that of the
 * faults. This is verified at every site, and if it fails anywhere the Paulis are not used to split.
 *
 * <p><b>Example.</b> On a data qubit, X flips the Z detectors D0 and D1, and Z the X detectors D2 and D3. Depolarizing noise
 * has X, Z and Y, so it gives the two edges D0 D1 and D2 D3, and Y is their sum. Noise with Y alone lacks the parts, and
 * gives the one wide edge D0 D1 D2 D3.
 *
 * <p><b>Source.</b> The three conditions in "Graph-like channel check matrices" of Beverland, Huang and Kliuchnikov,
 * arXiv:2401.12017.
 */
public final class Separation {
    /** For each generator, the Paulis that contain it. */
    private static final int[] CONTAINING = {0xAAAA, 0xCCCC, 0xF0F0, 0xFF00};

    /** The product of the first two generators. */
    private static final int Y = 0b11;

    private final Faults original;
    private final List<FaultSelection> originalSets;
    private final LocalFrames frames;

    /** The faults and their sets in those frames, in which all the work is done. */
    private final Faults faults;

    private final List<FaultSelection> sets;
    private final EffectTable effects;
    private final Partition graphs;
    private final int[] graphOfEffect;
    private final boolean separated;
    private final Edges found;

    /**
     * Those of the edges found that are no sum of edges from several graphs. The sums follow them where a search may need
     * them, which is when there are bridges or faults that exclude each other.
     */
    private final Edges edges;

    private final int partCount;
    private final boolean joinsXAndZ;
    private final BitSet bridges = new BitSet();
    private final int[] graphOfDetector;

    /** By edge, its number among those found; and for each of those the edges that it is the sum of. */
    private final int[] foundAs;

    private final IntFunction<int[]> partsOfFound;

    /** By effect: its number among the edges found plus one, or zero. */
    private int[] edgeOfEffect;
    /** By edge: a bit for each set that holds it, and its representative fault. */
    private final IntArrayList membership;

    private final IntArrayList representativeFault;
    private final IntArrayList rankOfRepresentative;

    private boolean atPreferredPosition;

    /** The faults of each set at the site in hand, in 16 bits for each. So there can be four sets. */
    private long atSite;

    /** Of all the faults, with no subsets. */
    public static Separation of(Faults faults) {
        return new Separation(faults, List.of(faults.all()), position -> true, true);
    }

    /**
     * The last set must contain the others, each of which holds the edges that are the effect of one of its faults.
     *
     * @param preferred the positions whose faults an edge had best be named by, among those of its earliest set
     * @param byEffects whether to split wide edges by their effects alone, or to leave them as they are
     */
    public Separation(Faults original, List<FaultSelection> originalSets, IntPredicate preferred, boolean byEffects) {
        this.original = original;
        this.originalSets = List.copyOf(originalSets);
        frames = new LocalFrames(original);
        faults = frames.turned;
        sets = originalSets.stream().map(frames::turn).toList();
        if (sets.size() * LocalPauli.COUNT > Long.SIZE) {
            throw new IllegalArgumentException("too many fault sets");
        }
        Program program = faults.program();
        effects = faults.copyOfEffects();
        graphs = new Partition(program.detectorCount() + effects.size());
        found = new Edges(program.detectorCount());
        membership = new IntArrayList(effects.size());
        representativeFault = new IntArrayList(effects.size());
        rankOfRepresentative = new IntArrayList(effects.size());
        edgeOfEffect = new int[effects.size()];
        joinDetectorsOfEachGenerator();
        graphOfEffect = new int[effects.size()];
        Arrays.setAll(graphOfEffect, this::findGraph);
        if (joinWhatGatesSpreadTogether()) {
            Arrays.setAll(graphOfEffect, this::findGraph);
        }
        separated = holdsThePartsOfItsFaults(full());
        for (int position = 0; position < program.length(); position++) {
            atPreferredPosition =
                    program.firstSite(position) < program.firstSite(position + 1) && preferred.test(position);
            for (int site = program.firstSite(position); site < program.firstSite(position + 1); site++) {
                addEdgesOf(site);
            }
        }
        if (!byEffects || found.areGraphLike()) {
            edges = found;
            foundAs = found.all();
            partCount = found.count();
            graphOfDetector = new int[0];
            joinsXAndZ = !found.areGraphLike() && someYIsWide(edge -> true);
            partsOfFound = edge -> new int[] {edge};
            return;
        }
        // The Paulis have left some edges wide. Those that turn out to be sums are numbered last, or left out.
        Splitting splitting = new Splitting(
                found,
                edge -> faultNumbered(representativeFault.get(edge))
                                .instruction()
                                .gate()
                                .kind()
                        == Gate.Kind.CORRELATED);
        int[] parts = Arrays.stream(found.all())
                .filter(edge -> splitting.parts(edge).length == 1)
                .toArray();
        partCount = parts.length;
        joinsXAndZ = someYIsWide(edge -> Arrays.binarySearch(parts, edge) >= 0);
        IntStream.range(0, partCount)
                .filter(edge -> splitting.isBridge(parts[edge]))
                .forEach(bridges::set);
        graphOfDetector = IntStream.range(0, program.detectorCount())
                .map(splitting::groupOf)
                .toArray();
        foundAs = bridges.isEmpty() && !Exclusions.existIn(program)
                ? parts
                : IntStream.concat(
                                Arrays.stream(parts),
                                Arrays.stream(found.all()).filter(edge -> Arrays.binarySearch(parts, edge) < 0))
                        .toArray();
        edges = Edges.of(
                program.detectorCount(),
                Arrays.stream(foundAs).mapToObj(found::effect).toList());
        partsOfFound = edge -> Arrays.stream(splitting.parts(edge))
                .map(part -> Arrays.binarySearch(parts, part))
                .toArray();
    }

    /** Whether some Y error is a wide edge, because its X and Z are edges of one graph. A Y measurement has that effect. */
    public boolean joinsXAndZ() {
        return joinsXAndZ;
    }

    private boolean someYIsWide(IntPredicate isUnsplit) {
        IntPredicate isNarrow = effect -> effect != 0 && effects.detectorCount(effect) <= 2;
        return separated
                && IntStream.range(0, faults.program().siteCount())
                        .filter(site -> (full().at(site) >> Y & 1) == 1
                                && isNarrow.test(faults.generator(site, 0))
                                && isNarrow.test(faults.generator(site, 1))
                                && graphOf(site, 0) == graphOf(site, 1))
                        .map(site -> faults.effectNumber(site, Y, effects))
                        .anyMatch(effect ->
                                effects.detectorCount(effect) > 2 && isUnsplit.test(edgeOfEffect[effect] - 1));
    }

    /** How many edges there are before the sums. Counts and pictures are of these alone. */
    public int partCount() {
        return partCount;
    }

    /** How many of those flip more than two detectors. */
    public long wideCount() {
        return IntStream.range(0, partCount)
                .filter(edge -> edges.size(edge) > 2)
                .count();
    }

    /** The edges that touch several graphs, and are no sum of their edges. */
    public BitSet bridges() {
        return (BitSet) bridges.clone();
    }

    /** Known only if there are bridges. */
    public int graphOf(int detector) {
        return graphOfDetector[detector];
    }

    /** The sums of which a set has a fault, if sums were kept. */
    public int[] sumsOf(int set) {
        return IntStream.range(partCount, edges.count())
                .filter(edge -> holds(set, edge))
                .toArray();
    }

    /** Whether the set holds the parts of each of its faults. Only then is the distance of its edges that of its faults. */
    public boolean separates(int set) {
        return (!separated || holdsThePartsOfItsFaults(sets.get(set)))
                && (partCount == found.count()
                        || Arrays.stream(found.all())
                                .filter(edge -> (membership.buffer[edge] >> set & 1) == 1)
                                .flatMap(edge -> Arrays.stream(partsOfFound.apply(edge)))
                                .allMatch(part -> holds(set, part)));
    }

    private FaultSelection full() {
        return sets.get(sets.size() - 1);
    }

    private void joinDetectorsOfEachGenerator() {
        boolean[] joined = new boolean[effects.size()];
        FaultSelection full = full();
        for (int site = 0; site < faults.program().siteCount(); site++) {
            for (int generator = 0; generator < LocalPauli.GENERATORS; generator++) {
                int effect = faults.generator(site, generator);
                if (!joined[effect] && (full.at(site) & CONTAINING[generator]) != 0) {
                    joined[effect] = true;
                    for (int i = effects.detectorCount(effect) - 1; i > 0; i--) {
                        graphs.join(effects.flip(effect, 0), effects.flip(effect, i));
                    }
                }
            }
        }
    }

    /** An effect that flips only observables stands for itself, so that the choice of observables does not matter. */
    private int findGraph(int effect) {
        return effect == 0
                ? -1
                : graphs.find(
                        effects.detectorCount(effect) > 0
                                ? effects.flip(effect, 0)
                                : faults.program().detectorCount() + effect);
    }

    /**
     * A CNOT spreads X to XX, so those two generators are of one type even where no detector shows it. Without this, whether XX is an
     * edge of its own would depend on the choice of detectors. Tells whether it joined anything.
     */
    private boolean joinWhatGatesSpreadTogether() {
        Program program = faults.program();
        boolean joined = false;
        for (int position = 1; position < program.length(); position++) {
            if (!program.isFollowedByPairNoise(position - 1)) {
                continue;
            }
            Instruction gates = program.instruction(position - 1);
            for (int pauli = 1; pauli < LocalPauli.COUNT; pauli++) {
                int image = gates.gate().apply(pauli);
                // In a circuit with no Y, only an X or a Z can spread to two generators.
                boolean spreads = !LocalPauli.isOnBoth(pauli)
                        && LocalPauli.isOnBoth(image)
                        && (frames.anyTurned() || Integer.bitCount(image) == 2);
                for (int site = program.firstSite(position);
                        spreads && site < program.firstSite(position + 1);
                        site++) {
                    joined |= join(site, frames.turn(site, image));
                }
            }
        }
        return joined;
    }

    private boolean join(int site, int pauli) {
        int first = graphOf(site, Integer.numberOfTrailingZeros(pauli));
        int last = graphOf(site, Integer.SIZE - 1 - Integer.numberOfLeadingZeros(pauli));
        boolean apart = Integer.bitCount(pauli) == 2 && first != last && first >= 0 && last >= 0;
        if (apart) {
            graphs.join(first, last);
        }
        return apart;
    }

    /** Each generator lies in one graph, so it is enough that dropping a generator from a fault leaves a fault. */
    private boolean holdsThePartsOfItsFaults(FaultSelection set) {
        for (int site = 0, verified = 0; site < faults.program().siteCount(); site++) {
            int paulis = set.at(site);
            for (int generator = 0; generator < LocalPauli.GENERATORS && paulis != verified; generator++) {
                // Dropping generator g lowers a Pauli's number by 2^g, so one shift drops it from the whole set.
                int dropped = (paulis & CONTAINING[generator]) >> (1 << generator);
                if ((dropped & ~(paulis | 1)) != 0) {
                    return false;
                }
            }
            verified = paulis;
        }
        return true;
    }

    private void addEdgesOf(int site) {
        if ((site & 0xFFF) == 0) {
            Cancellation.check();
        }
        atSite = 0;
        for (int set = 0; set < sets.size(); set++) {
            atSite |= (long) sets.get(set).at(site) << (LocalPauli.COUNT * set);
        }
        int possible = full().at(site);
        if (!separated) {
            addEdges(site, LocalPauli.COUNT - 1, possible);
            return;
        }
        int remaining = 0;
        for (int generator = 0; generator < LocalPauli.GENERATORS; generator++) {
            boolean flips = (possible & CONTAINING[generator]) != 0 && faults.generator(site, generator) != 0;
            remaining |= flips ? 1 << generator : 0;
        }
        // Take the site's generators one graph at a time. A product across graphs is a sum of edges, and no new one.
        while (remaining != 0) {
            int graph = graphOf(site, Integer.numberOfTrailingZeros(remaining));
            int together = remaining & -remaining;
            for (int rest = remaining & (remaining - 1); rest != 0; rest &= rest - 1) {
                together |= graphOf(site, Integer.numberOfTrailingZeros(rest)) == graph ? rest & -rest : 0;
            }
            addEdges(site, together, possible);
            remaining &= ~together;
        }
    }

    private int graphOf(int site, int generator) {
        return graphOfEffect[faults.generator(site, generator)];
    }

    /** Adds every possible product of the given generators. */
    private void addEdges(int site, int generators, int possible) {
        for (int pauli = generators; pauli != 0; pauli = (pauli - 1) & generators) {
            int effect = (possible >> pauli & 1) == 0 ? 0 : faults.effectNumber(site, pauli, effects);
            if (effect != 0) {
                record(edgeOf(effect), site, pauli);
            }
        }
    }

    private int edgeOf(int effect) {
        if (effect >= edgeOfEffect.length) {
            edgeOfEffect = Arrays.copyOf(edgeOfEffect, 2 * effect);
        }
        if (edgeOfEffect[effect] == 0) {
            edgeOfEffect[effect] = found.add(effects, effect) + 1;
            membership.add(0);
            representativeFault.add(0);
            rankOfRepresentative.add(Integer.MAX_VALUE);
        }
        return edgeOfEffect[effect] - 1;
    }

    private void record(int edge, int site, int pauli) {
        // The product gathers every sixteenth bit at the top.
        int holders = (int) (((atSite >>> pauli & 0x0001_0001_0001_0001L) * 0x1000_2000_4000_8000L) >>> 60);
        membership.buffer[edge] |= holders;
        int earliest = Integer.numberOfTrailingZeros(holders);
        // The lowest rank represents the edge: first by set, then one qubit before two, then by preferred position.
        int rank =
                4 * earliest + (LocalPauli.isOnBoth(pauli) ? 2 : 0) + (earliest == 0 && !atPreferredPosition ? 1 : 0);
        if (rank < rankOfRepresentative.buffer[edge]) {
            rankOfRepresentative.buffer[edge] = rank;
            representativeFault.buffer[edge] = LocalPauli.COUNT * site + pauli;
        }
    }

    public Faults faults() {
        return original;
    }

    public Edges edges() {
        return edges;
    }

    public boolean holds(int set, int edge) {
        return (membership.buffer[foundAs[edge]] >> set & 1) == 1;
    }

    public BitSet edgesOf(int set) {
        long[] words = new long[edges.count() / Long.SIZE + 1];
        for (int edge = 0; edge < partCount; edge++) {
            words[edge / Long.SIZE] |= holds(set, edge) ? 1L << edge : 0;
        }
        return BitSet.valueOf(words);
    }

    /** The edges of some faults that need not be one of the sets: each fault's parts, and their sums where sums were kept. */
    public BitSet edgesOf(FaultSelection selection) {
        EffectTable sums = copyOfEffects();
        BitSet met = new BitSet();
        for (int site = 0; site < faults.program().siteCount(); site++) {
            Cancellation.check();
            for (int rest = selection.at(site); rest != 0; rest &= rest - 1) {
                foundOf(site, Integer.numberOfTrailingZeros(rest), sums).forEach(met::set);
            }
        }
        BitSet held = new BitSet();
        met.stream().flatMap(edge -> Arrays.stream(partsOfFound.apply(edge))).forEach(held::set);
        IntStream.range(partCount, edges.count())
                .filter(sum -> met.get(foundAs[sum]))
                .forEach(held::set);
        return held;
    }

    /** The fault to name the edge by: from the earliest set, and on one qubit if there is such a fault. */
    public Fault representativeFault(int edge) {
        return faultNumbered(representativeFault.get(foundAs[edge]));
    }

    private Fault faultNumbered(int fault) {
        int site = fault / LocalPauli.COUNT;
        return faults.program().fault(site, frames.turn(site, fault % LocalPauli.COUNT));
    }

    /** Every physical fault whose effect is exactly the edge. */
    public List<Fault> faultsBehind(int edge) {
        return faultsBehind(edge, sets.size() - 1);
    }

    List<Fault> faultsBehind(int edge, int set) {
        return original.equivalentTo(representativeFault(edge), originalSets.get(set));
    }

    /** A table in which {@link #edgesOfParts} can sum. */
    EffectTable copyOfEffects() {
        return effects.copy();
    }

    /** The edges that a fault's effect is the sum of, one from each graph that it touches. */
    int[] edgesOfParts(int site, int paulis, EffectTable sums) {
        return foundOf(site, paulis, sums)
                .flatMap(edge -> Arrays.stream(partsOfFound.apply(edge)))
                .sorted()
                .toArray();
    }

    /** The same among the edges found, before the wide ones are split. */
    private IntStream foundOf(int site, int paulis, EffectTable sums) {
        IntIntHashMap pauliByGraph = new IntIntHashMap();
        for (int rest = frames.turn(site, paulis); rest != 0; rest &= rest - 1) {
            int generator = Integer.numberOfTrailingZeros(rest);
            if (faults.generator(site, generator) != 0) {
                pauliByGraph.addTo(separated ? graphOf(site, generator) : 0, 1 << generator);
            }
        }
        return Arrays.stream(pauliByGraph.values().toArray())
                .map(pauli -> faults.effectNumber(site, pauli, sums))
                .filter(effect -> effect != 0)
                .map(effect -> edgeOfEffect[effect] - 1);
    }
}
