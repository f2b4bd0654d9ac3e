package tactus.core.federate;

import static tactus.core.exception.ExceptionName.ASYNCHRONOUS_DELIVERY_ALREADY_DISABLED;
import static tactus.core.exception.ExceptionName.ASYNCHRONOUS_DELIVERY_ALREADY_ENABLED;
import static tactus.core.exception.ExceptionName.INVALID_LOGICAL_TIME;
import static tactus.core.exception.ExceptionName.IN_TIME_ADVANCING_STATE;
import static tactus.core.exception.ExceptionName.LOGICAL_TIME_ALREADY_PASSED;
import static tactus.core.exception.ExceptionName.REQUEST_FOR_TIME_CONSTRAINED_PENDING;
import static tactus.core.exception.ExceptionName.REQUEST_FOR_TIME_REGULATION_PENDING;
import static tactus.core.exception.ExceptionName.TIME_CONSTRAINED_ALREADY_ENABLED;
import static tactus.core.exception.ExceptionName.TIME_CONSTRAINED_IS_NOT_ENABLED;
import static tactus.core.exception.ExceptionName.TIME_REGULATION_ALREADY_ENABLED;
import static tactus.core.exception.ExceptionName.TIME_REGULATION_IS_NOT_ENABLED;

import org.jspecify.annotations.Nullable;
import tactus.core.exception.ExceptionName;
import tactus.core.fedpro.CallRequest;
import tactus.core.logicaltime.AdvanceMode;
import tactus.core.logicaltime.Bound;
import tactus.core.logicaltime.TimeKind;
import tactus.core.saved.SavedTime;
import tactus.core.wire.Advance;
import tactus.core.wire.Times;

/**
 * One federate's logical time, and the rules that it can check without knowing of any other.
 *
 * <p>The executive changes it when it sends a callback, and librti's mirror when the federate is
 * given that callback. In between the mirror is the stricter, so whatever it lets through, the
 * executive accepts.
 */
public final class TimeState {
  /** Where a federate stands with regulation, or with being constrained. */
  public enum Status {
    OFF,
    PENDING,
    ON
  }

  private final TimeKind kind;
  private Status regulation = Status.OFF;
  private Status constraint = Status.OFF;
  private boolean asynchronousDelivery;
  private long time = TimeKind.INITIAL;
  private long lookahead;
  private @Nullable Advance advance;

  /**
   * The bound on its timestamps that others have been able to rely on. It never falls, so a smaller
   * lookahead takes effect only as time advances.
   */
  private Bound promise = Bound.INITIAL;

  public TimeState(TimeKind kind) {
    this.kind = kind;
  }

  public TimeState copy() {
    TimeState copy = new TimeState(kind);
    copy.regulation = regulation;
    copy.constraint = constraint;
    copy.asynchronousDelivery = asynchronousDelivery;
    copy.time = time;
    copy.lookahead = lookahead;
    copy.advance = advance;
    copy.promise = promise;
    return copy;
  }

  public TimeKind kind() {
    return kind;
  }

  public long time() {
    return time;
  }

  /** Returns the lookahead that was last asked for. */
  public long lookahead() {
    return lookahead;
  }

  public Status regulation() {
    return regulation;
  }

  public Status constraint() {
    return constraint;
  }

  public boolean isRegulating() {
    return regulation == Status.ON;
  }

  public boolean isConstrained() {
    return constraint == Status.ON;
  }

  /** Returns the request that awaits its grant, or null in the Time Granted state. */
  public @Nullable Advance advance() {
    return advance;
  }

  public boolean hasAsynchronousDelivery() {
    return asynchronousDelivery;
  }

  public boolean acceptsReceiveOrder() {
    return !isConstrained() || asynchronousDelivery || advance != null;
  }

  /** Returns the lookahead in force, which after a reduction is still above the one asked for. */
  public long actualLookahead() {
    checkRegulating();
    return promise.time() > kind.add(time, lookahead)
        ? kind.distance(time, promise.time())
        : lookahead;
  }

  /**
   * Returns the limit on what a regulating federate may still send.
   *
   * @param earliestQueued the first timestamp in its queue, supposing that no other message comes
   */
  public Bound bound(long earliestQueued) {
    if (advance == null) {
      return promise;
    }
    AdvanceMode mode = advance.mode();
    long granted =
        mode.stopsAtMessage() ? Math.min(advance.time(), earliestQueued) : advance.time();
    return boundAt(granted, mode.closesGrantedTime());
  }

  /** Returns the same limit, allowing for messages that may yet come, within {@code galt}. */
  public Bound bound(long earliestQueued, Bound galt) {
    Bound known = bound(earliestQueued);
    if (advance == null || !advance.mode().stopsAtMessage()) {
      return known;
    }
    // If it can be granted only after some time, it can send only after that time. This is what
    // lets a cycle with zero lookahead advance.
    boolean after = galt.excluded() && advance.mode() != AdvanceMode.FLUSH_QUEUE;
    return known.min(boundAt(galt.time(), after || advance.mode().closesGrantedTime()));
  }

  /** Returns the bound that enabling regulation would give if it left the time as it is. */
  public Bound boundIfRegulating() {
    return Bound.atOrAfter(time).plus(kind, lookahead);
  }

  /** Applies the calls that change this state but for advances; any other is left alone. */
  public void apply(CallRequest call) {
    switch (call.getCallRequestCase()) {
      case ENABLETIMEREGULATIONREQUEST ->
          requestRegulation(Times.of(call.getEnableTimeRegulationRequest().getLookahead()));
      case DISABLETIMEREGULATIONREQUEST -> {
        checkRegulating();
        regulation = Status.OFF;
      }
      case ENABLETIMECONSTRAINEDREQUEST -> requestConstraint();
      case DISABLETIMECONSTRAINEDREQUEST -> {
        if (!isConstrained()) {
          throw TIME_CONSTRAINED_IS_NOT_ENABLED.because("the federate is not time-constrained");
        }
        constraint = Status.OFF;
      }
      case MODIFYLOOKAHEADREQUEST ->
          modifyLookahead(Times.of(call.getModifyLookaheadRequest().getLookahead()));
      case ENABLEASYNCHRONOUSDELIVERYREQUEST ->
          setAsynchronousDelivery(true, ASYNCHRONOUS_DELIVERY_ALREADY_ENABLED);
      case DISABLEASYNCHRONOUSDELIVERYREQUEST ->
          setAsynchronousDelivery(false, ASYNCHRONOUS_DELIVERY_ALREADY_DISABLED);
      default -> {}
    }
  }

  public void requestAdvance(Advance request) {
    checkNotAdvancing();
    checkRegulationNotPending();
    checkConstraintNotPending();
    long requested = kind.checkTime(request.time());
    if (requested < time) {
      throw LOGICAL_TIME_ALREADY_PASSED.because(
          "asked for " + kind.format(requested) + ", but is already at " + kind.format(time));
    }
    advance = requested == request.time() ? request : new Advance(request.mode(), requested);
  }

  /**
   * Checks the timestamp of a message sent in timestamp order. While advancing, the federate must
   * count from the time it asked for, since it cannot know of an earlier grant (8.10).
   */
  public void checkTimestamp(long timestamp) {
    Bound bound = bound(Long.MAX_VALUE);
    if (!bound.admits(timestamp)) {
      throw INVALID_LOGICAL_TIME.because(
          "the timestamp %s is too early: at time %s%s, with lookahead %s, it must be %s %s"
              .formatted(
                  kind.format(timestamp),
                  kind.format(time),
                  advance == null ? "" : " and advancing to " + kind.format(advance.time()),
                  kind.format(actualLookahead()),
                  bound.excluded() ? "later than" : "at least",
                  kind.format(bound.time())));
    }
  }

  /** Notes a message in timestamp order, which tells a Next Message Request what its grant is. */
  public void received(long timestamp) {
    if (advance != null
        && advance.mode().stopsAtMessage()
        && advance.mode() != AdvanceMode.FLUSH_QUEUE) {
      advance = new Advance(advance.mode(), timestamp);
    }
  }

  public void granted(long grantedTime) {
    if (grantedTime < time || advance == null) {
      throw new IllegalStateException(
          "a grant of " + kind.format(grantedTime) + " was not due at " + kind.format(time));
    }
    promise = boundAt(grantedTime, advance.mode().closesGrantedTime());
    time = grantedTime;
    advance = null;
  }

  /**
   * Completes the enabling of regulation.
   *
   * @param boundExcluded whether a constrained federate has already had all that is stamped with
   *     the new time, which matters only with zero lookahead
   */
  public void regulationEnabled(long newTime, boolean boundExcluded) {
    regulation = Status.ON;
    time = newTime;
    promise = new Bound(newTime, boundExcluded).plus(kind, lookahead);
  }

  public void constraintEnabled() {
    constraint = Status.ON;
  }

  public void checkRegulating() {
    if (!isRegulating()) {
      throw TIME_REGULATION_IS_NOT_ENABLED.because("the federate is not time-regulating");
    }
  }

  SavedTime save() {
    SavedTime.Builder saved =
        SavedTime.newBuilder()
            .setRegulation(regulation.name())
            .setConstraint(constraint.name())
            .setAsynchronousDelivery(asynchronousDelivery)
            .setTime(time)
            .setLookahead(lookahead)
            .setPromise(promise.save());
    if (advance != null) {
      saved.setAdvanceMode(advance.mode().name()).setRequestedTime(advance.time());
    }
    return saved.build();
  }

  void restore(SavedTime saved) {
    regulation = Status.valueOf(saved.getRegulation());
    constraint = Status.valueOf(saved.getConstraint());
    asynchronousDelivery = saved.getAsynchronousDelivery();
    time = saved.getTime();
    lookahead = saved.getLookahead();
    promise = Bound.restore(saved.getPromise());
    advance =
        saved.getAdvanceMode().isEmpty()
            ? null
            : new Advance(AdvanceMode.valueOf(saved.getAdvanceMode()), saved.getRequestedTime());
  }

  private Bound boundAt(long granted, boolean closed) {
    return promise.max(new Bound(granted, closed).plus(kind, lookahead));
  }

  private void requestRegulation(long interval) {
    if (isRegulating()) {
      throw TIME_REGULATION_ALREADY_ENABLED.because("the federate is already time-regulating");
    }
    checkRegulationNotPending();
    checkNotAdvancing();
    lookahead = kind.checkLookahead(interval);
    regulation = Status.PENDING;
  }

  private void requestConstraint() {
    if (isConstrained()) {
      throw TIME_CONSTRAINED_ALREADY_ENABLED.because("the federate is already time-constrained");
    }
    checkConstraintNotPending();
    checkNotAdvancing();
    constraint = Status.PENDING;
  }

  private void modifyLookahead(long interval) {
    checkRegulating();
    checkNotAdvancing();
    lookahead = kind.checkLookahead(interval);
    promise = boundAt(time, false);
  }

  private void setAsynchronousDelivery(boolean enabled, ExceptionName ifAlready) {
    if (asynchronousDelivery == enabled) {
      throw ifAlready.because("asynchronous delivery is already " + (enabled ? "on" : "off"));
    }
    asynchronousDelivery = enabled;
  }

  private void checkNotAdvancing() {
    if (advance != null) {
      throw IN_TIME_ADVANCING_STATE.because(
          "the advance to " + kind.format(advance.time()) + " has not been granted yet");
    }
  }

  private void checkRegulationNotPending() {
    if (regulation == Status.PENDING) {
      throw REQUEST_FOR_TIME_REGULATION_PENDING.because("timeRegulationEnabled has not come yet");
    }
  }

  private void checkConstraintNotPending() {
    if (constraint == Status.PENDING) {
      throw REQUEST_FOR_TIME_CONSTRAINED_PENDING.because("timeConstrainedEnabled has not come yet");
    }
  }
}
