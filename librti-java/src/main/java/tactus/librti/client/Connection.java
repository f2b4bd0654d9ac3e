package tactus.librti.client;

import static tactus.core.exception.ExceptionName.FEDERATE_NOT_EXECUTION_MEMBER;
import static tactus.core.exception.ExceptionName.RTI_INTERNAL_ERROR;

import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import tactus.core.exception.ServiceException;
import tactus.core.fedpro.CallRequest;
import tactus.core.fedpro.DisconnectRequest;
import tactus.core.logicaltime.TimeKind;
import tactus.core.wire.Advance;
import tactus.core.wire.FastCall;
import tactus.core.wire.Reply;
import tactus.core.wire.Retraction;
import tactus.core.wire.Send;
import tactus.librti.engine.ClientEngine;
import tactus.librti.engine.CurrentCallback;
import tactus.librti.engine.SessionState;
import tactus.librti.link.EngineDriver;

/** One connection's engine, as calls that return when they are done. Any thread may make them. */
final class Connection {
  private final EngineDriver driver;

  private volatile @Nullable TimeKind timeKind;

  Connection(EngineDriver driver) {
    this.driver = driver;
  }

  boolean isOpen() {
    return driver.endReason() == null;
  }

  void checkOpen() {
    String reason = driver.endReason();
    if (reason != null) {
      throw ClientEngine.notConnected(reason);
    }
  }

  /** Returns the federation's kind of time. Throws unless the federate is joined. */
  TimeKind timeKind() {
    checkOpen();
    TimeKind kind = timeKind;
    if (kind == null) {
      throw FEDERATE_NOT_EXECUTION_MEMBER.because("the federate has not joined a federation");
    }
    return kind;
  }

  Reply call(CallRequest request, boolean inCallback) {
    ClientEngine engine = driver.lockInTurn();
    try {
      driver.catchUp();
      Reply reply;
      try {
        reply = engine.call(request, inCallback);
      } catch (ServiceException refusal) {
        readNewsOrRethrow(refusal);
        reply = engine.call(request, inCallback);
      }
      return reply != null ? reply : awaitReply(engine);
    } finally {
      driver.unlock();
    }
  }

  /** Sends or advances. Returns the retraction handle of a message in timestamp order. */
  @Nullable Retraction post(FastCall call) {
    ClientEngine engine = driver.lockInTurn();
    try {
      long now = driver.catchUp();
      Retraction retraction;
      try {
        retraction = post(engine, call, now);
      } catch (ServiceException refusal) {
        readNewsOrRethrow(refusal);
        retraction = post(engine, call, driver.now());
      }
      if (engine.isAwaitingReply()) {
        Reply reply = awaitReply(engine);
        retraction = call instanceof Send send && send.timed() ? Retraction.in(reply) : null;
      }
      if (driver.writeOrCongest()) {
        driver.awaitRoom();
      }
      return retraction;
    } finally {
      driver.unlock();
    }
  }

  private static @Nullable Retraction post(ClientEngine engine, FastCall call, long nowNanos) {
    if (call instanceof Send send) {
      return engine.send(send, nowNanos);
    }
    engine.advance((Advance) call, nowNanos);
    return null;
  }

  /** One of the engine's hints. */
  interface Hint {
    long take(ClientEngine engine, long nowNanos);
  }

  long takeHint(Hint hint) {
    ClientEngine engine = driver.lockInTurn();
    try {
      return hint.take(engine, driver.catchUp());
    } finally {
      driver.unlock();
    }
  }

  /** Throws, and stays open, if the federate is still joined. */
  void disconnect() {
    try {
      call(
          CallRequest.newBuilder().setDisconnectRequest(DisconnectRequest.newBuilder()).build(),
          false);
    } catch (ServiceException e) {
      if (isOpen()) {
        throw e;
      }
    }
    ClientEngine engine = driver.lockInTurn();
    try {
      engine.close(driver.now());
      driver.awaitUninterruptibly(() -> engine.session().state() == SessionState.ENDED);
    } finally {
      driver.unlock();
    }
  }

  boolean hasCallbacks() {
    return driver.hasCallbacks();
  }

  /** Waits as {@link EngineDriver#await} does. */
  boolean await(BooleanSupplier ready, long timeoutNanos) {
    driver.lock();
    try {
      return driver.await(ready, timeoutNanos);
    } finally {
      driver.unlock();
    }
  }

  /** Makes every thread in {@link #await} ask its condition again. */
  void wake() {
    driver.lock();
    try {
      driver.signal();
    } finally {
      driver.unlock();
    }
  }

  ClientEngine.Taken takeCallback(CurrentCallback current) {
    ClientEngine engine = driver.lockInTurn();
    try {
      return engine.takeCallback(current);
    } finally {
      driver.unlock();
    }
  }

  /** The federate has returned from the callback, or thrown {@code failure}. */
  void endCallback(CurrentCallback callback, @Nullable Throwable failure) {
    ClientEngine engine = driver.lock();
    try {
      if (failure == null) {
        engine.onCallbackReturned(callback, driver.now());
      } else {
        engine.onCallbackFailed(callback, failure, driver.now());
      }
    } finally {
      driver.unlock();
    }
  }

  /**
   * News that would change the mirror's answer may be waiting unread, such as a joiner's modules.
   * An internal error is not the mirror's, and may be one that is reported only once.
   */
  private void readNewsOrRethrow(ServiceException refusal) {
    if (refusal.name() == RTI_INTERNAL_ERROR) {
      throw refusal;
    }
    driver.await(() -> false, 0);
  }

  private Reply awaitReply(ClientEngine engine) {
    Reply reply = driver.awaitReply();
    timeKind = engine.timeKind();
    return reply;
  }
}
