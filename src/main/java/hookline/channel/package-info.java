/** A design as a circuit: its derived checks and observables, its logical action, and what each fault means in it. */
@NullMarked
package hookline.channel;

import org.jspecify.annotations.NullMarked;
