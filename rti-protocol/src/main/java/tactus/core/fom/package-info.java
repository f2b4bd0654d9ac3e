/**
 * Reads FOM modules in each edition's format, and merges them into a federation's FDD.
 *
 * <p>Internal, except for {@link tactus.core.fom.ModuleLimits}.
 */
package tactus.core.fom;
