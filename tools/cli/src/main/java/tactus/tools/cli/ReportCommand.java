package tactus.tools.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Parameters;
import tactus.benchmarks.report.Report;
import tactus.benchmarks.results.ResultsFile;
import tactus.benchmarks.results.ResultsReader;
import tactus.benchmarks.results.Row;

/** {@code tactus report}. */
@Command(
    name = "report",
    description = "Draws report.html anew from the results.csv that tactus bench wrote.",
    footer = {"%nExample:", "  tactus report results"})
final class ReportCommand extends Subcommand {

  @Parameters(
      arity = "0..1",
      paramLabel = "DIR",
      description = "The folder that holds results.csv (default: results).")
  private Path directory = Path.of("results");

  @Override
  public Integer call() {
    if (Files.isRegularFile(directory)) {
      throw wrongUse(directory + " is a file; name the folder that holds results.csv");
    }

    try {
      Path results = directory.resolve(ResultsFile.NAME);
      List<Row> rows = ResultsReader.read(results, this::complain);
      if (rows.isEmpty()) {
        throw new IOException(results + " holds no runs");
      }
      print(Report.write(directory, rows).toString());
      return ExitCode.OK;
    } catch (IOException e) {
      return fail(e);
    }
  }
}
