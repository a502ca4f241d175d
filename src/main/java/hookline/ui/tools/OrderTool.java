package hookline.ui.tools;

import hookline.base.lattice.Corner;
import hookline.design.Check;
import hookline.design.Orders;
import hookline.design.edit.Edit;
import hookline.design.edit.Reach;
import hookline.design.edit.Scheduling;
import hookline.figure.Overlay;
import hookline.ui.paint.Controls;
import hookline.ui.state.Editor;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.ChoiceBox;
import org.controlsfx.control.SegmentedButton;

/** Sets CNOT orders: with a brush that holds a preset, or by dragging through one check's corners. */
final class OrderTool implements Tool {
    private final Editor editor;
    private final ObjectProperty<Orders> brush = new SimpleObjectProperty<>(Orders.STANDARD);
    private final ObjectProperty<Reach> reach = new SimpleObjectProperty<>(Reach.LINE);
    private final List<Node> settings;

    OrderTool(Editor editor) {
        this.editor = editor;
        ChoiceBox<Orders> presets = Controls.choice(Orders.PRESETS, Orders::name, brush, brush::set);
        presets.setId("brush");
        brush.subscribe(orders ->
                presets.setTooltip(Controls.tooltip("X checks: " + orders.x() + "\nZ checks: " + orders.z())));
        SegmentedButton reaches = Controls.segments(List.of(Reach.values()), Reach::label, reach, reach::set);
        reaches.setTooltip(Controls.tooltip(
                "Which checks a click changes. In four layers a whole diagonal line must change together."
                        + " Divide gives the orders to a line and all before it, and their swapped form to the rest."));
        settings = List.of(presets, reaches);
    }

    @Override
    public Editor editor() {
        return editor;
    }

    @Override
    public String name() {
        return "Order";
    }

    @Override
    public String shortcut() {
        return "O";
    }

    @Override
    public String hint() {
        return editor.runsMidCycle()
                ? Editor.NO_ORDERS
                : "Brush the preset on, drag through one check's corners, or press 1–9 over a corner. Grey bars are hooks; keep them off the red arrows' direction.";
    }

    @Override
    public Set<Overlay> overlays() {
        return Set.of(Overlay.STEPS, Overlay.HOOK_DIRECTIONS);
    }

    @Override
    public List<Node> settings() {
        return settings;
    }

    @Override
    public Optional<Edit> editFor(Gesture gesture) {
        List<Check> clicked = gesture.sites().stream()
                .flatMap(site -> editor.code().checkAt(site).stream())
                .toList();
        if (clicked.isEmpty() || editor.rounds().isEmpty()) {
            return Optional.empty();
        }
        Check first = clicked.get(0);
        List<Corner> traced = traced(gesture, first);
        if (gesture.sites().size() == 1 && traced.size() > 1) {
            return Optional.of(
                    editor.orderEdit("Trace Order", code -> code.with(List.of(Scheduling.inSequence(first, traced)))));
        }
        Orders orders = brush.get();
        Reach chosen = reach.get();
        return Optional.of(editor.orderEdit("Set Orders", code -> chosen.apply(code, clicked, orders)));
    }

    /** A diagonal stroke passes the middle, where it must not pick up the other two corners. */
    private static List<Corner> traced(Gesture gesture, Check check) {
        return gesture.path().stream()
                .filter(spot -> Math.min(
                                Math.abs(spot.x() - check.site().x()),
                                Math.abs(spot.y() - check.site().y()))
                        > 0.125)
                .map(Spot::corner)
                .filter(check.order()::has)
                .distinct()
                .toList();
    }
}
