package tactus.core.save;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import tactus.core.model.InteractionClass;
import tactus.core.model.ObjectClass;
import tactus.core.model.ObjectModel;

/** Tells whether a save's handles mean the same in the model that a federation has now. */
final class HandleCheck {
  private HandleCheck() {}

  static boolean keepsHandles(ObjectModel current, ObjectModel saved) {
    return meanings(current).containsAll(meanings(saved));
  }

  private static Set<List<Object>> meanings(ObjectModel model) {
    Set<List<Object>> meanings = new LinkedHashSet<>();
    for (ObjectClass each : model.objectClasses()) {
      meanings.add(List.of(each.name(), each.handle(), each.directedInteractions()));
      each.attributes().forEach(attribute -> meanings.add(List.of(each.name(), attribute)));
    }
    for (InteractionClass each : model.interactionClasses()) {
      meanings.add(
          List.of(
              each.name(), each.handle(), each.order(), each.transportation(), each.dimensions()));
      each.parameters().forEach(parameter -> meanings.add(List.of(each.name(), parameter)));
    }
    model.dimensions().forEach(dimension -> meanings.add(List.of(dimension)));
    model.transportations().forEach(transportation -> meanings.add(List.of(transportation)));
    model.tables().updateRates().forEach((name, hertz) -> meanings.add(List.of(name, hertz)));
    return meanings;
  }
}
