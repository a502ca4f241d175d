package hookline.ui.commands;

import hookline.base.Words;
import hookline.engine.Options;
import hookline.engine.Subset;
import hookline.ui.state.Focus;
import hookline.ui.state.Session;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.control.Menu;

/** The subset, weights, stepping through configurations, and checks in context. */
record AnalyzeCommands(Session session, SettingsForms forms, FilePrompts prompts) {
    List<List<Command>> subsets() {
        return List.of(
                Stream.of(Subset.Base.values())
                        .map(Subset::of)
                        .map(subset -> new Command(
                                        Words.capitalized(subset + " Subset"),
                                        () -> session.live().useSubset(subset))
                                .ticked(
                                        session.live().options(),
                                        options -> options.subset().equals(subset)))
                        .toList(),
                List.of(
                        new Command("Widen the Subset…", () -> forms.rule(true)),
                        new Command("Narrow the Subset…", () -> forms.rule(false))));
    }

    Menu menu() {
        List<List<Command>> groups = new ArrayList<>(subsets());
        groups.add(List.of(
                analyzed("Show Minimal Configurations", session.inspect()::selectLightest)
                        .key("M"),
                analyzed("Next Configuration", () -> session.inspect().stepConfiguration(1))
                        .key("Period"),
                analyzed("Previous Configuration", () -> session.inspect().stepConfiguration(-1))
                        .key("Comma"),
                new Command(
                                "Show the Part That Defeats a Decoder",
                                () -> session.selection().changeFocus(focus -> focus.toggled(Focus.Mode.DEFEATING)))
                        .when(() -> session.selection().focus.get().isPresent(), session.selection().focus)));
        groups.add(List.of(
                new Command(
                                "Weighted Distance",
                                () -> session.live()
                                        .options()
                                        .set(session.live()
                                                .options()
                                                .get()
                                                .withWeights(!session.live()
                                                        .options()
                                                        .get()
                                                        .weighted())))
                        .key("W")
                        .ticked(session.live().options(), Options::weighted),
                new Command("Show the Likeliest Configuration", session.inspect()::selectLikeliest)
                        .when(
                                () -> session.live().options().get().weighted(),
                                session.live().options())));
        groups.add(List.of(
                ofDesign("Check with Memory Rounds on Either Side", session.details()::checkWithMemory)
                        .key("K"),
                ofDesign(
                        "Apply the Composition Theorem with…",
                        () -> Optional.of(prompts.toOpenSeveral(
                                        session.document().file().get()))
                                .filter(files -> !files.isEmpty())
                                .ifPresent(session.details()::checkTheorem))));
        return Command.menu("_Analyze", groups);
    }

    private Command analyzed(String name, Runnable run) {
        return new Command(name, run)
                .when(() -> session.live().layout().isPresent(), session.live().findings());
    }

    private Command ofDesign(String name, Runnable run) {
        return new Command(name, run)
                .when(() -> session.live().channel().isPresent(), session.live().findings());
    }
}
