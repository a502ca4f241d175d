package hookline.figure;

import hookline.base.Words;
import hookline.base.lattice.Corner;
import hookline.base.lattice.Place;
import hookline.circuit.Gate;
import hookline.engine.faults.Story;
import hookline.figure.Surface.Font;
import java.util.List;

/** The circuit of one ancilla, with a fault on it and the way that the fault spreads. */
public final class HookDiagram {
    public static final double ROW_HEIGHT = 24;
    private static final double LEFT = 36;
    private static final double RIGHT = 22;
    private static final int MOST_GATES = 8;

    private final Surface surface;
    private final Palette palette;
    private final Story story;
    private final List<Story.Contact> contacts;
    private final double width;
    private final Pen error;

    private HookDiagram(Surface surface, Palette palette, Story story, double width, int colour) {
        this.surface = surface;
        this.palette = palette;
        this.story = story;
        this.width = width;
        contacts = story.contacts();
        error = Pen.solid(colour, 2.6);
    }

    /** Zero unless the fault strikes an ancilla that meets each of a few qubits once, in a CX or a CZ. */
    public static double height(Story story) {
        List<Story.Contact> contacts = story.contacts();
        boolean drawable = !contacts.isEmpty()
                && contacts.size() <= MOST_GATES
                && contacts.stream().allMatch(contact -> contact.gate() == Gate.CX || contact.gate() == Gate.CZ)
                && contacts.stream().map(Story.Contact::partner).distinct().count() == contacts.size();
        return drawable ? ROW_HEIGHT * (contacts.size() + 1) : 0;
    }

    /** The story must have a diagram. */
    public static void draw(Surface surface, Palette palette, Story story, double width, int colour) {
        new HookDiagram(surface, palette, story, width, colour).draw();
    }

    private double rowY(int row) {
        return ROW_HEIGHT * (row + 0.5);
    }

    /** Gate number {@code index} stands at {@code index}, and the gaps at the halves between. */
    private double columnX(double index) {
        return LEFT + (width - LEFT - RIGHT) * (index + 1) / (contacts.size() + 1);
    }

    /** A file's qubits go by their numbers, and a design's by the corner of the site, or else by their places. */
    private String nameOf(int qubit) {
        Place at = story.circuit().layout().qubitPlace(qubit);
        boolean corner = Math.abs(at.x() - story.place().x()) == 0.5
                && Math.abs(at.y() - story.place().y()) == 0.5;
        return story.line() > 0
                ? Integer.toString(qubit)
                : !corner
                        ? Words.number(at.x()) + "," + Words.number(at.y())
                        : Corner.at(
                                        at.x() > story.place().x() ? 1 : 0,
                                        at.y() > story.place().y() ? 1 : 0)
                                .name();
    }

    private void draw() {
        int done = story.contactsDone();
        boolean flip = story.fault().error().isIdentity();
        double faultX = flip ? width - RIGHT : columnX(done - 0.5);
        double ancillaY = rowY(contacts.size());
        for (int row = 0; row <= contacts.size(); row++) {
            String name = row < contacts.size() ? nameOf(contacts.get(row).partner()) : "anc";
            surface.text(0, rowY(row), name, Font.leftAligned(11), palette.faint());
            surface.line(LEFT, rowY(row), width - RIGHT, rowY(row), Pen.solid(palette.faint(), 1));
        }
        surface.line(faultX, ancillaY, width - RIGHT, ancillaY, error);
        for (int row = 0; row < contacts.size(); row++) {
            int qubit = contacts.get(row).partner();
            char letter = story.spread().letter(qubit);
            if (letter != 'I') {
                double from = row < done ? faultX : columnX(row);
                surface.line(from, rowY(row), width - RIGHT, rowY(row), error);
                surface.text(
                        width - RIGHT / 2,
                        rowY(row),
                        String.valueOf(letter),
                        Font.centred(12).inBold(),
                        error.colour());
            }
            drawGate(row, letter != 'I' && row >= done ? error : Pen.solid(palette.ink(), 1.2));
            drawFault(faultX, rowY(row), story.fault().error().letter(qubit));
        }
        drawFault(
                faultX,
                ancillaY,
                flip ? '!' : story.fault().error().letter(story.ancilla().orElseThrow()));
    }

    private void drawFault(double x, double y, char letter) {
        if (letter != 'I') {
            surface.badge(x, y, 8.5, String.valueOf(letter), error.colour(), palette.paper());
        }
    }

    private void drawGate(int row, Pen pen) {
        Story.Contact contact = contacts.get(row);
        double x = columnX(row);
        double control = rowY(contact.ancillaFirst() ? contacts.size() : row);
        double target = rowY(contact.ancillaFirst() ? row : contacts.size());
        boolean cnot = contact.gate() == Gate.CX;
        surface.line(x, control, x, target + (cnot ? Math.copySign(6.5, target - control) : 0), pen);
        surface.disc(x, control, 3.3, palette.ink());
        if (cnot) {
            surface.ring(x, target, 6.5, Pen.solid(palette.ink(), 1.2));
        } else {
            surface.disc(x, target, 3.3, palette.ink());
        }
    }
}
