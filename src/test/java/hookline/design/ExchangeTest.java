package hookline.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hookline.base.lattice.Place;
import hookline.circuit.Gate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ExchangeTest {
    private static final Place A = new Place(0, 0);
    private static final Place B = new Place(0.5, 0.5);

    @Test
    void aGateIsSeenThroughHWithItsSign() {
        Map.of(
                        Gate.S,
                        Gate.SQRT_X,
                        Gate.S_DAG,
                        Gate.SQRT_X_DAG,
                        Gate.SQRT_Y,
                        Gate.SQRT_Y_DAG,
                        Gate.H,
                        Gate.H,
                        Gate.MR,
                        Gate.MRX,
                        Gate.RX,
                        Gate.R)
                .forEach((gate, image) ->
                        assertThat(Exchange.of(new PlacedGate(gate, A))).isEqualTo(new PlacedGate(image, A)));
        assertThat(Exchange.of(new PlacedGate(Gate.CX, A, B))).isEqualTo(new PlacedGate(Gate.CX, B, A));
        assertThat(Exchange.of(new PlacedGate(Gate.CZ, A, B))).isEqualTo(new PlacedGate(Gate.XCX, A, B));
        assertThat(Exchange.of(new PlacedGate(Gate.MY, A)).inverted()).isTrue();
        assertThat(Exchange.of(new PlacedGate(Gate.MPP, List.of(A, B), "XY", false)))
                .isEqualTo(new PlacedGate(Gate.MPP, List.of(A, B), "ZY", true));
    }

    @Test
    void aGateThatWouldNeedAPauliBesideItIsRefused() {
        assertThatThrownBy(() -> Exchange.of(new PlacedGate(Gate.RY, A))).hasMessageContaining("RY (0, 0)");
        assertThatThrownBy(() -> Exchange.of(new PlacedGate(Gate.CY, A, B)))
                .hasMessageContaining("CY (0, 0) (0.5, 0.5)");
    }
}
