package tactus.tools.launcher.process;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;
import tactus.emulator.control.Addresses;

/** Starts workers as child JVMs, and talks to them over their standard input and output. */
public final class LocalLauncher implements Launcher {
  private static final int SIGNAL_BASE = 128;

  /** Seven JVMs share the cores, so parallel collection and C2 would cost more than they gain. */
  private static final List<String> LIGHT =
      List.of("-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1", "-Xms48m");

  private static final List<String> JVM_OPTIONS =
      List.of(
          // A killed JVM would leave its statistics file behind.
          "-XX:-UsePerfData",
          "-XX:+ExitOnOutOfMemoryError",
          // Standard output belongs to the protocol.
          "-XX:+DisplayVMOutputToStderr",
          "-Xlog:disable",
          "-Xlog:all=warning:stderr",
          "-Dorg.slf4j.simpleLogger.defaultLogLevel=error",
          // Another maker's RTI may bring a second logger.
          "-Dslf4j.internal.verbosity=ERROR");

  private final Class<?> mainClass;
  private final List<Path> rtiClassPath;
  private final InetSocketAddress firstAddress;
  private Function<String, List<String>> tuning = role -> LIGHT;

  /**
   * Makes a launcher that passes the words of a role to {@code mainClass}.
   *
   * @param rtiClassPath what federates find before Tactus's own classes; may be empty
   */
  public LocalLauncher(Class<?> mainClass, List<Path> rtiClassPath) {
    this(mainClass, rtiClassPath, Addresses.loopback(0));
  }

  /**
   * Makes a launcher whose workers listen where other hosts can reach them.
   *
   * @param firstAddress where the executive listens. The federates take the ports that follow, or
   *     with port 0 each takes a free one.
   */
  public LocalLauncher(
      Class<?> mainClass, List<Path> rtiClassPath, InetSocketAddress firstAddress) {
    this.mainClass = mainClass;
    this.rtiClassPath = rtiClassPath;
    this.firstAddress = firstAddress;
  }

  /** Chooses the collector and the compilers of each role's JVM, and returns this launcher. */
  public LocalLauncher withJvmOptions(Function<String, List<String>> options) {
    tuning = options;
    return this;
  }

  @Override
  public Worker start(String role, Listener listener) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(tuning.apply(role));
    command.addAll(JVM_OPTIONS);
    int port =
        firstAddress.getPort() == 0 ? 0 : firstAddress.getPort() + Protocol.ROLES.indexOf(role);
    command.add("-D" + Protocol.HOST_PROPERTY + "=" + firstAddress.getAddress().getHostAddress());
    command.add("-D" + Protocol.PORT_PROPERTY + "=" + port);
    StringJoiner classPath = new StringJoiner(File.pathSeparator);
    if (!role.equals(Protocol.EXECUTIVE_ROLE)) {
      rtiClassPath.forEach(entry -> classPath.add(entry.toString()));
    }
    classPath.add(System.getProperty("java.class.path"));
    command.addAll(List.of("-cp", classPath.toString(), mainClass.getName()));
    command.addAll(List.of(role.split(" ")));
    Process process =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    Daemons.start(role, () -> relay(process, listener));
    return new Child(process, new PrintWriter(process.outputWriter(UTF_8), true));
  }

  private static void relay(Process process, Listener listener) {
    try (BufferedReader lines = process.inputReader(UTF_8)) {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        listener.onLine(line);
      }
    } catch (IOException e) {
      // Without its output the worker is of no use.
      process.destroyForcibly();
    }
    int status = process.onExit().join().exitValue();
    String cause = status > SIGNAL_BASE ? "signal " + (status - SIGNAL_BASE) : "status " + status;
    listener.onExit("(process " + process.pid() + ") died with " + cause);
  }

  private record Child(Process process, PrintWriter input) implements Worker {
    @Override
    public void send(String line) {
      input.println(line);
    }

    @Override
    public void stop() {
      // A worker has nothing to save, and this also ends one that is suspended or stuck.
      process.destroyForcibly().onExit().join();
    }
  }
}
