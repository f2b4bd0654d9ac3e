package tactus.core.time;

import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import tactus.core.federate.TimeState;
import tactus.core.federation.Changes;
import tactus.core.federation.Federate;
import tactus.core.federation.Federation;
import tactus.core.federation.Inbox;
import tactus.core.federation.MisroutedCallException;
import tactus.core.fedpro.CallRequest;
import tactus.core.fedpro.CallbackRequest;
import tactus.core.fedpro.FlushQueueGrant;
import tactus.core.fedpro.TimeConstrainedEnabled;
import tactus.core.fedpro.TimeQueryReturn;
import tactus.core.fedpro.TimeRegulationEnabled;
import tactus.core.logicaltime.AdvanceMode;
import tactus.core.logicaltime.Bound;
import tactus.core.logicaltime.TimeKind;
import tactus.core.topology.Topology;
import tactus.core.wire.Advance;
import tactus.core.wire.Callback;
import tactus.core.wire.Edition;
import tactus.core.wire.Reply;
import tactus.core.wire.Times;

/** Decides when each federate gets its timestamp-order messages and its grants (clause 8). */
public final class TimeManagement {
  /**
   * A time that constrained federates are not to pass, because the federation is saved there.
   *
   * @param reached is told of each once it has had all messages up to that time; it must freeze it
   */
  public record Stop(long time, Consumer<Federate> reached) {}

  private final Federation federation;
  private final Topology topology;
  private final Throttle throttle;
  private final GrantHints hints = new GrantHints();
  private final BitSet candidates = new BitSet();
  private Bounds bounds = new OpenBounds(List.of());
  private boolean reviewAll;

  /** Whether the bounds have moved since the candidates were last taken from them. */
  private boolean moved;

  private @Nullable Stop stop;

  public TimeManagement(Federation federation) {
    this.federation = federation;
    topology = new Topology(federation);
    throttle = new Throttle(federation, topology);
  }

  public Reply serve(Federate federate, CallRequest call) {
    switch (call.getCallRequestCase()) {
      case DISABLETIMEREGULATIONREQUEST,
          ENABLETIMECONSTRAINEDREQUEST,
          DISABLETIMECONSTRAINEDREQUEST,
          MODIFYLOOKAHEADREQUEST,
          ENABLEASYNCHRONOUSDELIVERYREQUEST,
          DISABLEASYNCHRONOUSDELIVERYREQUEST ->
          changeState(federate, call);
      case CHANGEINTERACTIONORDERTYPEREQUEST,
          CHANGEATTRIBUTEORDERTYPEREQUEST,
          CHANGEDEFAULTATTRIBUTEORDERTYPEREQUEST ->
          federate.state().apply(call);
      case ENABLETIMEREGULATIONREQUEST -> enableRegulation(federate, call);
      case QUERYGALTREQUEST -> {
        return timeQuery(federate, galt(federate));
      }
      case QUERYLITSREQUEST -> {
        return timeQuery(federate, lits(federate));
      }
      default -> throw new MisroutedCallException(call);
    }
    return Reply.NONE;
  }

  public Topology topology() {
    return topology;
  }

  public void stopAt(@Nullable Stop stop) {
    this.stop = stop;
  }

  public @Nullable Bound galt(Federate federate) {
    followChanges();
    return bounds.galt(federate);
  }

  /** Returns the least incoming timestamp, or null if nothing is queued and nothing can come. */
  public @Nullable Bound lits(Federate federate) {
    return lits(federate, galt(federate));
  }

  private static @Nullable Bound lits(Federate federate, @Nullable Bound galt) {
    if (!federate.inbox().hasTimestamped()) {
      return galt;
    }
    Bound queued = Bound.atOrAfter(federate.inbox().earliest());
    return galt == null ? queued : galt.min(queued);
  }

  /**
   * Returns the receiver whose full queue would hold back a grant of this time, if there is one.
   */
  public @Nullable Federate throttledBy(Federate sender, long granted) {
    return throttle.fullReceiver(sender, granted);
  }

  public void requestAdvance(Federate federate, Advance advance) {
    federate.time().requestAdvance(advance);
    federation.changes().note(federate);
    hints.onRequest(advance.mode(), topology.isSealed());
    federate.statistics().setAdvancing(true);
    federate.inbox().releaseReceiveOrder();
  }

  /** Sends every message and grant that is due. */
  public void grantWhoeverIsReady() {
    int count = federation.federates().size();
    for (followChanges(); moved; followChanges()) {
      moved = false;
      candidates.clear();
      bounds.markCandidates(candidates);
      throttle.release(candidates);
      if (reviewAll || stop != null) {
        candidates.set(0, count);
        reviewAll = false;
      }
      // A flush does not wait for its bound to be confirmed, so it can be granted below that.
      serveCandidates(true);
      followChanges();
      serveCandidates(false);
    }
    if (federation.changes().sawUnwanted()) {
      federation.federates().forEach(this::dropUnwantedThatIsDue);
    }
  }

  /**
   * Others advance without regard to a message that is not wanted. Once it is due it must go, or a
   * late subscription could end a Next Message Request at its time, from which the federate could
   * send into their past.
   */
  private void dropUnwantedThatIsDue(Federate federate) {
    Advance advance = federate.time().advance();
    if (advance != null && !federate.isFrozen() && federate.inbox().hasUnwanted()) {
      Bound galt = bounds.galt(federate);
      Bound requested = Bound.after(advance.time());
      federate.inbox().dropUnwantedBefore(galt == null ? requested : galt.min(requested));
    }
  }

  private void serveCandidates(boolean flushing) {
    List<Federate> federates = federation.federates();
    for (int i = candidates.nextSetBit(0);
        i >= 0 && i < federates.size();
        i = candidates.nextSetBit(i + 1)) {
      Advance advance = federates.get(i).time().advance();
      if (flushing == (advance != null && advance.mode() == AdvanceMode.FLUSH_QUEUE)) {
        serve(federates.get(i));
      }
    }
  }

  private void followChanges() {
    Changes changes = federation.changes();
    if (changes.isEmpty()) {
      return;
    }
    if (changes.isEverything()) {
      List<Federate> federates = federation.federates();
      bounds =
          topology.isSealed()
              ? new SealedBounds(federates, topology.graph())
              : new OpenBounds(federates);
      hints.recount(federates);
      reviewAll = true;
    } else {
      bounds.update(changes.touched());
    }
    changes.clear();
    moved = true;
  }

  private void serve(Federate federate) {
    Advance advance = federate.time().advance();
    if (federate.isFrozen()) {
      return;
    }
    if (advance == null) {
      if (federate.time().constraint() == TimeState.Status.PENDING) {
        enableConstraintIfSafe(federate, bounds.galt(federate));
      }
    } else if (advance.mode() == AdvanceMode.FLUSH_QUEUE) {
      flush(federate, advance.time());
    } else {
      advance(federate, advance);
    }
  }

  private void advance(Federate federate, Advance advance) {
    Inbox inbox = federate.inbox();
    boolean closes = advance.mode().closesGrantedTime();
    long target =
        advance.mode().stopsAtMessage()
            ? Math.min(advance.time(), inbox.earliest())
            : advance.time();
    Bound galt = federate.time().isConstrained() ? bounds.galtBeyond(federate, target) : null;
    Bound future = new Bound(target, closes);
    if (stopsOnTheWay(federate, future, galt)) {
      return;
    }
    if (galt != null && (closes ? galt.admits(target) : galt.admitsBefore(target))) {
      deliverCertain(inbox, galt);
    } else if (!isHeldBack(federate, target)) {
      deliverUpTo(inbox, target);
      grant(federate, future);
      federate.send(grantWithHints(federate));
    } else if (!advance.mode().stopsAtMessage()) {
      // Its own senders may be held back by this queue.
      deliverUpTo(inbox, target);
    }
  }

  /**
   * No grant is held back on the way to a timed save, since the receiver may be waiting at that
   * time for this federate.
   */
  private boolean isHeldBack(Federate federate, long granted) {
    return stop == null && throttle.holds(federate, granted);
  }

  private void grant(Federate federate, Bound future) {
    federate.inbox().setFuture(federate.inbox().future().max(future));
    federate.time().granted(future.time());
    federate.statistics().setAdvancing(false);
    federation.changes().note(federate);
  }

  private Callback.Grant grantWithHints(Federate federate) {
    long galt = Callback.Grant.UNTOLD;
    long lits = Callback.Grant.UNTOLD;
    if (hints.wantsBounds(federate)) {
      Bound bound = galt(federate);
      galt = timeOf(bound);
      lits = timeOf(lits(federate, bound));
    }
    return new Callback.Grant(federate.time().time(), hints.mayHoldSends(federate), galt, lits);
  }

  private static long timeOf(@Nullable Bound bound) {
    return bound == null ? Callback.Grant.UNDEFINED : bound.time();
  }

  /**
   * Delivers the messages strictly before GALT. One at GALT must wait, since a peer may still send
   * another with the same timestamp that sorts before it.
   */
  private static void deliverCertain(Inbox inbox, Bound galt) {
    while (inbox.hasTimestamped() && !galt.admits(inbox.earliest())) {
      inbox.setFuture(Bound.after(inbox.earliest()));
      inbox.deliverEarliest();
    }
  }

  /** Holds a federate at the time of a save, if a grant would put that time wholly in its past. */
  private boolean stopsOnTheWay(Federate federate, Bound futureIfGranted, @Nullable Bound galt) {
    Stop at = stop;
    if (at == null
        || !federate.time().isConstrained()
        || futureIfGranted.compareTo(Bound.atOrAfter(at.time())) <= 0) {
      return false;
    }
    Inbox inbox = federate.inbox();
    if (galt != null && galt.admits(at.time())) {
      deliverCertain(inbox, galt);
      return true;
    }
    if (inbox.hasTimestamped() && inbox.earliest() <= at.time()) {
      // A Next Message Request is owed the time of these messages, though they leave the queue.
      federate.time().received(inbox.earliest());
    }
    deliverUpTo(inbox, at.time());
    inbox.setFuture(inbox.future().max(Bound.after(at.time())));
    federation.changes().note(federate);
    at.reached().accept(federate);
    return true;
  }

  private static void deliverUpTo(Inbox inbox, long time) {
    while (inbox.hasTimestamped() && inbox.earliest() <= time) {
      inbox.deliverEarliest();
    }
  }

  private void flush(Federate federate, long requested) {
    Inbox inbox = federate.inbox();
    long optimistic = Math.min(requested, inbox.earliest());
    Bound galt = federate.time().isConstrained() ? galt(federate) : null;
    long safe = galt == null ? optimistic : Math.min(optimistic, galt.time());
    // After an "available" request, the federate's time can be one tick past an excluded bound.
    long granted = Math.max(safe, federate.time().time());
    if (stopsOnTheWay(federate, Bound.atOrAfter(granted), galt) || isHeldBack(federate, granted)) {
      return;
    }
    deliverUpTo(inbox, Inbox.NEVER);
    grant(federate, Bound.atOrAfter(granted));
    if (federate.recipient().edition() == Edition.EVOLVED) {
      federate.send(grantWithHints(federate));
    } else {
      federate.call(
          CallbackRequest.newBuilder()
              .setFlushQueueGrant(
                  FlushQueueGrant.newBuilder()
                      .setTime(Times.time(granted))
                      .setOptimisticTime(Times.time(optimistic))));
    }
  }

  private void changeState(Federate federate, CallRequest call) {
    federate.time().apply(call);
    if (call.hasDisableTimeRegulationRequest() || call.hasDisableTimeConstrainedRequest()) {
      topology.prune();
    }
    federate.inbox().releaseReceiveOrder();
    if (!federate.time().isConstrained()) {
      deliverUpTo(federate.inbox(), Inbox.NEVER);
    }
  }

  /**
   * Enables regulation, moving the federate up to the foremost constrained one if it could
   * otherwise send into that one's past. The move never has to wait, even if the federate is itself
   * constrained: every other regulating federate is already bounded at or beyond that time. In a
   * sealed topology it has no one to send to.
   */
  private void enableRegulation(Federate federate, CallRequest call) {
    TimeState state = federate.time();
    state.apply(call);
    Bound needed = Bound.INITIAL;
    for (Federate other : federation.federates()) {
      if (other != federate && other.time().isConstrained() && !topology.isSealed()) {
        needed = needed.max(other.inbox().future());
      }
    }
    boolean moves = state.boundIfRegulating().compareTo(needed) < 0;
    long time = moves ? needed.time() : state.time();
    if (time > state.time()) {
      Inbox inbox = federate.inbox();
      deliverUpTo(inbox, time - 1);
      inbox.setFuture(Bound.atOrAfter(time));
    }
    boolean excluded = moves && needed.excluded();
    state.regulationEnabled(time, excluded);
    federate.call(
        CallbackRequest.newBuilder()
            .setTimeRegulationEnabled(TimeRegulationEnabled.newBuilder().setTime(Times.time(time)))
            .setBoundExcluded(excluded && federate.recipient().hasFastPath()));
  }

  private void enableConstraintIfSafe(Federate federate, @Nullable Bound galt) {
    long time = federate.time().time();
    if (galt == null || !galt.admitsBefore(time)) {
      // Where a peer may still send at exactly this time, it is the present and not yet the past.
      boolean closed = federate.inbox().future().excluded() && (galt == null || !galt.admits(time));
      federate.inbox().setFuture(new Bound(time, closed));
      federate.time().constraintEnabled();
      federation.changes().noteEverything();
      federate.call(
          CallbackRequest.newBuilder()
              .setTimeConstrainedEnabled(
                  TimeConstrainedEnabled.newBuilder().setTime(Times.time(time))));
    }
  }

  private Reply timeQuery(Federate asker, @Nullable Bound bound) {
    hints.onQuery(asker);
    // An invalid answer carries a time all the same: the C++ clients decode it regardless.
    return Reply.of(
        TimeQueryReturn.newBuilder()
            .setLogicalTimeIsValid(bound != null)
            .setLogicalTime(Times.time(bound == null ? TimeKind.INITIAL : bound.time()))
            .build());
  }
}
