package hookline.figure;

import hookline.circuit.annotated.Timeline;

/** One round of one stage, or a stage that has no rounds. Errors after the last round belong to the output. */
public record Slice(int stageIndex, int round) {
    /** The stage's first round. */
    public static Slice of(Timeline timeline, int stageIndex) {
        return new Slice(stageIndex, stageIndex == Timeline.INPUT ? 0 : timeline.roundsBefore(stageIndex) + 1);
    }

    public static Slice ofRound(Timeline timeline, int round) {
        return new Slice(timeline.stageOfRound(round), round);
    }

    /** The nearest slice that the timeline has. */
    public Slice within(Timeline timeline) {
        Slice first = of(timeline, Math.max(Timeline.INPUT, Math.min(stageIndex, timeline.outputIndex())));
        int last = first.round + Math.max(0, timeline.roundCount(first.stageIndex) - 1);
        return new Slice(first.stageIndex, Math.max(first.round, Math.min(round, last)));
    }

    /** Counted from 0. */
    public int roundOfStage(Timeline timeline) {
        return Math.max(0, round - of(timeline, stageIndex).round);
    }

    /** One step later (1) or earlier (-1) in time. */
    public Slice stepped(Timeline timeline, int direction) {
        Slice sameCard = new Slice(stageIndex, round + direction);
        if (sameCard.within(timeline).equals(sameCard)) {
            return sameCard;
        }
        return new Slice(stageIndex + direction, direction > 0 ? 0 : Integer.MAX_VALUE).within(timeline);
    }

    /** Whether it is the place to draw the faults of its round. */
    public boolean showsFaults(Timeline timeline) {
        return timeline.roundCount(stageIndex) > 0 || stageIndex == timeline.outputIndex();
    }

    public String title(Timeline timeline) {
        String name = timeline.nameOf(stageIndex);
        return timeline.roundCount(stageIndex) == 0
                ? name
                : name + " · round " + round + " of " + timeline.totalRounds();
    }
}
