/**
 * Turns a model's trace into figures for each replication, and those into means with confidence
 * intervals.
 *
 * <p>Internal: not part of the released API.
 */
package tactus.emulator.statistics;
