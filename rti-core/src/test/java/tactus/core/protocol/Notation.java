package tactus.core.protocol;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.google.protobuf.ByteString;
import com.google.protobuf.Descriptors.FieldDescriptor;
import com.google.protobuf.Message;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import tactus.core.fedpro.FomModule;

/**
 * The protocol's values as words: {@code [a,b]} is a set, sorted; {@code a:b} a record; {@code -}
 * what is empty or absent; {@code 0x..} bytes; {@code &A} a federate's handle as the management
 * object model encodes it. A handle goes by the name that {@code @name} gave it where it first
 * appeared, and {@code bad} is one that was never issued. {@code @name} for a number lets {@code
 * $name} expect it again. In what is expected, {@code *} is anything.
 */
final class Notation {
  private static final ByteString BAD = ByteString.fromHex("00007f7f");

  /** By the type of handle, and then by name. */
  private final Map<String, Map<String, ByteString>> handles = new HashMap<>();

  private final Map<String, String> numbers = new HashMap<>();
  private String switches = "";
  private String newName = "";

  void turnOn(List<String> names) {
    switches = names.stream().map("<%s isEnabled='true'/>"::formatted).collect(joining());
  }

  List<String> namesOf(String type) {
    return List.copyOf(table(type).keySet());
  }

  void fill(Message.Builder message, List<String> words) {
    List<FieldDescriptor> fields = message.getDescriptorForType().getFields();
    if (words.size() != fields.size()) {
      throw new IllegalArgumentException(words + " does not fit " + fields);
    }
    for (FieldDescriptor field : fields) {
      String word = words.get(field.getIndex());
      if (field.isRepeated()) {
        split(word.substring(1, word.length() - 1), ',')
            .forEach(item -> message.addRepeatedField(field, parse(message, field, item)));
      } else {
        message.setField(field, parse(message, field, word));
      }
    }
  }

  /** Returns a message's fields, each written as it was expected if it fits that. */
  List<String> show(Message message, List<String> expected) {
    List<String> words = new ArrayList<>();
    for (FieldDescriptor field : message.getDescriptorForType().getFields()) {
      String wanted = field.getIndex() < expected.size() ? expected.get(field.getIndex()) : "";
      newName = wanted.contains("@") ? wanted.replaceAll(".*@(\\w+).*", "$1") : "";
      String word = show(message, field);
      if (!newName.isEmpty() && word.matches("\\d+")) {
        numbers.put("$" + newName, word);
        word = wanted;
      }
      String pattern = Pattern.quote(numbers.getOrDefault(wanted, wanted)).replace("*", "\\E.*\\Q");
      words.add(word.matches(pattern) ? wanted : word);
    }
    return words;
  }

  private Object parse(Message.Builder parent, FieldDescriptor field, String word) {
    return switch (field.getJavaType()) {
      case STRING -> word.equals("-") ? "" : word;
      case BYTE_STRING -> bytes(word);
      case BOOLEAN -> Boolean.valueOf(word);
      case INT -> Integer.valueOf(word);
      case ENUM -> requireNonNull(field.getEnumType().findValueByName(word), word);
      default -> parse(parent.newBuilderForField(field), word);
    };
  }

  private Message parse(Message.Builder message, String word) {
    String type = message.getDescriptorForType().getName();
    FieldDescriptor first = message.getDescriptorForType().getFields().get(0);
    if (type.endsWith("Handle")) {
      message.setField(first, handle(type, word));
    } else if (type.startsWith("LogicalTime")) {
      ByteBuffer time = ByteBuffer.allocate(8).putDouble(Double.parseDouble(word));
      message.setField(first, ByteString.copyFrom(time.array()));
    } else if (message instanceof FomModule.Builder module) {
      load(module, word);
    } else {
      fill(message, split(word, ':'));
    }
    return message.build();
  }

  private void load(FomModule.Builder module, String name) {
    if (name.equals("missing")) {
      module.setUrl("missing.xml");
      return;
    }
    String text = Script.resource(name + ".xml").replace("<switches>", "<switches>" + switches);
    module.getFileBuilder().setName(name + ".xml").setContent(ByteString.copyFromUtf8(text));
  }

  private ByteString handle(String type, String name) {
    return name.equals("bad") ? BAD : requireNonNull(table(type).get(name), name);
  }

  private ByteString bytes(String word) {
    if (word.startsWith("&")) {
      ByteString handle = handle("FederateHandle", word.substring(1));
      return ByteString.fromHex("%08x".formatted(handle.size())).concat(handle);
    }
    return word.startsWith("0x")
        ? ByteString.fromHex(word.substring(2))
        : ByteString.copyFromUtf8(word.equals("-") ? "" : word);
  }

  private String show(Message message, FieldDescriptor field) {
    if (field.isRepeated()) {
      Stream<String> items = ((List<?>) message.getField(field)).stream().map(this::show);
      return items.sorted().collect(joining(",", "[", "]"));
    }
    return field.hasPresence() && !message.hasField(field) ? "-" : show(message.getField(field));
  }

  private String show(Object value) {
    if (value instanceof Message message) {
      return showMessage(message);
    }
    if (value instanceof Double number) {
      return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }
    if (value instanceof ByteString bytes) {
      String text = bytes.toString(UTF_8);
      return text.matches("\\w*")
          ? show(text)
          : "0x" + HexFormat.of().formatHex(bytes.toByteArray());
    }
    return value.toString().isEmpty() ? "-" : value.toString();
  }

  private String showMessage(Message message) {
    String type = message.getDescriptorForType().getName();
    List<FieldDescriptor> fields = message.getDescriptorForType().getFields();
    if (type.endsWith("Handle")) {
      return nameOf(type, (ByteString) message.getField(fields.get(0)));
    }
    if (type.startsWith("LogicalTime")) {
      return show(
          ((ByteString) message.getField(fields.get(0))).asReadOnlyByteBuffer().getDouble());
    }
    return fields.stream().map(field -> show(message, field)).collect(joining(":"));
  }

  private String nameOf(String type, ByteString handle) {
    if (!newName.isEmpty()) {
      table(type).put(newName, handle);
      return "@" + newName;
    }
    return table(type).entrySet().stream()
        .filter(entry -> entry.getValue().equals(handle))
        .map(Map.Entry::getKey)
        .findFirst()
        .orElseGet(() -> show(handle));
  }

  private Map<String, ByteString> table(String type) {
    return handles.computeIfAbsent(type, unused -> new LinkedHashMap<>());
  }

  /** Splits at the separators that are outside all brackets. */
  private static List<String> split(String text, char separator) {
    List<String> parts = new ArrayList<>();
    int depth = 0;
    int start = 0;
    for (int i = 0; i < text.length(); i++) {
      char letter = text.charAt(i);
      depth += letter == '[' ? 1 : letter == ']' ? -1 : 0;
      if (letter == separator && depth == 0) {
        parts.add(text.substring(start, i));
        start = i + 1;
      }
    }
    if (!text.isEmpty()) {
      parts.add(text.substring(start));
    }
    return parts;
  }
}
