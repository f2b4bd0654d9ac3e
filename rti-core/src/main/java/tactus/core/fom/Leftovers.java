package tactus.core.fom;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import tactus.core.ordered.Ordered;

/** Warns of elements that merging passes over, since a misspelt one would vanish in silence. */
final class Leftovers {
  private static final Set<String> OF_NO_EFFECT =
      Ordered.setOf("modelidentification", "serviceutilization", "id", "idtag");

  private final Warnings warnings;
  private final Set<String> reported = new LinkedHashSet<>();

  private Leftovers(Warnings warnings) {
    this.warnings = warnings;
  }

  static void report(Element module, Warnings warnings) {
    var leftovers = new Leftovers(warnings);
    List<Kind> kinds = Kind.MODEL.parts();
    for (Element table : module.children()) {
      Kind kind = kinds.stream().filter(k -> table.is(section(k))).findFirst().orElse(null);
      if (kind == Kind.SWITCH) {
        table.children().stream()
            .filter(entry -> !Settings.isSwitch(entry.tag()))
            .forEach(entry -> leftovers.warn(entry, table));
      } else if (kind != null && kind.isClass()) {
        leftovers.check(table, List.of(kind), List.of());
      } else if (kind == null && !table.children().isEmpty()) {
        leftovers.warn(table, module);
      }
    }
  }

  private static String section(Kind kind) {
    return kind.table.split("/", 2)[0];
  }

  private void check(Element element, List<Kind> parts, List<Kind.Property> properties) {
    for (Element child : element.children()) {
      Kind kind = parts.stream().filter(part -> child.is(part.tag)).findFirst().orElse(null);
      if (kind != null) {
        check(child, kind.parts(), kind.properties());
      } else if (!child.is("name") && properties.stream().noneMatch(p -> child.is(p.name()))) {
        warn(child, element);
      }
    }
  }

  private void warn(Element element, Element parent) {
    String tag = element.tag().toLowerCase(Locale.ROOT);
    boolean expected = OF_NO_EFFECT.contains(tag) || tag.contains("note") || tag.startsWith("#");
    if (!expected && reported.add(tag)) {
      warnings.add(element.place(), Messages.ignored(element.tag(), parent.tag()));
    }
  }
}
