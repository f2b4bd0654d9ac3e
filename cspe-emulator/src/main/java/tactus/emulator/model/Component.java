package tactus.emulator.model;

import java.util.List;
import java.util.function.Consumer;

/**
 * A kind of part of a model, with its settings. It holds no state of a run, so one object serves
 * every replication. It meets the others only through its {@link Context}, and so cannot tell
 * whether they run beside it or on another host.
 */
public interface Component {
  /** The input that a link leads to unless it names another. */
  String IN = "in";

  /**
   * Sets the component up at time 0, and returns the consumer of its arrivals. All the state of a
   * run belongs in that consumer.
   */
  Consumer<Arrival> start(Context context);

  default List<String> inputs() {
    return List.of(IN);
  }

  default List<Port> outputs() {
    return List.of(Port.to(0));
  }

  /**
   * Whether a sender has to keep an entity until this component {@linkplain Arrival#admit admits}
   * it.
   */
  default boolean blocks() {
    return false;
  }

  /** How many entities it can work on at once, for its utilisation; 0 if that has no meaning. */
  default int servers() {
    return 0;
  }

  /**
   * False if every entity leaves at the time that it came. Every loop of links needs a delay, or a
   * component that takes time.
   */
  default boolean takesTime() {
    return true;
  }

  /** Whether it would make entities for ever. */
  default boolean isEndless() {
    return false;
  }
}
