package tactus.benchmarks.process;

import java.io.IOException;

/** Starts the benchmark's processes somewhere. It is given a role, never a command line. */
public interface Launcher {
  /** Starts a worker for a role that {@link Protocol} names. */
  Worker start(String role, Listener listener) throws IOException;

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

    /** The last call. {@code how} follows the worker's role in a message. */
    void onExit(String how);
  }
}
