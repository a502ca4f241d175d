package hookline.ui.commands;

import hookline.circuit.NoiseModel;
import hookline.support.Words;
import hookline.ui.state.Session;
import java.util.List;
import javafx.scene.control.Menu;

/** The subset, and stepping through configurations. */
public record AnalyzeCommands(Session session) {
    public static final List<NoiseModel> SUBSETS = List.of(NoiseModel.DIAGONAL, NoiseModel.PHENOMENOLOGICAL);

    public static String nameOf(NoiseModel subset) {
        return Words.capitalized(Words.lowerCase(subset)) + " subset";
    }

    Menu menu() {
        return Command.menu(
                "_Analyze",
                List.of(
                        SUBSETS.stream()
                                .map(subset -> new Command(
                                                "Hooks Relative to the " + nameOf(subset),
                                                () -> session.useSubset(subset))
                                        .ticked(session.options, options -> options.subset() == subset))
                                .toList(),
                        List.of(
                                analyzed("Show Minimal Configurations", session::selectLightest)
                                        .key("M"),
                                analyzed("Next Configuration", () -> session.stepConfiguration(1))
                                        .key("Period"),
                                analyzed("Previous Configuration", () -> session.stepConfiguration(-1))
                                        .key("Comma"))));
    }

    private Command analyzed(String name, Runnable run) {
        return new Command(name, run).when(() -> session.live.layout().isPresent(), session.live.findings());
    }
}
