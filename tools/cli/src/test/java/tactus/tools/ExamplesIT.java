package tactus.tools;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.contentOf;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tactus.exec.server.RtiExec;

/** Runs the examples as their page says: from source, with only librti.jar on the class path. */
class ExamplesIT {
  private static final Path ROOT = Path.of(System.getProperty("tactus.root"));

  @TempDir Path directory;
  private final List<Process> processes = new ArrayList<>();

  @AfterEach
  void stopProcesses() {
    processes.forEach(Process::destroyForcibly);
  }

  @Test
  void twoPingFederatesHearEachOtherBeforeEachGrant() throws Exception {
    try (RtiExec exec = RtiExec.start(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0))) {
      Process alice = ping(exec, "Alice", "Bob");
      Process bob = ping(exec, "Bob", "Alice");
      // Whichever fails first is reported; the other would wait for it for ever.
      Process first = alice.onExit().applyToEither(bob.onExit(), process -> process).get();
      assertThat(first.exitValue()).as(() -> output(first)).isZero();
      assertHeard(alice, "Bob");
      assertHeard(bob, "Alice");
    }
  }

  private void assertHeard(Process federate, String peer) throws Exception {
    int status = federate.waitFor();
    assertThat(output(federate).lines())
        .containsExactly(
            "ping from " + peer + " at 5.0", "granted 10.0",
            "ping from " + peer + " at 15.0", "granted 20.0",
            "ping from " + peer + " at 25.0", "granted 30.0");
    assertThat(status).isZero();
  }

  private Process ping(RtiExec exec, String name, String peer) throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                ROOT.resolve("librti-java/target/librti.jar").toString(),
                ROOT.resolve("examples/Ping.java").toString(),
                name,
                peer)
            .directory(directory.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log(processes.size()).toFile());
    builder.environment().put("TACTUS_RTI", "localhost:" + exec.address().getPort());
    // The JVM would announce these among the example's output.
    builder
        .environment()
        .keySet()
        .removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
    Process process = builder.start();
    processes.add(process);
    return process;
  }

  private String output(Process process) {
    return contentOf(log(processes.indexOf(process)).toFile());
  }

  private Path log(int index) {
    return directory.resolve(index + ".log");
  }
}
