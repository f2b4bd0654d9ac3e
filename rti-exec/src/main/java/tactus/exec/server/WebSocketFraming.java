package tactus.exec.server;

import io.netty.buffer.ByteBuf;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelPipeline;
import io.netty.handler.codec.DecoderException;
import io.netty.handler.codec.MessageToMessageCodec;
import io.netty.handler.codec.http.HttpObjectAggregator;
import io.netty.handler.codec.http.HttpServerCodec;
import io.netty.handler.codec.http.websocketx.BinaryWebSocketFrame;
import io.netty.handler.codec.http.websocketx.TextWebSocketFrame;
import io.netty.handler.codec.http.websocketx.WebSocketFrame;
import io.netty.handler.codec.http.websocketx.WebSocketServerProtocolConfig;
import io.netty.handler.codec.http.websocketx.WebSocketServerProtocolHandler;
import java.util.List;
import java.util.Set;

/**
 * Carries a session's bytes in binary WebSocket messages: one for each of the protocol's, as
 * Pitch's client needs.
 */
final class WebSocketFraming extends MessageToMessageCodec<WebSocketFrame, ByteBuf> {
  private static final int MAX_REQUEST_BYTES = 8 << 10;

  private final PartialFrameCounter partial;

  private WebSocketFraming(PartialFrameCounter partial) {
    this.partial = partial;
  }

  /** Adds all the handlers that lie between a socket and its {@link Connection}. */
  static void addTo(
      ChannelPipeline pipeline,
      Set<String> origins,
      int maxMessageBytes,
      PartialFrameCounter partial) {
    pipeline.addLast(
        partial,
        new HttpServerCodec(),
        new HttpObjectAggregator(MAX_REQUEST_BYTES),
        new OriginCheck(origins),
        new WebSocketServerProtocolHandler(
            WebSocketServerProtocolConfig.newBuilder()
                .websocketPath("/")
                .checkStartsWith(true)
                .maxFramePayloadLength(maxMessageBytes)
                .build()),
        new WebSocketFraming(partial));
  }

  @Override
  protected void encode(ChannelHandlerContext context, ByteBuf messages, List<Object> out) {
    while (messages.isReadable()) {
      out.add(
          new BinaryWebSocketFrame(
              messages.readRetainedSlice(messages.getInt(messages.readerIndex()))));
    }
  }

  @Override
  protected void decode(ChannelHandlerContext context, WebSocketFrame frame, List<Object> out) {
    if (frame instanceof TextWebSocketFrame) {
      throw new DecoderException("the client sent text, and the Federate Protocol is binary");
    }
    partial.onWholeFrame();
    out.add(frame.content().retain());
  }
}
