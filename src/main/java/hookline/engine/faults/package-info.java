/** Each fault's effect, kind and story, and the edges of the decoding graph that they give. */
package hookline.engine.faults;
