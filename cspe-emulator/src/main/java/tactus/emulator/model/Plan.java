package tactus.emulator.model;

import org.jspecify.annotations.Nullable;
import tactus.emulator.trace.Event;
import tactus.emulator.trace.Row;
import tactus.emulator.transfer.Times;

/**
 * How a model is run.
 *
 * @param until the last time at which anything happens; infinite if no time ends it
 * @param counter the component whose {@code count}-th exit ends it; null if none does
 * @param warmUp the time before which nothing is counted in the statistics
 */
public record Plan(
    long seed,
    int replications,
    double warmUp,
    double until,
    @Nullable String counter,
    long count) {
  /** One replication, which ends when nothing is left to do. */
  public static final Plan ONCE = new Plan(1, 1, 0, Times.NEVER, null, 0);

  public Plan withSeed(long other) {
    return new Plan(other, replications, warmUp, until, counter, count);
  }

  /** Whether a row is one of those that are counted towards the end. */
  public boolean counts(Row row) {
    return row.event() == Event.EXIT && row.component().equals(counter);
  }
}
