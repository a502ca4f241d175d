package hookline.engine.faults;

import hookline.base.algebra.Bits;
import hookline.base.algebra.Partition;
import hookline.circuit.Fault;
import hookline.circuit.Gate;
import hookline.circuit.Instruction;
import hookline.circuit.LocalPauli;
import hookline.circuit.Program;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Faults that cannot happen together: those of one chain of E and ELSE_CORRELATED_ERROR, and two cases of one channel.
 * A channel matters only if it lacks the product of two of its cases, as an erasure does. Otherwise that product does the
 * work of both, and no lightest configuration holds the two.
 */
public final class Exclusions {
    /** Faults of one group exclude each other. */
    private record Group(int position, int application) {}

    private final Separation separation;
    private final Program program;
    private final int set;
    private final boolean any;
    private final Map<Integer, List<Fault>> behind = new ConcurrentHashMap<>();

    /** Among the faults of one of the separation's sets. */
    public Exclusions(Separation separation, int set) {
        this.separation = separation;
        this.set = set;
        program = separation.faults().program();
        any = existIn(program);
    }

    static boolean existIn(Program program) {
        return program.instructions().stream()
                .anyMatch(each -> each.gate() == Gate.ELSE_CORRELATED_ERROR || lacksAProduct(each));
    }

    private static boolean lacksAProduct(Instruction instruction) {
        Gate gate = instruction.gate();
        int possible = gate.kind() == Gate.Kind.HERALDED || gate == Gate.PAULI_CHANNEL_1 || gate == Gate.PAULI_CHANNEL_2
                ? instruction.possibleFaults() | 1
                : 1;
        return possible != 1
                && IntStream.range(0, LocalPauli.COUNT * LocalPauli.COUNT).anyMatch(pair -> {
                    int first = pair / LocalPauli.COUNT;
                    int second = pair % LocalPauli.COUNT;
                    return (possible >> first & possible >> second & ~possible >> (first ^ second) & 1) == 1;
                });
    }

    private Group groupOf(Fault fault) {
        int head = fault.position();
        while (program.instruction(head).gate() == Gate.ELSE_CORRELATED_ERROR) {
            head--;
        }
        return new Group(head, fault.application());
    }

    private List<Fault> choices(int edge) {
        return behind.computeIfAbsent(edge, key -> separation.faultsBehind(key, set));
    }

    public boolean any() {
        return any;
    }

    public boolean allows(Bits configuration) {
        return !any || faultsOf(configuration).isPresent();
    }

    /** A fault for each edge, all of which can happen together: the representative ones, or else those of a matching. */
    public Optional<List<Fault>> faultsOf(Bits configuration) {
        List<Fault> representative =
                configuration.stream().mapToObj(separation::representativeFault).toList();
        if (!any || representative.stream().map(this::groupOf).distinct().count() == representative.size()) {
            return Optional.of(representative);
        }
        Map<Group, Integer> owners = new HashMap<>();
        Map<Integer, Fault> chosen = new TreeMap<>();
        return configuration.stream().allMatch(edge -> assign(edge, owners, chosen, new HashSet<>()))
                ? Optional.of(List.copyOf(chosen.values()))
                : Optional.empty();
    }

    /** An augmenting path of Kuhn's matching algorithm. */
    private boolean assign(int edge, Map<Group, Integer> owners, Map<Integer, Fault> chosen, Set<Group> tried) {
        for (Fault fault : choices(edge)) {
            Group group = groupOf(fault);
            Integer owner = owners.get(group);
            if (tried.add(group) && (owner == null || assign(owner, owners, chosen, tried))) {
                owners.put(group, edge);
                chosen.put(edge, fault);
                return true;
            }
        }
        return false;
    }

    /** False if no lightest configuration made of the edges that are in use can hold two faults that exclude each other. */
    public boolean mayClash(int[] chosen, IntPredicate inUse) {
        Edges edges = separation.edges();
        int[] used = Arrays.stream(chosen).filter(inUse).toArray();
        Partition connected = edges.components(used);
        Map<List<Object>, List<Fault>> together = new HashMap<>();
        for (int edge : used) {
            Fault fault = separation.representativeFault(edge);
            List<Fault> others = together.computeIfAbsent(
                    List.of(
                            groupOf(fault),
                            edges.size(edge) == 0 ? -1 - edge : connected.find(edges.detector(edge, 0))),
                    key -> new ArrayList<>());
            if (others.stream()
                    .anyMatch(other -> other.position() != fault.position()
                            || fault.instruction().probability(fault.pauli() ^ other.pauli()) == 0)) {
                return true;
            }
            others.add(fault);
        }
        return false;
    }

    /** Without the edges at a detector that only one group can flip, and so nothing can clear again. */
    public int[] usable(int[] chosen) {
        Edges edges = separation.edges();
        Map<Integer, Set<Group>> flipping = new HashMap<>();
        for (int edge : chosen) {
            edges.effect(edge).detectors().stream()
                    .forEach(detector -> flipping.computeIfAbsent(detector, key -> new HashSet<>())
                            .add(groupOf(separation.representativeFault(edge))));
        }
        int[] kept = Arrays.stream(chosen)
                .filter(edge -> edges.effect(edge).detectors().stream()
                        .noneMatch(detector ->
                                flipping.getOrDefault(detector, Set.of()).size() == 1 && isAlone(detector, chosen)))
                .toArray();
        return kept.length == chosen.length ? kept : usable(kept);
    }

    private boolean isAlone(int detector, int[] chosen) {
        return Arrays.stream(chosen)
                        .filter(edge ->
                                separation.edges().effect(edge).detectors().contains(detector))
                        .boxed()
                        .flatMap(edge -> choices(edge).stream())
                        .map(this::groupOf)
                        .distinct()
                        .count()
                == 1;
    }
}
