package tactus.exec.console;

import io.netty.channel.Channel;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.SimpleChannelInboundHandler;
import io.netty.handler.codec.http.FullHttpRequest;
import io.netty.handler.codec.http.FullHttpResponse;
import io.netty.handler.codec.http.HttpHeaderNames;
import io.netty.handler.codec.http.HttpHeaders;
import io.netty.handler.codec.http.HttpMethod;
import io.netty.handler.codec.http.HttpResponseStatus;
import io.netty.handler.codec.http.QueryStringDecoder;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.ArrayDeque;
import java.util.Objects;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One connection to the console. Its requests are answered one at a time, in order. */
@SuppressWarnings("FutureReturnValueIgnored") // A write that fails closes the channel.
final class ConsoleConnection extends SimpleChannelInboundHandler<FullHttpRequest> {
  private static final Logger LOG = LoggerFactory.getLogger(Console.class);
  private static final int MOST_WAITING = 8;

  private record Request(boolean whole, HttpMethod method, String uri, HttpHeaders headers) {}

  private final Routes routes;
  private final Gate gate;
  private final Queue<Request> waiting = new ArrayDeque<>();

  ConsoleConnection(Routes routes, Gate gate) {
    this.routes = routes;
    this.gate = gate;
  }

  @Override
  protected void channelRead0(ChannelHandlerContext context, FullHttpRequest request) {
    waiting.add(
        new Request(
            request.decoderResult().isSuccess(),
            request.method(),
            request.uri(),
            request.headers()));
    if (waiting.size() > MOST_WAITING) {
      context.close();
    } else if (waiting.size() == 1) {
      serveFirst(context.channel());
    }
  }

  @Override
  public void exceptionCaught(ChannelHandlerContext context, Throwable cause) {
    LOG.debug("closing a connection to the console", cause);
    context.close();
  }

  private void serveFirst(Channel channel) {
    CompletableFuture.completedFuture(waiting.element())
        .thenCompose(request -> answer(request, channel))
        .exceptionally(ConsoleConnection::failure)
        .thenAccept(
            response ->
                channel
                    .writeAndFlush(response)
                    .addListener(
                        written -> {
                          waiting.remove();
                          if (written.isSuccess() && !waiting.isEmpty()) {
                            serveFirst(channel);
                          }
                        }));
  }

  private CompletableFuture<FullHttpResponse> answer(Request request, Channel channel) {
    QueryStringDecoder query = new QueryStringDecoder(request.uri());
    InetAddress peer = ((InetSocketAddress) channel.remoteAddress()).getAddress();
    FullHttpResponse refusal = refusalOf(request, query.path());
    if (refusal != null) {
      return CompletableFuture.completedFuture(refusal);
    } else if (query.path().equals(Routes.HEALTH)) {
      return routes.answer(query, peer);
    }
    return gate.admits(request.headers(), peer, channel::isActive)
        .thenComposeAsync(
            admitted ->
                admitted
                    ? routes.answer(query, peer)
                    : CompletableFuture.completedFuture(challenge()),
            channel.eventLoop());
  }

  private @Nullable FullHttpResponse refusalOf(Request request, String path) {
    boolean changes = path.equals(Routes.EVICT);
    Set<HttpMethod> allowed =
        changes ? Set.of(HttpMethod.POST) : Set.of(HttpMethod.GET, HttpMethod.HEAD);
    FullHttpResponse refusal = null;
    if (!request.whole()) {
      refusal =
          Responses.text(
              HttpResponseStatus.BAD_REQUEST, "This is the console's port, and it speaks HTTP.");
      refusal.headers().set(HttpHeaderNames.CONNECTION, "close");
    } else if (!allowed.contains(request.method())) {
      refusal =
          Responses.text(HttpResponseStatus.METHOD_NOT_ALLOWED, "That method is not served here.");
      refusal.headers().set(HttpHeaderNames.ALLOW, changes ? "POST" : "GET, HEAD");
    } else if (!path.equals(Routes.HEALTH) && !gate.knowsHost(request.headers())) {
      refusal =
          Responses.text(
              HttpResponseStatus.FORBIDDEN,
              "A console with no password answers only to its address. To use this name, give 'tactus exec' --passwords, or --allow-origin http://NAME:PORT.");
    } else if (changes && !gate.allowsChange(request.headers())) {
      refusal =
          Responses.text(
              HttpResponseStatus.FORBIDDEN,
              "An eviction needs the header "
                  + Gate.CONFIRMATION
                  + ", and cannot come from another site.");
    }
    return refusal;
  }

  private static FullHttpResponse challenge() {
    FullHttpResponse response =
        Responses.text(
            HttpResponseStatus.UNAUTHORIZED, "Give the executive's password, with any user name.");
    response
        .headers()
        .set(HttpHeaderNames.WWW_AUTHENTICATE, "Basic realm=\"Tactus\", charset=\"UTF-8\"");
    return response;
  }

  private static FullHttpResponse failure(Throwable wrapped) {
    Throwable cause = Objects.requireNonNullElse(wrapped.getCause(), wrapped);
    if (cause instanceof IllegalArgumentException) {
      return Responses.text(HttpResponseStatus.BAD_REQUEST, String.valueOf(cause.getMessage()));
    } else if (cause instanceof TimeoutException) {
      return Responses.text(
          HttpResponseStatus.SERVICE_UNAVAILABLE, "A federation's thread does not answer.");
    }
    LOG.warn("a fault in the console", cause);
    return Responses.text(
        HttpResponseStatus.INTERNAL_SERVER_ERROR, "The console failed; see the executive's log.");
  }
}
