package tactus.librti.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import hla.rti1516e.AttributeHandle;
import hla.rti1516e.FederateAmbassador;
import hla.rti1516e.FederateHandle;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.MessageRetractionHandle;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.OrderType;
import hla.rti1516e.ParameterHandle;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.TransportationTypeHandle;
import hla.rti1516e.exceptions.RTIexception;
import hla.rti1516e.time.HLAfloat64Time;
import hla.rti1516e.time.HLAinteger64Time;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;

/**
 * Writes a callback as its name and arguments. What is usual is left out: an empty tag, reliable
 * transportation, receive order, the producer and the retraction handle.
 */
final class CallbackText {
  private final RTIambassador rti;

  /**
   * Kept here because, without a mirror, an instance may be gone before its callbacks are evoked.
   */
  private final Map<ObjectInstanceHandle, String> names = new HashMap<>();

  private final Map<ObjectInstanceHandle, ObjectClassHandle> classes = new HashMap<>();
  private ObjectClassHandle objectClass;
  private InteractionClassHandle interactionClass;

  CallbackText(RTIambassador rti) {
    this.rti = rti;
  }

  String of(String callback, List<Object> arguments) throws RTIexception {
    List<Object> shown = arguments;
    if (callback.equals("discoverObjectInstance")) {
      classes.put((ObjectInstanceHandle) arguments.get(0), (ObjectClassHandle) arguments.get(1));
      names.put((ObjectInstanceHandle) arguments.get(0), (String) arguments.get(2));
      shown = arguments.subList(0, 2);
    }
    StringJoiner line = new StringJoiner(" ").add(callback);
    for (Object argument : shown) {
      String text = show(argument);
      if (!text.isEmpty()) {
        line.add(text);
      }
    }
    return line.toString();
  }

  private String show(Object value) throws RTIexception {
    if (value instanceof ObjectInstanceHandle object) {
      if (!names.containsKey(object)) {
        names.put(object, rti.getObjectInstanceName(object));
        classes.put(object, rti.getKnownObjectClassHandle(object));
      }
      objectClass = classes.get(object);
      return names.get(object);
    } else if (value instanceof ObjectClassHandle handle) {
      return lastPart(rti.getObjectClassName(handle));
    } else if (value instanceof InteractionClassHandle handle) {
      interactionClass = handle;
      return lastPart(rti.getInteractionClassName(handle));
    } else if (value instanceof AttributeHandle handle) {
      return rti.getAttributeName(objectClass, handle);
    } else if (value instanceof ParameterHandle handle) {
      return rti.getParameterName(interactionClass, handle);
    } else if (value instanceof FederateHandle handle) {
      return "#" + handle;
    } else if (value instanceof TransportationTypeHandle handle) {
      return rti.getTransportationTypeName(handle).replace("HLAreliable", "");
    } else if (value instanceof HLAfloat64Time time) {
      return "@" + Double.toString(time.getValue()).replaceFirst("\\.0$", "");
    } else if (value instanceof HLAinteger64Time time) {
      return "@" + time.getValue();
    } else if (value instanceof byte[] bytes) {
      return new String(bytes, UTF_8);
    } else if (value instanceof Map.Entry<?, ?> entry) {
      return show(entry.getKey()) + "=" + show(entry.getValue());
    } else if (value instanceof Map<?, ?> map) {
      return show(map.entrySet());
    } else if (value instanceof Collection<?> items) {
      Set<String> sorted = new TreeSet<>();
      for (Object item : items) {
        sorted.add(show(item));
      }
      return sorted.toString();
    }
    boolean usual =
        value == OrderType.RECEIVE
            || value instanceof MessageRetractionHandle
            || value instanceof FederateAmbassador.SupplementalReceiveInfo;
    return usual ? "" : value.toString();
  }

  private static String lastPart(String name) {
    return name.substring(name.lastIndexOf('.') + 1);
  }
}
