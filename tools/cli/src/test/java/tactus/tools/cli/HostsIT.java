package tactus.tools.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tactus.emulator.control.Addresses;
import tactus.tools.cli.TactusProcess.Outcome;
import tactus.tools.testing.Slow;

/** Two agents on loopback, which needs no root, and what may befall them. */
@Slow
class HostsIT {
  private static final String ENDLESS =
      "bench --hosts hosts --entities 100 --runs 1000 --middleware hla-tar";

  @TempDir Path folder;

  private final List<TactusProcess> started = new ArrayList<>();
  private final List<String> addresses = new ArrayList<>();
  private List<ProcessHandle> workers = List.of();

  private TactusProcess tactus(String args) throws IOException {
    Map<String, String> environment =
        Map.of("HOME", folder.toString(), "TACTUS_JAVA_OPTS", "-Dtactus.bench.stallSeconds=12");
    started.add(new TactusProcess(folder, environment, args));
    return started.get(started.size() - 1);
  }

  private void startAgent(String options) throws IOException {
    addresses.add(tactus("agent --bind 127.0.0.1 --port 0" + options).awaitAddress());
    Files.write(folder.resolve("hosts"), addresses);
  }

  private TactusProcess startBench(String args) throws IOException {
    startAgent("");
    startAgent("");
    TactusProcess bench = tactus(args);
    bench.awaitError("verified");
    workers = started.stream().flatMap(agent -> agent.handle().children()).toList();
    assertThat(workers).hasSize(7);
    return bench;
  }

  @AfterEach
  void stop() {
    started.forEach(TactusProcess::close);
    workers.forEach(ProcessHandle::destroyForcibly);
  }

  @Test
  void everyHostThatCannotBeUsedIsNamedAndTheFolderIsLeftAlone() throws Exception {
    startAgent("");
    startAgent(" --token-file other");
    Path results =
        Files.writeString(
            Files.createDirectory(folder.resolve("results")).resolve("results.csv"), "mine");
    try (ServerSocket older = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
        Socket deaf = new Socket()) {
      deaf.bind(Addresses.loopback(0));
      addresses.addAll(
          List.of("127.0.0.1:" + older.getLocalPort(), "127.0.0.1:" + deaf.getLocalPort()));
      Files.write(folder.resolve("hosts"), addresses);

      TactusProcess bench = tactus("bench --hosts hosts");
      try (Socket call = older.accept()) {
        call.getOutputStream().write("tactus-agent 1 0.0.9 00\n".getBytes(UTF_8));
      }

      Outcome outcome = bench.outcome();
      assertThat(outcome.status()).isEqualTo(1);
      assertThat(outcome.err()).hasSize(3);
      assertThat(outcome.err().get(0))
          .contains("host " + addresses.get(1) + ": its agent has another token");
      assertThat(outcome.err().get(1))
          .contains("host " + addresses.get(2) + ": its agent is of Tactus 0.0.9");
      assertThat(outcome.err().get(2)).contains("host " + addresses.get(3) + ": no agent answers");
    }
    assertThat(results).hasContent("mine");
    assertThat(started.get(0).handle().children()).isEmpty();
  }

  @Test
  void aLostHostIsNamedAndTheRunsGoOnWithAnother() throws Exception {
    TactusProcess bench =
        startBench("bench --hosts hosts --entities 300 --runs 3 --middleware hla-tar");

    started.get(1).handle().destroyForcibly();

    Outcome outcome = bench.outcome();
    assertThat(outcome.status()).isEqualTo(1);
    assertThat(outcome.lastError())
        .contains("on host " + addresses.remove(1) + " was lost with its host");
    Machine.awaitGone(workers);
    List<String> kept = Files.readAllLines(folder.resolve("results/results.csv"));
    assertThat(kept).hasSizeBetween(2, 12);

    startAgent("");
    assertThat(tactus("bench --resume").outcome().status()).isZero();
    assertThat(Files.readAllLines(folder.resolve("results/results.csv")))
        .startsWith(kept.toArray(String[]::new))
        .hasSize(13);
    assertThat(folder.resolve("results/report.html"))
        .content(UTF_8)
        .contains("federate A, federate C, federate E on " + addresses.get(1));
  }

  @Test
  void aKilledCoordinatorLeavesNothingRunning() throws Exception {
    startBench(ENDLESS).handle().destroyForcibly();

    started.get(0).awaitError("Done with 127.0.0.1");
    started.get(1).awaitError("Done with 127.0.0.1");
    assertThat(workers).noneMatch(ProcessHandle::isAlive);
  }

  @Test
  void aStoppedAgentEndsItsWorkers() throws Exception {
    TactusProcess bench = startBench(ENDLESS);

    started.get(0).handle().destroy();

    assertThat(started.get(0).outcome().status()).isEqualTo(143);
    assertThat(bench.outcome().lastError()).contains("on host " + addresses.get(0) + " was lost");
    assertThat(workers).noneMatch(ProcessHandle::isAlive);
  }

  @ParameterizedTest
  @CsvSource({
    "bench --ssh, 2, --ssh needs --hosts",
    "bench --hosts hosts --rti-classpath x, 2, give --rti-classpath to each",
    "bench --hosts hosts, 1, there is no token in",
    "bench --hosts absent, 1, cannot read absent",
    "agent --port 70000, 2, --port must be from 0 to 65535"
  })
  void wrongUseIsExplained(String args, int status, String message) throws Exception {
    Files.writeString(folder.resolve("hosts"), "127.0.0.1");

    Outcome outcome = tactus(args).outcome();

    assertThat(outcome.status()).isEqualTo(status);
    assertThat(outcome.lastError()).contains(message);
  }
}
