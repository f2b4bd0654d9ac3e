/**
 * Entities, their transfer from one federate to another, and times and numbers as exact text.
 *
 * <p>Internal, except for {@link tactus.emulator.transfer.Entity}.
 */
package tactus.emulator.transfer;
