package tactus.librti.link;

import java.io.IOException;
import java.net.InetAddress;
import java.nio.channels.CancelledKeyException;
import java.nio.channels.ClosedSelectorException;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.SocketChannel;

/**
 * Waits until one socket can be read or written. The socket itself never blocks, since interrupting
 * a thread that is blocked on a channel would close it.
 */
final class SocketSelector {
  private final SocketChannel channel;
  private final Selector selector;
  private final SelectionKey key;

  SocketSelector(SocketChannel channel) throws IOException {
    this.channel = channel;
    channel.configureBlocking(false);
    selector = Selector.open();
    key = channel.register(selector, SelectionKey.OP_READ);
  }

  InetAddress localAddress() {
    return channel.socket().getLocalAddress();
  }

  /**
   * Waits for one of the operations, for {@link #wake}, for an interrupt or for the socket's close.
   *
   * @param operations as in {@link SelectionKey}
   */
  void await(int operations, long timeoutNanos) throws IOException {
    try {
      key.interestOps(operations);
      selector.select(ready -> {}, timeoutNanos / 1_000_000 + 1);
    } catch (ClosedSelectorException | CancelledKeyException closedMeanwhile) {
      // The next read or write finds that out.
    }
  }

  void wake() {
    selector.wakeup();
  }

  /** Closes the socket too. */
  void close() {
    try (channel;
        selector) {
      channel.shutdownOutput();
    } catch (IOException alreadyBroken) {
      // Both are closed regardless, and there is no one left to tell.
    }
  }
}
