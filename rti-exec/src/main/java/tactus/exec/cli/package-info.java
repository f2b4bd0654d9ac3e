/**
 * The commands {@code tactus exec}, {@code password} and {@code fom}, and the executive's settings
 * from flags, variables and a file.
 *
 * <p>Internal: not part of the released API.
 */
package tactus.exec.cli;
