package tactus.tools.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PredictTest {
  private static final Path EXAMPLES = TactusProcess.ROOT.resolve("examples/predict");

  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();
  @TempDir Path folder;

  private int predict(Object... words) {
    List<String> args =
        Stream.concat(Stream.of("predict"), Stream.of(words).map(String::valueOf)).toList();
    return Tactus.commandLine(args)
        .setOut(new PrintWriter(out, true))
        .setErr(new PrintWriter(err, true))
        .execute(args.toArray(String[]::new));
  }

  private Path changed(String example, String from, String to) throws IOException {
    String text = Files.readString(EXAMPLES.resolve(example));
    assertThat(text).contains(from);
    return Files.writeString(folder.resolve(example), text.replace(from, to));
  }

  @ParameterizedTest
  @CsvSource({
    "irloc, table, 53",
    "acps, table, 60",
    "balanced, table, 48",
    "optimal, table, 48",
    "balanced, formula, 38"
  })
  void thePapersStreamsTakeThePapersTimes(String algorithm, String charge, int millis) {
    assertThat(
            predict(
                "groups",
                EXAMPLES.resolve("four-streams.yaml"),
                "--algorithm",
                algorithm,
                "--charge",
                charge))
        .isZero();
    assertThat(out.toString().strip()).endsWith("Total time: " + millis + " ms");
  }

  @Test
  void streamsFollowFromRegions() {
    assertThat(predict("groups", EXAMPLES.resolve("regions.yaml"), "--groups", 3)).isZero();
    assertThat(out.toString())
        .containsPattern("West tanks +Army +\\d +Artillery, Logger, West radar ");
  }

  @Test
  void theAlgorithmsAreComparedWithTheOptimum() {
    assertThat(predict("groups", "--random", 2)).isZero();
    assertThat(out.toString()).hasLineCount(11).containsPattern("balanced +the optimum +1");
  }

  @Test
  void aSweepGivesATableACsvAndChartsWithNamesAsText() throws IOException {
    Path file = changed("lockstep.yaml", "Member0:", "\"=<b>\":");

    assertThat(predict(file, "--sweep", "delay=20,40", "--out", folder))
        .as(err.toString())
        .isZero();

    assertThat(out.toString())
        .contains("Bottleneck at delay 20: waiting for time", "Bottleneck at delay 40");
    assertThat(Files.readString(folder.resolve("prediction.csv")))
        .contains("advances/s", "'=<b>")
        .doesNotContain(",=<b>");
    assertThat(Files.readString(folder.resolve("report.html")))
        .contains("<svg", "&lt;b&gt;")
        .doesNotContain("=<b>");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      format: 1           | format: 2             | format
      host: Crew          | host: Crow            | Crew
      burst:              | brust:                | burst
      bandwidth: 10M      | bandwidth: 10 MB/s    | bits a second
      [0.1, 0, 0.9]       | [0.1, 0, 0.8]         | must add up to 1
      handover: 0.001     | handoff: 0.001        | no call 'handoff'
      x: [0, 500]         | z: [0, 500]           | no dimension 'z'
      x: [0, 500]         | x: [0, 5000]          | 1000
      "Remote, Remote gate" | Remote              | Remote 1
      count: 20           | count: 2000000        | 100000
      loss: 0.001         | loss: 2               | loss
      """)
  void aMistakeIsOneLineWithItsPlace(String from, String to, String message) throws IOException {
    assertThat(predict(changed("exercise.yaml", from, to), "--out", folder.resolve("out")))
        .isEqualTo(1);
    assertThat(err.toString())
        .hasLineCount(1)
        .containsPattern("exercise.yaml:\\d+")
        .contains(message);
    assertThat(folder.resolve("out")).doesNotExist();
  }
}
