package tactus.core.mirror;

import org.jspecify.annotations.Nullable;
import tactus.core.federate.FederateState;
import tactus.core.federate.KnownObject;
import tactus.core.federate.Lookups;
import tactus.core.fedpro.CallRequest;
import tactus.core.fedpro.CallbackRequest;
import tactus.core.fedpro.ObjectInstanceHandle;
import tactus.core.logicaltime.TimeKind;
import tactus.core.model.ObjectModel;
import tactus.core.wire.Advance;
import tactus.core.wire.Callback;
import tactus.core.wire.Delivery;
import tactus.core.wire.Handles;
import tactus.core.wire.Reply;
import tactus.core.wire.Retraction;
import tactus.core.wire.Send;
import tactus.core.wire.Stamp;
import tactus.core.wire.Times;

/**
 * librti's copy of its federate's state, which follows the calls that succeed and the callbacks
 * that the federate has been given. It answers look-ups, and checks sends and time advances, with
 * no round trip.
 */
public final class Mirror {
  private final FederateState state;
  private final Lookups lookups;
  private long lastRetractionNumber;

  public Mirror(int federate, TimeKind timeKind, ObjectModel model) {
    state = new FederateState(federate, timeKind, model);
    lookups = new Lookups(state);
  }

  public ObjectModel model() {
    return state.model();
  }

  public void setModel(ObjectModel model) {
    state.setModel(model);
  }

  /**
   * Returns the answer to a look-up, or null if the call must go to the executive. Throws if the
   * federate may not make the call yet, though the executive, which is ahead, might allow it.
   */
  public @Nullable Reply answer(CallRequest call) {
    Reply reply = lookups.answer(call);
    if (reply == null) {
      state.time().copy().apply(call);
    }
    return reply;
  }

  /** Checks a send, and returns its retraction handle if it goes in timestamp order. */
  public @Nullable Retraction send(Send send) {
    return state.checkSend(send, true)
        ? new Retraction(state.handle(), 0, ++lastRetractionNumber)
        : null;
  }

  public void advance(Advance advance) {
    state.time().requestAdvance(advance);
  }

  /** Follows a call that the executive has accepted. */
  public void accepted(CallRequest call, Reply reply) {
    state.time().apply(call);
    state.applyPublication(call);
    switch (call.getCallRequestCase()) {
      case REGISTEROBJECTINSTANCEREQUEST ->
          state.register(
              reply.asHandle(),
              KnownObject.defaultName(reply.asHandle()),
              Handles.of(call.getRegisterObjectInstanceRequest().getObjectClass()));
      case REGISTEROBJECTINSTANCEWITHNAMEREQUEST -> {
        var request = call.getRegisterObjectInstanceWithNameRequest();
        state.register(
            reply.asHandle(),
            request.getObjectInstanceName(),
            Handles.of(request.getObjectClass()));
      }
      case DELETEOBJECTINSTANCEREQUEST ->
          forget(call.getDeleteObjectInstanceRequest().getObjectInstance());
      case DELETEOBJECTINSTANCEWITHTIMEREQUEST -> {
        forget(call.getDeleteObjectInstanceWithTimeRequest().getObjectInstance());
        // The executive numbered this one, from the same count.
        Retraction retraction = Retraction.in(reply);
        lastRetractionNumber = retraction == null ? lastRetractionNumber : retraction.number();
      }
      default -> {}
    }
  }

  /** Follows a callback that the federate is about to be given. */
  public void delivering(Callback callback) {
    if (callback instanceof Delivery delivery) {
      Stamp stamp = delivery.stamp();
      if (stamp != null && delivery.receivedInTimestampOrder()) {
        state.time().received(stamp.time());
      }
    } else if (callback instanceof Callback.Grant grant) {
      state.time().granted(grant.time());
    } else if (callback instanceof Callback.Other other) {
      delivering(other.request());
    }
  }

  /**
   * Follows a removal that the federate has returned from. An instance stays known throughout its
   * removal, because federates commonly ask for its name there.
   */
  public void removed(int object) {
    state.objects().forget(object);
  }

  private void delivering(CallbackRequest callback) {
    switch (callback.getCallbackRequestCase()) {
      case TIMEREGULATIONENABLED ->
          state
              .time()
              .regulationEnabled(
                  Times.of(callback.getTimeRegulationEnabled().getTime()),
                  callback.getBoundExcluded());
      case TIMECONSTRAINEDENABLED -> state.time().constraintEnabled();
      case DISCOVEROBJECTINSTANCE -> {
        var discovery = callback.getDiscoverObjectInstance();
        state
            .objects()
            .add(
                Handles.of(discovery.getObjectInstance()),
                discovery.getObjectInstanceName(),
                Handles.of(discovery.getObjectClass()));
      }
      default -> {}
    }
  }

  private void forget(ObjectInstanceHandle object) {
    state.objects().forget(Handles.of(object));
  }
}
