package tactus.core.management;

import com.google.protobuf.ByteString;
import com.google.protobuf.Descriptors.EnumValueDescriptor;
import com.google.protobuf.Descriptors.FieldDescriptor;
import com.google.protobuf.MessageOrBuilder;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import tactus.core.fedpro.FomModule;
import tactus.core.fedpro.LogicalTime;
import tactus.core.fedpro.LogicalTimeInterval;
import tactus.core.logicaltime.TimeKind;

/**
 * One argument or result of a service, as a service report depicts it.
 *
 * @param type its enumerator of {@code HLAargumentType}
 * @param value in JSON
 */
record Argument(int type, String name, String value) {
  static final Argument NULL = new Argument(34, "", "null");

  /** A longer value is given only by its length, so that a report always fits in a message. */
  private static final int MAX_LENGTH = 1 << 20;

  private static final int VARIABLE_LENGTH_DATA = 61;

  /** By the name of the type on the wire. */
  private static final Map<String, Integer> TYPES =
      types(
          """
      AttributeHandle 0 AttributeHandleSet 1 AttributeHandleValueMap 2
      AttributeSetRegionSetPairList 4 BOOLEAN 6 DimensionHandle 10 DimensionHandleSet 11
      FederateHandle 15 FederateHandleSaveStatusPairArray 17 FederateHandleSet 18
      FederateRestoreStatusArray 20 FomModuleSet 26
      InteractionClassHandle 27 InteractionClassHandleSet 28 JoinResult 30 LogicalTime 31
      LogicalTimeInterval 32 MessageRetractionHandle 33 INT 35 LONG 35 DOUBLE 35
      ObjectClassHandle 36 ObjectInstanceHandle 37 OrderType 38 ParameterHandle 39
      ParameterHandleValueMap 40 RangeBounds 41 RegionHandle 42 RegionHandleSet 43
      ConveyedRegionSet 43 ResignAction 44 RestoreFailureReason 45 SaveFailureReason 48
      ServiceGroup 50 STRING 53 STRINGS 54 SynchronizationPointFailureReason 56
      TimeQueryReturn 58 TransportationTypeHandle 59 BYTE_STRING 60 MessageRetractionReturn 62
      """);

  /** Depicts the fields of a call, a callback or a response. */
  static List<Argument> allOf(MessageOrBuilder message, TimeKind time) {
    List<Argument> arguments = new ArrayList<>();
    for (FieldDescriptor field : message.getDescriptorForType().getFields()) {
      String value = depictField(message, field, time);
      if (value.length() > MAX_LENGTH) {
        value = quote("(" + value.length() + " characters)");
      }
      arguments.add(
          new Argument(
              isAbsent(message, field) ? NULL.type : typeOf(field), field.getName(), value));
    }
    return arguments;
  }

  /** Returns text as a JSON string, which has no line break or control character in it. */
  static String quote(String text) {
    StringBuilder quoted = new StringBuilder("\"");
    text.chars()
        .forEach(
            unit -> {
              int kind = Character.getType(unit);
              if (unit == '"' || unit == '\\') {
                quoted.append('\\').append((char) unit);
              } else if (kind == Character.CONTROL
                  || kind == Character.LINE_SEPARATOR
                  || kind == Character.PARAGRAPH_SEPARATOR) {
                quoted.append("\\u%04x".formatted(unit));
              } else {
                quoted.append((char) unit);
              }
            });
    return quoted.append('"').toString();
  }

  /** In 2010 an argument is one string, and in 2025 a record. */
  Datum toDatum() {
    return new Datum.ByEdition(
        Datum.text(name + "=" + value),
        Datum.fields(Datum.number(type), Datum.text(name), Datum.text(value)));
  }

  String toJson() {
    return quote(name) + ":" + value;
  }

  private static int typeOf(FieldDescriptor field) {
    String name =
        switch (field.getJavaType()) {
          case MESSAGE -> field.getMessageType().getName();
          case ENUM -> field.getEnumType().getName();
          default -> field.getJavaType() + (field.isRepeated() ? "S" : "");
        };
    return TYPES.getOrDefault(name, VARIABLE_LENGTH_DATA);
  }

  private static boolean isAbsent(MessageOrBuilder message, FieldDescriptor field) {
    return field.hasPresence() && !message.hasField(field);
  }

  private static String depictField(
      MessageOrBuilder message, FieldDescriptor field, TimeKind time) {
    return isAbsent(message, field) ? "null" : depict(message.getField(field), time);
  }

  private static String depict(Object value, TimeKind time) {
    if (value instanceof List<?> items) {
      return items.stream()
          .map(item -> depict(item, time))
          .collect(Collectors.joining(",", "[", "]"));
    } else if (value instanceof MessageOrBuilder message) {
      return depictMessage(message, time);
    } else if (value instanceof ByteString bytes) {
      return quote(Base64.getEncoder().encodeToString(bytes.toByteArray()));
    } else if (value instanceof EnumValueDescriptor enumerator) {
      return quote(enumerator.getName());
    } else if (value instanceof Integer unsigned) {
      return Integer.toUnsignedString(unsigned);
    }
    return value instanceof String text ? quote(text) : value.toString();
  }

  private static String depictMessage(MessageOrBuilder message, TimeKind time) {
    List<FieldDescriptor> fields = message.getDescriptorForType().getFields();
    if (message instanceof FomModule module) {
      return quote(module.getUrl());
    }
    if (fields.size() != 1) {
      return fields.stream()
          .map(field -> quote(field.getName()) + ":" + depictField(message, field, time))
          .collect(Collectors.joining(",", "{", "}"));
    }
    Object only = message.getField(fields.get(0));
    if (only instanceof ByteString data) {
      boolean isTime = message instanceof LogicalTime || message instanceof LogicalTimeInterval;
      if (data.size() == (isTime ? Long.BYTES : Integer.BYTES)) {
        ByteBuffer bytes = data.asReadOnlyByteBuffer();
        return quote(isTime ? time.format(bytes.getLong()) : Integer.toString(bytes.getInt()));
      }
    }
    return depict(only, time);
  }

  private static Map<String, Integer> types(String table) {
    String[] words = table.strip().split("\\s+", -1);
    Map<String, Integer> types = new LinkedHashMap<>();
    for (int i = 0; i < words.length; i += 2) {
      types.put(words[i], Integer.valueOf(words[i + 1]));
    }
    return types;
  }
}
