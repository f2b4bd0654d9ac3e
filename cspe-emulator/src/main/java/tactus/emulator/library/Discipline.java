package tactus.emulator.library;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.PriorityQueue;
import java.util.Queue;
import tactus.emulator.model.Arrival;
import tactus.emulator.transfer.Entity;

/** The order in which those who wait are served. */
public enum Discipline {
  FCFS,
  LIFO,
  /**
   * The lowest attribute {@code priority} first, and equals in the order of their coming. Nothing
   * is interrupted.
   */
  PRIORITY;

  /** An arrival, and when it came. */
  record Waiting(Arrival arrival, double since) {
    Entity entity() {
      return arrival.entity();
    }
  }

  /** Those who wait at one component. */
  final class Line {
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
