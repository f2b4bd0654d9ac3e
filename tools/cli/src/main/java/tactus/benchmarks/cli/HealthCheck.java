package tactus.benchmarks.cli;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import tactus.core.wire.FrameWriter;
import tactus.core.wire.Frames;
import tactus.tools.launcher.agent.AgentProtocol;

/**
 * The image's health check: exits with 0 if an executive or an agent on this machine answers. It is
 * no subcommand, because it runs every few seconds and so must load next to nothing.
 */
public final class HealthCheck {
  private static final int TIMEOUT_MILLIS = 4000;

  private HealthCheck() {}

  public static void main(String[] args) {
    String port = System.getenv("TACTUS_HEALTH_PORT");
    boolean healthy =
        port != null
            ? answers(Integer.parseInt(port))
            : answers(Frames.DEFAULT_PORT) || answers(AgentProtocol.DEFAULT_PORT);
    System.exit(healthy ? 0 : 1);
  }

  /** The system accepts connections even for a process that hangs, so only an answer counts. */
  static boolean answers(int port) {
    FrameWriter frames = new FrameWriter();
    frames.control(Frames.NEW_SESSION, Frames.PROTOCOL_VERSION);
    try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
      socket.setSoTimeout(TIMEOUT_MILLIS);
      // An agent greets whatever it is sent, and forgets a caller who leaves before a whole line.
      socket.getOutputStream().write(frames.toByteArray());
      return socket.getInputStream().readNBytes(Frames.HEADER_SIZE).length == Frames.HEADER_SIZE;
    } catch (IOException e) {
      return false;
    }
  }
}
