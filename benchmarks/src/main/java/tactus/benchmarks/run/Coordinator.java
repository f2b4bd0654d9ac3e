package tactus.benchmarks.run;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.net.URLEncoder;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.DoubleConsumer;
import tactus.emulator.trace.Totals;
import tactus.emulator.transfer.Times;
import tactus.handler.middleware.Counts;
import tactus.tools.launcher.process.Launcher;
import tactus.tools.launcher.process.Protocol;
import tactus.tools.launcher.process.Workers;

/**
 * Runs cases on an executive and six federates. The processes serve one run after another, each in
 * a federation of its own. After a failure it can only be closed.
 */
public final class Coordinator implements AutoCloseable {
  /**
   * Starting seven JVMs may be slow on a busy machine, so a short stall time does not apply to it.
   */
  private static final Duration LEAST_START_TIME = Duration.ofSeconds(30);

  private static final List<String> FEDERATES = Protocol.FEDERATE_ROLES;

  private final Launcher launcher;
  private final Workers workers;
  private final Duration stallTime;
  private final Duration startTime;
  private String rti = "";
  private String rtiName = "";
  private int runs;

  /**
   * Unique, because a shared RTI may hold the federations of another benchmark, or their remains.
   */
  private final String federationPrefix = "CSPE-" + UUID.randomUUID() + "-";

  /** Makes a coordinator that gives up on a run when no clock has moved for {@code stallTime}. */
  public Coordinator(Launcher launcher, Duration stallTime) {
    this.launcher = launcher;
    this.workers = new Workers(launcher);
    this.stallTime = stallTime;
    this.startTime = stallTime.compareTo(LEAST_START_TIME) > 0 ? stallTime : LEAST_START_TIME;
  }

  /** Starts the processes, and returns the executive's address. */
  public String start() throws IOException {
    workers.start(Protocol.EXECUTIVE_ROLE);
    startFederates();
    String address = workers.await(Protocol.EXECUTIVE_ROLE, Protocol.LISTENING, startTime);
    // Other makers' clients know this form too.
    rti = "crcAddress=" + address;
    return address;
  }

  /** Starts only the federates, for an RTI that is running and is reached by {@code settings}. */
  public void startOn(String settings) throws IOException {
    rti = settings;
    startFederates();
  }

  private void startFederates() throws IOException {
    for (String federate : FEDERATES) {
      workers.start(federate);
    }
  }

  /** What the federates' RTI library calls itself; empty until a run has used it. */
  public String rtiName() {
    return rtiName;
  }

  /**
   * Runs a case once, and checks its trace against the sequential run.
   *
   * @param progress takes the share of the simulated time that is done, now and then
   * @throws IOException if a process dies or fails, or the run stalls
   */
  public Measurement measure(Case setting, DoubleConsumer progress) throws IOException {
    Totals expected = new Totals();
    setting.runSequentially(expected);

    prepare(setting);

    long startNanos = System.nanoTime();
    tellAll(Protocol.GO);
    Map<String, String> reports =
        workers.await(
            FEDERATES,
            Protocol.FINISHED,
            stallTime,
            new ClockProgress(expected.endTime(), progress));
    Duration wallTime = Duration.ofNanos(System.nanoTime() - startNanos);

    long passes = 0;
    double endTime = 0;
    Counts counts = Counts.NONE;
    for (String report : reports.values()) {
      List<String> words = List.of(report.split(" "));
      passes += Long.parseLong(words.get(0));
      endTime = Math.max(endTime, Times.parse(words.get(1)));
      long[] counted = words.stream().skip(2).mapToLong(Long::parseLong).toArray();
      counts = counts.plus(new Counts(counted[0], counted[1], counted[2]));
    }
    Optional<String> mismatch = TraceCheck.firstMismatch(setting, this::nextRows);
    return new Measurement(setting, wallTime, endTime, passes, counts, mismatch);
  }

  private void prepare(Case setting) throws IOException {
    runs++;
    Duration patience = runs == 1 ? startTime : stallTime;
    tellAll(
        String.join(
            " ",
            Protocol.PREPARE,
            URLEncoder.encode(rti, UTF_8),
            federationPrefix + runs,
            setting.format()));
    if (!setting.middleware().usesRti()) {
      Map<String, String> addresses =
          workers.await(FEDERATES, Protocol.LISTENING, patience, clock -> false);
      tellAll(
          Protocol.LINKS + " " + String.join(" ", FEDERATES.stream().map(addresses::get).toList()));
    }
    Map<String, String> names = workers.await(FEDERATES, Protocol.READY, patience, clock -> false);
    if (setting.middleware().usesRti()) {
      rtiName = requireNonNull(names.get(FEDERATES.get(0)));
      for (String federate : FEDERATES) {
        if (!rtiName.equals(names.get(federate))) {
          throw new IOException(
              "%s has the RTI library %s, but %s has %s; give all agents the same --rti-classpath"
                  .formatted(
                      launcher.nameOf(FEDERATES.get(0)),
                      rtiName,
                      launcher.nameOf(federate),
                      names.get(federate)));
        }
      }
    }
  }

  private void tellAll(String order) {
    FEDERATES.forEach(federate -> workers.send(federate, order));
  }

  private List<String> nextRows(String federate) throws IOException {
    String role = Protocol.federateRole(federate);
    workers.send(role, Protocol.TRACE);
    String rows = workers.await(role, Protocol.ROWS, stallTime);
    return rows.isEmpty() ? List.of() : List.of(rows.split(Protocol.ROW_SEPARATOR));
  }

  /** Stops the processes, and returns when they are gone. Any thread may call it. */
  @Override
  public void close() {
    workers.close();
  }

  /**
   * Counts a clock as progress only up to the model's end. If an entity were lost, the federates
   * would wait for it for ever, with their clocks running.
   */
  private static final class ClockProgress implements Workers.ProgressTest {
    private final double endTime;
    private final DoubleConsumer progress;
    private double reached;

    ClockProgress(double endTime, DoubleConsumer progress) {
      this.endTime = endTime;
      this.progress = progress;
    }

    @Override
    public boolean isProgress(double clock) {
      double before = reached;
      reached = Math.max(reached, Math.min(clock, endTime));
      progress.accept(reached / endTime);
      return reached > before;
    }
  }
}
