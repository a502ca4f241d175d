package hookline.figure;

import hookline.design.Design;

/** One round of one card, or a card that has no rounds. Errors after the last round belong to the output. */
public record Slice(int card, int round) {
    /** The card's first round. */
    public static Slice of(Design design, int card) {
        return new Slice(card, card == Design.INPUT ? 0 : design.roundsBefore(card) + 1);
    }

    public static Slice ofRound(Design design, int round) {
        return new Slice(design.cardOfRound(round), round);
    }

    /** The nearest slice that the design has. */
    public Slice within(Design design) {
        Slice first = of(design, Math.max(Design.INPUT, Math.min(card, design.outputCard())));
        int last = first.round + Math.max(0, design.roundCount(first.card) - 1);
        return new Slice(first.card, Math.max(first.round, Math.min(round, last)));
    }

    /** One step later (1) or earlier (-1) in time. */
    public Slice stepped(Design design, int direction) {
        Slice sameCard = new Slice(card, round + direction);
        if (sameCard.within(design).equals(sameCard)) {
            return sameCard;
        }
        return new Slice(card + direction, direction > 0 ? 0 : Integer.MAX_VALUE).within(design);
    }

    /** Whether it is the place to draw the faults of its round. */
    public boolean showsFaults(Design design) {
        return design.roundCount(card) > 0 || card == design.outputCard();
    }

    public String title(Design design) {
        String name = design.nameOf(card);
        return design.roundCount(card) == 0 ? name : name + " · round " + round + " of " + design.totalRounds();
    }
}
