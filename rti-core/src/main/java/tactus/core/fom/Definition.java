package tactus.core.fom;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tactus.core.fom.Origin.Place;

/**
 * A node of the merged document: what all modules together say about one thing. Only a fresh {@link
 * #copy} is ever changed, so a merge that fails leaves nothing behind.
 */
final class Definition {
  /** A property's value, and who gave it first. Only lists of names have more than one item. */
  record Value(List<String> items, Place place) {
    String text() {
      return items.size() == 1 ? items.get(0) : String.join(", ", items);
    }
  }

  final Kind kind;
  final String name;
  final Place place;
  final @Nullable Definition parent;
  final Map<String, Value> properties = new HashMap<>(4);
  private final Map<String, Definition> parts = new LinkedHashMap<>(2);

  /** The last place where a supplied module named it, or null if only the standard MIM does. */
  @Nullable Place mention;

  /** Whether it is part of some RTI's management classes, of which every file has its own copy. */
  boolean management;

  Definition(Kind kind, String name, Place place, @Nullable Definition parent) {
    this.kind = kind;
    this.name = name;
    this.place = place;
    this.parent = parent;
    management = parent != null && parent.management;
  }

  Definition copy(@Nullable Definition newParent) {
    var copy = new Definition(kind, name, place, newParent);
    copy.properties.putAll(properties);
    copy.mention = mention;
    copy.management = management;
    parts.forEach((key, part) -> copy.parts.put(key, part.copy(copy)));
    return copy;
  }

  @Nullable Definition part(Kind partKind, String key) {
    return parts.get(partKind.key(key));
  }

  void add(String key, Definition part) {
    parts.put(part.kind.key(key), part);
  }

  Collection<Definition> parts() {
    return parts.values();
  }

  List<Definition> parts(Kind partKind) {
    List<Definition> found = new ArrayList<>();
    for (Definition part : parts.values()) {
      if (part.kind == partKind) {
        found.add(part);
      }
    }
    return found;
  }

  String text(String property, String otherwise) {
    Value value = properties.get(property);
    return value == null ? otherwise : value.text();
  }

  String qualifiedName() {
    return parent == null || parent.kind == Kind.MODEL ? name : parent.qualifiedName() + "." + name;
  }

  @Override
  public String toString() {
    return kind.label + " " + Messages.printable(qualifiedName());
  }
}
