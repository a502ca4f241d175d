/** Checks the detectors of a circuit from a file, and derives or mends them. */
package hookline.engine.detectors;
