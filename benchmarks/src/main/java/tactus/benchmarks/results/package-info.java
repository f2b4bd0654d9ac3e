/**
 * The benchmark's results folder: writing and reading {@code results.csv} and {@code
 * setup.properties}, and showing rows as a table.
 *
 * <p>Internal: not part of the released API.
 */
package tactus.benchmarks.results;
