package tactus.emulator.trace;

import java.util.function.Consumer;

/** Sums up a trace as it goes by. */
public final class Totals implements Consumer<Visit> {
  private long visits;
  private long passes;
  private double endTime;

  @Override
  public void accept(Visit visit) {
    visits++;
    Visit.Exit exit = visit.exit();
    if (exit != null) {
      passes++;
      if (exit.retired()) {
        endTime = Math.max(endTime, visit.finished());
      }
    }
  }

  /** The number of rows in the trace. */
  public long visits() {
    return visits;
  }

  /** How many times an entity left a line. */
  public long passes() {
    return passes;
  }

  /** When the last entity retired, or 0 if none did. */
  public double endTime() {
    return endTime;
  }
}
