package hookline.app.sources;

import hookline.base.InputException;
import hookline.base.algebra.Basis;
import hookline.base.algebra.Partition;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Which data qubits a file holds with X and Z exchanged, as the XZZX code and circuits of CZ gates do. Each check must be all
 * X or all Z in the design, which ties the frames of its qubits together.
 */
final class Frames {
    /** A check's letter on the qubit of one life, before any exchange. */
    record Letter(int life, Basis basis) {}

    private final List<List<Letter>> checks = new ArrayList<>();
    private int lives;

    /** A life lasts from a data qubit's preparation to its measurement. */
    int newLife() {
        return lives++;
    }

    void noteCheck(List<Letter> letters) {
        checks.add(letters);
    }

    /** The lives to exchange. Of the two ways for each connected part, this is the one with fewer. */
    BitSet exchanged() {
        // Element 2l stands for "life l is kept", and 2l + 1 for "it is exchanged".
        Partition same = new Partition(2 * lives);
        for (List<Letter> check : checks) {
            for (Letter letter : check) {
                int differs = letter.basis() == check.get(0).basis() ? 0 : 1;
                same.join(2 * check.get(0).life(), 2 * letter.life() + differs);
                same.join(2 * check.get(0).life() + 1, 2 * letter.life() + 1 - differs);
            }
        }
        int[] kept = new int[2 * lives];
        IntStream.range(0, lives).forEach(life -> kept[same.find(2 * life)]++);
        BitSet exchanged = new BitSet();
        for (int life = 0; life < lives; life++) {
            int own = same.find(2 * life);
            int other = same.find(2 * life + 1);
            if (own == other) {
                throw new InputException("its checks are not X checks and Z checks, even with H on some data qubits");
            }
            exchanged.set(life, kept[other] > kept[own] || (kept[other] == kept[own] && other < own));
        }
        return exchanged;
    }
}
