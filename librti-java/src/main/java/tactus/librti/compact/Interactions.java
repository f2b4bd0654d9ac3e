package tactus.librti.compact;

import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.LogicalTime;
import hla.rti1516e.ParameterHandle;
import hla.rti1516e.ParameterHandleValueMap;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.exceptions.RTIexception;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Sends and receives interactions by name. */
final class Interactions {
  private final RTIambassador rti;
  private final FederateAmbassador federate;
  private final Names<InteractionClassHandle> classes;
  private final Map<InteractionClassHandle, Names<ParameterHandle>> parameters = new HashMap<>();

  Interactions(RTIambassador rti, FederateAmbassador federate) {
    this.rti = rti;
    this.federate = federate;
    classes = new Names<>(rti::getInteractionClassHandle, rti::getInteractionClassName);
  }

  void publish(String interactionClass) throws RTIexception {
    rti.publishInteractionClass(classes.handle(interactionClass));
  }

  void subscribe(String interactionClass) throws RTIexception {
    rti.subscribeInteractionClass(classes.adopt(interactionClass));
  }

  void send(String interactionClass, Map<String, byte[]> values, @Nullable LogicalTime<?, ?> time)
      throws RTIexception {
    InteractionClassHandle handle = classes.handle(interactionClass);
    ParameterHandleValueMap map =
        parametersOf(handle)
            .byHandle(values, rti.getParameterHandleValueMapFactory().create(values.size()));
    if (time == null) {
      rti.sendInteraction(handle, map, RTIAmbassador.NO_TAG);
    } else {
      rti.sendInteraction(handle, map, RTIAmbassador.NO_TAG, time);
    }
  }

  void onReceive(InteractionClassHandle handle, Map<ParameterHandle, byte[]> values, double time)
      throws Exception {
    federate.receiveInteraction(classes.name(handle), parametersOf(handle).byName(values), time);
  }

  private Names<ParameterHandle> parametersOf(InteractionClassHandle interactionClass) {
    return parameters.computeIfAbsent(
        interactionClass,
        c ->
            new Names<>(
                name -> rti.getParameterHandle(c, name),
                handle -> rti.getParameterName(c, handle)));
  }
}
