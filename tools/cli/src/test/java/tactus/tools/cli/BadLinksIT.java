package tactus.tools.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import tactus.tools.cli.TactusProcess.Outcome;
import tactus.tools.testing.Needs;
import tactus.tools.testing.Slow;

/** The benchmark across links that are cut, or lose packets. Its executive is on host 0. */
@Slow
class BadLinksIT extends OnLan {
  private static final String BENCH = "bench --hosts hosts --rti 10.77.0.254 --middleware hla-ner";

  private TactusProcess exec;

  BadLinksIT() {
    super(90);
  }

  @BeforeEach
  void startExecutive() throws Exception {
    Needs.require(Machine.find("nft").isPresent(), "nftables");
    exec = tactus(0, "exec --bind 10.77.0.254");
    startAgents();
    exec.awaitAddress();
    for (int host = 0; host <= HOSTS; host++) {
      nft(host, "add table ip t; add chain ip t in { type filter hook input priority 0; }");
    }
  }

  private String run(int host, String... words) throws Exception {
    List<String> command = new ArrayList<>(on(host));
    command.addAll(List.of(words));
    return Machine.run(command.toArray(String[]::new));
  }

  private void nft(int host, String rules) throws Exception {
    run(host, Machine.find("nft").orElseThrow().toString(), rules);
  }

  @Test
  void theTraceIsVerifiedThoughAHundredConnectionsAreCut() throws Exception {
    TactusProcess bench = tactus(0, BENCH + " --topology fully-interconnected");
    bench.awaitError("The RTI library is");

    // The packet is lost, and its sender's connection is reset.
    nft(
        0,
        "add rule ip t in tcp dport 15164 tcp flags & psh == psh numgen inc mod 70 == 69 reject with tcp reset");

    Outcome outcome = bench.outcome();
    assertThat(outcome.status()).as(outcome.err().toString()).isZero();
    assertThat(results()).hasSize(2).last().asString().contains(",true,");
    exec.handle().destroy();
    assertThat(exec.outcome().err())
        .noneMatch(line -> line.contains("is lost"))
        .filteredOn(line -> line.endsWith("resumed"))
        .hasSizeGreaterThan(100);
  }

  private List<String> results() throws Exception {
    return Files.readAllLines(folder.resolve("results/results.csv"));
  }

  @Test
  void everyTraceIsVerifiedWhileOnePacketInTwentyIsLost() throws Exception {
    for (int host = 0; host <= HOSTS; host++) {
      nft(host, "add rule ip t in ip protocol tcp numgen random mod 20 == 0 counter drop");
    }

    Outcome outcome =
        tactus(0, BENCH + " --topology fully-interconnected --entities 5 --machines 1").outcome();

    assertThat(outcome.status()).as(outcome.err().toString()).isZero();
    assertThat(results()).hasSize(2).last().asString().contains(",true,");
    assertThat(run(0, Machine.find("nft").orElseThrow().toString(), "list ruleset"))
        .containsPattern("counter packets [1-9]");
  }
}
