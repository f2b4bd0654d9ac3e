/**
 * Runs one case of the CSPE benchmark on an executive and six federates, and checks its traces
 * against a sequential run.
 *
 * <p>Internal: not part of the released API.
 */
package tactus.benchmarks.run;
