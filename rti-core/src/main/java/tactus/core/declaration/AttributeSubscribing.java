package tactus.core.declaration;

import static tactus.core.fedpro.CallRequest.CallRequestCase.SUBSCRIBEOBJECTCLASSATTRIBUTESPASSIVELYREQUEST;
import static tactus.core.fedpro.CallRequest.CallRequestCase.SUBSCRIBEOBJECTCLASSATTRIBUTESPASSIVELYWITHRATEREQUEST;
import static tactus.core.fedpro.CallRequest.CallRequestCase.SUBSCRIBEOBJECTCLASSATTRIBUTESREQUEST;
import static tactus.core.fedpro.CallRequest.CallRequestCase.SUBSCRIBEOBJECTCLASSATTRIBUTESWITHRATEREQUEST;
import static tactus.core.fedpro.CallRequest.CallRequestCase.SUBSCRIBEOBJECTCLASSATTRIBUTESWITHREGIONSANDRATEREQUEST;
import static tactus.core.fedpro.CallRequest.CallRequestCase.SUBSCRIBEOBJECTCLASSATTRIBUTESWITHREGIONSREQUEST;
import static tactus.core.fedpro.CallRequest.CallRequestCase.UNSUBSCRIBEOBJECTCLASSATTRIBUTESREQUEST;
import static tactus.core.fedpro.CallRequest.CallRequestCase.UNSUBSCRIBEOBJECTCLASSATTRIBUTESWITHREGIONSREQUEST;
import static tactus.core.fedpro.CallRequest.CallRequestCase.UNSUBSCRIBEOBJECTCLASSREQUEST;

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
import tactus.core.federation.ObjectInstance;
import tactus.core.federation.ObjectInstances;
import tactus.core.federation.Services;
import tactus.core.federation.Subscriptions;
import tactus.core.fedpro.AttributeHandleSet;
import tactus.core.fedpro.AttributeSetRegionSetPairList;
import tactus.core.fedpro.ObjectClassHandle;
import tactus.core.model.ObjectClass;
import tactus.core.object.Visibility;

/** Subscribing to class attributes, with regions or without (5.6, 5.7, 9.8, 9.9). */
public final class AttributeSubscribing {
  private final Federation federation;
  private final Visibility visibility;

  public AttributeSubscribing(
      Federation federation, Visibility visibility, ClassRelevance relevance, Services services) {
    this.federation = federation;
    this.visibility = visibility;
    Services declarations = services.followedBy(relevance::advise);
    addWithoutRegions(declarations);
    addWithRegions(declarations);
  }

  private void addWithoutRegions(Services services) {
    services.command(
        SUBSCRIBEOBJECTCLASSATTRIBUTESREQUEST,
        (federate, call) -> {
          var request = call.getSubscribeObjectClassAttributesRequest();
          set(federate, request.getObjectClass(), request.getAttributes(), Interest.of(true));
        });
    services.command(
        SUBSCRIBEOBJECTCLASSATTRIBUTESPASSIVELYREQUEST,
        (federate, call) -> {
          var request = call.getSubscribeObjectClassAttributesPassivelyRequest();
          set(federate, request.getObjectClass(), request.getAttributes(), Interest.of(false));
        });
    services.command(
        SUBSCRIBEOBJECTCLASSATTRIBUTESWITHRATEREQUEST,
        (federate, call) -> {
          var request = call.getSubscribeObjectClassAttributesWithRateRequest();
          set(
              federate,
              request.getObjectClass(),
              request.getAttributes(),
              Interest.of(true, request.getUpdateRateDesignator(), federation.model()));
        });
    services.command(
        SUBSCRIBEOBJECTCLASSATTRIBUTESPASSIVELYWITHRATEREQUEST,
        (federate, call) -> {
          var request = call.getSubscribeObjectClassAttributesPassivelyWithRateRequest();
          set(
              federate,
              request.getObjectClass(),
              request.getAttributes(),
              Interest.of(false, request.getUpdateRateDesignator(), federation.model()));
        });
    services.command(
        UNSUBSCRIBEOBJECTCLASSATTRIBUTESREQUEST,
        (federate, call) -> {
          var request = call.getUnsubscribeObjectClassAttributesRequest();
          set(federate, request.getObjectClass(), request.getAttributes(), null);
        });
    services.command(
        UNSUBSCRIBEOBJECTCLASSREQUEST,
        (federate, call) -> {
          ObjectClass objectClass =
              federate
                  .state()
                  .objectClass(call.getUnsubscribeObjectClassRequest().getObjectClass());
          federate.subscriptions().clear(objectClass.handle());
          changedEverywhere(federate, objectClass, true);
        });
  }

  private void addWithRegions(Services services) {
    services.command(
        SUBSCRIBEOBJECTCLASSATTRIBUTESWITHREGIONSREQUEST,
        (federate, call) -> {
          var request = call.getSubscribeObjectClassAttributesWithRegionsRequest();
          setInRegions(
              federate,
              request.getObjectClass(),
              request.getAttributesAndRegions(),
              Interest.of(request.getActive()));
        });
    services.command(
        SUBSCRIBEOBJECTCLASSATTRIBUTESWITHREGIONSANDRATEREQUEST,
        (federate, call) -> {
          var request = call.getSubscribeObjectClassAttributesWithRegionsAndRateRequest();
          setInRegions(
              federate,
              request.getObjectClass(),
              request.getAttributesAndRegions(),
              Interest.of(
                  request.getActive(), request.getUpdateRateDesignator(), federation.model()));
        });
    services.command(
        UNSUBSCRIBEOBJECTCLASSATTRIBUTESWITHREGIONSREQUEST,
        (federate, call) -> {
          var request = call.getUnsubscribeObjectClassAttributesWithRegionsRequest();
          setInRegions(federate, request.getObjectClass(), request.getAttributesAndRegions(), null);
        });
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

  /** Even unsubscribing can bring discoveries: of instances that a subclass's subscription hid. */
  private void changedEverywhere(Federate federate, ObjectClass objectClass, boolean reduced) {
    visibility.refresh(federate, objectClass);
    federate.inbox().applySubscriptions(reduced);
  }
}
