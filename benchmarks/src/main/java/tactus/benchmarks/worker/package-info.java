/**
 * What a federate's process does in the CSPE benchmark: it runs an emulator and its handler, case
 * after case.
 *
 * <p>Internal: not part of the released API.
 */
package tactus.benchmarks.worker;
