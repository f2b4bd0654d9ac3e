package tactus.exec.server;

import io.netty.buffer.ByteBuf;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;
import java.util.function.LongConsumer;

/**
 * Counts what has come of a WebSocket frame. Netty holds that until the frame is whole, so the
 * session, which limits the memory and the time of partial messages, has to be told of it.
 */
final class PartialFrameCounter extends ChannelInboundHandlerAdapter {
  /** More than one read brings, so that a run of small frames is never reported. */
  private static final int UNREPORTED_BYTES = 256 << 10;

  private final LongConsumer report;
  private long bytes;
  private boolean reported;

  PartialFrameCounter(LongConsumer report) {
    this.report = report;
  }

  @Override
  public void channelRead(ChannelHandlerContext context, Object message) {
    bytes += message instanceof ByteBuf part ? part.readableBytes() : 0;
    context.fireChannelRead(message);
    if (bytes > UNREPORTED_BYTES) {
      reported = true;
      report.accept(bytes);
    }
  }

  void onWholeFrame() {
    bytes = 0;
    if (reported) {
      reported = false;
      report.accept(0);
    }
  }
}
