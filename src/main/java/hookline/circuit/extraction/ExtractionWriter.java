package hookline.circuit.extraction;

import com.carrotsearch.hppc.IntIntHashMap;
import hookline.base.Cancellation;
import hookline.circuit.Circuit;
import hookline.circuit.Gate;
import hookline.circuit.Instruction;
import hookline.circuit.Operation;
import hookline.circuit.Target;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.function.IntFunction;

/** Puts an {@link Extraction} together again, with its couplings in other layers. Detectors keep their numbers. */
public final class ExtractionWriter {
    /** The layer that a coupling of a round is to have. */
    public interface Steps {
        int of(int round, Coupling coupling);
    }

    private final Extraction extraction;
    private final boolean keepsBlocks;

    /** Where the file lets gates on one qubit share a layer, no tick is added to part them. */
    private final boolean addsTicks;

    /** The runs so far of each open block, innermost first. The last is the circuit itself. */
    private final Deque<List<List<Operation>>> blocks = new ArrayDeque<>();

    private final IntIntHashMap newNumberOfOutcome = new IntIntHashMap();
    private final BitSet busy = new BitSet();
    private Instruction tick;
    private boolean afterCouplings;

    /** Whether gates that moved out of a round share the open layer with those that follow the round. */
    private boolean sharing;

    /** {@code opening} gives anything that is to stand just before a round. */
    private ExtractionWriter(
            Extraction extraction, Steps steps, IntFunction<List<Instruction>> opening, boolean keepsBlocks) {
        this.extraction = extraction;
        this.keepsBlocks = keepsBlocks;
        addsTicks = extraction.hasTicks()
                && extraction.rounds().stream()
                        .noneMatch(round -> round.timing().crowded());
        tick = extraction.rounds().get(0).timing().usualTick();
        blocks.push(new ArrayList<>(List.of(new ArrayList<>())));
        extraction.gaps().get(0).forEach(this::write);
        for (int index = 0; index < extraction.rounds().size(); index++) {
            Cancellation.check();
            Round round = extraction.rounds().get(index);
            int number = index;
            endLayer();
            opening.apply(index).forEach(this::add);
            new RoundWriter(round, contact -> steps.of(number, contact.coupling()), this::add, this::renumbered)
                    .write();
            afterCouplings = true;
            List<Extraction.Piece> gap = extraction.gaps().get(index + 1);
            tick = gap.stream()
                    .filter(piece -> piece.moved() && isTick(piece.operation()))
                    .map(piece -> (Instruction) piece.operation())
                    .findFirst()
                    .orElse(round.timing().usualTick());
            gap.forEach(this::write);
        }
    }

    /** The file's REPEAT blocks stay, as far as their runs are still alike. */
    public static Circuit write(Extraction extraction, Steps steps) {
        return new Circuit(new ExtractionWriter(extraction, steps, round -> List.of(), true).openRun());
    }

    /** In the file's own orders and unrolled, with one more instruction just before each round. */
    public static Circuit marked(Extraction extraction, List<Instruction> marks) {
        return new Circuit(new ExtractionWriter(
                        extraction, (round, coupling) -> coupling.step(), round -> List.of(marks.get(round)), false)
                .openRun());
    }

    private List<Operation> openRun() {
        return blocks.element().get(blocks.element().size() - 1);
    }

    private static boolean isTick(Operation operation) {
        return operation instanceof Instruction instruction && instruction.gate() == Gate.TICK;
    }

    private void add(Operation operation) {
        if (!isTick(operation) || extraction.hasTicks()) {
            openRun().add(operation);
        }
        if (isTick(operation)) {
            busy.clear();
            afterCouplings = false;
            sharing = false;
        } else if (operation instanceof Instruction instruction
                && instruction.gate().isQuantum()) {
            Arrays.stream(instruction.qubits()).forEach(busy::set);
        }
    }

    private void endLayer() {
        if (addsTicks && !busy.isEmpty()) {
            add(tick);
        }
    }

    private void write(Extraction.Piece piece) {
        if (piece.operation() instanceof Operation.Repeat block) {
            if (keepsBlocks) {
                pass(block, piece.recorded());
            }
        } else if (!(piece.operation() instanceof Instruction instruction)) {
            add(piece.operation());
        } else if (addsTicks && isTick(instruction) && piece.moved() && !afterCouplings) {
            sharing = true;
        } else {
            if (instruction.gate().isQuantum()
                    && (afterCouplings
                            || Arrays.stream(instruction.qubits())
                                    .anyMatch(qubit -> (piece.moved() || sharing) && busy.get(qubit)))) {
                endLayer();
            }
            renumbered(piece);
        }
    }

    private void renumbered(Extraction.Piece piece) {
        Instruction instruction = (Instruction) piece.operation();
        add(instruction.withTargets(Arrays.stream(instruction.targets())
                .map(target -> Target.isRecord(target)
                        ? Target.record(newNumberOfOutcome.size()
                                - newNumberOfOutcome.get(piece.recorded() - Target.value(target)))
                        : target)
                .toArray()));
        piece.outcomes().forEach(outcome -> newNumberOfOutcome.put(outcome, newNumberOfOutcome.size()));
    }

    /** Begins a block's next run, or after the last folds the runs that are alike. */
    private void pass(Operation.Repeat block, int runsDone) {
        if (runsDone == 0) {
            blocks.push(new ArrayList<>());
        }
        if (runsDone < block.count()) {
            blocks.element().add(new ArrayList<>());
            return;
        }
        List<List<Operation>> runs = blocks.pop();
        List<String> texts = runs.stream().map(Object::toString).toList();
        for (int first = 0, end = 1; first < runs.size(); first = end++) {
            while (end < runs.size() && texts.get(end).equals(texts.get(first))) {
                end++;
            }
            boolean isBlock =
                    end - first > 1 || runs.size() == 1 || !block.tag().isEmpty();
            openRun()
                    .addAll(
                            isBlock && !runs.get(first).isEmpty()
                                    ? List.of(new Operation.Repeat(end - first, runs.get(first), block.tag()))
                                    : runs.get(first));
        }
    }
}
