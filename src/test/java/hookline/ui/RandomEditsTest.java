package hookline.ui;

import static org.assertj.core.api.Assertions.assertThat;

import hookline.circuit.Noise;
import hookline.design.Design;
import hookline.design.Template;
import hookline.design.compiler.Channel;
import hookline.design.compiler.Compiled;
import hookline.design.file.DesignFile;
import hookline.ui.state.Findings;
import hookline.ui.tools.Gesture;
import hookline.ui.tools.Spot;
import hookline.ui.tools.Tool;
import hookline.ui.tools.Toolbox;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import org.junit.jupiter.api.Test;

/** Random gestures with every tool and random menu commands, on the live window. */
class RandomEditsTest extends WindowTestBase {
    private final Random random = new Random(11);
    private final Deque<Design> past = new ArrayDeque<>();
    private final Deque<Design> future = new ArrayDeque<>();
    private int edits;

    @Test
    void undoRestoresEachStateAndTheFindingsAreThoseOfTheLast() {
        Toolbox tools = read(() -> new Toolbox(session));
        List<MenuItem> commands = read(() -> lookup(".menu-bar").queryAs(MenuBar.class).getMenus().stream()
                .filter(menu -> !menu.getText().matches("_File|_Help"))
                .flatMap(menu -> menu.getItems().stream())
                .filter(
                        item -> item.getText() != null
                                && !item.getText()
                                        .matches(
                                                ".*…|Undo.*|Redo.*|Dark Theme|Open.*|Fix Hooks|Find.*|Repair.*|Suggest.*|.*Memory Rounds.*"))
                .toList());
        int valid = 0;
        for (int batch = 0; batch < 30; batch++) {
            if (batch % 4 == 0) {
                open(List.of(Template.values())
                        .get(random.nextInt(Template.values().length))
                        .at(3));
                past.clear();
                future.clear();
            }
            interact(() -> {
                IntStream.range(0, 130).forEach(i -> step(tools, commands));
                // An operation still being planned would land between batches, unrecorded. A newer job cancels it.
                session.editor().later(() -> "", nothing -> {}, failure -> {});
            });
            awaitFindings();
            Design design = read(session.editor()::design);
            Findings findings = read(() -> session.live().findings().get());
            if (Channel.compile(design, Noise.DEFAULT) instanceof Compiled.Invalid invalid) {
                // A gate that is likely to blame is listed first.
                assertThat(findings.problems()).containsSequence(invalid.problems());
            } else {
                assertThat(findings.analyzed()
                                .orElseThrow()
                                .diagnosis()
                                .channel()
                                .orElseThrow()
                                .realized()
                                .drawn())
                        .isEqualTo(design);
                valid++;
            }
            assertThat(DesignFile.parse(DesignFile.text(design))).isEqualTo(design);
        }
        assertThat(edits).isGreaterThan(480);
        assertThat(valid).isGreaterThan(2);
    }

    private void step(Toolbox tools, List<MenuItem> commands) {
        Design before = session.editor().design();
        int choice = random.nextInt(20);
        if (choice < 10) {
            (choice < 8 ? (Runnable) session.document()::undo : (Runnable) session.document()::redo).run();
            Deque<Design> from = choice < 8 ? past : future;
            assertThat(session.editor().design()).isEqualTo(from.isEmpty() ? before : from.peek());
            if (from.poll() != null) {
                (choice < 8 ? future : past).push(before);
            }
            return;
        }
        if (choice < 15) {
            List<Tool> offered = tools.all.stream().filter(tools::applies).toList();
            offered.get(random.nextInt(offered.size()))
                    .finish(Gesture.at(spot(), random.nextInt(4) == 0).extendedTo(spot()), 1 + random.nextInt(2));
        } else {
            Optional.of(commands.get(random.nextInt(commands.size())))
                    .filter(item -> !item.isDisable())
                    .ifPresent(MenuItem::fire);
        }
        if (!session.editor().design().equals(before)) {
            edits++;
            past.push(before);
            future.clear();
        }
    }

    private Spot spot() {
        return new Spot(7 * random.nextDouble() - 1, 6 * random.nextDouble() - 1);
    }
}
