/**
 * Keeps librti's copy of its federate's state in step with the executive's.
 *
 * <p>Internal: not part of the released API.
 */
package tactus.core.mirror;
