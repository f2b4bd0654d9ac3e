package tactus.emulator.input;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import tactus.emulator.transfer.Numbers;

/** A part of a YAML file that may be a single value, a list or a mapping. It knows its line. */
public final class Value {
  private static final int MAX_NAME_LENGTH = 100;

  private final Path path;
  private final Node node;
  private final Node place;
  private final String label;

  /**
   * Makes a value whose error messages give the line of {@code place} and call it {@code label}.
   */
  Value(Path path, Node node, Node place, String label) {
    this.path = path;
    this.node = node;
    this.place = place;
    this.label = label;
  }

  public boolean isMapping() {
    return node instanceof MappingNode;
  }

  public boolean isList() {
    return node instanceof SequenceNode;
  }

  public String text() throws InputException {
    if (node instanceof ScalarNode scalar) {
      // Editors differ in how they store an accent, and names must match.
      return Normalizer.normalize(scalar.getValue().strip(), Normalizer.Form.NFC);
    }
    throw error(label + " must be a single value");
  }

  public String name() throws InputException {
    String name = text();
    if (name.isEmpty() || name.length() > MAX_NAME_LENGTH) {
      throw error("a name must have 1 to " + MAX_NAME_LENGTH + " characters");
    }
    return name;
  }

  /** One of {@code choices}, in any letter case. */
  public String word(Collection<String> choices) throws InputException {
    String word = Section.keyOf(text());
    if (!choices.contains(word)) {
      throw error(label + " cannot be '" + text() + "'" + Suggestion.of(word, choices));
    }
    return word;
  }

  /** The constant that this value names, where a hyphen stands for an underscore. */
  public <E extends Enum<E>> E word(Class<E> kind) throws InputException {
    List<String> words =
        Stream.of(kind.getEnumConstants()).map(each -> Section.keyOf(each.name())).toList();
    return kind.getEnumConstants()[words.indexOf(word(words))];
  }

  public double number(double least, double most) throws InputException {
    String text = text();
    double number = Numbers.isNumber(text) ? Double.parseDouble(text) : Double.NaN;
    if (!(number >= least && number <= most)) {
      throw error(
          "%s must be a number from %s to %s, not '%s'"
              .formatted(label, Numbers.format(least), Numbers.format(most), text));
    }
    return number;
  }

  public long whole(long least, long most) throws InputException {
    String text = text();
    try {
      long number =
          new BigDecimal(text.length() > MAX_NAME_LENGTH || !Numbers.isNumber(text) ? "" : text)
              .longValueExact();
      if (number >= least && number <= most) {
        return number;
      }
    } catch (NumberFormatException | ArithmeticException e) {
      // Not a whole number, which the error below says.
    }
    throw error(
        "%s must be a whole number from %s to %s, not '%s'".formatted(label, least, most, text));
  }

  /** The items of a list. Anything else stands for a list of one. */
  public List<Value> items() {
    return node instanceof SequenceNode list
        ? list.getValue().stream().map(item -> new Value(path, item, item, label)).toList()
        : List.of(this);
  }

  /** A mapping whose keys are the user's own names, in their order. */
  public Map<String, Value> entries() throws InputException {
    if (!(node instanceof MappingNode mapping)) {
      throw error(label + " must hold 'name: value' entries");
    }
    Map<String, Value> entries = new LinkedHashMap<>();
    for (NodeTuple entry : mapping.getValue()) {
      Value key = new Value(path, entry.getKeyNode(), entry.getKeyNode(), "a name");
      if (entries.put(
              key.name(),
              new Value(path, entry.getValueNode(), entry.getKeyNode(), "'" + key.name() + "'"))
          != null) {
        throw key.error("'" + key.name() + "' is given twice");
      }
    }
    return entries;
  }

  /**
   * The value of one key of a mapping, without checking the other keys. A component's type is read
   * so, because it decides which other keys are allowed.
   */
  public Optional<Value> peek(String key) throws InputException {
    return entries().entrySet().stream()
        .filter(entry -> Section.keyOf(entry.getKey()).equals(key))
        .map(Map.Entry::getValue)
        .findFirst();
  }

  /** A mapping that may hold {@code keys}. */
  public Section section(String... keys) throws InputException {
    return new Section(path, node, List.of(keys));
  }

  public InputException error(String problem) {
    return YamlFile.errorAt(path, place, problem);
  }
}
