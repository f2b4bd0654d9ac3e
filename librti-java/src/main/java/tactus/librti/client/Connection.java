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
import tactus.core.wire.Reply;
import tactus.core.wire.Retraction;
import tactus.core.wire.Send;
import tactus.librti.engine.ClientEngine;
import tactus.librti.engine.CurrentCallback;
import tactus.librti.engine.OutOfLine;
import tactus.librti.engine.SessionState;
import tactus.librti.link.EngineDriver;

/** One connection's engine, as calls that return when they are done. Any thread may make them. */
final class Connection {
  private final EngineDriver driver;

  /** To be used only under the driver's lock. */
  private final ClientEngine engine;

  private volatile @Nullable TimeKind timeKind;

  Connection(EngineDriver driver) {
    this.driver = driver;
    engine = driver.engine();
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
    driver.lockInTurn();
    try {
      driver.catchUp();
      Reply reply;
      try {
        reply = engine.call(request, inCallback);
      } catch (ServiceException refusal) {
        readNewsOrRethrow(refusal);
        reply = engine.call(request, inCallback);
      }
      return reply != null ? reply : awaitReply();
    } finally {
      driver.unlock();
    }
  }

  /** Returns the retraction handle, if the message went in timestamp order. */
  @Nullable Retraction send(Send send) {
    Sending sending = new Sending(send);
    Reply reply = post(sending);
    return reply != null && send.timed() ? Retraction.in(reply) : sending.retraction;
  }

  void advance(Advance advance) {
    post(new Advancing(advance));
  }

  /** Makes a call that seldom waits. Returns its reply if it did. */
  private @Nullable Reply post(Post post) {
    Reply reply;
    driver.lockInTurn();
    try {
      post.nowNanos = driver.catchUp();
      try {
        OutOfLine.run(post);
      } catch (ServiceException refusal) {
        readNewsOrRethrow(refusal);
        OutOfLine.run(post);
      }
      reply = engine.isAwaitingReply() ? awaitReply() : null;
    } catch (RuntimeException | Error e) {
      driver.unlock();
      throw e;
    }
    driver.unlockAfterSend();
    return reply;
  }

  /** One of the engine's hints. */
  interface Hint {
    long take(ClientEngine engine, long nowNanos);
  }

  long takeHint(Hint hint) {
    driver.lockInTurn();
    try {
      return hint.take(engine, driver.catchUp());
    } finally {
      driver.unlock();
    }
  }

  /** Throws, and stays open, if the federate is still joined. */
  void disconnect() {
    try {
      if (timeKind != null) {
        // Only the executive knows whether the MOM has made the federate resign.
        call(
            CallRequest.newBuilder().setDisconnectRequest(DisconnectRequest.newBuilder()).build(),
            false);
      }
    } catch (ServiceException e) {
      if (isOpen()) {
        throw e;
      }
    }
    driver.lockInTurn();
    try {
      if (timeKind == null && isOpen()) {
        engine.disconnect(driver.now());
      } else {
        engine.close(driver.now());
      }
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
    driver.lockInTurn();
    try {
      return engine.takeCallback(current);
    } finally {
      driver.unlockAfterCallback();
    }
  }

  /** The federate has returned from the callback, or thrown {@code failure}. */
  void endCallback(CurrentCallback callback, @Nullable Throwable failure) {
    driver.lock();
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

  private Reply awaitReply() {
    Reply reply = driver.awaitReply();
    timeKind = engine.timeKind();
    return reply;
  }

  /**
   * The engine's part of a send or an advance. It is an object so that it can run {@link
   * OutOfLine}: the JIT compiler would otherwise compile it again into every layer up to the
   * federate's code.
   */
  private abstract static class Post implements Runnable {
    long nowNanos;
  }

  private final class Sending extends Post {
    private final Send send;
    private @Nullable Retraction retraction;

    Sending(Send send) {
      this.send = send;
    }

    @Override
    public void run() {
      retraction = engine.send(send, nowNanos);
    }
  }

  private final class Advancing extends Post {
    private final Advance advance;

    Advancing(Advance advance) {
      this.advance = advance;
    }

    @Override
    public void run() {
      engine.advance(advance, nowNanos);
    }
  }
}
