package tactus.emulator.statistics;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import tactus.emulator.model.Network;
import tactus.emulator.model.Plan;
import tactus.emulator.trace.Row;
import tactus.emulator.transfer.Times;

/**
 * Takes one replication's rows in {@link Row#ORDER}, up to the end that the plan sets. All figures
 * come from the rows, so a split run has the same as a whole one.
 */
public final class Replication implements Consumer<Row> {
  private final Network network;
  private final Plan plan;
  private final Consumer<Row> trace;
  private final Map<String, ComponentStatistics> components = new LinkedHashMap<>();
  private long counted;
  private double time;

  /** Makes a replication that passes each row before the end of the run on to {@code trace}. */
  public Replication(Network network, Plan plan, Consumer<Row> trace) {
    this.network = network;
    this.plan = plan;
    this.trace = trace;
    network.names().forEach(name -> components.put(name, new ComponentStatistics(plan.warmUp())));
  }

  @Override
  public void accept(Row row) {
    if (!hasReachedCount()) {
      trace.accept(row);
      requireNonNull(components.get(row.component())).add(row);
      time = row.time();
      counted += plan.counts(row) ? 1 : 0;
    }
  }

  public boolean hasReachedCount() {
    return plan.counter() != null && counted >= plan.count();
  }

  public double endTime() {
    return hasReachedCount() || plan.until() == Times.NEVER ? time : plan.until();
  }

  /** Call once all rows are in. Empty if the run ended within its warm-up. */
  public Map<Measure.Key, Double> figures() {
    Map<Measure.Key, Double> figures = new LinkedHashMap<>();
    components.values().forEach(statistics -> statistics.passTo(endTime()));
    if (endTime() >= plan.warmUp()) {
      components.forEach(
          (name, statistics) ->
              statistics.report(name, network.component(name).servers(), figures));
    }
    return figures;
  }

  public Curve queueAt(String component) {
    return requireNonNull(components.get(component)).queue();
  }

  /** The components that still hold entities, with how many. */
  public Map<String, Integer> leftOver() {
    Map<String, Integer> left = new LinkedHashMap<>();
    components.forEach((name, statistics) -> left.put(name, statistics.held()));
    left.values().removeIf(count -> count == 0);
    return left;
  }
}
