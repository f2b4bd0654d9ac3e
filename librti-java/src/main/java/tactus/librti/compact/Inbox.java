package tactus.librti.compact;

import hla.rti1516e.RTIambassador;
import hla.rti1516e.exceptions.FederateInternalError;
import hla.rti1516e.exceptions.FederateNotExecutionMember;
import hla.rti1516e.exceptions.NotConnected;
import hla.rti1516e.exceptions.RTIexception;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Evokes callbacks and waits for them.
 *
 * <p>A standard callback only posts its work here, to be done once the RTI has returned. So a
 * federate's own callbacks may call any service, and what they throw does not pass through the RTI.
 */
final class Inbox {
  /** The work that one callback brings. */
  interface Delivery {
    void run() throws Exception;
  }

  static final long FOREVER_NANOS = Long.MAX_VALUE;

  /**
   * The longest single evoke. A callback ends it early, so this costs no latency; it only bounds
   * how long an RTI that ignores interrupts, or a close from another thread, goes unnoticed.
   */
  private static final long EVOKE_NANOS = TimeUnit.MILLISECONDS.toNanos(200);

  private final RTIambassador rti;
  private final Queue<Delivery> deliveries = new ArrayDeque<>();
  private volatile @Nullable String endReason;

  Inbox(RTIambassador rti) {
    this.rti = rti;
  }

  void post(Delivery delivery) {
    deliveries.add(delivery);
  }

  /** Makes this and every later wait fail, once what was posted has been delivered. */
  void end(String reason) {
    endReason = reason;
  }

  boolean hasEnded() {
    return endReason != null;
  }

  /** Delivers callbacks until the condition holds. */
  void await(BooleanSupplier condition) throws RTIexception, InterruptedException {
    while (!condition.getAsBoolean()) {
      deliverOne(FOREVER_NANOS);
    }
  }

  /** Delivers callbacks until the condition holds or the time is up, and tells whether it holds. */
  boolean await(BooleanSupplier condition, long timeoutNanos)
      throws RTIexception, InterruptedException {
    long startNanos = System.nanoTime();
    long leftNanos = timeoutNanos;
    while (!condition.getAsBoolean() && leftNanos > 0) {
      deliverOne(leftNanos);
      leftNanos = timeoutNanos - (System.nanoTime() - startNanos);
    }
    return condition.getAsBoolean();
  }

  /** Delivers one callback, and tells whether one came in time. */
  boolean deliverOne(long timeoutNanos) throws RTIexception, InterruptedException {
    long startNanos = System.nanoTime();
    long leftNanos = timeoutNanos;
    while (deliveries.isEmpty()) {
      checkCanWait();
      boolean more = evoke(Math.max(0, Math.min(leftNanos, EVOKE_NANOS)));
      leftNanos = timeoutNanos - (System.nanoTime() - startNanos);
      if (deliveries.isEmpty() && !more && leftNanos <= 0) {
        checkCanWait();
        return false;
      }
    }
    try {
      deliveries.remove().run();
    } catch (RTIexception | InterruptedException | RuntimeException e) {
      throw e;
    } catch (Exception e) {
      throw new FederateInternalError("A callback failed: " + e, e);
    }
    return true;
  }

  /**
   * For a wait that also calls services: a close from another thread resigns first, and so makes
   * them fail in a way that hides the reason.
   */
  RTIexception explain(FederateNotExecutionMember failure) {
    String reason = endReason;
    return reason == null ? failure : new NotConnected(reason, failure);
  }

  private boolean evoke(long nanos) throws RTIexception, InterruptedException {
    try {
      return rti.evokeCallback(nanos / 1e9);
    } catch (RTIexception e) {
      // Some RTIs report an interrupt or a lost connection as an error of their own.
      checkCanWait();
      throw e;
    }
  }

  private void checkCanWait() throws NotConnected, InterruptedException {
    if (Thread.interrupted()) {
      throw new InterruptedException("Interrupted while waiting for the RTI");
    }
    String reason = endReason;
    if (reason != null) {
      throw new NotConnected(reason);
    }
  }
}
