package tactus.core.fom;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tactus.core.fom.Definition.Value;
import tactus.core.model.StandardNames;
import tactus.core.model.Transportation;
import tactus.core.ordered.Ordered;

/** Gives each name and value one spelling, so that modules of different editions compare equal. */
final class Spelling {
  static final int MAX_NAME_LENGTH = 256;
  static final int MAX_LIST_LENGTH = 10_000;
  static final String EXCLUDED = "Excluded";
  static final String RESIGN_SWITCH = "automaticResignAction";

  /** In the order of their numbers in the Federate Protocol. */
  static final List<String> RESIGN_ACTIONS =
      List.of(
          "UnconditionallyDivestAttributes",
          "DeleteObjects",
          "CancelPendingOwnershipAcquisitions",
          "DeleteObjectsThenDivest",
          "CancelThenDeleteThenDivest",
          "NoAction");

  /** A point or a range: {@code 5}, {@code [5)}, {@code [0..10)} or {@code [0..9]}. */
  static final Pattern RANGE =
      Pattern.compile("\\[? ?(\\d{1,20})(?: ?(?:\\.\\.|,) ?(\\d{1,20}))? ?([)\\]]?)");

  private static final Pattern SEPARATOR = Pattern.compile("[ ,]+");
  private static final Pattern WHOLE_NUMBER = Pattern.compile("[+-]?\\d{1,40}");
  private static final Pattern DECIMAL =
      Pattern.compile("\\+?(\\d{1,40}(\\.\\d{0,40})?|\\.\\d{1,40})([eE][+-]?\\d{1,2})?");

  /** The 2025 names of the time table's rows, with the earlier ones. */
  static final Map<String, String> TIME_ROWS =
      Ordered.mapOf(
          Map.entry("logicalTime", "timeStamp"), Map.entry("logicalTimeInterval", "lookahead"));

  private Spelling() {}

  /** Returns the element's name, which is empty if it has none. */
  static String name(Kind kind, Element element) {
    String name = kind.tag.isEmpty() ? element.tag() : element.textOf(kind.nameProperty);
    return switch (kind) {
      case TRANSPORTATION -> transportation(name);
      case TIME -> TIME_ROWS.getOrDefault(name, name);
      case ALTERNATIVE -> name.replace(" ", "");
      case DIRECTED_INTERACTION -> qualified(name);
      default -> name;
    };
  }

  /** Refuses a name that federates could not look up, or that would garble a log. */
  static void checkName(Kind kind, String name, Element element) {
    String problem = null;
    if (name.length() > MAX_NAME_LENGTH
        && kind != Kind.ALTERNATIVE
        && kind != Kind.DIRECTED_INTERACTION) {
      problem = "is longer than the limit of " + MAX_NAME_LENGTH + " characters";
    } else if (name.chars().anyMatch(c -> Character.isISOControl(c) || c >= 0xFFFE)) {
      problem = "holds a control character";
    } else if (kind.isClass() && name.contains(".")) {
      problem = "holds a dot, which separates a class from its subclass";
    }
    if (problem != null) {
      throw element.place().error(kind.label + " name " + Messages.quoted(name) + " " + problem);
    }
  }

  /** Returns the property's value, or null if the element leaves it out, empty or "NA". */
  static @Nullable Value value(Kind kind, String property, Element element) {
    if (kind == Kind.SWITCH) {
      return setting(property, element);
    }
    if (property.equals("dimensions")) {
      return list(element, "dimensions", "dimension");
    }
    if (kind == Kind.ENUMERATOR) {
      return enumeratorValues(element);
    }
    Element source = element.first(property);
    if (source == null && kind == Kind.DIMENSION && property.equals("dataType")) {
      return list(element, "inputDataTypes", "dataType");
    }
    if (source == null || isAbsent(source.text())) {
      return null;
    }
    String text = source.text();
    String spelled =
        switch (property) {
          case "order" -> oneOf(List.of("Receive", "TimeStamp"), source);
          case "transportation" -> transportation(text);
          case "reliable" -> isOn(source) ? "Yes" : "No";
          case "upperBound" -> upperBound(source);
          case "rate" -> rate(source);
          case "value" -> range(text);
          case "cardinality" ->
              text.equalsIgnoreCase("Dynamic") ? "Dynamic" : text.replace(" ", "");
          default -> text;
        };
    return new Value(List.of(spelled), source.place());
  }

  /** Tells whether two words differ only in case, hyphens and underscores. */
  static boolean isSameWord(String one, String other) {
    return fold(one).equals(fold(other));
  }

  private static String fold(String word) {
    return word.replace("_", "").replace("-", "").replace(" ", "").toLowerCase(Locale.ROOT);
  }

  private static boolean isAbsent(String text) {
    return text.isEmpty()
        || text.equalsIgnoreCase(StandardNames.NOT_APPLICABLE)
        || text.equalsIgnoreCase("N/A");
  }

  private static String qualified(String interaction) {
    String[] names = interaction.split("\\.", 2);
    if (!StandardNames.isRoot(names[0], StandardNames.INTERACTION_ROOT)) {
      return interaction.isEmpty() ? "" : StandardNames.INTERACTION_ROOT + "." + interaction;
    }
    return StandardNames.INTERACTION_ROOT + interaction.substring(names[0].length());
  }

  private static String transportation(String name) {
    return switch (fold(name)) {
      case "hlareliable", "reliable", "fedreliable" -> Transportation.RELIABLE.name();
      case "hlabesteffort", "besteffort", "fedbesteffort" -> Transportation.BEST_EFFORT.name();
      default -> name;
    };
  }

  /** Reads names that are child elements or, as in 1516-2000, one string with spaces. */
  private static @Nullable Value list(Element element, String listTag, String itemTag) {
    var names = new TreeSet<String>();
    List<Element> lists = element.all(listTag);
    for (Element list : lists) {
      names.addAll(words(list));
      for (Element item : list.all(itemTag)) {
        names.add(item.text().isEmpty() ? item.textOf("name") : item.text());
      }
    }
    names.removeIf(Spelling::isAbsent);
    return names.isEmpty() ? null : new Value(List.copyOf(names), lists.get(0).place());
  }

  private static List<String> words(Element list) {
    String[] words = SEPARATOR.split(list.text(), MAX_LIST_LENGTH + 1);
    if (words.length > MAX_LIST_LENGTH) {
      throw list.place()
          .error("the list is longer than the limit of " + MAX_LIST_LENGTH + " entries");
    }
    return List.of(words);
  }

  private static @Nullable Value enumeratorValues(Element enumerator) {
    var values = new TreeSet<String>();
    List<Element> sources = new ArrayList<>(enumerator.all("value"));
    sources.addAll(enumerator.all("values"));
    for (Element source : sources) {
      for (String word : words(source)) {
        values.add(WHOLE_NUMBER.matcher(word).matches() ? new BigInteger(word).toString() : word);
      }
    }
    values.remove("");
    return values.isEmpty() ? null : new Value(List.copyOf(values), enumerator.place());
  }

  /** A setting is an XML attribute of its switch or, as in 1516-2000, the switch's own text. */
  private static @Nullable Value setting(String property, Element element) {
    boolean isResignAction = element.is(RESIGN_SWITCH);
    Element given = element.first(property);
    String text = given == null ? element.text() : given.text();
    if (isResignAction != property.equals("resignAction") || isAbsent(text)) {
      return null;
    }
    var source = new Element(element.tag(), text, element.place(), List.of());
    return new Value(
        List.of(isResignAction ? oneOf(RESIGN_ACTIONS, source) : String.valueOf(isOn(source))),
        element.place());
  }

  private static boolean isOn(Element source) {
    return switch (fold(source.text())) {
      case "true", "enabled", "yes", "1" -> true;
      case "false", "disabled", "no", "0" -> false;
      default -> throw wrong(source, "true or false, Yes or No, or Enabled or Disabled");
    };
  }

  private static String oneOf(List<String> choices, Element source) {
    String word = fold(source.text());
    for (String choice : choices) {
      if (word.equals(fold(choice)) || word.equals("fed" + fold(choice))) {
        return choice;
      }
    }
    throw wrong(source, String.join(" or ", choices));
  }

  private static String upperBound(Element source) {
    if (!WHOLE_NUMBER.matcher(source.text()).matches()
        || new BigInteger(source.text()).signum() <= 0) {
      throw wrong(source, "a whole number above 0");
    }
    return new BigInteger(source.text()).toString();
  }

  private static String rate(Element source) {
    if (!DECIMAL.matcher(source.text()).matches()) {
      throw wrong(source, "a number of hertz, such as 2.5");
    }
    return new BigDecimal(source.text()).stripTrailingZeros().toPlainString();
  }

  /** Spells a default range as {@code [lower..upper)}, and leaves alone what is not one. */
  private static String range(String text) {
    Matcher matcher = RANGE.matcher(text);
    if (!matcher.matches()) {
      return text.equalsIgnoreCase(EXCLUDED) ? EXCLUDED : text;
    }
    var lower = new BigInteger(matcher.group(1));
    boolean isPoint = matcher.group(2) == null;
    BigInteger last = isPoint ? lower : new BigInteger(matcher.group(2));
    boolean isClosed = isPoint || matcher.group(3).equals("]");
    return "[" + lower + ".." + (isClosed ? last.add(BigInteger.ONE) : last) + ")";
  }

  private static RuntimeException wrong(Element source, String expected) {
    return source
        .place()
        .error(source.tag() + " is " + Messages.quoted(source.text()) + "; it must be " + expected);
  }
}
