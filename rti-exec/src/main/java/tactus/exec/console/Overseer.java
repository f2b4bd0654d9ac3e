package tactus.exec.console;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import tactus.core.status.Contents;
import tactus.core.status.ExecutiveStatus;

/**
 * An operator's way into a running executive. Each answer is made on its federation's own thread.
 */
public interface Overseer {
  /** Fails if a federation's thread does not answer within a few seconds. */
  CompletableFuture<ExecutiveStatus> status();

  /** Ends when every thread has answered, and fails as {@link #status} does. */
  CompletableFuture<Void> ping();

  /** Gives nothing if there is no such federation. */
  CompletableFuture<Optional<Object>> look(String federation, Function<Contents, Object> view);

  /** Resigns a federate by its automatic resign directive, and tells whether there was one. */
  CompletableFuture<Boolean> evict(String federation, String federate, int handle, String operator);
}
