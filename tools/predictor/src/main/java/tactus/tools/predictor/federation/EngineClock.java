package tactus.tools.predictor.federation;

import tactus.tools.predictor.machine.SimulatedThread;
import tactus.tools.predictor.machine.Work;
import tactus.tools.predictor.network.Clock;

/**
 * The time that one federate's engine is told. It follows the simulation's clock, except that a
 * call or a write takes only its own processor time, however long it had to wait for a core.
 *
 * <p>A simulated thread queues for a core before each call, but a real one keeps its core through a
 * burst of them. By the simulation's clock, the engine of a federate on a busy host would never see
 * a burst, and would write each message by itself.
 */
final class EngineClock {
  private final Clock clock;
  private final SimulatedThread thread;

  /** How many calls and writes are waiting for the thread, or running on it. */
  private int unfinished;

  private long stoppedAtNanos;
  private long lagNanos;

  EngineClock(Clock clock, SimulatedThread thread) {
    this.clock = clock;
    this.thread = thread;
  }

  long nanos() {
    return isStopped() ? stoppedAtNanos : clock.nanos() - lagNanos;
  }

  /** Whether it stands still until a call or a write is done. */
  boolean isStopped() {
    return unfinished > 0;
  }

  /** As {@link SimulatedThread#spend}. */
  void spend(Work work, Runnable then) {
    thread.spend(work, stopUntil(work, then));
  }

  /** As {@link SimulatedThread#spendNext}. */
  void spendNext(Work work, Runnable then) {
    thread.spendNext(work, stopUntil(work, then));
  }

  /** Stops the clock, and returns what to run when the work is done. */
  private Runnable stopUntil(Work work, Runnable then) {
    stoppedAtNanos = nanos();
    unfinished++;
    return () -> {
      unfinished--;
      stoppedAtNanos += (long) (thread.millisFor(work) * Clock.NANOS_PER_MILLI);
      lagNanos = clock.nanos() - stoppedAtNanos;
      then.run();
    };
  }
}
