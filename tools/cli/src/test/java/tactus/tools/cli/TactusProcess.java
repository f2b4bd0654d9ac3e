package tactus.tools.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A run of {@code bin/tactus}. It must print less than a pipe holds before it is read. */
final class TactusProcess implements AutoCloseable {
  static final Path ROOT = Path.of(System.getProperty("tactus.root"));

  /** How a run ended. {@code out} and {@code err} hold what had not been read before. */
  record Outcome(int status, List<String> out, List<String> err) {
    String lastError() {
      return err.get(err.size() - 1);
    }
  }

  private final Process process;

  TactusProcess(Path directory, Map<String, String> environment, String args) throws IOException {
    this(List.of(), directory, environment, args);
  }

  /**
   * Runs it under a {@code prefix} that ends by becoming its command, as {@code ip netns exec}
   * does.
   */
  TactusProcess(List<String> prefix, Path directory, Map<String, String> environment, String args)
      throws IOException {
    this(prefix, ROOT.resolve("bin/tactus"), directory, environment, args);
  }

  /** Runs another {@code program}, such as an installed Tactus. */
  TactusProcess(
      List<String> prefix,
      Path program,
      Path directory,
      Map<String, String> environment,
      String args)
      throws IOException {
    List<String> command = new ArrayList<>(prefix);
    command.add(program.toString());
    command.addAll(List.of(args.split(" ")));
    ProcessBuilder builder = new ProcessBuilder(command).directory(directory.toFile());
    builder.environment().putAll(environment);
    // As for the tests' own JVM.
    builder
        .environment()
        .merge("TACTUS_JAVA_OPTS", "-XX:TieredStopAtLevel=1", (given, more) -> given + " " + more);
    process = builder.start();
  }

  TactusProcess(Path directory, String args) throws IOException {
    this(directory, Map.of(), args);
  }

  ProcessHandle handle() {
    return process.toHandle();
  }

  /** Waits for the line that tells where it listens, and returns the address. */
  String awaitAddress() throws IOException {
    return awaitOutput("Listening on ");
  }

  /** Waits for a line that starts so, and returns the rest of it. */
  String awaitOutput(String prefix) throws IOException {
    return await(process.inputReader(UTF_8), prefix).substring(prefix.length());
  }

  void pressEnter() throws IOException {
    process.getOutputStream().write('\n');
    process.getOutputStream().flush();
  }

  void awaitError(String text) throws IOException {
    await(process.errorReader(UTF_8), text);
  }

  private static String await(BufferedReader lines, String text) throws IOException {
    List<String> seen = new ArrayList<>();
    for (String line = lines.readLine(); line != null; line = lines.readLine()) {
      if (line.contains(text)) {
        return line;
      }
      seen.add(line);
    }
    throw new AssertionError("'" + text + "' never came, only " + seen);
  }

  Outcome outcome() throws InterruptedException {
    List<String> err = process.errorReader(UTF_8).lines().toList();
    List<String> out = process.inputReader(UTF_8).lines().toList();
    return new Outcome(process.waitFor(), out, err);
  }

  @Override
  public void close() {
    process.descendants().forEach(ProcessHandle::destroyForcibly);
    process.destroyForcibly();
  }
}
