package tactus.emulator.line;

import java.util.List;

/**
 * A line of machines in series.
 *
 * @param entities how many entities of its own are queued at time 0
 * @param machines at least one, and the last must take some time
 * @param routes what becomes of an entity that leaves the last machine
 */
public record LineDefinition(
    String name, int entities, List<Machine> machines, List<Route> routes) {

  /** The event type of the entities that a line creates. */
  public static final String OWN_TYPE = "work";

  /** A machine with an unbounded first-come-first-served queue. */
  public record Machine(double setup, double processing) {
    /** How long it holds each entity. */
    public double duration() {
      return setup + processing;
    }
  }

  public LineDefinition {
    machines = List.copyOf(machines);
    routes = List.copyOf(routes);
  }
}
