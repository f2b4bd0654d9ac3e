package tactus.tools.predictor.federation;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.apache.commons.rng.UniformRandomProvider;
import tactus.emulator.model.Quantity;
import tactus.emulator.model.Streams;
import tactus.emulator.transfer.Entity;
import tactus.tools.predictor.machine.Processor;
import tactus.tools.predictor.machine.SimulatedThread;
import tactus.tools.predictor.machine.Work;
import tactus.tools.predictor.network.Clock;
import tactus.tools.predictor.network.PacketNetwork;
import tactus.tools.predictor.network.ReliableStream;
import tactus.tools.predictor.scenario.Costs;
import tactus.tools.predictor.scenario.Scenario;
import tactus.tools.predictor.scenario.Site;

/**
 * What the processes of one replication share: the clock, the network, the machines, the costs and
 * the random streams.
 */
final class Replication {
  /** A quantity is sampled for an entity, whose attributes it may depend on. */
  private static final Entity CALL = Entity.created("a call", "call");

  private final Scenario scenario;
  private final int number;
  private final long seed;
  private final Clock clock;
  private final PacketNetwork network;
  private final MessageSplitter splitter;
  private final UniformRandomProvider random;
  private final Map<Site.Machine, Processor> processors = new LinkedHashMap<>();
  private final Map<List<SimulatedProcess>, Channel> channels = new LinkedHashMap<>();
  private final List<SimulatedProcess> federates = new ArrayList<>();
  private final SimulatedProcess executive;
  private final Set<List<Integer>> checkedRoutes = new HashSet<>();

  Replication(Scenario scenario, long seed, int number) {
    this.scenario = scenario;
    this.seed = seed;
    this.number = number;
    clock = new Clock(scenario.run().warmUp(), scenario.run().end());
    network =
        new PacketNetwork(
            scenario.site().layout(),
            clock,
            scenario.site().headers(),
            name -> Streams.of(seed, number, name));
    splitter = new MessageSplitter(scenario.site().headers());
    random = Streams.of(seed, number, "costs");
    executive =
        new SimulatedProcess("the executive", scenario.executive(), threadOn(scenario.executive()));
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

  PacketNetwork network() {
    return network;
  }

  MessageSplitter splitter() {
    return splitter;
  }

  SimulatedProcess executive() {
    return executive;
  }

  List<SimulatedProcess> federates() {
    return federates;
  }

  Map<Site.Machine, Processor> processors() {
    return processors;
  }

  /** By sender and receiver. */
  Map<List<SimulatedProcess>, Channel> channels() {
    return channels;
  }

  UniformRandomProvider stream(String name) {
    return Streams.of(seed, number, name);
  }

  SimulatedProcess addFederate(String name, int host) {
    federates.add(new SimulatedProcess(name, host, threadOn(host)));
    return federates.get(federates.size() - 1);
  }

  private SimulatedThread threadOn(int host) {
    return new SimulatedThread(
        clock,
        processors.computeIfAbsent(
            requireNonNull(scenario.site().machines().get(host)),
            machine -> new Processor(clock, machine.cores(), machine.speed())));
  }

  Channel channel(SimulatedProcess from, SimulatedProcess to) {
    if (!channels.containsKey(List.of(from, to))) {
      requireRoute(from.host(), to.host());
      requireRoute(to.host(), from.host());
      ReliableStream stream =
          ReliableStream.connect(network, clock, from.host(), to.host(), scenario.site().window());
      channels.put(List.of(to, from), new Channel(this, to, from, stream.back()));
      channels.put(List.of(from, to), new Channel(this, from, to, stream));
    }
    return requireNonNull(channels.get(List.of(from, to)));
  }

  /**
   * Throws if no route leads from one host to another. Routes to and from the executive are checked
   * when the scenario is read, but only the run shows which others it needs.
   */
  void requireRoute(int from, int to) {
    if (checkedRoutes.add(List.of(from, to))) {
      scenario.site().layout().delay(from, to);
    }
  }

  /** A cost in milliseconds. It may depend on {@code bytes} and {@code federates}. */
  double cost(Quantity microseconds, double bytes) {
    return sample(microseconds, bytes) / 1000;
  }

  /** Returns the executive's processor time to serve or to send a message. */
  double executiveCost(ProtocolMessage message) {
    return cost(message, Costs.Call::executive);
  }

  /** Returns a federate's processor time to take a message. */
  double federateCost(ProtocolMessage message) {
    return cost(message, Costs.Call::federate);
  }

  private double cost(ProtocolMessage message, Function<Costs.Call, Quantity> side) {
    String name = message.costName();
    return name == null ? 0 : cost(side.apply(costs().call(name)), message.networkBytes());
  }

  double sample(Quantity quantity, double bytes) {
    return quantity instanceof Quantity.Constant constant
        ? constant.least()
        : quantity.sample(
            CALL.withAttributes(
                Map.of(
                    "bytes",
                    Double.toString(bytes),
                    "federates",
                    Integer.toString(federates.size()))),
            random);
  }

  /** Samples a quantity that depends on no attribute. */
  static double draw(Quantity quantity, UniformRandomProvider random) {
    return quantity.sample(CALL, random);
  }

  /** Returns the time to wake an idle thread. It is less if its core has only just stopped work. */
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
