package tactus.librti.ambassador;

import static tactus.core.exception.ExceptionName.ALREADY_CONNECTED;
import static tactus.core.exception.ExceptionName.CALL_NOT_ALLOWED_FROM_WITHIN_CALLBACK;
import static tactus.core.exception.ExceptionName.NOT_CONNECTED;
import static tactus.core.exception.ExceptionName.RTI_INTERNAL_ERROR;
import static tactus.core.exception.ExceptionName.UNSUPPORTED_CALLBACK_MODEL;
import static tactus.librti.ambassador.ApiExceptions.raise;

import hla.rti1516e.CallbackModel;
import hla.rti1516e.FederateAmbassador;
import hla.rti1516e.LogicalTime;
import hla.rti1516e.MessageRetractionReturn;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.exceptions.ConnectionFailed;
import hla.rti1516e.exceptions.InvalidLocalSettingsDesignator;
import hla.rti1516e.exceptions.RTIinternalError;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tactus.core.exception.ServiceException;
import tactus.core.fedpro.CallRequest;
import tactus.core.logicaltime.AdvanceMode;
import tactus.core.wire.Advance;
import tactus.core.wire.Reply;
import tactus.core.wire.Retraction;
import tactus.core.wire.Send;
import tactus.core.wire.Times;
import tactus.librti.link.ClientSession;
import tactus.librti.value.Id;
import tactus.librti.value.RetractionId;
import tactus.librti.value.TimeCodec;
import tactus.librti.value.ValueMap;

/**
 * The base of librti's {@link RTIambassador}: connecting, evoking, and the way to the executive.
 * Each service group adds its methods in a subclass of its own, up to {@link TactusAmbassador}.
 */
abstract class ConnectionServices implements RTIambassador {

  private final Object connecting = new Object();
  private volatile @Nullable Dispatcher dispatcher;
  private volatile boolean callbacksEnabled = true;

  @Override
  public final void connect(FederateAmbassador federate, CallbackModel model)
      throws ConnectionFailed, InvalidLocalSettingsDesignator {
    connect(federate, model, "");
  }

  @Override
  public final void connect(
      @Nullable FederateAmbassador federate, @Nullable CallbackModel model, String settings)
      throws ConnectionFailed, InvalidLocalSettingsDesignator {
    checkNotInCallback("connect");
    synchronized (connecting) {
      Dispatcher old = dispatcher;
      if (old != null && old.connection().isOpen()) {
        throw raise(ALREADY_CONNECTED.because("the federate is already connected"));
      }
      if (model == null) {
        throw raise(UNSUPPORTED_CALLBACK_MODEL.because("the callback model is null"));
      }
      if (federate == null) {
        throw raise(RTI_INTERNAL_ERROR.because("the federate ambassador is null"));
      }
      Connection connection = Connection.open(settings);
      Dispatcher fresh = new Dispatcher(connection, federate, model, callbacksEnabled);
      dispatcher = fresh;
      fresh.start();
    }
  }

  @Override
  public final void disconnect() {
    checkNotInCallback("disconnect");
    synchronized (connecting) {
      Dispatcher current = dispatcher;
      if (current != null) {
        try {
          current.connection().disconnect();
        } catch (ServiceException e) {
          throw raise(e);
        }
        dispatcher = null;
        current.wake();
      }
    }
  }

  @Override
  public final boolean evokeCallback(double minimumSeconds) throws RTIinternalError {
    checkNotInCallback("evokeCallback");
    Dispatcher current = dispatcher;
    return current == null ? pause(minimumSeconds) : current.evokeOne(nanos(minimumSeconds));
  }

  @Override
  public final boolean evokeMultipleCallbacks(double minimumSeconds, double maximumSeconds)
      throws RTIinternalError {
    checkNotInCallback("evokeMultipleCallbacks");
    Dispatcher current = dispatcher;
    return current == null
        ? pause(minimumSeconds)
        : current.evokeMany(nanos(minimumSeconds), nanos(maximumSeconds));
  }

  @Override
  public final void enableCallbacks() {
    setCallbacksEnabled(true);
  }

  @Override
  public final void disableCallbacks() {
    setCallbacksEnabled(false);
  }

  /** Starts a call that needs a federation. Lacking one is reported before any wrong argument. */
  final CallRequest.Builder request() {
    times();
    return CallRequest.newBuilder();
  }

  /** Starts a call that needs only a connection. */
  final CallRequest.Builder outsideRequest() {
    with(Connection::checkOpen);
    return CallRequest.newBuilder();
  }

  /** Runs {@code work} on the connection, and turns a refusal into the API's exception. */
  final <T> T with(Function<Connection, T> work) {
    try {
      return work.apply(connection());
    } catch (ServiceException e) {
      throw raise(e);
    }
  }

  final Reply call(CallRequest.Builder call) {
    return with(connection -> connection.call(call.build()));
  }

  /** Returns the federation's kind of time; throws unless the federate is joined. */
  final TimeCodec times() {
    try {
      return connection().times();
    } catch (ServiceException e) {
      throw raise(e);
    }
  }

  final tactus.core.fedpro.LogicalTime wireTime(LogicalTime<?, ?> time) {
    return with(connection -> Times.time(connection.times().bits(time)));
  }

  final void send(
      Send.Kind kind, Object target, int[] regions, Map<?, byte[]> values, byte @Nullable [] tag) {
    try {
      connection().send(message(kind, target, regions, values, tag, false, 0));
    } catch (ServiceException e) {
      throw raise(e);
    }
  }

  final MessageRetractionReturn send(
      Send.Kind kind,
      Object target,
      int[] regions,
      Map<?, byte[]> values,
      byte @Nullable [] tag,
      LogicalTime<?, ?> time) {
    try {
      Connection connection = connection();
      long bits = connection.times().bits(time);
      return retractionReturn(
          connection.send(message(kind, target, regions, values, tag, true, bits)));
    } catch (ServiceException e) {
      throw raise(e);
    }
  }

  final void advance(AdvanceMode mode, LogicalTime<?, ?> time) {
    try {
      Connection connection = connection();
      connection.advance(new Advance(mode, connection.times().bits(time)));
    } catch (ServiceException e) {
      throw raise(e);
    }
  }

  static MessageRetractionReturn retractionReturn(@Nullable Retraction retraction) {
    return new MessageRetractionReturn(
        retraction != null, retraction == null ? null : new RetractionId(retraction));
  }

  final void checkNotInCallback(String service) {
    Dispatcher current = dispatcher;
    if (current != null && current.isCallingBack()) {
      throw raise(
          CALL_NOT_ALLOWED_FROM_WITHIN_CALLBACK.because(service + " was called from a callback"));
    }
  }

  private Connection connection() {
    Dispatcher current = dispatcher;
    if (current == null) {
      throw NOT_CONNECTED.because("the federate has not called connect");
    }
    return current.connection();
  }

  private void setCallbacksEnabled(boolean enabled) {
    callbacksEnabled = enabled;
    Dispatcher current = dispatcher;
    if (current != null) {
      current.setEnabled(enabled);
    }
  }

  private static Send message(
      Send.Kind kind,
      Object target,
      int[] regions,
      Map<?, byte[]> values,
      byte @Nullable [] tag,
      boolean timed,
      long time) {
    return new Send(
        kind,
        Id.numberOf(target),
        regions,
        ValueMap.borrow(values),
        tag == null ? Send.NO_TAG : tag,
        timed,
        time);
  }

  private static boolean pause(double seconds) {
    Dispatcher.pause(nanos(seconds));
    return false;
  }

  private static long nanos(double seconds) {
    return Math.max(0, Math.min((long) (seconds * 1e9), ClientSession.FOREVER));
  }
}
