package tactus.tools.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tactus.tools.cli.TactusProcess.Outcome;
import tactus.tools.testing.Slow;

/** The example federation, started program by program as the manual shows. */
@Slow
class ByHandIT {
  private final List<TactusProcess> started = new ArrayList<>();

  @TempDir Path folder;

  @BeforeEach
  void copyExamples() throws IOException {
    try (var files = Files.list(TactusProcess.ROOT.resolve("examples/cspe"))) {
      for (Path file : files.toList()) {
        Files.copy(file, folder.resolve(file.getFileName()));
      }
    }
  }

  @AfterEach
  void stop() {
    started.forEach(TactusProcess::close);
  }

  private TactusProcess start(String args) throws IOException {
    TactusProcess process = new TactusProcess(folder, args);
    started.add(process);
    return process;
  }

  private TactusProcess emulator(String name, int port) throws IOException {
    return start("emulator %s.line.yaml --port %s --trace %s.csv".formatted(name, port, name));
  }

  private TactusProcess handler(String name, String emulator, String options) throws IOException {
    return start("handler %s.federate.yaml --emulator %s %s".formatted(name, emulator, options));
  }

  private static int freePort() throws IOException {
    try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return socket.getLocalPort();
    }
  }

  private List<String> rows(String file, String line) throws IOException {
    return Files.readAllLines(folder.resolve(file)).stream()
        .filter(row -> row.startsWith(line + ","))
        .toList();
  }

  @Test
  void startedInAnyOrderItEqualsTheSequentialRun() throws Exception {
    String rti = "--rti " + start("exec --port 0").awaitAddress();
    int port = freePort();
    handler("press", Integer.toString(port), rti).awaitError("waiting: no emulator answers");
    emulator("press", port).awaitAddress();
    handler("paint", emulator("paint", 0).awaitAddress(), rti + " --middleware hla-ner");
    handler("check", emulator("check", 0).awaitAddress(), rti + " --lookahead 2");
    assertAllEndAsTheSequentialRun(started.subList(1, started.size()));
  }

  @Test
  void cmbNeedsNoExecutive() throws Exception {
    String cmb =
        "--middleware cmb --links Press=%s,Paint=%s,Check=%s"
            .formatted(freePort(), freePort(), freePort());
    handler("press", emulator("press", 0).awaitAddress(), cmb)
        .awaitError("Press waits for Check, Paint to join");
    handler("check", emulator("check", 0).awaitAddress(), cmb + " --lookahead 0.3");
    handler("paint", emulator("paint", 0).awaitAddress(), cmb);
    assertAllEndAsTheSequentialRun(started);
  }

  private void assertAllEndAsTheSequentialRun(List<TactusProcess> federation) throws Exception {
    List<TactusProcess> processes = new ArrayList<>(federation);
    processes.add(
        start(
            "emulator --sequential --trace all.csv press.line.yaml paint.line.yaml check.line.yaml"));

    for (TactusProcess process : processes) {
      Outcome outcome = process.outcome();
      assertThat(outcome.status()).as("%s", outcome).isZero();
    }
    assertThat(rows("press.csv", "Press")).hasSize(50).isEqualTo(rows("all.csv", "Press"));
    assertThat(rows("paint.csv", "Paint")).hasSize(60).isEqualTo(rows("all.csv", "Paint"));
    assertThat(rows("check.csv", "Check")).hasSize(20).isEqualTo(rows("all.csv", "Check"));
  }

  @Test
  void mistakesInStartingAHandlerAreExplained() throws Exception {
    TactusProcess emulator = emulator("press", 0);
    String address = emulator.awaitAddress();
    String noRti = "--wait 0 --rti 127.0.0.1:" + freePort();

    Outcome wrongFile = handler("paint", address, noRti).outcome();
    assertThat(wrongFile.status()).isEqualTo(2);
    assertThat(wrongFile.lastError()).contains("runs Press, but paint.federate.yaml defines Paint");

    Outcome tooLarge = handler("press", address, noRti + " --lookahead 6").outcome();
    assertThat(tooLarge.status()).isEqualTo(2);
    assertThat(tooLarge.lastError()).contains("announced only 5 before it leaves");

    assertThat(handler("press", address, "--middleware cmb --links Press=1").outcome().lastError())
        .contains("for each of [Check, Paint, Press], but it names [Press]");

    Outcome noExecutive = handler("press", address, noRti).outcome();
    assertThat(noExecutive.status()).isEqualTo(1);
    assertThat(noExecutive.lastError()).contains(noRti.substring(noRti.indexOf("127")));
    assertThat(emulator.outcome().lastError()).startsWith("tactus emulator: the handler gave up");
  }
}
