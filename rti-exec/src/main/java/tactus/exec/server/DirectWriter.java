package tactus.exec.server;

import io.netty.channel.unix.UnixChannel;
import java.io.IOException;
import java.nio.ByteBuffer;

/**
 * Writes straight to a socket that has nothing queued, which is nearly always. The way through
 * Netty's pipeline, pool and queue takes longer than all the rest of a grant.
 */
final class DirectWriter {
  private final ByteBuffer buffer = ByteBuffer.allocateDirect(256 << 10);

  /** Returns how many bytes the socket took. The rest is for the pipeline to write. */
  int write(UnixChannel channel, byte[] bytes, int length) throws IOException {
    int written = 0;
    while (written < length) {
      int count = Math.min(length - written, buffer.capacity());
      buffer.put(0, bytes, written, count);
      int taken = channel.fd().write(buffer, 0, count);
      written += taken;
      if (taken < count) {
        break;
      }
    }
    return written;
  }
}
