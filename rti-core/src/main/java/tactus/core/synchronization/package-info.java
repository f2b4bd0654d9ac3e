/**
 * Synchronization points (4.11 to 4.15).
 *
 * <p>Internal: not part of the released API.
 */
package tactus.core.synchronization;
