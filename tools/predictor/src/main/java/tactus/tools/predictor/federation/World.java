package tactus.tools.predictor.federation;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.commons.rng.UniformRandomProvider;
import tactus.emulator.model.Quantity;
import tactus.emulator.model.Streams;
import tactus.emulator.transfer.Entity;
import tactus.tools.predictor.machine.Processor;
import tactus.tools.predictor.machine.Strand;
import tactus.tools.predictor.machine.Work;
import tactus.tools.predictor.network.Clock;
import tactus.tools.predictor.network.Fabric;
import tactus.tools.predictor.network.ReliableStream;
import tactus.tools.predictor.scenario.Costs;
import tactus.tools.predictor.scenario.Scenario;
import tactus.tools.predictor.scenario.Site;

/**
 * What all the parties of one replication share: the clock, the network, the machines and chance.
 */
final class World {
  private static final Entity NOTHING = Entity.created("a call", "call");

  private final Scenario scenario;
  private final int replication;
  private final long seed;
  private final Clock clock;
  private final Fabric fabric;
  private final UniformRandomProvider random;
  private final Map<Site.Machine, Processor> processors = new LinkedHashMap<>();
  private final Map<List<Party>, Channel> channels = new LinkedHashMap<>();
  private final List<Party> federates = new ArrayList<>();
  private final Party executive;
  private final Set<List<Integer>> checkedRoutes = new HashSet<>();

  World(Scenario scenario, long seed, int replication) {
    this.scenario = scenario;
    this.seed = seed;
    this.replication = replication;
    clock = new Clock(scenario.run().warmUp(), scenario.run().end());
    fabric =
        new Fabric(
            scenario.site().plant(),
            clock,
            scenario.site().headers(),
            name -> Streams.of(seed, replication, name));
    random = Streams.of(seed, replication, "costs");
    executive = new Party("the executive", scenario.executive(), strandOn(scenario.executive()));
  }

  Scenario scenario() {
    return scenario;
  }

  Costs costs() {
    return scenario.costs();
  }

  Clock clock() {
    return clock;
  }

  Fabric fabric() {
    return fabric;
  }

  Party executive() {
    return executive;
  }

  List<Party> federates() {
    return federates;
  }

  Map<Site.Machine, Processor> processors() {
    return processors;
  }

  /** By sender and receiver. */
  Map<List<Party>, Channel> channels() {
    return channels;
  }

  UniformRandomProvider stream(String name) {
    return Streams.of(seed, replication, name);
  }

  Party addFederate(String name, int host) {
    federates.add(new Party(name, host, strandOn(host)));
    return federates.get(federates.size() - 1);
  }

  private Strand strandOn(int host) {
    return new Strand(
        clock,
        processors.computeIfAbsent(
            requireNonNull(scenario.site().machines().get(host)),
            machine -> new Processor(clock, machine.cores(), machine.speed())));
  }

  Channel channel(Party from, Party to) {
    if (!channels.containsKey(List.of(from, to))) {
      requireRoute(from.host(), to.host());
      requireRoute(to.host(), from.host());
      ReliableStream stream =
          ReliableStream.connect(fabric, clock, from.host(), to.host(), scenario.site().window());
      channels.put(List.of(to, from), new Channel(this, from, stream.back()));
      channels.put(List.of(from, to), new Channel(this, to, stream));
    }
    return requireNonNull(channels.get(List.of(from, to)));
  }

  /**
   * Those to and from the executive were checked with the file. Which others are needed shows only
   * now.
   */
  void requireRoute(int from, int to) {
    if (checkedRoutes.add(List.of(from, to))) {
      scenario.site().plant().delay(from, to);
    }
  }

  /** A cost in milliseconds. It may depend on {@code bytes} and {@code federates}. */
  double cost(Quantity microseconds, double bytes) {
    return sample(microseconds, bytes) / 1000;
  }

  double sample(Quantity quantity, double bytes) {
    return quantity instanceof Quantity.Constant constant
        ? constant.least()
        : quantity.sample(
            NOTHING.withAttributes(
                Map.of(
                    "bytes",
                    Double.toString(bytes),
                    "federates",
                    Integer.toString(federates.size()))),
            random);
  }

  /** A quantity that depends on chance alone. */
  static double draw(Quantity quantity, UniformRandomProvider random) {
    return quantity.sample(NOTHING, random);
  }

  /** A core that has just been at work is still awake, and its caches are warm. */
  double waking(double idle) {
    return costs().of(Costs.WAKE) * Math.min(1, idle / Costs.ASLEEP_MILLIS);
  }

  double copying(double bytes) {
    return costs().of(Costs.KILOBYTE) * bytes / 1000;
  }

  Work writing(double bytes) {
    return new Work(0, 0, costs().of(Costs.WRITE) + copying(bytes));
  }
}
