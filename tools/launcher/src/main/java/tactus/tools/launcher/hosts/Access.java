package tactus.tools.launcher.hosts;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.ProtocolException;
import java.net.Socket;
import java.time.Duration;
import tactus.emulator.input.Failures;
import tactus.tools.launcher.agent.AgentProtocol;
import tactus.tools.launcher.agent.Handshake;
import tactus.tools.launcher.agent.MessageChannel;
import tactus.tools.launcher.agent.Token;

/** A way to reach a host's agent. What it throws is worded to follow the host's name. */
public interface Access {
  MessageChannel open(Host host) throws IOException;

  /** Calls agents that are running. */
  static Access byToken(Token token, Duration patience) {
    return host -> {
      int port = host.port() == 0 ? AgentProtocol.DEFAULT_PORT : host.port();
      Socket socket = new Socket();
      try {
        socket.connect(new InetSocketAddress(host.name(), port), (int) patience.toMillis());
        socket.setSoTimeout((int) patience.toMillis());
        MessageChannel channel = Handshake.asCoordinator(socket, token);
        socket.setSoTimeout(0);
        return channel;
      } catch (IOException e) {
        socket.close();
        throw e instanceof ProtocolException
            ? e
            : new IOException(
                "no agent answers on port %s (%s); start 'tactus agent' there, or give --ssh"
                    .formatted(port, Failures.reason(e)),
                e);
      }
    };
  }
}
