package hookline.ui;

import hookline.design.Template;
import hookline.ui.state.LiveRate;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntConsumer;
import javafx.animation.AnimationTimer;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Whole frames with software rendering. Not part of the tests: run it with {@code mvn test -Dtest=FrameBenchmark}. */
@Tag("benchmark")
class FrameBenchmark extends WindowTestBase {
    private static final int WARM_UP = 60;
    private static final int FRAMES = 180;

    @Test
    void panAndTurn() {
        open(Template.MEMORY.at(25));
        measure("panning the distance-25 lattice while its rate is sampled", this::pan);
        await(() -> session.rate().found().filter(LiveRate.Found::finished).isPresent());
        measure("panning the distance-25 lattice, fitted", this::pan);
        interact(() -> lattice().zoom(1.4));
        measure("panning it with the steps readable", this::pan);
        open(Template.HADAMARD.at(11));
        for (String view : List.of("Graph", "Volume")) {
            clickOn(view);
            measure(
                    "turning the distance-11 Hadamard: " + view,
                    frame -> session.settings()
                            .camera
                            .set(session.settings().camera.get().turned(0.02, 0)));
        }
    }

    private void pan(int frame) {
        lattice().pan(frame % 40 < 20 ? 3 : -3, 0);
    }

    /** A pulse waits for the frame before it to be rendered, so pulses count whole frames. JavaFX stops at 60 a second. */
    private void measure(String work, IntConsumer change) {
        CompletableFuture<Double> rate = new CompletableFuture<>();
        interact(() -> new AnimationTimer() {
            private int frame;
            private long start;

            @Override
            public void handle(long now) {
                change.accept(frame++);
                start = frame == WARM_UP ? System.nanoTime() : start;
                if (frame == WARM_UP + FRAMES) {
                    stop();
                    rate.complete(FRAMES * 1e9 / (System.nanoTime() - start));
                }
            }
        }.start());
        System.out.printf(Locale.ROOT, "%s: %.0f frames a second%n", work, rate.join());
    }
}
