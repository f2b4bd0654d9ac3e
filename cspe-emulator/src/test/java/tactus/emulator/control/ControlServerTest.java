package tactus.emulator.control;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import tactus.emulator.line.Line;
import tactus.emulator.line.Topology;

class ControlServerTest {
  private ControlServer server;
  private FutureTask<Void> served;

  @BeforeEach
  void serveLineA() throws IOException {
    server = new ControlServer(Addresses.loopback(0));
    served =
        new FutureTask<>(
            () -> {
              server.serve(new Line(Topology.LOCAL_FEEDBACK.line("A", 2, 1), visit -> {}));
              return null;
            });
    new Thread(served).start();
  }

  @AfterEach
  void close() throws IOException {
    server.close();
  }

  private String answersTo(String commands) throws IOException {
    try (Socket socket = new Socket(server.address().getAddress(), server.address().getPort())) {
      socket.getOutputStream().write(commands.getBytes(UTF_8));
      socket.shutdownOutput();
      return new String(socket.getInputStream().readAllBytes(), UTF_8);
    }
  }

  private static String documented(String direction) throws IOException {
    List<String> page =
        Files.readAllLines(Path.of(System.getProperty("tactus.root"), "docs/control-protocol.md"));
    return page.stream()
        .filter(line -> line.startsWith(direction))
        .map(line -> line.substring(direction.length()) + "\n")
        .collect(Collectors.joining());
  }

  @Test
  void holdsTheConversationOfTheManual() throws Exception {
    assertThat(answersTo(documented("H: "))).isEqualTo(documented("E: ")).endsWith("terminate\n");
    served.get();
  }

  @Test
  void runsExternalisedEventsOneByOneAsTheManualShows() throws Exception {
    assertThat(answersTo(documented("H> "))).isEqualTo(documented("E> ")).contains("schedule 20");
    served.get();
  }

  @Test
  void refusesToExecuteAnEventThatIsNotNext() throws Exception {
    assertThat(answersTo("start events=external\nexecute 20\n"))
        .endsWith("error cannot execute an event at 20: the next is at 10\n");
  }

  @Test
  void outlivesAConnectionThatSaysNothing() throws Exception {
    assertThat(answersTo("")).startsWith("hello 1");
    assertThat(answersTo("start\r\n\r\nadvance inf\r\n")).endsWith("terminate\n");
    served.get();
  }

  @Test
  void refusesToGoBackInTime() throws Exception {
    assertThat(answersTo("start\nadvance 7\nadvance 6.5\n"))
        .endsWith("error cannot advance to 6.5: the clock is already at 7\n");
    assertThatThrownBy(served::get).hasMessageContaining("the handler broke the control protocol");
  }

  @Test
  void refusesToAdvanceBeforeTheStart() throws Exception {
    assertThat(answersTo("advance 7\n")).endsWith("error expected 'start' but got 'advance 7'\n");
  }

  @Test
  void refusesAnEndlessLine() throws Exception {
    assertThat(answersTo("x".repeat(ControlChannel.MAX_LINE_BYTES)))
        .endsWith("error a line is longer than the limit of 65536 bytes\n");
  }

  @Test
  void failsWhenTheHandlerGoesAway() throws Exception {
    answersTo("start\nadvance 7\n");
    assertThatThrownBy(served::get).hasMessageContaining("the handler went away at time 7");
  }

  @Test
  void failsWithTheHandlersReason() throws Exception {
    answersTo("error federate B left\n");
    assertThatThrownBy(served::get).hasMessageEndingWith("the handler gave up: federate B left");
  }
}
