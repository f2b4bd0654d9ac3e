package tactus.tools.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import tactus.tools.cli.TactusProcess.Outcome;
import tactus.tools.testing.Needs;
import tactus.tools.testing.Slow;

/** The benchmark and the executive on several hosts. */
@Slow
class LanIT extends OnLan {
  LanIT() {
    super(12);
  }

  /** The JVMs on hosts 1 and up. */
  private List<ProcessHandle> jvms() throws Exception {
    List<ProcessHandle> jvms = new ArrayList<>();
    for (int host = 1; host <= HOSTS; host++) {
      Machine.run("ip", "netns", "pids", name + "-" + host)
          .lines()
          .flatMap(pid -> ProcessHandle.of(Long.parseLong(pid)).stream())
          .filter(process -> process.info().command().orElse("").endsWith("/java"))
          .forEach(jvms::add);
    }
    return jvms;
  }

  private void assertAllTopologiesRan(Outcome outcome) throws IOException {
    assertThat(outcome.status()).as(outcome.err().toString()).isZero();
    List<String> rows = Files.readAllLines(folder.resolve("results/results.csv"));
    assertThat(rows).hasSize(13);
    for (String totals :
        List.of(",210,60,true,", ",260,85,true,", ",550,125,true,", ",210,120,true,")) {
      assertThat(rows).filteredOn(row -> row.contains(totals)).hasSize(3);
    }
  }

  @Test
  void theBenchmarkRunsAcrossHosts() throws Exception {
    startAgents();

    Outcome outcome = tactus(0, "bench --hosts hosts --entities 10 --machines 2").outcome();

    assertAllTopologiesRan(outcome);
    assertThat(outcome.err()).contains("Started an executive on 10.77.0.1:16000 and six federates");
    assertThat(jvms()).hasSize(HOSTS);
  }

  @Test
  void aHostThatIsCutOffIsNamedAndEndsItsOwnWorkers() throws Exception {
    startAgents();
    TactusProcess bench = tactus(0, "bench --hosts hosts --entities 100 --runs 1000");
    bench.awaitError("verified");

    Machine.run("ip", "-n", name + "-0", "link", "set", "link2", "nomaster");

    Outcome outcome = bench.outcome();
    assertThat(outcome.status()).isEqualTo(1);
    assertThat(outcome.lastError())
        .endsWith("on host 10.77.0.2 was lost with its host: nothing came from it for 4 s");
    assertThat(Files.readAllLines(folder.resolve("results/results.csv"))).hasSizeGreaterThan(1);
    started.get(1).awaitError("Done with 10.77.0.254");
    assertThat(jvms()).hasSize(HOSTS);
  }

  @Test
  void aLoopbackAddressAmongOthersIsRefused() throws Exception {
    tactus(0, "agent").awaitAddress();
    tactus(1, "agent").awaitAddress();
    Files.writeString(folder.resolve("hosts"), "localhost\n10.77.0.1\n");

    assertThat(tactus(0, "bench --hosts hosts").outcome().lastError())
        .contains("host localhost: that is a loopback address");
  }

  @Test
  void sshStartsTheAgentsAndLeavesNothingRunning() throws Exception {
    startSshServers();
    Path tactus =
        Files.createSymbolicLink(
            folder.resolve("it's$here"), TactusProcess.ROOT.resolve("bin/tactus"));
    String bench = "bench --hosts hosts --ssh --ssh-config config --entities 10 --machines 2";
    Files.writeString(folder.resolve("hosts"), "lab\nroot@10.77.0.2:22\n10.77.0.3\n");

    assertAllTopologiesRan(tactus(0, bench + " --remote-tactus " + tactus).outcome());
    assertThat(jvms()).isEmpty();

    Files.writeString(folder.resolve("hosts"), "lab\n10.77.0.3:23\nnobody@10.77.0.2\n");
    Outcome refused = tactus(0, bench).outcome();
    assertThat(refused.status()).isEqualTo(1);
    assertThat(refused.err())
        .anyMatch(line -> line.matches("tactus bench: host 10.77.0.3:23: SSH could not .*refused"))
        .anyMatch(line -> line.matches("tactus bench: host 10.77.0.2: SSH could not .*denied.*"));
    Machine.awaitGone(jvms());
  }

  private void startSshServers() throws Exception {
    Needs.require(Machine.find("sshd").isPresent() && Machine.find("ssh").isPresent(), "OpenSSH");
    Files.createDirectories(Path.of("/run/sshd"));
    Path key = folder.resolve("key");
    Machine.run("ssh-keygen", "-q", "-t", "ed25519", "-N", "", "-f", key.toString());
    Files.writeString(folder.resolve("known"), "* " + Files.readString(folder.resolve("key.pub")));
    Files.writeString(
        folder.resolve("config"),
        "IdentityFile %s\nUserKnownHostsFile %s\nHost lab\nHostName 10.77.0.1\n"
            .formatted(key, folder.resolve("known")));
    Path settings =
        Files.writeString(
            folder.resolve("sshd"),
            """
            HostKey %s
            AuthorizedKeysFile %s.pub
            AllowUsers root
            StrictModes no
            PasswordAuthentication no
            KbdInteractiveAuthentication no
            PidFile none
            SetEnv JAVA_HOME=%s
            """
                .formatted(key, key, System.getProperty("java.home")));
    for (int host = 1; host <= HOSTS; host++) {
      List<String> command = new ArrayList<>(on(host));
      command.addAll(
          List.of(
              Machine.find("sshd").orElseThrow().toString(),
              "-D",
              "-e",
              "-f",
              settings.toString()));
      BufferedReader log = new ProcessBuilder(command).start().errorReader(UTF_8);
      assertThat(log.lines().filter(line -> line.contains("listening on 0.0.0.0")).findFirst())
          .isPresent();
    }
  }

  @Test
  void anExecutiveOpenToTheNetworkWithoutAPasswordWarnsOfIt() throws Exception {
    TactusProcess exec = tactus(1, "exec --bind 0.0.0.0");

    exec.awaitError("Warning: there is no password");

    assertThat(exec.awaitAddress()).isEqualTo("0.0.0.0:15164");
  }

  @Test
  void aModelRunsOnItsHostsAsItDoesWhole() throws Exception {
    startAgents();
    Files.writeString(
        folder.resolve("hosts"), "10.77.0.1 backup\n10.77.0.2\n10.77.0.3 Main executive\n");
    String run = "model run " + TactusProcess.ROOT.resolve("examples/models/ground-segment.yaml");
    TactusProcess.Outcome outcome = tactus(0, run + " --hosts hosts --out split").outcome();
    assertThat(outcome.status()).as("%s", outcome).isZero();
    assertThat(outcome.err()).anyMatch(line -> line.startsWith("Placed partition 3 on 10.77.0.1"));
    assertThat(tactus(0, run + " --local --out whole").outcome().status()).isZero();
    assertThat(folder.resolve("split/trace.csv"))
        .hasSameBinaryContentAs(folder.resolve("whole/trace.csv"));
  }
}
