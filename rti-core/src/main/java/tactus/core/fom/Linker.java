package tactus.core.fom;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tactus.core.exception.ExceptionName;
import tactus.core.fom.Definition.Value;
import tactus.core.model.Dimension;
import tactus.core.model.ModelTables;
import tactus.core.model.ModelTables.AttributeRow;
import tactus.core.model.ModelTables.InteractionClassRow;
import tactus.core.model.ModelTables.ObjectClassRow;
import tactus.core.model.ModelTables.ParameterRow;
import tactus.core.model.ObjectModel;
import tactus.core.model.Order;
import tactus.core.model.StandardNames;
import tactus.core.model.Transportation;
import tactus.core.ordered.Ordered;

/**
 * Turns the merged document into the run-time model: gives out handles and resolves names. It runs
 * once all of a call's modules are merged, so they may borrow from each other in any order.
 */
final class Linker {
  static final ModelTables NO_HANDLES =
      new ModelTables(
          List.of(), List.of(), List.of(), List.of(), List.of(), List.of(), Map.of(), Set.of(), 0);

  private final Definition document;
  private final Warnings warnings;
  private final HandleTable<Transportation> transportations;
  private final HandleTable<Dimension> dimensions;
  private final HandleTable<ObjectClassRow> objectClasses;
  private final HandleTable<AttributeRow> attributes;
  private final HandleTable<InteractionClassRow> interactionClasses;
  private final HandleTable<ParameterRow> parameters;
  private final Set<String> undefinedDataTypes = new LinkedHashSet<>();

  private Linker(Definition document, ModelTables earlier, Warnings warnings) {
    this.document = document;
    this.warnings = warnings;
    transportations = new HandleTable<>(earlier.transportations(), Transportation::name);
    dimensions = new HandleTable<>(earlier.dimensions(), Dimension::name);
    objectClasses = new HandleTable<>(earlier.objectClasses(), r -> key(r.parent(), r.name()));
    attributes = new HandleTable<>(earlier.attributes(), r -> key(r.owner(), r.name()));
    interactionClasses =
        new HandleTable<>(earlier.interactionClasses(), r -> key(r.parent(), r.name()));
    parameters = new HandleTable<>(earlier.parameters(), r -> key(r.owner(), r.name()));
  }

  /** Returns the document's model, in which all that {@code earlier} holds keeps its handle. */
  static ObjectModel link(Definition document, ModelTables earlier, Warnings warnings) {
    ModelTables tables = new Linker(document, earlier, warnings).tables();
    try {
      return new ObjectModel(tables);
    } catch (IllegalArgumentException tooLarge) {
      throw ExceptionName.ERROR_READING_FOM.because(String.valueOf(tooLarge.getMessage()));
    }
  }

  private static String key(int owner, String name) {
    return owner + " " + name;
  }

  private ModelTables tables() {
    for (Definition type : document.parts(Kind.TRANSPORTATION)) {
      boolean reliable = !type.text("reliable", "").equals("No");
      transportations.put(
          new Transportation(transportations.handleFor(type.name), type.name, reliable));
    }
    for (Definition dimension : document.parts(Kind.DIMENSION)) {
      dimensions.put(Settings.dimension(dimensions.handleFor(dimension.name), dimension, warnings));
    }
    document.parts(Kind.INTERACTION_CLASS).forEach(root -> addInteractionClass(root, 0));
    document.parts(Kind.OBJECT_CLASS).forEach(root -> addObjectClass(root, 0));
    checkDataTypes(document);
    return new ModelTables(
        transportations.rows(),
        dimensions.rows(),
        objectClasses.rows(),
        attributes.rows(),
        interactionClasses.rows(),
        parameters.rows(),
        Settings.updateRates(document),
        Settings.enabledSwitches(document),
        Settings.resignAction(document));
  }

  private void addInteractionClass(Definition type, int parent) {
    int handle =
        interactionClasses.put(
            new InteractionClassRow(
                parent, type.name, order(type), transportation(type), dimensions(type)));
    for (Definition parameter : members(type, Kind.PARAMETER)) {
      parameters.put(new ParameterRow(handle, parameter.name, dataType(parameter)));
    }
    type.parts(type.kind).forEach(subclass -> addInteractionClass(subclass, handle));
  }

  private void addObjectClass(Definition type, int parent) {
    int handle =
        objectClasses.put(
            new ObjectClassRow(parent, type.name, dimensions(type), directedInteractions(type)));
    for (Definition attribute : members(type, Kind.ATTRIBUTE)) {
      attributes.put(
          new AttributeRow(
              handle,
              attribute.name,
              dataType(attribute),
              order(attribute),
              transportation(attribute),
              dimensions(attribute)));
    }
    type.parts(type.kind).forEach(subclass -> addObjectClass(subclass, handle));
  }

  /** Returns the members that the class declares, none of which may hide an inherited one. */
  private List<Definition> members(Definition type, Kind kind) {
    List<Definition> members = new ArrayList<>();
    for (Definition member : type.parts(kind)) {
      Definition inherited = inherited(type, member);
      if (inherited == null || member.place.isStandard()) {
        members.add(member);
        continue;
      }
      String problem = member + " repeats the inherited " + inherited + " of " + inherited.place;
      if (!inherited.place.isStandard() && !member.management) {
        throw member.place.conflict(problem);
      }
      warnings.add(member.place, problem + "; the latter stands");
    }
    return members;
  }

  private static @Nullable Definition inherited(Definition type, Definition member) {
    for (Definition ancestor = type.parent; ancestor != null; ancestor = ancestor.parent) {
      Definition found = ancestor.part(member.kind, member.name);
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  private static String dataType(Definition member) {
    return member.text("dataType", StandardNames.NOT_APPLICABLE);
  }

  private static Order order(Definition definition) {
    return definition.text("order", "").equals("Receive") ? Order.RECEIVE : Order.TIMESTAMP;
  }

  private int transportation(Definition user) {
    Value value = user.properties.get("transportation");
    if (value == null) {
      return Transportation.RELIABLE.handle();
    }
    Integer handle = transportations.find(value.text());
    if (handle == null) {
      throw value.place().error(undefined(user, "transportation", value.text()));
    }
    return handle;
  }

  private Set<Integer> dimensions(Definition user) {
    Value value = user.properties.get("dimensions");
    if (value == null) {
      return Set.of();
    }
    Set<Integer> handles = new LinkedHashSet<>();
    for (String name : value.items()) {
      Integer handle = dimensions.find(name);
      if (handle != null) {
        handles.add(handle);
      } else if (user.qualifiedName().contains("Root.HLAmanager.")) {
        // Copies of the 1516-2000 management classes often come without their two dimensions.
        warnings.add(value.place(), undefined(user, "dimension", name));
      } else {
        throw value.place().error(undefined(user, "dimension", name));
      }
    }
    return Ordered.copyOf(handles);
  }

  private Set<Integer> directedInteractions(Definition type) {
    Set<Integer> handles = new LinkedHashSet<>();
    for (Definition directed : type.parts(Kind.DIRECTED_INTERACTION)) {
      int handle = 0;
      for (String name : directed.name.split("\\.", -1)) {
        Integer next = interactionClasses.find(key(handle, name));
        if (next == null) {
          throw directed.place.error(undefined(type, "directed interaction", directed.name));
        }
        handle = next;
      }
      handles.add(handle);
    }
    return Ordered.copyOf(handles);
  }

  private void checkDataTypes(Definition user) {
    for (String property : List.of("dataType", "representation")) {
      Value value = user.properties.get(property);
      if (value != null) {
        for (String name : value.items()) {
          if (document.part(Kind.SIMPLE_DATA, name) == null && undefinedDataTypes.add(name)) {
            warnings.add(value.place(), undefined(user, "datatype", name));
          }
        }
      }
    }
    user.parts().forEach(this::checkDataTypes);
  }

  private static String undefined(Definition user, String what, String name) {
    return user + " uses the " + what + " " + Messages.quoted(name) + ", which no module defines";
  }
}
