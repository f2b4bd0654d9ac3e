package tactus.emulator.library;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.PriorityQueue;
import java.util.Queue;
import tactus.emulator.model.Arrival;
import tactus.emulator.transfer.Entity;

/** The order in which waiting entities are served. */
public enum Discipline {
  FCFS,
  LIFO,
  /**
   * The lowest value of the attribute {@code priority} first, and equal values in order of arrival.
   * A service that has begun is never interrupted.
   */
  PRIORITY;

  /** An arrival, and when it came. */
  record Waiting(Arrival arrival, double since) {
    Entity entity() {
      return arrival.entity();
    }
  }

  /** The entities that wait at one component, in this discipline's order. */
  final class WaitingQueue {
    private record Ranked(double rank, long number, Waiting waiting) {}

    private final Deque<Waiting> plain = new ArrayDeque<>();
    private final Queue<Ranked> ranked =
        new PriorityQueue<>(
            Comparator.comparingDouble(Ranked::rank).thenComparingLong(Ranked::number));
    private long added;

    void add(Waiting waiting) {
      switch (Discipline.this) {
        case FCFS -> plain.addLast(waiting);
        case LIFO -> plain.addFirst(waiting);
        case PRIORITY ->
            ranked.add(new Ranked(waiting.entity().number("priority"), added++, waiting));
      }
    }

    Waiting remove() {
      return plain.isEmpty() ? ranked.remove().waiting() : plain.remove();
    }

    int size() {
      return plain.size() + ranked.size();
    }
  }
}
