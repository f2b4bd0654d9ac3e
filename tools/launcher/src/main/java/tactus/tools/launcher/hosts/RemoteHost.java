package tactus.tools.launcher.hosts;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ProtocolException;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import tactus.emulator.input.Failures;
import tactus.tools.launcher.agent.AgentProtocol;
import tactus.tools.launcher.agent.MessageChannel;
import tactus.tools.launcher.agent.WatchedChannel;
import tactus.tools.launcher.process.Daemons;
import tactus.tools.launcher.process.Launcher;
import tactus.tools.launcher.process.Protocol;

/** A coordinator's session with one agent. If the host is lost, its workers are reported dead. */
final class RemoteHost {
  /** What the agent says of itself. */
  record Welcome(String fingerprint, InetAddress address, String description) {}

  private final WatchedChannel channel;
  private final Welcome welcome;
  private final Map<String, RemoteWorker> workers = new ConcurrentHashMap<>();
  private @Nullable String loss;

  private RemoteHost(WatchedChannel channel, Welcome welcome) {
    this.channel = channel;
    this.welcome = welcome;
  }

  static RemoteHost over(MessageChannel messages, Duration patience) throws IOException {
    WatchedChannel channel = WatchedChannel.over(messages, patience);
    try {
      channel.send(AgentProtocol.BEGIN + " " + patience.toSeconds());
      String[] words = receive(channel).split(" ", 4);
      if (words.length < 4 || !words[0].equals(AgentProtocol.WELCOME)) {
        throw new ProtocolException("its agent gave no welcome");
      }
      // An IPv6 scope, as in %eth0, names an interface of that host, which means nothing here.
      InetAddress address = InetAddress.getByName(words[2].replaceFirst("%.*", ""));
      RemoteHost host = new RemoteHost(channel, new Welcome(words[1], address, words[3]));
      Daemons.start("agent-reader", host::relay);
      return host;
    } catch (IOException e) {
      channel.close();
      throw e;
    }
  }

  private static String receive(WatchedChannel channel) throws IOException {
    String message = channel.receive();
    if (Protocol.verbOf(message).equals(AgentProtocol.REFUSED)) {
      throw new ProtocolException("its agent refuses: " + Protocol.textOf(message));
    }
    return message;
  }

  Welcome welcome() {
    return welcome;
  }

  synchronized Launcher.Worker start(String role, Launcher.Listener listener) {
    RemoteWorker worker = new RemoteWorker(role, listener);
    if (loss != null) {
      worker.onExit(loss);
    } else {
      workers.put(role, worker);
      channel.send(AgentProtocol.START + " " + role);
    }
    return worker;
  }

  private void relay() {
    try {
      while (true) {
        String message = receive(channel);
        RemoteWorker worker = workers.get(AgentProtocol.roleOf(message));
        if (worker == null) {
          throw new ProtocolException("its agent speaks of a worker that it was not asked for");
        } else if (Protocol.verbOf(message).equals(AgentProtocol.EXIT)) {
          workers.remove(worker.role);
          worker.onExit(AgentProtocol.textOf(message));
        } else {
          worker.listener.onLine(AgentProtocol.textOf(message));
        }
      }
    } catch (IOException e) {
      lose("was lost with its host: " + Failures.reason(e));
      channel.close();
    }
  }

  private synchronized void lose(String how) {
    loss = how;
    workers.values().forEach(worker -> worker.onExit(how));
    workers.clear();
  }

  void close() {
    channel.close();
  }

  private final class RemoteWorker implements Launcher.Worker {
    private final String role;
    private final Launcher.Listener listener;
    private final CompletableFuture<String> exit = new CompletableFuture<>();

    RemoteWorker(String role, Launcher.Listener listener) {
      this.role = role;
      this.listener = listener;
    }

    void onExit(String how) {
      listener.onExit(how);
      exit.complete(how);
    }

    @Override
    public void send(String line) {
      channel.send(AgentProtocol.about(role, AgentProtocol.LINE, line));
    }

    /** An agent that cannot be reached ends its workers by itself, after the same silence. */
    @Override
    public void stop() {
      channel.send(AgentProtocol.STOP + " " + role);
      exit.join();
    }
  }
}
