/**
 * The algorithms that assign update streams to a limited number of multicast groups.
 *
 * <p>Internal: not part of the released API.
 */
package tactus.core.grouping;
