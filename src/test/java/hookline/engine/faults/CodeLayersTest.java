package hookline.engine.faults;

import static org.assertj.core.api.Assertions.assertThat;

import hookline.fixtures.StimFiles;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class CodeLayersTest {
    /** The positions before which a layer crosses qubit 1. */
    private static List<Integer> crossings(String... lines) {
        return CodeLayers.of(StimFiles.text(String.join("\n", lines)).load().annotated()).entrySet().stream()
                .filter(layer -> layer.getValue().get(1))
                .map(Map.Entry::getKey)
                .toList();
    }

    @Test
    void roundsThatRetraceNothingBeginWithTheirLayer() {
        assertThat(crossings("CX 0 1", "CX 2 1", "MR 1", "CX 0 1", "CX 2 1", "MR 1"))
                .containsExactly(0, 3, 5);
    }

    @Test
    void aFoldIsRetracedInFull() {
        assertThat(crossings("CX 0 1", "MR 1", "CX 0 1", "CX 2 1", "MR 1", "CX 2 1", "CX 0 1", "MR 1"))
                .containsExactly(0, 3, 6, 7);
    }

    @Test
    void aWholeRoundIsRetracedHalfWay() {
        assertThat(crossings("CX 0 1", "CX 2 1", "MR 1", "CX 2 1", "CX 0 1", "MR 1", "CX 0 1", "CX 2 1", "MR 1"))
                .containsExactly(0, 4, 7, 8);
    }
}
