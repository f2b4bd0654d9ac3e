package tactus.core.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import tactus.core.model.ModelTables.AttributeRow;
import tactus.core.model.ModelTables.InteractionClassRow;
import tactus.core.model.ModelTables.ObjectClassRow;
import tactus.core.model.ModelTables.ParameterRow;

/** Turns flat tables into classes that carry all that they inherit. */
final class Inheritance {
  /** Inheritance multiplies: without a limit, a small file could describe gigabytes of tables. */
  private static final long MAX_ENTRIES = 2_000_000;

  private final ModelTables tables;
  private long entries;

  final Attribute[] attributes;
  final Parameter[] parameters;
  final List<ObjectClass> objectClasses = new ArrayList<>();
  final List<InteractionClass> interactionClasses = new ArrayList<>();

  Inheritance(ModelTables tables) {
    this.tables = tables;
    attributes = new Attribute[tables.attributes().size()];
    parameters = new Parameter[tables.parameters().size()];
    addObjectClasses();
    addInteractionClasses();
  }

  private void addObjectClasses() {
    List<List<Integer>> declared = emptyLists(tables.objectClasses().size());
    for (int i = 0; i < attributes.length; i++) {
      at(tables.attributes().get(i).owner(), declared).add(i + 1);
    }
    int[] positions = new int[attributes.length + 1];
    for (ObjectClassRow row : tables.objectClasses()) {
      int index = objectClasses.size();
      ObjectClass parent = index == 0 ? null : at(row.parent(), objectClasses);
      var lineage =
          new Lineage(index + 1, row.name(), parent == null ? null : parent.lineage, positions);
      Set<Integer> classDimensions =
          withDimensions(parent == null ? Set.of() : parent.classDimensions, row.dimensions());
      var dimensions = new TreeSet<>(classDimensions);
      List<Attribute> all = new ArrayList<>();
      if (parent != null) {
        for (Attribute inherited : parent.attributes()) {
          all.add(
              row.dimensions().isEmpty()
                  ? inherited
                  : attribute(inherited.handle(), classDimensions));
        }
      }
      for (int handle : declared.get(index)) {
        attributes[handle - 1] = attribute(handle, classDimensions);
        lineage.declare(handle, attributes[handle - 1].name(), all.size());
        all.add(attributes[handle - 1]);
        dimensions.addAll(at(handle, tables.attributes()).dimensions());
      }
      count(all.size() + lineage.name.length() / 8);
      objectClasses.add(
          new ObjectClass(
              lineage,
              parent,
              all,
              classDimensions,
              withDimensions(parent == null ? Set.of() : parent.dimensions(), dimensions),
              union(
                  parent == null ? Set.of() : parent.directedInteractions(),
                  row.directedInteractions(),
                  tables.interactionClasses())));
    }
  }

  private Attribute attribute(int handle, Set<Integer> classDimensions) {
    AttributeRow row = at(handle, tables.attributes());
    return new Attribute(
        handle,
        row.name(),
        row.dataType(),
        row.order(),
        at(row.transportation(), tables.transportations()),
        withDimensions(classDimensions, row.dimensions()));
  }

  private void addInteractionClasses() {
    List<List<Parameter>> declared = emptyLists(tables.interactionClasses().size());
    for (int i = 0; i < parameters.length; i++) {
      ParameterRow row = tables.parameters().get(i);
      parameters[i] = new Parameter(i + 1, row.name(), row.dataType());
      at(row.owner(), declared).add(parameters[i]);
    }
    int[] positions = new int[parameters.length + 1];
    for (InteractionClassRow row : tables.interactionClasses()) {
      int index = interactionClasses.size();
      InteractionClass parent = index == 0 ? null : at(row.parent(), interactionClasses);
      var lineage =
          new Lineage(index + 1, row.name(), parent == null ? null : parent.lineage, positions);
      List<Parameter> all = new ArrayList<>(parent == null ? List.of() : parent.parameters());
      for (Parameter parameter : declared.get(index)) {
        lineage.declare(parameter.handle(), parameter.name(), all.size());
        all.add(parameter);
      }
      count(all.size() + lineage.name.length() / 8);
      interactionClasses.add(
          new InteractionClass(
              lineage,
              parent,
              all,
              row.order(),
              at(row.transportation(), tables.transportations()),
              withDimensions(parent == null ? Set.of() : parent.dimensions(), row.dimensions())));
    }
  }

  private Set<Integer> withDimensions(Set<Integer> inherited, Set<Integer> own) {
    return union(inherited, own, tables.dimensions());
  }

  /** Returns a sorted set, so that whatever iterates over it does the same in every run. */
  private Set<Integer> union(Set<Integer> inherited, Set<Integer> own, List<?> table) {
    count(own.size());
    if (inherited.containsAll(own)) {
      return inherited;
    }
    count(inherited.size());
    var union = new TreeSet<>(inherited);
    for (int handle : own) {
      union.add(index(handle, table) + 1);
    }
    return Collections.unmodifiableSet(union);
  }

  private void count(int more) {
    entries += more;
    if (entries > MAX_ENTRIES) {
      throw new IllegalArgumentException(
          "with all that its classes inherit, the model has more than " + MAX_ENTRIES + " entries");
    }
  }

  private static <T> T at(int handle, List<T> table) {
    return table.get(index(handle, table));
  }

  private static int index(int handle, List<?> table) {
    if (handle < 1 || handle > table.size()) {
      throw new IllegalArgumentException("handle " + handle + " refers to nothing");
    }
    return handle - 1;
  }

  private static <T> List<List<T>> emptyLists(int count) {
    List<List<T>> lists = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      lists.add(new ArrayList<>());
    }
    return lists;
  }
}
