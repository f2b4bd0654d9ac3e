package tactus.exec.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.InetAddress;
import java.net.ServerSocket;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;

class ExecCommandTest {
  private final StringWriter errors = new StringWriter();

  private int run(String... arguments) {
    return new CommandLine(new ExecCommand())
        .setErr(new PrintWriter(errors, true))
        .execute(arguments);
  }

  @Test
  void aTakenPortGivesOneLine() throws IOException {
    try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      assertThat(run("--port", "" + taken.getLocalPort())).isEqualTo(1);
      assertThat(errors.toString().lines())
          .singleElement()
          .asString()
          .contains("127.0.0.1:" + taken.getLocalPort(), "taken");
    }
  }

  @Test
  void anotherMachinesAddressGivesOneLine() {
    assertThat(run("--bind", "192.0.2.1", "--port", "0")).isEqualTo(1);
    assertThat(errors.toString().lines())
        .singleElement()
        .asString()
        .contains("192.0.2.1", "no such address");
  }

  @ParameterizedTest
  @CsvSource({
    "--port, 70000",
    "--port, -1",
    "--bind, [::x]",
    "--max-nesting, 999",
    "--keep-silent, -5",
    "--allow-origin, example.org"
  })
  void wrongUseGivesOneLine(String option, String value) {
    assertThat(run(option, value)).isEqualTo(2);
    assertThat(errors.toString().lines()).singleElement().asString().contains(option, value);
  }
}
