package tactus.tools.predictor.federation;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.HdrHistogram.Histogram;
import tactus.emulator.line.Topology;
import tactus.tools.predictor.machine.Work;
import tactus.tools.predictor.network.Transmitter;
import tactus.tools.predictor.scenario.Actor;
import tactus.tools.predictor.scenario.Scenario;
import tactus.tools.reports.Figures;

/** One replication of a scenario. */
public final class Simulation {
  private static final long MOST_EVENTS = 300_000_000;

  private final World world;
  private final Hub hub;
  private final Map<String, Tally> tallies = new LinkedHashMap<>();
  private final Map<Figure, Double> figures = new LinkedHashMap<>();

  private Simulation(Scenario scenario, long seed, int replication) {
    world = new World(scenario, seed, replication);
    hub =
        new Hub(
            world,
            new Core(
                scenario.benchmark() == null ? scenario.kinds() : Handler.KINDS,
                scenario.space(),
                world.clock()));
  }

  /**
   * Runs it, and returns its figures.
   *
   * @throws IllegalArgumentException if it cannot be run to its end, with the reason for the user
   */
  public static Map<Figure, Double> run(Scenario scenario, long seed, int replication) {
    Simulation simulation = new Simulation(scenario, seed, replication);
    simulation.setUp();
    if (!simulation.world.clock().run(MOST_EVENTS)) {
      throw new IllegalArgumentException(
          "the run is past the limit of %s events at %s s; give it fewer 'seconds', or its federates a 'pace'"
              .formatted(MOST_EVENTS, Figures.brief(simulation.world.clock().now() / 1000)));
    }
    simulation.measure();
    return simulation.figures;
  }

  private void setUp() {
    for (Actor actor : world.scenario().actors()) {
      IntStream.range(0, actor.names().size())
          .forEach(i -> new Player(world, hub, actor, i, tallyOf(actor.name())).start());
    }
    Scenario.Benchmark benchmark = world.scenario().benchmark();
    Handler.Floor floor = new Handler.Floor();
    for (int i = 0; benchmark != null && i < Topology.FEDERATES.size(); i++) {
      new Handler(world, hub, benchmark, i, floor, tallyOf(Topology.FEDERATES.get(i))).start();
    }
    hub.start();
  }

  private Tally tallyOf(String name) {
    return tallies.computeIfAbsent(name, unused -> new Tally(world.clock()));
  }

  private void measure() {
    double seconds = world.clock().span() / 1000;
    Histogram all = new Histogram(3);
    tallies.values().forEach(tally -> all.add(tally.latencyNanos));
    if (world.scenario().benchmark() != null) {
      figures.put(Figure.overall(Figure.RUN_TIME), seconds);
    }
    tallies.values().stream()
        .filter(
            tally ->
                tally.members.get(0).federate().time().isRegulating()
                    || tally.members.get(0).federate().time().isConstrained())
        .mapToDouble(tally -> (double) tally.grants / tally.members.size() / seconds)
        .min()
        .ifPresent(slowest -> figures.put(Figure.overall(Figure.ADVANCES), slowest));
    addMessages(
        Figure.Part.FEDERATION,
        "",
        tallies.values().stream().mapToLong(tally -> tally.sent).sum(),
        all,
        seconds);
    long shed =
        tallies.values().stream()
            .flatMap(tally -> tally.members.stream())
            .mapToLong(member -> member.federate().pressure().dropped())
            .sum();
    figures.put(
        Figure.overall(Figure.DROPS),
        (double)
            (shed
                + hub.refusedDatagrams()
                + world.fabric().transmitters().stream()
                    .mapToLong(each -> each.dropped() + each.lost())
                    .sum()));
    figures.put(
        Figure.overall("retransmissions"),
        (double)
            world.channels().values().stream()
                .mapToLong(channel -> channel.stream().retransmissions())
                .sum());
    tallies.forEach(
        (name, tally) -> {
          double each = seconds * tally.members.size();
          put(Figure.Part.FEDERATES, name, "rounds/s", (double) tally.rounds / each);
          put(Figure.Part.FEDERATES, name, Figure.ADVANCES, (double) tally.grants / each);
          addMessages(Figure.Part.FEDERATES, name, tally.sent, tally.latencyNanos, each);
        });
    measureResources(seconds);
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
    world
        .processors()
        .forEach(
            (machine, processor) -> {
              Work use = processor.use();
              put(Figure.Part.CPU, machine.name(), Figure.USE, use.total());
              put(Figure.Part.CPU, machine.name(), "simulation", use.simulation());
              put(Figure.Part.CPU, machine.name(), "rti", use.rti());
              put(Figure.Part.CPU, machine.name(), "system", use.system());
            });
    Stream.concat(Stream.of(world.executive()), world.federates().stream())
        .forEach(party -> put(Figure.Part.THREAD, party.name(), Figure.USE, party.strand().use()));
    for (Transmitter wire : world.fabric().transmitters()) {
      put(Figure.Part.LINK, wire.name(), Figure.USE, wire.use());
      put(Figure.Part.LINK, wire.name(), "bytes/s", wire.bytes() / seconds);
      put(Figure.Part.LINK, wire.name(), Figure.QUEUE, wire.meanQueue());
      put(Figure.Part.LINK, wire.name(), "longest queue", wire.longestQueue());
      put(Figure.Part.LINK, wire.name(), "dropped", (double) wire.dropped());
      put(Figure.Part.LINK, wire.name(), "lost", (double) wire.lost());
    }
    world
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
