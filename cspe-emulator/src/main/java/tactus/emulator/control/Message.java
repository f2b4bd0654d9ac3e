package tactus.emulator.control;

import java.util.OptionalDouble;
import tactus.emulator.transfer.Transfer;

/** One line of the control protocol, which docs/control-protocol.md defines. */
public sealed interface Message {
  /** The version of the protocol that {@link Hello} states. */
  int VERSION = 1;

  /** From the emulator, first of all: its name, and the most lookahead that its model allows. */
  record Hello(String name, double lookahead) implements Message {}

  /** To the emulator: set up the model, and run the events at time 0. */
  record Start() implements Message {}

  /** To the emulator: as {@link Start}, and from then on announce every event it schedules. */
  record StartExternalised() implements Message {}

  /** From an externalised emulator: it has scheduled one event for this time. */
  record Schedule(double time) implements Message {}

  /** To an externalised emulator: run the next event alone, which is due at this time. */
  record Execute(double time) implements Message {}

  /** To the emulator: run the events up to and including this time, which may be infinite. */
  record Advance(double time) implements Message {}

  /** To the emulator: advance to the time of the transfer, then take its entity. */
  record AdvanceWithEntity(Transfer transfer) implements Message {}

  /**
   * From the emulator: the command is done, and the clock is at {@code time}.
   *
   * @param next the time of its next event, infinite if it has none, empty if it cannot tell
   */
  record Output(double time, OptionalDouble next) implements Message {}

  /** From the emulator: an entity for other federates. */
  record OutputEntity(Transfer transfer) implements Message {}

  /**
   * From the emulator: the command is done, and so is its whole run. To the emulator: the run has
   * reached its end time, so drop the events that remain.
   */
  record Terminate() implements Message {}

  /** From either end: why it gives up. */
  record Failure(String reason) implements Message {}
}
