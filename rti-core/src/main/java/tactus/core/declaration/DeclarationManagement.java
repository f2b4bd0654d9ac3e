package tactus.core.declaration;

import static tactus.core.fedpro.CallRequest.CallRequestCase.PUBLISHINTERACTIONCLASSREQUEST;
import static tactus.core.fedpro.CallRequest.CallRequestCase.PUBLISHOBJECTCLASSATTRIBUTESREQUEST;
import static tactus.core.fedpro.CallRequest.CallRequestCase.SUBSCRIBEINTERACTIONCLASSREQUEST;
import static tactus.core.fedpro.CallRequest.CallRequestCase.SUBSCRIBEOBJECTCLASSATTRIBUTESREQUEST;
import static tactus.core.fedpro.CallRequest.CallRequestCase.UNPUBLISHINTERACTIONCLASSREQUEST;
import static tactus.core.fedpro.CallRequest.CallRequestCase.UNPUBLISHOBJECTCLASSATTRIBUTESREQUEST;
import static tactus.core.fedpro.CallRequest.CallRequestCase.UNPUBLISHOBJECTCLASSREQUEST;
import static tactus.core.fedpro.CallRequest.CallRequestCase.UNSUBSCRIBEINTERACTIONCLASSREQUEST;
import static tactus.core.fedpro.CallRequest.CallRequestCase.UNSUBSCRIBEOBJECTCLASSATTRIBUTESREQUEST;
import static tactus.core.fedpro.CallRequest.CallRequestCase.UNSUBSCRIBEOBJECTCLASSREQUEST;

import java.util.BitSet;
import java.util.List;
import tactus.core.federate.Definitions;
import tactus.core.federation.Federate;
import tactus.core.federation.Services;
import tactus.core.fedpro.CallRequest;
import tactus.core.fedpro.InteractionClassHandle;
import tactus.core.model.ObjectClass;
import tactus.core.object.Discovery;

/** Publishing and subscribing (clause 5). */
public final class DeclarationManagement {
  private final Discovery discovery;

  public DeclarationManagement(Discovery discovery, Services services) {
    this.discovery = discovery;
    for (CallRequest.CallRequestCase publication :
        List.of(
            PUBLISHOBJECTCLASSATTRIBUTESREQUEST,
            UNPUBLISHOBJECTCLASSREQUEST,
            UNPUBLISHOBJECTCLASSATTRIBUTESREQUEST,
            PUBLISHINTERACTIONCLASSREQUEST,
            UNPUBLISHINTERACTIONCLASSREQUEST)) {
      services.command(publication, (federate, call) -> federate.state().applyPublication(call));
    }
    services.command(SUBSCRIBEOBJECTCLASSATTRIBUTESREQUEST, this::subscribeAttributes);
    services.command(
        UNSUBSCRIBEOBJECTCLASSATTRIBUTESREQUEST,
        (federate, call) -> {
          var request = call.getUnsubscribeObjectClassAttributesRequest();
          ObjectClass objectClass = federate.state().objectClass(request.getObjectClass());
          BitSet attributes = Definitions.attributes(objectClass, request.getAttributes());
          federate.subscriptions().unsubscribe(objectClass.handle(), attributes);
          unsubscribed(federate, objectClass);
        });
    services.command(
        UNSUBSCRIBEOBJECTCLASSREQUEST,
        (federate, call) -> {
          var request = call.getUnsubscribeObjectClassRequest();
          ObjectClass objectClass = federate.state().objectClass(request.getObjectClass());
          federate.subscriptions().unsubscribe(objectClass.handle());
          unsubscribed(federate, objectClass);
        });
    services.command(
        SUBSCRIBEINTERACTIONCLASSREQUEST,
        (federate, call) ->
            setSubscribed(
                federate, call.getSubscribeInteractionClassRequest().getInteractionClass(), true));
    services.command(
        UNSUBSCRIBEINTERACTIONCLASSREQUEST,
        (federate, call) -> {
          setSubscribed(
              federate, call.getUnsubscribeInteractionClassRequest().getInteractionClass(), false);
          federate.inbox().applySubscriptions();
        });
  }

  private void subscribeAttributes(Federate federate, CallRequest call) {
    var request = call.getSubscribeObjectClassAttributesRequest();
    ObjectClass objectClass = federate.state().objectClass(request.getObjectClass());
    BitSet attributes = Definitions.attributes(objectClass, request.getAttributes());
    federate.subscriptions().subscribe(objectClass.handle(), attributes);
    discovery.subscriptionChanged(federate, objectClass);
  }

  private void unsubscribed(Federate federate, ObjectClass objectClass) {
    federate.inbox().applySubscriptions();
    // Instances that a subclass's subscription hid may now be discovered as a superclass.
    discovery.subscriptionChanged(federate, objectClass);
  }

  private static void setSubscribed(
      Federate federate, InteractionClassHandle interactionClass, boolean subscribed) {
    federate
        .subscriptions()
        .setInteraction(federate.state().interactionClass(interactionClass).handle(), subscribed);
  }
}
