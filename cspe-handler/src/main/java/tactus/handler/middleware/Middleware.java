package tactus.handler.middleware;

import java.io.IOException;
import tactus.handler.emulator.Emulator;

/**
 * What carries entities between emulators and keeps their clocks in step, for one run. Call {@link
 * #join}, {@link #run} and {@link #leave} in that order, and {@link #close} in any case, all on one
 * thread.
 *
 * <p>Every middleware hands an emulator its arrivals by time, then sender name, then sending order,
 * so all give the same trace. A failure is an {@link IOException} whose message suits the user.
 */
public interface Middleware extends AutoCloseable {
  /**
   * Returns when every federate is ready to start.
   *
   * @throws java.net.ConnectException if a server is not there; the call may then be repeated
   */
  void join() throws IOException;

  /** Drives the emulator from its start until nothing is left to do in the whole federation. */
  void run(Emulator emulator) throws IOException;

  /** What this federate has counted since {@link #run} began. */
  Counts counts();

  /** Leaves once the others no longer need this federate. */
  void leave() throws IOException;

  /** Leaves at once. Unless {@link #leave} came first, this makes the other federates fail. */
  @Override
  void close();
}
