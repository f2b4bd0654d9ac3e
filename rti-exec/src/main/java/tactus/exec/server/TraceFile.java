package tactus.exec.server;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import tactus.core.trace.Trace;
import tactus.exec.console.Json;

/** A trace as JSON Lines. A caller waits for the disk, so no event is dropped. */
final class TraceFile implements Trace {
  private static final Logger LOG = LoggerFactory.getLogger(RtiExec.class);
  private static final int FORMAT = 1;
  private static final long FLUSH_MILLIS = 100;

  private final Path file;
  private final Writer out;
  private boolean ended;

  private interface Output {
    void run() throws IOException;
  }

  private TraceFile(Path file, Writer out) {
    this.file = file;
    this.out = out;
  }

  static TraceFile open(Path file, ScheduledExecutorService timer) throws IOException {
    TraceFile trace;
    try {
      trace =
          new TraceFile(
              file,
              Files.newBufferedWriter(file, StandardOpenOption.CREATE, StandardOpenOption.APPEND));
    } catch (IOException e) {
      throw new IOException(
          "cannot write the trace " + file + "; is its folder there, and writable?", e);
    }
    trace.write(new TreeMap<>(Map.of("format", FORMAT, "started", "Tactus " + RtiExec.version())));
    var unused =
        timer.scheduleWithFixedDelay(
            () -> trace.attempt(trace.out::flush), 0, FLUSH_MILLIS, TimeUnit.MILLISECONDS);
    return trace;
  }

  @Override
  public void write(Map<String, Object> event) {
    Map<String, Object> dated = new LinkedHashMap<>();
    dated.put("at", Instant.now().toString());
    dated.putAll(event);
    String line = Json.write(dated) + "\n";
    attempt(() -> out.write(line));
  }

  synchronized void close() {
    attempt(out::close);
    ended = true;
  }

  /** A full disk must not end the federations. */
  private synchronized void attempt(Output output) {
    try {
      if (!ended) {
        output.run();
      }
    } catch (IOException e) {
      ended = true;
      LOG.error("the trace {} ends here: {}", file, e.getMessage());
    }
  }
}
