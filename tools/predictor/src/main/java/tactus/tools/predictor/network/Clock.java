package tactus.tools.predictor.network;

import tactus.emulator.engine.Executive;
import tactus.emulator.transfer.Times;

/** The simulation's clock in milliseconds, its events, and the span that is measured. */
public final class Clock {
  public static final double NANOS_PER_MILLI = 1e6;

  private final Executive engine = new Executive();
  private final double warmUp;
  private double end;

  public Clock(double warmUp, double end) {
    this.warmUp = warmUp;
    this.end = end;
  }

  public double now() {
    return engine.now();
  }

  public long nanos() {
    return (long) (now() * NANOS_PER_MILLI);
  }

  public void at(double time, Runnable event) {
    if (time <= end) {
      engine.schedule(time, event);
    }
  }

  public void after(double delay, Runnable event) {
    at(now() + delay, event);
  }

  /** Ends the run now. */
  public void stop() {
    end = now();
  }

  public boolean isMeasuring() {
    return now() >= warmUp;
  }

  /** How much of an interval is measured. */
  public double measured(double from, double to) {
    return Math.max(0, Math.min(to, end) - Math.max(from, warmUp));
  }

  public double span() {
    return measured(0, end);
  }

  /** Returns false if it gave up after {@code mostEvents}. */
  public boolean run(long mostEvents) {
    for (long left = mostEvents;
        engine.nextEventTime() <= end && engine.nextEventTime() != Times.NEVER;
        left--) {
      if (left == 0) {
        return false;
      }
      engine.runNextEvent();
    }
    return true;
  }
}
