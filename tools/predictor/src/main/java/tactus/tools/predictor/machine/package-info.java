/**
 * Simulated processors, and the threads that compete for them. Internal: not part of the released
 * API.
 */
package tactus.tools.predictor.machine;
