package tactus.exec.server;

import io.netty.bootstrap.ServerBootstrap;
import io.netty.channel.Channel;
import io.netty.channel.ChannelFuture;
import io.netty.channel.ChannelInitializer;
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
import java.net.InetSocketAddress;
import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import tactus.core.execution.Directory;
import tactus.core.fom.Fdd;
import tactus.exec.save.MemoryStore;
import tactus.exec.save.SaveStore;

/**
 * The executive: it accepts Federate Protocol sessions over TCP, and hosts federations.
 *
 * <p>New connections start on one event loop, the lobby. Each federation lives on one of the
 * others, and a connection moves there when it joins.
 */
public final class RtiExec implements AutoCloseable {
  private final EventLoopGroup threads;
  private final Channel listener;

  private RtiExec(EventLoopGroup threads, Channel listener) {
    this.threads = threads;
    this.listener = listener;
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
    boolean epoll = Epoll.isAvailable();
    EventLoopGroup threads =
        new MultiThreadIoEventLoopGroup(
            1 + Runtime.getRuntime().availableProcessors(),
            new DefaultThreadFactory("tactus-exec"),
            epoll ? EpollIoHandler.newFactory() : NioIoHandler.newFactory());
    List<Home> homes = new ArrayList<>();
    threads.forEach(loop -> homes.add(new Home((EventLoop) loop)));
    Home lobby = homes.remove(0);
    Directory directory = new Directory(new HostEnvironment(saves));
    SecureRandom random = new SecureRandom();
    ChannelFuture bound =
        new ServerBootstrap()
            .group(lobby.loop())
            .channel(epoll ? EpollServerSocketChannel.class : NioServerSocketChannel.class)
            .childOption(ChannelOption.TCP_NODELAY, true)
            .childOption(ChannelOption.WRITE_BUFFER_WATER_MARK, Connection.BACKLOG)
            .childHandler(
                new ChannelInitializer<Channel>() {
                  @Override
                  protected void initChannel(Channel channel) {
                    long sessionId = random.nextLong(1, Long.MAX_VALUE);
                    channel
                        .pipeline()
                        .addLast(new Connection(channel, lobby, homes, directory, sessionId));
                  }
                })
            .bind(address)
            .awaitUninterruptibly();
    if (!bound.isSuccess()) {
      stop(threads);
      throw bound.cause() instanceof IOException cause ? cause : new IOException(bound.cause());
    }
    // Reads the MIM while the first federate is still starting, and not during its create.
    lobby.loop().execute(() -> Fdd.create(List.of(), null));
    return new RtiExec(threads, bound.channel());
  }

  /** Returns the address that it listens on. */
  public InetSocketAddress address() {
    return (InetSocketAddress) listener.localAddress();
  }

  /** Waits until another thread has closed it. */
  public void awaitClosed() throws InterruptedException {
    threads.terminationFuture().await();
  }

  /** Closes every connection, and returns once its threads have ended. */
  @Override
  public void close() {
    stop(threads);
  }

  private static void stop(EventLoopGroup threads) {
    threads.shutdownGracefully(0, 5, TimeUnit.SECONDS).awaitUninterruptibly();
  }
}
