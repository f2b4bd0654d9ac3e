package tactus.librti.client;

import static tactus.core.exception.ExceptionName.ALREADY_CONNECTED;
import static tactus.core.exception.ExceptionName.CALL_NOT_ALLOWED_FROM_WITHIN_CALLBACK;
import static tactus.core.exception.ExceptionName.NOT_CONNECTED;
import static tactus.core.exception.ExceptionName.RTI_INTERNAL_ERROR;
import static tactus.core.exception.ExceptionName.UNSUPPORTED_CALLBACK_MODEL;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tactus.core.exception.ServiceException;
import tactus.core.fedpro.CallRequest;
import tactus.core.logicaltime.TimeKind;
import tactus.core.wire.Advance;
import tactus.core.wire.Callback;
import tactus.core.wire.Edition;
import tactus.core.wire.Reply;
import tactus.core.wire.Retraction;
import tactus.core.wire.Send;
import tactus.librti.engine.ClientEngine;
import tactus.librti.link.EngineDriver;
import tactus.librti.link.InvalidSettingsException;

/**
 * What an RTI ambassador of any edition does: it connects, calls, evokes and disconnects, as often
 * as its federate likes and from any thread. Every refusal leaves through the binding's {@link
 * ApiErrors}.
 */
public final class RtiClient {
  private final Edition edition;
  private final ApiErrors errors;
  private final Object connecting = new Object();

  /** Null while disconnected. It outlasts a lost connection, whose callbacks are still owed. */
  private volatile @Nullable Dispatcher dispatcher;

  private volatile boolean callbacksEnabled = true;

  public RtiClient(Edition edition, ApiErrors errors) {
    this.edition = edition;
    this.errors = errors;
  }

  /** The handler and the mode are null where the federate has passed null. */
  public void connect(
      @Nullable CallbackHandler handler, @Nullable CallbackMode mode, @Nullable String settings)
      throws InvalidSettingsException {
    checkNotInCallback("connect");
    synchronized (connecting) {
      Dispatcher old = dispatcher;
      if (old != null && old.connection().isOpen()) {
        throw errors.raise(ALREADY_CONNECTED.because("the federate is already connected"));
      }
      if (mode == null) {
        throw errors.raise(UNSUPPORTED_CALLBACK_MODEL.because("the callback model is null"));
      }
      if (handler == null) {
        throw errors.raise(RTI_INTERNAL_ERROR.because("the federate ambassador is null"));
      }
      Connection connection = new Connection(Connecting.connect(settings, edition, errors));
      Dispatcher fresh = new Dispatcher(connection, handler, mode, errors, callbacksEnabled);
      dispatcher = fresh;
      fresh.start();
    }
  }

  public void disconnect() {
    checkNotInCallback("disconnect");
    synchronized (connecting) {
      Dispatcher current = dispatcher;
      if (current != null) {
        try {
          current.connection().disconnect();
        } catch (ServiceException e) {
          throw errors.raise(e);
        }
        dispatcher = null;
        current.wake();
      }
    }
  }

  public boolean evokeCallback(double minimumSeconds) {
    checkNotInCallback("evokeCallback");
    Dispatcher current = dispatcher;
    return current == null ? pause(minimumSeconds) : current.evokeOne(nanos(minimumSeconds));
  }

  public boolean evokeMultipleCallbacks(double minimumSeconds, double maximumSeconds) {
    checkNotInCallback("evokeMultipleCallbacks");
    Dispatcher current = dispatcher;
    return current == null
        ? pause(minimumSeconds)
        : current.evokeMany(nanos(minimumSeconds), nanos(maximumSeconds));
  }

  public void setCallbacksEnabled(boolean enabled) {
    callbacksEnabled = enabled;
    Dispatcher current = dispatcher;
    if (current != null) {
      current.setEnabled(enabled);
    }
  }

  /** Makes a call that needs a federation. */
  public Reply call(CallRequest.Builder request) {
    timeKind();
    return callUnjoined(request);
  }

  /** Makes a call that needs only a connection. */
  public Reply callUnjoined(CallRequest.Builder request) {
    try {
      Dispatcher current = connected();
      return current.connection().call(request.build(), current.isCallingBack());
    } catch (ServiceException e) {
      throw errors.raise(e);
    }
  }

  public void advance(Advance advance) {
    try {
      connected().connection().advance(advance);
    } catch (ServiceException e) {
      throw errors.raise(e);
    }
  }

  /** Returns the retraction handle, if the message went in timestamp order. */
  public @Nullable Retraction send(Send send) {
    try {
      return connected().connection().send(send);
    } catch (ServiceException e) {
      throw errors.raise(e);
    }
  }

  /** Returns GALT as it came with the grant, or {@link Callback.Grant#UNTOLD}. */
  public long takeGaltHint() {
    return raising(() -> connected().connection().takeHint(ClientEngine::takeGaltHint));
  }

  /** The same for LITS. */
  public long takeLitsHint() {
    return raising(() -> connected().connection().takeHint(ClientEngine::takeLitsHint));
  }

  /** Returns the federation's kind of time. Raises unless the federate is joined. */
  public TimeKind timeKind() {
    try {
      return connected().connection().timeKind();
    } catch (ServiceException e) {
      throw errors.raise(e);
    }
  }

  /** Prepares an argument that may be refused. Lacking a connection is reported before that. */
  public <T> T raising(Supplier<T> work) {
    try {
      connected().connection().checkOpen();
      return work.get();
    } catch (ServiceException e) {
      throw errors.raise(e);
    }
  }

  public void checkNotInCallback(String service) {
    Dispatcher current = dispatcher;
    if (current != null && current.isCallingBack()) {
      throw errors.raise(
          CALL_NOT_ALLOWED_FROM_WITHIN_CALLBACK.because(service + " was called from a callback"));
    }
  }

  private Dispatcher connected() {
    Dispatcher current = dispatcher;
    if (current == null) {
      throw NOT_CONNECTED.because("the federate has not called connect");
    }
    return current;
  }

  private static boolean pause(double seconds) {
    Dispatcher.pause(nanos(seconds));
    return false;
  }

  private static long nanos(double seconds) {
    return Math.max(0, Math.min((long) (seconds * 1e9), EngineDriver.FOREVER));
  }
}
