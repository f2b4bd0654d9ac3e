package tactus.exec.server;

import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import io.netty.channel.Channel;
import io.netty.channel.ChannelFutureListener;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;
import io.netty.channel.WriteBufferWaterMark;
import io.netty.channel.unix.UnixChannel;
import io.netty.handler.codec.DecoderException;
import io.netty.handler.ssl.NotSslRecordException;
import io.netty.util.ReferenceCountUtil;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import tactus.core.wire.WireWriter;

/** One socket, which carries one session. It runs on that session's event loop. */
// A write or close that fails closes the channel, which channelInactive hears of.
@SuppressWarnings("FutureReturnValueIgnored")
final class Connection extends ChannelInboundHandlerAdapter {
  /** With more than the high mark unsent, those who send to a connection are no longer read. */
  static final WriteBufferWaterMark BACKLOG = new WriteBufferWaterMark(1 << 20, 4 << 20);

  private static final long CLOSE_SECONDS = 5;

  private final Channel channel;
  private final Transport transport;
  private final InetSocketAddress peer;
  private volatile @Nullable SessionHost host;
  private volatile boolean networkFailed;
  private int queuedWrites;

  Connection(Channel channel, Transport transport) {
    this.channel = channel;
    this.transport = transport;
    this.peer = (InetSocketAddress) channel.remoteAddress();
  }

  void setOwner(SessionHost owner) {
    host = owner;
  }

  /** Closes it at once, and tells its session nothing more. */
  void abandon() {
    host = null;
    channel.close();
  }

  InetSocketAddress peer() {
    return peer;
  }

  Channel channel() {
    return channel;
  }

  void partlyReceived(long heldBytes) {
    SessionHost owner = host;
    if (owner != null) {
      owner.partlyReceived(heldBytes);
    }
  }

  boolean failedInTheNetwork() {
    return networkFailed;
  }

  @Override
  public void channelRead(ChannelHandlerContext context, Object message) {
    try {
      SessionHost owner = host;
      if (owner != null && message instanceof ByteBuf bytes) {
        owner.receive(
            bytes.nioBufferCount() == 1
                ? bytes.internalNioBuffer(bytes.readerIndex(), bytes.readableBytes())
                : bytes.nioBuffer());
      }
    } finally {
      ReferenceCountUtil.release(message);
    }
  }

  @Override
  public void channelWritabilityChanged(ChannelHandlerContext context) {
    SessionHost owner = host;
    if (owner != null && channel.isWritable()) {
      owner.onDrained();
    }
  }

  @Override
  public void channelInactive(ChannelHandlerContext context) {
    reportClosed();
  }

  void reportClosed() {
    SessionHost owner = host;
    if (owner != null) {
      owner.onClosed(this);
    }
  }

  @Override
  public void exceptionCaught(ChannelHandlerContext context, Throwable cause) {
    SessionHost owner = host;
    if (cause instanceof IOException failure) {
      networkFailed |= SocketFailures.isNetworkFailureOfRead(failure);
    } else if (owner != null && cause instanceof DecoderException) {
      boolean plain = cause.getCause() instanceof NotSslRecordException;
      // That exception quotes the bytes, which may hold a password.
      owner.warn(
          "closing the connection: "
              + (plain
                  ? "this port is for TLS, and the client does not use it"
                  : cause.getMessage()),
          null);
    } else if (owner != null) {
      owner.warn("closing the connection after a fault in the executive", cause);
    }
    channel.close();
  }

  void write(WireWriter output, SessionLoop loop) {
    int written = 0;
    if (queuedWrites == 0
        && transport == Transport.TCP
        && channel instanceof UnixChannel socket
        && channel.isActive()) {
      try {
        written = loop.directWriter().write(socket, output.array(), output.size());
      } catch (IOException e) {
        // The system reports the cause only once, so the pipeline must not be left to find it.
        onWriteFailed(e);
        return;
      }
    }
    if (written < output.size()) {
      ByteBuf bytes = channel.alloc().ioBuffer(output.size() - written);
      bytes.writeBytes(output.array(), written, output.size() - written);
      queuedWrites++;
      channel
          .writeAndFlush(bytes)
          .addListener(
              outcome -> {
                queuedWrites--;
                if (outcome.cause() != null) {
                  onWriteFailed(outcome.cause());
                }
              });
    }
  }

  private void onWriteFailed(Throwable cause) {
    if (cause instanceof IOException failure) {
      networkFailed |= SocketFailures.isNetworkFailureOfWrite(failure);
      channel.close();
    } else if (channel.isActive()) {
      channel.pipeline().fireExceptionCaught(cause);
    }
  }

  void closeWhenWritten() {
    // Pitch's WebSocket client drops what it has not read when the connection closes, so that
    // client is left to close it.
    if (!transport.isWebSocket()) {
      channel.writeAndFlush(Unpooled.EMPTY_BUFFER).addListener(ChannelFutureListener.CLOSE);
    }
    // A peer that has stopped reading would never let the last bytes out.
    Future<?> deadline =
        channel.eventLoop().schedule(() -> channel.close(), CLOSE_SECONDS, TimeUnit.SECONDS);
    channel.closeFuture().addListener(closed -> deadline.cancel(false));
  }
}
