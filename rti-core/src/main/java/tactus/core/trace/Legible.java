package tactus.core.trace;

import com.google.protobuf.ByteString;
import com.google.protobuf.Descriptors.FieldDescriptor;
import com.google.protobuf.Message;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tactus.core.fedpro.Credentials;
import tactus.core.fedpro.FileFomModule;
import tactus.core.fedpro.FomModule;
import tactus.core.fedpro.RtiConfiguration;
import tactus.core.wire.BigEndian;
import tactus.core.wire.Edition;

/**
 * Turns any message of the protocol into maps, lists, text and numbers, with names for handles. It
 * follows the messages' own descriptions, so no call can be left out.
 */
final class Legible {
  private static final int MOST_BYTES_SHOWN = 1024;

  private final @Nullable HandleNames names;

  /** Outside a federation there are no {@code names}. */
  Legible(@Nullable HandleNames names) {
    this.names = names;
  }

  Map<String, Object> fields(Message message) {
    Map<String, Object> fields = new LinkedHashMap<>();
    for (FieldDescriptor field : message.getDescriptorForType().getFields()) {
      if (!field.hasPresence() || message.hasField(field)) {
        fields.put(field.getName(), value(message.getField(field)));
      }
    }
    return fields;
  }

  private Object value(Object value) {
    if (value instanceof List<?> list) {
      return list.stream().map(this::value).toList();
    } else if (value instanceof ByteString bytes) {
      return hex(bytes);
    } else if (value instanceof Integer unsigned) {
      return Integer.toUnsignedLong(unsigned);
    } else if (value instanceof Message message) {
      return message(message);
    }
    return value instanceof Number || value instanceof Boolean ? value : value.toString();
  }

  private Object message(Message message) {
    if (message instanceof Credentials credentials) {
      return Map.of("type", credentials.getType());
    } else if (message instanceof RtiConfiguration configuration) {
      // Any of its texts may hold a password, under a name that depends on the vendor.
      return Map.of("edition", Edition.of(configuration.getAdditionalSettings()).name());
    } else if (message instanceof FileFomModule module) {
      return module.getName();
    } else if (message instanceof FomModule module && module.hasCompressedModule()) {
      return "an archive of " + module.getCompressedModule().size() + " bytes";
    }
    String type = message.getDescriptorForType().getName();
    List<FieldDescriptor> fields = message.getDescriptorForType().getFields();
    if (fields.size() != 1) {
      return fields(message);
    }
    Object only = message.getField(fields.get(0));
    if (only instanceof ByteString data) {
      return designated(type, data);
    }
    if (type.endsWith("ValueMap") && only instanceof List<?> pairs) {
      Map<Object, Object> values = new LinkedHashMap<>();
      for (Object each : pairs) {
        Message pair = (Message) each;
        List<FieldDescriptor> parts = pair.getDescriptorForType().getFields();
        values.put(value(pair.getField(parts.get(0))), value(pair.getField(parts.get(1))));
      }
      return values;
    }
    return value(only);
  }

  private Object designated(String type, ByteString data) {
    if (data.size() == Integer.BYTES && type.endsWith("Handle")) {
      int handle = BigEndian.getInt(data.toByteArray(), 0);
      return Objects.requireNonNullElse(
          names == null ? null : names.of(type, handle), "#" + handle);
    } else if (data.size() == Long.BYTES && type.startsWith("LogicalTime") && names != null) {
      return names.time(BigEndian.getLong(data.toByteArray(), 0));
    }
    return hex(data);
  }

  private static String hex(ByteString bytes) {
    String shown =
        HexFormat.of()
            .formatHex(bytes.substring(0, Math.min(bytes.size(), MOST_BYTES_SHOWN)).toByteArray());
    return bytes.size() > MOST_BYTES_SHOWN ? shown + "... (" + bytes.size() + " bytes)" : shown;
  }
}
