package hookline.engine.hooks;

import hookline.engine.distance.Configurations;
import hookline.engine.distance.Replacement;
import java.util.Optional;

/**
 * What selecting a hook shows.
 *
 * @param configurations logical configurations that contain the hook, all of one weight; empty if none is known
 * @param replacement for a brazen hook, a minimal configuration of the subset with the part that the hook replaces
 * @param provedLightest whether no lighter logical configuration contains the hook
 */
public record Explanation(Configurations configurations, Optional<Replacement> replacement, boolean provedLightest) {}
