package tactus.core.topology;

import static java.util.Objects.requireNonNull;
import static tactus.core.exception.ExceptionName.RTI_INTERNAL_ERROR;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tactus.core.federate.TimeState;
import tactus.core.federation.Federate;
import tactus.core.federation.Federation;
import tactus.core.fom.ModuleSource;
import tactus.core.model.ObjectModel;
import tactus.core.saved.SavedFederation;
import tactus.core.saved.SavedTopology;

/**
 * Who may send timestamp-order messages to whom, once the federates have sealed that. A link ends
 * when its sender stops regulating, its receiver stops being constrained, or either leaves.
 */
public final class Topology {
  /** The synchronization point that seals it. */
  public static final String LABEL = "Tactus.SealTopology";

  /** By the federates' handles. */
  private record Link(int sender, int receiver) {}

  private final Federation federation;
  private final Set<Link> links = new LinkedHashSet<>();
  private boolean sealed;
  private @Nullable Graph graph;

  public Topology(Federation federation) {
    this.federation = federation;
  }

  public boolean isSealed() {
    return sealed;
  }

  /** Follows the end of a synchronization point, which {@code achievers} achieved with success. */
  public void onSynchronized(String label, Set<Federate> achievers) {
    if (!label.equals(LABEL) || federation.federates().isEmpty()) {
      return;
    }
    String subject = "the topology of '" + federation.name() + "'";
    if (!achievers.containsAll(federation.federates())) {
      federation.context().warn(subject + " stays as it is: not every federate achieved " + LABEL);
      return;
    }
    Set<Link> found = new LinkedHashSet<>();
    findLinks(federation.model(), (link, way) -> found.add(link));
    if (sealed) {
      // A new link could lead into its receiver's past.
      found.retainAll(links);
    }
    links.clear();
    links.addAll(found);
    sealed = true;
    graph = null;
    federation.context().note(subject + " is sealed, with " + links.size() + " links");
  }

  private void findLinks(ObjectModel model, BiConsumer<Link, String> found) {
    Map<Federate, Interests> receivers = new LinkedHashMap<>();
    federation.federates().stream()
        .filter(Topology::receives)
        .forEach(each -> receivers.put(each, Interests.takenBy(each)));
    for (Federate sender : federation.federates()) {
      if (sender.time().isRegulating()) {
        Interests sent = Interests.sentBy(sender, model);
        receivers.forEach(
            (receiver, taken) -> {
              String way = receiver == sender ? null : sent.wayTo(taken, model);
              if (way != null) {
                found.accept(new Link(sender.handle(), receiver.handle()), way);
              }
            });
      }
    }
  }

  static boolean receives(Federate federate) {
    return federate.time().constraint() != TimeState.Status.OFF;
  }

  /** Throws if a joiner's modules would give a class that is in use the timestamp order. */
  public void checkJoin(List<ModuleSource> modules) {
    if (sealed && !modules.isEmpty()) {
      findLinks(
          federation.fdd().with(modules).model(),
          (link, way) ->
              requireLink(federation.get(link.sender()), federation.get(link.receiver()), way));
    }
  }

  boolean hasLink(Federate sender, Federate receiver) {
    return links.contains(new Link(sender.handle(), receiver.handle()));
  }

  void requireLink(Federate sender, Federate receiver, String way) {
    if (!hasLink(sender, receiver)) {
      throw RTI_INTERNAL_ERROR.because(
          "the topology is sealed, and this would let '%s' reach '%s' in timestamp order through %s; declare that before the synchronization point %s"
              .formatted(sender.name(), receiver.name(), way, LABEL));
    }
  }

  /**
   * Drops the links that have ended. To be called when a federate has left, or given up a role. The
   * seal ends with the last federate.
   */
  public void prune() {
    if (sealed) {
      Map<Integer, Federate> joined = new LinkedHashMap<>();
      federation.federates().forEach(each -> joined.put(each.handle(), each));
      links.removeIf(
          link -> {
            Federate sender = joined.get(link.sender());
            Federate receiver = joined.get(link.receiver());
            return sender == null
                || receiver == null
                || !sender.time().isRegulating()
                || !receives(receiver);
          });
      sealed = !joined.isEmpty();
      graph = null;
    }
  }

  /** Returns the links by the federates' present positions. */
  public Graph graph() {
    if (graph == null || graph.senders.length != federation.federates().size()) {
      graph = new Graph();
    }
    return graph;
  }

  public void save(SavedFederation.Builder saved) {
    if (sealed) {
      SavedTopology.Builder topology = saved.getTopologyBuilder();
      links.forEach(
          link -> topology.addLinksBuilder().setSender(link.sender()).setReceiver(link.receiver()));
    }
  }

  public void restore(SavedFederation saved) {
    sealed = saved.hasTopology();
    saved
        .getTopology()
        .getLinksList()
        .forEach(link -> links.add(new Link(link.getSender(), link.getReceiver())));
  }

  /** The links by position. The arrays are shared, and must not be changed. */
  public final class Graph {
    private final int[][] senders = ends(Link::receiver, Link::sender);
    private final int[][] receivers = ends(Link::sender, Link::receiver);

    private Graph() {}

    public int[] sendersTo(int position) {
      return senders[position];
    }

    public int[] receiversOf(int position) {
      return receivers[position];
    }

    private int[][] ends(Function<Link, Integer> near, Function<Link, Integer> far) {
      Map<Integer, Integer> positions = new LinkedHashMap<>();
      federation.federates().forEach(each -> positions.put(each.handle(), each.position()));
      Map<Integer, List<Link>> byNear =
          links.stream()
              .collect(Collectors.groupingBy(near, LinkedHashMap::new, Collectors.toList()));
      return federation.federates().stream()
          .map(each -> byNear.getOrDefault(each.handle(), List.of()))
          .map(
              own ->
                  own.stream()
                      .mapToInt(link -> requireNonNull(positions.get(far.apply(link))))
                      .toArray())
          .toArray(int[][]::new);
    }
  }
}
