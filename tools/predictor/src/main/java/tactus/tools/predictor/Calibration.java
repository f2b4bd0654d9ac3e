package tactus.tools.predictor;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import tactus.benchmarks.speed.Load;
import tactus.benchmarks.speed.SpeedRun;
import tactus.benchmarks.speed.Workload;
import tactus.emulator.control.Addresses;
import tactus.emulator.control.ControlServer;
import tactus.emulator.input.Failures;
import tactus.emulator.line.Line;
import tactus.emulator.line.LineDefinition;
import tactus.emulator.line.Topology;
import tactus.emulator.transfer.Entity;
import tactus.emulator.transfer.Transfer;
import tactus.handler.emulator.Emulator;
import tactus.tools.launcher.process.Daemons;
import tactus.tools.launcher.process.ThisHost;
import tactus.tools.predictor.scenario.Costs;
import tactus.tools.reports.Figures;

/**
 * Measures a machine's costs with the real executive and librti, over loopback. It runs no lockstep
 * and no CSPE, which are what predictions are checked against.
 */
public final class Calibration implements AutoCloseable {
  private static final int FANOUT_RECEIVERS = 5;
  private static final int CYCLES = 5000;
  private static final double KILOBYTES = 65.536;

  /**
   * Microseconds for each unit of a workload: of real time, and of the executive's processor time.
   *
   * @param youth the real time that the first {@code units} took beyond that, in all
   */
  private record Timing(double wall, double executive, double youth, long units) {}

  private final double scale;
  private final Consumer<String> progress;
  private volatile @Nullable SpeedRun running;

  public Calibration(double scale, Consumer<String> progress) {
    this.scale = scale;
    this.progress = progress;
  }

  /** Returns the text of a file of costs. */
  public String measure() throws IOException, InterruptedException {
    Timing stream = time(Workload.STREAM, 0, 1);
    Timing fanout = time(Workload.FANOUT, 0, 0.5);
    Timing pingpong = time(Workload.PINGPONG, 0, 0.25);
    Timing sparse = time(Workload.SPARSE, 0, 0.5);
    Timing payload = time(Workload.PAYLOAD, 1, 0.5);
    Timing regions = time(Workload.REGIONS, 0, 0.5);

    // In a stream the system's calls are shared by hundreds of messages, so the rest is the RTI's.
    double delivery =
        Math.min(
            stream.executive() / 2,
            Math.max(
                stream.executive() / 10,
                (fanout.executive() - stream.executive()) / (FANOUT_RECEIVERS - 1)));
    double message = stream.executive() - delivery;
    // A round trip has two reads and two writes at the executive, and as many at the federates.
    double system = Math.max(0, pingpong.executive() - 2 * stream.executive()) / 4;

    // A hop is half a round trip, with an advance and a grant besides.
    double timing = Math.max(0, sparse.executive() - pingpong.executive() / 2);
    double federateTiming = Math.max(0, sparse.wall() - pingpong.wall() / 2 - timing);
    // The three processes of a round trip take turns, and the sum of 1/n is about its logarithm.
    double youth = pingpong.youth() / (3 * (1 + Math.log((double) pingpong.units())));
    double cycle = emulator(false, 0);
    // After a pause both ends of an exchange have to be woken.
    double wake = Math.max(0, emulator(false, Costs.ASLEEP_MILLIS) - cycle) / 2;
    Map<String, Double> items =
        Map.of(
            Costs.WRITE,
            system,
            Costs.READ,
            system,
            Costs.WAKE,
            wake,
            Costs.YOUTH,
            youth,
            Costs.KILOBYTE,
            payload.executive() / 2 / KILOBYTES,
            Costs.EMULATOR_CYCLE,
            cycle,
            Costs.EMULATOR_ENTITY,
            Math.max(0, emulator(true, 0) - cycle));

    StringBuilder text =
        new StringBuilder(
            "# Microseconds, measured on "
                + Failures.oneLine(ThisHost.description().replaceFirst(".*?: ", ""))
                + "\nformat: 1\n");
    Costs.ITEMS.forEach(
        item ->
            text.append(item)
                .append(": ")
                .append(Figures.brief(requireNonNull(items.get(item))))
                .append('\n'));
    return text
        + "calls:\n"
        + call(Costs.UPDATE, stream.wall() / 2, message)
        + call(Costs.INTERACTION, stream.wall() / 2, message)
        + call(Costs.DELIVERY, stream.wall() / 2, delivery)
        + call(Costs.ADVANCE, federateTiming / 2, timing / 2)
        + call(Costs.GRANT, federateTiming / 2, timing / 2)
        + call(Costs.QUERY, federateTiming / 2, timing / 2)
        + call(
            Costs.REGION,
            federateTiming / 2,
            Math.max(0, regions.executive() - 6 * system - timing));
  }

  private static String call(String name, double federate, double executive) {
    return "  %s: {federate: %s, executive: %s}\n"
        .formatted(name, Figures.brief(federate), Figures.brief(executive));
  }

  private Timing time(Workload workload, int size, double share) throws IOException {
    progress.accept("Measuring " + workload);
    Load load = workload.loads(scale * share).get(size);
    try (SpeedRun run = new SpeedRun(load, List.of())) {
      running = run;
      double young = 1e6 / run.measureCold(Optional.empty()).perSecond();
      SpeedRun.Result result = run.measure();
      double wall = 1e6 / result.perSecond();
      long units = Math.max(1, load.units() / 2);
      return new Timing(
          wall, result.executiveMicros(), Math.max(0, young - wall) * (double) units, units);
    }
  }

  /**
   * One exchange over the control socket, perhaps with an entity that goes in and one that comes
   * out.
   */
  private double emulator(boolean withEntity, int pauseMillis)
      throws IOException, InterruptedException {
    Line line = new Line(Topology.PIPELINE.line("B", 0, 5), visit -> {});
    Entity entity = new Entity("A-1", LineDefinition.OWN_TYPE, List.of("B"), List.of("A"));
    try (ControlServer server = new ControlServer(Addresses.loopback(0))) {
      Thread serving =
          Daemons.start(
              "emulator",
              () -> {
                try {
                  server.serve(line);
                } catch (IOException e) {
                  // Its handler fails too, and tells why.
                }
              });
      int cycles = (int) Math.max(2, CYCLES * scale / (pauseMillis > 0 ? 5 : 1));
      long nanos = 0;
      try (Emulator emulator = Emulator.connect(server.address())) {
        emulator.start();
        for (int i = 0; i < 2 * cycles; i++) {
          if (pauseMillis > 0) {
            Thread.sleep(pauseMillis);
          }
          long start = System.nanoTime();
          emulator.advance(
              withEntity ? List.of(new Transfer(i * line.lookahead(), entity)) : List.of(),
              (i + 1) * line.lookahead());
          nanos += i < cycles ? 0 : System.nanoTime() - start;
        }
      }

      serving.join();
      return (double) nanos / 1e3 / cycles;
    }
  }

  /** Stops any processes that it has running. Any thread may call it. */
  @Override
  public void close() {
    Optional.ofNullable(running).ifPresent(SpeedRun::close);
  }
}
