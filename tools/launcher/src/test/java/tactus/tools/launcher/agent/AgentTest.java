package tactus.tools.launcher.agent;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.FilterInputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.Socket;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tactus.emulator.control.Addresses;
import tactus.tools.launcher.process.Daemons;
import tactus.tools.launcher.process.Launcher;

/** An agent on a real socket, whose workers only echo. */
class AgentTest {
  private static final String SECRET = "correct horse battery staple";

  private final BlockingQueue<String> events = new LinkedBlockingQueue<>();
  private final BlockingQueue<String> log = new LinkedBlockingQueue<>();
  private final List<Socket> sockets = new ArrayList<>();
  private final ByteArrayOutputStream sent = new ByteArrayOutputStream();
  private final ByteArrayOutputStream received = new ByteArrayOutputStream();
  private Agent agent;

  @BeforeEach
  void start() throws IOException {
    agent =
        new Agent(Addresses.loopback(0), Token.of(SECRET, ""), address -> this::launch, log::add);
    Daemons.start("agent", () -> assertDoesNotThrow(agent::serve));
  }

  @AfterEach
  void stop() throws IOException {
    agent.close();
    for (Socket socket : sockets) {
      socket.close();
    }
  }

  private Launcher.Worker launch(String role, Launcher.Listener listener) {
    events.add("started " + role);
    return new Launcher.Worker() {
      @Override
      public void send(String line) {
        listener.onLine(line);
      }

      @Override
      public void stop() {
        events.add("stopped " + role);
      }
    };
  }

  /** Records all that passes. */
  private Pipe call() throws IOException {
    Socket socket = new Socket(InetAddress.getLoopbackAddress(), agent.port());
    sockets.add(socket);
    InputStream in =
        new FilterInputStream(socket.getInputStream()) {
          @Override
          public int read(byte[] bytes, int start, int length) throws IOException {
            int count = super.read(bytes, start, length);
            received.write(bytes, start, Math.max(count, 0));
            return count;
          }
        };
    OutputStream out =
        new FilterOutputStream(socket.getOutputStream()) {
          @Override
          public void write(byte[] bytes, int start, int length) throws IOException {
            sent.write(bytes, start, length);
            socket.getOutputStream().write(bytes, start, length);
          }
        };
    return new Pipe(new BufferedInputStream(in), out, socket);
  }

  private static String next(SealedChannel channel) throws IOException {
    String message = channel.receive();
    return message.isEmpty() ? next(channel) : message;
  }

  private SealedChannel begin(int seconds) throws IOException {
    SealedChannel channel = Handshake.asCoordinator(call(), Token.of(SECRET, ""));
    channel.send("begin " + seconds);
    assertThat(next(channel)).startsWith("welcome ");
    return channel;
  }

  @Test
  void neitherTheTokenNorAnOrderCanBeReadOnTheWire() throws IOException {
    SealedChannel channel = begin(60);

    channel.send("start federate A");
    channel.send("line federate A:prepare something");

    assertThat(next(channel)).isEqualTo("line federate A:prepare something");
    assertThat(sent.toString(UTF_8) + received.toString(UTF_8))
        .contains("tactus-agent")
        .doesNotContain("horse", HexFormat.of().formatHex(SECRET.getBytes(UTF_8)), "something");
  }

  @Test
  void aRecordedSessionCannotBePlayedAgain() throws Exception {
    SealedChannel channel = begin(60);
    channel.close();
    byte[] recording = sent.toByteArray();
    Pipe again = call();

    again.out().write(recording);

    assertThat(again.readLine(999)).startsWith("tactus-agent ");
    assertThat(again.readLine(999)).isEqualTo("refused");
  }

  @Test
  void aRepeatedMessageEndsTheSessionAndItsWorkers() throws Exception {
    SealedChannel channel = begin(60);
    channel.send("start executive");
    sent.reset();
    channel.send("line executive:go");

    sockets.get(0).getOutputStream().write(sent.toByteArray());

    assertThat(List.of(events.take(), events.take()))
        .containsExactly("started executive", "stopped executive");
    assertThat(List.of(log.take(), log.take()).get(1)).endsWith("a message was damaged on its way");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "start touch file", "start federate G", "start federate A -Dx=y", "start executive",
            "run executive",
        "line executive:rm file", "line executive:go\nrm file", "line federate B:go",
            "stop federate B", "begin never"
      })
  void anOrderBeyondItsRolesEndsTheSession(String order) throws Exception {
    SealedChannel channel = begin(60);
    channel.send("start executive");

    channel.send(order);

    assertThat(next(channel)).startsWith("refused ");
    assertThat(events).containsExactly("started executive", "stopped executive");
  }

  @Test
  void theWorkersOfASilentCoordinatorAreStopped() throws Exception {
    begin(1).send("start executive");

    assertThat(List.of(events.take(), events.take()))
        .containsExactly("started executive", "stopped executive");
    assertThat(List.of(log.take(), log.take()).get(1)).endsWith("nothing came from it for 1 s");
  }

  @Test
  void aSecondCoordinatorIsToldWhoseTurnItIs() throws IOException {
    begin(60);

    SealedChannel second = Handshake.asCoordinator(call(), Token.of(SECRET, ""));

    assertThat(next(second)).isEqualTo("refused it is busy with a benchmark from 127.0.0.1");
  }

  @Test
  void idleCallersAndJunkDoNotKeepACoordinatorOut() throws Exception {
    for (int i = 0; i < 40; i++) {
      call().readLine(999);
    }
    call().out().write(new byte[5000]);
    assertThat(log.take()).endsWith("it does not speak the agents' protocol");

    begin(60).send("start executive");

    assertThat(events.take()).isEqualTo("started executive");
  }

  @Test
  void anAgentWithoutTheTokenIsFoundOut() {
    byte[] script =
        ("tactus-agent " + AgentProtocol.NUMBER + " " + Build.version() + " 00\n00\n")
            .getBytes(UTF_8);
    Pipe impostor = new Pipe(new ByteArrayInputStream(script), sent, () -> {});

    assertThatThrownBy(() -> Handshake.asCoordinator(impostor, Token.of(SECRET, "")))
        .hasMessageContaining("cannot prove that it has the token");
  }
}
