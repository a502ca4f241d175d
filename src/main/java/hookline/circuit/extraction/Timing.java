package hookline.circuit.extraction;

import hookline.circuit.Instruction;
import java.util.List;
import java.util.Map;

/**
 * What belongs to a round's layers and not to its gates, and so stays when the gates move.
 *
 * @param ticks by step, the TICK lines from its couplings to those of the next
 * @param usualTick for a layer that the file did not have
 * @param staying lines that keep their layer
 * @param amidCouplings by qubit, what it gets while it waits through layers of couplings
 * @param amidSingles the same for layers of one-qubit gates
 * @param crowded whether the file lets a qubit have several gates between two ticks
 */
public record Timing(
        Map<Integer, List<Instruction>> ticks,
        Instruction usualTick,
        Map<Slot, List<Extraction.Piece>> staying,
        Map<Integer, Waits> amidCouplings,
        Map<Integer, Waits> amidSingles,
        boolean crowded) {

    /** A place in a round: so many ticks after the couplings of a step. Step 0 stands for the round's start. */
    public record Slot(int afterStep, int ticks) {
        /** A layer that the file did not have. */
        static Slot newLayer(int afterStep) {
            return new Slot(afterStep, -1);
        }
    }

    /** The noise and I gates of each of a qubit's waits in turn, and of any that the new orders add. */
    public record Waits(List<List<Instruction>> inTurn, List<Instruction> further) {
        List<Instruction> get(int turn) {
            return turn < inTurn.size() ? inTurn.get(turn) : further;
        }
    }

    List<Instruction> ticksAfter(int step) {
        return ticks.getOrDefault(
                step, crowded && ticks.values().stream().allMatch(List::isEmpty) ? List.of() : List.of(usualTick));
    }
}
