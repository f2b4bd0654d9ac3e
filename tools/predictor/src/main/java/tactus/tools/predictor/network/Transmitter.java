package tactus.tools.predictor.network;

import java.util.ArrayDeque;
import java.util.Queue;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * A wire and its first-come-first-served queue. When a packet comes, its time of departure is known
 * already, so it takes only one event.
 */
public final class Transmitter {
  private static final int CELL_PAYLOAD = 48;
  private static final int CELL = 53;
  private static final int TRAILER = 8;

  private final String name;
  private final Element cell;
  private final Clock clock;
  private final UniformRandomProvider random;

  /** When each packet that waits will start. */
  private final Queue<Double> starts = new ArrayDeque<>();

  private double freeAt;
  private double busy;
  private double waited;
  private int longestQueue;
  private long dropped;
  private long lost;
  private double carried;

  Transmitter(String name, Element cell, Clock clock, UniformRandomProvider random) {
    this.name = name;
    this.cell = cell;
    this.clock = clock;
    this.random = random;
  }

  void send(double packetBytes, Runnable arrive) {
    double now = clock.now();
    while (!starts.isEmpty() && starts.element() <= now) {
      starts.remove();
    }
    int counted = clock.isMeasuring() ? 1 : 0;
    if (freeAt > now && starts.size() >= cell.queue()) {
      dropped += counted;
      return;
    }
    double bytes =
        cell.kind() == Element.Kind.ATM
            ? CELL * Math.ceil((packetBytes + TRAILER) / CELL_PAYLOAD)
            : packetBytes;
    double start = Math.max(now, freeAt);
    freeAt = start + bytes * Byte.SIZE * 1000 / cell.bandwidth();
    if (start > now) {
      starts.add(start);
    }
    busy += clock.measured(start, freeAt);
    waited += clock.measured(now, start);
    carried += counted * bytes;
    longestQueue = Math.max(longestQueue, counted * starts.size());
    if (cell.loss() > 0 && random.nextDouble() < cell.loss()) {
      lost += counted;
    } else {
      clock.at(freeAt + cell.delay(), arrive);
    }
  }

  public String name() {
    return name;
  }

  public double use() {
    return busy / clock.span();
  }

  public double meanQueue() {
    return waited / clock.span();
  }

  public int longestQueue() {
    return longestQueue;
  }

  /** Returns how many packets found the queue full. */
  public long dropped() {
    return dropped;
  }

  public long lost() {
    return lost;
  }

  public double bytes() {
    return carried;
  }
}
