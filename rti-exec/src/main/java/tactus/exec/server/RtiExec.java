package tactus.exec.server;

import static java.util.Objects.requireNonNull;

import io.netty.bootstrap.ServerBootstrap;
import io.netty.channel.Channel;
import io.netty.channel.ChannelFuture;
import io.netty.channel.ChannelHandler;
import io.netty.channel.ChannelOption;
import io.netty.channel.EventLoop;
import io.netty.channel.EventLoopGroup;
import io.netty.channel.MultiThreadIoEventLoopGroup;
import io.netty.channel.epoll.Epoll;
import io.netty.channel.epoll.EpollIoHandler;
import io.netty.channel.epoll.EpollServerSocketChannel;
import io.netty.channel.nio.NioIoHandler;
import io.netty.channel.socket.nio.NioServerSocketChannel;
import io.netty.util.concurrent.DefaultThreadFactory;
import java.io.IOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import tactus.core.execution.Directory;
import tactus.core.fom.Fdd;
import tactus.core.session.Sessions;
import tactus.core.status.ExecutiveStatus;
import tactus.exec.access.Gatekeeper;
import tactus.exec.access.PasswordFile;
import tactus.exec.console.Console;
import tactus.exec.console.Gate;
import tactus.exec.save.MemoryStore;
import tactus.exec.save.SaveStore;

/**
 * The executive: it accepts Federate Protocol sessions, and hosts federations.
 *
 * <p>New connections start on one event loop, the lobby. Each federation lives on one of the
 * others, and a connection moves there when it joins.
 */
public final class RtiExec implements AutoCloseable {
  private final EventLoopGroup threads;
  private static final boolean EPOLL = Epoll.isAvailable();
  private static final int STOP_SECONDS = 5;

  private final ServerContext server;
  private final Map<Transport, Channel> listeners = new EnumMap<>(Transport.class);

  private @Nullable Channel console;
  private @Nullable TraceFile trace;

  private RtiExec(ExecSettings settings) {
    threads =
        new MultiThreadIoEventLoopGroup(
            1 + Runtime.getRuntime().availableProcessors(),
            new DefaultThreadFactory("tactus-exec"),
            EPOLL ? EpollIoHandler.newFactory() : NioIoHandler.newFactory());
    List<SessionLoop> loops = new ArrayList<>();
    threads.forEach(loop -> loops.add(new SessionLoop((EventLoop) loop)));
    Directory directory =
        new Directory(
            new HostEnvironment(
                settings.saves,
                settings.queueBytes,
                settings.overdue.toNanos(),
                settings.multicast),
            settings.federations);
    Sessions sessions = new Sessions(directory, settings.timers, settings.limits());
    if (settings.recorder != null) {
      sessions.recordTo(settings.recorder);
    }
    PasswordFile passwords = settings.passwords;
    server =
        new ServerContext(
            loops.remove(0),
            loops,
            sessions,
            passwords == null ? null : new Gatekeeper(passwords),
            System.nanoTime());
  }

  /**
   * Starts an executive on a free port of this machine, as for a test. Federates connect to its
   * {@link #settings}.
   */
  public static RtiExec start() throws IOException {
    return start(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
  }

  /**
   * Starts an executive, and returns once it listens. Its saves last as long as it does.
   *
   * @param address where to listen; port 0 takes a free one
   * @throws IOException if the address cannot be listened on
   */
  public static RtiExec start(InetSocketAddress address) throws IOException {
    return start(address, new MemoryStore());
  }

  /** Starts an executive that keeps its federations' saves in {@code saves}. */
  public static RtiExec start(InetSocketAddress address, SaveStore saves) throws IOException {
    return start(new ExecSettings().listen(Transport.TCP, address).saves(saves));
  }

  /** Starts an executive, and returns once it listens on all its addresses. */
  public static RtiExec start(ExecSettings settings) throws IOException {
    if (settings.addresses.isEmpty()) {
      throw new IllegalArgumentException("an executive needs an address to listen on");
    }
    if (settings.multicast != null && (settings.identity != null || settings.passwords != null)) {
      throw new IllegalArgumentException(
          "multicast cannot go with TLS or passwords, as it would bypass them");
    }
    RtiExec exec = new RtiExec(settings);
    try {
      if (settings.trace != null) {
        exec.trace = TraceFile.open(settings.trace, exec.server.lobby().eventLoop());
        exec.server.sessions().traceTo(exec.trace);
      }
      // The console is slow to make, so that comes first. It listens last, so that /health answers
      // only once federates can connect.
      Console console =
          settings.console == null ? null : exec.newConsole(settings.console, settings);
      AtomicInteger open = new AtomicInteger();
      for (var entry : settings.addresses.entrySet()) {
        exec.listeners.put(
            entry.getKey(),
            exec.listen(
                entry.getValue(),
                new ConnectionInitializer(exec.server, entry.getKey(), settings, open)));
      }

      if (console != null) {
        exec.console = exec.listen(requireNonNull(settings.console), console);
      }
    } catch (IOException | RuntimeException e) {
      exec.close();
      throw e;
    }
    // Reads the MIM while the first federate is still starting, and not during its create.
    exec.server.lobby().eventLoop().execute(() -> Fdd.create(List.of(), null));
    return exec;
  }

  private Console newConsole(InetSocketAddress address, ExecSettings settings) throws IOException {
    var gate = new Gate(address.getHostString(), settings.origins, server.gatekeeper());
    return new Console(
        new OperatorRequests(server),
        gate,
        settings.identity == null ? null : settings.identity.tls());
  }

  private Channel listen(InetSocketAddress address, ChannelHandler initializer) throws IOException {
    ChannelFuture bound =
        new ServerBootstrap()
            .group(server.lobby().eventLoop())
            .channel(EPOLL ? EpollServerSocketChannel.class : NioServerSocketChannel.class)
            .childOption(ChannelOption.TCP_NODELAY, true)
            .childOption(ChannelOption.WRITE_BUFFER_WATER_MARK, Connection.BACKLOG)
            .childHandler(initializer)
            .bind(address)
            .awaitUninterruptibly();
    if (!bound.isSuccess()) {
      IOException failure =
          new BindException(Addresses.format(address) + ": " + bound.cause().getMessage());
      failure.initCause(bound.cause());
      throw failure;
    }
    return bound.channel();
  }

  /** Returns the address that it listens on; of several, that of the first transport. */
  public InetSocketAddress address() {
    return address(listeners.keySet().iterator().next());
  }

  public InetSocketAddress address(Transport transport) {
    return (InetSocketAddress)
        requireNonNull(listeners.get(transport), "it does not listen for that").localAddress();
  }

  /** Returns the settings with which librti connects to it: its {@link #address}, as text. */
  public String settings() {
    return listeners.keySet().iterator().next().scheme() + Addresses.format(address());
  }

  public InetSocketAddress consoleAddress() {
    return (InetSocketAddress) requireNonNull(console, "it has no console").localAddress();
  }

  /** Returns its federations as they are now, with the reason for each wait. */
  public ExecutiveStatus status() {
    return new OperatorRequests(server).status().join();
  }

  static String version() {
    return Objects.requireNonNullElse(
        RtiExec.class.getPackage().getImplementationVersion(), "(unpackaged)");
  }

  /** Waits until another thread has closed it. */
  public void awaitClosed() throws InterruptedException {
    threads.terminationFuture().await();
  }

  /**
   * Tells every federate that it is stopping, closes their connections, and returns once its
   * threads have ended.
   */
  @Override
  public synchronized void close() {
    if (!threads.isShuttingDown()) {
      listeners
          .values()
          .forEach(
              listener -> listener.close().awaitUninterruptibly(STOP_SECONDS, TimeUnit.SECONDS));
      server
          .loops()
          .map(loop -> loop.eventLoop().submit(loop::shutDown))
          .toList()
          .forEach(told -> told.awaitUninterruptibly(STOP_SECONDS, TimeUnit.SECONDS));
      Optional.ofNullable(server.gatekeeper()).ifPresent(Gatekeeper::close);
    }
    threads.shutdownGracefully(0, STOP_SECONDS, TimeUnit.SECONDS).awaitUninterruptibly();
    Optional.ofNullable(trace).ifPresent(TraceFile::close);
  }
}
