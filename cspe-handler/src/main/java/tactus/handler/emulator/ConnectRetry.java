package tactus.handler.emulator;

import java.io.IOException;
import java.net.ConnectException;
import java.time.Duration;
import java.util.function.Consumer;

/**
 * Repeats an attempt to connect while nothing listens, so that programs may be started in any
 * order. It polls, because nothing signals that a port has opened.
 *
 * @param patience how long to keep trying
 * @param quietTime how long to try before telling {@code onWaiting}, which is told only once
 */
public record ConnectRetry(
    Duration patience, Duration quietTime, Consumer<ConnectException> onWaiting) {
  private static final long RETRY_MILLIS = 100;

  /** One attempt, which throws {@link ConnectException} if nothing listens. */
  public interface Attempt<T> {
    T connect() throws IOException;
  }

  /** Returns what the first successful attempt gives, or throws what the last one threw. */
  public <T> T connect(Attempt<T> attempt) throws IOException, InterruptedException {
    long startNanos = System.nanoTime();
    boolean told = false;
    while (true) {
      try {
        return attempt.connect();
      } catch (ConnectException e) {
        Duration waited = Duration.ofNanos(System.nanoTime() - startNanos);
        if (waited.compareTo(patience) >= 0) {
          throw e;
        } else if (!told && waited.compareTo(quietTime) >= 0) {
          told = true;
          onWaiting.accept(e);
        }
        Thread.sleep(RETRY_MILLIS);
      }
    }
  }
}
