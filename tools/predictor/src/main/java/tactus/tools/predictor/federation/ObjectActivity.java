package tactus.tools.predictor.federation;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import tactus.tools.predictor.scenario.FederateGroup;

/** Which of a federate's objects are executed in a round, and which calls each makes. */
final class ObjectActivity {
  /** One object, or a group of them. */
  static final class Unit {
    final FederateGroup.Population population;
    final int first;
    final int count;
    private int state;

    Unit(FederateGroup.Population population, int first, int count) {
      this.population = population;
      this.first = first;
      this.count = count;
      state = population.state();
    }

    private double chance() {
      return population.selection().get(state);
    }
  }

  private final List<Unit> units = new ArrayList<>();
  private final UniformRandomProvider random;

  /** The objects are numbered through all the populations, from 0. */
  ObjectActivity(List<FederateGroup.Population> populations, UniformRandomProvider random) {
    this.random = random;
    int number = 0;
    for (FederateGroup.Population population : populations) {
      int size = population.group() ? population.count() : 1;
      for (int i = 0; i < population.count(); i += size) {
        units.add(new Unit(population, number + i, size));
      }
      number += population.count();
    }
  }

  /** Returns the units to execute. Each has its chance, and may change its state in any case. */
  List<Unit> timeStepped() {
    List<Unit> chosen = new ArrayList<>();
    for (Unit unit : units) {
      if (random.nextDouble() < unit.chance()) {
        chosen.add(unit);
      }
      change(unit);
    }
    return chosen;
  }

  /**
   * Returns one unit, chosen by weight, and only that one may change its state. If every weight is
   * 0, none is chosen and all may change.
   */
  List<Unit> eventDriven() {
    Unit chosen = pick(units, Unit::chance, random);
    (chosen == null ? units : List.of(chosen)).forEach(this::change);
    return chosen == null ? List.of() : List.of(chosen);
  }

  private void change(Unit unit) {
    unit.state =
        requireNonNull(
            pick(List.of(0, 1, 2), unit.population.transitions().get(unit.state)::get, random));
  }

  /** The calls of one execution. In a burst, each further call is of a kind not drawn yet. */
  List<FederateGroup.Calls> calls(FederateGroup.Population population) {
    List<FederateGroup.Calls> left = new ArrayList<>(population.calls());
    List<FederateGroup.Calls> drawn = new ArrayList<>();
    while (!left.isEmpty() && (drawn.isEmpty() || random.nextDouble() < population.burst())) {
      FederateGroup.Calls next = requireNonNull(pick(left, FederateGroup.Calls::share, random));
      left.remove(next);
      drawn.add(next);
    }
    return drawn;
  }

  /** Null if no weight is above 0. The weights change from call to call, so no table is kept. */
  static <T> @Nullable T pick(
      List<T> choices, ToDoubleFunction<T> weight, UniformRandomProvider random) {
    double total = 0;
    for (T choice : choices) {
      total += weight.applyAsDouble(choice);
    }
    double left = random.nextDouble() * total;
    T chosen = null;
    for (int i = 0; i < choices.size() && left >= 0; i++) {
      double own = weight.applyAsDouble(choices.get(i));
      chosen = own > 0 ? choices.get(i) : chosen;
      left -= own;
    }
    return chosen;
  }
}
