package tactus.benchmarks.results;

import java.util.List;
import tactus.benchmarks.run.Case;
import tactus.benchmarks.run.Measurement;
import tactus.benchmarks.study.Experiment;
import tactus.benchmarks.study.Trial;
import tactus.emulator.transfer.Times;
import tactus.handler.middleware.Counts;

/** A run as the table and {@code results.csv} show it. */
public record Row(
    Trial trial, long wallMillis, double endTime, long passes, boolean verified, Counts counts) {

  static final String NO_EXPERIMENT = "none";

  static final List<String> COLUMNS =
      List.of(
          "topology",
          "middleware",
          "entities",
          "machines",
          "lookahead",
          "run",
          "wall_ms",
          "end_time",
          "passes",
          "verified",
          "grants",
          "null_messages",
          "bytes",
          "experiment");

  /** The wall time is rounded up, so that it is never 0. */
  public static Row of(Trial trial, Measurement measurement) {
    return new Row(
        trial,
        measurement.wallTime().plusNanos(999_999).toMillis(),
        measurement.endTime(),
        measurement.passes(),
        measurement.mismatch().isEmpty(),
        measurement.counts());
  }

  List<String> cells() {
    Case setting = trial.setting();
    return List.of(
        setting.topology().toString(),
        setting.middleware().toString(),
        Integer.toString(setting.entities()),
        Integer.toString(setting.machines()),
        Times.format(setting.lookahead()),
        Integer.toString(trial.run()),
        Long.toString(wallMillis),
        Times.format(endTime),
        Long.toString(passes),
        Boolean.toString(verified),
        Long.toString(counts.grants()),
        Long.toString(counts.nullMessages()),
        Long.toString(counts.bytes()),
        trial.experiment().map(Experiment::toString).orElse(NO_EXPERIMENT));
  }
}
