package tactus.tools.predictor.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;

/**
 * A network's elements, how they are joined, and the routes through them. An element is known by
 * its number.
 */
public final class NetworkLayout {
  private static final int NO_WAY = -1;

  /** Of two ways with the same delay, the one with fewer elements is taken. */
  private static final double HOP = 1e-9;

  private final List<Element> elements = new ArrayList<>();
  private final List<Set<Integer>> neighbours = new ArrayList<>();
  private final Map<Integer, Map<Integer, Integer>> given = new HashMap<>();
  private final Map<Integer, int[]> nextHops = new HashMap<>();

  public int add(Element element) {
    elements.add(element);
    neighbours.add(new LinkedHashSet<>());
    return elements.size() - 1;
  }

  public void join(int one, int other) {
    neighbours.get(one).add(other);
    neighbours.get(other).add(one);
  }

  public Element element(int number) {
    return elements.get(number);
  }

  public int size() {
    return elements.size();
  }

  public boolean areJoined(int one, int other) {
    return neighbours.get(one).contains(other);
  }

  /** Sets a route, in place of the shortest. All must be given before any is asked for. */
  public void route(int at, int host, int via) {
    given.computeIfAbsent(host, unused -> new HashMap<>()).put(at, via);
  }

  int next(int at, int host) {
    return nextHops.computeIfAbsent(host, this::routesTo)[at];
  }

  /**
   * Returns the sum of the delays from one host to another.
   *
   * @throws IllegalArgumentException if a packet would not get there
   */
  public double delay(int from, int host) {
    double delay = 0;
    Set<Integer> seen = new HashSet<>();
    for (int before = NO_WAY, at = from; at != host; before = at, at = next(at, host)) {
      if (next(at, host) == NO_WAY
          || !seen.add(at)
          || (at != from && element(at).kind() == Element.Kind.HOST)) {
        throw new IllegalArgumentException(
            "no route leads from %s to %s; it %s at %s"
                .formatted(
                    element(from).name(),
                    element(host).name(),
                    next(at, host) == NO_WAY || element(at).kind() == Element.Kind.HOST
                        ? "ends"
                        : "goes round",
                    element(at).name()));
      }
      boolean ported =
          element(at).kind() == Element.Kind.SWITCH || element(at).kind() == Element.Kind.ATM;
      delay +=
          element(at).delay()
              * (ported
                  ? (usesPortFrom(before) ? 1 : 0) + (usesPortTo(next(at, host)) ? 1 : 0)
                  : 1);
    }
    return delay;
  }

  /**
   * Whether a packet from this neighbour queues at a switch's port. One from a cell has queued
   * already.
   */
  boolean usesPortFrom(int neighbour) {
    return !element(neighbour).kind().isCell();
  }

  /**
   * Whether a packet for this neighbour queues at a switch's port. A link or an Ethernet has its
   * own queue.
   */
  boolean usesPortTo(int neighbour) {
    return element(neighbour).kind() != Element.Kind.LINK
        && element(neighbour).kind() != Element.Kind.ETHERNET;
  }

  private record Reached(int element, double distance) {}

  private int[] routesTo(int host) {
    int[] next = new int[size()];
    double[] distances = new double[size()];
    Arrays.fill(next, NO_WAY);
    Arrays.fill(distances, Double.POSITIVE_INFINITY);
    distances[host] = 0;
    Queue<Reached> open =
        new PriorityQueue<>(
            Comparator.comparingDouble(Reached::distance).thenComparingInt(Reached::element));
    for (Reached at = new Reached(host, 0); at != null; at = open.poll()) {
      double through = at.distance() + element(at.element()).delay() + HOP;
      for (int neighbour : neighbours.get(at.element())) {
        if (through < distances[neighbour]) {
          distances[neighbour] = through;
          next[neighbour] = at.element();
          // A host forwards no packets.
          if (element(neighbour).kind() != Element.Kind.HOST) {
            open.add(new Reached(neighbour, through));
          }
        }
      }
    }
    given.getOrDefault(host, Map.of()).forEach((at, via) -> next[at] = via);
    return next;
  }
}
