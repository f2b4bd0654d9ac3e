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

  /** Has an activity tried once the component's events of this instant have run. */
  void attempt(Runnable activity);

  boolean isLinked(String port);

  /**
   * Says now that an entity will leave after {@code delay}, which cannot be taken back. At that
   * time the component is to complete the departure.
   */
  Departure announce(String port, Entity entity, double delay);

  /** Sends an entity on at once. If the port has no link, the entity ends here. */
  default void send(String port, Entity entity) {
    announce(port, entity, 0).complete(() -> {});
  }

  /** Puts a question to the port's partner, whose answer may take any time. */
  void ask(String port, Entity question, Consumer<Entity> answer);

  /** Writes a row of the trace; {@link Row} says what the numbers are. */
  void record(Event event, Entity entity, int waiting, int busy, double elapsed);
}
