package tactus.emulator.model;

import java.util.function.Consumer;
import org.apache.commons.rng.UniformRandomProvider;
import tactus.emulator.trace.Event;
import tactus.emulator.transfer.Entity;

/** The discrete-event service, as one component sees it. */
public interface Context {
  String name();

  double now();

  /** This component's own stream, which depends only on the seed, the replication and its name. */
  UniformRandomProvider random();

  void after(double delay, Runnable event);

  /** Queues an activity to be tried once the component's events of this instant have run. */
  void attempt(Runnable activity);

  boolean isLinked(String port);

  /**
   * Promises that an entity will leave by {@code port} after {@code delay}. The promise cannot be
   * taken back, and announcing early is what gives a partition its lookahead. When the time comes,
   * the component must call {@link Departure#complete}.
   */
  Departure announce(String port, Entity entity, double delay);

  /** Sends an entity on at once. If the port has no link, the entity ends here. */
  default void send(String port, Entity entity) {
    announce(port, entity, 0).complete(() -> {});
  }

  /**
   * Sends a request to the component that the port is linked to, such as a pool. {@code answer} is
   * called with the reply, which may come at any later time.
   */
  void ask(String port, Entity question, Consumer<Entity> answer);

  /** Writes a row of the trace; {@link Row} says what the numbers are. */
  void record(Event event, Entity entity, int waiting, int busy, double elapsed);
}
