package tactus.emulator.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

class EmulatorCommandTest {
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  @TempDir Path folder;

  private static Path line(String name) {
    return Path.of(System.getProperty("tactus.root"), "examples/cspe", name + ".line.yaml");
  }

  private int run(Object... args) {
    return new CommandLine(new EmulatorCommand())
        .setOut(new PrintWriter(out))
        .setErr(new PrintWriter(err))
        .execute(Arrays.stream(args).map(String::valueOf).toArray(String[]::new));
  }

  @Test
  void runsTheExamplesSequentially() throws IOException {
    Path trace = folder.resolve("trace.csv");
    assertThat(run("--sequential", "--trace", trace, line("press"), line("paint"), line("check")))
        .isZero();
    // The 20th panel leaves Paint at 13 + 30 + 19 * 10, takes 2.5 at Check and 13 back at Press.
    assertThat(out.toString().strip()).isEqualTo("passes=65 end_time=248.5");
    assertThat(Files.readAllLines(trace))
        .startsWith(
            "line,entity,type,machine,queued,started,finished,sent_to,retired,format",
            "Press,Press-1,work,1,0,0,8,,false,1")
        .hasSize(1 + 25 * 2 + 20 * 3 + 20);
  }

  @Test
  void namesALineThatIsMissingOrGivenTwice() {
    assertThat(run("--sequential", line("press"))).isEqualTo(1);
    assertThat(run("--sequential", line("check"), line("check"))).isEqualTo(1);
    assertThat(err.toString().lines())
        .containsExactly(
            "tactus emulator: Press sends Press-1 to Paint, which is not part of the run",
            "tactus emulator: two models are named Check");
  }

  @Test
  void aTakenPortIsOneLineAndKeepsAnEarlierTrace() throws IOException {
    Path trace = Files.writeString(folder.resolve("trace.csv"), "earlier");
    try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      assertThat(run(line("press"), "--port", taken.getLocalPort(), "--trace", trace)).isEqualTo(1);
      assertThat(err.toString()).hasLineCount(1).contains("127.0.0.1:" + taken.getLocalPort());
    }
    assertThat(trace).hasContent("earlier");
  }

  @Test
  void doesNotWriteTheTraceOverTheLineFile() throws IOException {
    Path copy = Files.copy(line("check"), folder.resolve("check.yaml"));
    assertThat(run("--sequential", copy, "--trace", copy)).isEqualTo(2);
    assertThat(copy).hasSameTextualContentAs(line("check"));
  }
}
