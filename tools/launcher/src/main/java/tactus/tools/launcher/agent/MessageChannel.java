package tactus.tools.launcher.agent;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.EOFException;
import java.io.IOException;
import java.net.ProtocolException;
import java.nio.ByteBuffer;
import javax.net.ssl.SSLException;

/**
 * Messages between a coordinator and an agent, each as its length and then its UTF-8. The pipe
 * beneath is TLS or SSH, so nobody on the path can read, alter, add, drop or repeat one unnoticed.
 *
 * <p>One thread may send while another receives.
 */
public final class MessageChannel {
  /** Well above the longest message, which is a batch of trace rows. */
  private static final int MAX_MESSAGE_BYTES = 8 << 20;

  private static final String DAMAGED = "a message was damaged on its way";

  private final Pipe pipe;

  MessageChannel(Pipe pipe) {
    this.pipe = pipe;
  }

  void send(String message) throws IOException {
    byte[] text = message.getBytes(UTF_8);
    pipe.write(
        ByteBuffer.allocate(Integer.BYTES + text.length).putInt(text.length).put(text).array());
  }

  String receive() throws IOException {
    int length = ByteBuffer.wrap(read(Integer.BYTES)).getInt();
    if (length < 0 || length > MAX_MESSAGE_BYTES) {
      throw new ProtocolException(DAMAGED);
    }
    return new String(read(length), UTF_8);
  }

  private byte[] read(int count) throws IOException {
    byte[] bytes;
    try {
      bytes = pipe.in().readNBytes(count);
    } catch (SSLException e) {
      // The JDK wraps some failures of the socket itself, which are no sign of tampering.
      throw e.getCause() instanceof IOException ofSocket ? ofSocket : new IOException(DAMAGED, e);
    }
    if (bytes.length < count) {
      throw new EOFException("it closed the connection");
    }
    return bytes;
  }

  void close() {
    pipe.close();
  }
}
