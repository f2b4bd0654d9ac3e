/**
 * The CSPE benchmark's model: lines of machines, their files, and the four topologies that connect
 * them.
 *
 * <p>Internal: not part of the released API.
 */
package tactus.emulator.line;
