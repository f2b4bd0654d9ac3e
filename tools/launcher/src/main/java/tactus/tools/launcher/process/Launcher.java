package tactus.tools.launcher.process;

import java.io.IOException;
import java.util.List;

/**
 * Starts worker processes, on this machine or on others. It is given a role and never a command
 * line, so a coordinator cannot make an agent run any other program.
 */
public interface Launcher {
  /** Starts a worker for a role that {@link Protocol} names. */
  Worker start(String role, Listener listener) throws IOException;

  /** How messages name the worker of a role. */
  default String nameOf(String role) {
    return role;
  }

  /** A line of description for each machine on which it starts workers. */
  default List<String> hosts() {
    return List.of(ThisHost.description());
  }

  /** Lets go of the machines, once the workers are stopped. It is safe to call again. */
  default void close() {}

  /** A running worker. It ends by itself if its coordinator does. */
  interface Worker {
    /** Sends a line. If the worker is gone, its listener hears of that instead. */
    void send(String line);

    /** Ends the worker, and returns when it is gone. */
    void stop();
  }

  /** Hears from one worker, on a thread of the launcher's. */
  interface Listener {
    void onLine(String line);

    /**
     * Called last. {@code how} is worded to follow the worker's name, as in "died with signal 9".
     */
    void onExit(String how);
  }
}
