package tactus.tools.predictor.federation;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.HdrHistogram.Histogram;
import tactus.emulator.line.Topology;
import tactus.tools.predictor.machine.Work;
import tactus.tools.predictor.network.Transmitter;
import tactus.tools.predictor.scenario.FederateGroup;
import tactus.tools.predictor.scenario.Scenario;
import tactus.tools.reports.Figures;

/** Runs one replication of a scenario, and takes its figures. */
public final class Simulation {
  private static final long MOST_EVENTS = 300_000_000;

  private final Replication replication;
  private final ScenarioFom fom;
  private final SimulatedExecutive executive;
  private final Map<String, GroupCounts> countsByGroup = new LinkedHashMap<>();
  private final Map<Figure, Double> figures = new LinkedHashMap<>();
  private int endedHandlers;

  private Simulation(Scenario scenario, long seed, int number) {
    replication = new Replication(scenario, seed, number);
    fom =
        new ScenarioFom(
            scenario.benchmark() == null ? scenario.classes() : CspeFederate.CLASSES,
            scenario.space());
    executive = new SimulatedExecutive(replication, fom.fdd());
  }

  /**
   * Runs the replication that has this number, and returns its figures.
   *
   * @throws IllegalArgumentException if it cannot be run to its end, with the reason for the user
   */
  public static Map<Figure, Double> run(Scenario scenario, long seed, int number) {
    Simulation simulation = new Simulation(scenario, seed, number);
    simulation.setUp();
    if (!simulation.replication.clock().run(MOST_EVENTS)) {
      throw new IllegalArgumentException(
          "the run is past the limit of %s events at %s s; give it fewer 'seconds', or its federates a 'pace'"
              .formatted(MOST_EVENTS, Figures.brief(simulation.replication.clock().now() / 1000)));
    }
    simulation.measure();
    return simulation.figures;
  }

  private void setUp() {
    for (FederateGroup group : replication.scenario().groups()) {
      FederateGroup.Timing time = group.time();
      boolean keepsTime = time != null && (time.regulating() || time.constrained());
      GroupCounts counts = addGroup(group.name(), group.names().size(), keepsTime);
      for (int i = 0; i < counts.federates; i++) {
        new ScenarioFederate(replication, executive, fom, group, i, counts).start();
      }
    }
    Scenario.Benchmark benchmark = replication.scenario().benchmark();
    for (int i = 0; benchmark != null && i < Topology.FEDERATES.size(); i++) {
      GroupCounts counts = addGroup(Topology.FEDERATES.get(i), 1, true);
      new CspeFederate(replication, executive, fom, benchmark, i, counts, this::onHandlerEnded)
          .start();
    }
    executive.start();
  }

  private GroupCounts addGroup(String name, int federates, boolean keepsTime) {
    GroupCounts counts = new GroupCounts(replication.clock(), federates, keepsTime);
    countsByGroup.put(name, counts);
    return counts;
  }

  private void onHandlerEnded() {
    if (++endedHandlers == Topology.FEDERATES.size()) {
      replication.clock().stop();
    }
  }

  private void measure() {
    double seconds = replication.clock().span() / 1000;
    Histogram all = new Histogram(3);
    countsByGroup.values().forEach(counts -> all.add(counts.latencyNanos));
    if (replication.scenario().benchmark() != null) {
      figures.put(Figure.overall(Figure.RUN_TIME), seconds);
    }
    countsByGroup.values().stream()
        .filter(counts -> counts.keepsTime)
        .mapToDouble(counts -> (double) counts.grants / counts.federates / seconds)
        .min()
        .ifPresent(slowest -> figures.put(Figure.overall(Figure.ADVANCES), slowest));
    addMessages(
        Figure.Part.FEDERATION,
        "",
        countsByGroup.values().stream().mapToLong(counts -> counts.sent).sum(),
        all,
        seconds);
    figures.put(Figure.overall(Figure.DROPS), (double) drops());
    figures.put(
        Figure.overall("retransmissions"),
        (double)
            replication.channels().values().stream()
                .mapToLong(channel -> channel.stream().retransmissions())
                .sum());
    countsByGroup.forEach(
        (name, counts) -> {
          double each = seconds * counts.federates;
          put(Figure.Part.FEDERATES, name, "rounds/s", (double) counts.rounds / each);
          put(Figure.Part.FEDERATES, name, Figure.ADVANCES, (double) counts.grants / each);
          addMessages(Figure.Part.FEDERATES, name, counts.sent, counts.latencyNanos, each);
        });
    measureResources(seconds);
  }

  /** Counts what was lost at the executive, at receivers' sockets and on the network. */
  private long drops() {
    return executive.droppedMessages()
        + replication.channels().values().stream().mapToLong(Channel::droppedDatagrams).sum()
        + replication.network().transmitters().stream()
            .mapToLong(each -> each.dropped() + each.lost())
            .sum();
  }

  private void addMessages(
      Figure.Part part, String subject, long sent, Histogram latencies, double seconds) {
    put(part, subject, "sent/s", (double) sent / seconds);
    put(part, subject, Figure.RECEIVED, (double) latencies.getTotalCount() / seconds);
    if (latencies.getTotalCount() > 0) {
      put(part, subject, Figure.LATENCY, latencies.getMean() / 1e6);
      put(part, subject, "99% latency ms", (double) latencies.getValueAtPercentile(99) / 1e6);
    }
  }

  private void measureResources(double seconds) {
    replication
        .processors()
        .forEach(
            (machine, processor) -> {
              Work use = processor.use();
              put(Figure.Part.CPU, machine.name(), Figure.USE, use.total());
              put(Figure.Part.CPU, machine.name(), "simulation", use.simulation());
              put(Figure.Part.CPU, machine.name(), "rti", use.rti());
              put(Figure.Part.CPU, machine.name(), "system", use.system());
            });
    Stream.concat(Stream.of(replication.executive()), replication.federates().stream())
        .forEach(
            process -> put(Figure.Part.THREAD, process.name(), Figure.USE, process.thread().use()));
    for (Transmitter wire : replication.network().transmitters()) {
      put(Figure.Part.LINK, wire.name(), Figure.USE, wire.use());
      put(Figure.Part.LINK, wire.name(), "bytes/s", wire.bytes() / seconds);
      put(Figure.Part.LINK, wire.name(), Figure.QUEUE, wire.meanQueue());
      put(Figure.Part.LINK, wire.name(), "longest queue", wire.longestQueue());
      put(Figure.Part.LINK, wire.name(), "dropped", (double) wire.dropped());
      put(Figure.Part.LINK, wire.name(), "lost", (double) wire.lost());
    }
    replication
        .channels()
        .forEach(
            (ends, channel) ->
                put(
                    Figure.Part.WINDOW,
                    ends.get(0).name() + " to " + ends.get(1).name(),
                    Figure.USE,
                    channel.stream().windowUse()));
  }

  private void put(Figure.Part part, String subject, String measure, double value) {
    figures.put(new Figure(part, subject, measure), value);
  }
}
