package tactus.benchmarks.study;

import java.util.Optional;
import tactus.benchmarks.run.Case;
import tactus.emulator.transfer.Times;

/**
 * One run that is planned or done.
 *
 * @param experiment the one that it is part of, if any; the same case may be part of several
 * @param run which repetition of its case it is, from 1
 */
public record Trial(Optional<Experiment> experiment, Case setting, int run) {
  /** A label for the user, which tells this run from the others of its plan. */
  @Override
  public String toString() {
    String level =
        experiment
            .map(each -> each.quantity() + " " + Times.format(each.levelOf(setting)) + ", ")
            .orElse("");
    return level + setting.topology() + ", " + setting.middleware() + ", run " + run;
  }
}
