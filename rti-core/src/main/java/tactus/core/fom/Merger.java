package tactus.core.fom;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import tactus.core.fom.Definition.Value;
import tactus.core.fom.Kind.Property;
import tactus.core.fom.Origin.Place;
import tactus.core.model.StandardNames;

/**
 * Merges one module into the document. A module may add what is missing and repeat what is there;
 * where it says something else, the earlier text stands or the merge fails.
 */
final class Merger {
  private final Warnings warnings;
  private final Allowance allowance;

  // A copy of an earlier edition's MIM differs in dozens of places: they make one warning.
  private int managementDifferences;
  private String firstDifference = "";
  private @Nullable Place firstDifferencePlace;

  private Merger(Warnings warnings, Allowance allowance) {
    this.allowance = allowance;
    this.warnings = warnings;
  }

  static void merge(Element module, Definition model, Warnings warnings) {
    var merger = new Merger(warnings, new Allowance(model));
    for (Kind kind : Kind.MODEL.parts()) {
      for (Element entry : entries(module, kind)) {
        merger.mergeEntry(model, kind, entry);
      }
    }
    merger.reportManagementDifferences();
  }

  private static List<Element> entries(Element module, Kind kind) {
    List<Element> tables = List.of(module);
    for (String step : kind.table.split("/", -1)) {
      tables = tables.stream().flatMap(table -> table.all(step).stream()).toList();
    }
    return tables.stream()
        .flatMap(table -> table.children().stream())
        .filter(
            entry ->
                switch (kind) {
                  case SWITCH -> Settings.isSwitch(entry.tag());
                  case TIME, TAG -> entry.first("dataType") != null;
                  case SYNCHRONIZATION -> entry.is(kind.tag) || entry.is("synchronization");
                  default -> entry.is(kind.tag);
                })
        .toList();
  }

  private void mergeEntry(Definition model, Kind kind, Element entry) {
    String name =
        kind == Kind.SWITCH ? Settings.switchName(entry.tag()) : Spelling.name(kind, entry);
    if (!kind.isClass()) {
      merge(model, kind, name, name, entry);
      return;
    }
    String rootName =
        kind == Kind.OBJECT_CLASS ? StandardNames.OBJECT_ROOT : StandardNames.INTERACTION_ROOT;
    Definition root = model.part(kind, rootName);
    if (root == null || StandardNames.isRoot(name, rootName)) {
      merge(model, kind, rootName, rootName, entry);
    } else {
      merge(root, kind, name, name, entry);
      warnings.add(
          entry.place(),
          kind.label + " " + name + " is outside " + rootName + "; it is taken as its subclass");
    }
  }

  private void merge(Definition parent, Kind kind, String key, String name, Element element) {
    Place place = element.place();
    if (name.isEmpty()) {
      skipNameless(kind, element);
      return;
    }
    Spelling.checkName(kind, name, element);
    Definition definition = parent.part(kind, key);
    boolean isNew = definition == null;
    if (definition == null) {
      allowance.addDefinition(place);
      definition = new Definition(kind, name, place, parent);
      definition.management |= element.first(FedReader.VENDOR_CLASS) != null;
      parent.add(key, definition);
    } else if (definition.kind != kind) {
      differ(definition, place, definition.place, "is defined as " + kind.label, "not");
      return;
    } else if (definition.mention != null && definition.mention.isInModuleOf(place)) {
      warnings.add(place, definition + " is defined again; see line " + definition.mention.line());
    }
    definition.mention = place.isStandard() ? null : place;
    for (Property property : kind.properties()) {
      Value value = Spelling.value(kind, property.name(), element);
      if (value == null) {
        continue;
      }
      if (value.items().size() > 1) {
        allowance.spend(value.items().size(), place);
      }
      if (isNew) {
        definition.properties.put(property.name(), value);
      } else {
        mergeProperty(definition, property, value);
      }
    }
    mergeParts(definition, element);
  }

  /**
   * Editing tools leave rows with no name. Such a row is an error only in a table whose names
   * federates look up.
   */
  private void skipNameless(Kind kind, Element element) {
    String problem = "this " + kind.label + " has no " + kind.nameProperty;
    if (kind.isClass() || kind == Kind.ATTRIBUTE || kind == Kind.PARAMETER) {
      throw element.place().error(problem);
    }
    warnings.add(element.place(), problem + ", and is left out");
  }

  private void mergeProperty(Definition definition, Property property, Value value) {
    String name = property.name();
    Value earlier = definition.properties.get(name);
    if (earlier != null && isSame(name, earlier, value)) {
      return;
    }
    allowance.spend(earlier == null ? 0 : earlier.items().size(), value.place());
    if (definition.kind == Kind.OBJECT_CLASS && name.equals("dimensions")) {
      var union = new TreeSet<>(value.items());
      union.addAll(earlier == null ? List.of() : earlier.items());
      definition.properties.put(name, new Value(List.copyOf(union), value.place()));
    } else if (definition.place.isStandard()
        && !(isRootOrPrivilege(definition) && name.equals("dimensions"))) {
      keepStandard(definition, property, earlier, value);
    } else if (earlier == null) {
      definition.properties.put(name, value);
    } else {
      String here = "has " + name + " " + Messages.quoted(value.text());
      String there = Messages.quoted(earlier.text());
      if (property.essential() && !isProse(name, earlier, value)) {
        differ(definition, value.place(), earlier.place(), here, there);
      } else {
        warnings.add(
            value.place(),
            difference(definition, earlier.place(), here, there) + "; the latter stands");
      }
    }
  }

  private static boolean isSame(String property, Value one, Value other) {
    return one.items().equals(other.items())
        || (property.equals("endian") && one.text().equalsIgnoreCase(other.text()));
  }

  /**
   * An encoding that is a sentence and not a name is a description, on which modules may differ.
   */
  private static boolean isProse(String property, Value one, Value other) {
    return property.equals("encoding") && (isProse(one.text()) || isProse(other.text()));
  }

  private static boolean isProse(String text) {
    return text.length() > Spelling.MAX_NAME_LENGTH || text.contains(" ");
  }

  private static boolean isRootOrPrivilege(Definition definition) {
    return definition.name.equals(StandardNames.INTERACTION_ROOT)
        || definition.name.equals(StandardNames.PRIVILEGE_TO_DELETE);
  }

  private void keepStandard(
      Definition definition, Property property, @Nullable Value standard, Value value) {
    // Files differ widely in how they define the root classes, and only the order type of the
    // privilege to delete has an effect.
    boolean matters =
        !isRootOrPrivilege(definition)
            || (definition.kind == Kind.ATTRIBUTE && property.name().equals("order"));
    if (property.essential() && matters) {
      differ(
          definition,
          value.place(),
          definition.place,
          "has " + property.name() + " " + Messages.quoted(value.text()),
          standard == null ? "none" : Messages.quoted(standard.text()));
    }
  }

  private void mergeParts(Definition owner, Element element) {
    if (owner.kind.isDataType()) {
      allowance.spend(owner.parts().size(), element.place());
    }
    switch (owner.kind) {
      case FIXED_RECORD -> mergeFields(owner, element);
      case VARIANT_RECORD -> mergeAlternatives(owner, element);
      case ENUMERATED_DATA -> mergeEnumerators(owner, element);
      default -> {
        for (Kind kind : owner.kind.parts()) {
          for (Element part : element.all(kind.tag)) {
            String name = Spelling.name(kind, part);
            if (kind == Kind.ATTRIBUTE
                && owner.name.equals(StandardNames.OBJECT_ROOT)
                && StandardNames.isPrivilegeToDelete(name)) {
              name = StandardNames.PRIVILEGE_TO_DELETE;
            }
            merge(owner, kind, name, name, part);
          }
        }
      }
    }
  }

  /** Fields are known by position, since their order is the encoding. */
  private void mergeFields(Definition record, Element element) {
    List<Element> fields = new ArrayList<>(element.all(Kind.FIELD.tag));
    fields.removeIf(field -> field.textOf("name").isEmpty());
    List<String> names = fields.stream().map(field -> field.textOf("name")).toList();
    List<Definition> earlier = record.parts(Kind.FIELD);
    List<String> earlierNames = earlier.stream().map(field -> field.name).toList();
    if (!names.isEmpty() && !earlier.isEmpty() && !names.equals(earlierNames)) {
      differ(
          record,
          element.place(),
          earlier.get(0).place,
          "has the fields " + Messages.printable(names.toString()),
          Messages.printable(earlierNames.toString()));
      return;
    }
    for (int i = 0; i < fields.size(); i++) {
      merge(record, Kind.FIELD, String.valueOf(i), names.get(i), fields.get(i));
    }
  }

  private void mergeAlternatives(Definition record, Element element) {
    List<Element> alternatives = element.all(Kind.ALTERNATIVE.tag);
    List<Definition> earlier = record.parts(Kind.ALTERNATIVE);
    var names = new TreeSet<String>();
    alternatives.forEach(alternative -> names.add(Spelling.name(Kind.ALTERNATIVE, alternative)));
    names.remove("");
    var earlierNames = new TreeSet<String>();
    earlier.forEach(alternative -> earlierNames.add(alternative.name));
    boolean extendable = record.text("encoding", "").equals("HLAextendableVariantRecord");
    if (!extendable && !names.isEmpty() && !earlier.isEmpty() && !names.equals(earlierNames)) {
      differ(
          record,
          element.place(),
          earlier.get(0).place,
          "is not an HLAextendableVariantRecord, and has alternatives for "
              + Messages.printable(names.toString()),
          Messages.printable(earlierNames.toString()));
      return;
    }
    for (Element alternative : alternatives) {
      String name = Spelling.name(Kind.ALTERNATIVE, alternative);
      merge(record, Kind.ALTERNATIVE, name, name, alternative);
    }
  }

  /** A module may add enumerators, but may not give a new meaning to a value. */
  private void mergeEnumerators(Definition type, Element element) {
    Map<String, Definition> byValue = new LinkedHashMap<>();
    for (Definition enumerator : type.parts()) {
      Value value = enumerator.properties.get("value");
      if (value != null) {
        allowance.spend(value.items().size() - 1, element.place());
        value.items().forEach(item -> byValue.putIfAbsent(item, enumerator));
      }
    }
    for (Element enumerator : element.all(Kind.ENUMERATOR.tag)) {
      String name = Spelling.name(Kind.ENUMERATOR, enumerator);
      if (byValue.isEmpty()
          || type.part(Kind.ENUMERATOR, name) != null
          || hasFreeValues(type, name, enumerator, byValue)) {
        merge(type, Kind.ENUMERATOR, name, name, enumerator);
      }
    }
  }

  private boolean hasFreeValues(
      Definition type, String name, Element enumerator, Map<String, Definition> byValue) {
    Value value = Spelling.value(Kind.ENUMERATOR, "value", enumerator);
    for (String item : value == null ? List.<String>of() : value.items()) {
      Definition holder = byValue.get(item);
      if (holder != null) {
        differ(
            type,
            enumerator.place(),
            holder.place,
            "gives the value " + Messages.quoted(item) + " to " + Messages.quoted(name),
            "to " + Messages.quoted(holder.name));
        return false;
      }
    }
    return true;
  }

  /**
   * Throws or warns for a conflict in an essential property. After a warning, the earlier value is
   * kept.
   */
  private void differ(
      Definition definition, Place place, Place earlier, String here, String there) {
    String difference = difference(definition, earlier, here, there);
    if (earlier.isStandard() || definition.management) {
      if (managementDifferences++ == 0) {
        firstDifference = difference;
        firstDifferencePlace = place;
      }
    } else if (place.isInModuleOf(earlier) && isOfDataType(definition)) {
      // The RTI never encodes a user's data, so a module that contradicts itself there is only
      // warned of.
      warnings.add(place, difference + "; the latter stands");
    } else {
      throw place.conflict(difference);
    }
  }

  private static boolean isOfDataType(Definition definition) {
    return definition.kind.isDataType()
        || (definition.parent != null && definition.parent.kind.isDataType());
  }

  private static String difference(
      Definition definition, Place earlier, String here, String there) {
    return definition + " " + here + " here, but " + there + " in " + earlier;
  }

  private void reportManagementDifferences() {
    if (firstDifferencePlace != null) {
      int more = managementDifferences - 1;
      warnings.add(
          firstDifferencePlace,
          firstDifference
              + "; the latter stands"
              + (more == 0 ? "" : ", as in " + more + " more of the management definitions"));
    }
  }
}
