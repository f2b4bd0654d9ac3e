package tactus.core.synchronization;

import static java.util.Objects.requireNonNull;
import static tactus.core.exception.ExceptionName.SYNCHRONIZATION_POINT_LABEL_NOT_ANNOUNCED;

import com.google.protobuf.ByteString;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import tactus.core.federation.Federate;
import tactus.core.federation.Federation;
import tactus.core.federation.MisroutedCallException;
import tactus.core.fedpro.AnnounceSynchronizationPoint;
import tactus.core.fedpro.CallRequest;
import tactus.core.fedpro.CallbackRequest;
import tactus.core.fedpro.FederationSynchronized;
import tactus.core.fedpro.SynchronizationPointAchievedRequest;
import tactus.core.fedpro.SynchronizationPointFailureReason;
import tactus.core.fedpro.SynchronizationPointRegistrationFailed;
import tactus.core.fedpro.SynchronizationPointRegistrationSucceeded;
import tactus.core.saved.SavedFederation;
import tactus.core.saved.SavedPoint;
import tactus.core.wire.Handles;

/** The synchronization points of one federation (4.11 to 4.15). */
public final class SynchronizationPoints {
  private final Federation federation;
  private final Map<String, Point> points = new LinkedHashMap<>();
  private BiConsumer<String, Set<Federate>> listener = (label, achievers) -> {};

  private static final class Point {
    final String label;
    final ByteString tag;

    /** Whether it was registered for the whole federation, so that late joiners take part. */
    final boolean open;

    final Set<Federate> members = new LinkedHashSet<>();
    final Set<Federate> awaited = new LinkedHashSet<>();

    /** By handle, since one that failed is reported even if it has resigned since. */
    final Set<Integer> failed = new LinkedHashSet<>();

    /** By handle: when each achieved it, as far as that was since any restore. */
    final Map<Integer, Long> achievedNanos = new LinkedHashMap<>();

    long changedNanos;

    Point(String label, ByteString tag, boolean open) {
      this.label = label;
      this.tag = tag;
      this.open = open;
    }
  }

  public SynchronizationPoints(Federation federation) {
    this.federation = federation;
  }

  public void serve(Federate federate, CallRequest call) {
    switch (call.getCallRequestCase()) {
      case REGISTERFEDERATIONSYNCHRONIZATIONPOINTREQUEST -> {
        var request = call.getRegisterFederationSynchronizationPointRequest();
        register(federate, request.getSynchronizationPointLabel(), request.getUserSuppliedTag());
      }
      case REGISTERFEDERATIONSYNCHRONIZATIONPOINTWITHSETREQUEST -> {
        var request = call.getRegisterFederationSynchronizationPointWithSetRequest();
        register(
            federate,
            request.getSynchronizationPointLabel(),
            request.getUserSuppliedTag(),
            Handles.of(request.getSynchronizationSet()));
      }
      case SYNCHRONIZATIONPOINTACHIEVEDREQUEST ->
          achieve(federate, call.getSynchronizationPointAchievedRequest());
      default -> throw new MisroutedCallException(call);
    }
  }

  /** Tells {@code listener} of each point that ends, and who achieved it with success. */
  public void onSynchronized(BiConsumer<String, Set<Federate>> listener) {
    this.listener = listener;
  }

  public void joined(Federate federate) {
    for (Point point : points.values()) {
      if (point.open) {
        announce(point, federate);
      }
    }
  }

  public void resigned(Federate federate) {
    for (Point point : List.copyOf(points.values())) {
      point.members.remove(federate);
      point.awaited.remove(federate);
      completeIfAchieved(point);
    }
  }

  /** Returns the points in progress, in the order that they were registered. */
  public List<String> labels() {
    return List.copyOf(points.keySet());
  }

  /** Returns whether each federate that takes part in a point has achieved it. */
  public Map<Federate, Boolean> achievements(String label) {
    Map<Federate, Boolean> achieved = new LinkedHashMap<>();
    Point point = points.get(label);
    if (point != null) {
      point.members.forEach(member -> achieved.put(member, !point.awaited.contains(member)));
    }
    return achieved;
  }

  /** Returns when a point in progress was registered, or last achieved. */
  public long changedNanos(String label) {
    return requireNonNull(points.get(label)).changedNanos;
  }

  /**
   * Returns whether a federate has achieved a point, and has not asked for time or got any since.
   */
  public boolean restsAt(Federate federate, String label) {
    Long achieved = requireNonNull(points.get(label)).achievedNanos.get(federate.handle());
    return achieved != null && achieved - federate.statistics().changedNanos() >= 0;
  }

  public void save(SavedFederation.Builder saved) {
    for (Point point : points.values()) {
      saved
          .addPointsBuilder()
          .setLabel(point.label)
          .setTag(point.tag)
          .setOpen(point.open)
          .addAllMembers(point.members.stream().map(Federate::handle).toList())
          .addAllAwaited(point.awaited.stream().map(Federate::handle).toList())
          .addAllFailed(point.failed);
    }
  }

  public void restore(SavedFederation saved) {
    for (SavedPoint each : saved.getPointsList()) {
      Point point = new Point(each.getLabel(), each.getTag(), each.getOpen());
      each.getMembersList().forEach(handle -> point.members.add(federation.get(handle)));
      each.getAwaitedList().forEach(handle -> point.awaited.add(federation.get(handle)));
      point.failed.addAll(each.getFailedList());
      point.changedNanos = federation.nowNanos();
      points.put(point.label, point);
    }
  }

  private void register(Federate registrar, String label, ByteString tag, int... set) {
    Set<Federate> members = new LinkedHashSet<>();
    boolean allJoined = true;
    for (int handle : set) {
      Federate member = federation.find(federation.checkHandle(handle));
      if (member == null) {
        allJoined = false;
      } else {
        members.add(member);
      }
    }
    if (points.containsKey(label)) {
      refuse(
          registrar,
          label,
          SynchronizationPointFailureReason.SYNCHRONIZATION_POINT_LABEL_NOT_UNIQUE);
    } else if (!allJoined) {
      refuse(
          registrar,
          label,
          SynchronizationPointFailureReason.SYNCHRONIZATION_SET_MEMBER_NOT_JOINED);
    } else {
      Point point = new Point(label, tag, set.length == 0);
      point.changedNanos = federation.nowNanos();
      points.put(label, point);
      registrar.call(
          CallbackRequest.newBuilder()
              .setSynchronizationPointRegistrationSucceeded(
                  SynchronizationPointRegistrationSucceeded.newBuilder()
                      .setSynchronizationPointLabel(label)));
      for (Federate member : point.open ? federation.federates() : members) {
        announce(point, member);
      }
    }
  }

  private static void refuse(
      Federate registrar, String label, SynchronizationPointFailureReason reason) {
    registrar.call(
        CallbackRequest.newBuilder()
            .setSynchronizationPointRegistrationFailed(
                SynchronizationPointRegistrationFailed.newBuilder()
                    .setSynchronizationPointLabel(label)
                    .setReason(reason)));
  }

  private static void announce(Point point, Federate federate) {
    point.members.add(federate);
    point.awaited.add(federate);
    federate.call(
        CallbackRequest.newBuilder()
            .setAnnounceSynchronizationPoint(
                AnnounceSynchronizationPoint.newBuilder()
                    .setSynchronizationPointLabel(point.label)
                    .setUserSuppliedTag(point.tag)));
  }

  private void achieve(Federate federate, SynchronizationPointAchievedRequest request) {
    String label = request.getSynchronizationPointLabel();
    Point point = points.get(label);
    if (point == null || !point.awaited.remove(federate)) {
      boolean repeated = point != null && point.members.contains(federate);
      throw SYNCHRONIZATION_POINT_LABEL_NOT_ANNOUNCED.because(
          "'"
              + label
              + (repeated ? "' was already achieved" : "' was not announced to this federate"));
    }
    point.changedNanos = federation.nowNanos();
    point.achievedNanos.put(federate.handle(), point.changedNanos);
    if (!request.getSuccessfully()) {
      point.failed.add(federate.handle());
    }
    completeIfAchieved(point);
  }

  private void completeIfAchieved(Point point) {
    if (!point.awaited.isEmpty()) {
      return;
    }
    points.remove(point.label);
    CallbackRequest.Builder callback =
        CallbackRequest.newBuilder()
            .setFederationSynchronized(
                FederationSynchronized.newBuilder()
                    .setSynchronizationPointLabel(point.label)
                    .setFailedToSyncSet(
                        Handles.federates(point.failed.stream().mapToInt(each -> each))));
    point.members.forEach(member -> member.call(callback));
    point.members.removeIf(member -> point.failed.contains(member.handle()));
    listener.accept(point.label, point.members);
  }
}
