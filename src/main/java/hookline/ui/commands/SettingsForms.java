package hookline.ui.commands;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import hookline.base.InputException;
import hookline.base.Words;
import hookline.base.lattice.Box;
import hookline.base.lattice.Regions;
import hookline.base.lattice.Site;
import hookline.circuit.FaultSet;
import hookline.circuit.Noise;
import hookline.circuit.NoiseModel;
import hookline.circuit.annotated.Timeline;
import hookline.design.Goal;
import hookline.design.compiler.Channel;
import hookline.design.edit.Clippings;
import hookline.design.edit.Edit;
import hookline.design.logical.LogicalAction;
import hookline.engine.Subset;
import hookline.engine.faults.FaultKind;
import hookline.synthesis.orders.Request;
import hookline.ui.paint.Controls;
import hookline.ui.state.Session;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;

/** The forms for a design's goal, its noise, the subset and the search for orders. */
record SettingsForms(Session session, Dialogs dialogs) {
    void goal() {
        Goal goal = session.editor().design().settings().goal();
        TextField distance = field(
                goal.distance().isPresent() ? Integer.toString(goal.distance().getAsInt()) : "", "none");
        TextField action = field(goal.action(), "Hadamard, CNOT, or X1 -> Z1, Z1 -> X1");
        Hyperlink current = Controls.link(
                "Use the present action",
                () -> session.live()
                        .channel()
                        .map(Channel::action)
                        .ifPresent(now -> action.setText(
                                now.name().orElseGet(() -> Words.some(now.flows(), Integer.MAX_VALUE)))));
        dialogs.fields(
                "Target",
                List.of(
                        new Dialogs.Row("Distance", distance),
                        new Dialogs.Row("Logical action", action),
                        new Dialogs.Row("", current)),
                () -> {
                    LogicalAction.requireReadable(action.getText());
                    Goal changed = new Goal(wholeNumber(distance, "the distance"), action.getText());
                    session.editor().apply(new Edit("Set Target", design -> design.withGoal(changed)));
                });
    }

    void noise() {
        Noise noise = session.document().source().noise().orElse(Noise.DEFAULT);
        TextField probability = field(Words.number(noise.probability()), "");
        TextField paulis = field(noise.paulis(), "");
        boolean file = session.document().text().isPresent();
        List<NoiseModel> models = Stream.of(NoiseModel.values())
                .filter(each -> !file || each != NoiseModel.CIRCUIT)
                .toList();
        ObjectProperty<NoiseModel> model = new SimpleObjectProperty<>((file ? noise.withoutRounds() : noise).model());
        List<Dialogs.Row> rows = new ArrayList<>(List.of(
                new Dialogs.Row("Probability", probability),
                new Dialogs.Row("Model", Controls.choice(models, Words::lowerCase, model, model::set)),
                new Dialogs.Row("Paulis", paulis)));
        Map<Noise.Place, TextField> places = new EnumMap<>(Noise.Place.class);
        for (Noise.Place place : Noise.Place.values()) {
            TextField field = field(
                    Optional.ofNullable(noise.overrides().get(place))
                            .map(Words::number)
                            .orElse(""),
                    "the same");
            places.put(place, field);
            rows.add(new Dialogs.Row(Words.capitalized(Words.lowerCase(place)).replace("-gate", " gate"), field));
        }
        dialogs.fields("Noise", rows, () -> {
            Map<Noise.Place, Double> overrides = places.entrySet().stream()
                    .filter(each -> !each.getValue().getText().isBlank())
                    .collect(toMap(
                            Map.Entry::getKey,
                            each -> Words.parseNumber(each.getValue().getText())));
            Noise changed =
                    new Noise(model.get(), Words.parseNumber(probability.getText()), overrides, paulis.getText());
            session.document()
                    .text()
                    .ifPresentOrElse(
                            text -> session.document()
                                    .changeText("Set Noise", old -> old.withNoise(Optional.of(changed))),
                            () -> session.editor()
                                    .apply(new Edit(
                                            "Set Noise",
                                            design -> design.withSettings(
                                                    design.settings().withNoise(changed)))));
        });
    }

    /** The region starts as the selected checks' qubits. */
    void rule(boolean adds) {
        Map<FaultKind, CheckBox> kinds = new EnumMap<>(FaultKind.class);
        for (FaultKind kind : FaultKind.values()) {
            CheckBox box = new CheckBox(Words.capitalized(Words.lowerCase(kind).replace('-', ' ')));
            box.setSelected(adds ? !kind.isIn(FaultSet.DIAGONAL) : kind == FaultKind.DATA_IN_ROUND);
            kinds.put(kind, box);
        }
        Timeline timeline = session.viewpoint().timeline();
        ObjectProperty<Integer> card = new SimpleObjectProperty<>(0);
        Node stage = Controls.choice(
                IntStream.rangeClosed(0, timeline.outputIndex()).boxed().toList(),
                each -> each == 0 ? "Every stage" : each + ". " + timeline.nameOf(each),
                card,
                card::set);
        Optional<Box> selected = Box.around(Clippings.copy(
                        session.editor().code(),
                        check -> session.selection().sites.get().contains(check.site()))
                .qubits());
        TextField region = field(selected.map(Regions::text).orElse(""), "everywhere, or as in 0..4, 0..2");
        dialogs.fields(
                adds ? "Widen the Subset" : "Narrow the Subset",
                List.of(
                        new Dialogs.Row("Faults", new VBox(6, kinds.values().toArray(Node[]::new))),
                        new Dialogs.Row("Stage", stage),
                        new Dialogs.Row("Region", region)),
                () -> {
                    Set<FaultKind> chosen = kinds.entrySet().stream()
                            .filter(each -> each.getValue().isSelected())
                            .map(Map.Entry::getKey)
                            .collect(toSet());
                    if (chosen.isEmpty()) {
                        throw new InputException("choose at least one kind of fault");
                    }
                    session.live()
                            .useSubset(session.live()
                                    .options()
                                    .get()
                                    .subset()
                                    .with(new Subset.Rule(
                                            adds,
                                            chosen,
                                            card.get() == 0 ? "" : card.get().toString(),
                                            region.getText().isBlank()
                                                    ? Optional.empty()
                                                    : Optional.of(Regions.parse(region.getText())))));
                });
    }

    void search() {
        TextField distance = field("", "the phenomenological distance");
        TextField layers = field("", "the fewest that work");
        TextField seconds = field(Words.number(Request.DEFAULT_SECONDS), "");
        int card = session.viewpoint().card();
        Set<Site> selected = session.selection().sites.get();
        Map<String, BiPredicate<Integer, Site>> scopes = new LinkedHashMap<>();
        scopes.put("Every stage", (other, site) -> true);
        scopes.put("This stage", (other, site) -> other == card);
        if (!selected.isEmpty()) {
            scopes.put("The selected checks", (other, site) -> other == card && selected.contains(site));
        }
        ObjectProperty<String> scope = new SimpleObjectProperty<>("Every stage");
        CheckBox inContext = new CheckBox("Also between memory rounds");
        CheckBox polish = new CheckBox("Then lower the logical error rate");
        Stream.of(inContext, polish).forEach(box -> box.setSelected(true));
        List<Dialogs.Row> rows = new ArrayList<>(List.of(
                new Dialogs.Row("Distance", distance),
                new Dialogs.Row("Most CNOT layers", layers),
                new Dialogs.Row("Seconds", seconds)));
        if (session.document().design().isPresent()) {
            rows.add(
                    2,
                    new Dialogs.Row(
                            "May change",
                            Controls.choice(List.copyOf(scopes.keySet()), name -> name, scope, scope::set)));
            rows.add(new Dialogs.Row("", new VBox(6, inContext, polish)));
        }
        dialogs.fields(
                "Fix Hooks",
                rows,
                () -> session.fixing()
                        .fixHooks(new Request(
                                wholeNumber(distance, "the distance"),
                                wholeNumber(layers, "the number of layers"),
                                requireNonNull(scopes.get(scope.get())),
                                inContext.isSelected(),
                                polish.isSelected(),
                                Words.parseNumber(seconds.getText()))));
    }

    private static OptionalInt wholeNumber(TextField field, String what) {
        String typed = field.getText().strip();
        if (!typed.matches("([1-9]\\d{0,4})?")) {
            throw new InputException(what + " must be a whole number from 1, or blank");
        }
        return typed.isEmpty() ? OptionalInt.empty() : OptionalInt.of(Integer.parseInt(typed));
    }

    private static TextField field(String text, String prompt) {
        TextField field = new TextField(text);
        field.setPromptText(prompt);
        field.setPrefColumnCount(22);
        return field;
    }
}
