/**
 * What a run records: the rows of a model's trace and of a line's, and how they are written as CSV.
 *
 * <p>Internal, except for {@link tactus.emulator.trace.Event}.
 */
package tactus.emulator.trace;
