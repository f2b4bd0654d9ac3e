package tactus.tools.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;
import tactus.emulator.input.Failures;
import tactus.tools.predictor.Calibration;

/** {@code tactus predict calibrate}. */
@Command(
    name = "calibrate",
    description =
        "Measures this machine's costs with the real executive, in under a minute, and prints them for 'predict --costs'.",
    footer = {"%nExample:", "  tactus predict calibrate --out costs.yaml"})
final class CalibrateCommand implements Callable<Integer> {
  private static final int MOST_SCALE = 100;

  @Spec private @Nullable CommandSpec spec;

  @Option(names = "--out", paramLabel = "FILE", description = "Also writes them to FILE.")
  private @Nullable Path file;

  @Option(
      names = "--scale",
      paramLabel = "X",
      description =
          "Multiplies the counts. More measures a JVM that is better warmed up (default: 1).")
  private double scale = 1;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Shows this help.")
  boolean help;

  @Override
  public Integer call() throws InterruptedException {
    CommandLine command = requireNonNull(spec).commandLine();
    if (!(scale > 0 && scale <= MOST_SCALE)) {
      throw new ParameterException(command, "--scale must be above 0 and at most " + MOST_SCALE);
    }
    try (Calibration calibration = new Calibration(scale, command.getErr()::println)) {
      Runtime.getRuntime().addShutdownHook(new Thread(calibration::close, "stop-workers"));
      String costs = calibration.measure();
      command.getOut().print(costs);
      command.getOut().flush();
      if (file != null) {
        write(file, costs);
      }
      return ExitCode.OK;
    } catch (IOException e) {
      return ModelCommand.fail(command, e);
    }
  }

  private static void write(Path file, String costs) throws IOException {
    try {
      Files.writeString(file, costs);
    } catch (IOException e) {
      throw new IOException("cannot write " + file + ": " + Failures.reason(e), e);
    }
  }
}
