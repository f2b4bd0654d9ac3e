package tactus.tools.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;
import tactus.text.FileErrors;
import tactus.tools.predictor.Calibration;

/** {@code tactus predict calibrate}. */
@Command(
    name = "calibrate",
    description =
        "Measures this machine's costs with the real executive, in under a minute, and prints them for 'predict --costs'.",
    footer = {"%nExample:", "  tactus predict calibrate --out costs.yaml"})
final class CalibrateCommand extends Subcommand {
  private static final int MOST_SCALE = 100;

  @Option(names = "--out", paramLabel = "FILE", description = "Also writes them to FILE.")
  private @Nullable Path file;

  @Option(
      names = "--scale",
      paramLabel = "X",
      description =
          "Multiplies the counts. More measures a JVM that is better warmed up (default: 1).")
  private double scale = 1;

  @Override
  public Integer call() throws InterruptedException {
    requirePositive("--scale", scale, MOST_SCALE);
    try (Calibration calibration = new Calibration(scale, this::tell)) {
      atExit(calibration::close);
      String costs = calibration.measure();
      command().getOut().print(costs);
      command().getOut().flush();
      if (file != null) {
        write(file, costs);
      }
      return ExitCode.OK;
    } catch (IOException e) {
      return fail(e);
    }
  }

  private static void write(Path file, String costs) throws IOException {
    try {
      Files.writeString(file, costs);
    } catch (IOException e) {
      throw FileErrors.cannotWrite(file, e);
    }
  }
}
