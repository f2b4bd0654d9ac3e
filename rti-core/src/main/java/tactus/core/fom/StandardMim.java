package tactus.core.fom;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import tactus.core.exception.ExceptionName;
import tactus.core.fom.Kind.Property;
import tactus.core.wire.Designators;

/** The built-in MIM, read once from a resource whose first lines explain its form. */
final class StandardMim {
  static final String DESIGNATOR = "HLAstandardMIM";
  static final Origin ORIGIN =
      new Origin(DESIGNATOR, ExceptionName.ERROR_READING_MIM, ModuleLimits.MOST.depth());

  private StandardMim() {}

  /** Throws if a MIM that a federate supplies has the name that is reserved for this one. */
  static void checkIsOther(String designator) {
    if (Designators.isStandardMim(designator)) {
      throw ExceptionName.DESIGNATOR_IS_HLA_STANDARD_MIM.because(
          "to use HLAstandardMIM, create the federation without naming a MIM");
    }
  }

  static String outline() {
    try (InputStream in = StandardMim.class.getResourceAsStream("standard-mim.txt")) {
      return new String(Objects.requireNonNull(in, "standard-mim.txt").readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Definition document(String outline) {
    var document = new Definition(Kind.MODEL, "", ORIGIN.at(0), null);
    Merger.merge(parse(outline), document, new Warnings());
    return document;
  }

  private static Element parse(String outline) {
    Map<String, Kind> kinds = new LinkedHashMap<>();
    for (Kind kind : Kind.values()) {
      kinds.put(kind.tag, kind);
    }
    Element module = Element.branch(Kind.MODEL.tag, ORIGIN.at(0));
    List<Element> path = new ArrayList<>();
    for (String line : outline.lines().toList()) {
      if (line.isBlank() || line.startsWith("#")) {
        continue;
      }
      String[] words = line.strip().split(" ", -1);
      Kind kind = Objects.requireNonNull(kinds.get(words[0]), line);
      int depth = line.indexOf(words[0]) / 2;
      Element parent = depth == 0 ? table(module, kind) : path.get(depth - 1);
      Element element = parent.addBranch(kind.tag, module.place());
      element.addProperty(kind.nameProperty, words[1]);
      int next = 2;
      for (Property property : kind.properties()) {
        if (property.essential() && next < words.length) {
          element.addProperty(property.name(), words[next++]);
        }
      }
      path.subList(depth, path.size()).clear();
      path.add(element);
    }
    return module;
  }

  private static Element table(Element module, Kind kind) {
    Element table = module;
    for (String step : kind.table.split("/", -1)) {
      Element next = table.first(step);
      table = next != null ? next : table.addBranch(step, module.place());
    }
    return table;
  }
}
