package tactus.core.fom;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import tactus.core.fom.FedParser.Clause;
import tactus.core.ordered.Ordered;

/**
 * Reads an HLA 1.3 .fed file. A routing space is replaced by its dimensions, as in IEEE 1516. A
 * dimension keeps its name, unless two spaces use it: then each is {@code Space.Name}.
 */
final class FedReader {
  /** A class's pseudo-property: it belongs to the management tree of a 1.3 RTI, not to the user. */
  static final String VENDOR_CLASS = "#vendor";

  /**
   * One of these keywords out of place means a misplaced bracket. That is an error, since skipping
   * the clause would lose classes.
   */
  private static final Set<String> STRUCTURE =
      Ordered.setOf(
          "spaces",
          "space",
          "dimension",
          "objects",
          "interactions",
          "class",
          "attribute",
          "parameter");

  private static final Set<String> OF_NO_EFFECT =
      Ordered.setOf("federation", "fedversion", "federate", "sec_level");

  /** HLA 1.3 ignores the case of names, so the keys are in lower case. */
  private final Map<String, List<Element>> dimensionsBySpace = new LinkedHashMap<>();

  private final Warnings warnings;

  private FedReader(Warnings warnings) {
    this.warnings = warnings;
  }

  static Element read(String text, Origin origin, Warnings warnings) {
    Clause file = FedParser.parse(text, origin);
    if (!file.is("FED")) {
      throw file.place()
          .error(
              "a .fed file must start with \"(FED\", not " + Messages.quoted("(" + file.keyword()));
    }
    var reader = new FedReader(warnings);
    reader.allowOnly(file, "spaces", "objects", "interactions");
    Element model = Element.branch("objectModel", file.place());

    reader.readSpaces(file, model.addBranch("dimensions", file.place()));
    for (String section : List.of("objects", "interactions")) {
      for (Clause clause : file.all(section)) {
        reader.allowOnly(clause, "class");
        Element classes = model.addBranch(section, clause.place());
        for (Clause root : clause.all("class")) {
          reader.readClass(root, classes, section.equals("objects"), 0);
        }
      }
    }
    return model;
  }

  private void readSpaces(Clause file, Element dimensions) {
    file.all("spaces").forEach(section -> allowOnly(section, "space"));
    List<Clause> spaces =
        file.all("spaces").stream().flatMap(section -> section.all("space").stream()).toList();
    Map<String, Integer> uses = new LinkedHashMap<>();
    for (Clause space : spaces) {
      allowOnly(space, "dimension");
      space.all("dimension").forEach(dimension -> uses.merge(dimension.name(), 1, Integer::sum));
    }
    for (Clause space : spaces) {
      Element members = Element.branch("dimensions", space.place());
      for (Clause dimension : space.all("dimension")) {
        allowOnly(dimension);
        String name = dimension.name();
        String unique = uses.getOrDefault(name, 0) > 1 ? space.name() + "." + name : name;
        dimensions.addBranch("dimension", dimension.place()).addProperty("name", unique);
        members.addProperty("dimension", unique);
      }
      if (dimensionsBySpace.put(lower(space.name()), members.children()) != null) {
        throw space.place().error("space " + Messages.quoted(space.name()) + " is defined twice");
      }
    }
  }

  private void readClass(Clause clause, Element parent, boolean isObject, int depth) {
    Element element =
        parent.addBranch(isObject ? "objectClass" : "interactionClass", clause.place());
    element.addProperty("name", clause.name());
    if (depth == 1 && Ordered.setOf("manager", "rtiprivate").contains(lower(clause.name()))) {
      element.addProperty(VENDOR_CLASS, "");
    }
    if (isObject) {
      warnOfWordsAfterName(clause);
    } else {
      readDelivery(clause, element);
    }
    String memberTag = isObject ? "attribute" : "parameter";
    allowOnly(clause, "class", memberTag);
    for (Clause member : clause.all(memberTag)) {
      allowOnly(member);
      Element child = element.addBranch(memberTag, member.place());
      child.addProperty("name", member.name());
      if (isObject) {
        readDelivery(member, child);
      } else {
        warnOfWordsAfterName(member);
      }
    }
    for (Clause subclass : clause.all("class")) {
      readClass(subclass, element, isObject, depth + 1);
    }
  }

  private void warnOfWordsAfterName(Clause clause) {
    if (clause.words().size() > 1) {
      warnings.add(clause.place(), Messages.ignored(clause.words().get(1), clause.keyword()));
    }
  }

  /** Reads what follows a name: transportation, order and routing space. */
  private void readDelivery(Clause clause, Element element) {
    List<String> words = clause.words();
    if (words.size() > 4) {
      throw clause.place().error(Messages.quoted(words.get(4)) + " follows the routing space");
    }
    if (words.size() > 1) {
      element.addProperty("transportation", words.get(1));
    }
    if (words.size() > 2) {
      element.addProperty("order", words.get(2));
    }
    if (words.size() > 3) {
      List<Element> dimensions = dimensionsBySpace.get(lower(words.get(3)));
      if (dimensions == null) {
        throw clause.place().error("space " + Messages.quoted(words.get(3)) + " is not defined");
      }
      element.children().add(new Element("dimensions", "", clause.place(), dimensions));
    }
  }

  /**
   * Skips vendors' own clauses. An unknown clause that holds classes or the like is refused, since
   * it is probably misspelt.
   */
  private void allowOnly(Clause parent, String... keywords) {
    for (Clause clause : parent.clauses()) {
      String keyword = lower(clause.keyword());
      if (List.of(keywords).contains(keyword)) {
        continue;
      }
      if (STRUCTURE.contains(keyword)) {
        throw clause
            .place()
            .error(
                "%s cannot stand inside the %s of line %s; check the brackets"
                    .formatted(
                        Messages.quoted(clause.keyword()),
                        Messages.quoted(parent.keyword()),
                        parent.place().line()));
      }
      allowOnly(clause);
      if (!OF_NO_EFFECT.contains(keyword)) {
        warnings.add(clause.place(), Messages.ignored(clause.keyword(), parent.keyword()));
      }
    }
  }

  private static String lower(String word) {
    return word.toLowerCase(Locale.ROOT);
  }
}
