package tactus.core.execution;

import com.google.protobuf.ByteString;
import java.util.ArrayDeque;
import java.util.Queue;
import tactus.core.exception.ServiceException;
import tactus.core.fedpro.CallRequest;
import tactus.core.fedpro.CallResponse;
import tactus.core.fedpro.CallbackRequest;
import tactus.core.fedpro.FederateRestoreCompleteRequest;
import tactus.core.fedpro.FederateSaveBegunRequest;
import tactus.core.fedpro.FederateSaveCompleteRequest;
import tactus.core.wire.Advance;
import tactus.core.wire.Callback;
import tactus.core.wire.DeliveryReader;
import tactus.core.wire.FastCall;
import tactus.core.wire.Retraction;
import tactus.core.wire.Send;
import tactus.core.wire.Times;
import tactus.core.wire.WireReader;
import tactus.core.wire.WireWriter;
import tactus.librti.engine.ClientEngine;
import tactus.librti.engine.ConnectOptions;
import tactus.librti.engine.CurrentCallback;

/** A federate on librti's engine. It takes part in saves, and checks the times that it is given. */
final class SimulatedFederate {
  final ClientEngine engine;
  final MessageLedger ledger;

  /** The calls that it makes before any others. */
  final Queue<CallRequest.Builder> agenda = new ArrayDeque<>();

  /** Its own clock, which need not agree with the executive's. */
  long nowNanos;

  long time;
  long grants;
  long deliveries;

  private final RandomCalls calls;
  private final boolean mirrored;
  private final CurrentCallback current = new CurrentCallback();
  private boolean acceptedByExecutive;

  SimulatedFederate(String name, ConnectOptions options, RandomCalls calls) {
    this.calls = calls;
    mirrored = options.extensions().getExtensionsCount() > 0;
    ledger = new MessageLedger(name, this::onResponse);
    ledger.onCallMade(ByteString.EMPTY);
    engine = new ClientEngine(options, nowNanos);
  }

  /** A join is refused during a save or a restore. */
  boolean isJoined() {
    return engine.timeKind() != null;
  }

  /** Completes a call whose reply has come, and returns whether the federate is free to act. */
  boolean isFree() {
    if (engine.hasReply()) {
      try {
        engine.takeReply();
      } catch (ServiceException refusal) {
        ledger.require(!acceptedByExecutive, "the mirror could not follow a call: " + refusal);
      }
    }
    return !engine.isAwaitingReply();
  }

  /** Makes a call, unless the engine refuses it. Returns false if it must be made again. */
  boolean call(CallRequest request) {
    // The 2010 API, which is the only one with a mirror, has no way to make these.
    if (mirrored && request.getCallRequestCase().name().matches(".*(DIRECTED|DEFAULT).*")) {
      return true;
    }
    acceptedByExecutive = false;
    WireReader in = new WireReader(request.toByteArray());
    FastCall fast = FastCall.read(in.nextField(), in.nested());
    try {
      if (fast != null) {
        post(fast);
      } else if (engine.call(request, false) == null) {
        ledger.onCallMade(request.toByteString());
      }
    } catch (ServiceException refusal) {
      return !refusal.details().startsWith("this call was not made");
    }
    return true;
  }

  /** Makes the next call of its agenda, and returns whether there was one. */
  boolean followAgenda() {
    CallRequest.Builder next = agenda.peek();
    if (next != null && call(next.build())) {
      agenda.remove();
    }
    return next != null;
  }

  private void post(FastCall call) {
    if (call instanceof Send send) {
      Retraction retraction = engine.send(send, nowNanos);
      if (retraction != null) {
        calls.retractions.add(retraction.toHandle());
      }
    } else {
      engine.advance((Advance) call, nowNanos);
    }
    WireWriter encoded = new WireWriter(64);
    call.write(encoded);
    ledger.onCallMade(ByteString.copyFrom(encoded.toByteArray()));
  }

  private void onResponse(CallResponse response) {
    acceptedByExecutive = !response.hasExceptionData();
    if (acceptedByExecutive) {
      calls.learn(response);
    }
  }

  /** Evokes one callback, and returns whether there was one. */
  boolean evoke() {
    ClientEngine.Taken taken = engine.takeCallback(current);
    if (taken == ClientEngine.Taken.NOTHING) {
      ledger.requireAllEvoked();
      engine.onWaiting();
      return false;
    }
    if (current.other() instanceof Callback.Other other && other.request().hasConnectionLost()) {
      ledger.requireAllEvoked();
      return true;
    }
    ledger.onTaken(current);
    if (taken == ClientEngine.Taken.CALLBACK) {
      if (current.other() instanceof Callback.Grant grant) {
        onGrant(grant.time());
      } else if (current.other() instanceof Callback.Other other) {
        onCallback(other.request());
      } else {
        onMessage(current.delivery());
      }
      engine.onCallbackReturned(current, nowNanos);
    }
    return true;
  }

  private void onCallback(CallbackRequest callback) {
    switch (callback.getCallbackRequestCase()) {
      case FLUSHQUEUEGRANT -> onGrant(Times.of(callback.getFlushQueueGrant().getTime()));
      case TIMEREGULATIONENABLED ->
          onGrant(Times.of(callback.getTimeRegulationEnabled().getTime()));
      case INITIATEFEDERATESAVE, INITIATEFEDERATESAVEWITHTIME -> {
        agenda.add(
            CallRequest.newBuilder()
                .setFederateSaveBegunRequest(FederateSaveBegunRequest.getDefaultInstance()));
        agenda.add(
            CallRequest.newBuilder()
                .setFederateSaveCompleteRequest(FederateSaveCompleteRequest.getDefaultInstance()));
      }
      case INITIATEFEDERATERESTORE ->
          agenda.add(
              CallRequest.newBuilder()
                  .setFederateRestoreCompleteRequest(
                      FederateRestoreCompleteRequest.getDefaultInstance()));
      case FEDERATIONRESTORED -> time = 0;
      default -> {}
    }
  }

  private void onGrant(long granted) {
    ledger.require(granted >= time, "its time ran backwards");
    time = granted;
    grants++;
  }

  private void onMessage(DeliveryReader message) {
    if (message.isTimed()) {
      ledger.require(
          !message.receivedInTimestampOrder() || message.time() >= time,
          "a message lay in its past");
      deliveries++;
    }
  }
}
