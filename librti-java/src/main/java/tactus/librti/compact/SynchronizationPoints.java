package tactus.librti.compact;

import hla.rti1516e.FederateHandle;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.exceptions.FederateHandleNotKnown;
import hla.rti1516e.exceptions.FederateNotExecutionMember;
import hla.rti1516e.exceptions.InvalidFederateHandle;
import hla.rti1516e.exceptions.RTIexception;
import hla.rti1516e.exceptions.SynchronizationPointLabelNotAnnounced;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.TimeUnit;

/** Follows each open synchronization point, so that a federate can wait at one. */
final class SynchronizationPoints {
  /** How long after a refusal the announcement of the winning registration may still come. */
  private static final long ANNOUNCEMENT_NANOS = TimeUnit.SECONDS.toNanos(10);

  private enum Stage {
    UNANNOUNCED,
    REFUSED,
    ANNOUNCED,
    ACHIEVED,
    SYNCHRONIZED
  }

  private static final class Point {
    Stage stage = Stage.UNANNOUNCED;
    Set<String> failedFederates = Set.of();

    /** Whether the federate is in {@link #synchronize}, where a refusal is no news to it. */
    boolean awaited;

    boolean reached(Stage other) {
      return stage.compareTo(other) >= 0;
    }
  }

  private final RTIambassador rti;
  private final FederateAmbassador federate;
  private final Inbox inbox;
  private final Map<String, Point> points = new HashMap<>();

  SynchronizationPoints(RTIambassador rti, FederateAmbassador federate, Inbox inbox) {
    this.rti = rti;
    this.federate = federate;
    this.inbox = inbox;
  }

  void register(String label) throws RTIexception {
    rti.registerFederationSynchronizationPoint(label, RTIAmbassador.NO_TAG);
  }

  void achieve(String label) throws RTIexception {
    try {
      rti.synchronizationPointAchieved(label);
    } catch (FederateNotExecutionMember e) {
      throw inbox.explain(e);
    }
    point(label).stage = Stage.ACHIEVED;
  }

  Set<String> synchronize(String label) throws RTIexception, InterruptedException {
    Point point = point(label);
    point.awaited = true;
    if (!point.reached(Stage.ANNOUNCED)) {
      point.stage = Stage.UNANNOUNCED;
      register(label);
      inbox.await(() -> point.reached(Stage.REFUSED));
      if (!inbox.await(() -> point.reached(Stage.ANNOUNCED), ANNOUNCEMENT_NANOS)) {
        points.remove(label);
        throw new SynchronizationPointLabelNotAnnounced(
            "The synchronization point \"" + label + "\" is registered for other federates only");
      }
    }
    if (!point.reached(Stage.ACHIEVED)) {
      achieve(label);
    }
    inbox.await(() -> point.reached(Stage.SYNCHRONIZED));
    return point.failedFederates;
  }

  void onRefused(String label) throws Exception {
    Point point = points.get(label);
    if (point == null || !point.awaited) {
      federate.synchronizationPointRegistrationFailed(label);
    } else if (point.stage == Stage.UNANNOUNCED) {
      point.stage = Stage.REFUSED;
    }
  }

  void onAnnounced(String label) throws Exception {
    Point point = point(label);
    if (!point.reached(Stage.ANNOUNCED)) {
      point.stage = Stage.ANNOUNCED;
    }
    federate.announceSynchronizationPoint(label);
  }

  void onSynchronized(String label, List<FederateHandle> failed) throws Exception {
    Set<String> names = new TreeSet<>();
    for (FederateHandle handle : failed) {
      names.add(nameOf(handle));
    }
    Point point = points.remove(label);
    if (point != null) {
      point.stage = Stage.SYNCHRONIZED;
      point.failedFederates = names;
    }
    federate.federationSynchronized(label, names);
  }

  private Point point(String label) {
    return points.computeIfAbsent(label, unused -> new Point());
  }

  private String nameOf(FederateHandle handle) throws RTIexception {
    try {
      return rti.getFederateName(handle);
    } catch (FederateHandleNotKnown | InvalidFederateHandle resigned) {
      return handle.toString();
    }
  }
}
