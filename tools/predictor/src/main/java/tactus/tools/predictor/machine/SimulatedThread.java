package tactus.tools.predictor.machine;

import java.util.ArrayDeque;
import java.util.Deque;
import tactus.tools.predictor.network.Clock;

/** A thread of a federate or of the executive: it does one thing at a time. */
public final class SimulatedThread {
  private record Job(Work work, Runnable then) {}

  private final Clock clock;
  private final Processor processor;
  private final Deque<Job> jobs = new ArrayDeque<>();
  private boolean running;
  private double busy;
  private long reads;
  private double lastEnd;

  public SimulatedThread(Clock clock, Processor processor) {
    this.clock = clock;
    this.processor = processor;
  }

  /** Counts a read, and returns how many there have been. */
  public long countRead() {
    return ++reads;
  }

  /** For how long it has had nothing to do. */
  public double idleFor() {
    return running ? 0 : clock.now() - lastEnd;
  }

  /** Returns how long work takes on its machine, once it has a core. */
  public double millisFor(Work work) {
    return processor.millisFor(work);
  }

  /** Queues work, and runs {@code then} when it is done. */
  public void spend(Work work, Runnable then) {
    jobs.addLast(new Job(work, then));
    startIfIdle();
  }

  /** Puts work ahead of all that waits, because it continues the work in hand. */
  public void spendNext(Work work, Runnable then) {
    jobs.addFirst(new Job(work, then));
    startIfIdle();
  }

  private void startIfIdle() {
    if (!running && !jobs.isEmpty()) {
      running = true;
      Job job = jobs.remove();
      busy +=
          processor.run(
              job.work(),
              () -> {
                job.then().run();
                running = false;
                lastEnd = clock.now();
                startIfIdle();
              });
    }
  }

  /** Returns the share of the measured time for which it ran. */
  public double use() {
    return busy / clock.span();
  }
}
