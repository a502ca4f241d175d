package hookline.design;

import hookline.base.InputException;
import hookline.base.Words;
import hookline.base.algebra.Basis;
import hookline.base.lattice.Corner;
import hookline.base.lattice.Place;
import hookline.base.lattice.Point;
import hookline.base.lattice.Side;
import hookline.base.lattice.Site;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One step of a channel. */
public sealed interface Stage {
    String name();

    Stage named(String name);

    /** The code that holds after this stage, given the one before it. */
    Code codeAfter(Code before);

    /**
     * Rounds of check measurements. At the start, some data qubits are measured and then some are prepared.
     *
     * @param parities the user's choices for the parities that this stage completes, by their names
     * @param locked the sites whose orders a search must keep
     * @param cycle the checks of the second round, the third and so on, after which the first comes again; usually none
     * @param gates what the first round does gate by gate, the second and so on, after which the first comes again; usually none.
     *     The code is the one that holds after the round. A check whose ancilla the gates use is left to them, and the other
     *     checks run beside them.
     */
    record Rounds(
            String name,
            int rounds,
            Map<Point, Basis> measured,
            Map<Point, Basis> prepared,
            Code code,
            Map<String, ParityRole> parities,
            Set<Site> locked,
            List<Code> cycle,
            List<GateRound> gates)
            implements Stage {
        public static final int MOST_ROUNDS = 100_000;

        public Rounds {
            if (rounds < 1 || rounds > MOST_ROUNDS) {
                throw new InputException(
                        "a stage has from 1 to " + Words.count(MOST_ROUNDS, "round") + ", not " + rounds);
            }
            measured = Collections.unmodifiableMap(new TreeMap<>(measured));
            prepared = Collections.unmodifiableMap(new TreeMap<>(prepared));
            parities = Collections.unmodifiableMap(new TreeMap<>(parities));
            locked = Collections.unmodifiableSet(new TreeSet<>(locked));
            // A round measures all its checks. Gauge checks take turns in the rounds of a cycle.
            code = code.withGauge(List.of());
            gates = List.copyOf(gates);
            Set<Point> qubits = code.qubits();
            cycle = cycle.stream()
                    .map(later -> new Code(qubits, later.checks()))
                    .toList();
        }

        public Rounds cycling(List<Code> changed) {
            return new Rounds(name, rounds, measured, prepared, code, parities, locked, changed, gates);
        }

        /** Counted from 0. */
        public Code codeOfRound(int round) {
            return round % (cycle.size() + 1) == 0 ? code : cycle.get(round % (cycle.size() + 1) - 1);
        }

        public Rounds withGates(List<GateRound> changed) {
            return new Rounds(name, rounds, measured, prepared, code, parities, locked, cycle, changed);
        }

        /** Both at once, on qubits that lie apart. They must be equally long, and repeat one round each. */
        public Rounds beside(Rounds other) {
            return new Rounds(
                    name.equals(other.name) ? name : name + " | " + other.name,
                    rounds,
                    union(measured, other.measured),
                    union(prepared, other.prepared),
                    Patches.union(code, other.code),
                    union(parities, other.parities),
                    Stream.concat(locked.stream(), other.locked.stream()).collect(Collectors.toSet()),
                    List.of(),
                    Stream.concat(gates.stream(), other.gates.stream()).reduce(GateRound::beside).stream()
                            .toList());
        }

        private static <K, V> Map<K, V> union(Map<K, V> first, Map<K, V> second) {
            Map<K, V> union = new HashMap<>(first);
            union.putAll(second);
            return union;
        }

        public boolean hasGates() {
            return !gates.isEmpty();
        }

        /** What a round states gate by gate. */
        public Optional<GateRound> gatesOfRound(int round) {
            return hasGates() ? Optional.of(gates.get(round % gates.size())) : Optional.empty();
        }

        /** The checks that a round measures through their ancillas, which are all but those that are left to its gates. */
        public Code ordinaryChecks(int round) {
            Set<Place> used = gatesOfRound(round).map(GateRound::qubits).orElse(Set.of());
            return used.isEmpty()
                    ? codeOfRound(round)
                    : codeOfRound(round).without(check -> used.contains(Place.of(check.site())));
        }

        /** All that a round does, once the data qubits have been measured and prepared. */
        public GateRound wholeRound(int round) {
            Code ordinary = ordinaryChecks(round);
            return gatesOfRound(round)
                    .map(own -> ordinary.checks().isEmpty()
                            ? own
                            : GateRound.measuring(ordinary).beside(own))
                    .orElseGet(() -> GateRound.measuring(ordinary));
        }

        /** Whether its rounds have to be followed one by one. */
        public boolean unfolds() {
            return !cycle.isEmpty() || (hasGates() && (rounds > 1 || gates.size() > 1));
        }

        /** The same rounds, with a stage for each if it {@link #unfolds}. */
        public List<Stage> unfolded() {
            return !unfolds()
                    ? List.of(this)
                    : IntStream.range(0, rounds)
                            .<Stage>mapToObj(round -> (round == 0
                                            ? withRounds(1).cycling(List.of())
                                            : new Rounds(name, 1, codeOfRound(round)).locking(locked))
                                    .withGates(gatesOfRound(round).stream().toList()))
                            .toList();
        }

        public Rounds locking(Set<Site> changed) {
            return new Rounds(name, rounds, measured, prepared, code, parities, changed, cycle, gates);
        }

        public Rounds(String name, int rounds, Code code) {
            this(name, rounds, Map.of(), Map.of(), code, Map.of(), Set.of(), List.of(), List.of());
        }

        @Override
        public Rounds named(String changed) {
            return new Rounds(changed, rounds, measured, prepared, code, parities, locked, cycle, gates);
        }

        public Rounds withRounds(int changed) {
            return new Rounds(name, changed, measured, prepared, code, parities, locked, cycle, gates);
        }

        public Rounds withCode(Code changed) {
            return new Rounds(name, rounds, measured, prepared, changed, parities, locked, cycle, gates);
        }

        public Rounds measuring(Map<Point, Basis> changed) {
            return new Rounds(name, rounds, changed, prepared, code, parities, locked, cycle, gates);
        }

        public Rounds preparing(Map<Point, Basis> changed) {
            return new Rounds(name, rounds, measured, changed, code, parities, locked, cycle, gates);
        }

        public Rounds withParities(Map<String, ParityRole> changed) {
            return new Rounds(name, rounds, measured, prepared, code, changed, locked, cycle, gates);
        }

        @Override
        public Code codeAfter(Code before) {
            return code;
        }
    }

    /** One layer of H gates on data qubits. */
    record Hadamard(String name, Set<Point> qubits) implements Stage {
        public Hadamard {
            qubits = Collections.unmodifiableSet(new TreeSet<>(qubits));
        }

        @Override
        public Hadamard named(String changed) {
            return new Hadamard(changed, qubits);
        }

        @Override
        public Code codeAfter(Code before) {
            return transform(before, qubits, point -> point, Check::exchanged);
        }
    }

    /** Moves data qubits diagonally onto the ancilla lattice, and then diagonally back onto the data lattice. */
    record Shift(String name, Set<Point> qubits, Corner first, Corner second) implements Stage {
        public Shift {
            qubits = Collections.unmodifiableSet(new TreeSet<>(qubits));
        }

        @Override
        public Shift named(String changed) {
            return new Shift(changed, qubits, first, second);
        }

        /** By one qubit. */
        public static Shift towards(Side side, Set<Point> qubits) {
            return new Shift(
                    "Shift",
                    qubits,
                    Corner.at(side.dx() > 0 ? 1 : 0, side.dy() > 0 ? 1 : 0),
                    Corner.at(side.dx() < 0 ? 0 : 1, side.dy() < 0 ? 0 : 1));
        }

        public Site waypoint(Point qubit) {
            return qubit.site(first);
        }

        public Point destination(Point qubit) {
            return waypoint(qubit).corner(second);
        }

        @Override
        public Code codeAfter(Code before) {
            Point by = destination(new Point(0, 0));
            return transform(
                    before,
                    qubits,
                    this::destination,
                    check -> new Check(
                            new Site(check.site().i() + by.x(), check.site().j() + by.y()),
                            check.basis(),
                            check.order(),
                            check.others()));
        }
    }

    /** A check that lies partly in the region no longer fits a site, so it is not shown. The engine still tracks it. */
    private static Code transform(
            Code before, Set<Point> region, UnaryOperator<Point> move, UnaryOperator<Check> change) {
        List<Check> checks = new ArrayList<>();
        for (Check check : before.checks()) {
            if (region.containsAll(check.qubits())) {
                checks.add(change.apply(check));
            } else if (Collections.disjoint(region, check.qubits())) {
                checks.add(check);
            }
        }
        return new Code(
                before.qubits().stream()
                        .map(qubit -> region.contains(qubit) ? move.apply(qubit) : qubit)
                        .toList(),
                checks);
    }
}
