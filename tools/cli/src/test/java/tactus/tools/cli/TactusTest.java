package tactus.tools.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TactusTest {
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  private int run(String... args) {
    return Tactus.commandLine(List.of(args))
        .setOut(new PrintWriter(out, true))
        .setErr(new PrintWriter(err, true))
        .execute(args);
  }

  @Test
  void everyCommandHasHelpWithAnExample() {
    assertThat(Tactus.commandLine(List.of()).getSubcommands().keySet())
        .contains("exec", "bench", "emulator", "handler")
        .allSatisfy(
            name -> {
              out.getBuffer().setLength(0);
              assertThat(run(name, "--help")).isZero();
              assertThat(out.toString()).containsPattern("(?s)Example.*tactus " + name);
            });
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "fom",
        "bench rti",
        "model run",
        "model check",
        "predict groups",
        "predict calibrate"
      })
  void helpIsInheritedAtAnyDepthAndNeedsNoOtherArgument(String name) {
    assertThat(run((name + " -h").split(" "))).isZero();
    assertThat(out.toString())
        .startsWith("Usage: tactus " + name)
        .contains("--help", "Example")
        .doesNotContain("--version");
  }

  @Test
  void withoutACommandItListsThem() {
    assertThat(run()).isEqualTo(2);
    assertThat(err.toString()).hasLineCount(1).contains("the commands are exec, ");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          bnech                                  | 'bnech'
          bench --topolgy pipeline               | did you mean --topology
          bench --topology ring                  | one of pipeline, local-feedback, client-server,
          bench --topology ,                     | each need a name
          bench --middleware mpi                 | one of hla-tar, hla-ner
          bench --entities 0                     | entities must be from 1 to 100000, not 0
          bench --entities many                  | 'many'
          bench --machines -1                    | machines must be from 1 to 1000, not -1
          bench --entities 100000 --machines 11  | entities times machines must be from 1 to 1000000
          bench --lookahead 10.5                 | an entity is announced only 10 before it leaves
          bench --lookahead 1e-9                 | give 0, or 0.001 to 10
          bench --lookahead -1                   | a number of 0 or more
          bench --lookahead NaN                  | a number of 0 or more
          bench --lookahead 0 --middleware cmb   | cmb needs a lookahead above 0
          bench --suite paper                    | expected one of thesis
          bench --experiment size                | one of ratio, workload, lookahead
          bench --suite thesis --entities 5      | an experiment sets --entities
          bench --resume --out no/such           | no no/such/results.csv to resume
          bench --rti-classpath no/such.jar      | names no/such.jar, which does not exist
          bench --rti-classpath src              | holds no RTI
          report pom.xml                         | name the folder
          handler a.yaml --links A=port          | expected HOST:PORT or PORT
          bench --runs 0                         | runs must be from 1
          predict                                | name a scenario
          predict groups                         | either a file or --random
          predict groups a --algorithm best      | one of loc, irloc, acps
          exec --multicast --passwords none      | would bypass them
          exec --multicast --tls-cert none       | would bypass them
          exec --multicast --multicast-groups 0  | --multicast-groups
          exec --multicast --multicast-address 10.0.0.1 | from 225.0.0.0
          emulator                               | 'LINE'
          emulator a.yaml b.yaml                 | add --sequential
          emulator a.yaml --port 70000           | from 0 to 65535
          handler a.yaml --emulator somewhere    | expected HOST:PORT or PORT
          """)
  void wrongUseIsOneLineAndStatusTwo(String args, String message) {
    assertThat(run(args.split(" "))).isEqualTo(2);
    assertThat(err.toString()).hasLineCount(1).contains(message).doesNotContain("Exception");
    assertThat(out.toString()).isEmpty();
  }
}
