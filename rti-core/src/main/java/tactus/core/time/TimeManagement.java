package tactus.core.time;

import static tactus.core.fedpro.CallRequest.CallRequestCase.CHANGEATTRIBUTEORDERTYPEREQUEST;
import static tactus.core.fedpro.CallRequest.CallRequestCase.CHANGEDEFAULTATTRIBUTEORDERTYPEREQUEST;
import static tactus.core.fedpro.CallRequest.CallRequestCase.CHANGEINTERACTIONORDERTYPEREQUEST;
import static tactus.core.fedpro.CallRequest.CallRequestCase.DISABLEASYNCHRONOUSDELIVERYREQUEST;
import static tactus.core.fedpro.CallRequest.CallRequestCase.DISABLETIMECONSTRAINEDREQUEST;
import static tactus.core.fedpro.CallRequest.CallRequestCase.DISABLETIMEREGULATIONREQUEST;
import static tactus.core.fedpro.CallRequest.CallRequestCase.ENABLEASYNCHRONOUSDELIVERYREQUEST;
import static tactus.core.fedpro.CallRequest.CallRequestCase.ENABLETIMECONSTRAINEDREQUEST;
import static tactus.core.fedpro.CallRequest.CallRequestCase.ENABLETIMEREGULATIONREQUEST;
import static tactus.core.fedpro.CallRequest.CallRequestCase.MODIFYLOOKAHEADREQUEST;
import static tactus.core.fedpro.CallRequest.CallRequestCase.QUERYGALTREQUEST;
import static tactus.core.fedpro.CallRequest.CallRequestCase.QUERYLITSREQUEST;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import tactus.core.federate.TimeState;
import tactus.core.federation.Federate;
import tactus.core.federation.Federation;
import tactus.core.federation.Inbox;
import tactus.core.federation.Services;
import tactus.core.fedpro.CallRequest;
import tactus.core.fedpro.CallbackRequest;
import tactus.core.fedpro.FlushQueueGrant;
import tactus.core.fedpro.TimeConstrainedEnabled;
import tactus.core.fedpro.TimeQueryReturn;
import tactus.core.fedpro.TimeRegulationEnabled;
import tactus.core.logicaltime.AdvanceMode;
import tactus.core.logicaltime.Bound;
import tactus.core.logicaltime.TimeKind;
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
  private @Nullable Stop stop;

  public TimeManagement(Federation federation, Services services) {
    this.federation = federation;
    services.command(ENABLETIMEREGULATIONREQUEST, this::enableRegulation);
    for (CallRequest.CallRequestCase call :
        List.of(
            DISABLETIMEREGULATIONREQUEST,
            ENABLETIMECONSTRAINEDREQUEST,
            DISABLETIMECONSTRAINEDREQUEST,
            MODIFYLOOKAHEADREQUEST,
            ENABLEASYNCHRONOUSDELIVERYREQUEST,
            DISABLEASYNCHRONOUSDELIVERYREQUEST)) {
      services.command(call, TimeManagement::changeState);
    }
    for (CallRequest.CallRequestCase order :
        List.of(
            CHANGEINTERACTIONORDERTYPEREQUEST,
            CHANGEATTRIBUTEORDERTYPEREQUEST,
            CHANGEDEFAULTATTRIBUTEORDERTYPEREQUEST)) {
      services.command(order, (federate, call) -> federate.state().apply(call));
    }
    services.query(QUERYGALTREQUEST, (federate, call) -> timeQuery(galt(federate)));
    services.query(QUERYLITSREQUEST, (federate, call) -> timeQuery(lits(federate)));
  }

  public void stopAt(@Nullable Stop stop) {
    this.stop = stop;
  }

  public @Nullable Bound galt(Federate federate) {
    return new Galt(federation.federates()).of(federate);
  }

  /** Returns the least incoming timestamp, or null if nothing is queued and nothing can come. */
  public @Nullable Bound lits(Federate federate) {
    Bound galt = galt(federate);
    if (!federate.inbox().hasTimestamped()) {
      return galt;
    }
    Bound queued = Bound.atOrAfter(federate.inbox().earliest());
    return galt == null ? queued : galt.min(queued);
  }

  public void requestAdvance(Federate federate, Advance advance) {
    federate.time().requestAdvance(advance);
    federate.statistics().setAdvancing(true);
    federate.inbox().releaseReceiveOrder();
  }

  /**
   * Sends every message and grant that is due. One pass is enough: a grant only confirms the bound
   * that the federate's request already had, so it frees no one else. A flush does not wait for its
   * bound to be confirmed, so those go first.
   */
  public void grantWhoeverIsReady() {
    List<Federate> federates = federation.federates();
    for (int i = 0; i < federates.size(); i++) {
      Federate federate = federates.get(i);
      Advance advance = federate.time().advance();
      if (advance != null && advance.mode() == AdvanceMode.FLUSH_QUEUE && !federate.isFrozen()) {
        flush(federate, advance.time());
      }
    }
    Galt galt = new Galt(federates);
    for (int i = 0; i < federates.size(); i++) {
      Federate federate = federates.get(i);
      Advance advance = federate.time().advance();
      if (federate.isFrozen()) {
        continue;
      }
      if (advance == null) {
        if (federate.time().constraint() == TimeState.Status.PENDING) {
          enableConstraintIfSafe(federate, galt.of(federate));
        }
      } else if (advance.mode() != AdvanceMode.FLUSH_QUEUE) {
        serve(federate, advance, federate.time().isConstrained() ? galt.of(federate) : null);
      }
    }
  }

  private void serve(Federate federate, Advance advance, @Nullable Bound galt) {
    Inbox inbox = federate.inbox();
    boolean closes = advance.mode().closesGrantedTime();
    long target =
        advance.mode().stopsAtMessage()
            ? Math.min(advance.time(), inbox.earliest())
            : advance.time();
    if (stopsOnTheWay(federate, new Bound(target, closes), galt)) {
      return;
    }
    if (galt == null || !(closes ? galt.admits(target) : galt.admitsBefore(target))) {
      deliverUpTo(inbox, target);
      inbox.setFuture(inbox.future().max(new Bound(target, closes)));
      federate.time().granted(target);
      federate.statistics().setAdvancing(false);
      federate.send(new Callback.Grant(target));
    } else {
      deliverCertain(inbox, galt);
    }
  }

  /** Strict: while a peer may still send at a message's own timestamp, its place is not certain. */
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
    // An excluded bound can lie one tick behind a federate that an "available" request took there.
    long granted = Math.max(safe, federate.time().time());
    if (stopsOnTheWay(federate, Bound.atOrAfter(granted), galt)) {
      return;
    }
    deliverUpTo(inbox, Inbox.NEVER);
    inbox.setFuture(inbox.future().max(Bound.atOrAfter(granted)));
    federate.time().granted(granted);
    federate.statistics().setAdvancing(false);
    if (federate.recipient().edition() == Edition.EVOLVED) {
      federate.send(new Callback.Grant(granted));
    } else {
      federate.call(
          CallbackRequest.newBuilder()
              .setFlushQueueGrant(
                  FlushQueueGrant.newBuilder()
                      .setTime(Times.time(granted))
                      .setOptimisticTime(Times.time(optimistic))));
    }
  }

  private static void changeState(Federate federate, CallRequest call) {
    federate.time().apply(call);
    federate.inbox().releaseReceiveOrder();
    if (!federate.time().isConstrained()) {
      deliverUpTo(federate.inbox(), Inbox.NEVER);
    }
  }

  /**
   * Enables regulation, moving the federate up to the foremost constrained one if it could
   * otherwise send into that one's past. The move never has to wait, even if the federate is itself
   * constrained: every other regulating federate is already bounded at or beyond that time.
   */
  private void enableRegulation(Federate federate, CallRequest call) {
    TimeState state = federate.time();
    state.apply(call);
    Bound needed = Bound.INITIAL;
    for (Federate other : federation.federates()) {
      if (other != federate && other.time().isConstrained()) {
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

  private static void enableConstraintIfSafe(Federate federate, @Nullable Bound galt) {
    long time = federate.time().time();
    if (galt == null || !galt.admitsBefore(time)) {
      // Where a peer may still send at exactly this time, it is the present and not yet the past.
      boolean closed = federate.inbox().future().excluded() && (galt == null || !galt.admits(time));
      federate.inbox().setFuture(new Bound(time, closed));
      federate.time().constraintEnabled();
      federate.call(
          CallbackRequest.newBuilder()
              .setTimeConstrainedEnabled(
                  TimeConstrainedEnabled.newBuilder().setTime(Times.time(time))));
    }
  }

  private static Reply timeQuery(@Nullable Bound bound) {
    // An invalid answer carries a time all the same: the C++ clients decode it regardless.
    return Reply.of(
        TimeQueryReturn.newBuilder()
            .setLogicalTimeIsValid(bound != null)
            .setLogicalTime(Times.time(bound == null ? TimeKind.INITIAL : bound.time()))
            .build());
  }
}
