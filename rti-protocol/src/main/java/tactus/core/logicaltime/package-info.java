/**
 * The standard's two kinds of logical time, bounds on timestamps, and the ways to ask for an
 * advance.
 *
 * <p>Internal: not part of the released API.
 */
package tactus.core.logicaltime;
