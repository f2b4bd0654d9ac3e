package tactus.tools.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import tactus.benchmarks.report.Report;
import tactus.benchmarks.results.ResultsFile;
import tactus.benchmarks.results.ResultsReader;
import tactus.benchmarks.results.Row;
import tactus.emulator.input.Failures;

/** {@code tactus report}. */
@Command(
    name = "report",
    description = "Draws report.html anew from the results.csv that tactus bench wrote.",
    footer = {"%nExample:", "  tactus report results"})
public final class ReportCommand implements Callable<Integer> {
  @Spec private @Nullable CommandSpec spec;

  @Parameters(
      arity = "0..1",
      paramLabel = "DIR",
      description = "The folder that holds results.csv (default: results).")
  private Path directory = Path.of("results");

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Shows this help.")
  boolean help;

  @Override
  public Integer call() {
    CommandLine command = requireNonNull(spec).commandLine();
    if (Files.isRegularFile(directory)) {
      throw new ParameterException(
          command, directory + " is a file; name the folder that holds results.csv");
    }
    Consumer<String> tell =
        line -> command.getErr().println("tactus report: " + Failures.oneLine(line));
    try {
      Path results = directory.resolve(ResultsFile.NAME);
      List<Row> rows = ResultsReader.read(results, tell);
      if (rows.isEmpty()) {
        throw new IOException(results + " holds no runs");
      }
      command.getOut().println(Report.write(directory, rows));
      return ExitCode.OK;
    } catch (IOException e) {
      tell.accept(String.valueOf(e.getMessage()));
      return ExitCode.SOFTWARE;
    }
  }
}
