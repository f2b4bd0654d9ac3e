package tactus.core.model;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import tactus.core.ordered.Ordered;

/**
 * An object model as flat tables, with nothing inherited. A row's handle is its position plus one.
 * Class names are unqualified; a class comes after its parent, and the root's parent is 0.
 *
 * @param resignAction the number of the automatic resign action in the Federate Protocol
 */
public record ModelTables(
    List<Transportation> transportations,
    List<Dimension> dimensions,
    List<ObjectClassRow> objectClasses,
    List<AttributeRow> attributes,
    List<InteractionClassRow> interactionClasses,
    List<ParameterRow> parameters,
    Map<String, Double> updateRates,
    Set<Switch> enabledSwitches,
    int resignAction) {

  public ModelTables {
    transportations = List.copyOf(transportations);
    dimensions = List.copyOf(dimensions);
    objectClasses = List.copyOf(objectClasses);
    attributes = List.copyOf(attributes);
    interactionClasses = List.copyOf(interactionClasses);
    parameters = List.copyOf(parameters);
    updateRates = Collections.unmodifiableMap(new TreeMap<>(updateRates));
    enabledSwitches = Ordered.copyOf(enabledSwitches);
  }

  public record ObjectClassRow(
      int parent, String name, Set<Integer> dimensions, Set<Integer> directedInteractions) {}

  public record AttributeRow(
      int owner,
      String name,
      String dataType,
      Order order,
      int transportation,
      Set<Integer> dimensions) {}

  public record InteractionClassRow(
      int parent, String name, Order order, int transportation, Set<Integer> dimensions) {}

  public record ParameterRow(int owner, String name, String dataType) {}
}
