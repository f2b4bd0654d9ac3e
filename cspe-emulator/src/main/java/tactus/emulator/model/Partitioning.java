package tactus.emulator.model;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import tactus.emulator.transfer.Instants;

/**
 * Which federate runs each component, and what follows from that: who sends to whom, and each one's
 * lookahead.
 */
public final class Partitioning {
  /**
   * The share of a link's least delay that is promised as lookahead. Times are rounded, so
   * promising all of it could be broken by a rounding.
   */
  static final double MARGIN = 0.999;

  /** A link between two partitions, or the way back for its replies. */
  public record Crossing(String from, String to, double lookahead) {}

  private final Network network;
  private final Plan plan;
  private final Map<String, String> places = new HashMap<>();
  private final List<String> federates;
  private final List<Crossing> crossings = new ArrayList<>();

  /**
   * Makes a partitioning. The {@code partitions} must hold each component exactly once, except the
   * {@link Foreign} ones: each of those is a federate of its own, under its own name.
   */
  public Partitioning(Network network, Plan plan, Map<String, List<String>> partitions) {
    this.network = network;
    this.plan = plan;
    partitions.forEach(
        (partition, members) -> members.forEach(member -> places.put(member, partition)));
    List<String> foreign = network.names().stream().filter(this::isForeign).toList();
    foreign.forEach(name -> places.put(name, name));
    federates = Stream.concat(partitions.keySet().stream(), foreign.stream()).toList();
    for (Network.Edge edge : network.edges()) {
      String target = edge.link().component();
      if (!placeOf(edge.from()).equals(placeOf(target))) {
        crossings.add(new Crossing(edge.from(), target, edge.lookahead()));
        if (network.isAnswered(edge)) {
          crossings.add(new Crossing(target, edge.from(), 0));
        }
      }
    }
  }

  /** All in one partition. */
  public static Partitioning whole(Network network, Plan plan, String name) {
    return new Partitioning(
        network,
        plan,
        Map.of(
            name,
            network.names().stream()
                .filter(each -> !(network.component(each) instanceof Foreign))
                .toList()));
  }

  public Network network() {
    return network;
  }

  public Plan plan() {
    return plan;
  }

  /** The partitions, and then the foreign components. */
  public List<String> federates() {
    return federates;
  }

  public List<String> partitions() {
    return federates.stream().filter(name -> !isForeign(name)).toList();
  }

  public boolean isForeign(String name) {
    return network.names().contains(name) && network.component(name) instanceof Foreign;
  }

  public String placeOf(String component) {
    return requireNonNull(places.get(component), component);
  }

  public List<String> membersOf(String federate) {
    return network.names().stream().filter(name -> placeOf(name).equals(federate)).toList();
  }

  /**
   * The federates to which one may send. The partition whose sink counts towards the end of the run
   * sends to all other partitions, to stop them.
   */
  public List<String> destinationsOf(String federate) {
    Stream<String> stopped =
        hasCounter(federate)
            ? partitions().stream().filter(other -> !other.equals(federate))
            : Stream.empty();
    return Stream.concat(crossingsFrom(federate).map(crossing -> placeOf(crossing.to())), stopped)
        .distinct()
        .toList();
  }

  public List<String> sendersTo(String federate) {
    return federates.stream().filter(other -> destinationsOf(other).contains(federate)).toList();
  }

  /** Of the links that leave a partition, the one with the least lookahead; empty if none does. */
  public Optional<Crossing> narrowestFrom(String federate) {
    return crossingsFrom(federate).min(Comparator.comparingDouble(Crossing::lookahead));
  }

  /**
   * The lookahead that a federate promises. One with no outgoing link promises the most there is,
   * so that it holds nobody back. The exception is the one that counts towards the end of the run:
   * its order to stop is delayed by its lookahead, so it takes the largest of any link.
   */
  public double lookaheadOf(String federate) {
    double unbounded =
        hasCounter(federate)
            ? crossings.stream().mapToDouble(Crossing::lookahead).max().orElse(1)
            : Instants.LAST;
    return MARGIN * narrowestFrom(federate).map(Crossing::lookahead).orElse(unbounded);
  }

  private boolean hasCounter(String federate) {
    return plan.counter() != null && placeOf(plan.counter()).equals(federate);
  }

  private Stream<Crossing> crossingsFrom(String federate) {
    return crossings.stream().filter(crossing -> placeOf(crossing.from()).equals(federate));
  }
}
