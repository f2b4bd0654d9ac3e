package tactus.exec.server;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.Supplier;
import tactus.core.execution.Directory;
import tactus.core.status.Contents;
import tactus.core.status.ExecutiveStatus;
import tactus.core.status.FederationStatus;
import tactus.exec.console.Overseer;

/**
 * Reaches the federations for an operator, by handing each question to the thread that owns the
 * answer.
 */
final class OperatorRequests implements Overseer {
  private static final long TIMEOUT_SECONDS = 5;

  private final ServerContext server;

  OperatorRequests(ServerContext server) {
    this.server = server;
  }

  @Override
  public CompletableFuture<ExecutiveStatus> status() {
    List<CompletableFuture<FederationStatus>> parts =
        server.sessions().directory().entries().stream()
            .map(entry -> on(server.loopOf(entry), () -> server.sessions().statusOf(entry)))
            .toList();
    return CompletableFuture.allOf(parts.toArray(CompletableFuture<?>[]::new))
        .thenApply(
            done ->
                new ExecutiveStatus(
                    ExecutiveStatus.FORMAT,
                    RtiExec.version(),
                    TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - server.startNanos()),
                    server.sessions().count(),
                    parts.stream().map(CompletableFuture::join).toList()));
  }

  @Override
  public CompletableFuture<Void> ping() {
    return CompletableFuture.allOf(
        server.loops().map(loop -> on(loop, () -> true)).toArray(CompletableFuture<?>[]::new));
  }

  @Override
  public CompletableFuture<Optional<Object>> look(
      String federation, Function<Contents, Object> view) {
    return in(
        federation, Optional.empty(), entry -> Optional.of(view.apply(entry.fedExec().contents())));
  }

  @Override
  public CompletableFuture<Boolean> evict(
      String federation, String federate, int handle, String operator) {
    return in(
        federation,
        false,
        entry ->
            server
                .loopOf(entry)
                .evict(entry, federate, handle, "an operator at " + operator + " evicted it"));
  }

  private <T> CompletableFuture<T> in(
      String federation, T ifAbsent, Function<Directory.Entry, T> work) {
    return server.sessions().directory().entries().stream()
        .filter(entry -> entry.fedExec().name().equals(federation))
        .findFirst()
        .map(entry -> on(server.loopOf(entry), () -> work.apply(entry)))
        .orElseGet(() -> CompletableFuture.completedFuture(ifAbsent));
  }

  private static <T> CompletableFuture<T> on(SessionLoop loop, Supplier<T> work) {
    return CompletableFuture.supplyAsync(work, loop.eventLoop())
        .orTimeout(TIMEOUT_SECONDS, TimeUnit.SECONDS);
  }
}
