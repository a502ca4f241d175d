package hookline.engine.parities;

import hookline.base.algebra.Bits;

/**
 * A deterministic parity, as the stabilizer group comes upon it.
 *
 * @param evident whether it is one Pauli written as a product of those of the neighbouring round. A design's file can name
 *     any other by its last measurement.
 */
public record Relation(Bits outcomes, boolean evident) {}
