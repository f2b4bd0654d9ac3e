package tactus.benchmarks.study;

import java.util.List;
import java.util.Locale;
import tactus.benchmarks.run.Case;
import tactus.emulator.line.Topology;
import tactus.handler.MiddlewareKind;

/** The thesis's experiments. Each varies one quantity of the usual setting. */
public enum Experiment {
  /** Machines in each line, which is the ratio of internal to external events. */
  RATIO,
  /** Entities for each source. */
  WORKLOAD,
  LOOKAHEAD;

  public static final int USUAL_ENTITIES = 1000;
  public static final int USUAL_MACHINES = 5;
  public static final int USUAL_LOOKAHEAD = 10;

  /** The values that it gives its quantity, in rising order. */
  public List<Integer> levels() {
    return switch (this) {
      case RATIO -> List.of(1, 2, 5, 10, 20);
      case WORKLOAD -> List.of(1, 10, 100, 250, 500, 1000);
      case LOOKAHEAD -> List.of(2, 4, 6, 8, 10);
    };
  }

  public Case at(int level, Topology topology, MiddlewareKind middleware) {
    return new Case(
        topology,
        middleware,
        this == WORKLOAD ? level : USUAL_ENTITIES,
        this == RATIO ? level : USUAL_MACHINES,
        this == LOOKAHEAD ? level : USUAL_LOOKAHEAD);
  }

  /** The value that its quantity has in a case. */
  public double levelOf(Case setting) {
    return switch (this) {
      case RATIO -> setting.machines();
      case WORKLOAD -> setting.entities();
      case LOOKAHEAD -> setting.lookahead();
    };
  }

  /** The name of what it varies. */
  public String quantity() {
    return switch (this) {
      case RATIO -> "machines";
      case WORKLOAD -> "entities";
      case LOOKAHEAD -> "lookahead";
    };
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
