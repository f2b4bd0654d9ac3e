package tactus.emulator.input;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;
import tactus.emulator.transfer.Times;
import tactus.text.TextFiles;

/**
 * A YAML mapping with known keys, read strictly: each mistake is reported with its file and line.
 * The letter case of keys does not matter, and a key with no value counts as absent.
 */
public final class Section {
  private static final String FORMAT = "1";

  private static final double MAX_DURATION = 1e12;

  private final Path path;
  private final Node node;
  private final Map<String, Node> values = new HashMap<>();

  Section(Path path, Node node, List<String> keys) throws InputException {
    this.path = path;
    this.node = node;
    if (!(node instanceof MappingNode mapping)) {
      throw errorAt(node, "expected 'key: value' entries with the keys " + String.join(", ", keys));
    }
    for (NodeTuple entry : mapping.getValue()) {
      String written = text(entry.getKeyNode(), "a key");
      String key = keyOf(written);
      if (!keys.contains(key)) {
        throw errorAt(
            entry.getKeyNode(),
            "unknown key '"
                + written
                + "'; the keys here are "
                + String.join(", ", keys)
                + Suggestion.near(key, keys));
      }
      if (values.put(key, entry.getValueNode()) != null) {
        throw errorAt(entry.getKeyNode(), "'" + key + "' is given twice");
      }
      if (key.equals("format") && !text(entry.getValueNode(), "'format'").equals(FORMAT)) {
        throw error(key, "this version of Tactus reads only format " + FORMAT);
      }
    }
    values.values().removeIf(value -> value.getTag().equals(Tag.NULL));
  }

  /** Reads a file whose top level may hold {@code keys}, and {@code format} for its version. */
  public static Section read(Path path, String... keys) throws InputException {
    return parse(path, textOf(path), keys);
  }

  /** The text of a YAML file. A guess at its encoding goes to the JDK's logger. */
  public static String textOf(Path path) throws InputException {
    return textOf(path, TextFiles::logWarning);
  }

  /** The text of a YAML file. {@code warnings} takes a line if its encoding had to be guessed. */
  public static String textOf(Path path, Consumer<String> warnings) throws InputException {
    return YamlFile.text(path, warnings);
  }

  /** As {@link #read}, for a text that came from {@code path}. */
  public static Section parse(Path path, String text, String... keys) throws InputException {
    List<String> all = new ArrayList<>(List.of(keys));
    all.add(0, "format");
    return new Section(path, YamlFile.parse(path, text), all);
  }

  static String keyOf(String written) {
    return written.toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public Value value(String key) throws InputException {
    return new Value(path, required(key), required(key), "'" + key + "'");
  }

  /** A number within limits, or {@code absent}. */
  public double number(String key, double least, double most, double absent) throws InputException {
    return has(key) ? value(key).number(least, most) : absent;
  }

  /** A whole number within limits, or {@code absent}. */
  public int whole(String key, int least, int most, int absent) throws InputException {
    return has(key) ? (int) value(key).whole(least, most) : absent;
  }

  /** The entries of a mapping with the user's own keys; none if it is absent. */
  public Map<String, Value> entries(String key) throws InputException {
    return has(key) ? value(key).entries() : Map.of();
  }

  public boolean has(String key) {
    return values.containsKey(key);
  }

  public String name(String key) throws InputException {
    return name(required(key), key);
  }

  /** A list of names. One name may stand for a list of one, and an absent key for none. */
  public List<String> names(String key) throws InputException {
    List<String> names = new ArrayList<>();
    for (Node item : items(key)) {
      String name = name(item, key);
      if (item.equals(values.get(key)) && ((ScalarNode) item).isPlain() && name.contains(",")) {
        throw errorAt(item, "write a list in brackets, as in [" + name + "]");
      }
      names.add(name);
    }
    return names;
  }

  /** A list of mappings that may hold {@code keys}; none if the key is absent. */
  public List<Section> sections(String key, String... keys) throws InputException {
    List<Section> sections = new ArrayList<>();
    for (Node item : items(key)) {
      sections.add(new Section(path, item, List.of(keys)));
    }
    return sections;
  }

  public int integer(String key, int least, int most) throws InputException {
    String text = text(required(key), "'" + key + "'");
    long value = text.matches("\\+?\\d{1,18}") ? Long.parseLong(text) : Long.MIN_VALUE;
    if (value < least || value > most) {
      throw error(
          key,
          "'%s' must be a whole number from %s to %s, not '%s'".formatted(key, least, most, text));
    }
    return (int) value;
  }

  public double duration(String key) throws InputException {
    double duration;
    try {
      duration = Times.parse(text(required(key), "'" + key + "'"));
    } catch (IllegalArgumentException e) {
      throw error(key, "for '" + key + "', " + e.getMessage());
    }
    if (duration > MAX_DURATION) {
      throw error(key, "'" + key + "' may be at most " + Times.format(MAX_DURATION));
    }
    return duration;
  }

  /** A truth value, false if absent. */
  public boolean flag(String key) throws InputException {
    String text = has(key) ? text(required(key), "'" + key + "'") : "false";
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "true", "yes", "on" -> true;
      case "false", "no", "off" -> false;
      default -> throw error(key, "'" + key + "' must be true or false, not '" + text + "'");
    };
  }

  /** A mistake at {@code key}, or at this section if the key is absent. */
  public InputException error(String key, String problem) {
    return errorAt(values.getOrDefault(key, node), problem);
  }

  private List<Node> items(String key) {
    Node value = values.get(key);
    if (value == null) {
      return List.of();
    }
    return value instanceof SequenceNode list ? list.getValue() : List.of(value);
  }

  private Node required(String key) throws InputException {
    Node value = values.get(key);
    if (value == null) {
      throw errorAt(node, "'" + key + "' is missing");
    }
    return value;
  }

  private String name(Node item, String key) throws InputException {
    return new Value(path, item, item, "a name in '" + key + "'").name();
  }

  private String text(Node item, String what) throws InputException {
    if (item instanceof ScalarNode scalar) {
      return scalar.getValue().strip();
    }
    throw errorAt(item, what + " must be a single value");
  }

  private InputException errorAt(Node place, String problem) {
    return YamlFile.errorAt(path, place, problem);
  }
}
