/**
 * Translates entities' attributes for a simulation package that names them otherwise, or has only
 * numbers.
 *
 * <p>Internal: not part of the released API.
 */
package tactus.emulator.wrapper;
