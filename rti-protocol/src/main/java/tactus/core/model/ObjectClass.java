package tactus.core.model;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An object class, with all that it inherits. Immutable. */
public final class ObjectClass {
  final Lineage lineage;
  final Set<Integer> classDimensions;
  private final @Nullable ObjectClass parent;
  private final Attribute[] byPosition;
  private final List<Attribute> attributes;
  private final Set<Integer> dimensions;
  private final Set<Integer> directedInteractions;

  ObjectClass(
      Lineage lineage,
      @Nullable ObjectClass parent,
      List<Attribute> attributes,
      Set<Integer> classDimensions,
      Set<Integer> dimensions,
      Set<Integer> directedInteractions) {
    this.lineage = lineage;
    this.parent = parent;
    this.byPosition = attributes.toArray(new Attribute[0]);
    this.attributes = List.copyOf(attributes);
    this.classDimensions = classDimensions;
    this.dimensions = dimensions;
    this.directedInteractions = directedInteractions;
  }

  public int handle() {
    return lineage.handle;
  }

  /** Returns the fully qualified name, from {@code HLAobjectRoot}. */
  public String name() {
    return lineage.name;
  }

  public @Nullable ObjectClass parent() {
    return parent;
  }

  /**
   * Returns the inherited attributes, then its own. Positions may shift when a later module adds an
   * attribute to a superclass; handles never do.
   */
  public List<Attribute> attributes() {
    return attributes;
  }

  /** Returns the attribute if this class declares or inherits it. Accepts any number. */
  public @Nullable Attribute attribute(int handle) {
    int position = lineage.position(handle);
    return position < byPosition.length && byPosition[position].handle() == handle
        ? byPosition[position]
        : null;
  }

  /** Returns the attribute if this class declares or inherits it. */
  public @Nullable Attribute attribute(String name) {
    int handle = lineage.member(name);
    return attribute(
        handle == 0 && StandardNames.isPrivilegeToDelete(name)
            ? ObjectModel.PRIVILEGE_TO_DELETE
            : handle);
  }

  public boolean isOrExtends(int classHandle) {
    return lineage.isOrExtends(classHandle);
  }

  /** Returns the class-level dimensions and those of its attributes, inherited ones included. */
  public Set<Integer> dimensions() {
    return dimensions;
  }

  /** Returns the interaction classes that may be directed at it, inherited ones included. */
  public Set<Integer> directedInteractions() {
    return directedInteractions;
  }

  @Override
  public String toString() {
    return name();
  }
}
