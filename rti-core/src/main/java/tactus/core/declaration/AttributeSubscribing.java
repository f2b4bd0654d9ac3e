package tactus.core.declaration;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tactus.core.federate.BitSets;
import tactus.core.federate.Definitions;
import tactus.core.federate.FederateState;
import tactus.core.federate.RegionUse;
import tactus.core.federation.Federate;
import tactus.core.federation.Federation;
import tactus.core.federation.Interest;
import tactus.core.federation.MisroutedCallException;
import tactus.core.federation.ObjectInstance;
import tactus.core.federation.ObjectInstances;
import tactus.core.federation.Subscriptions;
import tactus.core.fedpro.AttributeHandleSet;
import tactus.core.fedpro.AttributeSetRegionSetPairList;
import tactus.core.fedpro.CallRequest;
import tactus.core.fedpro.ObjectClassHandle;
import tactus.core.model.ObjectClass;
import tactus.core.object.Visibility;

/** Subscribing to class attributes, with regions or without (5.6, 5.7, 9.8, 9.9). */
public final class AttributeSubscribing {
  private final Federation federation;
  private final Visibility visibility;

  public AttributeSubscribing(Federation federation, Visibility visibility) {
    this.federation = federation;
    this.visibility = visibility;
  }

  public void serve(Federate federate, CallRequest call) {
    switch (call.getCallRequestCase()) {
      case SUBSCRIBEOBJECTCLASSATTRIBUTESREQUEST -> {
        var request = call.getSubscribeObjectClassAttributesRequest();
        set(federate, request.getObjectClass(), request.getAttributes(), Interest.of(true));
      }
      case SUBSCRIBEOBJECTCLASSATTRIBUTESPASSIVELYREQUEST -> {
        var request = call.getSubscribeObjectClassAttributesPassivelyRequest();
        set(federate, request.getObjectClass(), request.getAttributes(), Interest.of(false));
      }
      case SUBSCRIBEOBJECTCLASSATTRIBUTESWITHRATEREQUEST -> {
        var request = call.getSubscribeObjectClassAttributesWithRateRequest();
        set(
            federate,
            request.getObjectClass(),
            request.getAttributes(),
            Interest.of(true, request.getUpdateRateDesignator(), federation.model()));
      }
      case SUBSCRIBEOBJECTCLASSATTRIBUTESPASSIVELYWITHRATEREQUEST -> {
        var request = call.getSubscribeObjectClassAttributesPassivelyWithRateRequest();
        set(
            federate,
            request.getObjectClass(),
            request.getAttributes(),
            Interest.of(false, request.getUpdateRateDesignator(), federation.model()));
      }
      case UNSUBSCRIBEOBJECTCLASSATTRIBUTESREQUEST -> {
        var request = call.getUnsubscribeObjectClassAttributesRequest();
        set(federate, request.getObjectClass(), request.getAttributes(), null);
      }
      case UNSUBSCRIBEOBJECTCLASSREQUEST -> {
        ObjectClass objectClass =
            federate.state().objectClass(call.getUnsubscribeObjectClassRequest().getObjectClass());
        federate.subscriptions().clear(objectClass.handle());
        changedEverywhere(federate, objectClass, true);
      }
      case SUBSCRIBEOBJECTCLASSATTRIBUTESWITHREGIONSREQUEST -> {
        var request = call.getSubscribeObjectClassAttributesWithRegionsRequest();
        setInRegions(
            federate,
            request.getObjectClass(),
            request.getAttributesAndRegions(),
            Interest.of(request.getActive()));
      }
      case SUBSCRIBEOBJECTCLASSATTRIBUTESWITHREGIONSANDRATEREQUEST -> {
        var request = call.getSubscribeObjectClassAttributesWithRegionsAndRateRequest();
        setInRegions(
            federate,
            request.getObjectClass(),
            request.getAttributesAndRegions(),
            Interest.of(
                request.getActive(), request.getUpdateRateDesignator(), federation.model()));
      }
      case UNSUBSCRIBEOBJECTCLASSATTRIBUTESWITHREGIONSREQUEST -> {
        var request = call.getUnsubscribeObjectClassAttributesWithRegionsRequest();
        setInRegions(federate, request.getObjectClass(), request.getAttributesAndRegions(), null);
      }
      default -> throw new MisroutedCallException(call);
    }
  }

  private void set(
      Federate federate,
      ObjectClassHandle handle,
      AttributeHandleSet attributes,
      @Nullable Interest interest) {
    ObjectClass objectClass = federate.state().objectClass(handle);
    for (int attribute : BitSets.list(Definitions.attributes(objectClass, attributes))) {
      federate.subscriptions().setAttribute(objectClass.handle(), attribute, null, interest);
    }
    changedEverywhere(federate, objectClass, interest == null);
  }

  private void setInRegions(
      Federate federate,
      ObjectClassHandle handle,
      AttributeSetRegionSetPairList pairs,
      @Nullable Interest interest) {
    FederateState state = federate.state();
    Subscriptions subscriptions = federate.subscriptions();
    ObjectClass objectClass = state.objectClass(handle);
    List<RegionUse> uses =
        interest == null
            ? RegionUse.toRemove(state, objectClass, pairs).stream()
                .filter(use -> subscriptions.uses(use.region()))
                .toList()
            : RegionUse.toAdd(state, objectClass, pairs);
    boolean everywhere = false;
    for (RegionUse use : uses) {
      everywhere |=
          subscriptions.setAttribute(objectClass.handle(), use.attribute(), use.region(), interest);
    }
    if (everywhere) {
      changedEverywhere(federate, objectClass, interest == null);
    } else {
      Set<ObjectInstance> near = ObjectInstances.newSet();
      uses.stream()
          .map(RegionUse::region)
          .distinct()
          .forEach(region -> federation.instances().collectNear(region.extent(), near));
      visibility.refresh(federate, near);
      federate.inbox().applySubscriptions(false);
    }
  }

  /** Unsubscribing can cause discoveries too, when a subscription to a superclass takes over. */
  private void changedEverywhere(Federate federate, ObjectClass objectClass, boolean reduced) {
    visibility.refresh(federate, objectClass);
    federate.inbox().applySubscriptions(reduced);
  }
}
