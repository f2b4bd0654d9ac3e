package tactus.tools.launcher.agent;

import java.io.Closeable;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ProtocolException;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.Deque;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tactus.emulator.control.Addresses;
import tactus.emulator.input.Failures;
import tactus.tools.launcher.process.Daemons;
import tactus.tools.launcher.process.Launcher;

/**
 * Serves coordinators that hold the token. It serves one at a time, because two benchmarks on one
 * host would spoil each other's measurements.
 */
public final class Agent implements Closeable {
  /**
   * The most callers that may be in their handshake at once. One more drops the oldest, so idle
   * strangers cannot keep a coordinator out.
   */
  private static final int MAX_UNPROVEN_CALLERS = 32;

  private static final int HANDSHAKE_TIMEOUT_MILLIS = 30_000;

  /** The previous coordinator may have left a moment ago, with its workers still being stopped. */
  private static final int WAIT_FOR_TURN_SECONDS = 2;

  private final ServerSocket server = new ServerSocket();
  private final Token token;
  private final Tls.Server tls;
  private final Function<InetAddress, Launcher> launchers;
  private final Consumer<String> log;
  private final Deque<Socket> unproven = new ConcurrentLinkedDeque<>();
  private final Semaphore turn = new Semaphore(1);
  private volatile @Nullable AgentSession session;
  private volatile String coordinator = "";

  /**
   * Starts to listen.
   *
   * @param launchers gives a launcher whose workers listen on the address that a coordinator called
   */
  public Agent(
      InetSocketAddress address,
      Token token,
      Function<InetAddress, Launcher> launchers,
      Consumer<String> log)
      throws IOException {
    this.token = token;
    this.tls = new Tls.Server();
    this.launchers = launchers;
    this.log = log;
    try {
      server.bind(address);
    } catch (IOException e) {
      server.close();
      throw Addresses.cannotListen(address, e);
    }
  }

  public int port() {
    return server.getLocalPort();
  }

  /** Accepts callers until {@link #close} is called. */
  public void serve() throws IOException {
    try {
      while (true) {
        Socket caller = server.accept();
        unproven.add(caller);
        Socket oldest = unproven.size() > MAX_UNPROVEN_CALLERS ? unproven.poll() : null;
        if (oldest != null) {
          oldest.close();
        }
        Daemons.start("caller", () -> answer(caller));
      }
    } catch (IOException e) {
      if (!server.isClosed()) {
        throw e;
      }
    }
  }

  private void answer(Socket caller) {
    String name = caller.getInetAddress().getHostAddress();
    try (caller) {
      MessageChannel channel = authenticate(caller);
      InetAddress own = caller.getLocalAddress();
      serveInTurn(new AgentSession(channel, own, launchers.apply(own)), name);
    } catch (ProtocolException e) {
      log.accept("Refused " + name + ": " + e.getMessage());
    } catch (IOException | InterruptedException e) {
      // A caller that leaves without a word, such as a health check, is not worth a line.
    }
  }

  private MessageChannel authenticate(Socket caller) throws IOException {
    try {
      caller.setSoTimeout(HANDSHAKE_TIMEOUT_MILLIS);
      MessageChannel channel = Handshake.asAgent(caller, tls, token);
      caller.setSoTimeout(0);
      return channel;
    } finally {
      unproven.remove(caller);
    }
  }

  private void serveInTurn(AgentSession next, String name) throws InterruptedException {
    if (!turn.tryAcquire(WAIT_FOR_TURN_SECONDS, TimeUnit.SECONDS)) {
      log.accept(
          "Refused "
              + name
              + ": "
              + next.refuse("it is busy with a benchmark from " + coordinator));
      return;
    }
    String ending;
    try {
      session = next;
      coordinator = name;
      log.accept("Serving " + name);
      ending = next.serve();
    } finally {
      turn.release();
    }
    log.accept("Done with " + name + ": " + ending);
  }

  /** Stops listening, ends the session if there is one, and returns when its workers are gone. */
  @Override
  public void close() {
    try {
      server.close();
    } catch (IOException e) {
      log.accept("Cannot close the port: " + Failures.reason(e));
    }
    AgentSession current = session;
    if (current != null) {
      current.close();
    }
  }
}
