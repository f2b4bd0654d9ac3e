/**
 * Ownership management (clause 7): offers of attributes, claims to them, and their transfer.
 *
 * <p>Internal: not part of the released API.
 */
package tactus.core.ownership;
