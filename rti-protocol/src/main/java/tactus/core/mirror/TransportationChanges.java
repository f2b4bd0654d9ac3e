package tactus.core.mirror;

import static tactus.core.exception.ExceptionName.ATTRIBUTE_ALREADY_BEING_CHANGED;
import static tactus.core.exception.ExceptionName.INTERACTION_CLASS_ALREADY_BEING_CHANGED;

import java.util.Collections;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import tactus.core.fedpro.AttributeHandleSet;
import tactus.core.fedpro.CallRequest;
import tactus.core.fedpro.CallbackRequest;
import tactus.core.fedpro.ObjectInstanceHandle;
import tactus.core.wire.Handles;

/**
 * The changes of transportation type that a federate has asked for and not yet seen confirmed. The
 * executive confirms at once, so only the federate's own side can find one still under way.
 */
final class TransportationChanges {
  private record InstanceAttribute(int object, int attribute) {}

  private final Set<Integer> interactionClasses = new HashSet<>();
  private final Set<InstanceAttribute> attributes = new HashSet<>();

  void check(CallRequest call) {
    if (call.hasRequestInteractionTransportationTypeChangeRequest()
        && interactionClasses.contains(classIn(call))) {
      throw INTERACTION_CLASS_ALREADY_BEING_CHANGED.because("the last change is not confirmed yet");
    }
    if (call.hasRequestAttributeTransportationTypeChangeRequest()
        && !Collections.disjoint(attributes, attributesIn(call))) {
      throw ATTRIBUTE_ALREADY_BEING_CHANGED.because("the last change is not confirmed yet");
    }
  }

  void accepted(CallRequest call) {
    if (call.hasRequestInteractionTransportationTypeChangeRequest()) {
      interactionClasses.add(classIn(call));
    } else if (call.hasRequestAttributeTransportationTypeChangeRequest()) {
      attributes.addAll(attributesIn(call));
    }
  }

  void delivering(CallbackRequest callback) {
    if (callback.hasConfirmInteractionTransportationTypeChange()) {
      interactionClasses.remove(
          Handles.of(
              callback.getConfirmInteractionTransportationTypeChange().getInteractionClass()));
    } else if (callback.hasConfirmAttributeTransportationTypeChange()) {
      var confirmed = callback.getConfirmAttributeTransportationTypeChange();
      attributes.removeAll(pairs(confirmed.getObjectInstance(), confirmed.getAttributes()));
    }
  }

  private static int classIn(CallRequest call) {
    return Handles.of(
        call.getRequestInteractionTransportationTypeChangeRequest().getInteractionClass());
  }

  private static Set<InstanceAttribute> attributesIn(CallRequest call) {
    var request = call.getRequestAttributeTransportationTypeChangeRequest();
    return pairs(request.getObjectInstance(), request.getAttributes());
  }

  private static Set<InstanceAttribute> pairs(ObjectInstanceHandle object, AttributeHandleSet set) {
    return IntStream.of(Handles.of(set))
        .mapToObj(attribute -> new InstanceAttribute(Handles.of(object), attribute))
        .collect(Collectors.toSet());
  }
}
