package tactus.exec.server;

import io.netty.buffer.ByteBuf;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;
import io.netty.handler.codec.DecoderException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import tactus.core.session.Sessions;

/**
 * Counts what has come of a WebSocket frame. Netty holds that until the frame is whole, so the
 * session, which limits the memory of partial messages, does not see it.
 */
final class PartialFrame extends ChannelInboundHandlerAdapter {
  /** More than one read brings, so that a run of small frames is never charged. */
  private static final int FREE_BYTES = 256 << 10;

  private final Sessions sessions;
  private final BooleanSupplier admitted;
  private long bytes;
  private long charged;
  private @Nullable Future<?> deadline;

  PartialFrame(Sessions sessions, BooleanSupplier admitted) {
    this.sessions = sessions;
    this.admitted = admitted;
  }

  @Override
  public void channelRead(ChannelHandlerContext context, Object message) {
    bytes += message instanceof ByteBuf part ? part.readableBytes() : 0;
    context.fireChannelRead(message);
    if (bytes <= FREE_BYTES) {
      return;
    }
    if (!admitted.getAsBoolean()) {
      refuse(context, "it sent too much before it was let in");
    } else if (!charge(bytes)) {
      refuse(context, "the executive has no room for its large message just now");
    } else {
      deadline =
          context
              .executor()
              .schedule(
                  () -> refuse(context, "the rest of its large message has not come"),
                  sessions.timers().firstMessageNanos(),
                  TimeUnit.NANOSECONDS);
    }
  }

  @Override
  public void channelInactive(ChannelHandlerContext context) {
    clear();
    context.fireChannelInactive();
  }

  /** To be called for each whole frame. */
  void clear() {
    bytes = 0;
    if (charged > 0) {
      charge(0);
    }
  }

  private boolean charge(long total) {
    if (deadline != null) {
      deadline.cancel(false);
    }
    long change = total - charged;
    charged = total;
    return sessions.changeInput(change);
  }

  private static void refuse(ChannelHandlerContext context, String reason) {
    context.fireExceptionCaught(new DecoderException(reason));
  }
}
