/** Stabilizer circuits in Stim's vocabulary: their gates, their noise, and one error on its way through them. */
package hookline.circuit;
