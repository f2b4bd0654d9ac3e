package tactus.tools.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;

/** The programs and processes of the machine that the tests run on. */
final class Machine {
  private static final long POLL_NANOS = 10_000_000;

  private Machine() {}

  static Optional<Path> find(String program) {
    return Stream.of((System.getenv("PATH") + ":/usr/sbin:/sbin").split(":"))
        .map(folder -> Path.of(folder, program))
        .filter(Files::isExecutable)
        .findFirst();
  }

  /** Runs a command that must succeed, and returns its output. */
  static String run(String... command) throws IOException, InterruptedException {
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(String.join(" ", command) + "\n" + output).isZero();
    return output;
  }

  static void awaitGone(List<ProcessHandle> processes) {
    // An orphan that has ended counts as alive until it is reaped, but it has no command.
    while (processes.stream().anyMatch(process -> process.info().command().isPresent())) {
      LockSupport.parkNanos(POLL_NANOS);
    }
  }
}
