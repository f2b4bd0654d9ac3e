package tactus.librti.link;

import java.io.IOException;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/**
 * One connection to the executive. A session may have several in turn.
 *
 * <p>A link has no thread: whichever calls a service writes, and whichever evokes reads, with no
 * hand-over on either path. Reading and writing never block, and one thread at a time does them.
 * Meanwhile another may wait at its {@link #selector}.
 */
interface Link {
  /** The most that one read or write moves. */
  int BUFFER_BYTES = 128 << 10;

  /**
   * Returns the bytes that have arrived, valid until the next read, or null if nothing has. They
   * are empty if what has arrived cannot be decoded yet.
   */
  @Nullable ByteBuffer read() throws IOException;

  /**
   * Returns how many of the bytes have left. The rest must be offered again, unchanged, once there
   * is room. They end where a message ends.
   */
  int write(ByteBuffer bytes) throws IOException;

  /**
   * Returns whether one of the operations has a result waiting that the socket no longer shows.
   *
   * @param operations as in {@link java.nio.channels.SelectionKey}
   */
  boolean isReadyFor(int operations);

  SocketSelector selector();

  /** May be called more than once. */
  void close();
}
