/**
 * The experiments of the CSPE study, the runs that they are made of, and the time that those will
 * take.
 *
 * <p>Internal: not part of the released API.
 */
package tactus.benchmarks.study;
