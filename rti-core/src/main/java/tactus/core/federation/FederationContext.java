package tactus.core.federation;

import java.util.ArrayDeque;
import java.util.Queue;
import tactus.core.boundary.Output;

/**
 * What a federation knows of the world outside, all of it from its setup and its inputs, and what
 * it wants done there. Unlike the {@link Federation}, this is not replaced by a restore.
 */
public final class FederationContext {
  private final FederationSetup setup;
  private final Queue<Output> outputs = new ArrayDeque<>();
  private final FederationFiles files = new FederationFiles(outputs);
  private long nowNanos;
  private long multicastToken;

  public FederationContext(FederationSetup setup) {
    this.setup = setup;
    nowNanos = setup.createdNanos();
    multicastToken = setup.multicastToken();
  }

  public FederationSetup setup() {
    return setup;
  }

  public FederationFiles files() {
    return files;
  }

  /** Returns the outputs that have not been taken yet, oldest first. */
  public Queue<Output> outputs() {
    return outputs;
  }

  /** Returns the time of the input that is being served. */
  public long nowNanos() {
    return nowNanos;
  }

  /**
   * An input that had to wait may be older than the one before it, so an earlier time is ignored.
   */
  public void advanceClockTo(long nanos) {
    if (nanos - nowNanos > 0) {
      nowNanos = nanos;
    }
  }

  /** Returns the token for the datagrams of the next federation that is built or restored. */
  public long multicastToken() {
    return multicastToken;
  }

  public void setMulticastToken(long token) {
    multicastToken = token;
  }

  /** Logs something that an operator would want to know. It may quote a user's text. */
  public void note(String event) {
    outputs.add(new Output.FederationLog(false, event));
  }

  /** Logs a failure whose reason the standard gives no way to tell the federates. */
  public void warn(String fault) {
    outputs.add(new Output.FederationLog(true, fault));
  }
}
