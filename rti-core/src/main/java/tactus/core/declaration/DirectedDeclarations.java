package tactus.core.declaration;

import static tactus.core.exception.ExceptionName.INTERACTION_CLASS_NOT_DEFINED;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tactus.core.federate.Publications;
import tactus.core.federation.Federate;
import tactus.core.federation.MisroutedCallException;
import tactus.core.fedpro.CallRequest;
import tactus.core.fedpro.InteractionClassHandle;
import tactus.core.fedpro.InteractionClassHandleSet;
import tactus.core.fedpro.ObjectClassHandle;
import tactus.core.model.InteractionClass;
import tactus.core.model.ObjectClass;
import tactus.core.wire.Handles;

/** Publishing and subscribing to the interactions that HLA 4 directs at an object instance. */
public final class DirectedDeclarations {
  public void serve(Federate federate, CallRequest call) {
    switch (call.getCallRequestCase()) {
      case PUBLISHOBJECTCLASSDIRECTEDINTERACTIONSREQUEST -> {
        var request = call.getPublishObjectClassDirectedInteractionsRequest();
        publish(federate, request.getObjectClass(), request.getInteractionClasses(), true);
      }
      case UNPUBLISHOBJECTCLASSDIRECTEDINTERACTIONSWITHSETREQUEST -> {
        var request = call.getUnpublishObjectClassDirectedInteractionsWithSetRequest();
        publish(federate, request.getObjectClass(), request.getInteractionClasses(), false);
      }
      case UNPUBLISHOBJECTCLASSDIRECTEDINTERACTIONSREQUEST -> {
        var request = call.getUnpublishObjectClassDirectedInteractionsRequest();
        int objectClass = federate.state().objectClass(request.getObjectClass()).handle();
        federate.state().publications().setDirected(objectClass, new BitSet());
      }
      case SUBSCRIBEOBJECTCLASSDIRECTEDINTERACTIONSREQUEST -> {
        var request = call.getSubscribeObjectClassDirectedInteractionsRequest();
        subscribe(federate, request.getObjectClass(), request.getInteractionClasses(), false);
      }
      case SUBSCRIBEOBJECTCLASSDIRECTEDINTERACTIONSUNIVERSALLYREQUEST -> {
        var request = call.getSubscribeObjectClassDirectedInteractionsUniversallyRequest();
        subscribe(federate, request.getObjectClass(), request.getInteractionClasses(), true);
      }
      case UNSUBSCRIBEOBJECTCLASSDIRECTEDINTERACTIONSWITHSETREQUEST -> {
        var request = call.getUnsubscribeObjectClassDirectedInteractionsWithSetRequest();
        subscribe(federate, request.getObjectClass(), request.getInteractionClasses(), null);
      }
      case UNSUBSCRIBEOBJECTCLASSDIRECTEDINTERACTIONSREQUEST -> {
        ObjectClassHandle objectClass =
            call.getUnsubscribeObjectClassDirectedInteractionsRequest().getObjectClass();
        Set<Integer> all =
            federate
                .subscriptions()
                .directed()
                .getOrDefault(Handles.of(objectClass), Map.of())
                .keySet();
        subscribe(
            federate,
            objectClass,
            Handles.interactionClasses(all.stream().mapToInt(each -> each)),
            null);
      }
      default -> throw new MisroutedCallException(call);
    }
  }

  private static void publish(
      Federate federate,
      ObjectClassHandle handle,
      InteractionClassHandleSet set,
      boolean published) {
    ObjectClass objectClass = federate.state().objectClass(handle);
    Publications publications = federate.state().publications();
    BitSet directed = publications.directed(objectClass.handle());
    directable(federate, objectClass, set).forEach(each -> directed.set(each, published));
    publications.setDirected(objectClass.handle(), directed);
  }

  private static void subscribe(
      Federate federate,
      ObjectClassHandle handle,
      InteractionClassHandleSet set,
      @Nullable Boolean universal) {
    ObjectClass objectClass = federate.state().objectClass(handle);
    for (int each : directable(federate, objectClass, set)) {
      federate.subscriptions().setDirected(objectClass.handle(), each, universal);
    }
    federate.inbox().applySubscriptions(true);
  }

  private static List<Integer> directable(
      Federate federate, ObjectClass objectClass, InteractionClassHandleSet set) {
    List<Integer> handles = new ArrayList<>();
    for (InteractionClassHandle handle : set.getInteractionClassHandleList()) {
      InteractionClass interactionClass = federate.state().interactionClass(handle);
      if (objectClass.directedInteractions().stream().noneMatch(interactionClass::isOrExtends)) {
        throw INTERACTION_CLASS_NOT_DEFINED.because(
            "the object model does not list "
                + interactionClass.name()
                + " as directed at "
                + objectClass.name());
      }
      handles.add(interactionClass.handle());
    }
    return handles;
  }
}
