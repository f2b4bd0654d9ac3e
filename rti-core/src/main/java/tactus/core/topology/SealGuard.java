package tactus.core.topology;

import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import tactus.core.federate.BitSets;
import tactus.core.federate.Definitions;
import tactus.core.federate.FederateState;
import tactus.core.federate.KnownObject;
import tactus.core.federation.Federate;
import tactus.core.federation.Federation;
import tactus.core.federation.View;
import tactus.core.fedpro.AttributeHandleSet;
import tactus.core.fedpro.AttributeSetRegionSetPairList;
import tactus.core.fedpro.CallRequest;
import tactus.core.fedpro.InteractionClassHandle;
import tactus.core.fedpro.InteractionClassHandleSet;
import tactus.core.fedpro.ObjectClassHandle;
import tactus.core.fedpro.OrderType;
import tactus.core.model.InteractionClass;
import tactus.core.model.ObjectClass;
import tactus.core.model.ObjectModel;
import tactus.core.model.Order;

/** Refuses the calls that would add a link to a sealed topology, before they change anything. */
public final class SealGuard {
  private final Federation federation;
  private final Topology topology;

  public SealGuard(Federation federation, Topology topology) {
    this.federation = federation;
    this.topology = topology;
  }

  public void check(Federate federate, CallRequest call) {
    if (!topology.isSealed()) {
      return;
    }
    if (call.hasEnableTimeRegulationRequest()) {
      checkSending(federate, Interests.sentBy(federate, federation.model()));
    } else if (call.hasEnableTimeConstrainedRequest()) {
      checkTaking(federate, Interests.takenBy(federate));
    } else if (federate.time().isRegulating()) {
      checkSending(federate, newlySent(federate.state(), call));
      if (call.hasDeleteObjectInstanceWithTimeRequest()) {
        checkDeletion(
            federate.view(call.getDeleteObjectInstanceWithTimeRequest().getObjectInstance()));
      }
    }
    if (Topology.receives(federate)) {
      checkTaking(federate, newlyTaken(federate, call));
    }
  }

  private void checkSending(Federate sender, Interests sent) {
    for (Federate receiver : sent.isEmpty() ? List.<Federate>of() : federation.federates()) {
      if (receiver != sender
          && Topology.receives(receiver)
          && !topology.hasLink(sender, receiver)) {
        refuseAnyWay(sender, receiver, sent.wayTo(Interests.takenBy(receiver), federation.model()));
      }
    }
  }

  private void checkTaking(Federate receiver, Interests taken) {
    ObjectModel model = federation.model();
    for (Federate sender : taken.isEmpty() ? List.<Federate>of() : federation.federates()) {
      if (sender != receiver
          && sender.time().isRegulating()
          && !topology.hasLink(sender, receiver)) {
        refuseAnyWay(sender, receiver, Interests.sentBy(sender, model).wayTo(taken, model));
      }
    }
  }

  private void refuseAnyWay(Federate sender, Federate receiver, @Nullable String way) {
    if (way != null) {
      topology.requireLink(sender, receiver, way);
    }
  }

  /**
   * A deletion needs its own check: the instance may have been registered since the seal, by a
   * federate whose other instances are deleted in receive order.
   */
  private void checkDeletion(View owner) {
    owner.known().checkPrivilegeToDelete();
    if (owner
            .known()
            .order(Definitions.attribute(owner.knownClass(), ObjectModel.PRIVILEGE_TO_DELETE))
        == Order.TIMESTAMP) {
      for (View view : owner.instance().views()) {
        if (view != owner && Topology.receives(view.federate())) {
          topology.requireLink(
              owner.federate(), view.federate(), "the deletion of '" + owner.known().name() + "'");
        }
      }
    }
  }

  private static Interests newlySent(FederateState state, CallRequest call) {
    Interests sent = new Interests();
    Consumer<InteractionClassHandle> publish =
        handle -> sent.addIfOrdered(state, state.model(), state.interactionClass(handle).handle());
    switch (call.getCallRequestCase()) {
      case PUBLISHINTERACTIONCLASSREQUEST ->
          publish.accept(call.getPublishInteractionClassRequest().getInteractionClass());
      case PUBLISHOBJECTCLASSDIRECTEDINTERACTIONSREQUEST ->
          call.getPublishObjectClassDirectedInteractionsRequest()
              .getInteractionClasses()
              .getInteractionClassHandleList()
              .forEach(publish);
      case PUBLISHOBJECTCLASSATTRIBUTESREQUEST -> {
        var request = call.getPublishObjectClassAttributesRequest();
        ObjectClass objectClass = state.objectClass(request.getObjectClass());
        BitSet attributes = Definitions.attributes(objectClass, request.getAttributes());
        BitSet published = state.publications().attributes(objectClass.handle());
        if (published.isEmpty() && !attributes.isEmpty()) {
          attributes.set(ObjectModel.PRIVILEGE_TO_DELETE);
        }
        sent.addIfOrdered(state, objectClass, BitSets.minus(attributes, published));
      }
      case CHANGEINTERACTIONORDERTYPEREQUEST -> {
        var request = call.getChangeInteractionOrderTypeRequest();
        InteractionClass changed = state.interactionClass(request.getInteractionClass());
        state.publications().checkPublishedAtAll(changed);
        if (request.getOrderType() == OrderType.TIMESTAMP) {
          sent.addInteraction(changed.handle());
        }
      }
      case CHANGEATTRIBUTEORDERTYPEREQUEST -> {
        var request = call.getChangeAttributeOrderTypeRequest();
        KnownObject object = state.object(request.getObjectInstance());
        if (request.getOrderType() == OrderType.TIMESTAMP) {
          sent.attributes(object.knownClass())
              .or(state.ownedAttributes(object, request.getAttributes()));
        }
      }
      case CHANGEDEFAULTATTRIBUTEORDERTYPEREQUEST -> {
        var request = call.getChangeDefaultAttributeOrderTypeRequest();
        ObjectClass objectClass = state.objectClass(request.getTheObjectClass());
        if (request.getOrderType() == OrderType.TIMESTAMP) {
          BitSet named = Definitions.attributes(objectClass, request.getAttributes());
          sent.attributes(objectClass.handle())
              .or(BitSets.both(named, state.publications().attributes(objectClass.handle())));
        }
      }
      default -> {}
    }
    return sent;
  }

  private static Interests newlyTaken(Federate federate, CallRequest call) {
    Taking taking = new Taking(federate, new Interests());
    switch (call.getCallRequestCase()) {
      case SUBSCRIBEINTERACTIONCLASSREQUEST ->
          taking.add(call.getSubscribeInteractionClassRequest().getInteractionClass());
      case SUBSCRIBEINTERACTIONCLASSPASSIVELYREQUEST ->
          taking.add(call.getSubscribeInteractionClassPassivelyRequest().getInteractionClass());
      case SUBSCRIBEINTERACTIONCLASSWITHREGIONSREQUEST ->
          taking.add(call.getSubscribeInteractionClassWithRegionsRequest().getInteractionClass());
      case SUBSCRIBEOBJECTCLASSDIRECTEDINTERACTIONSREQUEST ->
          taking.add(
              call.getSubscribeObjectClassDirectedInteractionsRequest().getInteractionClasses());
      case SUBSCRIBEOBJECTCLASSDIRECTEDINTERACTIONSUNIVERSALLYREQUEST ->
          taking.add(
              call.getSubscribeObjectClassDirectedInteractionsUniversallyRequest()
                  .getInteractionClasses());
      case SUBSCRIBEOBJECTCLASSATTRIBUTESREQUEST -> {
        var request = call.getSubscribeObjectClassAttributesRequest();
        taking.add(request.getObjectClass(), request.getAttributes());
      }
      case SUBSCRIBEOBJECTCLASSATTRIBUTESPASSIVELYREQUEST -> {
        var request = call.getSubscribeObjectClassAttributesPassivelyRequest();
        taking.add(request.getObjectClass(), request.getAttributes());
      }
      case SUBSCRIBEOBJECTCLASSATTRIBUTESWITHRATEREQUEST -> {
        var request = call.getSubscribeObjectClassAttributesWithRateRequest();
        taking.add(request.getObjectClass(), request.getAttributes());
      }
      case SUBSCRIBEOBJECTCLASSATTRIBUTESPASSIVELYWITHRATEREQUEST -> {
        var request = call.getSubscribeObjectClassAttributesPassivelyWithRateRequest();
        taking.add(request.getObjectClass(), request.getAttributes());
      }
      case SUBSCRIBEOBJECTCLASSATTRIBUTESWITHREGIONSREQUEST -> {
        var request = call.getSubscribeObjectClassAttributesWithRegionsRequest();
        taking.add(request.getObjectClass(), request.getAttributesAndRegions());
      }
      case SUBSCRIBEOBJECTCLASSATTRIBUTESWITHREGIONSANDRATEREQUEST -> {
        var request = call.getSubscribeObjectClassAttributesWithRegionsAndRateRequest();
        taking.add(request.getObjectClass(), request.getAttributesAndRegions());
      }
      default -> {}
    }
    return taking.taken();
  }

  /** Collects what a call subscribes to. */
  private record Taking(Federate federate, Interests taken) {
    void add(InteractionClassHandle handle) {
      taken.addInteraction(federate.state().interactionClass(handle).handle());
    }

    void add(InteractionClassHandleSet handles) {
      handles.getInteractionClassHandleList().forEach(this::add);
    }

    /** Leaves out what it has already, as a federate may subscribe in new regions all the time. */
    void add(ObjectClassHandle handle, AttributeHandleSet attributes) {
      ObjectClass objectClass = federate.state().objectClass(handle);
      Definitions.attributes(objectClass, attributes).stream()
          .filter(
              each -> !federate.subscriptions().attributes(objectClass.handle()).containsKey(each))
          .forEach(each -> taken.attributes(objectClass.handle()).set(each));
    }

    void add(ObjectClassHandle handle, AttributeSetRegionSetPairList pairs) {
      pairs.getAttributeSetRegionSetPairList().forEach(pair -> add(handle, pair.getAttributeSet()));
    }
  }
}
