package tactus.core.management;

import com.google.protobuf.ByteString;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import tactus.core.federation.Federate;
import tactus.core.federation.Federation;
import tactus.core.fedpro.AttributeHandleSet;
import tactus.core.fedpro.InteractionClassHandle;
import tactus.core.fedpro.InteractionClassHandleSet;
import tactus.core.fedpro.LogicalTimeInterval;
import tactus.core.fedpro.ObjectClassHandle;
import tactus.core.fedpro.ObjectInstanceHandle;
import tactus.core.fedpro.OrderType;
import tactus.core.fedpro.ResignAction;
import tactus.core.fedpro.TransportationTypeHandle;
import tactus.core.model.InteractionClass;
import tactus.core.model.Parameter;
import tactus.core.model.Transportation;
import tactus.core.wire.BigEndian;
import tactus.core.wire.Edition;
import tactus.core.wire.Handles;
import tactus.core.wire.Times;
import tactus.core.wire.Values;

/**
 * A MOM interaction that was sent to the RTI. Its parameters are decoded by the sender's edition,
 * and one that is missing or malformed throws a {@link Refusal}.
 */
final class Command {
  private static final char BYTE_ORDER_MARK = 0xFEFF;

  private final Federation federation;
  private final Federate sender;
  private final Map<String, byte[]> values = new LinkedHashMap<>();

  Command(Federation federation, Federate sender, InteractionClass type, Values sent) {
    this.federation = federation;
    this.sender = sender;
    byte[][] encoded = sent.values();
    for (int i = 0; i < encoded.length; i++) {
      Parameter parameter = type.parameter(sent.handles()[i]);
      if (parameter != null) {
        values.put(parameter.name(), encoded[i]);
      }
    }
  }

  Federate sender() {
    return sender;
  }

  boolean isEvolved() {
    return sender.recipient().edition() == Edition.EVOLVED;
  }

  /** Returns the joined federate that it is about. */
  Federate subject() {
    int handle = handle("HLAfederate");
    Federate subject = federation.find(handle);
    if (subject == null) {
      throw Refusal.because("no joined federate has the handle " + handle);
    }
    return subject;
  }

  boolean has(String name) {
    return values.containsKey(name);
  }

  int number(String name, int least, int most) {
    byte[] value = get(name);
    if (value.length != Integer.BYTES) {
      throw malformed(name, "an integer of 4 bytes");
    }
    int number = BigEndian.getInt(value, 0);
    if (number < least || number > most) {
      throw Refusal.ofParameter(
          name + " is " + number + ", but must be from " + least + " to " + most);
    }
    return number;
  }

  boolean flag(String name) {
    return number(name, 0, 1) == 1;
  }

  ResignAction resignAction(String name) {
    int first = isEvolved() ? 1 : 0;
    return ResignAction.forNumber(
        number(name, first, first + ResignAction.NO_ACTION_VALUE) - first);
  }

  OrderType order() {
    int first = isEvolved() ? 0 : 1;
    return OrderType.forNumber(number("HLAsendOrder", first, first + 1) - first);
  }

  TransportationTypeHandle transportation() {
    if (!isEvolved()) {
      return Handles.transportation(handle("HLAtransportation"));
    }
    String name = text("HLAtransportation");
    Transportation type = federation.model().transportation(name);
    if (type == null) {
      throw Refusal.because("no transportation type is named '" + name + "'");
    }
    return Handles.transportation(type.handle());
  }

  int handle(String name) {
    return fixed(name, Integer.BYTES, "a handle").getInt();
  }

  IntStream handles(String name) {
    ByteBuffer in = ByteBuffer.wrap(get(name));
    long count = in.remaining() < Integer.BYTES ? -1 : in.getInt();
    boolean counted = in.remaining() == count * 2 * Integer.BYTES;
    if (!counted && in.remaining() != count * Integer.BYTES) {
      throw malformed(name, "a list of handles");
    }
    IntStream.Builder handles = IntStream.builder();
    while (in.hasRemaining()) {
      if (counted && in.getInt() != Integer.BYTES) {
        throw malformed(name, "a list of handles");
      }
      handles.add(in.getInt());
    }
    return handles.build();
  }

  ObjectClassHandle objectClass() {
    return Handles.objectClass(handle("HLAobjectClass"));
  }

  InteractionClassHandle interactionClass() {
    return Handles.interactionClass(handle("HLAinteractionClass"));
  }

  ObjectInstanceHandle instance() {
    return Handles.objectInstance(handle("HLAobjectInstance"));
  }

  AttributeHandleSet attributes() {
    return Handles.attributes(handles("HLAattributeList"));
  }

  InteractionClassHandleSet interactionClasses() {
    return Handles.interactionClasses(handles("HLAinteractionClassList"));
  }

  /** Returns false for a timestamp that is left out, or is the empty array that means undefined. */
  boolean hasTime() {
    byte[] value = values.get("HLAtimeStamp");
    return value != null && value.length > 0 && !Arrays.equals(value, BigEndian.ofInt(0));
  }

  long time() {
    return fixed("HLAtimeStamp", Long.BYTES, "a time").getLong();
  }

  LogicalTimeInterval lookahead() {
    return Times.interval(fixed("HLAlookahead", Long.BYTES, "an interval").getLong());
  }

  ByteString tag() {
    return ByteString.copyFrom(elements("HLAtag", Byte.BYTES, "an HLAopaqueData"));
  }

  /** Some encoders start a string with a byte-order mark, and count it. */
  String text(String name) {
    String text = elements(name, Character.BYTES, "an HLAunicodeString").asCharBuffer().toString();
    return text.indexOf(BYTE_ORDER_MARK) == 0 ? text.substring(1) : text;
  }

  /** Returns a variable array's elements. Padding after them is allowed. */
  private ByteBuffer elements(String name, int elementSize, String type) {
    ByteBuffer in = ByteBuffer.wrap(get(name));
    long size = in.remaining() < Integer.BYTES ? -1 : (long) in.getInt() * elementSize;
    if (size < 0 || size > in.remaining() || in.remaining() - size >= Integer.BYTES) {
      throw malformed(name, type);
    }
    return in.slice(Integer.BYTES, (int) size);
  }

  /** Returns a value of known size, which may or may not have its count before it. */
  private ByteBuffer fixed(String name, int size, String type) {
    ByteBuffer in = ByteBuffer.wrap(get(name));
    if (in.remaining() == size || (in.remaining() == Integer.BYTES + size && in.getInt() == size)) {
      return in;
    }
    throw malformed(name, type);
  }

  private byte[] get(String name) {
    byte[] value = values.get(name);
    if (value == null) {
      throw Refusal.ofParameter("the parameter " + name + " is missing");
    }
    return value;
  }

  private Refusal malformed(String name, String type) {
    return Refusal.ofParameter(
        "the " + get(name).length + " bytes of " + name + " are not " + type);
  }
}
