package tactus.librti.link;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SocketChannel;
import org.jspecify.annotations.Nullable;

/** Plain TCP on the JDK's own channel, which spares a new JVM the loading of Netty. */
final class SocketLink implements Link {
  private final SocketChannel channel;
  private final SocketSelector selector;
  private final ByteBuffer in = ByteBuffer.allocateDirect(BUFFER_BYTES);
  private final ByteBuffer out = ByteBuffer.allocateDirect(BUFFER_BYTES);

  SocketLink(SocketChannel channel) throws IOException {
    this.channel = channel;
    selector = new SocketSelector(channel);
  }

  @Override
  public @Nullable ByteBuffer read() throws IOException {
    int count = channel.read(in.clear());
    if (count < 0) {
      throw new EOFException("the executive closed the connection");
    }
    return count == 0 ? null : in.flip();
  }

  @Override
  public int write(ByteBuffer bytes) throws IOException {
    // Given the heap's bytes, the JDK would copy all of them for each part that the socket takes.
    bytes.limit(bytes.position() + Math.min(bytes.remaining(), BUFFER_BYTES));
    return channel.write(out.clear().put(bytes).flip());
  }

  @Override
  public boolean isReadyFor(int operations) {
    return false;
  }

  @Override
  public SocketSelector selector() {
    return selector;
  }

  @Override
  public void close() {
    selector.close();
  }
}
