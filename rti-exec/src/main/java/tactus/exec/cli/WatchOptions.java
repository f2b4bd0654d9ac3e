package tactus.exec.cli;

import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import tactus.exec.server.ExecSettings;

/** The options of {@code tactus exec} that let an operator see into it. */
final class WatchOptions {
  @Option(
      names = "--console",
      paramLabel = "PORT",
      description =
          "Serves the web console, /metrics and /health on this port; 0 takes a free one.")
  private @Nullable Integer port;

  @Option(
      names = "--console-bind",
      paramLabel = "ADDRESS",
      description = "The console's address, whatever --bind is (default: 127.0.0.1).")
  private @Nullable String bind;

  @Option(
      names = "--overdue",
      paramLabel = "SECONDS",
      description = "How long a wait may stand still before the log explains it (default: 10).")
  private double overdue = (double) ExecSettings.DEFAULT_OVERDUE.toMillis() / 1000;

  @Option(
      names = "--trace",
      paramLabel = "FILE",
      description = "Appends each call and callback to FILE, as a line of JSON.")
  private @Nullable Path trace;

  Optional<InetSocketAddress> console() {
    if (port == null && bind != null) {
      throw new IllegalArgumentException("--console-bind needs --console PORT");
    }
    return Optional.ofNullable(port)
        .map(
            number ->
                AccessOptions.address(
                    "--console-bind",
                    Objects.requireNonNullElse(bind, "127.0.0.1"),
                    "--console",
                    number));
  }

  void applyTo(ExecSettings settings) {
    console().ifPresent(settings::console);
    Optional.ofNullable(trace).ifPresent(settings::trace);
    settings.overdue(Duration.ofNanos(LimitOptions.nanos("--overdue", overdue, 1)));
  }
}
