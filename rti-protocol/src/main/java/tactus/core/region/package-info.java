/**
 * The geometry of regions, and an index that finds those which overlap.
 *
 * <p>Internal: not part of the released API.
 */
package tactus.core.region;
