package tactus.librti.link;

import java.io.EOFException;
import java.io.IOException;
import java.net.InetAddress;
import java.net.SocketTimeoutException;
import java.net.StandardSocketOptions;
import java.nio.ByteBuffer;
import java.nio.channels.CancelledKeyException;
import java.nio.channels.ClosedSelectorException;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.SocketChannel;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * One TCP connection to the executive, with TLS or without. A session may have several in turn.
 *
 * <p>It is the JDK's own channel, so that whichever thread calls a service writes, and whichever
 * evokes reads, with no hand-over to an I/O thread. The channel never blocks, since interrupting a
 * thread that is blocked on a channel would close it.
 */
final class Link {
  static final int BUFFER_SIZE = 128 << 10;

  private final SocketChannel channel;
  private final Selector readable = Selector.open();
  private final Selector writable = Selector.open();
  private final ByteBuffer in = ByteBuffer.allocateDirect(BUFFER_SIZE);
  private final ByteBuffer out = ByteBuffer.allocateDirect(BUFFER_SIZE);

  private final @Nullable Tls tls;

  /** Why it is no longer used, if it is not. It may still be open. */
  private volatile @Nullable IOException failure;

  Link(SocketChannel channel, @Nullable Tls tls) throws IOException {
    this.tls = tls;
    this.channel = channel;
    channel.setOption(StandardSocketOptions.TCP_NODELAY, true);
    channel.configureBlocking(false);
    channel.register(readable, SelectionKey.OP_READ);
    channel.register(writable, SelectionKey.OP_WRITE);
  }

  void shakeHands(Duration timeout) throws IOException {
    long deadline = System.nanoTime() + timeout.toNanos();
    while (tls != null) {
      // The executive says nothing of its own before it is spoken to, so no text is lost here.
      read();
      writeAll(tls.encrypt(ByteBuffer.allocate(0)), () -> {});
      if (!tls.isShakingHands()) {
        return;
      }
      awaitReadableBy(deadline);
    }
  }

  /** As {@link #awaitReadable}, but throws when the time is up. */
  void awaitReadableBy(long deadlineNanos) throws IOException {
    long left = deadlineNanos - System.nanoTime();
    if (left <= 0) {
      throw new SocketTimeoutException("no answer came");
    }
    awaitReadable(left);
  }

  InetAddress localAddress() {
    return channel.socket().getLocalAddress();
  }

  @Nullable IOException failure() {
    return failure;
  }

  /** Ends its use, and every wait on it. The executive sees nothing of that until it is closed. */
  synchronized void fail(IOException cause) {
    if (failure == null) {
      failure = cause;
      readable.wakeup();
      writable.wakeup();
    }
  }

  private void checkUsable() throws IOException {
    if (failure != null) {
      throw new EOFException("the connection was given up");
    }
  }

  /** Waits until there may be bytes to read, or for {@link #wakeReader} or an interrupt. */
  void awaitReadable(long timeoutNanos) throws IOException {
    select(readable, timeoutNanos / 1_000_000 + 1);
  }

  void wakeReader() {
    readable.wakeup();
  }

  /** Returns the bytes that have arrived, if any, valid until the next read. */
  ByteBuffer read() throws IOException {
    checkUsable();
    if (channel.read(tls == null ? in.clear() : tls.records()) < 0) {
      throw new EOFException("the executive closed the connection");
    }
    return tls == null ? in.flip() : tls.decrypt();
  }

  /** Writes all the bytes, telling {@code whenFull} each time that it has to wait for room. */
  void write(byte[] bytes, int length, Runnable whenFull) throws IOException {
    for (int done = 0; done < length; done += BUFFER_SIZE) {
      int count = Math.min(BUFFER_SIZE, length - done);
      writeAll(
          tls == null
              ? out.clear().put(bytes, done, count).flip()
              : tls.encrypt(ByteBuffer.wrap(bytes, done, count)),
          whenFull);
    }
  }

  private void writeAll(ByteBuffer bytes, Runnable whenFull) throws IOException {
    boolean interrupted = false;
    try {
      checkUsable();
      for (channel.write(bytes); bytes.hasRemaining(); channel.write(bytes)) {
        whenFull.run();
        interrupted |= Thread.interrupted();
        select(writable, 0);
        checkUsable();
      }
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  void close() {
    fail(new EOFException("the connection is closed"));
    try (channel;
        readable;
        writable) {
      channel.shutdownOutput();
    } catch (IOException alreadyBroken) {
      // All three are closed regardless, and there is no one left to tell.
    }
  }

  private static void select(Selector selector, long timeoutMillis) throws IOException {
    try {
      selector.select(key -> {}, timeoutMillis);
    } catch (ClosedSelectorException | CancelledKeyException e) {
      throw new EOFException("the connection is closed");
    }
  }
}
