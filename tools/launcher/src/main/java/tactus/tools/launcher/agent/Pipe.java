package tactus.tools.launcher.agent;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.ProtocolException;
import java.net.Socket;

/** Two streams to one peer: a socket's, or a process's. Closing ends any wait on them. */
public record Pipe(InputStream in, OutputStream out, Closeable closer) {
  static final String NOT_OUR_PROTOCOL = "it does not speak the agents' protocol";
  private static final int MAX_LINE_BYTES = 4096;

  /** It has no buffer, which could swallow the first bytes of the TLS that follows a line. */
  static Pipe of(Socket socket) throws IOException {
    socket.setTcpNoDelay(true);
    return new Pipe(socket.getInputStream(), socket.getOutputStream(), socket);
  }

  /** Reads a short line, and no byte beyond it. */
  String readLine() throws IOException {
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    for (int next = in.read(); next != '\n'; next = in.read()) {
      if (next < 0) {
        throw new EOFException("it closed the connection");
      } else if (line.size() == MAX_LINE_BYTES) {
        throw new ProtocolException(NOT_OUR_PROTOCOL);
      }
      line.write(next);
    }
    return line.toString(UTF_8).strip();
  }

  void writeLine(String line) throws IOException {
    write((line + "\n").getBytes(UTF_8));
  }

  void write(byte[] bytes) throws IOException {
    out.write(bytes);
    out.flush();
  }

  public void close() {
    try {
      closer.close();
    } catch (IOException e) {
      // Nothing more was going to be sent or read.
    }
  }
}
