package tactus.core.mirror;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tactus.core.federate.Activity;
import tactus.core.federate.Definitions;
import tactus.core.federate.FederateState;
import tactus.core.federate.KnownObject;
import tactus.core.federate.Lookups;
import tactus.core.federate.OwnRegions;
import tactus.core.federate.Registration;
import tactus.core.fedpro.AttributeHandleSet;
import tactus.core.fedpro.AttributeOwnershipAcquisitionNotification;
import tactus.core.fedpro.CallRequest;
import tactus.core.fedpro.CallbackRequest;
import tactus.core.fedpro.DiscoverObjectInstance;
import tactus.core.fedpro.ObjectInstanceHandle;
import tactus.core.logicaltime.TimeKind;
import tactus.core.model.ObjectModel;
import tactus.core.model.Order;
import tactus.core.region.Region;
import tactus.core.saved.SavedState;
import tactus.core.wire.Advance;
import tactus.core.wire.Callback;
import tactus.core.wire.Checked;
import tactus.core.wire.Delivery;
import tactus.core.wire.DeliveryReader;
import tactus.core.wire.Edition;
import tactus.core.wire.Handles;
import tactus.core.wire.Reply;
import tactus.core.wire.Retraction;
import tactus.core.wire.Send;
import tactus.core.wire.Stamp;
import tactus.core.wire.Times;
import tactus.core.wire.WireReader;

/**
 * librti's copy of its federate's state, which follows the calls that succeed and the callbacks
 * that the federate has been given. It answers look-ups, and checks sends and time advances, with
 * no round trip.
 */
public final class Mirror {
  private final TransportationChanges changes = new TransportationChanges();
  private final Edition edition;
  private FederateState state;
  private @Nullable KnownObject lastRemoved;
  private long delivered;

  /** Attributes that were unpublished, and so divested, with callbacks still unevoked. */
  private record Overtaking(FederateState.Unpublication lost, long lastCallback) {}

  private final List<Overtaking> overtaking = new ArrayList<>();

  /** Makes the mirror of a 2010 federate. */
  public Mirror(int federate, TimeKind timeKind, ObjectModel model) {
    this(federate, timeKind, model, Edition.EVOLVED);
  }

  public Mirror(int federate, TimeKind timeKind, ObjectModel model, Edition edition) {
    this.edition = edition;
    state = newState(federate, timeKind, model);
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
   *
   * @param inCallback whether the caller is the callback in hand. An instance's removal may still
   *     ask for its name, as federates commonly do.
   */
  public @Nullable Reply answer(CallRequest call, boolean inCallback) {
    state.activity().check(call.getCallRequestCase(), edition);
    Reply reply = new Lookups(state, inCallback ? lastRemoved : null).answer(call);
    if (reply == null) {
      state.time().copy().apply(call);
      changes.check(call);
      checkObject(call);
    }
    return reply;
  }

  /**
   * A send that may go without waiting.
   *
   * @param retraction null unless it goes in timestamp order
   */
  public record Sent(Checked checked, @Nullable Retraction retraction) {
    static final Sent UNORDERED = new Sent(Checked.UNORDERED, null);
  }

  /** Checks a send. Returns null if it names a region that only the executive can judge. */
  public @Nullable Sent send(Send send) {
    state.checkActive(send);
    for (int region : send.scope()) {
      if (!state.regions().contains(region)) {
        return null;
      }
    }
    if (!state.checkSend(send, true)) {
      return Sent.UNORDERED;
    }
    long number = state.numberMessage(0);
    return new Sent(new Checked(number), new Retraction(state.handle(), 0, number));
  }

  /** Returns whether a send that goes in timestamp order has no part in receive order. */
  public boolean isWhollyOrdered(Send send) {
    if (send.kind() == Send.Kind.UPDATE) {
      KnownObject object = state.objects().get(send.target());
      for (int attribute : send.values().handles()) {
        if (object.order(Definitions.attribute(state.classOf(object), attribute))
            != Order.TIMESTAMP) {
          return false;
        }
      }
    }
    return true;
  }

  /**
   * Returns whether a message in receive order that has not come through the executive may be
   * delivered now.
   */
  public boolean acceptsMulticast() {
    return state.activity() == Activity.ACTIVE && state.time().acceptsReceiveOrder();
  }

  public Checked advance(Advance advance) {
    state.activity().checkActive();
    state.time().requestAdvance(advance);
    return Checked.UNORDERED;
  }

  /**
   * Follows a call that the executive has accepted.
   *
   * @param unevoked how many callbacks have arrived that the federate has not been given yet
   */
  public void accepted(CallRequest call, Reply reply, int unevoked) {
    FederateState.Unpublication lost = state.unpublication(call);
    if (lost != null) {
      overtaking.add(new Overtaking(lost, delivered + unevoked));
    }
    state.time().apply(call);
    state.apply(call);
    changes.accepted(call);
    followObjects(call, reply);
    followRegions(call, reply);
  }

  /**
   * Follows a callback whose turn has come.
   *
   * @return false if it is about an instance that the federate has deleted since, and is void
   */
  public boolean delivering(Callback callback) {
    if (callback instanceof Delivery delivery) {
      Stamp stamp = delivery.stamp();
      return delivering(
          delivery.kind(),
          delivery.object(),
          stamp != null && delivery.receivedInTimestampOrder(),
          stamp == null ? 0 : stamp.time());
    }
    if (!isDue(instanceOf(callback))) {
      return false;
    }
    if (callback instanceof Callback.Grant grant) {
      state.time().granted(grant.time());
    } else if (callback instanceof Callback.Other other) {
      changes.delivering(other.request());
      delivering(other.request());
    }
    return true;
  }

  /** The same, for a delivery that is in a reader. */
  public boolean delivering(DeliveryReader delivery) {
    return delivering(
        delivery.kind(),
        delivery.object(),
        delivery.isTimed() && delivery.receivedInTimestampOrder(),
        delivery.time());
  }

  private boolean delivering(Delivery.Kind kind, int object, boolean ordered, long time) {
    if (!isDue(object)) {
      return false;
    }
    if (ordered) {
      state.time().received(time);
    }
    if (kind == Delivery.Kind.REMOVAL) {
      lastRemoved = state.objects().forget(object);
    }
    return true;
  }

  /**
   * Counts a callback, and returns whether the instance that it is about, if any, is still known.
   */
  private boolean isDue(int about) {
    delivered++;
    if (!overtaking.isEmpty()) {
      overtaking.removeIf(each -> each.lastCallback() < delivered);
    }
    return about == Handles.INVALID || state.objects().find(about) != null;
  }

  /** Follows the federate's return from a removal. */
  public void removed() {
    lastRemoved = null;
  }

  private static int instanceOf(Callback callback) {
    if (!(callback instanceof Callback.Other other)) {
      return Handles.INVALID;
    }
    CallbackRequest request = other.request();
    return switch (request.getCallbackRequestCase()) {
      case ATTRIBUTESINSCOPE -> Handles.of(request.getAttributesInScope().getObjectInstance());
      case ATTRIBUTESOUTOFSCOPE ->
          Handles.of(request.getAttributesOutOfScope().getObjectInstance());
      case REQUESTATTRIBUTEOWNERSHIPASSUMPTION ->
          Handles.of(request.getRequestAttributeOwnershipAssumption().getObjectInstance());
      default -> Handles.INVALID;
    };
  }

  /**
   * A federate cannot give up an instance or an attribute before it has been told that it has it.
   */
  private void checkObject(CallRequest call) {
    switch (call.getCallRequestCase()) {
      case LOCALDELETEOBJECTINSTANCEREQUEST ->
          state.object(call.getLocalDeleteObjectInstanceRequest().getObjectInstance());
      case DELETEOBJECTINSTANCEREQUEST ->
          state
              .object(call.getDeleteObjectInstanceRequest().getObjectInstance())
              .checkPrivilegeToDelete();
      case DELETEOBJECTINSTANCEWITHTIMEREQUEST ->
          state
              .object(call.getDeleteObjectInstanceWithTimeRequest().getObjectInstance())
              .checkPrivilegeToDelete();
      case UNCONDITIONALATTRIBUTEOWNERSHIPDIVESTITUREREQUEST -> {
        var request = call.getUnconditionalAttributeOwnershipDivestitureRequest();
        checkOwned(request.getObjectInstance(), request.getAttributes());
      }
      case CONFIRMDIVESTITUREREQUEST -> {
        var request = call.getConfirmDivestitureRequest();
        checkOwned(request.getObjectInstance(), request.getConfirmedAttributes());
      }
      case ATTRIBUTEOWNERSHIPDIVESTITUREIFWANTEDREQUEST -> {
        var request = call.getAttributeOwnershipDivestitureIfWantedRequest();
        checkOwned(request.getObjectInstance(), request.getAttributes());
      }
      case CHANGEATTRIBUTEORDERTYPEREQUEST -> {
        var request = call.getChangeAttributeOrderTypeRequest();
        checkOwned(request.getObjectInstance(), request.getAttributes());
      }
      default -> {}
    }
  }

  private void checkOwned(ObjectInstanceHandle object, AttributeHandleSet attributes) {
    state.ownedAttributes(state.object(object), attributes);
  }

  private static FederateState newState(int federate, TimeKind timeKind, ObjectModel model) {
    // Only the executive knows of others' regions, so librti asks it about any that is not here.
    return new FederateState(federate, timeKind, model, region -> false);
  }

  private void followObjects(CallRequest call, Reply reply) {
    switch (call.getCallRequestCase()) {
      case REGISTEROBJECTINSTANCEREQUEST,
          REGISTEROBJECTINSTANCEWITHNAMEREQUEST,
          REGISTEROBJECTINSTANCEWITHREGIONSREQUEST,
          REGISTEROBJECTINSTANCEWITHNAMEANDREGIONSREQUEST -> {
        Registration registration = Registration.of(call);
        int handle = reply.asHandle();
        state
            .objects()
            .add(
                state.register(
                    handle, registration.nameFor(handle), Handles.of(registration.objectClass())));
      }
      case DELETEOBJECTINSTANCEREQUEST ->
          forget(call.getDeleteObjectInstanceRequest().getObjectInstance());
      case LOCALDELETEOBJECTINSTANCEREQUEST ->
          forget(call.getLocalDeleteObjectInstanceRequest().getObjectInstance());
      case DELETEOBJECTINSTANCEWITHTIMEREQUEST -> {
        forget(call.getDeleteObjectInstanceWithTimeRequest().getObjectInstance());
        Retraction retraction = Retraction.in(reply);
        if (retraction != null) {
          state.numberMessage(retraction.number());
        }
      }
      case UNCONDITIONALATTRIBUTEOWNERSHIPDIVESTITUREREQUEST -> {
        var request = call.getUnconditionalAttributeOwnershipDivestitureRequest();
        divest(request.getObjectInstance(), request.getAttributes());
      }
      case CONFIRMDIVESTITUREREQUEST -> {
        var request = call.getConfirmDivestitureRequest();
        divest(request.getObjectInstance(), request.getConfirmedAttributes());
      }
      case ATTRIBUTEOWNERSHIPDIVESTITUREIFWANTEDREQUEST ->
          divest(
              call.getAttributeOwnershipDivestitureIfWantedRequest().getObjectInstance(),
              reply.as(AttributeHandleSet.parser()));
      default -> {}
    }
  }

  private void followRegions(CallRequest call, Reply reply) {
    OwnRegions regions = state.regions();
    switch (call.getCallRequestCase()) {
      case CREATEREGIONREQUEST ->
          regions.create(reply.asHandle(), call.getCreateRegionRequest(), model());
      case SETRANGEBOUNDSREQUEST -> regions.setRange(call.getSetRangeBoundsRequest(), model());
      case COMMITREGIONMODIFICATIONSREQUEST ->
          regions
              .get(Handles.of(call.getCommitRegionModificationsRequest().getRegions()))
              .forEach(Region::commit);
      case DELETEREGIONREQUEST ->
          regions.delete(Handles.of(call.getDeleteRegionRequest().getRegion()));
      default -> {}
    }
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
      case DISCOVEROBJECTINSTANCE -> discover(callback.getDiscoverObjectInstance());
      case ATTRIBUTEOWNERSHIPACQUISITIONNOTIFICATION ->
          acquire(callback.getAttributeOwnershipAcquisitionNotification());
      case INITIATEFEDERATESAVE, INITIATEFEDERATESAVEWITHTIME -> state.setActivity(Activity.SAVING);
      case FEDERATIONRESTOREBEGUN -> state.setActivity(Activity.RESTORING);
      case FEDERATIONSAVED, FEDERATIONNOTSAVED, FEDERATIONNOTRESTORED ->
          state.setActivity(Activity.ACTIVE);
      case FEDERATIONRESTORED -> {
        SavedState saved =
            new WireReader(callback.getRestoredState().toByteArray()).parse(SavedState.parser());
        state = newState(saved.getHandle(), state.time().kind(), model());
        state.restore(saved);
      }
      default -> {}
    }
  }

  private void discover(DiscoverObjectInstance discovery) {
    int handle = Handles.of(discovery.getObjectInstance());
    // A restored state already has the instances whose discovery the save held back.
    if (state.objects().find(handle) == null) {
      state
          .objects()
          .add(
              new KnownObject(
                  handle,
                  discovery.getObjectInstanceName(),
                  Handles.of(discovery.getObjectClass())));
    }
  }

  private void acquire(AttributeOwnershipAcquisitionNotification notification) {
    KnownObject object = state.objects().find(Handles.of(notification.getObjectInstance()));
    if (object != null) {

      BitSet secured =
          Definitions.attributes(state.classOf(object), notification.getSecuredAttributes());
      for (Overtaking each : overtaking) {
        if (each.lost().objectClass() == object.knownClass()) {
          secured.andNot(each.lost().attributes());
        }
      }
      state.acquire(object, secured);
    }
  }

  private void divest(ObjectInstanceHandle handle, AttributeHandleSet attributes) {
    KnownObject object = state.object(handle);
    object.divest(state.ownedAttributes(object, attributes));
  }

  private void forget(ObjectInstanceHandle object) {
    state.objects().forget(Handles.of(object));
  }
}
