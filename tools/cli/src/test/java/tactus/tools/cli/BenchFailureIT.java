package tactus.tools.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tactus.tools.cli.TactusProcess.Outcome;
import tactus.tools.testing.Slow;

/** Each test strikes a benchmark that has finished one run of many. */
@Slow
class BenchFailureIT {
  @TempDir Path folder;

  private TactusProcess bench;
  private List<ProcessHandle> workers = List.of();

  private void startBench(Map<String, String> environment) throws IOException {
    bench =
        new TactusProcess(
            folder, environment, "bench --entities 100 --runs 1000 --middleware hla-tar");
    bench.awaitError("verified");
    workers = bench.handle().children().toList();
    assertThat(workers).hasSize(7);
  }

  @AfterEach
  void stop() {
    bench.close();
    workers.forEach(ProcessHandle::destroyForcibly);
  }

  private ProcessHandle worker(String role) {
    return workers.stream()
        .filter(worker -> worker.info().commandLine().orElseThrow().endsWith(role))
        .findAny()
        .orElseThrow();
  }

  @ParameterizedTest
  @ValueSource(strings = {"federate C", "executive"})
  void aKilledProcessIsNamedAndTheFinishedRowsAreKept(String role) throws Exception {
    startBench(Map.of());
    ProcessHandle victim = worker(role);

    victim.destroyForcibly();

    Outcome outcome = bench.outcome();
    assertThat(outcome.status()).isEqualTo(1);
    assertThat(outcome.lastError())
        .endsWith(role + " (process " + victim.pid() + ") died with signal 9");
    assertThat(workers).noneMatch(ProcessHandle::isAlive);
    assertThat(Files.readAllLines(folder.resolve("results/results.csv")))
        .hasSizeGreaterThan(1)
        .hasSameSizeAs(outcome.out());
  }

  @Test
  void sigtermStopsEverything() throws Exception {
    startBench(Map.of());

    bench.handle().destroy();

    Outcome outcome = bench.outcome();
    assertThat(outcome.status()).isEqualTo(143);
    assertThat(outcome.err()).noneMatch(line -> line.contains("died") || line.contains("\tat "));
    assertThat(workers).noneMatch(ProcessHandle::isAlive);
  }

  @Test
  void sigkillLeavesNothingRunning() throws Exception {
    startBench(Map.of());

    bench.handle().destroyForcibly();

    Machine.awaitGone(workers);
    assertThat(bench.outcome().status()).isEqualTo(137);
  }

  @Test
  void aSuspendedFederateEndsTheRunByName() throws Exception {
    startBench(Map.of("TACTUS_JAVA_OPTS", "-Dtactus.bench.stallSeconds=4"));

    new ProcessBuilder("sh", "-c", "kill -STOP " + worker("federate E").pid()).start().waitFor();

    Outcome outcome = bench.outcome();
    assertThat(outcome.status()).isEqualTo(1);
    assertThat(outcome.lastError())
        .endsWith("no progress for 4 s: no sign of life from federate E");
    assertThat(workers).noneMatch(ProcessHandle::isAlive);
  }
}
