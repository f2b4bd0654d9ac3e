/**
 * Data distribution management (clause 9): making regions, moving them, and tying them to
 * instances.
 *
 * <p>Internal: not part of the released API.
 */
package tactus.core.distribution;
