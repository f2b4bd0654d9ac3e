package tactus.emulator.statistics;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The figures of all the replications of a model. */
public final class Summary {
  private final List<Map<Measure.Key, Double>> replications = new ArrayList<>();

  public void add(Map<Measure.Key, Double> figures) {
    replications.add(figures);
  }

  public List<Map<Measure.Key, Double>> replications() {
    return Collections.unmodifiableList(replications);
  }

  /**
   * The estimates over all replications. It leaves out a figure that is always 0, and a figure by
   * class where there is only one class, as that would repeat the overall figure.
   */
  public Map<Measure.Key, Estimate> estimates() {
    Map<Measure.Key, List<Double>> values = new LinkedHashMap<>();
    replications.forEach(
        figures ->
            figures.forEach(
                (key, value) ->
                    values.computeIfAbsent(key, unused -> new ArrayList<>()).add(value)));
    Function<Measure.Key, Measure.Key> overall =
        key -> new Measure.Key(key.component(), key.measure(), "");
    Map<Measure.Key, Long> rows =
        values.keySet().stream().collect(Collectors.groupingBy(overall, Collectors.counting()));
    Map<Measure.Key, Estimate> estimates = new LinkedHashMap<>();
    values.forEach(
        (key, all) -> {
          if (all.stream().anyMatch(value -> value != 0)
              && (key.type().isEmpty() || rows.getOrDefault(overall.apply(key), 0L) > 2)) {
            estimates.put(key, Estimate.of(all));
          }
        });
    return estimates;
  }
}
