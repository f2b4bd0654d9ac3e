/**
 * Reads users' YAML files strictly, so that each mistake is reported with its line.
 *
 * <p>Internal, except for {@link tactus.emulator.input.InputException}, {@link
 * tactus.emulator.input.Section}, {@link tactus.emulator.input.Value}.
 */
package tactus.emulator.input;
