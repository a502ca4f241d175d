package hookline.synthesis.placing;

import hookline.decoding.Conditions;
import hookline.design.Design;
import hookline.synthesis.orders.Proposal;
import java.util.List;
import java.util.Optional;

/**
 * What the search for the best place found.
 *
 * @param best the design as it is fitted at the first of the places
 * @param places the fitted ones and then those that were only screened, each with the lowest rate first
 * @param unfit how many positions the dead parts rule out
 * @param untried how many the time did not suffice for
 * @param conditions those of the rates, if there are any
 */
public record Ranking(
        Proposal<Design> best, List<Tried> places, int unfit, int untried, Optional<Conditions> conditions) {}
