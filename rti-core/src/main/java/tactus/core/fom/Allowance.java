package tactus.core.fom;

import tactus.core.fom.Origin.Place;

/** Bounds the memory and the time that merging one module may take. */
final class Allowance {
  static final int MAX_DEFINITIONS = 200_000;
  static final int MAX_STEPS = 1_000_000;

  private int definitions;
  private int steps;

  Allowance(Definition document) {
    count(document);
  }

  private void count(Definition definition) {
    definitions += definition.parts().size();
    definition.parts().forEach(this::count);
  }

  void addDefinition(Place place) {
    if (++definitions > MAX_DEFINITIONS) {
      throw place.error(
          "the merged model has more than the limit of " + MAX_DEFINITIONS + " definitions");
    }
  }

  /** Counts work that the module's size does not bound, such as merging one list many times. */
  void spend(int entries, Place place) {
    steps += entries;
    if (steps > MAX_STEPS) {
      throw place.error(
          "the module lists or repeats more than the limit of " + MAX_STEPS + " entries");
    }
  }
}
