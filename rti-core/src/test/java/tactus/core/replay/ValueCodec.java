package tactus.core.replay;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.protobuf.ByteString;
import com.google.protobuf.Message;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.lang.reflect.RecordComponent;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import tactus.core.fom.Fdd;
import tactus.core.wire.WireWriter;

/**
 * Writes the core's inputs and outputs as bytes, and reads inputs back. It refuses anything that is
 * not plain data, so no live object can slip into an input. Only the same build can read its bytes.
 */
@SuppressWarnings("EnumOrdinal") // The same build writes and reads.
final class ValueCodec {
  private enum Tag {
    NULL,
    BOOLEAN,
    INT,
    LONG,
    TEXT,
    ARRAY,
    BUFFER,
    BYTE_STRING,
    FDD,
    MESSAGE,
    ENUM,
    LIST,
    RECORD
  }

  private ValueCodec() {}

  static byte[] encode(Object value) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      write(value, new DataOutputStream(bytes));
    } catch (IOException | ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
    return bytes.toByteArray();
  }

  private static void write(Object value, DataOutputStream out)
      throws IOException, ReflectiveOperationException {
    if (value == null) {
      out.write(Tag.NULL.ordinal());
    } else if (value instanceof Boolean flag) {
      tag(Tag.BOOLEAN, out).writeBoolean(flag);
    } else if (value instanceof Integer number) {
      tag(Tag.INT, out).writeInt(number);
    } else if (value instanceof Long number) {
      tag(Tag.LONG, out).writeLong(number);
    } else if (value instanceof String text) {
      writeBytes(text.getBytes(UTF_8), tag(Tag.TEXT, out));
    } else if (value instanceof byte[] bytes) {
      writeBytes(bytes, tag(Tag.ARRAY, out));
    } else if (value instanceof ByteBuffer bytes) {
      writeBytes(ByteString.copyFrom(bytes.duplicate()).toByteArray(), tag(Tag.BUFFER, out));
    } else if (value instanceof ByteString bytes) {
      writeBytes(bytes.toByteArray(), tag(Tag.BYTE_STRING, out));
    } else if (value instanceof Fdd fdd) {
      writeBytes(fdd.encode(), tag(Tag.FDD, out));
    } else if (value instanceof Message message) {
      tag(Tag.MESSAGE, out).writeUTF(message.getClass().getName());
      writeBytes(message.toByteArray(), out);
    } else if (value instanceof Enum<?> constant) {
      tag(Tag.ENUM, out).writeUTF(constant.getDeclaringClass().getName());
      out.writeUTF(constant.name());
    } else if (value instanceof List<?> list) {
      tag(Tag.LIST, out).writeInt(list.size());
      for (Object element : list) {
        write(element, out);
      }
    } else if (value instanceof Record) {
      tag(Tag.RECORD, out).writeUTF(value.getClass().getName());
      for (RecordComponent component : value.getClass().getRecordComponents()) {
        write(component.getAccessor().invoke(value), out);
      }
    } else {
      write(standInFor(value), out);
    }
  }

  /** These occur only in outputs, which are compared and never read back. */
  private static Object standInFor(Object value) {
    if (value instanceof WireWriter bytes) {
      return bytes.toByteArray();
    } else if (value instanceof Map<?, ?> map) {
      return map.entrySet().stream().map(each -> List.of(each.getKey(), each.getValue())).toList();
    } else if (value instanceof Number || value instanceof Throwable) {
      return value.toString();
    }
    throw new IllegalArgumentException("not plain data: " + value.getClass());
  }

  private static DataOutputStream tag(Tag tag, DataOutputStream out) throws IOException {
    out.write(tag.ordinal());
    return out;
  }

  private static void writeBytes(byte[] bytes, DataOutputStream out) throws IOException {
    out.writeInt(bytes.length);
    out.write(bytes);
  }

  static Object read(DataInputStream in) throws IOException, ReflectiveOperationException {
    return switch (Tag.values()[in.read()]) {
      case NULL -> null;
      case BOOLEAN -> in.readBoolean();
      case INT -> in.readInt();
      case LONG -> in.readLong();
      case TEXT -> new String(readBytes(in), UTF_8);
      case ARRAY -> readBytes(in);
      case BUFFER -> ByteBuffer.wrap(readBytes(in));
      case BYTE_STRING -> ByteString.copyFrom(readBytes(in));
      case FDD -> Fdd.decode(readBytes(in));
      case MESSAGE ->
          Class.forName(in.readUTF())
              .getMethod("parseFrom", byte[].class)
              .invoke(null, (Object) readBytes(in));
      case ENUM -> Class.forName(in.readUTF()).getField(in.readUTF()).get(null);
      case LIST -> readAll(in.readInt(), in);
      case RECORD -> readRecord(Class.forName(in.readUTF()), in);
    };
  }

  private static byte[] readBytes(DataInputStream in) throws IOException {
    return in.readNBytes(in.readInt());
  }

  private static List<Object> readAll(int count, DataInputStream in)
      throws IOException, ReflectiveOperationException {
    List<Object> values = new ArrayList<>();
    while (values.size() < count) {
      values.add(read(in));
    }
    return values;
  }

  private static Object readRecord(Class<?> type, DataInputStream in)
      throws IOException, ReflectiveOperationException {
    Class<?>[] types =
        Stream.of(type.getRecordComponents())
            .map(RecordComponent::getType)
            .toArray(Class<?>[]::new);
    return type.getConstructor(types).newInstance(readAll(types.length, in).toArray());
  }
}
