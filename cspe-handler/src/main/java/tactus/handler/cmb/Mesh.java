package tactus.handler.cmb;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.netty.bootstrap.Bootstrap;
import io.netty.bootstrap.ServerBootstrap;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.ByteBufUtil;
import io.netty.channel.Channel;
import io.netty.channel.ChannelFuture;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInitializer;
import io.netty.channel.ChannelOption;
import io.netty.channel.ManualIoEventLoop;
import io.netty.channel.SimpleChannelInboundHandler;
import io.netty.channel.epoll.Epoll;
import io.netty.channel.epoll.EpollIoHandler;
import io.netty.channel.epoll.EpollServerSocketChannel;
import io.netty.channel.epoll.EpollSocketChannel;
import io.netty.channel.nio.NioIoHandler;
import io.netty.channel.socket.nio.NioServerSocketChannel;
import io.netty.channel.socket.nio.NioSocketChannel;
import io.netty.handler.codec.LineBasedFrameDecoder;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.InetSocketAddress;
import java.net.ProtocolException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import tactus.emulator.control.Addresses;
import tactus.emulator.control.MessageText;
import tactus.handler.definition.FederateDefinition;
import tactus.handler.middleware.MiddlewareSettings;
import tactus.handler.middleware.RollCall;

/**
 * A connection to every other handler, carrying lines. Of each two handlers, the one whose name
 * sorts later connects to the other.
 *
 * <p>The event loop has no thread of its own. It runs while the thread that made the mesh waits in
 * one of its methods, so no message pays for a change of threads.
 */
// A failed write or close closes the channel, and channelInactive reports that.
@SuppressWarnings("FutureReturnValueIgnored")
final class Mesh {
  /** Is called from within {@link #await}, which passes on whatever it throws. */
  interface Listener {
    void onLinked(FederateDefinition other);

    void onLine(String sender, String line) throws ProtocolException;

    void onClosed(String federate) throws IOException;
  }

  private static final String GREETING = "cmb 1 ";
  private static final int MAX_LINE_BYTES = 1 << 20;
  private static final long RETRY_MILLIS = 100;
  private static final long INTERRUPT_CHECK_NANOS = TimeUnit.MILLISECONDS.toNanos(200);
  private static final boolean EPOLL = Epoll.isAvailable();

  private final MiddlewareSettings settings;
  private final FederateDefinition self;
  private final Listener listener;
  private final RollCall rollCall;
  private final String greeting;
  private final Map<String, Link> links = new HashMap<>();
  private final ManualIoEventLoop loop =
      new ManualIoEventLoop(
          Thread.currentThread(), EPOLL ? EpollIoHandler.newFactory() : NioIoHandler.newFactory());
  private @Nullable IOException failure;

  Mesh(MiddlewareSettings settings, Listener listener) {
    this.settings = settings;
    this.self = settings.federate();
    this.listener = listener;
    this.rollCall = new RollCall(self, settings.lookahead());
    this.greeting = GREETING + MessageText.formatNames(List.of(self.federation())) + " ";
  }

  /** Returns when every other handler has been greeted. They may start in any order. */
  void connect() throws IOException {
    Channel server = listen(settings.links().toListenOn(self.name()));
    Map<String, InetSocketAddress> addresses =
        settings.links().exchange((InetSocketAddress) server.localAddress());
    for (String other : self.others()) {
      if (other.compareTo(self.name()) < 0) {
        call(other, resolved(requireNonNull(addresses.get(other), other)));
      }
    }
    while (rollCall.isWaiting(settings.progress())) {
      await();
    }
    server.close();
  }

  private static InetSocketAddress resolved(InetSocketAddress address) throws IOException {
    if (address.isUnresolved()) {
      throw new IOException("cannot use " + Addresses.format(address) + ": unknown host");
    }
    return address;
  }

  private Channel listen(InetSocketAddress address) throws IOException {
    ChannelFuture bound =
        new ServerBootstrap()
            .group(loop)
            .channel(EPOLL ? EpollServerSocketChannel.class : NioServerSocketChannel.class)
            .childHandler(linkTo(null))
            .bind(resolved(address));
    while (!bound.isDone()) {
      loop.runNow();
    }
    if (!bound.isSuccess()) {
      throw Addresses.cannotListen(address, bound.cause());
    }
    return bound.channel();
  }

  private void call(String federate, InetSocketAddress address) {
    new Bootstrap()
        .group(loop)
        .channel(EPOLL ? EpollSocketChannel.class : NioSocketChannel.class)
        .handler(linkTo(federate))
        .connect(address)
        .addListener(
            attempt -> {
              if (!attempt.isSuccess() && !loop.isShuttingDown()) {
                loop.schedule(() -> call(federate, address), RETRY_MILLIS, TimeUnit.MILLISECONDS);
              }
            });
  }

  private ChannelInitializer<Channel> linkTo(@Nullable String called) {
    return new ChannelInitializer<>() {
      @Override
      protected void initChannel(Channel channel) {
        channel.config().setOption(ChannelOption.TCP_NODELAY, true);
        channel.config().setOption(ChannelOption.SO_KEEPALIVE, true);
        channel
            .pipeline()
            .addLast(new LineBasedFrameDecoder(MAX_LINE_BYTES), new Link(channel, called));
      }
    };
  }

  /** Queues a line until the next {@link #flush}. */
  void send(String federate, String line) {
    requireNonNull(links.get(federate), federate).unsent.append(line).append('\n');
  }

  /** Writes what is queued. It waits, reading meanwhile, while a receiver is far behind. */
  void flush() throws IOException {
    links.values().forEach(Link::flush);
    for (Link link : links.values()) {
      while (link.channel.isActive() && !link.channel.isWritable()) {
        await();
      }
    }
  }

  /** Hands the listener all that has arrived, after a short wait if nothing has. */
  void await() throws IOException {
    if (Thread.currentThread().isInterrupted()) {
      throw new InterruptedIOException("stopped");
    }
    if (failure == null) {
      loop.run(INTERRUPT_CHECK_NANOS);
    }
    if (failure != null) {
      throw failure;
    }
  }

  /** Closes every connection. It is safe to call again. */
  void close() {
    loop.shutdownGracefully(0, 0, TimeUnit.SECONDS);
    while (!loop.isTerminated()) {
      loop.runNow();
    }
  }

  private void fail(IOException cause) {
    if (failure == null) {
      failure = cause;
    }
  }

  private final class Link extends SimpleChannelInboundHandler<ByteBuf> {
    private final Channel channel;
    private final @Nullable String called;
    private final StringBuilder unsent = new StringBuilder();
    private @Nullable String peer;

    Link(Channel channel, @Nullable String called) {
      this.channel = channel;
      this.called = called;
    }

    void flush() {
      if (!unsent.isEmpty()) {
        channel.writeAndFlush(
            ByteBufUtil.writeAscii(channel.alloc(), unsent), channel.voidPromise());
        unsent.setLength(0);
      }
    }

    @Override
    public void channelActive(ChannelHandlerContext context) {
      unsent.append(greeting).append(rollCall.introduction()).append('\n');
      flush();
    }

    @Override
    protected void channelRead0(ChannelHandlerContext context, ByteBuf bytes) {
      String line = bytes.toString(UTF_8);
      try {
        if (peer != null) {
          listener.onLine(peer, line);
        } else if (line.startsWith(greeting)) {
          greet(rollCall.onIntroduction(line.substring(greeting.length())));
        } else {
          channel.close();
        }
      } catch (ProtocolException | IllegalArgumentException e) {
        exceptionCaught(context, new IllegalArgumentException(e.getMessage(), e));
      } catch (IOException e) {
        fail(e);
      }
    }

    private void greet(FederateDefinition other) throws IOException {
      if (called != null && !called.equals(other.name())) {
        throw new IOException("the address given for " + called + " is that of " + other.name());
      }
      if (other.name().equals(self.name()) || links.putIfAbsent(other.name(), this) != null) {
        throw new IOException("two handlers are named " + other.name());
      }
      peer = other.name();
      listener.onLinked(other);
    }

    /** A caller that never greets, such as a check for an open port, does no harm. */
    @Override
    public void channelInactive(ChannelHandlerContext context) {
      try {
        if (peer != null) {
          listener.onClosed(peer);
        } else if (called != null) {
          throw new IOException(
              "what answers at the address of %s is no cmb handler of the federation %s"
                  .formatted(called, self.federation()));
        }
      } catch (IOException e) {
        fail(e);
      }
    }

    @Override
    public void exceptionCaught(ChannelHandlerContext context, Throwable cause) {
      if (peer != null && !(cause instanceof IOException)) {
        fail(
            new IOException(
                "federate " + peer + " sent a bad message: " + cause.getMessage(), cause));
      }
      channel.close();
    }
  }
}
