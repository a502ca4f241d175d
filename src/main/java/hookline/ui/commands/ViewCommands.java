package hookline.ui.commands;

import hookline.base.Words;
import hookline.base.algebra.Basis;
import hookline.figure.Camera;
import hookline.figure.EdgeClass;
import hookline.figure.EdgeFilter;
import hookline.figure.Overlay;
import hookline.figure.Palette;
import hookline.ui.state.Session;
import hookline.ui.state.ViewSettings;
import hookline.ui.tools.Toolbox;
import hookline.ui.views.LatticeView;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import javafx.beans.property.ObjectProperty;
import javafx.scene.control.Menu;
import javafx.scene.input.KeyCombination;

/** What is shown, and from where. */
public record ViewCommands(Session session, LatticeView lattice, Toolbox tools) {
    public static final List<Set<Basis>> ERROR_TYPES =
            List.of(Set.of(Basis.X), Set.of(Basis.Z), Set.of(Basis.X, Basis.Z));

    private static final List<ViewSettings.Tab> TABS = List.of(ViewSettings.Tab.values());

    public static String nameOf(Set<Basis> errorTypes) {
        return errorTypes.size() == 2 ? "Both" : errorTypes.iterator().next() + " errors";
    }

    Menu menu() {
        ViewSettings view = session.settings();
        Command fit = new Command("Fit", this::fit);
        // With the Gate tool, F reverses a gate.
        tools.current.subscribe(
                tool -> fit.setAccelerator(tool.equals(tools.gate) ? null : KeyCombination.keyCombination("F")));
        Menu menu = Command.menu(
                "_View",
                List.of(
                        List.of(
                                new Command("Previous Round", () -> step(-1)).key("Q"),
                                new Command("Next Round", () -> step(1)).key("E"),
                                new Command(
                                                "Previous CNOT Layer",
                                                () -> session.viewpoint().stepLayer(-1))
                                        .key("Shift+Q"),
                                new Command(
                                                "Next CNOT Layer",
                                                () -> session.viewpoint().stepLayer(1))
                                        .key("Shift+E")),
                        List.of(
                                new Command("Zoom In", () -> lattice.zoom(1.25)).key("Shortcut+Equals"),
                                new Command("Zoom Out", () -> lattice.zoom(0.8)).key("Shortcut+Minus"),
                                fit),
                        overlays(),
                        IntStream.range(0, TABS.size())
                                .mapToObj(i -> new Command(
                                                Words.capitalized(Words.lowerCase(TABS.get(i))) + " Tab",
                                                () -> view.tab.set(TABS.get(i)))
                                        .key("Shortcut+" + (i + 1))
                                        .ticked(view.tab, TABS.get(i)::equals))
                                .toList(),
                        List.of(new Command(
                                        "Dark Theme",
                                        () -> view.palette.set(
                                                view.palette.get().equals(Palette.DARK) ? Palette.LIGHT : Palette.DARK))
                                .ticked(view.palette, Palette.DARK::equals))));
        menu.getItems().add(menu.getItems().size() - 2, Command.menu("Decoding Graph", graph()));
        return menu;
    }

    List<Command> overlays() {
        ObjectProperty<Set<Overlay>> overlays = session.settings().overlays;
        return Arrays.stream(Overlay.values())
                .map(overlay -> new Command(
                                overlay.label(), () -> overlays.set(ViewSettings.toggled(overlays.get(), overlay)))
                        .ticked(overlays, shown -> shown.contains(overlay)))
                .toList();
    }

    List<List<Command>> graph() {
        ObjectProperty<EdgeFilter> filter = session.settings().filter;
        ObjectProperty<Camera> camera = session.settings().camera;
        return List.of(
                List.of(
                        new Command("Oblique View", () -> camera.set(Camera.OBLIQUE)),
                        new Command("Top View", () -> camera.set(Camera.TOP)),
                        new Command("Front View", () -> camera.set(Camera.FRONT)),
                        new Command("Side View", () -> camera.set(Camera.SIDE))),
                ERROR_TYPES.stream()
                        .map(types -> new Command(
                                        nameOf(types),
                                        () -> filter.set(filter.get().withErrorTypes(types)))
                                .ticked(filter, now -> now.errorTypes().equals(types)))
                        .toList(),
                Arrays.stream(EdgeClass.values())
                        .map(kind -> new Command(
                                        kind.label(),
                                        () -> filter.set(filter.get()
                                                .withClasses(ViewSettings.toggled(
                                                        filter.get().classes(), kind))))
                                .ticked(filter, now -> now.classes().contains(kind)))
                        .toList());
    }

    private void step(int direction) {
        session.viewpoint()
                .slice()
                .set(session.viewpoint()
                        .currentSlice()
                        .stepped(session.viewpoint().timeline(), direction));
    }

    private void fit() {
        lattice.fit();
        session.settings().camera.set(session.settings().camera.get().fitted());
    }
}
