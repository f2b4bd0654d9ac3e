package tactus.librti.link;

import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import io.netty.channel.Channel;
import io.netty.channel.ChannelFuture;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;
import io.netty.channel.SimpleChannelInboundHandler;
import io.netty.channel.socket.nio.NioSocketChannel;
import io.netty.handler.codec.CodecException;
import io.netty.handler.ssl.NotSslRecordException;
import io.netty.handler.ssl.SslClosedEngineException;
import io.netty.handler.ssl.SslHandler;
import io.netty.util.concurrent.Future;
import io.netty.util.internal.logging.InternalLoggerFactory;
import io.netty.util.internal.logging.JdkLoggerFactory;
import java.io.EOFException;
import java.io.IOException;
import java.net.ProtocolException;
import java.net.SocketTimeoutException;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.SelectionKey;
import java.nio.channels.SocketChannel;
import java.util.logging.Level;
import java.util.logging.Logger;
import javax.net.ssl.SSLEngine;
import org.jspecify.annotations.Nullable;

/** A link through a Netty pipeline: TLS, WebSocket, both or neither. */
@SuppressWarnings("FutureReturnValueIgnored") // The loop is run at once, and failures reach fail().
final class NettyLink implements Link {
  private static final int RETAINED_BYTES = 4 << 20;

  /**
   * The parent of the loggers of our copy of Netty. The JDK would forget it if it were not held.
   */
  private static final Logger NETTY_LOG =
      Logger.getLogger(Channel.class.getPackageName().replaceFirst("[.]channel$", ""));

  static {
    // librti writes no log. Netty would write to the federate's SLF4J or Log4j, or to the console.
    InternalLoggerFactory.setDefaultFactory(JdkLoggerFactory.INSTANCE);
    NETTY_LOG.setLevel(Level.OFF);
  }

  private final SocketSelector selector;
  private final CallerEventLoop loop = new CallerEventLoop();
  private final Channel channel;
  private final boolean webSocket;
  private ByteBuf received = Unpooled.buffer(BUFFER_BYTES);

  /** Whether the socket has given anything since the last read, decodable or not. */
  private boolean heard;

  private @Nullable IOException failure;

  /** The write that Netty has taken and the socket has not, and its size. */
  private @Nullable ChannelFuture writing;

  private int writingBytes;

  private NettyLink(SocketChannel socket, boolean webSocket) throws IOException {
    this.webSocket = webSocket;
    selector = new SocketSelector(socket);
    channel = new NioSocketChannel(socket);
  }

  /** Takes over a connected socket, and shakes hands as far as the settings need. */
  static Link open(
      SocketChannel socket, Settings settings, @Nullable SSLEngine tls, long timeoutNanos)
      throws IOException {
    NettyLink link = new NettyLink(socket, settings.webSocket());
    try {
      link.awaitHandshake(link.start(settings, tls), System.nanoTime() + timeoutNanos);
      return link;
    } catch (IOException | RuntimeException e) {
      link.close();
      throw e;
    }
  }

  /** Builds the pipeline, and returns the last handshake. */
  private Future<?> start(Settings settings, @Nullable SSLEngine tls) throws IOException {
    Future<?> handshake = loop.newSucceededFuture(this);
    channel.pipeline().addLast(new SocketWatcher());
    if (tls != null) {
      SslHandler handler = new SslHandler(tls);
      handler.setHandshakeTimeoutMillis(0);
      channel.pipeline().addLast(handler);
      handshake = handler.handshakeFuture();
    }
    if (webSocket) {
      WebSocketMessages messages = new WebSocketMessages(loop.newPromise());
      messages.addTo(channel.pipeline(), settings);
      handshake = messages.handshake();
    }
    channel.pipeline().addLast(new Receiver());
    loop.register(channel);
    return handshake;
  }

  private void awaitHandshake(Future<?> handshake, long deadlineNanos) throws IOException {
    boolean interrupted = false;
    try {
      for (loop.runNow(); !handshake.isSuccess(); loop.runNow()) {
        long left = deadlineNanos - System.nanoTime();
        checkUsable();
        if (left <= 0) {
          throw new SocketTimeoutException("no answer came");
        }
        interrupted |= Thread.interrupted();
        selector.await(SelectionKey.OP_READ, left);
      }
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  @Override
  public @Nullable ByteBuffer read() throws IOException {
    if (!heard && failure == null) {
      loop.runNow();
    }
    if (!heard) {
      checkUsable();
      return null;
    }
    heard = false;
    ByteBuffer bytes = received.nioBuffer();
    received =
        received.capacity() > RETAINED_BYTES ? Unpooled.buffer(BUFFER_BYTES) : received.clear();
    return bytes;
  }

  @Override
  public int write(ByteBuffer bytes) throws IOException {
    checkUsable();
    if (writing == null) {
      // A WebSocket message holds a whole one of the protocol's, so there the bytes cannot be cut.
      writingBytes = webSocket ? bytes.remaining() : Math.min(bytes.remaining(), BUFFER_BYTES);
      writing =
          channel.writeAndFlush(
              Unpooled.wrappedBuffer(bytes.slice(bytes.position(), writingBytes)));
      loop.runTasks();
    } else {
      // Only a read may take input, or a federate that is backed up could not slow its senders.
      channel.config().setAutoRead(false);
      loop.runNow();
      channel.config().setAutoRead(true);
    }
    if (!writing.isDone()) {
      return 0;
    }
    if (!writing.isSuccess()) {
      fail(writing.cause());
      checkUsable();
    }
    writing = null;
    return writingBytes;
  }

  @Override
  public boolean isReadyFor(int operations) {
    boolean readable = heard || failure != null;
    boolean writable = failure != null || (writing != null && writing.isDone());
    return (readable && (operations & SelectionKey.OP_READ) != 0)
        || (writable && (operations & SelectionKey.OP_WRITE) != 0);
  }

  @Override
  public SocketSelector selector() {
    return selector;
  }

  @Override
  public void close() {
    if (!loop.isShutdown()) {
      fail(new EOFException("the connection is closed"));
      if (channel.isRegistered()) {
        // Below TLS and WebSocket, whose farewells would have to be waited for.
        channel.pipeline().firstContext().close();
      }
      loop.shutdownGracefully();
      selector.close();
    }
  }

  private void checkUsable() throws IOException {
    if (failure != null) {
      throw failure;
    }
  }

  private void fail(Throwable thrown) {
    Throwable cause =
        thrown instanceof CodecException && thrown.getCause() != null ? thrown.getCause() : thrown;
    if (failure != null) {
      return;
    } else if (cause instanceof ClosedChannelException
        || cause instanceof SslClosedEngineException) {
      failure = new EOFException("the executive closed the connection");
    } else if (cause instanceof NotSslRecordException) {
      // Its own message is a dump of the bytes.
      failure = new ProtocolException("the other end does not speak TLS");
    } else if (cause instanceof IOException known) {
      failure = known;
    } else {
      failure = new ProtocolException(cause.getMessage());
      failure.initCause(cause);
    }
  }

  /** A large WebSocket message may take long to arrive, and that is not silence. */
  private final class SocketWatcher extends ChannelInboundHandlerAdapter {
    @Override
    public void channelRead(ChannelHandlerContext context, Object bytes) {
      heard = true;
      context.fireChannelRead(bytes);
    }
  }

  private final class Receiver extends SimpleChannelInboundHandler<ByteBuf> {
    Receiver() {
      super(ByteBuf.class);
    }

    @Override
    protected void channelRead0(ChannelHandlerContext context, ByteBuf bytes) {
      received.writeBytes(bytes);
    }

    @Override
    public void channelInactive(ChannelHandlerContext context) {
      fail(new ClosedChannelException());
    }

    @Override
    public void exceptionCaught(ChannelHandlerContext context, Throwable cause) {
      fail(cause);
    }
  }
}
