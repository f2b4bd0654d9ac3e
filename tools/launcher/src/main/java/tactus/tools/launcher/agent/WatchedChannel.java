package tactus.tools.launcher.agent;

import java.io.IOException;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import tactus.tools.launcher.process.Daemons;

/**
 * Adds heartbeats to a channel. Each end sends an empty message when it has nothing else to send,
 * and closes the channel if its peer stays silent. Sending never blocks.
 */
public final class WatchedChannel {
  private static final long TICK_MILLIS = 500;

  private final MessageChannel channel;
  private final BlockingQueue<String> unsent = new LinkedBlockingQueue<>();
  private final CountDownLatch closed = new CountDownLatch(1);

  /** Counted in ticks and not by the clock, so that a suspended process does not blame its peer. */
  private final AtomicInteger silentTicks = new AtomicInteger();

  private volatile Duration patience;
  private volatile boolean fellSilent;

  private WatchedChannel(MessageChannel channel, Duration patience) {
    this.channel = channel;
    this.patience = patience;
  }

  public static WatchedChannel over(MessageChannel channel, Duration patience) {
    WatchedChannel watched = new WatchedChannel(channel, patience);
    Daemons.start("channel-writer", watched::write);
    Daemons.start("channel-watch", watched::watch);
    return watched;
  }

  void setPatience(Duration patience) {
    this.patience = patience;
  }

  /** Queues a message. If it cannot be sent, {@link #receive} fails. */
  public void send(String message) {
    if (closed.getCount() > 0) {
      unsent.add(message);
    }
  }

  /** Waits for the next message. */
  public String receive() throws IOException {
    try {
      while (true) {
        String message = channel.receive();
        silentTicks.set(0);
        if (!message.isEmpty()) {
          return message;
        }
      }
    } catch (IOException e) {
      throw fellSilent
          ? new IOException("nothing came from it for " + patience.toSeconds() + " s", e)
          : e;
    }
  }

  private void write() {
    try {
      while (closed.getCount() > 0) {
        channel.send(
            Objects.requireNonNullElse(unsent.poll(TICK_MILLIS, TimeUnit.MILLISECONDS), ""));
      }
    } catch (IOException | InterruptedException e) {
      // The reader finds the same failure, after the messages that came before it.
    }
  }

  private void watch() {
    try {
      while (!closed.await(TICK_MILLIS, TimeUnit.MILLISECONDS)) {
        if (silentTicks.incrementAndGet() * TICK_MILLIS > patience.toMillis()) {
          fellSilent = true;
          close();
        }
      }
    } catch (InterruptedException e) {
      close();
    }
  }

  public void close() {
    closed.countDown();
    channel.close();
  }
}
