package tactus.librti.client;

import static java.util.Objects.requireNonNull;
import static tactus.core.exception.ExceptionName.RTI_INTERNAL_ERROR;

import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import tactus.librti.engine.ClientEngine.Taken;
import tactus.librti.engine.CurrentCallback;
import tactus.librti.engine.OutOfLine;
import tactus.librti.link.Daemons;
import tactus.librti.link.EngineDriver;

/** Gives a federate its callbacks, one at a time: when it evokes, or on a thread of its own. */
final class Dispatcher {
  private static final long NOBODY = -1;

  private final Connection connection;
  private final CallbackHandler handler;
  private final CallbackMode mode;
  private final ApiErrors errors;

  /** Its lock is held for each callback. */
  private final CurrentCallback current = new CurrentCallback();

  // The JIT compiler then compiles each by itself, apart from this class's loops.
  private final Runnable givingDelivery = this::giveDelivery;
  private final Runnable givingOther = this::giveOther;

  private final BooleanSupplier deliverable = this::isDeliverable;

  /** In the immediate model, a permit if a callback has come since the federate last evoked. */
  private final Semaphore delivered = new Semaphore(0);

  private final Thread thread = Daemons.create("tactus-callbacks", this::deliverImmediately);
  private volatile boolean enabled;

  /** A thread only asks whether this is its own id, which needs no more than its own writes. */
  private long callingThread = NOBODY;

  Dispatcher(
      Connection connection,
      CallbackHandler handler,
      CallbackMode mode,
      ApiErrors errors,
      boolean enabled) {
    this.connection = connection;
    this.handler = handler;
    this.mode = mode;
    this.errors = errors;
    this.enabled = enabled;
  }

  Connection connection() {
    return connection;
  }

  void start() {
    if (mode == CallbackMode.IMMEDIATE) {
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
    connection.wake();
    LockSupport.unpark(thread);
  }

  /** Waits for one callback and delivers it. Returns whether more are waiting. */
  boolean evokeOne(long timeoutNanos) {
    if (mode == CallbackMode.IMMEDIATE) {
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
  boolean evokeMany(long minimumNanos, long maximumNanos) {
    if (mode == CallbackMode.IMMEDIATE) {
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

  private boolean evoke(long timeoutNanos) {
    if (!isDeliverable()) {
      boolean wasOpen = connection.isOpen();
      if (!connection.await(deliverable, timeoutNanos)) {
        pause(wasOpen ? 0 : timeoutNanos);
        return false;
      }
    }
    try {
      deliverOne();
      return true;
    } catch (RuntimeException e) {
      throw errors.raise(RTI_INTERNAL_ERROR.because("the federate's callback threw " + e), e);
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
    while (connection.isOpen() || connection.hasCallbacks()) {
      // A callback that interrupts its own thread must not make this loop spin.
      Thread.interrupted();
      if (isDeliverable() || connection.await(deliverable, EngineDriver.FOREVER)) {
        try {
          deliverOne();
        } catch (RuntimeException | Error e) {
          // There is no caller to throw to, and later callbacks are still owed.
          thread.getUncaughtExceptionHandler().uncaughtException(thread, e);
        }
        if (delivered.availablePermits() == 0) {
          delivered.release();
        }
      } else if (!connection.isOpen() && !enabled && connection.hasCallbacks()) {
        LockSupport.park();
      }
    }
    // An evoke has nothing more to wait for.
    delivered.release();
  }

  private boolean isDeliverable() {
    return enabled && connection.hasCallbacks();
  }

  private void deliverOne() {
    synchronized (current) {
      do {
        if (enabled && connection.takeCallback(current) == Taken.CALLBACK) {
          deliver();
          return;
        }
      } while (isDeliverable());
    }
  }

  private void deliver() {
    callingThread = Thread.currentThread().getId();
    Throwable failure = null;
    try {
      OutOfLine.run(current.other() == null ? givingDelivery : givingOther);
    } catch (CallbackHandler.Declined e) {
      failure = e.reason;
    } catch (Throwable e) {
      failure = e;
      throw e;
    } finally {
      callingThread = NOBODY;
      if (failure != null || current.isReturnAwaited()) {
        connection.endCallback(current, failure);
      }
    }
  }

  private void giveDelivery() {
    handler.onDelivery(current.delivery(), current.timeKind());
  }

  private void giveOther() {
    handler.onCallback(requireNonNull(current.other()), current.timeKind());
  }
}
