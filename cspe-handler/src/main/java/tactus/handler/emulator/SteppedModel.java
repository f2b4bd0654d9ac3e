package tactus.handler.emulator;

import java.io.IOException;
import java.util.List;
import tactus.emulator.transfer.Transfer;

/**
 * A model whose clock moves only when it is told to. An {@link Emulator} is one behind a control
 * socket.
 */
public interface SteppedModel {
  /** The most lookahead that the model allows. */
  double lookahead();

  /** Starts the model, and returns the entities that it sends at time 0. */
  List<Transfer> start() throws IOException;

  /**
   * Hands over {@code arrivals} in order, then advances to {@code until}.
   *
   * @return the entities that the model sent meanwhile
   */
  List<Transfer> advance(List<Transfer> arrivals, double until) throws IOException;

  /** Whether it is known to send nothing more unless an entity arrives. */
  boolean isIdle();
}
