package tactus.tools.predictor.machine;

import java.util.ArrayDeque;
import java.util.Deque;
import tactus.tools.predictor.network.Clock;

/** A thread of a federate or of the executive: it does one thing at a time. */
public final class Strand {
  private record Job(Work work, Runnable then) {}

  private final Clock clock;
  private final Processor processor;
  private final Deque<Job> jobs = new ArrayDeque<>();
  private boolean running;
  private double busy;
  private long reads;
  private double lastEnd;

  public Strand(Clock clock, Processor processor) {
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

  public void spend(Work work, Runnable then) {
    jobs.addLast(new Job(work, then));
    startIfIdle();
  }

  /** Goes before what is waiting, as the rest of what it is doing. */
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

  public double use() {
    return busy / clock.span();
  }
}
