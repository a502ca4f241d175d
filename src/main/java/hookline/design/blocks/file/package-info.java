/** The outside formats of block diagrams: tqec's .bgraph and Collada. */
@NullMarked
package hookline.design.blocks.file;

import org.jspecify.annotations.NullMarked;
