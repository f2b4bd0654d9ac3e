package tactus.tools.predictor.machine;

import java.util.Collections;
import java.util.PriorityQueue;
import java.util.Queue;
import tactus.tools.predictor.network.Clock;

/** A machine's cores. Each piece of work takes the first that is free, and keeps it to its end. */
public final class Processor {
  private final Clock clock;
  private final double speed;
  private final Queue<Double> freeAt;
  private Work done = Work.NONE;

  public Processor(Clock clock, int cores, double speed) {
    this.clock = clock;
    this.speed = speed;
    freeAt = new PriorityQueue<>(Collections.nCopies(cores, 0.0));
  }

  /**
   * Runs {@code then} after the work, and returns how much of its time lies in the measured span.
   */
  double run(Work work, Runnable then) {
    double start = Math.max(clock.now(), freeAt.remove());
    double end = start + millisFor(work);
    freeAt.add(end);
    double measured = clock.measured(start, end);
    done = measured > 0 ? done.plus(work.times(measured / work.total())) : done;
    clock.at(end, then);
    return measured;
  }

  double millisFor(Work work) {
    return work.total() / speed;
  }

  /** Returns the work that it has done, as shares of the time of all its cores. */
  public Work use() {
    return done.times(1 / (clock.span() * freeAt.size()));
  }
}
