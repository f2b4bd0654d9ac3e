package tactus.benchmarks.speed;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URLEncoder;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Base64;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.HdrHistogram.Histogram;
import tactus.tools.launcher.process.LocalLauncher;
import tactus.tools.launcher.process.Protocol;
import tactus.tools.launcher.process.Workers;

/** Runs one load in new processes, so that it gets no compiled code or garbage from another run. */
public final class SpeedRun implements AutoCloseable {
  /** A process that dies is noticed at once; this is only for an RTI that hangs. */
  private static final Duration PATIENCE = Duration.ofMinutes(10);

  /** The JVM options that bin/tactus gives an executive. Federates get the JVM's defaults. */
  private static final List<String> EXECUTIVE_OPTIONS =
      List.of(
          "-XX:+UseSerialGC",
          "-Xms32m",
          "-XX:FreqInlineSize=50",
          "-XX:InlineSmallCode=500",
          "-XX:MaxInlineLevel=4");

  /**
   * A timed round.
   *
   * @param perSecond of the workload's units
   * @param latencies in nanoseconds; empty where the workload has none
   * @param executiveMicros the executive's processor time for each unit
   */
  public record Result(
      double perSecond, Histogram latencies, double executiveMicros, Usage executive) {}

  private final Load load;
  private final List<String> processes;
  private final Workers workers;
  private boolean ownExecutive;

  public SpeedRun(Load load, List<Path> rtiClassPath) {
    this.load = load;
    processes = IntStream.range(0, load.processes()).mapToObj(i -> "process " + i).toList();
    workers =
        new Workers(
            new LocalLauncher(SpeedWorker.class, rtiClassPath)
                .withJvmOptions(
                    role -> role.equals(Protocol.EXECUTIVE_ROLE) ? EXECUTIVE_OPTIONS : List.of()));
  }

  /**
   * Starts the processes, and has them play a round of half the size.
   *
   * @param settings those of a running RTI; without them it starts an executive
   */
  public void warmUp(Optional<String> settings) throws IOException {
    measureCold(settings);
  }

  /** As {@link #warmUp}, and returns what that round took. */
  public Result measureCold(Optional<String> settings) throws IOException {
    ownExecutive = settings.isEmpty();
    for (String role :
        ownExecutive
            ? Stream.concat(Stream.of(Protocol.EXECUTIVE_ROLE), processes.stream()).toList()
            : processes) {
      workers.start(role);
    }
    String rti =
        ownExecutive
            ? "crcAddress=" + workers.await(Protocol.EXECUTIVE_ROLE, Protocol.LISTENING, PATIENCE)
            : settings.get();
    String federation = "Speed-" + UUID.randomUUID() + "-";
    ask(
        String.join(
            " ", Protocol.PREPARE, URLEncoder.encode(rti, UTF_8), federation, load.format()),
        Protocol.READY);
    return play(load.count() / 2);
  }

  public Result measure() throws IOException {
    return play(load.count());
  }

  private Result play(int count) throws IOException {
    Usage before = usage(false);
    long start = System.nanoTime();
    ask(Protocol.GO + " " + count, Protocol.FINISHED);
    double seconds = (double) (System.nanoTime() - start) / 1e9;
    Usage after = usage(count == load.count());
    Histogram latencies = new Histogram(2);
    for (String encoded : ask(Protocol.TRACE, Protocol.ROWS)) {
      latencies.add(
          Histogram.decodeFromByteBuffer(ByteBuffer.wrap(Base64.getDecoder().decode(encoded)), 0));
    }
    double units = (double) load.units() * count / load.count();
    return new Result(
        units / seconds,
        latencies,
        (double) (after.cpuNanos() - before.cpuNanos()) / 1e3 / units,
        after);
  }

  /** Has the federates resign and destroy their federations, if the RTI outlives this run. */
  public void leave() throws IOException {
    if (!ownExecutive) {
      ask(SpeedWorker.LEAVE, SpeedWorker.LEAVE);
    }
  }

  private Collection<String> ask(String order, String answer) throws IOException {
    processes.forEach(process -> workers.send(process, order));
    return workers.await(processes, answer, PATIENCE, clock -> false).values();
  }

  private Usage usage(boolean collect) throws IOException {
    if (!ownExecutive) {
      return Usage.UNKNOWN;
    }
    workers.send(Protocol.EXECUTIVE_ROLE, SpeedWorker.USAGE + " " + collect);
    return Usage.parse(workers.await(Protocol.EXECUTIVE_ROLE, SpeedWorker.USAGE, PATIENCE));
  }

  /** Stops the processes, and returns when they are gone. Any thread may call it. */
  @Override
  public void close() {
    workers.close();
  }
}
