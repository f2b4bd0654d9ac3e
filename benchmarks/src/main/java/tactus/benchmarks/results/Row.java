package tactus.benchmarks.results;

import java.util.List;
import tactus.benchmarks.run.Case;
import tactus.benchmarks.run.Measurement;
import tactus.emulator.transfer.Times;

/**
 * A measurement as the table and {@code results.csv} show it.
 *
 * @param run which repetition of its case it is, from 1
 */
public record Row(int run, Measurement measurement) {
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
          "verified");

  /** The wall time in milliseconds, rounded up so that it is never 0. */
  public long wallMillis() {
    return measurement.wallTime().plusNanos(999_999).toMillis();
  }

  List<String> cells() {
    Case setting = measurement.setting();
    return List.of(
        setting.topology().toString(),
        setting.middleware().toString(),
        Integer.toString(setting.entities()),
        Integer.toString(setting.machines()),
        Times.format(setting.lookahead()),
        Integer.toString(run),
        Long.toString(wallMillis()),
        Times.format(measurement.endTime()),
        Long.toString(measurement.passes()),
        Boolean.toString(measurement.mismatch().isEmpty()));
  }
}
