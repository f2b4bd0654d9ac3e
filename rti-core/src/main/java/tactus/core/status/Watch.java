package tactus.core.status;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import tactus.core.federate.TimeState;
import tactus.core.federation.Federate;
import tactus.core.federation.Federation;
import tactus.core.federation.Inbox;
import tactus.core.federation.Statistics;
import tactus.core.federation.Statistics.Event;
import tactus.core.logicaltime.AdvanceMode;
import tactus.core.logicaltime.Bound;
import tactus.core.logicaltime.TimeKind;
import tactus.core.wire.Advance;

/**
 * Works out a federation's status, and logs its overdue waits. It adds nothing to a call; its work
 * is done once a second, or when asked.
 */
public final class Watch {
  private static final long SAMPLE_NANOS = 1_000_000_000;
  private static final long REPEAT_NANOS = 60 * SAMPLE_NANOS;
  private static final FederateStatus.Rates NO_RATES = new FederateStatus.Rates(0, 0, 0);

  private record Sample(FederateStatus.Counts counts, FederateStatus.Rates rates) {}

  private final Watched watched;
  private final Federation federation;
  private Map<Federate, Sample> samples = Map.of();
  private long sampledNanos;

  /** When each culprit's stall was last logged. */
  private final Map<String, Long> loggedNanos = new LinkedHashMap<>();

  public Watch(Watched watched) {
    this.watched = watched;
    federation = watched.federation();
    sampledNanos = federation.nowNanos();
  }

  public FederationStatus status() {
    TimeHolds holds = new TimeHolds(federation, watched.time());
    long now = federation.nowNanos();
    return new FederationStatus(
        federation.name(),
        federation.timeKind().standardName(),
        watched.time().topology().isSealed(),
        federation.instances().registeredCount(),
        federation.federates().stream().map(each -> statusOf(each, holds, now)).toList(),
        new Waits(watched, holds).all());
  }

  /** Measures rates, and logs the waits that are overdue. */
  public void tick() {
    long now = federation.nowNanos();
    if (now - sampledNanos >= SAMPLE_NANOS) {
      sample((double) (now - sampledNanos) / 1e9);
      sampledNanos = now;
      logOverdue(now);
    }
  }

  private void sample(double seconds) {
    Map<Federate, Sample> fresh = new LinkedHashMap<>();
    for (Federate federate : federation.federates()) {
      FederateStatus.Counts counts = countsOf(federate);
      Sample last = samples.get(federate);
      // A restored federate starts with the counts of its save.
      FederateStatus.Counts before = last == null ? counts : last.counts();
      fresh.put(
          federate,
          new Sample(
              counts,
              new FederateStatus.Rates(
                  rate(counts.sent() - before.sent(), seconds),
                  rate(counts.received() - before.received(), seconds),
                  rate(counts.grants() - before.grants(), seconds))));
    }
    samples = fresh;
  }

  private static double rate(long count, double seconds) {
    return Math.rint((double) count * 10 / seconds) / 10;
  }

  /** One line for each culprit, however many wait for it. */
  private void logOverdue(long now) {
    Map<String, List<Wait>> byCulprit = new LinkedHashMap<>();
    if (mayBeOverdue(now)) {
      new Waits(watched, new TimeHolds(federation, watched.time()))
          .all().stream()
              .filter(Wait::overdue)
              .forEach(
                  wait ->
                      byCulprit
                          .computeIfAbsent(wait.culprit(), unused -> new ArrayList<>())
                          .add(wait));
    }
    loggedNanos.keySet().retainAll(byCulprit.keySet());
    byCulprit.forEach(
        (culprit, waits) -> {
          Long logged = loggedNanos.get(culprit);
          if (logged == null || now - logged >= REPEAT_NANOS) {
            loggedNanos.put(culprit, now);
            federation
                .context()
                .warn(
                    "'"
                        + federation.name()
                        + "' is stalled: "
                        + waits.get(0).explanation()
                        + (waits.size() == 1
                            ? ""
                            : ". In all, " + waits.size() + " waits lead to " + culprit));
          }
        });
  }

  private boolean mayBeOverdue(long now) {
    for (Federate each : federation.federates()) {
      if (each.isFrozen()
          || (TimeHolds.isWaiting(each)
              && now - each.statistics().changedNanos()
                  >= federation.context().setup().overdueNanos())) {
        return true;
      }
    }
    return !watched.points().labels().isEmpty();
  }

  private FederateStatus statusOf(Federate federate, TimeHolds holds, long now) {
    TimeState time = federate.time();
    TimeKind kind = time.kind();
    Advance advance = time.advance();
    Bound bound = holds.bound(federate);
    Bound galt = watched.time().galt(federate);
    Inbox inbox = federate.inbox();
    Sample sample = samples.get(federate);
    return new FederateStatus(
        federate.name(),
        federate.handle(),
        federate.type(),
        federate.recipient().host(),
        federate.recipient().linkTrouble(),
        time.isRegulating(),
        time.isConstrained(),
        kind.number(time.time()),
        time.isRegulating() ? kind.number(time.actualLookahead()) : null,
        bound == null ? null : kind.number(bound.time()),
        galt == null ? null : kind.number(galt.time()),
        advance == null
            ? null
            : new FederateStatus.Request(serviceOf(advance.mode()), kind.number(advance.time())),
        Waits.seconds(now - federate.statistics().changedNanos()),
        new FederateStatus.Queues(
            inbox.timestampOrderLength(),
            inbox.receiveOrderLength(),
            inbox.bytes(),
            federate.recipient().unsentBytes()),
        countsOf(federate),
        sample == null ? NO_RATES : sample.rates());
  }

  private static String serviceOf(AdvanceMode mode) {
    return switch (mode) {
      case TIME_ADVANCE -> "timeAdvanceRequest";
      case TIME_ADVANCE_AVAILABLE -> "timeAdvanceRequestAvailable";
      case NEXT_MESSAGE -> "nextMessageRequest";
      case NEXT_MESSAGE_AVAILABLE -> "nextMessageRequestAvailable";
      case FLUSH_QUEUE -> "flushQueueRequest";
    };
  }

  private static FederateStatus.Counts countsOf(Federate federate) {
    Statistics all = federate.statistics();
    return new FederateStatus.Counts(
        all.total(Event.UPDATE_CALL)
            + all.total(Event.INTERACTION_SENT)
            + all.total(Event.DIRECTED_SENT),
        all.total(Event.REFLECTION_RECEIVED)
            + all.total(Event.INTERACTION_RECEIVED)
            + all.total(Event.DIRECTED_RECEIVED),
        all.grants(),
        federate.pressure().dropped());
  }
}
