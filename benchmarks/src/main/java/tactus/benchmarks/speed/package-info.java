/**
 * The speed workloads of {@code tactus bench rti}, and the processes that run them.
 *
 * <p>Internal: not part of the released API.
 */
package tactus.benchmarks.speed;
