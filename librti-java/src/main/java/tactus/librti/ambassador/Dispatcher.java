package tactus.librti.ambassador;

import static java.util.Objects.requireNonNull;

import hla.rti1516e.CallbackModel;
import hla.rti1516e.FederateAmbassador;
import hla.rti1516e.exceptions.FederateInternalError;
import hla.rti1516e.exceptions.RTIinternalError;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import tactus.core.fedpro.CallbackResponse;
import tactus.core.fedpro.CallbackSucceeded;
import tactus.core.fedpro.ExceptionData;
import tactus.librti.callback.Callbacks;
import tactus.librti.link.ClientSession;
import tactus.librti.link.OutOfLine;
import tactus.librti.link.Turn;

/** Gives a federate its callbacks, one at a time: when it evokes, or on a thread of its own. */
final class Dispatcher {
  private static final byte[] SUCCEEDED =
      CallbackResponse.newBuilder()
          .setCallbackSucceeded(CallbackSucceeded.getDefaultInstance())
          .build()
          .toByteArray();

  private static final long NOBODY = -1;

  private final Connection connection;
  private final ClientSession session;
  private final Callbacks callbacks;
  private final boolean immediate;

  /** Its lock is held for each callback. */
  private final Turn turn = new Turn();

  private final Runnable invokingDelivery = this::invokeDelivery;
  private final Runnable invokingOther = this::invokeOther;
  private final BooleanSupplier deliverable = this::isDeliverable;

  /** In the immediate model, a permit for each callback since the federate last evoked. */
  private final java.util.concurrent.Semaphore delivered = new java.util.concurrent.Semaphore(0);

  private final Thread thread = ClientSession.daemon("tactus-callbacks", this::deliverImmediately);
  private volatile boolean enabled;

  /** A thread only asks whether this is its own id, which needs no more than its own writes. */
  private long callingThread = NOBODY;

  Dispatcher(
      Connection connection, FederateAmbassador federate, CallbackModel model, boolean enabled) {
    this.connection = connection;
    this.session = connection.session();
    this.callbacks = new Callbacks(federate);
    this.immediate = model == CallbackModel.HLA_IMMEDIATE;
    this.enabled = enabled;
  }

  Connection connection() {
    return connection;
  }

  void start() {
    if (immediate) {
      thread.start();
    }
  }

  boolean isCallingBack() {
    return callingThread == Thread.currentThread().getId();
  }

  void setEnabled(boolean enabled) {
    this.enabled = enabled;
    wake();
  }

  void wake() {
    session.wake();
    LockSupport.unpark(thread);
  }

  /** Waits for one callback and delivers it. Returns whether more are waiting. */
  boolean evokeOne(long timeoutNanos) throws RTIinternalError {
    if (immediate) {
      awaitImmediate(timeoutNanos);
      return false;
    }
    evoke(timeoutNanos);
    return isDeliverable();
  }

  /**
   * Delivers each callback as it arrives until the minimum time is over, and after that those that
   * are waiting until the maximum (10.42). Returns whether more are waiting.
   */
  boolean evokeMany(long minimumNanos, long maximumNanos) throws RTIinternalError {
    if (immediate) {
      pause(minimumNanos);
      return false;
    }
    long start = System.nanoTime();
    long elapsed = 0;
    while (evoke(minimumNanos - elapsed)) {
      elapsed = System.nanoTime() - start;
      if (elapsed >= Math.max(minimumNanos, maximumNanos)) {
        break;
      }
    }
    return isDeliverable();
  }

  /**
   * Lets an evoke with nothing to deliver take its time, so that the caller's loop does not spin.
   */
  static void pause(long nanos) {
    long deadline = System.nanoTime() + nanos;
    for (long left = nanos;
        left > 0 && !Thread.currentThread().isInterrupted();
        left = deadline - System.nanoTime()) {
      LockSupport.parkNanos(left);
    }
  }

  private boolean evoke(long timeoutNanos) throws RTIinternalError {
    if (!isDeliverable()) {
      boolean wasOpen = connection.isOpen();
      if (!session.await(deliverable, timeoutNanos)) {
        pause(wasOpen ? 0 : timeoutNanos);
        return false;
      }
    }
    try {
      deliverOne();
      return true;
    } catch (RuntimeException e) {
      throw new RTIinternalError("the federate's callback threw " + e, e);
    }
  }

  private void awaitImmediate(long timeoutNanos) {
    try {
      if (delivered.tryAcquire(timeoutNanos, TimeUnit.NANOSECONDS)) {
        delivered.drainPermits();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void deliverImmediately() {
    while (connection.isOpen() || session.hasCallbacks()) {
      // A callback that interrupts its own thread must not make this loop spin.
      Thread.interrupted();
      if (isDeliverable() || session.await(deliverable, ClientSession.FOREVER)) {
        try {
          deliverOne();
        } catch (RuntimeException | Error e) {
          // There is no caller to throw to, and later callbacks are still owed.
          thread.getUncaughtExceptionHandler().uncaughtException(thread, e);
        }
        if (delivered.availablePermits() == 0) {
          delivered.release();
        }
      } else if (!connection.isOpen() && !enabled && session.hasCallbacks()) {
        LockSupport.park();
      }
    }
  }

  private boolean isDeliverable() {
    return enabled && session.hasCallbacks();
  }

  private void deliverOne() {
    synchronized (turn) {
      do {
        if (enabled && connection.takeCallback(turn)) {
          deliver();
          return;
        }
      } while (isDeliverable());
    }
  }

  /**
   * Each kind is compiled by itself, and apart from librti's loop, along with the federate's code.
   */
  private void deliver() {
    callingThread = Thread.currentThread().getId();
    try {
      OutOfLine.run(turn.other() == null ? invokingDelivery : invokingOther);
      if (!connection.hasMirror()) {
        session.respond(turn, SUCCEEDED);
      }
    } catch (Declined e) {
      reportFailure(e.reason);
    } catch (RuntimeException e) {
      reportFailure(e);
      throw e;
    } finally {
      callingThread = NOBODY;
      connection.delivered(turn);
    }
  }

  private void invokeDelivery() {
    try {
      callbacks.invoke(turn.delivery(), connection.callbackTimes());
    } catch (FederateInternalError e) {
      throw new Declined(e);
    }
  }

  private void invokeOther() {
    try {
      callbacks.invoke(requireNonNull(turn.other()), connection.callbackTimes());
    } catch (FederateInternalError e) {
      throw new Declined(e);
    }
  }

  /** Carries the standard's way to tell the RTI of a failure, which the executive logs. */
  private static final class Declined extends RuntimeException {
    private final FederateInternalError reason;

    Declined(FederateInternalError reason) {
      super(reason);
      this.reason = reason;
    }
  }

  private void reportFailure(Exception failure) {
    ExceptionData.Builder data =
        ExceptionData.newBuilder()
            .setExceptionName(failure.getClass().getSimpleName())
            .setDetails(String.valueOf(failure.getMessage()));
    session.respond(
        turn, CallbackResponse.newBuilder().setCallbackFailed(data).build().toByteArray());
  }
}
