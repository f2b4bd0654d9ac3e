package tactus.tools.launcher.agent;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import java.io.ByteArrayOutputStream;
import java.io.FilterInputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLSocket;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.ThrowingConsumer;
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
  private Socket call() throws IOException {
    Socket socket =
        new Socket(InetAddress.getLoopbackAddress(), agent.port()) {
          @Override
          public InputStream getInputStream() throws IOException {
            return recording(super.getInputStream());
          }

          @Override
          public OutputStream getOutputStream() throws IOException {
            return recording(super.getOutputStream());
          }
        };
    sockets.add(socket);
    return socket;
  }

  private InputStream recording(InputStream original) {
    return new FilterInputStream(original) {
      @Override
      public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
      }

      @Override
      public int read(byte[] bytes, int start, int length) throws IOException {
        int count = super.read(bytes, start, length);
        received.write(bytes, start, Math.max(count, 0));
        return count;
      }
    };
  }

  private OutputStream recording(OutputStream original) {
    return new FilterOutputStream(original) {
      @Override
      public void write(byte[] bytes, int start, int length) throws IOException {
        sent.write(bytes, start, length);
        original.write(bytes, start, length);
      }
    };
  }

  /** Returns a connection to something that poses as an agent, and answers with {@code script}. */
  private Socket callImpostor(ThrowingConsumer<Socket> script) throws IOException {
    try (ServerSocket port = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      Socket coordinator = new Socket(port.getInetAddress(), port.getLocalPort());
      Socket impostor = port.accept();
      sockets.addAll(List.of(coordinator, impostor));
      Daemons.start("impostor", () -> assertDoesNotThrow(() -> script.accept(impostor)));
      return coordinator;
    }
  }

  private String nextRefusal() throws InterruptedException {
    String line = log.take();
    return line.startsWith("Refused") ? line : nextRefusal();
  }

  private static String next(MessageChannel channel) throws IOException {
    String message = channel.receive();
    return message.isEmpty() ? next(channel) : message;
  }

  private MessageChannel begin(int seconds) throws IOException {
    MessageChannel channel = Handshake.asCoordinator(call(), Token.of(SECRET, ""));
    channel.send("begin " + seconds);
    assertThat(next(channel)).startsWith("welcome ");
    return channel;
  }

  @Test
  void neitherTheTokenNorAnOrderCanBeReadOnTheWire() throws IOException {
    MessageChannel channel = begin(60);

    channel.send("start federate A");
    channel.send("line federate A:prepare something");

    assertThat(next(channel)).isEqualTo("line federate A:prepare something");
    assertThat(sent.toString(UTF_8) + received.toString(UTF_8))
        .contains("tactus-agent")
        .doesNotContain("horse", HexFormat.of().formatHex(SECRET.getBytes(UTF_8)), "something");
  }

  @Test
  void aRecordedSessionCannotBePlayedAgain() throws Exception {
    MessageChannel channel = begin(60);
    channel.send("start executive");
    channel.close();
    assertThat(List.of(events.take(), events.take()))
        .containsExactly("started executive", "stopped executive");
    byte[] recording = sent.toByteArray();
    Pipe again = Pipe.of(call());

    again.write(recording);

    assertThat(again.readLine()).startsWith("tactus-agent ");
    assertThat(nextRefusal()).startsWith("Refused 127.0.0.1: TLS failed");
    assertThat(events).isEmpty();
  }

  @Test
  void aCoordinatorThatLeavesIsNotTakenForDamage() throws Exception {
    begin(60);

    sockets.get(0).shutdownOutput();

    assertThat(List.of(log.take(), log.take()).get(1)).endsWith("it closed the connection");
  }

  @Test
  void aRepeatedMessageEndsTheSessionAndItsWorkers() throws Exception {
    MessageChannel channel = begin(60);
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
    MessageChannel channel = begin(60);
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

    MessageChannel second = Handshake.asCoordinator(call(), Token.of(SECRET, ""));

    assertThat(next(second)).isEqualTo("refused it is busy with a benchmark from 127.0.0.1");
  }

  @Test
  void idleCallersAndJunkDoNotKeepACoordinatorOut() throws Exception {
    for (int i = 0; i < 40; i++) {
      Pipe.of(call()).readLine();
    }
    call().getOutputStream().write(new byte[5000]);
    assertThat(log.take()).endsWith("it does not speak the agents' protocol");

    begin(60).send("start executive");

    assertThat(events.take()).isEqualTo("started executive");
  }

  @Test
  void aWrongTokenIsNamedAtBothEnds() throws Exception {
    assertThatThrownBy(() -> Handshake.asCoordinator(call(), Token.of(SECRET + "!", "my file")))
        .hasMessage("its agent has another token than the one in my file");
    assertThat(log.take()).isEqualTo("Refused 127.0.0.1: it does not have the token");
  }

  @Test
  void aStrangerGetsNothingToGuessTheTokenBy() throws IOException {
    Socket socket = call();
    Greetings.awaitAgent(Pipe.of(socket));
    Greetings.sendAsCoordinator(Pipe.of(socket));
    Pipe tls = Tls.connect(socket).pipe();

    tls.writeLine("00");

    assertThat(new String(tls.in().readAllBytes(), UTF_8)).isEqualTo("refused\n");
  }

  @Test
  void anAgentWithoutTheTokenIsFoundOut() throws IOException {
    Socket impostor =
        callImpostor(
            socket -> {
              Greetings.sendAsAgent(Pipe.of(socket));
              Greetings.awaitCoordinator(Pipe.of(socket));
              Pipe tls = new Tls.Server().accept(socket).pipe();
              tls.writeLine(tls.readLine());
            });

    assertThatThrownBy(() -> Handshake.asCoordinator(impostor, Token.of(SECRET, "")))
        .hasMessageContaining("cannot prove that it has the token");
  }

  @Test
  void aRelayThatEndsTlsInTheMiddleIsRefused() throws Exception {
    Socket toAgent = call();
    Socket relay =
        callImpostor(
            toCoordinator -> {
              Pipe.of(toCoordinator).writeLine(Pipe.of(toAgent).readLine());
              Pipe.of(toAgent).writeLine(Pipe.of(toCoordinator).readLine());
              Pipe coordinatorsEnd = new Tls.Server().accept(toCoordinator).pipe();
              Pipe agentsEnd = Tls.connect(toAgent).pipe();
              agentsEnd.writeLine(coordinatorsEnd.readLine());
              coordinatorsEnd.writeLine(agentsEnd.readLine());
            });

    assertThatThrownBy(() -> Handshake.asCoordinator(relay, Token.of(SECRET, "")))
        .hasMessageContaining("another token");
    assertThat(log.take()).endsWith("it does not have the token");
  }

  @Test
  void olderTlsIsRefused() throws Exception {
    Socket socket = call();
    Greetings.awaitAgent(Pipe.of(socket));
    Greetings.sendAsCoordinator(Pipe.of(socket));
    SSLSocket older =
        (SSLSocket)
            SSLContext.getDefault()
                .getSocketFactory()
                .createSocket(socket, null, agent.port(), true);
    older.setEnabledProtocols(new String[] {"TLSv1.2"});

    assertThatThrownBy(older::startHandshake).hasMessageContaining("protocol_version");
  }

  @Test
  void anAgentOfProtocol2IsNamedOnASocketAndOverSsh() throws IOException {
    String greeting = "tactus-agent 2 0.1.0 0123456789abcdef0123456789abcdef";
    Socket listening = callImpostor(socket -> Pipe.of(socket).writeLine(greeting));
    Socket startedBySsh =
        callImpostor(
            socket -> {
              Pipe.of(socket).readLine();
              Pipe.of(socket).writeLine(greeting);
            });
    String message = "its agent is of Tactus 0.1.0 (protocol 2), but this is Tactus ";

    assertThatThrownBy(() -> Handshake.asCoordinator(listening, Token.of(SECRET, "")))
        .hasMessageStartingWith(message);
    assertThatThrownBy(() -> Handshake.asCoordinatorOverSsh(Pipe.of(startedBySsh)))
        .hasMessageStartingWith(message);
  }

  /** A coordinator of any release takes the protocol and the version from these words. */
  @Test
  void theGreetingKeepsItsForm() throws IOException {
    assertThat(Pipe.of(call()).readLine()).matches("tactus-agent \\d+ \\S+ \\p{XDigit}{32}");
  }
}
