package tactus.tools.launcher.agent;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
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
  public static Pipe of(Socket socket) throws IOException {
    socket.setTcpNoDelay(true);
    return new Pipe(
        new BufferedInputStream(socket.getInputStream()), socket.getOutputStream(), socket);
  }

  /** Reads a line of at most {@code maxBytes}, and no byte beyond it. */
  public String readLine(int maxBytes) throws IOException {
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    for (int next = in.read(); next != '\n'; next = in.read()) {
      if (next < 0) {
        throw new EOFException("it closed the connection");
      } else if (line.size() == maxBytes) {
        throw new ProtocolException("it does not speak the agents' protocol");
      }
      line.write(next);
    }
    return line.toString(UTF_8).strip();
  }

  public void writeLine(String line) throws IOException {
    out.write((line + "\n").getBytes(UTF_8));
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
