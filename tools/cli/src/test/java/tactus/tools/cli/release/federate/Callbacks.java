package tactus.tools.cli.release.federate;

import static java.nio.charset.StandardCharsets.UTF_8;

import hla.rti1516e.AttributeHandle;
import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.FederateAmbassador;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.ParameterHandle;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.exceptions.RTIexception;
import hla.rti1516e.time.HLAfloat64Time;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;

/**
 * A federate's callbacks as lines, such as {@code reflectAttributeValues Aurora [Position=quay]
 * 3.0}. A line has the names, values, tag and time, and leaves out the other arguments.
 */
public final class Callbacks {
  private static final long PATIENCE_NANOS = 60_000_000_000L;

  private final RTIambassador rti;
  private final List<String> lines = new ArrayList<>();

  /** Kept here because the RTI no longer names an instance in the callback that removes it. */
  private final Map<ObjectInstanceHandle, String> instanceNames = new HashMap<>();

  Callbacks(RTIambassador rti) {
    this.rti = rti;
  }

  FederateAmbassador ambassador() {
    return (FederateAmbassador)
        Proxy.newProxyInstance(
            FederateAmbassador.class.getClassLoader(),
            new Class<?>[] {FederateAmbassador.class},
            (proxy, method, arguments) -> {
              record(method.getName(), arguments == null ? new Object[0] : arguments);
              return null;
            });
  }

  /** Evokes until this line has come, and takes it. Lines that came before it stay. */
  public void await(String line) throws RTIexception {
    lines.remove(indexOnArrival(line));
  }

  /** Evokes until the grant, and requires just these messages before it, in this order. */
  public void awaitGrant(double time, List<String> messages) throws RTIexception {
    List<String> upToGrant = lines.subList(0, indexOnArrival("timeAdvanceGrant " + time) + 1);
    List<String> received = upToGrant.stream().filter(Callbacks::isMessage).toList();
    if (!received.equals(messages)) {
      throw new AssertionError("before " + time + " came " + received + ", not " + messages);
    }
    upToGrant.removeIf(line -> isMessage(line) || line.startsWith("timeAdvanceGrant"));
  }

  private static boolean isMessage(String line) {
    return line.matches("(reflect|receive|remove).*");
  }

  private int indexOnArrival(String line) throws RTIexception {
    long start = System.nanoTime();
    while (!lines.contains(line)) {
      if (System.nanoTime() - start > PATIENCE_NANOS
          || lines.stream().anyMatch(each -> each.startsWith("connectionLost"))) {
        throw new AssertionError("'" + line + "' never came, only " + lines);
      }
      rti.evokeCallback(1.0);
    }
    return lines.indexOf(line);
  }

  private void record(String callback, Object[] arguments) throws RTIexception {
    StringJoiner line = new StringJoiner(" ").add(callback);
    for (Object argument : arguments) {
      String text = textOf(argument);
      if (!text.isEmpty()) {
        line.add(text);
      }
    }
    lines.add(line.toString());
  }

  private String textOf(Object value) throws RTIexception {
    if (value instanceof String text) {
      return text;
    } else if (value instanceof byte[] bytes) {
      return new String(bytes, UTF_8);
    } else if (value instanceof HLAfloat64Time time) {
      return Double.toString(time.getValue());
    } else if (value instanceof Map<?, ?> values) {
      Set<String> pairs = new TreeSet<>();
      for (Map.Entry<?, ?> entry : values.entrySet()) {
        pairs.add(nameOf(entry.getKey()) + "=" + textOf(entry.getValue()));
      }
      return pairs.toString();
    } else if (value instanceof AttributeHandleSet attributes) {
      Set<String> names = new TreeSet<>();
      for (AttributeHandle attribute : attributes) {
        names.add(nameOf(attribute));
      }
      return names.toString();
    }
    return nameOf(value);
  }

  private String nameOf(Object handle) throws RTIexception {
    if (handle instanceof ObjectInstanceHandle instance) {
      if (!instanceNames.containsKey(instance)) {
        instanceNames.put(instance, rti.getObjectInstanceName(instance));
      }
      return instanceNames.get(instance);
    } else if (handle instanceof ObjectClassHandle type) {
      return rti.getObjectClassName(type).replace("HLAobjectRoot.", "");
    } else if (handle instanceof InteractionClassHandle type) {
      return rti.getInteractionClassName(type).replace("HLAinteractionRoot.", "");
    } else if (handle instanceof AttributeHandle attribute) {
      return rti.getAttributeName(rti.getObjectClassHandle("Vessel"), attribute);
    } else if (handle instanceof ParameterHandle parameter) {
      return rti.getParameterName(rti.getInteractionClassHandle("Signal"), parameter);
    }
    return "";
  }
}
