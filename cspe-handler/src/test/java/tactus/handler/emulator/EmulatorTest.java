package tactus.handler.emulator;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tactus.emulator.control.Addresses;
import tactus.emulator.control.ControlServer;
import tactus.emulator.line.Line;
import tactus.emulator.line.LineDefinition;
import tactus.emulator.line.LineDefinition.Machine;
import tactus.emulator.line.Route;
import tactus.emulator.transfer.Entity;
import tactus.emulator.transfer.Transfer;

class EmulatorTest {
  private static final String HELLO = "hello 1 name=A lookahead=10;";
  private static final Entity ENTITY = new Entity("x", "t", List.of("A"), List.of("B"));

  /** Connects to a package that says these lines, split at semicolons, whatever it is told. */
  private static Emulator scripted(String lines) throws IOException {
    ServerSocket server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
    new Thread(
            new FutureTask<>(
                () -> {
                  try (server;
                      Socket socket = server.accept()) {
                    socket.getOutputStream().write(lines.replace(';', '\n').getBytes(UTF_8));
                    socket.shutdownOutput();
                    return socket.getInputStream().transferTo(OutputStream.nullOutputStream());
                  }
                }))
        .start();
    return Emulator.connect((InetSocketAddress) server.getLocalSocketAddress());
  }

  @Test
  void isIdleOnlyWhenThePackageSaysSo() throws IOException {
    try (Emulator emulator = scripted(HELLO + "output 0;output 5 next=inf;output 6;terminate;")) {
      emulator.start();
      assertThat(emulator.isIdle()).isFalse();
      emulator.advance(List.of(), 5);
      assertThat(emulator.isIdle()).isTrue();
      emulator.advance(List.of(), 6);
      assertThat(emulator.isIdle()).isFalse();
      emulator.advance(List.of(), 7);
      assertThat(emulator.isIdle()).isTrue();
      emulator.finish();
    }
  }

  @Test
  void aNextEventMustBeToldAndLieAhead() throws IOException {
    try (Emulator emulator = scripted(HELLO + "output 0 next=4;output 5;output 6 next=6;")) {
      emulator.start();
      assertThat(emulator.nextEventTime()).isEqualTo(4);
      emulator.advance(List.of(), 5);
      assertThatThrownBy(emulator::nextEventTime)
          .hasMessageContaining("has no 'next'; use hla-tar");
      emulator.advance(List.of(), 6);
      assertThatThrownBy(emulator::nextEventTime).hasMessageContaining("next event must be later");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          output 0;output 4;                          | expected 'output 5' but got 'output 4'
          output 9 name=y type=t to=B via=A;          | sent y for time 9, but its clock was at 0
          output 10 name=y type=t to=B via=C;         | the 'via' of y must end with A
          output 0;error out of licences;             | the emulator gave up: out of licences
          output 0;output 5;                          | the emulator went away at time 5
          terminate;                                  | had terminated when x arrived from B at time 5
          """)
  void namesTheRuleThatAPackageBreaks(String lines, String message) throws IOException {
    try (Emulator emulator = scripted(HELLO + lines)) {
      assertThatThrownBy(
              () -> {
                emulator.start();
                emulator.advance(List.of(new Transfer(5, ENTITY)), 15);
              })
          .isInstanceOf(IOException.class)
          .hasMessageContaining(message);
    }
  }

  @Test
  void knowsThatAnotherServerIsNoEmulator() {
    assertThatThrownBy(() -> scripted("220 ready;")).hasMessageStartingWith("no emulator answers");
  }

  @Test
  void aBatchLargerThanTheSocketBuffersDoesNotDeadlock() throws Exception {
    LineDefinition echo =
        new LineDefinition(
            "A",
            0,
            List.of(new Machine(0, 1)),
            List.of(new Route(null, 1, List.of(), false, null)));
    Entity large = new Entity("x".repeat(30_000), "t", List.of("A"), List.of("B"));
    try (ControlServer server = new ControlServer(Addresses.loopback(0))) {
      new Thread(
              new FutureTask<>(
                  () -> {
                    server.serve(new Line(echo, visit -> {}));
                    return null;
                  }))
          .start();
      try (Emulator emulator = Emulator.connect(server.address())) {
        emulator.start();
        List<Transfer> arrivals =
            IntStream.range(0, 600).mapToObj(i -> new Transfer(i, large)).toList();
        assertThat(emulator.advance(arrivals, 600).size()).isEqualTo(600);
      }
    }
  }
}
