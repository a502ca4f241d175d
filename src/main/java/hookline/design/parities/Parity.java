package hookline.design.parities;

import hookline.base.algebra.Bits;
import hookline.design.ParityRole;

/**
 * A deterministic parity that does not simply compare neighbouring rounds, so that the user may choose its role.
 *
 * @param stageIndex the stage that completes it
 * @param key its key in that stage's {@code parities}
 * @param name in a researcher's words. The comparisons of one superstabilizer have the same.
 * @param measurements what it is the parity of, for {@link Derivation#trace}
 */
public record Parity(
        int stageIndex,
        String key,
        String name,
        boolean superstabilizer,
        ParityRole proposed,
        ParityRole role,
        Bits measurements) {}
