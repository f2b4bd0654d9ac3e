package tactus.emulator.wrapper;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import tactus.emulator.input.InputException;
import tactus.emulator.input.Section;
import tactus.emulator.transfer.Entity;
import tactus.emulator.transfer.Numbers;
import tactus.emulator.transfer.Translator;

/**
 * Adapts entities to another simulation package. It renames attributes, and replaces texts by
 * numeric codes for a package that has only numbers. A new text gets the next free code of its
 * attribute, and codes are turned back into texts on the way out.
 */
public final class Wrapper implements Translator {
  private static final long MOST_CODE = 1_000_000_000;

  private final Map<String, String> innerNames;
  private final Map<String, String> outerNames = new HashMap<>();
  private final boolean numbersOnly;

  // These three are keyed by an attribute's name in the federation, not in the package.
  private final Map<String, Map<String, Long>> codes = new HashMap<>();
  private final Map<String, NavigableMap<Long, String>> texts = new HashMap<>();
  private final Set<String> numeric = new HashSet<>();

  private Wrapper(
      Map<String, String> innerNames, boolean numbersOnly, Map<String, Map<String, Long>> given) {
    this.innerNames = innerNames;
    this.numbersOnly = numbersOnly;
    innerNames.forEach((outer, inner) -> outerNames.put(inner, outer));
    given.forEach(
        (attribute, table) -> {
          codes.put(attribute, new HashMap<>(table));
          table.forEach((text, code) -> textsOf(attribute).put(code, text));
        });
  }

  /**
   * Reads the {@code wrapper} of a section, if it has one. Each run needs a translator of its own.
   */
  public static Supplier<Translator> in(Section parent) throws InputException {
    if (!parent.has("wrapper")) {
      return () -> Translator.NONE;
    }
    Section section = parent.value("wrapper").section("rename", "numbers-only", "codes");
    Map<String, String> names = new HashMap<>();
    for (var entry : section.entries("rename").entrySet()) {
      if (names.containsValue(entry.getValue().name())) {
        throw entry
            .getValue()
            .error("two attributes are renamed to '" + entry.getValue().name() + "'");
      }
      names.put(entry.getKey(), entry.getValue().name());
    }
    Map<String, Map<String, Long>> given = new HashMap<>();
    for (var attribute : section.entries("codes").entrySet()) {
      Map<String, Long> table = new HashMap<>();
      for (var entry : attribute.getValue().entries().entrySet()) {
        long code = entry.getValue().whole(0, MOST_CODE);
        if (table.containsValue(code)) {
          throw entry.getValue().error("two texts have the code " + code);
        }
        table.put(entry.getKey(), code);
      }
      given.put(attribute.getKey(), table);
    }
    boolean numbersOnly = section.flag("numbers-only");
    return () -> new Wrapper(names, numbersOnly, given);
  }

  @Override
  public Entity inward(Entity entity) {
    Map<String, String> inner = new HashMap<>();
    entity
        .attributes()
        .forEach(
            (attribute, value) -> {
              if (!innerNames.containsKey(attribute) && outerNames.containsKey(attribute)) {
                throw new IllegalArgumentException(
                    "%s has an attribute '%s', which is also the package's name for '%s'; rename it too"
                        .formatted(entity.name(), attribute, outerNames.get(attribute)));
              }
              inner.put(innerNames.getOrDefault(attribute, attribute), encode(attribute, value));
            });
    return entity.withAttributes(inner);
  }

  @Override
  public Entity outward(Entity entity) {
    Map<String, String> outer = new HashMap<>();
    entity
        .attributes()
        .forEach(
            (inner, value) -> {
              String attribute = outerNames.getOrDefault(inner, inner);
              outer.put(attribute, codes.containsKey(attribute) ? decode(attribute, value) : value);
            });
    return entity.withAttributes(outer);
  }

  private String encode(String attribute, String value) {
    if (!codes.containsKey(attribute) && (!numbersOnly || Numbers.isNumber(value))) {
      numeric.add(attribute);
      return value;
    } else if (numeric.contains(attribute)) {
      throw new IllegalArgumentException(
          "'%s' has been a number and is now '%s', so a code could not be told from a value; list it under 'codes'"
              .formatted(attribute, value));
    }
    NavigableMap<Long, String> known = textsOf(attribute);
    long code =
        codes
            .computeIfAbsent(attribute, unused -> new HashMap<>())
            .computeIfAbsent(value, unused -> known.isEmpty() ? 1 : known.lastKey() + 1);
    known.put(code, value);
    return Long.toString(code);
  }

  private String decode(String attribute, String value) {
    double code = Numbers.isNumber(value) ? Double.parseDouble(value) : Double.NaN;
    String text = code == Math.rint(code) ? textsOf(attribute).get((long) code) : null;
    if (text == null) {
      throw new IllegalArgumentException(
          "the package gives '%s' the code %s, which stands for no text; list it under 'codes'"
              .formatted(attribute, value));
    }
    return text;
  }

  private NavigableMap<Long, String> textsOf(String attribute) {
    return texts.computeIfAbsent(attribute, unused -> new TreeMap<>());
  }
}
