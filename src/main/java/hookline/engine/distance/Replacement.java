package hookline.engine.distance;

import hookline.base.algebra.Bits;

/** A logical configuration, split into the part that one hook can replace and the rest. */
public record Replacement(Bits replaced, Bits rest) {}
