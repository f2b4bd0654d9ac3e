package tactus.tools.cli;

import hla.rti1516e.exceptions.InvalidLocalSettingsDesignator;
import hla.rti1516e.exceptions.RTIexception;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;
import tactus.core.status.ExecutiveStatus;
import tactus.exec.console.Json;
import tactus.librti.ambassador.StatusLink;

/** {@code tactus status}. */
@Command(
    name = "status",
    description = "Shows an executive's federations and federates, and who holds up whom.",
    footer = {"%nExamples:", "  tactus status", "  tactus status --rti server:15164 --watch"})
final class StatusCommand extends Subcommand {
  private static final String CLEAR_SCREEN = "\033[H\033[2J";

  @Option(
      names = "--rti",
      paramLabel = "SETTINGS",
      description =
          "The executive, as a federate would give it (default: TACTUS_RTI, else localhost:15164).")
  private String rti = "";

  @Option(names = "--json", description = "Prints JSON, one line for each look.")
  private boolean json;

  @Option(names = "--watch", description = "Looks again every second, until it is stopped.")
  private boolean watch;

  @Override
  public Integer call() throws InterruptedException {
    PrintWriter out = command().getOut();
    try (StatusLink link = new StatusLink(rti)) {
      // checkError flushes, and is true once the reader of a pipe has gone.
      for (show(link.fetch(), out);
          !out.checkError() && !System.out.checkError() && watch;
          show(link.fetch(), out)) {
        Thread.sleep(1000);
      }
      return ExitCode.OK;
    } catch (RTIexception | IOException e) {
      complain(String.valueOf(e.getMessage()));
      return e instanceof InvalidLocalSettingsDesignator ? ExitCode.USAGE : ExitCode.SOFTWARE;
    }
  }

  private void show(String status, PrintWriter out) throws IOException {
    if (json) {
      out.println(StatusText.asAscii(status));
      return;
    }
    List<String> lines = StatusText.of(Json.read(status, ExecutiveStatus.class));
    if (watch) {
      out.print(CommandLine.Help.Ansi.AUTO.enabled() ? CLEAR_SCREEN : System.lineSeparator());
    }
    lines.forEach(out::println);
  }
}
