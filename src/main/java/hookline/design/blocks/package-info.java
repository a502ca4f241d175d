/** Block diagrams of cubes, pipes and ports, as tqec draws them, with their correlation surfaces. No circuits. */
@NullMarked
package hookline.design.blocks;

import org.jspecify.annotations.NullMarked;
