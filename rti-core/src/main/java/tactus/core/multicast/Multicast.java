package tactus.core.multicast;

import com.google.protobuf.ByteString;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tactus.core.federate.Definitions;
import tactus.core.federation.Federate;
import tactus.core.federation.Federation;
import tactus.core.federation.MulticastGroups;
import tactus.core.federation.Statistics;
import tactus.core.federation.Statistics.Event;
import tactus.core.federation.View;
import tactus.core.fedpro.CallbackRequest;
import tactus.core.fedpro.MulticastPath;
import tactus.core.fedpro.MulticastPlan;
import tactus.core.fedpro.MulticastReport;
import tactus.core.fedpro.MulticastRoute;
import tactus.core.grouping.Assignment;
import tactus.core.model.ObjectModel;
import tactus.core.ordered.Ordered;
import tactus.core.wire.Callback;
import tactus.core.wire.Send;

/**
 * The executive's part in multicast. It measures streams, plans groups, and tells each federate
 * what to send where and what to keep.
 *
 * <p>A message names the federates that are to take it from the group, both in its datagram and in
 * any copy to the executive. So no federate gets it twice, even if the plan changes while it is on
 * its way.
 */
public final class Multicast {
  private static final long SECOND = 1_000_000_000;
  private static final long REPLAN_NANOS = 5 * SECOND;
  private static final double LEAST_RATE = 0.5;
  private static final int MOST_MEASURED = 100_000;

  /**
   * Planning and following changes are done on the federation's thread, so only the busiest streams
   * take part.
   */
  private static final int MOST_PLANNED = 256;

  private record Origin(Federate sender, StreamKey key) {}

  private final Federation federation;
  private final MulticastGroups groups;
  private final long token;
  private final Planner planner;
  private final Map<Origin, Flow> flows = new LinkedHashMap<>();
  private final Map<Integer, Flow> planned = new LinkedHashMap<>();
  private final Map<Federate, Set<MulticastPath>> heard = new LinkedHashMap<>();
  private final Map<Federate, MulticastPlan> told = new LinkedHashMap<>();
  private int lastNumber;
  private long lookedNanos;
  private long plannedNanos;

  public Multicast(Federation federation, MulticastGroups groups) {
    this.federation = federation;
    this.groups = groups;
    token = federation.context().multicastToken();
    planner = new Planner(groups.count());
    lookedNanos = federation.nowNanos();
    plannedNanos = lookedNanos - REPLAN_NANOS;
  }

  /** Counts a send in receive order that has been accepted. */
  public void onSend(Federate sender, Send send) {
    StreamKey key =
        Audience.takesPart(sender) && isBestEffort(sender, send) ? StreamKey.of(send) : null;
    if (key != null) {
      Flow flow =
          flows.computeIfAbsent(
              new Origin(sender, key),
              origin -> flows.size() < MOST_MEASURED ? new Flow(++lastNumber, sender, key) : null);
      if (flow != null) {
        flow.countSinceLook++;
      }
    }
  }

  private boolean isBestEffort(Federate sender, Send send) {
    ObjectModel model = federation.model();
    if (send.kind() != Send.Kind.UPDATE) {
      return Audience.isBestEffort(
          model,
          sender
              .state()
              .interactionChoices()
              .transportation(
                  send.target(),
                  Definitions.interactionClass(model, send.target()).transportation()));
    }
    View view = sender.view(send.target());
    return IntStream.of(send.values().handles())
        .allMatch(
            each ->
                Audience.isBestEffort(
                    model,
                    view.known().transportation(Definitions.attribute(view.knownClass(), each))));
  }

  public void onReport(Federate federate, MulticastReport report) {
    if (report.getToken() != token) {
      return;
    }
    report
        .getSentMap()
        .forEach((stream, count) -> count(federate, planned.get(stream), count, true));
    report
        .getReceivedMap()
        .forEach((stream, count) -> count(federate, planned.get(stream), count, false));
    Set<MulticastPath> paths = Ordered.copyOf(report.getHeardList());
    if (!paths.equals(heard.put(federate, paths))) {
      revise();
    }
  }

  /** Adds multicast messages, which the executive never saw, to the MOM's counts. */
  private static void count(Federate federate, @Nullable Flow flow, long count, boolean sent) {
    Audience audience = flow == null ? null : flow.audience;
    if (flow == null || audience == null || count <= 0 || sent != (flow.sender == federate)) {
      return;
    }
    flow.countSinceLook += sent ? count : 0;
    Event event =
        flow.key.update()
            ? (sent ? Event.UPDATE_SENT : Event.REFLECTION_RECEIVED)
            : (sent ? Event.INTERACTION_SENT : Event.INTERACTION_RECEIVED);
    federate.statistics().add(event, audience.transportation(), audience.classHandle(), count);
    if (event == Event.UPDATE_SENT) {
      federate.statistics().add(Event.UPDATE_CALL, Statistics.NONE, Statistics.NONE, count);
    }
  }

  public void tick() {
    long now = federation.nowNanos();
    if (now - lookedNanos < SECOND) {
      return;
    }
    for (Flow flow : flows.values()) {
      double latest = (double) flow.countSinceLook * SECOND / (double) (now - lookedNanos);
      flow.rate = flow.rate == 0 ? latest : flow.rate + (latest - flow.rate) / 3;
      flow.countSinceLook = 0;
    }
    lookedNanos = now;
    flows.values().removeIf(flow -> flow.rate < LEAST_RATE / 10);
    planned.values().removeIf(flow -> flow.rate < LEAST_RATE / 10);
    if (now - plannedNanos >= REPLAN_NANOS) {
      replan(now);
    }
    revise();
  }

  private void replan(long now) {
    List<Flow> busiest =
        flows.values().stream()
            .filter(flow -> flow.rate >= LEAST_RATE)
            .sorted(Comparator.comparingDouble(flow -> -flow.rate))
            .filter(flow -> follow(flow).size() > 1)
            .limit(MOST_PLANNED)
            .toList();
    if (busiest.isEmpty()) {
      return;
    }
    plannedNanos = now;
    if (planner.replan(busiest)) {
      Set<Flow> kept = Ordered.copyOf(busiest);
      planned.values().stream()
          .filter(flow -> !kept.contains(flow))
          .forEach(flow -> flow.group = Assignment.UNICAST);
      planned.clear();
      busiest.stream()
          .filter(flow -> flow.group != Assignment.UNICAST)
          .forEach(flow -> planned.put(flow.number, flow));
      federation
          .context()
          .note(
              "'%s' has a new multicast plan: %s streams in %s groups"
                  .formatted(
                      federation.name(),
                      planned.size(),
                      planned.values().stream().map(flow -> flow.group).distinct().count()));
    }
  }

  private Set<Federate> follow(Flow flow) {
    flow.audience = Audience.of(federation, flow.sender, flow.number, flow.key);
    return flow.receivers();
  }

  /** Tells every federate to forget the plans from before a restore. */
  public void startAnew() {
    federation.federates().stream()
        .filter(each -> each.recipient().canMulticast())
        .forEach(each -> tell(each, MulticastPlan.getDefaultInstance()));
  }

  /**
   * Updates the federates' plans after a change of subscriptions or membership. The groups stay as
   * they are, and the executive forwards to any receiver that is not in a stream's group.
   */
  public void revise() {
    if (planned.isEmpty() && told.isEmpty()) {
      return;
    }
    Set<Federate> joined = Ordered.copyOf(federation.federates());
    heard.keySet().retainAll(joined);
    told.keySet().retainAll(joined);
    Map<Federate, MulticastPlan.Builder> plans = new LinkedHashMap<>();
    Function<Federate, MulticastPlan.Builder> planOf =
        federate -> plans.computeIfAbsent(federate, this::emptyPlan);
    planned.values().forEach(flow -> addTo(planOf, flow));
    for (int group : planned.values().stream().mapToInt(flow -> flow.group).distinct().toArray()) {
      planner.membersOf(group).stream()
          .filter(Audience::takesPart)
          .forEach(member -> planOf.apply(member).addJoinedGroups(group));
    }
    for (Federate federate : federation.federates()) {
      MulticastPlan plan = plans.containsKey(federate) ? planOf.apply(federate).build() : null;
      MulticastPlan before = plan == null ? told.remove(federate) : told.put(federate, plan);
      if (plan == null) {
        heard.remove(federate);
      }
      if (!Objects.equals(plan, before)) {
        tell(federate, Objects.requireNonNullElse(plan, MulticastPlan.getDefaultInstance()));
      }
    }
  }

  private void addTo(Function<Federate, MulticastPlan.Builder> planOf, Flow flow) {
    follow(flow);
    Audience audience = flow.audience;
    if (audience == null) {
      return;
    }
    MulticastPath path =
        MulticastPath.newBuilder().setSender(flow.sender.handle()).setGroup(flow.group).build();
    BitSet direct = new BitSet();
    audience
        .filters()
        .forEach(
            (receiver, filter) -> {
              if (planner.membersOf(flow.group).contains(receiver)) {
                planOf.apply(receiver).addFilters(filter);
                direct.set(
                    receiver.handle(), heard.getOrDefault(receiver, Set.of()).contains(path));
              }
            });
    planOf
        .apply(flow.sender)
        .addRoutes(
            MulticastRoute.newBuilder()
                .setStream(flow.number)
                .setUpdate(flow.key.update())
                .setTarget(flow.key.target())
                .addAllRegions(flow.key.regions())
                .addAllAttributes(audience.attributes())
                .setTransportation(audience.transportation())
                .setGroup(flow.group)
                .setReceivers(ByteString.copyFrom(direct.toByteArray()))
                .setAlsoToExecutive(
                    audience.others() || direct.cardinality() < audience.filters().size()));
  }

  private MulticastPlan.Builder emptyPlan(Federate federate) {
    return MulticastPlan.newBuilder()
        .setToken(token)
        .setFederate(federate.handle())
        .setFirstAddress(groups.firstAddress())
        .setPort(groups.port())
        .setHops(groups.hops());
  }

  private static void tell(Federate federate, MulticastPlan plan) {
    federate
        .recipient()
        .send(new Callback.Other(CallbackRequest.newBuilder().setMulticastPlan(plan).build()));
  }
}
