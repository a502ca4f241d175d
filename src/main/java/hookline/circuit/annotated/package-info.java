/** A circuit with its rounds, its qubits' roles and its places: where designs and files meet. Noise is added here. */
@NullMarked
package hookline.circuit.annotated;

import org.jspecify.annotations.NullMarked;
