package hookline.engine.faults;

import static org.assertj.core.api.Assertions.assertThat;

import hookline.base.algebra.Bits;
import hookline.circuit.stim.CircuitReader;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class SweepShortcutTest {
    /** XX on the first pair strikes after the second gate too, so it flips L0 alone. */
    @Test
    void noiseStrikesAfterEveryPairOfItsInstruction() {
        Edges edges = Separation.of(Faults.of(CircuitReader.parse("""
                R 0 1 2
                CX 0 1 1 2
                DEPOLARIZE2(0.01) 0 1 1 2
                M 0 1 2
                DETECTOR rec[-3] rec[-2]
                DETECTOR rec[-1]
                OBSERVABLE_INCLUDE(0) rec[-3]
                """))).edges();
        assertThat(Arrays.stream(edges.all()).mapToObj(edges::effect)).contains(new Effect(Bits.ZERO, Bits.of(0)));
    }
}
