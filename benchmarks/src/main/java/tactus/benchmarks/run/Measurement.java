package tactus.benchmarks.run;

import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import tactus.handler.middleware.Counts;

/**
 * The outcome of one run.
 *
 * @param wallTime from when all federates were ready until the last had finished
 * @param endTime when the last entity retired, according to the emulators
 * @param passes how often an entity left a line, according to the emulators
 * @param counts the sum over all federates
 * @param mismatch where the run first differs from the sequential one, if it does
 */
public record Measurement(
    Case setting,
    Duration wallTime,
    double endTime,
    long passes,
    Counts counts,
    Optional<String> mismatch) {

  /** Throws if the run differs from the sequential one, saying where. */
  public void requireVerified() throws IOException {
    if (mismatch.isPresent()) {
      throw new IOException("verification failed: " + mismatch.get());
    }
  }
}
