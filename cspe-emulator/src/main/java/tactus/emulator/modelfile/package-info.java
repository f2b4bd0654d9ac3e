/**
 * Reads a model file into a network, a plan for running it, and its partitions.
 *
 * <p>Internal: not part of the released API.
 */
package tactus.emulator.modelfile;
