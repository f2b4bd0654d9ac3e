/**
 * The main classes, under the names by which released scripts start them. Only the names and the
 * {@code main} methods are released.
 */
package tactus.benchmarks.cli;
