package hookline.ui;

import hookline.design.Design;
import hookline.design.Symmetry;
import hookline.synthesis.orders.Proposal;
import hookline.synthesis.orders.Request;
import hookline.ui.commands.FilePrompts;
import hookline.ui.state.Fixing;
import hookline.ui.state.Remembered;
import hookline.ui.state.Session;
import hookline.ui.views.GraphView;
import hookline.ui.views.LatticeView;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.stage.Window;
import org.fxmisc.richtext.CodeArea;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.framework.junit5.ApplicationTest;
import org.testfx.util.WaitForAsyncUtils;

/**
 * Opens the real window with no display, and drives it with the mouse and keys. Only file dialogs are answered for it.
 * A crash on any thread fails the test.
 */
@Tag("window")
abstract class WindowTestBase extends ApplicationTest implements FilePrompts {
    static {
        // The robot's default is 200 steps for each move of the mouse, and each step is a frame drawn in software.
        System.setProperty("testfx.robot.move_max_count", "3");
        System.setProperty("testfx.robot.write_sleep", "0");
    }

    @RegisterExtension
    final Crashes crashes = new Crashes();

    @TempDir
    Path folder;

    Session session;
    Path lastFile;

    @Override
    public void start(javafx.stage.Stage primary) {
        javafx.stage.Stage stage = new javafx.stage.Stage();
        session = MainWindow.show(
                        stage,
                        this,
                        new Remembered(folder.resolve("settings")),
                        fresh -> fresh.document().open(Design.empty(), Optional.empty()))
                .session();
    }

    @AfterEach
    void closeWindows() {
        interact(() -> {
            List.copyOf(Window.getWindows()).forEach(Window::hide);
            // Else the last design's rate would go on being sampled, through the next tests.
            session.document().open(Design.empty(), Optional.empty());
        });
    }

    @Override
    public Optional<Path> toOpen(Optional<Path> near) {
        return Optional.of(lastFile);
    }

    @Override
    public Optional<Path> toOpenMap(Optional<Path> near) {
        return Optional.of(lastFile);
    }

    @Override
    public List<Path> toOpenSeveral(Optional<Path> near) {
        return List.of(lastFile);
    }

    @Override
    public Optional<Path> toSave(String title, Optional<Path> near, String suggestedName) {
        lastFile = folder.resolve(suggestedName);
        return Optional.of(lastFile);
    }

    <T> T read(Callable<T> value) {
        return WaitForAsyncUtils.waitForAsyncFx(30_000, value);
    }

    void await(Callable<Boolean> condition) {
        try {
            WaitForAsyncUtils.waitFor(120, TimeUnit.SECONDS, () -> read(condition));
        } catch (TimeoutException e) {
            crashes.assertNone();
            throw new AssertionError("the window never reached the expected state", e);
        }
        WaitForAsyncUtils.waitForFxEvents();
    }

    void open(Design design) {
        interact(() -> session.document().open(design, Optional.empty()));
        awaitFindings();
    }

    void awaitFindings() {
        await(() -> text("#state").matches("valid · up to date|not analyzed"));
    }

    String text(String query) {
        return lookup(query).queryLabeled().getText();
    }

    String distance() {
        awaitFindings();
        return read(() -> text("#distance"));
    }

    LatticeView lattice() {
        return lookup("#lattice").queryAs(LatticeView.class);
    }

    CodeArea stim() {
        return lookup("#stim").queryAs(CodeArea.class);
    }

    GraphView graph() {
        return lookup("#graph").queryAs(GraphView.class);
    }

    /** Where a test's places lie on the lattice, so that it can be run again translated or mirrored. */
    Symmetry placing = Symmetry.shift(0, 0);

    /** The usual place, one row lower, and mirrored. */
    static Stream<Symmetry> placings() {
        return Stream.of(Symmetry.shift(0, 0), Symmetry.shift(0, 1), new Symmetry(-1, 0, 0, 1, 10, 0));
    }

    /** A search may use up all the time that it is given, so it gets more only on a machine that needs more. */
    void fixHooks() {
        Fixing fixing = session.fixing();
        for (int seconds : List.of(20, 100)) {
            interact(() -> fixing.fixHooks(Request.within(seconds)));
            await(() -> fixing.working.get().isEmpty());
            if (read(fixing.proposal::get).stream().allMatch(offer -> offer.finding() == Proposal.Finding.FOUND)) {
                break;
            }
        }
        interact(fixing::apply);
    }

    /** The point of the screen that shows a place on the lattice. */
    Point2D at(double ownX, double ownY) {
        double x = placing.xFromX() * ownX + placing.dx();
        double y = ownY + placing.dy();
        return read(() -> lattice()
                .localToScreen(
                        lattice().viewport().pixelX(x), lattice().viewport().pixelY(y)));
    }

    /** Drags through places on the lattice, given as x and y in turn. */
    void dragThrough(MouseButton button, double... places) {
        moveTo(at(places[0], places[1]));
        press(button);
        for (int i = 2; i < places.length; i += 2) {
            moveTo(at(places[i], places[i + 1]));
        }
        release(button);
    }

    void shortcut(KeyCode key) {
        push(KeyCode.SHORTCUT, key);
    }

    void awaitSweep() {
        await(() -> session.rate()
                .curve
                .get()
                .filter(curve -> curve.points().size() == 6)
                .isPresent());
    }
}
