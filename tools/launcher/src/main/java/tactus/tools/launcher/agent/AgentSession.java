package tactus.tools.launcher.agent;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ProtocolException;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import tactus.emulator.input.Failures;
import tactus.tools.launcher.process.Launcher;
import tactus.tools.launcher.process.Protocol;
import tactus.tools.launcher.process.ThisHost;

/**
 * An agent's service to one coordinator. It starts only the roles that {@link Protocol} names, each
 * once, and they end with the session however that ends.
 */
public final class AgentSession {
  /** How long the coordinator may be silent until its first message has set that time. */
  private static final Duration FIRST_PATIENCE = Duration.ofSeconds(10);

  private final WatchedChannel channel;
  private final InetAddress address;
  private final Launcher launcher;
  private final Map<String, Launcher.Worker> workers = new HashMap<>();
  private boolean closed;

  /** Makes a session whose {@code launcher} has its workers listen on {@code address}. */
  public AgentSession(MessageChannel channel, InetAddress address, Launcher launcher) {
    this.channel = WatchedChannel.over(channel, FIRST_PATIENCE);
    this.address = address;
    this.launcher = launcher;
  }

  /** Returns how the session ended, once its workers are gone. */
  public String serve() {
    try {
      while (true) {
        String order = channel.receive();
        try {
          obey(order);
        } catch (IOException e) {
          return refuse(String.valueOf(e.getMessage()));
        }
      }
    } catch (IOException e) {
      return Failures.reason(e);
    } finally {
      close();
    }
  }

  /** Tells the coordinator why it is not served, and returns that reason when it has gone. */
  String refuse(String reason) {
    stopWorkers();
    channel.send(AgentProtocol.REFUSED + " " + reason);
    try {
      // Closing with its messages unread would reset the connection, and the reason might be lost.
      while (true) {
        channel.receive();
      }
    } catch (IOException gone) {
      channel.close();
      return reason;
    }
  }

  private synchronized void obey(String order) throws IOException {
    String text = Protocol.textOf(order);
    switch (Protocol.verbOf(order)) {
      case AgentProtocol.BEGIN -> begin(text);
      case AgentProtocol.START -> start(text);
      case AgentProtocol.STOP -> worker(text).stop();
      case AgentProtocol.LINE -> tell(AgentProtocol.roleOf(order), AgentProtocol.textOf(order));
      default -> throw new ProtocolException("an agent takes no such order");
    }
  }

  private void begin(String seconds) throws ProtocolException {
    if (!seconds.matches("[1-9]\\d{0,8}")) {
      throw new ProtocolException("the time of silence must be a number of seconds");
    }
    channel.setPatience(Duration.ofSeconds(Integer.parseInt(seconds)));
    channel.send(
        String.join(
            " ",
            AgentProtocol.WELCOME,
            Build.fingerprint(),
            address.getHostAddress(),
            ThisHost.description()));
  }

  private void start(String role) throws IOException {
    if (closed || !Protocol.isRole(role) || workers.containsKey(role)) {
      throw new ProtocolException("an agent starts only the benchmark's roles, each once");
    }
    Launcher.Listener relay =
        new Launcher.Listener() {
          @Override
          public void onLine(String line) {
            channel.send(AgentProtocol.about(role, AgentProtocol.LINE, line));
          }

          @Override
          public void onExit(String how) {
            channel.send(AgentProtocol.about(role, AgentProtocol.EXIT, how));
          }
        };
    workers.put(role, launcher.start(role, relay));
  }

  /** The worker checks the order's parameters against their limits. */
  private void tell(String role, String line) throws ProtocolException {
    if (!Protocol.ORDERS.contains(Protocol.verbOf(line)) || !line.matches("[ -~]*")) {
      throw new ProtocolException("a worker takes no such order");
    }
    worker(role).send(line);
  }

  private Launcher.Worker worker(String role) throws ProtocolException {
    Launcher.Worker worker = workers.get(role);
    if (worker == null) {
      throw new ProtocolException("no such worker has been started");
    }
    return worker;
  }

  private synchronized void stopWorkers() {
    closed = true;
    workers.values().forEach(Launcher.Worker::stop);
  }

  /** Returns when the workers are gone. Any thread may call it. */
  public void close() {
    // The channel goes first, so the coordinator reports a lost host and not a dead worker.
    channel.close();
    stopWorkers();
  }
}
