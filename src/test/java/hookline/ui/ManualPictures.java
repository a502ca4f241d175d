package hookline.ui;

import hookline.base.Deadline;
import hookline.base.TextFiles;
import hookline.base.lattice.Box;
import hookline.base.lattice.Corner;
import hookline.base.lattice.Place;
import hookline.base.lattice.Point;
import hookline.base.lattice.Site;
import hookline.circuit.Noise;
import hookline.circuit.NoiseModel;
import hookline.design.Chip;
import hookline.design.Coupler;
import hookline.design.Design;
import hookline.design.Template;
import hookline.design.file.Sample;
import hookline.figure.Overlay;
import hookline.figure.Picture;
import hookline.fixtures.Designs;
import hookline.fixtures.StimFiles;
import hookline.synthesis.diagrams.DiagramSample;
import hookline.synthesis.midcycle.MidCycleFitting;
import hookline.synthesis.orders.Request;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import javafx.scene.image.Image;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

/** Makes the pictures in the docs. Not part of the tests: run it with {@code mvn test -Dtest=ManualPictures}. */
class ManualPictures extends WindowTestBase {
    private static final Path IMAGES = Path.of("docs", "images");

    @Test
    void theWindow() throws IOException {
        open(Sample.FIRST.design());
        clickOn("X (2.5, 1.5)");
        await(() -> session.selection().focus.get().isPresent() && text("#rate").endsWith("%"));
        save("editor", ".window");
        IntStream.range(0, 3).forEach(layer -> push(KeyCode.SHIFT, KeyCode.E));
        save("layers", "#lattice");

        open(new Sample("rotation-line-swapped").design());
        type(KeyCode.O);
        await(() -> session.details().forecast.get().isPresent());
        save("orders", "#lattice");

        open(Template.XX.at(5));
        interact(() -> session.settings().overlays.set(Set.of(Overlay.HEAT)));
        await(() -> session.details().heat.get().isPresent());
        save("heat", ".window");

        open(Template.XX.at(3));
        interact(() -> session.settings().overlays.set(Set.of(Overlay.GRAPH)));
        clickOn(at(0.5, 3.5));
        await(() -> session.selection().focus.get().isPresent());
        save("outcome-flip", ".window");
    }

    @Test
    void aSearchAndACircuit() throws IOException {
        open(new Sample("rotation-late-line").design());
        interact(() -> session.fixing()
                .fixHooks(
                        new Request(OptionalInt.empty(), OptionalInt.empty(), (card, site) -> true, true, false, 60)));
        await(() -> session.fixing().working.get().isEmpty());
        save("fix-hooks", ".window");
        interact(() -> session.document()
                .open(StimFiles.exported(Designs.swappedMemory(5), NoiseModel.CIRCUIT), Optional.empty()));
        awaitFindings();
        selectHarmfulHook(3);
        await(() -> session.selection().focus.get().isPresent());
        interact(() -> session.settings().layer.set(4));
        save("circuit", ".window");
    }

    @Test
    void theTutorial() {
        open(Template.HADAMARD.at(5));
        export("hadamard-stages", Picture.View.STAGES, Set.of(Overlay.LOGICALS));
        Design shortOfRounds = new Sample("rotation-four-rounds").design();
        open(shortOfRounds.withSettings(
                shortOfRounds.settings().withNoise(Noise.DEFAULT.withModel(NoiseModel.PHENOMENOLOGICAL))));
        type(KeyCode.M);
        await(() -> session.selection().focus.get().isPresent());
        export("too-few-rounds", Picture.View.GRAPH, Set.of());
        open(new Sample("rotation-line-swapped").design());
        selectHarmfulHook(0);
        await(() -> session.selection().focus.get().isPresent());
        export("brazen-hook", Picture.View.SLICE, Set.of(Overlay.STEPS));
    }

    @Test
    void blocksAndAVolume() throws IOException {
        open(Template.HADAMARD.at(11));
        export("volume", Picture.View.VOLUME, Set.of());
        open(Template.S.at(5));
        export("s-gate", Picture.View.VOLUME, Set.of());
        open(DiagramSample.ALL.get(2).at(5));
        fixHooks();
        awaitFindings();
        clickOn("Z(in) Z(out3) Z(out5) Z(out6)");
        save("blocks", ".window");
    }

    @Test
    void aChipAndARate() throws IOException {
        open(Template.MEMORY
                .at(7)
                .withChip(Chip.PERFECT.withDead(Set.of(new Point(2, 2)), Set.of(new Site(4, 4)), Set.of())));
        export("dead-parts", Picture.View.SLICE, Set.of(Overlay.STEPS));
        Chip chip = Chip.square(new Box(0, 0, 5, 4))
                .withMoreDead(Set.of(new Point(2, 2)), Set.of(), Set.of())
                .withErrors(
                        Map.of(new Place(5, 1), 0.01, new Place(5, 3), 0.002, new Place(4, 4), 0.004),
                        Map.of(
                                new Coupler(new Site(4, 1), Corner.NE),
                                0.02,
                                new Coupler(new Site(0, 3), Corner.SE),
                                0.005),
                        Map.of());
        open(MidCycleFitting.first(Template.MEMORY.at(5).withChip(chip), Deadline.inSeconds(60))
                .design());
        export("mid-cycle", Picture.View.SLICE, Overlay.USUAL);
        open(Template.XX.at(5));
        clickOn("#rate");
        awaitSweep();
        clickOn("#typical-failure");
        save("rate-tab", ".window");
    }

    private void export(String name, Picture.View view, Set<Overlay> overlays) {
        TextFiles.write(
                IMAGES.resolve(name + ".png"),
                Picture.of(view, read(session.viewpoint()::subject).with(overlays))
                        .png());
    }

    private void save(String name, String query) throws IOException {
        moveTo("#state");
        Image shot = read(() -> lookup(query).query().snapshot(null, null));
        int width = (int) shot.getWidth();
        int height = (int) shot.getHeight();
        java.awt.image.BufferedImage image =
                new java.awt.image.BufferedImage(width, height, java.awt.image.BufferedImage.TYPE_INT_RGB);
        IntStream.range(0, width * height)
                .forEach(i ->
                        image.setRGB(i % width, i / width, shot.getPixelReader().getArgb(i % width, i / width)));
        javax.imageio.ImageIO.write(image, "png", IMAGES.resolve(name + ".png").toFile());
    }

    private void selectHarmfulHook(int index) {
        interact(() -> session.inspect()
                .selectEdge(session.live()
                        .layout()
                        .orElseThrow()
                        .harmfulHooksIn(2)
                        .get(index)
                        .edge()));
    }
}
