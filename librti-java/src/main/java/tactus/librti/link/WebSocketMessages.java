package tactus.librti.link;

import io.netty.buffer.ByteBuf;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelPipeline;
import io.netty.handler.codec.MessageToMessageCodec;
import io.netty.handler.codec.http.DefaultHttpHeaders;
import io.netty.handler.codec.http.HttpClientCodec;
import io.netty.handler.codec.http.HttpHeaderNames;
import io.netty.handler.codec.http.HttpObjectAggregator;
import io.netty.handler.codec.http.websocketx.BinaryWebSocketFrame;
import io.netty.handler.codec.http.websocketx.TextWebSocketFrame;
import io.netty.handler.codec.http.websocketx.WebSocketClientProtocolConfig;
import io.netty.handler.codec.http.websocketx.WebSocketClientProtocolHandler;
import io.netty.handler.codec.http.websocketx.WebSocketClientProtocolHandler.ClientHandshakeStateEvent;
import io.netty.handler.codec.http.websocketx.WebSocketFrame;
import io.netty.util.concurrent.Future;
import io.netty.util.concurrent.Promise;
import java.net.ProtocolException;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.List;

/** Carries each of the protocol's messages in a binary WebSocket message of its own. */
final class WebSocketMessages extends MessageToMessageCodec<WebSocketFrame, ByteBuf> {
  private static final int MAX_RESPONSE_BYTES = 64 << 10;

  private final Promise<Void> handshake;

  WebSocketMessages(Promise<Void> handshake) {
    super(WebSocketFrame.class, ByteBuf.class);
    this.handshake = handshake;
  }

  /** Adds itself, after the handlers that it needs. */
  void addTo(ChannelPipeline pipeline, Settings settings) throws ProtocolException {
    pipeline.addLast(
        new HttpClientCodec(),
        new HttpObjectAggregator(MAX_RESPONSE_BYTES),
        new WebSocketClientProtocolHandler(
            WebSocketClientProtocolConfig.newBuilder()
                .webSocketUri(uriOf(settings))
                // An origin marks a web page, which the executive refuses unless it is listed.
                .generateOriginHeader(false)
                // The link has a deadline of its own.
                .handshakeTimeoutMillis(Integer.MAX_VALUE)
                .maxFramePayloadLength(Integer.MAX_VALUE / 2)
                // A URI has no host if the name has an underscore, as those of containers do.
                .customHeaders(
                    new DefaultHttpHeaders().set(HttpHeaderNames.HOST, settings.authority()))
                .build()),
        this);
  }

  private static URI uriOf(Settings settings) throws ProtocolException {
    try {
      return new URI(settings.address() + "/");
    } catch (URISyntaxException e) {
      throw new ProtocolException(e.getMessage());
    }
  }

  Future<Void> handshake() {
    return handshake;
  }

  @Override
  public void userEventTriggered(ChannelHandlerContext context, Object event) {
    if (event == ClientHandshakeStateEvent.HANDSHAKE_COMPLETE) {
      handshake.trySuccess(null);
    }
  }

  @Override
  protected void encode(ChannelHandlerContext context, ByteBuf messages, List<Object> out) {
    while (messages.isReadable()) {
      int size = messages.getInt(messages.readerIndex());
      out.add(new BinaryWebSocketFrame(messages.readRetainedSlice(size)));
    }
  }

  @Override
  protected void decode(ChannelHandlerContext context, WebSocketFrame frame, List<Object> out)
      throws ProtocolException {
    if (frame instanceof TextWebSocketFrame) {
      throw new ProtocolException("the server sent text, and the Federate Protocol is binary");
    }
    out.add(frame.content().retain());
  }
}
