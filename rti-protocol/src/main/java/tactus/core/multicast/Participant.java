package tactus.core.multicast;

import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tactus.core.exception.ServiceException;
import tactus.core.federate.BitSets;
import tactus.core.fedpro.MulticastFilter;
import tactus.core.fedpro.MulticastPath;
import tactus.core.fedpro.MulticastPlan;
import tactus.core.fedpro.MulticastReport;
import tactus.core.fedpro.MulticastRoute;
import tactus.core.wire.Callback;
import tactus.core.wire.Checked;
import tactus.core.wire.Delivery;
import tactus.core.wire.Handles;
import tactus.core.wire.MalformedMessageException;
import tactus.core.wire.Send;
import tactus.core.wire.Stamp;
import tactus.core.wire.Values;
import tactus.core.wire.WireReader;
import tactus.core.wire.WireWriter;

/**
 * A federate's part in multicast: the datagrams that it is to send, what it keeps of those that
 * come, and its reports. Any thread may use it.
 *
 * <p>A datagram is {@code TAC1}, the token, the sender's handle and the stream's number; then, as
 * protobuf, the receivers' bits and the callback. A probe has the complement of its group's number
 * for a stream, and no more.
 */
public final class Participant {
  /** With its headers it fits an Ethernet frame, also in a tunnel. */
  public static final int MAX_DATAGRAM_BYTES = 1400;

  /** How often probes and reports are due. */
  public static final long BEAT_MILLIS = 250;

  private static final int MAGIC = 0x54414331;
  private static final int HEADER_BYTES = 20;

  /** Without a probe for so many beats, a sender counts as out of reach. */
  private static final int BEATS_REMEMBERED = 8;

  private static final int BEATS_BETWEEN_COUNTS = 2;

  /** Puts a datagram on the network, and returns whether it could. */
  public interface Wire {
    boolean send(int group, WireWriter datagram);
  }

  private record Route(MulticastRoute given, BitSet attributes, Checked copy) {}

  private MulticastPlan plan = MulticastPlan.getDefaultInstance();
  private final Map<StreamKey, Route> routes = new HashMap<>();
  private final Map<Integer, MulticastFilter> filters = new HashMap<>();
  private final Map<MulticastPath, Long> heardAt = new LinkedHashMap<>();
  private final Map<Integer, Long> sent = new HashMap<>();
  private final Map<Integer, Long> received = new HashMap<>();
  private final WireWriter datagram = new WireWriter(2 * MAX_DATAGRAM_BYTES);
  private Set<MulticastPath> reported = Set.of();
  private long beats;

  public synchronized MulticastPlan plan() {
    return plan;
  }

  public synchronized void follow(MulticastPlan next) {
    if (next.getToken() != plan.getToken()) {
      List.of(heardAt, sent, received).forEach(Map::clear);
      reported = Set.of();
    }
    plan = next;
    heardAt.keySet().removeIf(path -> !next.getJoinedGroupsList().contains(path.getGroup()));
    routes.clear();
    next.getRoutesList()
        .forEach(
            route ->
                routes.put(
                    new StreamKey(
                        route.getUpdate(), route.getTarget(), List.copyOf(route.getRegionsList())),
                    new Route(
                        route,
                        BitSets.of(route.getAttributesList()),
                        new Checked(0, BitSet.valueOf(route.getReceivers().toByteArray())))));
    filters.clear();
    next.getFiltersList().forEach(filter -> filters.put(filter.getStream(), filter));
  }

  /**
   * Multicasts a send in receive order if it can. Returns how it is to go to the executive, or null
   * if it need not.
   */
  public synchronized @Nullable Checked send(Send send, Wire wire) {
    Route route = routes.isEmpty() ? null : routes.get(StreamKey.of(send));
    boolean update = send.kind() == Send.Kind.UPDATE;
    if (route == null
        || route.given().getReceivers().isEmpty()
        || send.size() > MAX_DATAGRAM_BYTES
        || (update && !IntStream.of(send.values().handles()).allMatch(route.attributes()::get))) {
      return Checked.UNORDERED;
    }
    Stamp stamp = send.timed() ? new Stamp(send.time(), null) : null;
    int transportation = route.given().getTransportation();
    begin(route.given().getStream());
    datagram.bytes(1, route.given().getReceivers().toByteArray());
    (update
            ? Delivery.reflection(
                send.target(), send.values(), send.tag(), transportation, plan.getFederate(), stamp)
            : Delivery.interaction(
                send.target(),
                Handles.INVALID,
                send.values(),
                send.tag(),
                transportation,
                plan.getFederate(),
                stamp))
        .write(datagram);
    if (datagram.size() > MAX_DATAGRAM_BYTES || !wire.send(route.given().getGroup(), datagram)) {
      return Checked.UNORDERED;
    } else if (route.given().getAlsoToExecutive()) {
      return route.copy();
    }
    sent.merge(route.given().getStream(), 1L, Long::sum);
    return null;
  }

  private void begin(int stream) {
    datagram.clear();
    datagram.rawInt(MAGIC);
    datagram.rawLong(plan.getToken());
    datagram.rawInt(plan.getFederate());
    datagram.rawInt(stream);
  }

  /**
   * Returns what the federate is to get of a datagram, or null for nothing. Anyone may have sent
   * it.
   *
   * @param catchUp reads any newer plan that has come, for a stream that is not known; it is run
   *     with no lock held
   */
  public @Nullable Delivery receive(byte[] bytes, Runnable catchUp) {
    try {
      WireReader in = new WireReader(bytes);
      MulticastPlan current = plan();
      if (bytes.length < HEADER_BYTES
          || in.rawInt() != MAGIC
          || in.rawLong() != current.getToken()
          || current.getFederate() == 0) {
        return null;
      }
      int sender = in.rawInt();
      int stream = in.rawInt();
      if (stream < 0) {
        onProbe(sender, ~stream);
        return null;
      }
      in.nextField();
      if (!BitSet.valueOf(in.bytes()).get(current.getFederate())
          || !(Callback.read(in) instanceof Delivery whole)) {
        return null;
      }
      if (!knows(stream)) {
        catchUp.run();
      }
      return filtered(stream, whole);
    } catch (MalformedMessageException | ServiceException junk) {
      return null;
    }
  }

  private synchronized boolean knows(int stream) {
    return filters.containsKey(stream);
  }

  private synchronized void onProbe(int sender, int group) {
    if (plan.getJoinedGroupsList().contains(group) && sender != plan.getFederate()) {
      heardAt.put(MulticastPath.newBuilder().setSender(sender).setGroup(group).build(), beats);
    }
  }

  private synchronized @Nullable Delivery filtered(int stream, Delivery whole) {
    MulticastFilter filter = filters.get(stream);
    if (filter == null
        || whole.kind()
            != (filter.getInteractionClass() == 0
                ? Delivery.Kind.REFLECTION
                : Delivery.Kind.INTERACTION)
        || whole.retraction() != null
        || whole.receivedInTimestampOrder()) {
      return null;
    }
    Values values = whole.values().retain(filter.getMembersList()::contains);
    if (values.isEmpty() && whole.kind() == Delivery.Kind.REFLECTION) {
      return null;
    }
    received.merge(stream, 1L, Long::sum);
    return whole.narrowed(filter.getInteractionClass(), values);
  }

  /**
   * Sends the probes, and returns the report if one is due. To be called every {@link
   * #BEAT_MILLIS}.
   */
  public synchronized @Nullable MulticastReport beat(Wire wire) {
    plan.getRoutesList().stream()
        .map(MulticastRoute::getGroup)
        .distinct()
        .forEach(
            group -> {
              begin(~group);
              wire.send(group, datagram);
            });
    beats++;
    heardAt.values().removeIf(beat -> beats - beat > BEATS_REMEMBERED);
    boolean countsDue =
        beats % BEATS_BETWEEN_COUNTS == 0 && !(sent.isEmpty() && received.isEmpty());
    if (plan.getFederate() == 0 || (heardAt.keySet().equals(reported) && !countsDue)) {
      return null;
    }
    reported = Set.copyOf(heardAt.keySet());
    MulticastReport report =
        MulticastReport.newBuilder()
            .setToken(plan.getToken())
            .addAllHeard(heardAt.keySet())
            .putAllSent(sent)
            .putAllReceived(received)
            .build();
    List.of(sent, received).forEach(Map::clear);
    return report;
  }
}
