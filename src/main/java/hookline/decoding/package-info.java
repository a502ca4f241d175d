/** Logical error rates: sampling, intervals and the error budget. The decoder is below it. */
package hookline.decoding;
