package tactus.emulator.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import tactus.emulator.control.Addresses;
import tactus.emulator.control.ControlServer;
import tactus.emulator.engine.SequentialRun;
import tactus.emulator.input.Failures;
import tactus.emulator.input.InputException;
import tactus.emulator.input.Section;
import tactus.emulator.line.Line;
import tactus.emulator.line.LineDefinition;
import tactus.emulator.line.LineFile;
import tactus.emulator.trace.Totals;
import tactus.emulator.trace.TraceWriter;
import tactus.emulator.trace.Visit;
import tactus.emulator.transfer.Times;
import tactus.text.FileErrors;

/** {@code tactus emulator}. */
@Command(
    name = "emulator",
    description = "Runs a line of machines under a handler's control, or several lines without.",
    sortOptions = false,
    footer = {
      "",
      "Examples:",
      "  tactus emulator examples/cspe/press.line.yaml --port 15171",
      "  tactus emulator --sequential examples/cspe/*.line.yaml"
    })
public final class EmulatorCommand implements Callable<Integer> {
  @Spec private @Nullable CommandSpec spec;

  @Parameters(arity = "1..*", paramLabel = "LINE", description = "A line file (YAML).")
  private List<Path> files = new ArrayList<>();

  @Option(
      names = "--bind",
      paramLabel = "ADDRESS",
      description = "The control socket's address (default: ${DEFAULT-VALUE}).")
  private String bind = Addresses.DEFAULT_HOST;

  @Option(
      names = "--port",
      paramLabel = "N",
      description = "Its port; 0 takes a free one (default: ${DEFAULT-VALUE}).")
  private int port = Addresses.DEFAULT_PORT;

  @Option(
      names = "--sequential",
      description = "Runs all the given lines in this process, with no handler.")
  private boolean sequential;

  @Option(
      names = "--trace",
      paramLabel = "FILE",
      description = "Writes each entity's stay at each machine to FILE, as CSV.")
  private @Nullable Path traceFile;

  @Override
  public Integer call() {
    if (files.size() > 1 && !sequential) {
      throw new ParameterException(
          command(), "an emulator runs one line; add --sequential to run several");
    }
    if (port < 0 || port > 65_535) {
      throw new ParameterException(command(), "--port must be from 0 to 65535, not " + port);
    }
    try {
      List<LineDefinition> lines = new ArrayList<>();
      for (Path file : files) {
        lines.add(LineFile.parse(file, Section.textOf(file, this::tell)));
      }
      Totals totals = sequential ? runSequentially(lines) : serve(lines.get(0));
      print("passes=" + totals.passes() + " end_time=" + Times.format(totals.endTime()));
      return 0;
    } catch (InputException | IOException | IllegalArgumentException e) {
      return fail(String.valueOf(e.getMessage()));
    } catch (UncheckedIOException e) {
      return fail("cannot write " + traceFile + ": " + e.getMessage());
    }
  }

  private Totals runSequentially(List<LineDefinition> lines) throws IOException {
    Totals totals = new Totals();
    try (TraceWriter writer = openTrace()) {
      Consumer<Visit> trace = totals.andThen(writer);
      SequentialRun.run(lines.stream().map(line -> new Line(line, trace)).toList());
    }
    return totals;
  }

  private Totals serve(LineDefinition line) throws IOException {
    Totals totals = new Totals();
    // Listens first: opening the trace empties its file, which a taken port should not cause.
    try (ControlServer server = listen();
        TraceWriter writer = openTrace()) {
      print("Listening on " + Addresses.format(server.address()));
      server.serve(new Line(line, totals.andThen(writer)));
    }
    return totals;
  }

  private ControlServer listen() throws IOException {
    InetSocketAddress address = new InetSocketAddress(bind, port);
    try {
      return new ControlServer(address);
    } catch (IOException e) {
      throw Addresses.cannotListen(address, e);
    }
  }

  private TraceWriter openTrace() throws IOException {
    if (traceFile == null) {
      return new TraceWriter(Writer.nullWriter());
    }
    try {
      for (Path file : files) {
        if (Files.exists(traceFile) && Files.isSameFile(file, traceFile)) {
          throw new ParameterException(command(), "--trace would overwrite the line file " + file);
        }
      }
      return new TraceWriter(Files.newBufferedWriter(traceFile));
    } catch (IOException e) {
      throw FileErrors.cannotWrite(traceFile, e);
    }
  }

  private void print(String line) {
    PrintWriter out = command().getOut();
    out.println(line);
    out.flush();
  }

  private int fail(String reason) {
    tell(reason);
    return 1;
  }

  private void tell(String line) {
    command().getErr().println("tactus emulator: " + Failures.oneLine(line));
    command().getErr().flush();
  }

  private CommandLine command() {
    return Objects.requireNonNull(spec).commandLine();
  }
}
