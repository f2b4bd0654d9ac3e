package tactus.librti.management;

import static org.assertj.core.api.Assertions.assertThat;

import hla.rti1516e.AttributeHandleValueMap;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.ParameterHandleValueMap;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.encoding.ByteWrapper;
import hla.rti1516e.encoding.DataElement;
import hla.rti1516e.encoding.DecoderException;
import hla.rti1516e.encoding.EncoderFactory;
import hla.rti1516e.exceptions.RTIexception;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import tactus.librti.encoding.StandardEncoderFactory;
import tactus.librti.support.TestFederate;
import tactus.librti.value.Id;

/**
 * A federate that uses the MOM. It decodes each value by the 2010 MIM's datatype, with librti's
 * encoders, and keeps each report and reflection as a line of text.
 */
final class Manager {
  static final String FEDERATE = "HLAmanager.HLAfederate";
  static final String FEDERATION = "HLAmanager.HLAfederation";

  private static final EncoderFactory ENCODERS = new StandardEncoderFactory();

  final TestFederate federate;
  final RTIambassador rti;
  private final List<String> lines = new ArrayList<>();
  private final Map<ObjectInstanceHandle, String> names = new HashMap<>();
  private final Map<ObjectInstanceHandle, ObjectClassHandle> classes = new HashMap<>();

  Manager(TestFederate federate) {
    this.federate = federate;
    this.rti = federate.rti;
    federate.hook = this::record;
  }

  /** Subscribes to reports about federates, named without their {@code HLAreport}. */
  Manager hear(String... topics) throws RTIexception {
    for (String topic : topics) {
      federate.subscribe(FEDERATE + ".HLAreport.HLAreport" + topic);
    }
    return this;
  }

  /** Sends an interaction about a federate. The rest are parameters' names and values in turn. */
  void tell(TestFederate subject, String name, Object... parameters) throws RTIexception {
    List<Object> all = new ArrayList<>(List.of("HLAfederate", subject.handle));
    all.addAll(List.of(parameters));
    send(FEDERATE + "." + name, all.toArray());
  }

  void send(String className, Object... parameters) throws RTIexception {
    federate.publish(className);
    sendPublished(className, parameters);
  }

  void sendPublished(String className, Object... parameters) throws RTIexception {
    InteractionClassHandle type = federate.interaction(className);
    ParameterHandleValueMap values = rti.getParameterHandleValueMapFactory().create(4);
    for (int i = 0; i < parameters.length; i += 2) {
      values.put(rti.getParameterHandle(type, (String) parameters[i]), encode(parameters[i + 1]));
    }

    rti.sendInteraction(type, values, null);
    federate.sync();
  }

  /** Subscribes to attributes, asks for their values, and returns what comes of it. */
  List<String> ask(String className, String... attributes) throws RTIexception {
    federate.subscribe(className, attributes);
    take();
    rti.requestAttributeValueUpdate(
        federate.objectClass(className), federate.attributes(className, attributes), null);
    return take();
  }

  List<String> take() throws RTIexception {
    federate.take();
    List<String> taken = List.copyOf(lines);
    lines.clear();
    return taken;
  }

  private static byte[] encode(Object value) throws RTIexception {
    return value instanceof byte[] bytes ? bytes : element(value).toByteArray();
  }

  private static DataElement element(Object value) throws RTIexception {
    if (value instanceof Integer number) {
      return ENCODERS.createHLAinteger32BE(number);
    } else if (value instanceof Boolean flag) {
      return ENCODERS.createHLAboolean(flag);
    } else if (value instanceof String text) {
      return ENCODERS.createHLAunicodeString(text);
    } else if (value instanceof Double time) {
      return ENCODERS.createHLAopaqueData(ByteBuffer.allocate(8).putDouble(time).array());
    } else if (value instanceof Set<?> handles) {
      var list =
          ENCODERS.<DataElement>createHLAvariableArray(index -> ENCODERS.createHLAopaqueData());
      for (Object handle : handles) {
        list.addElement(element(handle));
      }
      return list;
    }
    byte[] bytes = new byte[4];
    ((Id) value).encode(bytes, 0);
    return ENCODERS.createHLAopaqueData(bytes);
  }

  private void record(String line) throws Exception {
    String callback = line.split(" ", -1)[0];
    List<Object> arguments = federate.arguments.get(callback);
    Map<String, String> values = new TreeMap<>();
    if (callback.equals("receiveInteraction")) {
      InteractionClassHandle type = (InteractionClassHandle) arguments.get(0);
      for (var entry : ((ParameterHandleValueMap) arguments.get(1)).entrySet()) {
        put(values, rti.getParameterName(type, entry.getKey()), entry.getValue(), line);
      }
      lines.add(
          rti.getInteractionClassName(type).replaceFirst(".*\\.(HLA(report(?=.))?)?", "")
              + " "
              + values);
    } else if (callback.equals("reflectAttributeValues")) {
      for (var entry : ((AttributeHandleValueMap) arguments.get(1)).entrySet()) {
        put(
            values,
            rti.getAttributeName(classes.get(arguments.get(0)), entry.getKey()),
            entry.getValue(),
            line);
      }
      lines.add(names.get(arguments.get(0)) + " " + values);
    } else {
      if (callback.equals("discoverObjectInstance")) {
        classes.put((ObjectInstanceHandle) arguments.get(0), (ObjectClassHandle) arguments.get(1));
        names.put((ObjectInstanceHandle) arguments.get(0), (String) arguments.get(2));
      }
      lines.add(line);
    }
  }

  private static void put(Map<String, String> values, String name, byte[] value, String line)
      throws DecoderException {
    ByteWrapper in = new ByteWrapper(value);
    String shortName = name.replaceFirst("^HLA", "");
    String type =
        shortName.equals("interactionClassList") && line.contains("Subscription")
            ? "[hi"
            : typeOf(shortName);
    values.put(shortName, decode(type, in));
    assertThat(in.remaining()).as("bytes left in " + name).isZero();
  }

  /** A letter for each field: handle, integer, string or time. A bracket makes it an array. */
  private static String typeOf(String name) {
    if (name.matches(".*Counts|syncPointFederates")) {
      return "[hi";
    } else if (name.matches("FOMmoduleDesignatorList|syncPoints|.*Arguments")) {
      return "[s";
    } else if (name.matches(".*List|federatesInFederation")) {
      return "[h";
    } else if (name.matches(
        "federate|federateHandle|objectClass|objectInstance|(registered|known)Class")) {
      return "h";
    } else if (name.matches("logicalTime|lookahead|GALT|LITS|timeStamp|.*SaveTime")) {
      return "t";
    }
    return name.matches(
            ".*(Name|Type|Host|version|designator|FDD|[dD]ata|Description|Rate|ServiceFile)|service|exception|transportation")
        ? "s"
        : "i";
  }

  private static String decode(String type, ByteWrapper in) throws DecoderException {
    if (type.startsWith("[")) {
      List<String> items = new ArrayList<>();
      for (int left = in.getInt(); left > 0; left--) {
        items.add(decode(type.substring(1), in));
      }
      return items.toString();
    } else if (type.length() > 1) {
      return decode(type.substring(0, 1), in) + ":" + decode(type.substring(1), in);
    } else if (type.equals("i")) {
      return Integer.toString(in.getInt());
    } else if (type.equals("s")) {
      var text = ENCODERS.createHLAunicodeString();
      text.decode(in);
      return text.getValue();
    }
    var opaque = ENCODERS.createHLAopaqueData();
    opaque.decode(in);
    ByteBuffer bytes = ByteBuffer.wrap(opaque.getValue());
    return !bytes.hasRemaining()
        ? "undefined"
        : type.equals("h") ? Integer.toString(bytes.getInt()) : Double.toString(bytes.getDouble());
  }
}
