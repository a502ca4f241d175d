/** Lattice surgery by intent: operations on patches, each laid out as ordinary stages and checked by the engine. */
@NullMarked
package hookline.synthesis.surgery;

import org.jspecify.annotations.NullMarked;
