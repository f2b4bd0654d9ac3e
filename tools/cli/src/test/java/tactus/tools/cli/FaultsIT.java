package tactus.tools.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hla.rti1516e.exceptions.ConnectionFailed;
import hla.rti1516e.exceptions.NotConnected;
import java.io.DataOutputStream;
import java.io.IOException;
import java.net.Socket;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tactus.emulator.control.Addresses;
import tactus.librti.compact.FederateAmbassador;
import tactus.librti.compact.RTIAmbassador;
import tactus.tools.testing.Slow;

/** Real processes that die, pause and misbehave, around an executive with a small heap. */
@Slow
class FaultsIT {
  private static final String NEW_SESSION =
      "0000001c000000000000000000000000800000000000000100000001";

  @TempDir Path folder;

  private TactusProcess exec;
  private String address;
  private Process straggler;

  private void startExecutive(String options) throws IOException {
    exec =
        new TactusProcess(
            folder, Map.of("TACTUS_JAVA_OPTS", "-Xmx256m"), "exec --port 0" + options);
    address = exec.awaitAddress();
  }

  /** Returns a federate that waits for the straggler. */
  private RTIAmbassador startFederation() throws Exception {
    straggler =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-Dtactus.root=" + TactusProcess.ROOT,
                "-cp",
                System.getProperty("java.class.path"),
                Straggler.class.getName(),
                address)
            .start();
    assertThat(straggler.inputReader(UTF_8).readLine()).isEqualTo("ready");
    RTIAmbassador waiter = RTIAmbassador.connect(address, new FederateAmbassador() {});
    waiter.joinFederationExecution("Faults", "Waiter");
    waiter.enableTimeConstrained();
    waiter.timeAdvanceRequest(50);
    return waiter;
  }

  @AfterEach
  void stop() {
    exec.close();
    if (straggler != null) {
      straggler.destroyForcibly();
    }
  }

  private void letStragglerGoOn() throws IOException {
    straggler.getOutputStream().close();
    assertThat(straggler.inputReader(UTF_8).readLine()).isEqualTo("granted 100.0");
  }

  @Test
  void aKilledFederateFreesTheOthers() throws Exception {
    startExecutive("");
    try (RTIAmbassador waiter = startFederation()) {
      straggler.destroyForcibly();

      assertThat(waiter.awaitTimeAdvanceGrant()).isEqualTo(50);
      exec.awaitError(
          "'Straggler' of 'Faults' is lost: its connection closed, and it did not come back within 4 s");
    }
  }

  @Test
  void aPausedFederateKeepsItsPlaceLongerThanAKilledOne() throws Exception {
    startExecutive(" --keep-closed 0.5");
    try (RTIAmbassador waiter = startFederation()) {
      Machine.run("sh", "-c", "kill -STOP " + straggler.pid());

      assertThat(waiter.tick(Duration.ofSeconds(3))).isFalse();

      Machine.run("sh", "-c", "kill -CONT " + straggler.pid());
      letStragglerGoOn();
      assertThat(waiter.awaitTimeAdvanceGrant()).isEqualTo(50);
    }
  }

  @ParameterizedTest
  @CsvSource({"KILL, could not be resumed", "TERM, the executive is stopping"})
  void whenTheExecutiveEndsAWaitingFederateIsToldAndNotGranted(String signal, String reason)
      throws Exception {
    startExecutive("");
    try (RTIAmbassador waiter = startFederation()) {
      Machine.run("sh", "-c", "kill -" + signal + " " + exec.handle().pid());

      assertThatThrownBy(waiter::awaitTimeAdvanceGrant)
          .isInstanceOf(NotConnected.class)
          .hasMessageContaining(reason);
    }
  }

  @Test
  void junkFalseLengthsAndHalfSentFramesCostOnlyTheirConnections() throws Exception {
    startExecutive("");
    List<Socket> sockets = new ArrayList<>();
    try (RTIAmbassador waiter = startFederation()) {
      byte[] junk = new byte[20 << 20];
      new Random(1).nextBytes(junk);
      for (int i = 0; i < 40; i++) {
        Socket socket = new Socket();
        sockets.add(socket);
        socket.connect(Addresses.parse(address));
        misbehave(socket, i % 4, junk);
      }

      letStragglerGoOn();

      assertThat(waiter.awaitTimeAdvanceGrant()).isEqualTo(50);
      exec.handle().destroy();
      assertThat(exec.outcome().err())
          .anyMatch(line -> line.contains("no room"))
          .noneMatch(line -> line.contains("OutOfMemory"));
    } finally {
      for (Socket socket : sockets) {
        socket.close();
      }
    }
  }

  private static void misbehave(Socket socket, int way, byte[] junk) {
    try {
      DataOutputStream out = new DataOutputStream(socket.getOutputStream());
      if (way > 0) {
        out.write(HexFormat.of().parseHex(NEW_SESSION));
        out.writeInt(way == 1 ? Integer.MAX_VALUE : 25 << 20);
      }
      out.write(junk);
    } catch (IOException closedByTheExecutive) {
      // That is its due.
    }
  }

  @Test
  void halfSentWebSocketFramesCostOnlyTheirConnections() throws Exception {
    startExecutive(" --ws-port 0");
    String webSocket = exec.awaitAddress().replace("ws://", "");
    List<Socket> sockets = new ArrayList<>();
    try (RTIAmbassador waiter = startFederation()) {
      byte[] part = new byte[20 << 20];
      for (int i = 0; i < 20; i++) {
        Socket socket = new Socket();
        sockets.add(socket);
        socket.connect(Addresses.parse(webSocket));
        beginLargeFrame(socket, part);
      }

      letStragglerGoOn();
      assertThat(waiter.awaitTimeAdvanceGrant()).isEqualTo(50);
      exec.handle().destroy();
      assertThat(exec.outcome().err())
          .anyMatch(line -> line.contains("no room"))
          .noneMatch(line -> line.contains("OutOf"));
    } finally {
      for (Socket socket : sockets) {
        socket.close();
      }
    }
  }

  private static void beginLargeFrame(Socket socket, byte[] part) throws IOException {
    var out = socket.getOutputStream();
    out.write(
        String.join(
                "\r\n",
                "GET / HTTP/1.1",
                "Host: localhost",
                "Upgrade: websocket",
                "Connection: Upgrade",
                "Sec-WebSocket-Key: AAAAAAAAAAAAAAAAAAAAAA==",
                "Sec-WebSocket-Version: 13",
                "",
                "")
            .getBytes(UTF_8));
    assertThat(socket.getInputStream().readNBytes(12)).asString(UTF_8).isEqualTo("HTTP/1.1 101");
    // A frame with a new session, and the header of one of 25 MiB. Their masks are zero.
    out.write(
        HexFormat.of().parseHex("829c00000000" + NEW_SESSION + "82ff000000000190000000000000"));
    try {
      out.write(part);
    } catch (IOException closedByTheExecutive) {
      // That is its due.
    }
  }

  @Test
  void aPasswordIsStoredHashedAndNeverLogged() throws Exception {
    Machine.run(
        "sh",
        "-c",
        "echo 'open sesame' | \"$0\" password \"$1\"",
        TactusProcess.ROOT.resolve("bin/tactus").toString(),
        folder.resolve("passwords").toString());
    startExecutive(" --passwords passwords");

    assertThatThrownBy(
            () ->
                RTIAmbassador.connect(
                    address + ",password=open barley", new FederateAmbassador() {}))
        .isInstanceOf(ConnectionFailed.class);
    RTIAmbassador.connect(address + ",password=open sesame", new FederateAmbassador() {}).close();

    exec.handle().destroy();
    assertThat(String.join("\n", exec.outcome().err()))
        .contains("refused a client with a wrong password")
        .doesNotContain("barley", "sesame");
    assertThat(folder.resolve("passwords"))
        .content(UTF_8)
        .contains("pbkdf2-sha256 600000 ")
        .doesNotContain("sesame");
  }
}
