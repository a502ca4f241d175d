package hookline.ui.findings;

import hookline.base.Words;
import hookline.ui.paint.Controls;
import javafx.scene.control.Tooltip;

/** The words of the paper that the window uses, each with what it means. */
public enum Glossary {
    FAULT_DISTANCE(
            "The fewest faults that flip a logical observable and no check. It is shown as one number only when it is proved."),
    FAULT_SETS(
            "Phenomenological: outcome flips, and data errors between rounds. Diagonal: also data errors inside a round."
                    + " Circuit: every fault after every instruction. The step at which the distance drops says what to repair:"
                    + " rounds and geometry, the timing of neighbouring checks, or the order within a check."),
    HOOK("A fault of the circuit whose effect no single fault of the chosen subset has. Most hooks are harmless."),
    BRAZEN(
            "A hook that does the work of several faults in a minimal configuration of the subset. It always lowers the distance."),
    HAZARDOUS(
            "A hook that is in a minimal configuration of the whole circuit. It costs nothing if the subset has one just as light."),
    MINIMAL_CONFIGURATION(
            "A lightest set of faults that flips an observable and no check. At equal distance, fewer of them is better.");

    private final String meaning;

    Glossary(String meaning) {
        this.meaning = meaning;
    }

    public String term() {
        return Words.capitalized(Words.lowerCase(this).replace('-', ' '));
    }

    public String meaning() {
        return meaning;
    }

    Tooltip tooltip() {
        return Controls.tooltip(meaning);
    }
}
