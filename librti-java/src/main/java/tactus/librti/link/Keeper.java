package tactus.librti.link;

import java.io.IOException;
import java.net.SocketTimeoutException;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import tactus.core.wire.FrameReader;
import tactus.core.wire.FrameWriter;
import tactus.core.wire.Frames;
import tactus.core.wire.MalformedMessageException;

/**
 * Keeps a session linked: it sends heartbeats, and resumes on a new connection when the old one
 * fails or falls silent.
 *
 * <p>It counts its own waits and reads no clock for them, so the time that the process spends in a
 * debugger is not taken for the executive's silence.
 */
final class Keeper implements Runnable {
  private static final long TICK_MILLIS = 500;
  private static final long QUIET_MILLIS = 2000;
  private static final long SUSPECT_MILLIS = 6000;

  private static final long FIRST_RETRY_MILLIS = 20;
  private static final long RETRY_MILLIS = 250;
  private static final Duration ATTEMPT = Duration.ofSeconds(3);

  /**
   * How long to try.
   *
   * @param refusedMillis while something refuses each attempt, so that the network is not the cause
   * @param totalMillis in any case
   * @param heartbeatMillis how often the executive is to hear from a federate that only listens
   */
  record Patience(long refusedMillis, long totalMillis, long heartbeatMillis) {}

  /** The executive has answered that the session is over. */
  private static final class Refusal extends IOException {
    Refusal(String reason) {
      super(reason);
    }
  }

  private final Dialer dialer;
  private final Inbound inbound;
  private final Outbound outbound;
  private final Patience patience;
  private final Runnable heartbeat;
  private final BooleanSupplier backedUp;
  private long silentMillis;

  /** While it is {@code backedUp} the link is left unread, so silence means nothing. */
  Keeper(
      Dialer dialer,
      Inbound inbound,
      Outbound outbound,
      Patience patience,
      Runnable heartbeat,
      BooleanSupplier backedUp) {
    this.dialer = dialer;
    this.inbound = inbound;
    this.outbound = outbound;
    this.patience = patience;
    this.heartbeat = heartbeat;
    this.backedUp = backedUp;
  }

  @Override
  public void run() {

    for (long sinceBeat = 0; inbound.fault() == null; sinceBeat += TICK_MILLIS) {
      silentMillis =
          inbound.takeHeard() || backedUp.getAsBoolean() ? 0 : silentMillis + TICK_MILLIS;
      if (inbound.link().failure() != null || silentMillis >= SUSPECT_MILLIS) {
        reconnect();
      } else if (sinceBeat >= patience.heartbeatMillis()
          || (silentMillis > 0 && silentMillis % QUIET_MILLIS == 0)) {
        heartbeat.run();
        sinceBeat = 0;
      }
      if (inbound.link().failure() == null) {
        LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(TICK_MILLIS));
      }
    }
  }

  private void reconnect() {
    Link old = inbound.link();
    long refusedMillis = 0;
    String reason = "nothing came from the executive";
    for (long pause = FIRST_RETRY_MILLIS;
        inbound.fault() == null;
        pause = Math.min(2 * pause, RETRY_MILLIS)) {
      IOException failure = old.failure();
      if (failure == null && inbound.takeHeard()) {
        silentMillis = 0;
        return;
      }
      if (silentMillis >= patience.totalMillis() || refusedMillis >= patience.refusedMillis()) {
        inbound.fail((failure == null ? "" : failure.getMessage() + ", and then ") + reason);
        return;
      }
      long start = System.nanoTime();
      boolean refused;
      try {
        resume();
        old.close();
        silentMillis = 0;
        return;
      } catch (Refusal e) {
        inbound.fail(String.valueOf(e.getMessage()));
        return;
      } catch (IOException | MalformedMessageException e) {
        refused =
            !(e instanceof SocketTimeoutException || e instanceof UnknownHostException)
                && !String.valueOf(e.getMessage())
                    .matches("(?is).*(unreachable|no route|timed out).*");
        reason = "the session could not be resumed: " + e.getMessage();
      }
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(pause));
      long spent =
          Math.min(
              TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start), 2 * ATTEMPT.toMillis());
      silentMillis += spent;
      refusedMillis = refused && old.failure() != null ? refusedMillis + spent : 0;
    }
  }

  /**
   * The old connection stays open meanwhile: to the executive, its closing would look like a death.
   */
  private void resume() throws IOException {
    Link fresh = dialer.open(ATTEMPT);
    try {
      FrameWriter request =
          outbound.resumeRequest(inbound.giveUpLink(new IOException("the executive fell silent")));
      fresh.write(request.array(), request.size(), () -> {});
      FrameReader frames = Inbound.newReader();
      long deadline = System.nanoTime() + ATTEMPT.toNanos();
      while (!frames.advance()) {
        fresh.awaitReadableBy(deadline);
        frames.append(fresh.read());
      }
      int status = frames.type() == Frames.RESUME_STATUS ? frames.payload().rawInt() : -1;
      if (status != Frames.STATUS_SUCCESS) {
        throw new Refusal(
            status == Frames.STATUS_MESSAGES_MISSING
                ? "the link broke, and not all messages since then were kept"
                : "the link broke, and the executive no longer has the session: it has given the federate up, or was started anew");
      }
      int lastTaken = frames.payload().rawInt();
      inbound.relink(fresh, frames);
      outbound.relink(fresh, lastTaken);
    } catch (IOException | RuntimeException e) {
      fresh.close();
      throw e;
    }
  }
}
