package tactus.tools.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import tactus.tools.testing.Needs;
import tactus.tools.testing.Slow;

/** An executive with {@code --multicast} on host 0, and federates on the others. */
@Slow
class MulticastIT extends OnLan {
  private static final String RTI = "10.77.0.254";

  /** Few enough for any socket's buffer, so that none is lost. */
  private static final int BATCH = 40;

  private static final int BYTES = 1000;

  private record Member(Process process, String expected) {
    String ask(String order) throws IOException {
      process.getOutputStream().write((order + "\n").getBytes(UTF_8));
      process.getOutputStream().flush();
      return process.inputReader(UTF_8).readLine();
    }
  }

  /** What each host has put on the wire, in copies of a batch's values. */
  private record Copies(double sender, double executive) {}

  private final List<Member> receivers = new ArrayList<>();
  private Member sender;
  private TactusProcess exec;
  private int next;

  MulticastIT() {
    super(30);
  }

  private List<String> java(int host, Class<?> program, String... args) {
    List<String> command = new ArrayList<>(on(host));
    command.addAll(
        List.of(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:TieredStopAtLevel=1",
            "-cp",
            System.getProperty("java.class.path"),
            program.getName()));
    command.addAll(List.of(args));
    return command;
  }

  private Member join(int host, String settings, String... subscribed) throws IOException {
    List<String> command =
        java(
            host,
            Beacon.class,
            settings,
            sender == null ? "Sender" : "Receiver " + receivers.size());
    if (subscribed.length > 0) {
      command.add(String.join(",", subscribed));
    }
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    assertThat(process.inputReader(UTF_8).readLine()).isEqualTo("ready");
    return new Member(process, List.of(subscribed) + ", 0 twice");
  }

  private static long sentBy(ProcessHandle process, String device) throws IOException {
    return Files.readAllLines(Path.of("/proc/" + process.pid() + "/net/dev")).stream()
        .map(line -> line.strip().split("[:\\s]+"))
        .filter(words -> words[0].equals(device))
        .mapToLong(words -> Long.parseLong(words[9]))
        .sum();
  }

  /** Sends a batch, which every receiver must get once, with only what it has subscribed to. */
  private Copies batch(int bytes) throws IOException {
    long bySender = sentBy(sender.process().toHandle(), "eth0");
    long byExecutive = sentBy(exec.handle(), "lan");
    String numbers = send(BATCH, bytes);
    for (Member receiver : receivers) {
      assertThat(receiver.ask("await " + numbers)).isEqualTo(receiver.expected());
    }
    return new Copies(
        (double) (sentBy(sender.process().toHandle(), "eth0") - bySender) / BATCH / bytes,
        (double) (sentBy(exec.handle(), "lan") - byExecutive) / BATCH / bytes);
  }

  private String send(int count, int bytes) throws IOException {
    String numbers = next + " " + (next + count);
    next += count;
    assertThat(sender.ask("send " + numbers + " " + bytes)).isEqualTo("sent");
    return numbers;
  }

  private Copies batchWhenTheExecutiveSendsUnder(double copies) throws IOException {
    Copies sent = batch(BYTES);
    while (sent.executive() >= copies) {
      sent = batch(BYTES);
    }
    return batch(BYTES);
  }

  private void sendUntilItComesTo(Member receiver) throws IOException {
    while (receiver.ask("has " + send(2, BYTES)).equals("false")) {
      assertThat(receiver.process().isAlive()).isTrue();
    }
  }

  @Test
  void messagesPassTheExecutiveByAndItServesWhomTheyCannotReach() throws Exception {
    Needs.require(Machine.find("nft").isPresent(), "nftables");
    exec = tactus(0, "exec --bind " + RTI + " --multicast --multicast-groups 2");
    exec.awaitAddress();
    sender = join(1, RTI);
    receivers.add(join(2, RTI, "Position", "Secret"));
    receivers.add(join(2, RTI, "Position"));
    receivers.add(join(3, RTI, "Position", "Secret"));

    Copies unicast = batch(BYTES);
    Copies multicast = batchWhenTheExecutiveSendsUnder(0.1);
    System.out.println("Unicast " + unicast + ", multicast " + multicast);
    assertThat(unicast.executive()).isBetween(3.0, 4.0);
    assertThat(multicast.executive()).isLessThan(0.1);
    assertThat(multicast.sender()).isBetween(1.0, 1.2);

    assertThat(batch(2 * BYTES).executive()).as("too large for a datagram").isGreaterThan(3);

    Member plain = join(3, RTI + ",extensions=false", "Position");
    sendUntilItComesTo(plain);
    receivers.add(plain);
    assertThat(batchWhenTheExecutiveSendsUnder(1.5).executive())
        .as("a plain client")
        .isBetween(1.0, 1.5);

    List<String> block = new ArrayList<>(on(3));
    block.add(Machine.find("nft").orElseThrow().toString());
    block.add(
        "add table ip t; add chain ip t in { type filter hook input priority 0; }; add rule ip t in ip protocol udp drop");
    Machine.run(block.toArray(String[]::new));
    sendUntilItComesTo(receivers.get(2));
    assertThat(batch(BYTES).executive()).as("a host out of reach").isGreaterThan(2);
  }

  @Test
  void regionsDecideWhatIsKeptOfASharedGroupAlsoOverLoopback() throws Exception {
    String address = tactus(1, "exec --multicast --multicast-groups 1").awaitAddress();

    assertThat(Machine.run(java(1, Coast.class, address).toArray(String[]::new)))
        .contains("each got its own");
  }
}
