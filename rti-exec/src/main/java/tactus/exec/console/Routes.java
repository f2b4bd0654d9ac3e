package tactus.exec.console;

import io.netty.handler.codec.http.FullHttpResponse;
import io.netty.handler.codec.http.HttpResponseStatus;
import io.netty.handler.codec.http.QueryStringDecoder;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tactus.core.status.Contents;

/** What the console answers at each path, once a request has been let in. */
final class Routes {
  static final String HEALTH = "/health";
  static final String EVICT = "/api/evict";
  private static final int INSTANCES_SHOWN = 200;
  private static final Pattern FILE = Pattern.compile("/([a-z]+\\.(html|css|js|svg))");
  private static final Map<String, String> TYPES =
      Map.of(
          "html", "text/html", "css", "text/css", "js", "text/javascript", "svg", "image/svg+xml");

  private final Overseer overseer;
  private final Executor thread;

  /**
   * Responses are serialized on {@code thread}, so that no federation's thread spends time on that.
   */
  Routes(Overseer overseer, Executor thread) {
    this.overseer = overseer;
    this.thread = thread;
  }

  /** Throws {@link IllegalArgumentException} if the query lacks what the path needs. */
  CompletableFuture<FullHttpResponse> answer(QueryStringDecoder query, InetAddress peer) {
    return switch (query.path()) {
      case HEALTH -> overseer.ping().thenApply(done -> Responses.text(HttpResponseStatus.OK, "ok"));
      case "/metrics" ->
          overseer
              .status()
              .thenApplyAsync(
                  status -> Responses.of(HttpResponseStatus.OK, Metrics.TYPE, Metrics.of(status)),
                  thread);
      case "/api/status" -> overseer.status().thenApplyAsync(Responses::json, thread);
      case "/api/declarations" -> look(query, Contents::declarations);
      case "/api/classes" -> look(query, Contents::classes);
      case "/api/objects" -> {
        String filter = query.parameters().getOrDefault("filter", List.of("")).get(0);
        yield look(query, contents -> contents.instances(filter, INSTANCES_SHOWN));
      }
      case EVICT -> evict(query, peer);
      default ->
          CompletableFuture.completedFuture(
              file(query.path().equals("/") ? "/index.html" : query.path()));
    };
  }

  private CompletableFuture<FullHttpResponse> look(
      QueryStringDecoder query, Function<Contents, Object> view) {
    return overseer
        .look(required(query, "federation"), view)
        .thenApplyAsync(
            found ->
                found
                    .map(Responses::json)
                    .orElseGet(
                        () ->
                            Responses.text(
                                HttpResponseStatus.NOT_FOUND, "There is no such federation.")),
            thread);
  }

  /**
   * The handle keeps a page that is out of date from evicting a newer federate of the same name.
   */
  private CompletableFuture<FullHttpResponse> evict(QueryStringDecoder query, InetAddress peer) {
    String handle = required(query, "handle");
    if (!handle.matches("[0-9]{1,9}")) {
      throw new IllegalArgumentException("'handle' must be the federate's number in /api/status");
    }
    return overseer
        .evict(
            required(query, "federation"),
            required(query, "federate"),
            Integer.parseInt(handle),
            peer.getHostAddress())
        .thenApply(
            found ->
                found
                    ? Responses.text(HttpResponseStatus.OK, "Evicted.")
                    : Responses.text(HttpResponseStatus.NOT_FOUND, "That federate is not joined."));
  }

  private static String required(QueryStringDecoder query, String key) {
    List<String> values = query.parameters().get(key);
    if (values == null) {
      throw new IllegalArgumentException("the query lacks '" + key + "'");
    }
    return values.get(0);
  }

  private static FullHttpResponse file(String path) {
    Matcher name = FILE.matcher(path);
    try (InputStream in = name.matches() ? Routes.class.getResourceAsStream(name.group(1)) : null) {
      return in == null
          ? Responses.text(HttpResponseStatus.NOT_FOUND, "There is no such page.")
          : Responses.of(
              HttpResponseStatus.OK,
              TYPES.get(name.group(2)) + "; charset=utf-8",
              in.readAllBytes());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
