package hookline.synthesis.orders;

import static org.assertj.core.api.Assertions.assertThat;

import hookline.base.Cancellation;
import hookline.circuit.Noise;
import hookline.design.Design;
import hookline.design.Orders;
import hookline.design.Template;
import hookline.fixtures.Designs;
import org.junit.jupiter.api.Test;

class RefereeTest {
    private static Proposal<Design> judged(Design input, double seconds, Referee.Search<Design> search) {
        return new Referee<>(input, Request.within(seconds), OrderSearch.Listener.SILENT)
                .judge(search, found -> RateComparison.of(input, found), true);
    }

    /** In place of an input with four layers. */
    private static Proposal<Design> offer(Design design) {
        return Proposal.found(Template.MEMORY.at(3), design, "Found.");
    }

    private static Design noisy(Design design) {
        return design.withSettings(design.settings().withNoise(Noise.DEFAULT.withProbability(0.004)));
    }

    /** Eight layers of waiting cost more than the distance wins, until the noise is weak. */
    @Test
    void aRaisedRateComesFirstWithThePBelowWhichItPays() {
        Design input = noisy(Designs.swappedMemory(3));
        Design deep = noisy(Designs.with(Orders.ONE_TYPE_AT_A_TIME, Template.MEMORY.at(3)));
        Proposal<Design> found = judged(input, 600, (job, offers) -> offer(deep));
        assertThat(found.message())
                .startsWith("This raises the logical error rate from")
                .contains(
                        "circuit noise, p = 0.004, CX gates",
                        "matching",
                        "pays only below about p = ",
                        "8 layers in place of 4");
        assertThat(found.assessment().rate().orElseThrow().paysBelow().orElseThrow())
                .isBetween(0.0005, 0.004);
    }

    @Test
    void aRaisedRateThatBuysNothingIsNotOffered() {
        Design input = noisy(Template.MEMORY.at(3));
        Proposal<Design> found = judged(input, 600, (job, offers) -> {
            offers.accept(offer(input));
            return offer(Designs.with(Orders.ONE_TYPE_AT_A_TIME, input));
        });
        assertThat(found.result()).isEqualTo(input);
        assertThat(found.meetsTarget()).isTrue();
    }

    @Test
    void aSearchThatOutlastsItsLimitEndsWithWhatItHasProved() {
        Design input = Designs.swappedMemory(3);
        Design deep = Designs.with(Orders.ONE_TYPE_AT_A_TIME, input);
        Proposal<Design> nothing = judged(input, 0.01, (job, offers) -> {
            Cancellation.sleep(Long.MAX_VALUE);
            return offer(deep);
        });
        assertThat(nothing.result()).isEqualTo(input);
        assertThat(nothing.meetsTarget()).isFalse();

        Proposal<Design> unweighed = judged(input, 0, (job, offers) -> {
            offers.accept(offer(deep));
            Cancellation.sleep(Long.MAX_VALUE);
            return offer(input);
        });
        assertThat(unweighed.message()).startsWith("A round takes 8 layers in place of 4, which may raise");
    }
}
