/**
 * The components and distributions that models are built from.
 *
 * <p>Internal, except for {@link tactus.emulator.library.Assign}, {@link
 * tactus.emulator.library.Centre}, {@link tactus.emulator.library.Discipline}, {@link
 * tactus.emulator.library.Distributions}, {@link tactus.emulator.library.Draw}, {@link
 * tactus.emulator.library.Sink}, {@link tactus.emulator.library.Source}.
 */
package tactus.emulator.library;
