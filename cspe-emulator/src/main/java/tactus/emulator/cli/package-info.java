/**
 * The command {@code tactus emulator}.
 *
 * <p>Internal: not part of the released API.
 */
package tactus.emulator.cli;
