/** What every layer shares: cancellation, time limits, input errors and file access. Algebra and the lattice are below it. */
package hookline.base;
