package tactus.tools.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tactus.tools.cli.TactusProcess.Outcome;
import tactus.tools.predictor.scenario.Costs;
import tactus.tools.testing.Slow;

/** {@code tactus predict calibrate}, which measures real executives and federates. */
@Slow
class CalibrationIT {
  @TempDir Path folder;

  private void predict(String args) throws Exception {
    try (TactusProcess process = new TactusProcess(folder, "predict " + args)) {
      Outcome outcome = process.outcome();
      assertThat(outcome.status()).as("%s", outcome).isZero();
    }
  }

  @Test
  void itWritesCostsThatAPredictionTakes() throws Exception {
    predict("calibrate --scale 0.002 --out costs.yaml");

    assertThat(Costs.read(folder.resolve("costs.yaml"), Assertions::fail).of(Costs.EMULATOR_CYCLE))
        .isPositive();
    Files.copy(
        TactusProcess.ROOT.resolve("examples/predict/many-federates.yaml"),
        folder.resolve("scenario.yaml"));
    predict("scenario.yaml --costs costs.yaml --out prediction");
  }
}
