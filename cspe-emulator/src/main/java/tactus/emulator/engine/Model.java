package tactus.emulator.engine;

import java.util.function.Consumer;
import tactus.emulator.transfer.Entity;
import tactus.emulator.transfer.Transfer;

/** One federate's part of a simulation. It cannot tell whether the other parts are local. */
public interface Model {
  /** The name by which other models address it. */
  String name();

  /**
   * The least time between announcing an entity and that entity's arrival. Even with a lookahead of
   * 0, the arrival must be strictly later than the announcement.
   */
  double lookahead();

  /**
   * Sets up the model at time 0.
   *
   * @param outlet where the model announces the entities that it sends
   * @return what takes an entity that arrives at the executive's current time
   */
  Consumer<Entity> start(Executive executive, Consumer<Transfer> outlet);
}
