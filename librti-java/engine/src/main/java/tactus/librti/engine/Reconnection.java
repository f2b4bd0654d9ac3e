package tactus.librti.engine;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import org.jspecify.annotations.Nullable;

/** The attempts to replace one link: when the next is due, and when to give up. */
final class Reconnection {
  private static final long FIRST_PAUSE_NANOS = MILLISECONDS.toNanos(20);
  private static final long LONGEST_PAUSE_NANOS = MILLISECONDS.toNanos(250);

  /** A longer attempt includes this process's own pause, as in a debugger. */
  private static final long LONGEST_COUNTED_NANOS = 2 * FederateSession.RESUME_ATTEMPT_NANOS;

  private enum Step {
    PAUSING,
    /** The host has yet to take the request to dial. */
    DIAL_WANTED,
    /** The host dials, or the new link waits for the executive's answer. */
    ATTEMPTING
  }

  private Step step = Step.PAUSING;
  private long dueNanos;
  private long pauseNanos = FIRST_PAUSE_NANOS;
  private long attemptStartNanos;
  private @Nullable DialFailure lastFailure;
  private long refusedNanos;
  private @Nullable String linkFailure;
  private String obstacle = "nothing came from the executive";

  /** The first attempt is due at once. */
  Reconnection(long nowNanos) {
    dueNanos = nowNanos;
  }

  /** Notes why the old link went out of use. Until then, a refusal proves nothing. */
  void onLinkLost(String reason) {
    if (linkFailure == null) {
      linkFailure = reason;
    }
  }

  long dueNanos() {
    return step == Step.PAUSING ? dueNanos : FederateSession.NEVER;
  }

  /** Ends a pause that is over. Returns why the session is to be given up, or null to go on. */
  @Nullable String onTick(long nowNanos, long silentNanos, Terms terms) {
    if (nowNanos < dueNanos()) {
      return null;
    }
    refusedNanos =
        lastFailure == DialFailure.REFUSED && linkFailure != null
            ? refusedNanos + Math.min(nowNanos - attemptStartNanos, LONGEST_COUNTED_NANOS)
            : 0;
    if (silentNanos >= terms.resumeNanos() || refusedNanos >= terms.refusedNanos()) {
      return linkFailure == null ? obstacle : linkFailure + ", and then " + obstacle;
    }
    step = Step.DIAL_WANTED;
    attemptStartNanos = nowNanos;
    return null;
  }

  boolean takeDialRequest() {
    boolean wanted = step == Step.DIAL_WANTED;
    if (wanted) {
      step = Step.ATTEMPTING;
    }
    return wanted;
  }

  /** The link may come from a dial that an earlier reconnection asked for. */
  void onDialled() {
    step = Step.ATTEMPTING;
  }

  void onAttemptFailed(DialFailure failure, String reason, long nowNanos) {
    if (step == Step.ATTEMPTING) {
      step = Step.PAUSING;
      lastFailure = failure;
      obstacle = "the session could not be resumed: " + reason;
      dueNanos = nowNanos + pauseNanos;
      pauseNanos = Math.min(2 * pauseNanos, LONGEST_PAUSE_NANOS);
    }
  }
}
