/**
 * What every middleware has in common: its interface and settings, starting together, and finding
 * out that a run is over.
 *
 * <p>Internal: not part of the released API.
 */
package tactus.handler.middleware;
