package hookline.circuit.inference;

import hookline.base.algebra.Bits;
import hookline.circuit.Gate;
import hookline.circuit.Instruction;
import hookline.circuit.Program;
import hookline.circuit.annotated.Timeline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A circuit's rounds and layers, worked out from its gates.
 *
 * <p><b>Idea.</b> A round is some work, and then the reading of checks. A reading is the measurement of an ancilla, as
 * {@link RoleInference} tells them from data, or of a product. Checks may be read one after another, so a reading starts a new
 * round only if it cannot belong to the last: it uses an ancilla again, repeats a product or anticommutes with one.
 * Readings with no entangling gate between them stay together.
 *
 * <p><b>Invariant.</b> Round numbers never fall along the circuit, and which round reads a check does not depend on ticks.
 *
 * <p><b>Example.</b> In {@code CX 0 1; M 1; CX 2 3; M 3; CX 0 1; M 1}, reading 3 repeats no ancilla, so the first four
 * instructions are one round. Reading 1 again makes the last two a second.
 *
 * <p><b>Source.</b> The rounds are those of the fault sets in "Surface code stabilizer channels" of Beverland, Huang and
 * Kliuchnikov, arXiv:2401.12017. The way to find them is Hookline's own.
 */
final class Rounds {
    private final Program program;
    private final BitSet boundary;
    private final QubitLifetimes lifetimes;
    private final boolean rolesGuessed;
    private final BitSet readings = new BitSet();
    private final BitSet impliedTicks = new BitSet();
    private final BitSet inRound = new BitSet();
    private final int[] round;
    private final int[] layer;
    private int count;

    Rounds(Program program) {
        this.program = program;
        boundary = BoundaryLayers.of(program);
        lifetimes = QubitLifetimes.of(program, boundary::get);
        rolesGuessed = RoleInference.assign(lifetimes.all());
        round = new int[program.length()];
        layer = new int[program.length()];
        if (program.length() > 0 && program.tick(program.length() - 1) == 0) {
            implyTicks();
        }
        number(lastReadings());
        findTimeInsideRounds();
    }

    Program program() {
        return program;
    }

    QubitLifetimes lifetimes() {
        return lifetimes;
    }

    /** A layer ends when a qubit is used again, and where the noiseless layers begin or end. */
    private void implyTicks() {
        BitSet busy = new BitSet();
        boolean noiseless = false;
        for (int position = 0; position < program.length(); position++) {
            Instruction instruction = program.instruction(position);
            if (instruction.gate().isQuantum()) {
                int[] qubits = instruction.qubits();
                if (boundary.get(position)
                        ? !noiseless && !busy.isEmpty()
                        : noiseless || Arrays.stream(qubits).anyMatch(busy::get)) {
                    impliedTicks.set(position);
                    busy.clear();
                }
                noiseless = boundary.get(position);
                Arrays.stream(qubits).forEach(busy::set);
            }
        }
    }

    private boolean readsProducts(int position) {
        Gate gate = program.instruction(position).gate();
        return gate.isMeasurement() && gate.arity() != 1 && !boundary.get(position);
    }

    /** The position of each round's last reading. */
    private BitSet lastReadings() {
        List<Lifetime> read =
                lifetimes.all().stream().filter(Lifetime::isReading).toList();
        // Where every reading has a fresh ancilla, a check is known by its qubits.
        BitSet wires = new BitSet();
        read.forEach(lifetime -> wires.set(lifetime.wire));
        boolean reused = wires.cardinality() < read.size();
        // Readings with no entangling gate between them form a batch, kept by last position. A product's is empty.
        NavigableMap<Integer, List<Lifetime>> batches = new TreeMap<>();
        read.stream()
                .collect(Collectors.groupingBy(lifetime -> lifetime.gatesBeforeEnd))
                .values()
                .forEach(batch -> batches.put(
                        batch.stream().mapToInt(lifetime -> lifetime.end).max().orElseThrow(), batch));
        read.forEach(lifetime -> readings.set(lifetime.end));
        IntStream.range(0, program.length()).filter(this::readsProducts).forEach(position -> {
            batches.put(position, List.of());
            readings.set(position);
        });
        BitSet last = new BitSet();
        Set<Bits> checks = new HashSet<>();
        ProductLayer products = new ProductLayer();
        for (Map.Entry<Integer, List<Lifetime>> batch : batches.entrySet()) {
            List<Bits> own = batch.getValue().stream()
                    .map(lifetime -> reused
                            ? Bits.of(lifetime.wire)
                            : Bits.of(lifetime.partners.stream()
                                    .mapToInt(other -> other.wire)
                                    .distinct()))
                    .toList();
            Instruction instruction = program.instruction(batch.getKey());
            Integer before = batches.lowerKey(batch.getKey());
            boolean fits =
                    own.isEmpty() ? products.add(instruction) : own.stream().noneMatch(checks::contains);
            if (!fits && before != null) {
                last.set(before);
                checks.clear();
                products = new ProductLayer();
                if (own.isEmpty()) {
                    products.add(instruction);
                }
            }
            checks.addAll(own);
        }
        if (!batches.isEmpty()) {
            last.set(batches.lastKey());
        }
        return last;
    }

    /** A round lasts to the end of the layer of its last reading, unless the next one's work begins sooner. */
    private void number(BitSet lastReadings) {
        boolean over = false;
        int step = 1;
        for (int position = 0; position < program.length(); position++) {
            boolean afterTick =
                    impliedTicks.get(position) || (position > 0 && program.tick(position) > program.tick(position - 1));
            step += afterTick ? 1 : 0;
            if (over && (afterTick || isWork(position))) {
                over = false;
                count++;
                step = 1;
            }
            over |= lastReadings.get(position);
            round[position] = count + 1;
            layer[position] = step;
        }
        count += over ? 1 : 0;
    }

    /** From the first gate of a round's ancillas to their last, or from its first product to its last. */
    private void findTimeInsideRounds() {
        Map<Integer, IntSummaryStatistics> work = new HashMap<>();
        IntFunction<IntSummaryStatistics> spanAt =
                position -> work.computeIfAbsent(round[position], key -> new IntSummaryStatistics());
        for (Lifetime lifetime : lifetimes.all()) {
            if (lifetime.isReading() && !lifetime.isFlag) {
                IntSummaryStatistics span = spanAt.apply(lifetime.end);
                span.accept(lifetime.gates.get(0));
                span.accept(lifetime.lastGate());
            }
        }
        readings.stream()
                .filter(this::readsProducts)
                .forEach(position -> spanAt.apply(position).accept(position));
        work.values().forEach(span -> inRound.set(span.getMin(), span.getMax()));
    }

    /** For a data qubit, the numbers of gates after which it has finished some rounds and begun none of the rest. */
    BitSet restsOf(Lifetime data) {
        int[] rounds = new int[data.gates.size()];
        Arrays.setAll(
                rounds, i -> round[data.partners.get(i).isReading() ? data.partners.get(i).end : data.gates.get(i)]);
        // A gate counts in the round that reads its ancilla, which may be later than the gate's own.
        int[] earliestToCome = new int[rounds.length + 1];
        earliestToCome[rounds.length] = Integer.MAX_VALUE;
        for (int i = rounds.length - 1; i >= 0; i--) {
            earliestToCome[i] = Math.min(rounds[i], earliestToCome[i + 1]);
        }
        BitSet rests = new BitSet();
        for (int done = 0, latest = 0; done <= rounds.length; done++) {
            rests.set(done, latest < earliestToCome[done]);
            latest = Math.max(latest, done < rounds.length ? rounds[done] : 0);
        }
        return rests;
    }

    /** Whether the instruction is one of a round's entangling gates or product measurements. */
    boolean isWork(int position) {
        return program.instruction(position).entangles() || readsProducts(position);
    }

    boolean readsChecks(int position) {
        return readings.get(position);
    }

    /** At least one, so that there is a round to draw. */
    int count() {
        return Math.max(1, Math.min(count, Timeline.OneStage.MOST_ROUNDS));
    }

    /** What comes after the last round counts as one more. */
    int round(int position) {
        return Math.min(round[position], count() + 1);
    }

    /** The tick within its round, from 1. */
    int layer(int position) {
        return layer[position];
    }

    boolean followsImpliedTick(int position) {
        return impliedTicks.get(position);
    }

    boolean isInRound(int position) {
        return inRound.get(position);
    }

    boolean isBoundary(int position) {
        return boundary.get(position);
    }

    Optional<String> whyNoSubsets() {
        if (count == 0) {
            return Optional.of("the circuit has no rounds in which checks are measured");
        }
        return lifetimes.all().stream().anyMatch(lifetime -> lifetime.isData)
                ? Optional.empty()
                : Optional.of("no qubit holds data from one round to the next");
    }

    /** Without entangling gates no error spreads, so it does not matter there that the roles are unknown. */
    Optional<String> whyRolesAreNotFixed() {
        if (whyNoSubsets().isPresent()) {
            return whyNoSubsets().filter(why -> lifetimes.all().stream().anyMatch(Lifetime::hasGates));
        }
        if (lifetimes.all().stream().anyMatch(Rounds::tradesRole)) {
            return Optional.of("an ancilla is prepared in one basis and measured in another");
        }
        return joinsDataInRounds() ? Optional.of("gates join data qubits inside rounds") : Optional.empty();
    }

    List<String> assumptions() {
        List<String> assumed = new ArrayList<>();
        if (rolesGuessed) {
            assumed.add(
                    "The gates do not show which qubits hold data, so those that are measured last were taken for data.");
        }
        if (joinsDataInRounds()) {
            assumed.add(
                    "Gates join data qubits inside rounds, so a data error there can spread as a hook does. Such errors"
                            + " are in the diagonal subset, and not in the phenomenological one.");
        }
        return assumed;
    }

    /** An ancilla that meets other short-lived qubits may change its basis and stay one, as half of a Bell pair does in a teleported gate. */
    private static boolean tradesRole(Lifetime lifetime) {
        return lifetime.isReading()
                && !lifetime.isFlag
                && lifetime.changesBasis
                && lifetime.partners.stream()
                        .allMatch(other -> other.isData && (other.lastGate() > lifetime.end || other.inProducts));
    }

    private boolean joinsDataInRounds() {
        return lifetimes.all().stream().anyMatch(lifetime -> lifetime.isData && meetsDataInRound(lifetime));
    }

    private boolean meetsDataInRound(Lifetime lifetime) {
        for (int i = 0; i < lifetime.gates.size(); i++) {
            if (lifetime.partners.get(i).isData && inRound.get(lifetime.gates.get(i))) {
                return true;
            }
        }
        return false;
    }
}
