package tactus.emulator.control;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.ProtocolException;
import java.net.Socket;
import java.net.SocketException;

/**
 * Either end of a control connection, for one thread.
 *
 * <p>Sent messages are buffered until this end has to wait for the other. So a batch of commands
 * takes one write, and so do the answers to it.
 */
public final class ControlChannel implements Closeable {
  /** The longest line, with its line end. */
  public static final int MAX_LINE_BYTES = 65_536;

  private final Socket socket;
  private final InputStream in;
  private final OutputStream out;
  private final byte[] buffer = new byte[MAX_LINE_BYTES];
  private int start;
  private int end;

  public ControlChannel(Socket socket) throws IOException {
    this.socket = socket;
    socket.setTcpNoDelay(true);
    socket.setKeepAlive(true);
    this.in = socket.getInputStream();
    this.out = new BufferedOutputStream(socket.getOutputStream(), MAX_LINE_BYTES);
  }

  /** Queues a message, and returns the length of its line in bytes. */
  public int send(Message message) throws IOException {
    byte[] line = MessageText.format(message).getBytes(UTF_8);
    out.write(line);
    out.write('\n');
    return line.length + 1;
  }

  /**
   * Waits for the next message.
   *
   * @throws EOFException if the connection is closed or broken
   * @throws ProtocolException if the next line is not a message
   */
  public Message receive() throws IOException {
    String line = readLine();
    while (line.isBlank()) {
      line = readLine();
    }
    return MessageText.parse(line);
  }

  private String readLine() throws IOException {
    for (int length = 0; ; length++) {
      if (start + length == end) {
        fill();
      }
      if (buffer[start + length] == '\n') {
        String line = new String(buffer, start, length, UTF_8);
        start += length + 1;
        return line;
      }
    }
  }

  private void fill() throws IOException {
    System.arraycopy(buffer, start, buffer, 0, end - start);
    end -= start;
    start = 0;
    if (end == buffer.length) {
      throw new ProtocolException("a line is longer than the limit of " + end + " bytes");
    }
    int count;
    try {
      out.flush();
      count = in.read(buffer, end, buffer.length - end);
    } catch (SocketException reset) {
      count = -1;
    }
    if (count < 0) {
      throw new EOFException("the connection was closed");
    }
    end += count;
  }

  /** Tells the other end why this one gives up, if it still listens. */
  public void fail(String reason) {
    try {
      send(new Message.Failure(reason));
      out.flush();
    } catch (IOException gone) {
      // The caller reports the reason, which matters more than the failure to pass it on.
    }
  }

  /** Sends what is queued, without waiting for an answer. */
  public void flush() throws IOException {
    out.flush();
  }

  @Override
  public void close() throws IOException {
    socket.close();
  }
}
