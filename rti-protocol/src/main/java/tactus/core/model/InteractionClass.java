package tactus.core.model;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An interaction class, with all that it inherits. Immutable. */
public final class InteractionClass {
  final Lineage lineage;
  private final @Nullable InteractionClass parent;
  private final Parameter[] byPosition;
  private final List<Parameter> parameters;
  private final Order order;
  private final Transportation transportation;
  private final Set<Integer> dimensions;

  InteractionClass(
      Lineage lineage,
      @Nullable InteractionClass parent,
      List<Parameter> parameters,
      Order order,
      Transportation transportation,
      Set<Integer> dimensions) {
    this.lineage = lineage;
    this.parent = parent;
    this.byPosition = parameters.toArray(new Parameter[0]);
    this.parameters = List.copyOf(parameters);
    this.order = order;
    this.transportation = transportation;
    this.dimensions = dimensions;
  }

  public int handle() {
    return lineage.handle;
  }

  /** Returns the fully qualified name, from {@code HLAinteractionRoot}. */
  public String name() {
    return lineage.name;
  }

  public @Nullable InteractionClass parent() {
    return parent;
  }

  /** Returns the inherited parameters, then its own. */
  public List<Parameter> parameters() {
    return parameters;
  }

  /** Returns the parameter if this class declares or inherits it. Accepts any number. */
  public @Nullable Parameter parameter(int handle) {
    int position = lineage.position(handle);
    return position < byPosition.length && byPosition[position].handle() == handle
        ? byPosition[position]
        : null;
  }

  /** Returns the parameter if this class declares or inherits it. */
  public @Nullable Parameter parameter(String name) {
    return parameter(lineage.member(name));
  }

  public boolean isOrExtends(int classHandle) {
    return lineage.isOrExtends(classHandle);
  }

  public Order order() {
    return order;
  }

  public Transportation transportation() {
    return transportation;
  }

  /** Returns the available dimensions, inherited ones included. */
  public Set<Integer> dimensions() {
    return dimensions;
  }

  @Override
  public String toString() {
    return name();
  }
}
