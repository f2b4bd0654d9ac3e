package tactus.librti.ambassador;

import hla.rti1516e.CallbackModel;
import hla.rti1516e.FederateAmbassador;
import hla.rti1516e.exceptions.FederateInternalError;
import hla.rti1516e.exceptions.RTIinternalError;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.BooleanSupplier;
import tactus.core.fedpro.CallbackResponse;
import tactus.core.fedpro.CallbackSucceeded;
import tactus.core.fedpro.ExceptionData;
import tactus.librti.callback.Callbacks;
import tactus.librti.link.Arrival;
import tactus.librti.link.ClientSession;

/** Gives a federate its callbacks, one at a time: when it evokes, or on a thread of its own. */
final class Dispatcher {
  private static final byte[] SUCCEEDED =
      CallbackResponse.newBuilder()
          .setCallbackSucceeded(CallbackSucceeded.getDefaultInstance())
          .build()
          .toByteArray();

  private final Connection connection;
  private final ClientSession session;
  private final Callbacks callbacks;
  private final boolean immediate;
  private final ReentrantLock inCallback = new ReentrantLock();
  private final BooleanSupplier deliverable = this::isDeliverable;

  /** In the immediate model, a permit for each callback since the federate last evoked. */
  private final java.util.concurrent.Semaphore delivered = new java.util.concurrent.Semaphore(0);

  private final Thread thread = ClientSession.daemon("tactus-callbacks", this::deliverImmediately);
  private volatile boolean enabled;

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
    return inCallback.isHeldByCurrentThread();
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
    inCallback.lock();
    try {
      Connection.Due due = connection.takeCallback(deliverable);
      if (due != null) {
        deliver(due);
      }
    } finally {
      inCallback.unlock();
    }
  }

  private void deliver(Connection.Due due) {
    Arrival arrival = due.arrival();
    try {
      callbacks.invoke(arrival.callback(), due.times());
      if (!connection.hasMirror()) {
        session.respond(arrival, SUCCEEDED);
      }
    } catch (FederateInternalError e) {
      // The standard's way to tell the RTI of a failure; the executive logs it.
      reportFailure(arrival, e);
    } catch (RuntimeException e) {
      reportFailure(arrival, e);
      throw e;
    } finally {
      connection.delivered(arrival.callback());
    }
  }

  private void reportFailure(Arrival arrival, Exception failure) {
    ExceptionData.Builder data =
        ExceptionData.newBuilder()
            .setExceptionName(failure.getClass().getSimpleName())
            .setDetails(String.valueOf(failure.getMessage()));
    session.respond(
        arrival, CallbackResponse.newBuilder().setCallbackFailed(data).build().toByteArray());
  }
}
