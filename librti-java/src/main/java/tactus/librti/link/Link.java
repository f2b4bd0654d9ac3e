package tactus.librti.link;

import java.io.EOFException;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.StandardSocketOptions;
import java.net.UnknownHostException;
import java.nio.ByteBuffer;
import java.nio.channels.CancelledKeyException;
import java.nio.channels.ClosedSelectorException;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.SocketChannel;
import java.time.Duration;

/**
 * The TCP connection to the executive.
 *
 * <p>It is the JDK's own channel, so that whichever thread calls a service writes, and whichever
 * evokes reads, with no hand-over to an I/O thread. The channel never blocks, since interrupting a
 * thread that is blocked on a channel would close it.
 */
final class Link {
  private static final int BUFFER_SIZE = 128 << 10;

  private final SocketChannel channel;
  private final Selector readable = Selector.open();
  private final Selector writable = Selector.open();
  private final ByteBuffer in = ByteBuffer.allocateDirect(BUFFER_SIZE);
  private final ByteBuffer out = ByteBuffer.allocateDirect(BUFFER_SIZE);

  private Link(SocketChannel channel) throws IOException {
    this.channel = channel;
    channel.setOption(StandardSocketOptions.TCP_NODELAY, true);
    channel.configureBlocking(false);
    channel.register(readable, SelectionKey.OP_READ);
    channel.register(writable, SelectionKey.OP_WRITE);
  }

  /** Connects to the first address of the host that answers. */
  static Link open(String host, int port, Duration timeout) throws IOException {
    IOException failure = new UnknownHostException(host);
    for (InetAddress address : InetAddress.getAllByName(host)) {
      SocketChannel channel = SocketChannel.open();
      try {
        channel.socket().connect(new InetSocketAddress(address, port), (int) timeout.toMillis());
        return new Link(channel);
      } catch (IOException e) {
        channel.close();
        failure = e;
      }
    }
    throw failure;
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
    if (channel.read(in.clear()) < 0) {
      throw new EOFException("the executive closed the connection");
    }
    return in.flip();
  }

  /** Writes all the bytes, telling {@code whenFull} each time that it has to wait for room. */
  void write(byte[] bytes, int length, Runnable whenFull) throws IOException {
    boolean interrupted = false;
    try {
      for (int done = 0; done < length; done += BUFFER_SIZE) {
        out.clear().put(bytes, done, Math.min(BUFFER_SIZE, length - done)).flip();
        for (channel.write(out); out.hasRemaining(); channel.write(out)) {
          whenFull.run();
          interrupted |= Thread.interrupted();
          select(writable, 0);
        }
      }
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  void close() {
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
