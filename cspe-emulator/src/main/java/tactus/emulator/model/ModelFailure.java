package tactus.emulator.model;

import tactus.emulator.transfer.Times;

/** A component could not go on. The message is for the user, and names it and the time. */
public final class ModelFailure extends RuntimeException {
  ModelFailure(String component, double time, RuntimeException cause) {
    super(
        component
            + ", at time "
            + Times.format(time)
            + ": "
            + (cause instanceof IllegalArgumentException ? cause.getMessage() : cause),
        cause);
  }
}
