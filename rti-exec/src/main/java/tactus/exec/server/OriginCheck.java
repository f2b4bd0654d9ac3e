package tactus.exec.server;

import io.netty.channel.ChannelFutureListener;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;
import io.netty.handler.codec.http.DefaultFullHttpResponse;
import io.netty.handler.codec.http.FullHttpRequest;
import io.netty.handler.codec.http.HttpHeaderNames;
import io.netty.handler.codec.http.HttpResponseStatus;
import io.netty.handler.codec.http.HttpVersion;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import tactus.exec.access.LiteralHosts;

/**
 * Refuses a WebSocket that a web page asks for, unless its origin is allowed. A browser lets any
 * page call any address, so without this every site that a user visits could join the user's
 * federations.
 */
final class OriginCheck extends ChannelInboundHandlerAdapter {
  private static final Logger LOG = LoggerFactory.getLogger(RtiExec.class);

  private final Set<String> allowed;

  OriginCheck(Set<String> allowed) {
    this.allowed = allowed;
  }

  static String normalized(String origin) {
    return origin.strip().toLowerCase(Locale.ROOT).replaceFirst("/$", "");
  }

  @Override
  @SuppressWarnings(
      "FutureReturnValueIgnored") // The connection is closed whatever becomes of the answer.
  public void channelRead(ChannelHandlerContext context, Object message) {
    if (!(message instanceof FullHttpRequest request)) {
      context.fireChannelRead(message);
      return;
    }
    String host = request.headers().get(HttpHeaderNames.HOST, "").toLowerCase(Locale.ROOT);
    List<String> origins = new ArrayList<>(request.headers().getAll(HttpHeaderNames.ORIGIN));
    origins.addAll(request.headers().getAll(HttpHeaderNames.SEC_WEBSOCKET_ORIGIN));
    Optional<String> foreign =
        origins.stream()
            .map(OriginCheck::normalized)
            .filter(origin -> !isAllowed(origin, host))
            .findFirst();
    if (foreign.isEmpty()) {
      context.fireChannelRead(message);
      return;
    }
    request.release();
    LOG.warn(
        "refused a WebSocket from a page of {}; --allow-origin would let it in",
        LogText.oneLine(foreign.get()));
    context
        .writeAndFlush(
            new DefaultFullHttpResponse(HttpVersion.HTTP_1_1, HttpResponseStatus.FORBIDDEN))
        .addListener(ChannelFutureListener.CLOSE);
  }

  /** Some libraries give the server itself as the origin. */
  private boolean isAllowed(String origin, String host) {
    return allowed.contains(origin)
        || (LiteralHosts.include(host) && origin.endsWith("://" + host));
  }
}
