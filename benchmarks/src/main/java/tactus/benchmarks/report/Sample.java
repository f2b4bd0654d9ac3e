package tactus.benchmarks.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import tactus.benchmarks.results.Row;
import tactus.benchmarks.run.Case;
import tactus.benchmarks.study.Experiment;
import tactus.benchmarks.study.Trial;

/** The verified runs of one case in one experiment. There is at least one. */
record Sample(Optional<Experiment> experiment, Case setting, List<Row> runs) {
  /** Groups the verified rows, in the order in which their cases first appear. */
  static List<Sample> of(List<Row> rows) {
    Map<Trial, List<Row>> groups = new LinkedHashMap<>();
    for (Row row : rows) {
      if (row.verified()) {
        Trial first = new Trial(row.trial().experiment(), row.trial().setting(), 1);
        groups.computeIfAbsent(first, unused -> new ArrayList<>()).add(row);
      }
    }
    List<Sample> samples = new ArrayList<>();
    groups.forEach((key, runs) -> samples.add(new Sample(key.experiment(), key.setting(), runs)));
    return samples;
  }

  double median(ToDoubleFunction<Row> quantity) {
    double[] sorted = runs.stream().mapToDouble(quantity).sorted().toArray();
    return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }

  double medianMillis() {
    return median(row -> (double) row.wallMillis());
  }

  double leastMillis() {
    return (double) runs.stream().mapToLong(Row::wallMillis).min().orElseThrow();
  }

  double mostMillis() {
    return (double) runs.stream().mapToLong(Row::wallMillis).max().orElseThrow();
  }

  Point point() {
    return new Point(experiment, setting.entities(), setting.machines(), setting.lookahead());
  }

  /** All of a sample's circumstances but its topology and its middleware. */
  record Point(Optional<Experiment> experiment, int entities, int machines, double lookahead) {}
}
